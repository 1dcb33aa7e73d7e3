import { loadBundle } from '../bundle';

loadBundle('terraform').run();
