/** What a particle must say of itself, to mean the same in another place, perhaps in another file. */
import type { SchemaNode } from "./nodes.ts";

/** If the node stood in the file of `place`. */
const formOf = (node: SchemaNode, place = node) =>
  node.attribute("form") ?? place.setting(`${node.kind}FormDefault`) ?? "unqualified";
const isLocal = (node: SchemaNode) => ["element", "attribute"].includes(node.kind ?? "") && !node.attribute("ref");
const isChameleon = (node: SchemaNode) => node.file.namespace !== (node.setting("targetNamespace") ?? "");

/** The attributes that an element or an attribute takes from its file, where that of `target` would give others. */
function defaultsOf(node: SchemaNode, target: SchemaNode): Record<string, string> {
  if (!isLocal(node)) return {};
  const block = node.setting("blockDefault") ?? "";
  const blocksOther = node.kind === "element" && block !== (target.setting("blockDefault") ?? "");
  return {
    ...(formOf(node) !== formOf(node, target) && { form: formOf(node) }),
    ...(node.attribute("block") === undefined && blocksOther && { block }),
  };
}

const needsItsNamespace = (node: SchemaNode) =>
  isLocal(node)
    ? formOf(node) === "qualified"
    : ["namespace", "notNamespace"].some((name) => /##(other|targetNamespace)/.test(node.attribute(name) ?? ""));

/** Attributes are added to the node alone, so all within it must fit as it is. */
export function canMove(node: SchemaNode, target: SchemaNode): boolean {
  const inner = node.descendants();
  return (
    inner.every((each) => Object.keys(defaultsOf(each, target)).length === 0) &&
    (node.file.namespace === target.file.namespace || ![node, ...inner].some(needsItsNamespace))
  );
}

/** The prefixes that mean something else at `target`, and the defaults that differ there. */
export function luggageOf(node: SchemaNode, target: SchemaNode): Record<string, string> {
  const [here, there] = [node.scope, target.scope];
  if (isChameleon(node) && !isChameleon(target)) here.xmlns ||= node.file.namespace;
  const prefixes = Object.entries(here).filter(([key, value]) => there[key] !== value && !(key in node.xml.attributes));
  return { ...Object.fromEntries(prefixes), ...defaultsOf(node, target) };
}
