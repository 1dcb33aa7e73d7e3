import { type Event, parseEvents, YAMLException } from 'js-yaml';
import { LIMITS } from '../limits';
import type { ProblemText } from '../problem';
import { mistakeAt, type Source } from './source';

/** Room for an Alibaba condition at an expression's own limit, which takes two levels for each of its own. */
export const MAX_DEPTH = 200;

/** A parsed value takes a few hundred bytes, so a file of one-digit values would fill the heap within the size limit. */
const MAX_SEPARATORS = 4_000_000;

const STARTS_AS_JSON = /^\s*(\/[/*]|[{[]\s*["{/])/;
const STRING_OR_COMMENT = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|(?<![^\s,{}[\]"])(?:\/\/.*|\/\*[\s\S]*?(?:\*\/|$))/g;
const UNUSUAL_SPACE = /[\u00a0\u2000-\u200b\u3000]/;
const SPACE_AFTER_KEY = new RegExp(`^ *[\\w-]+:${UNUSUAL_SPACE.source}`, 'm');

/** JSON is YAML, but for the comments that editors allow in it, and for one value after another, as jq prints them. */
function jsonAsYaml(text: string): string {
  return text
    .replace(STRING_OR_COMMENT, (found) => (found.startsWith('"') ? found : found.replace(/[^\n]/g, ' ')))
    .replace(/\}(\s*\n)\{/g, '}$1--- {');
}

function syntaxFault(reason: string, { text }: Source, at: number): ProblemText {
  const line = text.slice(text.lastIndexOf('\n', at - 1) + 1).split('\n', 1)[0] ?? '';
  const message = `This is not valid YAML or JSON: ${reason}.`;
  if (/^(<{7}|={7}|>{7})/m.test(text)) return { message, remedy: 'Resolve the merge conflict that the file holds.' };
  if (line.startsWith('```')) return { message, remedy: 'Remove the Markdown fences around it.' };
  if (/^ *\t/.test(line)) return { message, remedy: 'Indent with spaces, not with tabs.' };
  if (line.includes('{{')) return { message, remedy: 'If this is a template, render it first.' };
  if (UNUSUAL_SPACE.test(line)) {
    return { message, remedy: 'The line holds a no-break or other unusual space: use plain spaces.' };
  }
  // After a key, such a space makes one value of the whole line, and the parser stumbles only later.
  const afterKey = text.slice(0, at).search(SPACE_AFTER_KEY);
  if (afterKey >= 0) {
    const number = text.slice(0, afterKey).split('\n').length;
    return { message, remedy: `Line ${number} holds a no-break or other unusual space: use plain spaces.` };
  }
  if (reason.includes('escape')) return { message, remedy: 'Double the backslash, or in YAML use single quotes.' };
  if (reason.includes('maxDepth')) {
    return { message: `This is nested more than ${MAX_DEPTH} levels deep.`, remedy: 'Flatten it.' };
  }
  return {
    message,
    remedy:
      "Check the indentation, quotes and brackets up to here, and quote a value that holds ': ' or starts with a symbol.",
  };
}

function refuseDense(source: Source): void {
  const separator = /[,\n]\s*/g;
  for (let count = 0; separator.test(source.text); count++) {
    if (count < MAX_SEPARATORS) continue;
    const message = `The file passes the limit of ${MAX_SEPARATORS} values.`;
    throw mistakeAt({ source, at: separator.lastIndex }, { message, remedy: 'Shorten its lists.' });
  }
}

/** The events of a text, with the text that their offsets point into. Its lines are those of the file. */
export function parseSyntax(written: Source): { source: Source; events: Event[] } {
  refuseDense(written);
  let text = STARTS_AS_JSON.test(written.text) ? jsonAsYaml(written.text) : written.text;
  for (let parsed = 0; ; parsed += text.length) {
    const source = { name: written.name, text };
    try {
      return { source, events: parseEvents(text, { maxDepth: MAX_DEPTH }) };
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      const at = error.mark?.position ?? 0;
      // YAML wants a closing bracket indented past its key. People put it under the key, and kubectl takes that.
      const bracketUnderKey = error.reason === 'deficient indentation' && /[\]}]/.test(text.charAt(at));
      if (!bracketUnderKey || parsed > LIMITS.configBytes) {
        throw mistakeAt({ source, at }, syntaxFault(error.reason, source, at));
      }
      text = `${text.slice(0, at)} ${text.slice(at)}`;
    }
  }
}
