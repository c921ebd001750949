/** The files of a DTD or an XML Schema: which belong together as they come in, and how they go out again. */
import { strToU8, zipSync } from "fflate";
import { looksLikeDtd, looksLikeSchema, type Source } from "#api";
import { download } from "../widgets/parts.ts";

export interface Content {
  name: string;
  text: string;
}

export const isDtd = ({ name, text }: Content) => /\.(dtd|mod|ent)$/i.test(name) || looksLikeDtd(text);
export const isSchema = ({ name, text }: Content) => /\.xsd$/i.test(name) || looksLikeSchema(text);

const names = (text: string, { name }: Content) => text.includes(`${name}"`) || text.includes(`${name}'`);

/** One for each main file of DTDs or schemas, which is one that no other names. The likeliest comes first. */
export function checksOf(files: Content[]): Source[] {
  const isNamed = (file: Content) => files.some((other) => other !== file && names(other.text, file));
  const twice = files.find(({ name }, at) => files.findIndex((other) => other.name === name) < at);
  if (twice) throw new Error(`Two files are called ${twice.name}. The command line tells them by their folders.`);
  const whole = files.filter(({ name }) => /\.(dtd|xsd)$/i.test(name));
  const isMain = (file: Content) => !isNamed(file);
  const mains =
    [whole.filter(isMain), whole.slice(0, 1), files.filter(isMain)].find(({ length }) => length > 0) ??
    files.slice(0, 1);
  return mains.map((main) => ({
    type: "dtd",
    text: main.text,
    modules: Object.fromEntries(files.filter((file) => file !== main).map(({ name, text }) => [name, text])),
    self: main.name,
  }));
}

/** The source with these files too, if it lacks them all, and each is named by it or by another of them. */
export function completed(source: Source, files: Content[]): Source | undefined {
  if (source.type !== "dtd" || files.length === 0) return undefined;
  const { text, modules = {}, self } = source;
  const own = [text, ...Object.values(modules)];
  const isNew = ({ name }: Content) => name !== self && !Object.hasOwn(modules, name);
  const isNamedIn = (texts: string[]) => (file: Content) => texts.some((each) => names(each, file));
  const isWanted = isNamedIn([...own, ...files.map((file) => file.text)]);
  return files.every(isNew) && files.every(isWanted) && files.some(isNamedIn(own))
    ? { ...source, modules: { ...modules, ...Object.fromEntries(files.map((file) => [file.name, file.text])) } }
    : undefined;
}

/** The text has been decoded, so what it said of its encoding no longer holds. */
const inUtf8 = (text: string) => text.replace(/^(<\?xml[^>]{0,80}encoding=["'])[\w-]{1,40}/, "$1UTF-8");

/** With its modules, it is a zip. */
export function saveFiles({ text, modules = {}, self }: Extract<Source, { type: "dtd" }>): void {
  const name = self ?? (looksLikeSchema(text) ? "schema.xsd" : "models.dtd");
  const files = Object.entries({ ...modules, [name]: text }).map(([path, each]) => [
    path.replace(/^.*[\\/]/s, ""),
    strToU8(inUtf8(each)),
  ]);
  if (files.length === 1) download(name, inUtf8(text));
  else download(`${name}.zip`, new Blob([zipSync(Object.fromEntries(files)) as BlobPart]));
}
