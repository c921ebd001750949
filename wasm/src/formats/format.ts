/** What a format's file says of it. formats.ts has them in the order in which they are tried. */
import type { ReadFile, Reading } from "./reading.ts";

export interface Format {
  name: string;
  /** What `fits` looks for, in words. */
  toldBy: string;
  /** Takes linear time. `start` is the beginning of the text, after any comment lines. */
  fits(text: string, start: string): boolean;
  read(text: string, reading: Reading): ReadFile;
  /** The most that a file may have, if that is less than for any file. */
  megabytes?: number;
}

/** A format that the core reads itself. */
export const inCore = (row: Omit<Format, "read">): Format => ({
  ...row,
  read: (text) => ({ input: { text, options: { format: row.name } } }),
});
