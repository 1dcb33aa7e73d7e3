import { trimBlanks } from '../../expression';
import { compareText } from '../../model/config';
import type { HeaderOperations } from '../../model/routing/headers';
import { type Fields, safeValue } from '../http/fields';
import { computePerCookie, SET_COOKIE } from '../http/set-cookie';
import { compileTemplate, type FormatContext } from './operators';

export type HeaderEditor = (fields: Fields, source: FormatContext) => void;

/** Edits that run as one: all their removals, then their sets, then their adds. */
type Pass = readonly (HeaderOperations | undefined)[];

/**
 * Istio folds a lone destination's edits into the route's, where the later `set` wins. With several destinations Envoy
 * runs the destination's first and the route's after them.
 */
export function passesOf(
  route: HeaderOperations | undefined,
  own: HeaderOperations | undefined,
  isLone: boolean,
): Pass[] {
  return isLone ? [[route, own]] : [[own], [route]];
}

/** What a pass does, in order. A map's entries are sorted, since not every tool keeps their order. */
export function stepsOf(pass: Pass): { removed: string[]; written: { name: string; text: string; adds: boolean }[] } {
  const removed = pass.flatMap((edits) => edits?.remove ?? []);
  const written = (['set', 'add'] as const).flatMap((operation) =>
    pass
      .flatMap((edits) => Object.entries(edits?.[operation] ?? {}).sort(([a], [b]) => compareText(a, b)))
      // A request has one Host, so adding to it replaces it.
      .map(([name, text]) => ({ name, text, adds: operation === 'add' && name.toLowerCase() !== 'host' })),
  );
  return { removed: removed.map((name) => name.toLowerCase()), written };
}

function compilePass(pass: Pass): HeaderEditor | [] {
  const { removed, written } = stepsOf(pass);
  if (removed.length + written.length === 0) return [];
  const edits = written.map(({ name, text, adds }) => ({
    name,
    adds,
    isCookie: name.toLowerCase() === SET_COOKIE,
    render: compileTemplate(text, safeValue),
  }));
  return (fields, source) => {
    for (const name of removed) fields.remove(name);
    // As in Envoy, operators see the headers after the removals, and before any value is written.
    const values = edits.map(({ isCookie, render }) =>
      isCookie ? computePerCookie(fields, () => trimBlanks(render(source))) : trimBlanks(render(source)),
    );
    edits.forEach(({ name, adds }, index) => {
      const value = values[index];
      if (!adds) fields.remove(name.toLowerCase());
      if (Array.isArray(value)) for (const line of value) fields.add(name, line);
      else if (value) fields.append(name, value);
    });
  };
}

export function compileHeaderEdits(passes: readonly Pass[]): HeaderEditor[] {
  return passes.flatMap(compilePass);
}
