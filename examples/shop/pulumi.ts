import { EdgeStack } from 'selvedge/pulumi';
import { Shop } from './shop';

new EdgeStack('shop', (scope) => new Shop(scope, 'shop'));
