export { decode } from './decode';
export { configDefinitions, type Definition, type Draft, draftOf } from './definitions';
export { parseDocuments } from './documents';
export { camelCase, entryOf, type MapNode, type Node, nearestNode, textOf } from './node';
export { formatPosition, mistakeAt, type Position, type Source } from './source';
export { plainValue, tidy } from './tidy';
export { yamlText } from './yaml-text';
