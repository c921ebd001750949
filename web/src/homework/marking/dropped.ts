/** Files and folders that were dropped or chosen, as entries to mark. */
import type { Entry } from "#homework";

/** Chrome refuses dropped folders to a page that is opened from a disk. */
const REFUSED = "The browser would not let this be read by a drop. Use “Choose a folder”, or drop a zip.";

export const entryOf = (file: File, path = file.webkitRelativePath || file.name): Entry => ({
  path,
  size: file.size,
  read: async () => new Uint8Array(await file.arrayBuffer()),
});

/** A reader gives a hundred at a time. */
async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  for (;;) {
    const more = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (more.length === 0) return children;
    children.push(...more);
  }
}

async function entriesAt(place: FileSystemEntry): Promise<Entry[]> {
  const path = place.fullPath.replace(/^\//, "");
  try {
    if (place.isFile)
      return [entryOf(await new Promise((...ends) => (place as FileSystemFileEntry).file(...ends)), path)];
    const children = await childrenOf(place as FileSystemDirectoryEntry);
    return [{ path, isFolder: true }, ...(await Promise.all(children.map(entriesAt))).flat()];
  } catch {
    return [{ path, failure: { code: "unsupported", message: REFUSED } }];
  }
}

/** It must be called while the event lasts. A page that is a file may be refused entries, but not plain files. */
export async function droppedIn({ items }: DataTransfer): Promise<Entry[]> {
  const lists = [...items].map((item) => {
    const [place, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return place?.isDirectory ? entriesAt(place) : file ? [entryOf(file)] : [];
  });
  return (await Promise.all(lists)).flat();
}
