/** The command's standard output. Node's streams take long to load, so a file or a pipe is written without them. */
import { fstatSync, writeSync } from "node:fs";

const OUT = 1;

export const isTerminal = (): boolean => fstatSync(OUT).isCharacterDevice() && process.stdout.isTTY;

/** Whether anyone still reads. If nobody does, the exit status must still tell the answer. */
export async function write(text: string): Promise<boolean> {
  const lines = text === "" || text.endsWith("\n") ? text : `${text}\n`;
  if (isTerminal()) return new Promise((resolve) => process.stdout.write(lines, (error) => resolve(!error)));
  for (let rest = Buffer.from(lines); rest.length > 0; ) {
    try {
      rest = rest.subarray(writeSync(OUT, rest));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE" || code === "ECONNRESET") return false;
      if (code !== "EAGAIN") throw error;
      await new Promise((resolve) => setTimeout(resolve, 1));
    }
  }
  return true;
}
