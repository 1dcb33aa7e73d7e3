import type { Path } from '../../model/problem';
import { optionFor } from './encode';
import type { Layout } from './layout';
import { member } from './values';

/** A step into an object, which Terraform tells apart from a step into a map or a list. */
export type Step = { readonly attribute: string } | { readonly element: string | number };

/** Where a place in a resource stands among its attributes. */
export function attributePath(layout: Layout, resource: unknown, path: Path): Step[] {
  const [step, ...rest] = path;
  if (layout.type === 'object' && layout.shorthand && typeof resource === 'string') {
    return attributePath(layout, { [layout.shorthand]: resource }, [layout.shorthand]);
  }
  if (step === undefined) return [];
  const value = member(resource, step);
  switch (layout.type) {
    case 'list':
    case 'map': {
      const element = layout.type === 'map' ? String(step) : step;
      return [{ element }, ...attributePath(layout.element, value, rest)];
    }
    case 'union': {
      const option = optionFor(layout.options, resource);
      return option ? attributePath(option, resource, path) : [];
    }
    case 'object': {
      const [first, second] = layout.attributes.filter(({ field }) => field === step);
      const attribute = second?.part === 'text' && ['string', 'number'].includes(typeof value) ? second : first;
      if (!attribute) return step === 'name' ? [] : [{ attribute: String(step) }];
      const below =
        attribute.part === 'rules'
          ? rulePath(attribute.layout, value, rest)
          : attributePath(attribute.layout, value, rest);
      return [{ attribute: attribute.name }, ...below];
    }
    default:
      return [];
  }
}

function rulePath(layout: Layout, rules: unknown, [index = '', ...rest]: Path): Step[] {
  const rule = member(rules, index);
  const name = member(rule, 'name');
  return typeof name === 'string' ? attributePath(layout, { [name]: rule }, [name, ...rest]) : [];
}

/** The steps of a path of attributes' names, keys and positions. */
export function stepsOf(layout: Layout | undefined, [step, ...rest]: Path): Step[] {
  if (step === undefined) return [];
  if (layout && 'element' in layout) return [{ element: step }, ...stepsOf(layout.element, rest)];
  const attributes = layout?.type === 'object' ? layout.attributes : [];
  return [{ attribute: String(step) }, ...stepsOf(attributes.find(({ name }) => name === step)?.layout, rest)];
}

/** `cache_rules["images"].edge_ttl`, as a message gives it. */
export function formatSteps(steps: readonly Step[]): string {
  const written = steps.map((step) =>
    'attribute' in step ? `.${step.attribute}` : `[${JSON.stringify(step.element)}]`,
  );
  return written.join('').replace(/^\./, '');
}
