/** A text as it travels in a link: the link's version, a full stop, and the deflated text in base64url. */
import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { tooNew } from "./stored.ts";

/** Version 2 is packed as version 1 was, and holds a format of version 2. */
const LINK_VERSION = 2;
const MAX_LINK_BYTES = 8 * 2 ** 20;

/** `what` names the thing in a message: "This workspace". */
export function packText(text: string, what: string): string {
  const bytes = strToU8(text);
  if (bytes.length > MAX_LINK_BYTES) throw new Error(`${what} is too large for a link. Save it as a file instead.`);
  return `${LINK_VERSION}.${btoa(strFromU8(deflateSync(bytes, { level: 9 }), true))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "")}`;
}

export function unpackText(packed: string): string {
  const [, version, body = ""] = /^(\d+)\.([\w-]+)$/.exec(packed.trim()) ?? [];
  if (Number(version) > LINK_VERSION) throw tooNew("This link", `link version ${version}`);
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  const inflate = new Inflate((chunk, isLast) => {
    size += chunk.length;
    text += decoder.decode(chunk, { stream: !isLast });
  });
  try {
    const bytes = strToU8(atob(body.replaceAll("-", "+").replaceAll("_", "/")), true);
    // Fed in small pieces, so that a link that inflates without end is stopped early.
    for (let at = 0; at < bytes.length && size <= MAX_LINK_BYTES; at += 512)
      inflate.push(bytes.subarray(at, at + 512), at + 512 >= bytes.length);
  } catch {
    text = "";
  }
  if (size > MAX_LINK_BYTES)
    throw new Error(
      `This link holds more than ${MAX_LINK_BYTES / 2 ** 20} MB, which is the limit. Nothing was changed.`,
    );
  if (text === "") throw new Error("This link is damaged; perhaps it was cut short. Nothing was changed.");
  return text;
}
