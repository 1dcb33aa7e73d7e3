import { BARE_ENVIRONMENT, type Environment } from '../../engine';
import { type Address, type Location, parseAddress } from '../../expression';
import { DEFAULT_ADDRESS, type Scenario } from './scenario';

/** The environment, with the client of the current scenario where that says it is. So no database can be lacking. */
export function placing(environment: Environment, current: () => Scenario | undefined): Environment {
  function locate(address: Address): Location {
    const { ip = DEFAULT_ADDRESS, location } = current() ?? {};
    const known = environment.geography.locate(address);
    if (!location || parseAddress(ip)?.key !== address.key) return known;
    return {
      country: location.country?.toUpperCase() ?? known.country,
      continent: location.continent?.toUpperCase() ?? known.continent,
      subdivision: location.subdivision?.toUpperCase() ?? known.subdivision,
      asn: location.asn ?? known.asn,
      isp: location.isp ?? known.isp,
    };
  }
  return { ...environment, geography: { fields: BARE_ENVIRONMENT.geography.fields, locate } };
}
