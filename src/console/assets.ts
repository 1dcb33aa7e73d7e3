import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

interface Asset {
  readonly content: Buffer;
  readonly headers: Readonly<Record<string, string>>;
}

/** `npm run build` copies static/ here, and compiles browser/ into it. */
const FOLDER = join(__dirname, 'static');
const NAME = /^(?:[a-z-]+\/)?[a-z-]+\.(html|css|js|svg)$/;

const TYPES: Readonly<Record<string, string>> = {
  html: 'text/html; charset=utf-8',
  css: 'text/css; charset=utf-8',
  js: 'text/javascript; charset=utf-8',
  svg: 'image/svg+xml',
};

/** With no Trusted Types policy, the browser refuses every way of turning a string into markup or code. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
  "trusted-types 'none'",
].join('; ');

const PROTECTIONS = {
  'content-security-policy': POLICY,
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
};

/** One of the page's own files. They are the same on every edge, so they need no token. */
export async function readAsset(name: string): Promise<Asset | undefined> {
  const type = TYPES[NAME.exec(name)?.[1] ?? ''];
  const content = type && (await readFile(join(FOLDER, name)).catch(() => undefined));
  return content ? { content, headers: { 'content-type': type, ...PROTECTIONS } } : undefined;
}
