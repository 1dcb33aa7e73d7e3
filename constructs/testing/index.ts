export { type Constructs, synth } from './synth';
