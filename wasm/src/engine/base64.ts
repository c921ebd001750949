export function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

export const streamOf = (base64: string): ReadableStream<Uint8Array<ArrayBuffer>> =>
  new Blob([bytesOf(base64)]).stream();
