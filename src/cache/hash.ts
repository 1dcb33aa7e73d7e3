/** 32 bits, signed. A secret seed keeps clients from choosing URLs that collide. */
export function hashText(text: string, seed: number): number {
  let hash = seed ^ text.length;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  hash = Math.imul(hash ^ seed, 0x85ebca6b);
  return hash ^ (hash >>> 13);
}
