import { escapeXml } from "./escape-xml.ts";

/** A page for paper. */
export interface Printable {
  title: string;
  /** Markup. */
  body: string;
  style: string;
}

export const pageOf = ({ title, body, style }: Printable): string => `<!doctype html>
<html lang="en"><meta charset="utf-8"><title>${escapeXml(title)}</title>${style && `<style>${style}</style>`}
${body}</html>
`;
