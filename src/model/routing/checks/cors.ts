import { type Path, type Problem, warningAt } from '../../problem';
import { allowsEveryOrigin, type CorsPolicy } from '../cors-policy';
import type { FlatRoute } from '../resolve/delegation';
import { compileStringMatch } from '../string-match';

/** Once a prefix reaches the port, no other host can follow it. */
const ENDS_ITS_HOST = /^[^:]+:\/\/[^:]+:/;

function checkOlderList({ allowOrigin, allowOrigins }: CorsPolicy, path: Path): Problem[] {
  const fault = {
    message: 'These origins are not allowed, since allowOrigins takes the place of this list.',
    remedy: 'Move them to allowOrigins, each as { exact }.',
  };
  return allowOrigin?.length && allowOrigins?.length ? [warningAt([...path, 'allowOrigin'], fault)] : [];
}

function checkOrigins(policy: CorsPolicy, path: Path): Problem[] {
  if (allowsEveryOrigin(policy)) {
    const fault = {
      message: 'Every origin is allowed with credentials, so any page can read what a signed-in user can.',
      remedy: 'List the origins, or turn allowCredentials off.',
    };
    return policy.allowCredentials ? [warningAt([...path, 'allowCredentials'], fault)] : [];
  }
  return (policy.allowOrigins ?? []).flatMap(({ prefix }, index) => {
    if (prefix === undefined || ENDS_ITS_HOST.test(prefix)) return [];
    const fault = {
      message: `This prefix also allows ${prefix}${/[./]$/.test(prefix) ? '' : '.'}evil.org.`,
      remedy: 'Use exact, or a regex.',
    };
    return warningAt([...path, 'allowOrigins', index, 'prefix'], fault, { value: prefix });
  });
}

export function checkCors(policy: CorsPolicy | undefined, path: Path): Problem[] {
  return policy ? [...checkOlderList(policy, path), ...checkOrigins(policy, path)] : [];
}

export function checkPreflights(routes: readonly FlatRoute[]): Problem[] {
  const methodsOf = ({ blocks }: FlatRoute): (boolean | undefined)[] =>
    blocks.map(({ match: { method } }) => method && compileStringMatch(method)('OPTIONS'));
  const withPolicy = routes.filter(({ route }) => route.corsPolicy);
  if (withPolicy.some((flat) => methodsOf(flat).includes(true))) return [];
  const fault = {
    message: 'This route never sees a preflight, whose method is OPTIONS, so its corsPolicy answers none.',
    remedy: 'Add a match block with the method OPTIONS.',
  };
  return withPolicy
    .filter((flat) => methodsOf(flat).every((takesOptions) => takesOptions === false))
    .map(({ path }) => warningAt([...path, 'match'], fault));
}
