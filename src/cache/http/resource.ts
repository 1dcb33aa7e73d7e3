import { normalizePath, percentEncode } from '../../engine/http/path';
import { utf8Bytes } from '../../expression';

const URL_PARTS = /^(https?):\/\/([^/?#]*?)\.?(?::(\d+))?(\/[^?#]*)?(\?[^#]*)?(?:#.*)?$/is;

interface UrlParts {
  readonly authority: string;
  readonly path: string;
  readonly search: string;
}

/** An absolute URL, spelt as the edge would see a request for it. */
export function urlParts(url: string): UrlParts | undefined {
  const [, scheme, host = '', port, rawPath = '/', search = ''] = URL_PARTS.exec(utf8Bytes(url)) ?? [];
  const path = normalizePath(rawPath);
  if (scheme === undefined || path === undefined) return undefined;
  const isDefault = port === undefined || Number(port) === (scheme.length === 'https'.length ? 443 : 80);
  const authority = host.toLowerCase() + (isDefault ? '' : `:${Number(port)}`);
  return { authority, path, search: search.replace(/[^!-~]/g, percentEncode) };
}
