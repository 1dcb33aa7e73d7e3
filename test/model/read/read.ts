import { configDefinitions, decode, draftOf, type MapNode, parseDocuments } from '../../../src/model/read';

/** The draft of one file named edge.yaml. */
export function draft(content: string | Buffer) {
  const documents = parseDocuments(decode('edge.yaml', Buffer.from(content))) as MapNode[];
  return draftOf(documents.flatMap(configDefinitions));
}

export const read = (content: string | Buffer) => draft(content).input;
