/** A flowchart has no initial and no final states, so people show them by names, classes and styles. */
import { groupBy } from "../model/values.ts";
import { type Arrow, type Diagram, END, START } from "./diagram.ts";

const UNSEEN =
  /display: ?none|opacity: ?0(?![.\d])|visibility: ?hidden|stroke(?:-width)?: ?(?:none|transparent|0(?![.\d]))/;

export class Looks {
  readonly #classes = new Map<string, Set<string>>();
  readonly #unseen = new Set<string>();

  add(id: string, name: string): void {
    if (name) this.#classes.set(id, (this.#classes.get(id) ?? new Set<string>()).add(name));
  }

  /** A line such as `classDef ghost stroke:none`, `class p,q ghost` or `style p stroke:none`. */
  read(line: string): void {
    const [command, list = "", ...rest] = line.trim().replace(/;$/, "").replace(/, /g, ",").split(/\s+/);
    const isUnseen = UNSEEN.test(rest.join(" "));
    for (const name of list.split(",")) {
      if (command === "class") this.add(name, rest[0] ?? "");
      if (command === "style" && isUnseen) this.add(name, "hidden");
      if (command === "classDef" && isUnseen) this.#unseen.add(name);
    }
  }

  has(id: string, name: RegExp): boolean {
    return [...(this.#classes.get(id) ?? [])].some((each) => name.test(each));
  }

  isUnseen(id: string): boolean {
    const names = [...(this.#classes.get(id) ?? [])];
    return names.some((name) => this.#unseen.has(name) || /hid|invis|none|empty|phantom/i.test(name));
  }
}

const isBare = ({ label }: Arrow) => !label || (typeof label === "string" && START.test(label.trim()));

/**
 * A node that is called "start" and has nothing but a bare arrow only holds that arrow, whatever its shape. Classes
 * such as `accepting` count where nothing else marks a state.
 */
export function markByLooks({ nodes, arrows }: Diagram, looks: Looks, isOwn: boolean): void {
  const [leaving, entering] = [groupBy(arrows, ({ from }) => from), groupBy(arrows, ({ to }) => to)];
  const marked = { initial: false, final: false };
  for (const [id, node] of nodes) {
    const [out = [], into = []] = [leaving.get(id), entering.get(id)];
    const name = (node.text ?? id).trim();
    const isEntry = out.length > 0 && into.length === 0 && out.every(isBare);
    const isExit = into.length > 0 && out.length === 0 && into.every(isBare) && !node.isFinal;
    const saysSo = !isOwn && ((isEntry && START.test(name)) || (isExit && END.test(name)));
    node.isUnseen ||= looks.isUnseen(id) || saysSo;
    if (isEntry && (saysSo || looks.isUnseen(id))) Object.assign(node, { isFinal: false, isSilent: true });
    marked.initial ||= isEntry && node.isUnseen;
    marked.final ||= !!node.isFinal || (isExit && node.isUnseen);
  }
  for (const [id, node] of isOwn ? [] : nodes) {
    if (!marked.initial && looks.has(id, /^(?:start|init)/i)) node.isInitial = true;
    if (!marked.final && looks.has(id, /^(?:final|accept)/i)) node.isFinal = true;
  }
}
