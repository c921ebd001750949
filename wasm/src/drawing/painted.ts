/**
 * Shapes that carry their own look, as attributes. They need no stylesheet, which a host's security policy might forbid
 * and which would reach into the host's own page. The rules are those of style.ts, of which a later one always wins.
 */
import type { Shape } from "./shapes.ts";
import { pictureStyle } from "./style.ts";

/** A tag, classes, and classes that it must not have. */
function fits(compound: string, { tag, attributes }: Shape): boolean {
  const [wanted = "", banned = ""] = compound.split(":not");
  const [name, ...classes] = wanted.split(".");
  const has = (each: string) => ` ${attributes.class} `.includes(` ${each} `);
  return (!name || name === tag) && classes.every(has) && !banned.match(/[\w-]+/g)?.some(has);
}

/** `path` leads from the root to the shape. */
function matches(selector: string[], path: Shape[]): boolean {
  if (path.length === 0 || !fits(selector.at(-1) ?? "", path.at(-1) as Shape)) return false;
  if (selector.length === 1) return true;
  if (selector.at(-2) === ">") return matches(selector.slice(0, -2), path.slice(0, -1));
  return path.some((_, depth) => matches(selector.slice(0, -1), path.slice(0, depth)));
}

function rulesWith(variables: Record<string, string>) {
  const style = pictureStyle.replace(/var\(--_([\w-]+), ([^()]*)\)/g, (_, name, value) => variables[name] ?? value);
  return [...style.matchAll(/([^{}]+)\{([^}]*)\}/gy)].map(([, selectors = "", body = ""]) => ({
    selectors: selectors.split(/,(?![^(]*\))/).map((selector) => selector.trim().split(/\s+(?![^(]*\))/)),
    settings: Object.fromEntries([...body.matchAll(/\s*([\w-]+): ([^;]+);/gy)].map(([, name, value]) => [name, value])),
  }));
}

/** `variables` stand in for those of the style, such as `ink` and `paper`. */
export function painted(shapes: Shape[], variables: Record<string, string> = {}): Shape[] {
  const rules = rulesWith(variables);
  const paint = (shape: Shape, above: Shape[]): Shape => {
    const path = [...above, shape];
    const applying = rules.filter(({ selectors }) => selectors.some((selector) => matches(selector, path)));
    const look = Object.assign({}, ...applying.map(({ settings }) => settings));
    const { class: _, "white-space": __, "pointer-events": ___, ...attributes } = { ...shape.attributes, ...look };
    const children = shape.children?.filter((child) => child.attributes.class !== "reach");
    return { ...shape, attributes, children: children?.map((child) => paint(child, path)) };
  };
  return shapes.map((shape) => paint(shape, []));
}
