/** Inputs that name files, which only the command line reads. */
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { decodeText, MAX_FILE_BYTES } from "../formats/decode.ts";
import { AutomataError, type Request } from "../requests.ts";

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

/** The files in a DTD's folder, or below it, that it or its modules name between quotes. */
function modulesOf(file: string, text: string): Record<string, string> {
  const folder = dirname(file);
  const modules = new Map<string, string>();
  const isInside = (path: string) =>
    existsSync(path) &&
    statSync(path).isFile() &&
    `${realpathSync(dirname(path))}${sep}`.startsWith(realpathSync(folder).replace(/[\\/]?$/, sep));
  const todo = [{ text, from: folder }];
  for (let next = todo.pop(); next; next = todo.pop()) {
    for (const [, name = ""] of next.text.matchAll(/["']([^"'\s<>%\0]{1,200}\.\w+)["']/g)) {
      const path = modules.has(name)
        ? undefined
        : [join(next.from, name), join(folder, name), join(folder, basename(name))].find(isInside);
      if (!path) continue;
      modules.set(name, decodeText(readBytes(path)));
      todo.push({ text: modules.get(name) as string, from: dirname(path) });
    }
  }
  return Object.fromEntries(modules);
}

/** Replaces each `{file}` by the file's content. Anything malformed is left for the engine to name. */
export function withFiles(request: Request): Request {
  if (!Array.isArray(request?.inputs)) return request;
  let { options } = request;
  const inputs = request.inputs.map((input) => {
    const { file, ...others } = Object(input) as { file?: unknown };
    if (typeof file !== "string") return "op" in others ? withFiles(input as Request) : input;
    const text = readBytes(file);
    if (request.op === "check-dtd" && file !== "-")
      options = { modules: modulesOf(file, decodeText(text)), ...options };
    return { ...others, text };
  });
  return { ...request, inputs, options };
}
