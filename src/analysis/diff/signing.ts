import type { Decision } from '../../engine';
import type { DeclaredRule } from '../../engine/rule-list';
import { signUrlAt } from '../../engine/rules/sign-url';
import type { UrlSigning } from '../../model/rules/url-signing';
import { milliseconds } from '../../model/units';
import type { Scenario } from '../simulation/scenario';
import { eachSide, type Sides } from './territories';

/** How a sample is signed. The signature itself is made with a stand-in for the key, and is never shown. */
export interface Signed {
  /** The config whose rule it is signed for. */
  readonly config: 'before' | 'after';
  readonly key: 'key' | 'backupKey';
  readonly ageSeconds: number;
}

export interface SignedScenario {
  readonly signed: Signed;
  /** With its signature. */
  readonly sent: Scenario;
  /** Without. */
  readonly url: string;
}

function signingOf({ request }: Decision): UrlSigning | undefined {
  return request.matched.find((rule): rule is DeclaredRule<'urlSignings'> => rule.kind === 'urlSignings')?.spec;
}

/** The request as each signer that either config knows would send it: now, and when the shorter TTL has just run out. */
export function signedVariants(scenario: Scenario, decisions: Sides<Decision>): SignedScenario[] {
  const rules = eachSide(decisions, signingOf);
  if (!rules.before && !rules.after) return [];
  const ttls = [rules.before ?? [], rules.after ?? []].flat().map(({ ttl = '30m' }) => milliseconds(ttl) / 1000);
  const ages = new Set(ttls).size > 1 ? [0, Math.floor(Math.min(...ttls)) + 1] : [0];
  const variants = (['before', 'after'] as const).flatMap((config) =>
    (['key', 'backupKey'] as const).flatMap((key) => {
      const rule = rules[config];
      const secret = rule?.[key];
      if (secret === undefined || !rule) return [];
      const { scheme, authority, uri, time } = decisions[config].request;
      const url = `${scheme}://${authority}${uri}`;
      return ages.map((ageSeconds) => {
        const sent = {
          ...scenario,
          url: signUrlAt(url, { ...rule, key: secret, timestamp: time / 1000 - ageSeconds }),
        };
        return { signed: { config, key, ageSeconds }, sent, url };
      });
    }),
  );
  return variants.filter(({ sent }, index) => variants.findIndex((other) => other.sent.url === sent.url) === index);
}
