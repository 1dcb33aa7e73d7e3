export { type Program, writeProgram } from './program';
