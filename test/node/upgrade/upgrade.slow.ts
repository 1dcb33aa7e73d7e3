import { testUpgradesUnderLoad } from './support';

testUpgradesUnderLoad(2, 20);
