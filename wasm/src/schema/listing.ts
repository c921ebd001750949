/** A content model for the core, as core/automata/formats/particles.hpp reads it, and for people. */
import { groupBy } from "../model/values.ts";
import type { Particle } from "./models.ts";
import { localOf, type Name, nameIn, namespaceOf } from "./nodes.ts";

/** A namespace that nothing in the model names, and a name in a namespace that no element there has. */
const [ELSEWHERE, ANY] = ["⟨other⟩", "*"];

const SIGNS: Record<string, string> = { "1 1": "", "0 1": "?", "0 Infinity": "*", "1 Infinity": "+" };

const countsText = ({ least, most }: Particle) =>
  SIGNS[`${least} ${most}`] ?? `{${least}${least === most ? "" : `,${most === Infinity ? "" : most}`}}`;

export class Listing {
  /** Each before its parts. The core calls them by their places here. */
  readonly particles: Particle[] = [];
  /** All the names that a particle can tell apart, each with its place. */
  readonly #names: Map<Name, number>;
  readonly #shared: Map<string, Name[]>;

  constructor(readonly model: Particle) {
    const visit = (particle: Particle) => {
      this.particles.push(particle);
      particle.parts.forEach(visit);
    };
    visit(model);
    const named = [...new Set(this.particles.flatMap(({ names = [] }) => names))];
    const wildcards = this.particles.flatMap(({ namespaces }) => namespaces ?? []);
    const spaces =
      wildcards.length > 0
        ? [ELSEWHERE, "", ...named.map(namespaceOf), ...wildcards.flatMap(({ listed }) => listed)]
        : [];
    const all = [...named, ...new Set(spaces.map((space) => nameIn(space, ANY)))];
    this.#names = new Map(all.map((name, at) => [name, at]));
    this.#shared = groupBy(all, localOf);
  }

  #matchedBy({ names, namespaces }: Particle): Name[] {
    if (!namespaces) return names ?? [];
    return [...this.#names.keys()].filter(
      (name) => namespaces.listed.includes(namespaceOf(name)) !== namespaces.areExcluded,
    );
  }

  /** One word, with the namespace only where the name needs it. */
  #shown(name: Name): string {
    const isPlain = localOf(name) !== ANY && this.#shared.get(localOf(name))?.length === 1;
    return (isPlain ? localOf(name) : name).replace(/\s|^$/g, "%20");
  }

  /** An element that a leaf matches. */
  exampleOf(leaf: Particle): string {
    const matched = this.#matchedBy(leaf);
    return this.#shown(matched.find((name) => localOf(name) === ANY) ?? (matched[0] as Name));
  }

  forCore(version: number): string {
    const particles = this.particles.map((particle) => {
      const { kind, least, most, parts } = particle;
      const names = this.#matchedBy(particle).map((name) => this.#names.get(name));
      return [kind, least, most === Infinity ? "*" : most, parts.length + names.length, names.join(" ")].join(" ");
    });
    return [version, this.#names.size, ...[...this.#names.keys()].map((name) => this.#shown(name)), ...particles].join(
      " ",
    );
  }

  /** As a DTD would have it, with counts in braces and & for `all`. The spans are those of `marked`, in code points. */
  written(marked: Particle[]): { model: string; spans: [number, number][] } {
    const [pieces, spans] = [[] as string[], [] as [number, number][]];
    const length = () => [...pieces.join("")].length;
    const write = (particle: Particle) => {
      const { kind, names, node, parts } = particle;
      const start = marked.includes(particle) ? length() : undefined;
      if (kind === "element") pieces.push(this.#shown(names?.[0] as Name));
      else if (kind === "wildcard") pieces.push(node.list("namespace")?.join("/") ?? "##any");
      else {
        const isBracketed = node.kind !== "group" || countsText(particle) !== "";
        pieces.push(isBracketed ? "(" : "");
        for (const [at, part] of parts.entries()) {
          pieces.push(at === 0 ? "" : { sequence: ", ", choice: " | ", all: " & " }[kind]);
          write(part);
        }
        pieces.push(isBracketed ? ")" : "");
      }
      if (start !== undefined) spans.push([start, length()]);
      pieces.push(countsText(particle));
    };
    write(this.model);
    return { model: pieces.join(""), spans };
  }
}
