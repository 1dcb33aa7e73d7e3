export { isManifest, type Note, type Warn } from './manifest';
export { manifestDefinitions } from './read';
export { writeManifests } from './write';
