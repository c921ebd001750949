/** A name that is harmless as a file's on any system. */
export const fileNameOf = (name: string): string =>
  [...name.replace(/[^\p{L}\p{M}\p{N} ,'()_-]+/gu, "_").replace(/^[ _-]+|^(?=(con|prn|aux|nul|com\d|lpt\d)$)/i, "_")]
    .slice(0, 60)
    .join("")
    .trim() || "_";
