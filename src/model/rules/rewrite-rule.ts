import { z } from 'zod';
import { patterned, regex } from '../scalars';
import { checked, object, optional, withShorthand } from '../schema';
import { rule, valueExpression } from './rule';

const fixedPath = patterned(/^\/[^?#\p{Cc}]*$/u, {
  message: 'This is not a path.',
  remedy: "Start it with '/', and change the query with the query prop.",
});

const pathRewrite = checked(
  object(
    'PathRewrite',
    {
      to: optional(fixedPath, 'The new path.', '`match` or `expression` makes it'),
      match: optional(regex, 'A regex whose first match in the path is replaced.', '`to` or `expression` is used'),
      replace: optional(z.string(), 'What replaces the match; `$1` is its first group.', 'needed with `match` only'),
      expression: optional(valueExpression('request'), 'Computes the new path.', '`to` or `match` is used'),
    },
    { exactlyOne: [['to', 'match', 'expression']] },
  ),
  ({ match, replace }) =>
    (match === undefined) === (replace === undefined)
      ? undefined
      : { message: 'match and replace go together.', remedy: 'Set both, or neither.' },
);

export const parameterNames = z.array(z.string().min(1));
export const parameterValues = z.record(z.string().min(1), z.string());

const queryRewrite = object('QueryRewrite', {
  add: optional(parameterValues, "Parameters that go last, by name, in place of the client's own.", 'none'),
  delete: optional(parameterNames, 'Parameters to drop; `*` is any run.', 'none'),
  keepOnly: optional(parameterNames, 'The only parameters to keep; `*` is any run.', 'all are kept'),
  modify: optional(parameterValues, 'New values for parameters that are there.', 'none'),
  dropAll: optional(z.boolean(), "Drops all of the client's parameters.", 'false'),
});

export const rewriteRule = checked(
  object('RewriteRule', {
    ...rule,
    path: optional(withShorthand(fixedPath, pathRewrite, 'to'), 'The path sent to the origin.', 'unchanged'),
    query: optional(queryRewrite, 'Edits the query sent to the origin.', 'unchanged'),
  }),
  ({ path, query }) =>
    path === undefined && query === undefined
      ? { message: 'The rule rewrites nothing.', remedy: 'Set path, query or both.' }
      : undefined,
);

export type RewriteRule = z.infer<typeof rewriteRule>;
