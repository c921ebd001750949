/** Whose a file is, by its path in a download. */
import { namedBySystems, type Owner } from "./course-systems.ts";
import { baseOf, isGeneric, stemOf } from "./names.ts";

const LEFT_BY_SYSTEMS = /(?:^|[/_])(?:desktop\.ini|thumbs\.db|index\.html|submission_metadata\.yml)$/i;
const REMARKS = /(?:^|[/_])(?:comments?|readme|notes?)(?:\.(?:txt|md|html?))?$/i;
const RECEIPT = /_\d{4}(?:-\d\d){5}\.txt$/;

/** By its name, a file that comes with an answer but is none. */
export const isAside = (path: string): boolean => [LEFT_BY_SYSTEMS, REMARKS, RECEIPT].some((form) => form.test(path));

const isDocument = (path: string) => /\.(pdf|png|jpe?g|gif|heic)$/i.test(path);

/** A browser numbers a file that it saves again. */
function byFile(file: string): Owner {
  const stem = stemOf(file);
  const name = isGeneric(stem) ? stem : stem.replace(/(?<=.) ?\(\d{1,3}\)$/, "").trim();
  return { name, key: `own/${name}`, by: "file" };
}

const byFolder = (name: string): Owner => ({ name, key: `own/${name}`, by: "folder" });

/** Without a course system's names, it is the first folder or file below those that all paths share. */
export function ownersOf(paths: string[]): Owner[] {
  const all = paths.map((path) => path.split("/"));
  const [model = []] = all;
  let shared = 0;
  while (all.every((parts) => parts.length > shared + 1 && parts[shared] === model[shared]) && model[shared]) shared++;
  // One student's folder, which came by itself.
  const [only, another] = paths.filter((path) => !isAside(path) && !isDocument(path));
  const folder = model.slice(0, shared).findLast((part) => !isGeneric(stemOf(part)));
  const isOneStudent =
    folder &&
    only &&
    !another &&
    isGeneric(stemOf(only)) &&
    only === [...model.slice(0, shared), baseOf(only)].join("/");
  const named = namedBySystems(paths);
  return all.map((parts, at) => {
    const own = isOneStudent ? folder : (parts[shared] ?? "");
    const isFile = (!isOneStudent && parts.length === shared + 1) || /\.zip$/i.test(own);
    return named[at] ?? (isFile ? byFile(own) : byFolder(own));
  });
}
