import type { Fields } from '../http/fields';

/** Server-sent events, and the frames that replace one another in a camera's stream. */
const LIVE_TYPE = /^\s*(text\/event-stream|multipart\/x-mixed-replace)/i;
/** Icecast and SHOUTcast send an ordinary audio type, and describe the station in these headers. */
const STATION_HEADERS = ['icy-name', 'icy-br', 'icy-metaint', 'icy-pub'];

/** Whether a response is a feed of the present, which has no end and whose start is of no use to a later client. */
export function isLiveStream(fields: Fields): boolean {
  if (LIVE_TYPE.test(fields.get('content-type') ?? '')) return true;
  return !fields.has('content-length') && STATION_HEADERS.some((name) => fields.has(name));
}
