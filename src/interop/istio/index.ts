export { isManifest, type Note } from './manifest';
export { manifestDefinitions } from './read';
export { writeManifests } from './write';
