/** Where this script runs: in the project's own site, or alone in someone's page. */
import { delivery } from "./delivery.ts";

/** The address of the one script, for code that is pasted into a page. */
export const scriptAddress = (): string => delivery().scriptAddress ?? "automata-playground.js";

/** Only the site's own pages say so, and only they are sure to have the others beside them. */
export const isOwnSite = (): boolean => !!document.querySelector("meta[name=automata-site]");

/** The address of a page of the site. Elsewhere it is that of this page, the only one that is known to be there. */
export const addressOf = (page: string): string =>
  isOwnSite() ? new URL(page, location.href).href : location.href.replace(/#.*/, "");

/** A page that needs no other file. `body` is markup, and `title` is too. */
export const standalonePage = async (title: string, body: string): Promise<string> => `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<body style="margin: 0">${body}
<script>${(await delivery().script()).replace(/<(\/script|!--|script)/gi, "\\x3C$1")}</script></body></html>
`;
