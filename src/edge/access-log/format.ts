import { compileTemplate, type FormatContext, fromWire } from '../../engine/routing';
import { UserError } from '../../model/problem';
import { parseTemplate } from '../../model/routing/operators';
import { isRecord } from '../../model/schema';

/** Istio's field names where it has one. The request is the client's, before any edit, so that it can be replayed. */
const JSON_FORMAT = {
  start_time: '%START_TIME%',
  method: '%REQ(:method)%',
  scheme: '%REQ(:scheme)%',
  authority: '%REQ(:authority)%',
  path: '%PATH%',
  protocol: '%PROTOCOL%',
  response_code: '%RESPONSE_CODE%',
  response_flags: '%RESPONSE_FLAGS%',
  response_code_details: '%RESPONSE_CODE_DETAILS%',
  cache_status: '%CACHE_STATUS%',
  bytes_received: '%BYTES_RECEIVED%',
  bytes_sent: '%BYTES_SENT%',
  duration: '%DURATION%',
  client_address: '%DOWNSTREAM_REMOTE_ADDRESS_WITHOUT_PORT%',
  user_agent: '%CLIENT_HEADER(user-agent)%',
  request_id: '%REQ(x-request-id)%',
  downstream_local_address: '%DOWNSTREAM_LOCAL_ADDRESS%',
  route_name: '%ROUTE_NAME%',
  upstream_cluster: '%UPSTREAM_CLUSTER%',
  upstream_host: '%UPSTREAM_HOST%',
  upstream_transport_failure_reason: '%UPSTREAM_TRANSPORT_FAILURE_REASON%',
};

const TEXT_FORMAT = [
  '[%START_TIME%] %DOWNSTREAM_REMOTE_ADDRESS_WITHOUT_PORT%',
  '"%REQ(:method)% %REQ(:scheme)%://%REQ(:authority)%%PATH% %PROTOCOL%"',
  '%RESPONSE_CODE% %RESPONSE_FLAGS% %RESPONSE_CODE_DETAILS% %CACHE_STATUS% %BYTES_RECEIVED% %BYTES_SENT% %DURATION%',
  '"%CLIENT_HEADER(user-agent)%" "%ROUTE_NAME%" %UPSTREAM_CLUSTER% %UPSTREAM_HOST%',
].join(' ');

/** Makes one line, without its end. */
export type LineFormat = (source: FormatContext) => string;

function refusal(message: string): UserError {
  return new UserError(`--access-log-format: ${message}`);
}

/** Gives one character a byte. */
function template(text: string, quote: (value: string) => string): (source: FormatContext) => string {
  const { fault } = parseTemplate(text);
  if (fault) throw refusal(`${fault.message} ${fault.remedy}`);
  return compileTemplate(text, (value) => quote(value || '-'));
}

function codeOf(char: string, digits: number): string {
  return char.charCodeAt(0).toString(16).padStart(digits, '0');
}

const PLAIN = /^[ !#-[\]-~]*$/;

/** JSON allows C1 controls and line separators as they are, but terminals and some readers act on them. */
function jsonString(bytes: string): string {
  if (PLAIN.test(bytes)) return `"${bytes}"`;
  return JSON.stringify(fromWire(bytes)).replace(/[\x7f-\x9f\u2028\u2029]/g, (char) => `\\u${codeOf(char, 4)}`);
}

function jsonFormat(value: unknown, longest: number): LineFormat {
  if (typeof value === 'string') {
    const render = template(value, (text) => text.slice(0, longest));
    return (source) => jsonString(render(source));
  }
  if (typeof value !== 'object' || value === null) return () => JSON.stringify(value);
  const [open, close] = isRecord(value) ? ['{', '}'] : ['[', ']'];
  const members = Object.entries(value).map(([name, member], index) => ({
    lead: `${index > 0 ? ',' : ''}${isRecord(value) ? `${JSON.stringify(name)}:` : ''}`,
    render: jsonFormat(member, longest),
  }));
  return (source) => members.reduce((line, { lead, render }) => line + lead + render(source), open) + close;
}

function textFormat(written: string, longest: number): LineFormat {
  // Envoy's formats end their own line, and a shell leaves that `\n` as two characters.
  const text = written.replace(/(\n|\\n)$/, '');
  if (!text.includes('%')) throw refusal("Use 'json', 'text', a JSON object, or a line with operators such as %PATH%.");
  if (/[\r\n]/.test(text)) throw refusal('A request gets one line. Remove the line break.');
  const render = template(text, (value) =>
    value.slice(0, longest).replace(/[^ !#-[\]-~]/g, (char) => `\\x${codeOf(char, 2)}`),
  );
  return (source) => fromWire(render(source));
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw refusal(`A format that starts with { must be a JSON object. ${(error as Error).message}.`);
  }
}

/**
 * Takes `json`, `text`, a JSON object whose strings hold command operators, or a line of text that does.
 * Each operator's value is cut to `longest` bytes. Throws a UserError.
 */
export function compileFormat(written: string, longest = Number.POSITIVE_INFINITY): LineFormat {
  if (written.toLowerCase() === 'json') return jsonFormat(JSON_FORMAT, longest);
  if (written.toLowerCase() === 'text') return textFormat(TEXT_FORMAT, longest);
  return written.trimStart().startsWith('{') ? jsonFormat(parseJson(written), longest) : textFormat(written, longest);
}
