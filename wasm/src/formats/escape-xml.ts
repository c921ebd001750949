/** Control characters, which XML cannot hold, become U+FFFD. */
export const escapeXml = (text: string): string =>
  text
    .replace(/[<>&"\t\n\r]/g, (c) => `&#${c.charCodeAt(0)};`)
    .replace(/[\p{Cc}\uFFFE\uFFFF]/gu, (c) => (c >= "\x7f" && c <= "\x9f" ? c : "\uFFFD"));
