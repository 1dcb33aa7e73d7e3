import { type IncomingHttpHeaders, type IncomingMessage, request } from 'node:http';

export interface SendOptions {
  method?: string;
  headers?: Record<string, string | string[]>;
  body?: string | Buffer;
  /** Another loopback address to connect from, such as 127.0.0.2. */
  from?: string;
}

export interface Response {
  status: number;
  headers: IncomingHttpHeaders;
  rawHeaders: string[];
  body: Buffer;
  text: string;
}

/** Sends a URL's host and its path, exactly as written, to a loopback port, and gives the response as it begins. */
export function open(port: number, url: string, options: SendOptions = {}): Promise<IncomingMessage> {
  const [, host = `127.0.0.1:${port}`, path] = /^(?:https?:\/\/([^/?]*))?(.*)$/s.exec(url) as RegExpExecArray;
  const { method, body, from: localAddress } = options;
  const headers = { host, ...options.headers };
  return new Promise((resolve, reject) => {
    request({ host: '127.0.0.1', port, path: path || '/', method, headers, localAddress, agent: false }, resolve)
      .on('error', reject)
      .end(body);
  });
}

/** Rejects if the response is broken off. */
export async function send(port: number, url: string, options?: SendOptions): Promise<Response> {
  const response = await open(port, url, options);
  const body = Buffer.concat(await response.toArray());
  const { statusCode: status = 0, headers, rawHeaders } = response;
  return {
    status,
    headers,
    rawHeaders,
    body,
    get text() {
      return body.toString();
    },
  };
}
