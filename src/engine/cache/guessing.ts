import type { Candidate } from './candidate';
import { extensionKind, typeKind } from './file-kinds';
import type { CacheSettings } from './settings';
import type { Ttl } from './ttl';

// When a lifetime may be guessed from Last-Modified or an ETag. Application servers put those on pages that are for one
// visitor, so a validator alone is no sign that a response can be shared.

export function isGuess({ source }: Pick<Ttl, 'source'>): boolean {
  return source === 'last-modified' || source === 'etag';
}

/**
 * Whether a response is an image, a font, a script, a style sheet, audio or video, which browsers ask for with their
 * cookies as a matter of course. Its Content-Type says so, or its extension where the type says nothing. A document's
 * extension is believed in any case.
 */
export function isAsset({ extension, fields }: Pick<Candidate, 'extension' | 'fields'>): boolean {
  const byExtension = extensionKind(extension);
  return byExtension !== 'document' && (typeKind(fields.get('content-type')) ?? byExtension) === 'asset';
}

/** Why no lifetime is guessed for a response, if none is. */
export function objectionToGuess(settings: CacheSettings, candidate: Candidate): 'not-static' | 'cookie' | undefined {
  if (!settings.guessesForAnyUrl && !extensionKind(candidate.extension)) return 'not-static';
  return candidate.hasCookie && !isAsset(candidate) ? 'cookie' : undefined;
}
