import { utf8Bytes } from '../bytes';
import { compileRegex } from '../regex';
import { decoderOf, isVerbatimRegex, type Traits } from './text-test';

/** Replaces the first match in a request's bytes, with a pattern and a template that a user wrote. */
export function compileReplacement(pattern: string, template: string, traits: Traits): (bytes: string) => string {
  const regex = compileRegex(pattern, { ignoreCase: traits.letters !== undefined });
  if (isVerbatimRegex(pattern, traits)) {
    const replacement = utf8Bytes(template);
    return (bytes) => regex.replaceFirst(bytes, replacement);
  }
  const decode = decoderOf(traits);
  return (bytes) => {
    const text = decode(bytes);
    return regex.test(text) ? utf8Bytes(regex.replaceFirst(text, template)) : bytes;
  };
}
