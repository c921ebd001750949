/** FNV-1a on 32 bits, with a last stir. The instances of sheets follow from it, so it must never change. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return (hash ^ (hash >>> 13)) >>> 0;
}

/** A short name for a text, which another text is most unlikely to share. */
export const keyOf = (text: string): string => [hashOf(text), hashOf(`/${text}`)].map((n) => n.toString(36)).join("-");

export const freshId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => (byte % 36).toString(36)).join("");
