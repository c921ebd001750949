/** What links and embed code say of an element. */

export const SIZES = ["figure", "steps", "full"] as const;
export type Size = (typeof SIZES)[number];

/** The place of an embedded playground among those of its page, by which a link finds it. Nothing for a whole page. */
export function placeOf(part: Element): number | undefined {
  const element = (part.getRootNode() as ShadowRoot).host ?? part;
  const place = [...document.querySelectorAll("automata-playground")].indexOf(element as never);
  return (element as { app?: boolean }).app ? undefined : place;
}
