import { z } from 'zod';
import { RULE_KINDS, ruleLists, ruleShape } from '../src/model/rules';
import { shapeOf } from '../src/model/shape';

const HEADER = `// Made from the schemas in src/model by \`npm run generate\`. Do not edit.
import type { Construct } from 'constructs';
import { Rule } from '../rule';
import type * as Props from './props';
`;

/** The construct of each rule kind, which says no more than its schema does. */
export function ruleConstructsSource(): string {
  const lists = shapeOf(z.object(ruleLists));
  const classes = RULE_KINDS.map((kind) => {
    const { title } = ruleShape(kind);
    const description = lists.type === 'object' ? lists.fields[kind]?.description : '';
    return `/** One of the \`${kind}\` of a Site or a RuleSet. ${description} */
export class ${title} extends Rule {
  constructor(scope: Construct, id: string, props: Props.${title}Props) {
    super(scope, id, '${kind}', props);
  }
}
`;
  });
  return [HEADER, ...classes].join('\n');
}
