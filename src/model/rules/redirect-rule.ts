import { z } from 'zod';
import { patterned } from '../scalars';
import { object, optional } from '../schema';
import { rule, valueExpression } from './rule';

const location = patterned(/^(\/|[a-z][a-z\d+.-]*:)\P{Cc}*$/iu, {
  message: 'This is not a place to redirect to.',
  remedy: "Write a URL such as 'https://example.com/new', or a path that starts with '/'.",
});

const redirectStatus = z.literal([301, 302, 303, 307, 308]);

export const redirectRule = object(
  'RedirectRule',
  {
    ...rule,
    to: optional(location, 'The Location: a URL or a path.', '`expression` computes it'),
    expression: optional(valueExpression('request'), 'Computes the Location for each request.', '`to` is used'),
    status: optional(redirectStatus, 'The status of the redirect.', '302'),
    keepQuery: optional(z.boolean(), "Adds the request's query to the Location.", 'true'),
  },
  { exactlyOne: [['to', 'expression']] },
);

export type RedirectRule = z.infer<typeof redirectRule>;
