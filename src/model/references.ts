import { type Config, canonicalKey, KINDS, type Kind, resourceOf, resourcesOf, splitKey } from './config';
import { resolveGateway, resolveHost } from './routing/names';
import { shapeOf } from './shape';
import { mapShaped, valueAt } from './walk';

export interface ResourceName {
  readonly kind: Kind;
  readonly key: string;
}

function strings(value: unknown): string[] {
  return [value].flat().filter((entry) => typeof entry === 'string');
}

/**
 * Gives the resources of a config that one of them uses: its site, services and gateways. The config need not be
 * valid, nor its values known.
 */
export function referencesIn(config: Config): (user: ResourceName) => ResourceName[] {
  const servicesByHost = new Map(
    resourcesOf(config, 'services').flatMap(([key, service]) => {
      const { namespace, name } = splitKey(key);
      return [name, ...strings(valueAt(service, ['hosts']))].map(
        (host) => [resolveHost(host, namespace), key] as const,
      );
    }),
  );

  return (user) => {
    const { namespace } = splitKey(user.key);
    const used = new Map<string, ResourceName>();
    const use = (kind: Kind, key: string | undefined): void => {
      if (key !== undefined && resourceOf(config, kind, key))
        used.set(`${kind} ${key}`, { kind, key: canonicalKey(key) });
    };
    mapShaped(resourceOf(config, user.kind, user.key), shapeOf(KINDS[user.kind].schema), (value, shape, path) => {
      if (shape.propType === 'SiteReference') use('sites', strings(value)[0]);
      if (shape.propType === 'ServiceReference') use('services', strings(value)[0]);
      if (shape.title === 'Destination') {
        for (const host of strings(valueAt(value, ['host'])))
          use('services', servicesByHost.get(resolveHost(host, namespace)));
      }
      if (shape.type === 'list' && path.at(-1) === 'gateways') {
        for (const name of strings(value)) use('gateways', canonicalKey(resolveGateway(name, namespace)));
      }
      return value;
    });
    return [...used.values()];
  };
}
