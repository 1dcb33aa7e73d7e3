import { App, TerraformStack } from 'cdktf';
import { SelvedgeProvider } from 'selvedge/cdktf';
import { Shop } from './shop';

const app = new App();
const stack = new TerraformStack(app, 'shop');
new SelvedgeProvider(stack, 'edge');
new Shop(stack, 'shop');
app.synth();
