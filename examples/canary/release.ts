import { synth } from 'selvedge/testing';
import { CanaryRelease } from './canary';

const props = { stable: '127.0.0.1:3001', canary: '127.0.0.1:3002', percent: Number(process.argv[2] ?? 0) };
console.log(JSON.stringify(synth((scope) => new CanaryRelease(scope, 'release', props))));
