import { parseAddress } from '../../expression';
import { isRecord } from '../../model/schema';
import type { Scenario } from '../simulation/scenario';
import { splitUrl } from '../simulation/url';

/** What the formats have in common. Each is text as the log has it, with `-` for what is missing. */
type Entry = Partial<
  Record<'time' | 'method' | 'scheme' | 'host' | 'target' | 'status' | 'ip' | 'port' | 'agent' | 'referer', string>
>;

const QUOTED = String.raw`(?:[^"\\]|\\.)*`;
const REQUEST = String.raw`"(?<method>[A-Z-]+) (?<target>(?:[^ "\\]|\\.)+)(?: HTTP/[\d.]+)?" (?<status>\d{1,3})`;

/** The combined and common formats, also with Apache's leading `host:port`. */
const COMBINED = new RegExp(
  String.raw`^(?:(?<host>[^\s:]+)(?::\d+)? )?(?<ip>\S+) \S+ \S+ \[(?<time>[^\]]+)\] ${REQUEST} \S+(?: "(?<referer>${QUOTED})" "(?<agent>${QUOTED})")?`,
);
const OWN_TEXT = new RegExp(String.raw`^\[(?<time>[^\]]+)\] (?<ip>\S+) ${REQUEST} [^"]*"(?<agent>${QUOTED})"`);

function ownJson(line: string): Entry | undefined {
  let logged: unknown;
  try {
    logged = JSON.parse(line);
  } catch {
    return undefined;
  }
  const text = (name: string): string | undefined =>
    isRecord(logged) && logged[name] ? String(logged[name]) : undefined;
  return {
    time: text('start_time'),
    method: text('method'),
    scheme: text('scheme'),
    host: text('authority'),
    target: text('path'),
    status: text('response_code'),
    ip: text('client_address'),
    port: text('downstream_local_address')?.split(':').at(-1),
    agent: text('user_agent'),
  };
}

function unescaped(text: string): string {
  const byte = (_: string, hex: string | undefined, char: string): string =>
    hex === undefined ? char : String.fromCharCode(Number.parseInt(hex, 16));
  return text.includes('\\') ? Buffer.from(text.replace(/\\(?:x([\da-f]{2})|(.))/gi, byte), 'latin1').toString() : text;
}

function textEntry(line: string): Entry | undefined {
  const found = (OWN_TEXT.exec(line) ?? COMBINED.exec(line))?.groups;
  return found && Object.fromEntries(Object.entries(found).map(([name, text]) => [name, text && unescaped(text)]));
}

/** ISO 8601, or `10/Oct/2030:13:55:36 -0700`. */
function timeOf(text = ''): string | undefined {
  const time = Date.parse(text.replace(/^(\d+)\/(\w+)\/(\d+):/, '$1 $2 $3 '));
  return time >= 0 ? new Date(time).toISOString() : undefined;
}

/** A 206 or a 304 is a 200 that was asked for with headers which the log lacks; 499 is nginx's word for none. */
function originStatus(text = ''): number | undefined {
  const status = Number(text);
  return status > 200 && status <= 599 && ![206, 304, 499].includes(status) ? status : undefined;
}

/**
 * A line of the edge's own log (`json` or `text`) or of the combined format, as a request whose origin answers with the
 * logged status. `fallbackHost`, which may start with a scheme, is asked if the line names no host.
 */
export function parseLogLine(line: string, fallbackHost: () => string): Scenario | undefined {
  const logged = line.startsWith('{') ? ownJson(line) : textEntry(line);
  const entry: Entry = Object.fromEntries(Object.entries(logged ?? {}).filter(([, text]) => text && text !== '-'));
  const { method = '', target = '', scheme = 'https', agent, referer, ip = '' } = entry;
  if (!/^[A-Z-]+$/.test(method) || !/^(\/|https?:\/\/)/.test(target)) return undefined;
  const host = target.startsWith('/') ? (entry.host ?? fallbackHost()) : '';
  const url = host === '' || host.includes('://') ? host + target : `${scheme}://${host}${target}`;
  if (!splitUrl(url)) return undefined;
  const headers = Object.entries({ 'user-agent': agent, referer }).filter(([, text]) => text && !/\p{Cc}/u.test(text));
  const status = originStatus(entry.status);
  return {
    url,
    method,
    headers: Object.fromEntries(headers) as Scenario['headers'],
    ip: parseAddress(ip)?.text,
    port: Number(entry.port) || undefined,
    time: timeOf(entry.time),
    origin: status === undefined ? undefined : { status },
  };
}
