import { EdgeStack } from 'selvedge/pulumi';
import { Edge } from './edge';

// It reads SELVEDGE_ENDPOINT and SELVEDGE_TOKEN.
new EdgeStack('edge', (scope) => new Edge(scope, 'edge'));
