import { TLS_OPTIONS } from '../origin';
import { errorAt, type Problem, type ProblemText, warningAt } from '../problem';
import { checkChoice } from '../routing/checks/destinations';
import { portOf, type Registry, requestTlsOf } from '../routing/resolve/registry';
import { type RuleSource, servicesNamedBy } from '../rule-sources';

const MISSING: ProblemText = {
  code: 'unresolved-reference',
  message: 'There is no such Service here.',
  remedy: 'Check the name, unless another stack owns the service.',
};

const IN_THE_CLEAR = {
  message: 'It has no effect, since the Service is spoken to without TLS.',
  remedy: 'Give the Service tls or the protocol HTTPS, or remove this.',
};

/** How the origins of a site or a rule set fit the Services that they name. */
export function checkOrigins(registry: Registry, source: RuleSource): Problem[] {
  return servicesNamedBy(source).flatMap(({ service: host, origin, path }) => {
    const found = registry.byKey(host);
    if (!found) return warningAt([...path, 'service'], MISSING, { value: host });
    const { subset, port } = origin;
    const idle = requestTlsOf(found.service, portOf(found.service, port, [80])) ? [] : TLS_OPTIONS;
    return [
      ...checkChoice(found, { host, subset, port, portAt: ['port'], path }),
      ...idle
        .filter((option) => origin[option] !== undefined)
        .map((option) => errorAt([...path, option], IN_THE_CLEAR, { related: ['services', found.key] })),
    ];
  });
}
