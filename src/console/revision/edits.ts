import { structuredPatch } from 'diff';
import { clipped, counted } from '../../analysis/wording';
import type { Edit, Entry } from '../../control/store/state';
import { compareText, KINDS } from '../../model/config';
import { yamlText } from '../../model/read/yaml-text';
import { redact } from '../../model/secrets';
import { type Shape, shapeBelow, shapeOf } from '../../model/shape';
import { isPlainObject } from '../../model/walk';
import type { Hunk, ResourceEdit } from '../browser/messages';

const CONTEXT_LINES = 3;
const MOST_LINES = 400;
const LONGEST_LINE = 2000;
/** The work grows with the square of this. */
const MOST_EDITS = 4000;

/** Keys in the schema's order, so that a tool which writes them in another makes no difference. */
function ordered(value: unknown, shape: Shape | undefined): unknown {
  const below = (inner: unknown, step: string | number): unknown => ordered(inner, shape && shapeBelow(shape, step));
  if (Array.isArray(value)) return value.map(below);
  if (!isPlainObject(value)) return value;
  const fields = shape?.type === 'object' ? Object.keys(shape.fields) : [];
  const keys = Object.keys(value).sort((a, b) => fields.indexOf(a) - fields.indexOf(b) || compareText(a, b));
  return Object.fromEntries(keys.map((key) => [key, below(value[key], key)]));
}

function textOf(entry: Entry | undefined): string {
  return entry ? yamlText(ordered(redact(entry.kind, entry.resource), shapeOf(KINDS[entry.kind].schema))) : '';
}

/** The keys and the named items that a line of YAML stands under. */
function placeOf(lines: readonly string[], at: number): string {
  const steps: string[] = [];
  let depth = lines[at]?.search(/\S/) ?? 0;
  for (let index = at - 1; index >= 0 && depth > 0; index--) {
    const line = lines[index] as string;
    const indent = line.search(/\S/);
    if (indent < 0 || indent >= depth) continue;
    depth = indent;
    const [, name, key] = /^ *(?:- name: (.*)|(?:- )?(.*):)$/.exec(line) ?? [];
    steps.unshift(...[name ?? key ?? []].flat());
  }
  return steps.join(' › ');
}

function hunksOf(before: string, after: string): Hunk[] | undefined {
  const [old, current] = [before.split('\n'), after.split('\n')];
  if (!before) return [{ place: '', lines: current.slice(0, -1).map((line) => `+${line}`) }];
  if (!after) return [{ place: '', lines: old.slice(0, -1).map((line) => `-${line}`) }];
  const patch = structuredPatch('', '', before, after, '', '', { context: CONTEXT_LINES, maxEditLength: MOST_EDITS });
  return patch?.hunks.map(({ lines, oldStart, newStart }) => {
    const first = lines.findIndex((line) => !line.startsWith(' '));
    const [side, start] = lines[first]?.startsWith('-') ? [old, oldStart] : [current, newStart];
    return { place: placeOf(side, start - 1 + first), lines };
  });
}

function shortened(hunks: readonly Hunk[]): Pick<ResourceEdit, 'hunks' | 'remark'> {
  let room = MOST_LINES;
  const shown = hunks.flatMap(({ place, lines }) => {
    const kept = lines.slice(0, Math.max(0, room)).map((line) => clipped(line, LONGEST_LINE));
    room -= lines.length;
    return kept.length > 0 ? { place, lines: kept } : [];
  });
  return { hunks: shown, remark: room < 0 ? `And ${counted(-room, 'more line')}.` : undefined };
}

/** What an edit did to a resource's YAML, with a fingerprint in place of each secret. */
export function describeEdit({ kind, key, before, after }: Edit): ResourceEdit {
  const hunks = hunksOf(textOf(before), textOf(after));
  const isAdopted = before && after && before.owner !== after.owner;
  const isMoved = before && after && before.instance !== after.instance && hunks?.length === 0;
  const edited = isMoved ? 'moved within its stack' : 'changed';
  const changed = isAdopted ? `taken over by ${after.owner ?? 'no stack'}` : edited;
  return {
    title: `${KINDS[kind].title} ${key}`,
    action: !before ? 'created' : !after ? 'deleted' : changed,
    ...(hunks ? shortened(hunks) : { hunks: [], remark: `More than ${counted(MOST_EDITS, 'line')} differ.` }),
  };
}
