export { configDefinitions } from './config-document';
export { decode } from './decode';
export { parseDocuments } from './documents';
export { type Definition, type Draft, draftOf } from './draft';
export { camelCase, entryOf, type MapNode, type Node, nearestNode, textOf } from './node';
export { formatPosition, mistakeAt, type Position, type Source } from './source';
export { plainValue, tidy } from './tidy';
export { yamlText } from './yaml-text';
