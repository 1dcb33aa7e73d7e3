import type { TimeZone } from '../engine/environment';

/** Made when it is first needed, since it loads the locale data. */
let zoneNames: Intl.DateTimeFormat | undefined;

/** The time zone of this process, which the variable TZ sets. */
export const LOCAL_ZONE: TimeZone = {
  offsetAt: (time) => -new Date(time).getTimezoneOffset(),
  nameAt(time: number): string {
    zoneNames ??= new Intl.DateTimeFormat('en-US', { timeZoneName: 'short' });
    return zoneNames.formatToParts(time).find(({ type }) => type === 'timeZoneName')?.value ?? '';
  },
};
