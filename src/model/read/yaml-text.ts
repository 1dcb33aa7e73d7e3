import { dump } from 'js-yaml';

/** YAML that 1.1 readers such as kubectl read alike: `on` and `010` are quoted. No aliases, and no folded lines. */
export function yamlText(value: unknown): string {
  return dump(value, { noRefs: true, lineWidth: -1, skipInvalid: true });
}
