/** Inputs that name files, which only the command line reads. */
import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, posix, relative } from "node:path";
import { decodeText, MAX_FILE_BYTES } from "../formats/decode.ts";
import { AutomataError, type Request } from "../model/requests.ts";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

export function readBytes(file: string): Uint8Array {
  try {
    if (file !== "-" && statSync(file).size > MAX_FILE_BYTES)
      throw new AutomataError("limit", `“${file}” is larger than ${MAX_FILE_BYTES / 2 ** 20} MB.`);
    return readFileSync(file === "-" ? 0 : file);
  } catch (error) {
    if (error instanceof AutomataError) throw error;
    throw new AutomataError(
      "invalid",
      `Cannot read “${file}”: ${REASONS[(error as NodeJS.ErrnoException).code ?? ""] ?? (error as Error).message}.`,
    );
  }
}

/** Nothing if it throws. */
function attempt<Answer>(find: () => Answer): Answer | undefined {
  try {
    return find();
  } catch {
    return undefined;
  }
}

/** How a module is named. In a DTD it may be anything between quotes. */
const NAMINGS = new Map([
  ["check-dtd", /(["'])(?=([^"'\n<>\0]{1,200})\1)/g],
  ["check-schema", /schemaLocation\s{0,80}=\s{0,80}(["'])\s{0,80}(?=([^\s"'<>\0][^"'\n<>\0]{0,400})\1)/g],
]);

/**
 * The files that a DTD, a schema or their modules name, by their paths from its folder. It may come from anyone, so
 * outside that folder only files that are named like modules are opened. For an address, the file's name is tried.
 */
function modulesOf(file: string, text: string, naming: RegExp): Record<string, string> {
  const folder = dirname(file);
  const modules = new Map<string, string>();
  const mayOpen = (path: string) =>
    statSync(path, { throwIfNoEntry: false })?.isFile() &&
    (/\.(mod|ent|dtd|xsd)$/i.test(path) || !relative(realpathSync(folder), realpathSync(path)).startsWith(".."));
  const todo = [{ text, from: "." }];
  for (let next = todo.pop(); next; next = todo.pop()) {
    for (const [, , uri = ""] of next.text.matchAll(naming)) {
      const name = pathIn(uri).replace(/[\\\0]/g, "/");
      const key = /^\/|:\//.test(name) ? posix.basename(name) : posix.join(next.from, name);
      if (modules.has(key) || !attempt(() => mayOpen(join(folder, key)))) continue;
      modules.set(key, decodeText(readBytes(join(folder, key))));
      todo.push({ text: modules.get(key) as string, from: posix.dirname(key) });
    }
  }
  return Object.fromEntries(modules);
}

/** A per cent sign that escapes nothing stands for itself, as it does in a browser. */
export const pathIn = (address: string): string =>
  address.replace(/(?:%[\da-f]{2})+/gi, (escaped) => attempt(() => decodeURIComponent(escaped)) ?? escaped);

/** One word a line. The end of the last line is not one more word. */
export const wordsIn = (file: string): string[] =>
  decodeText(readBytes(file))
    .replace(/(?<!\n)\n+$/, "")
    .split("\n");

/** Replaces each `{file}` by the file's content. Anything malformed is left for the engine to name. */
export function withFiles(request: Request): Request {
  if (!Array.isArray(request?.inputs)) return request;
  let { options } = request;
  const inputs = request.inputs.map((input) => {
    const { file, ...others } = Object(input) as { file?: unknown };
    if (typeof file !== "string") return "op" in others ? withFiles(input as Request) : input;
    const text = readBytes(file);
    const naming = NAMINGS.get(request.op);
    if (naming && file !== "-") options = { modules: modulesOf(file, decodeText(text), naming), ...options };
    return { ...others, text };
  });
  return { ...request, inputs, options };
}
