/**
 * The files of a zip archive, each inflated only when it is asked for. fflate inflates; the directory is read here,
 * because its own reader stops at the first bad file, keeps only one of two with the same name, and tells neither
 * links nor passwords nor wrong checksums.
 */
import { Inflate } from "fflate";
import { AutomataError } from "../../model/requests.ts";

export interface Zipped {
  /** That of a folder ends in a slash. */
  name: string;
  size: number;
  isLink: boolean;
  /** Throws if this one file is damaged. */
  read(): Uint8Array;
}

const [END, END_64, LOCATOR_64, DIRECTORY, HEADER] = [0x06054b50, 0x06064b50, 0x07064b50, 0x02014b50, 0x04034b50];
const IN_EXTRA_FIELD = 0xffffffff;
const CHUNK = 4096;

const broken = (how: string) => new AutomataError("syntax", how);

export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 9) < 9;

/** A name is UTF-8 if it can be, whatever its archive says. Else any reading will do that tells names apart. */
export function decodeName(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes).normalize();
  } catch {
    return Array.from(bytes, (byte) => DOS_LETTERS[byte - 0x80] ?? String.fromCharCode(byte)).join("");
  }
}

/** Windows writes its archives in code page 437, whose letters begin where Latin-1 has none. */
const DOS_LETTERS = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑ";

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function checksumOf(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) crc = (CRC_TABLE[(crc ^ byte) & 255] as number) ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** Fed in small pieces, so that a file that is larger than it says is stopped early. */
function inflated(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const inflate = new Inflate((chunk) => {
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += CHUNK)
    inflate.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length);
  return bytes;
}

class Archive {
  readonly #view: DataView;

  constructor(readonly bytes: Uint8Array) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  short = (at: number) => this.#view.getUint16(at, true);
  long = (at: number) => this.#view.getUint32(at, true);
  huge = (at: number) => Number(this.#view.getBigUint64(at, true));

  /** Where the directory begins, and where it ends. */
  directory(): [number, number] {
    let end = this.bytes.length - 22;
    while (this.long(end) !== END) end--;
    const record = end >= 20 && this.long(end - 20) === LOCATOR_64 ? this.huge(end - 12) : undefined;
    const is64 = record !== undefined && this.long(record) === END_64;
    const [size, start] = is64
      ? [this.huge(record + 40), this.huge(record + 48)]
      : [this.long(end + 12), this.long(end + 16)];
    return [start, start + size];
  }

  /** The size, the packed size and the place of the file whose record is at `at`. */
  numbers(at: number): [number, number, number] {
    let extra = at + 46 + this.short(at + 28);
    const end = extra + this.short(at + 30);
    while (extra + 4 <= end && this.short(extra) !== 1) extra += 4 + this.short(extra + 2);
    let taken = 0;
    const number = (offset: number) =>
      this.long(at + offset) === IN_EXTRA_FIELD ? this.huge(extra + 4 + 8 * taken++) : this.long(at + offset);
    return [number(24), number(20), number(42)];
  }

  content(at: number): Uint8Array {
    const [size, packedSize, header] = this.numbers(at);
    const method = this.short(at + 10);
    if (this.short(at + 8) & 1) throw new AutomataError("unsupported", "This file is locked with a password.");
    if (method !== 0 && method !== 8)
      throw new AutomataError("unsupported", `This file is packed by method ${method}. Only Deflate is read.`);
    try {
      const start = header + 30 + this.short(header + 26) + this.short(header + 28);
      const packed = this.bytes.subarray(start, start + packedSize);
      const bytes = method === 0 ? packed : inflated(packed, size);
      if (this.long(header) === HEADER && bytes.length === size && checksumOf(bytes) === this.long(at + 16))
        return bytes;
    } catch {}
    throw broken("This file is damaged in its archive.");
  }
}

/** Stops after `most` + 1 files, which tells the caller that there are too many. */
export function filesInZip(bytes: Uint8Array, most: number): Zipped[] {
  const archive = new Archive(bytes);
  const files: Zipped[] = [];
  try {
    const [start, end] = archive.directory();
    for (let next = start; next < end && files.length <= most; ) {
      const at = next;
      if (archive.long(at) !== DIRECTORY) throw broken("");
      const nameEnd = at + 46 + archive.short(at + 28);
      files.push({
        name: decodeName(bytes.subarray(at + 46, nameEnd)).replaceAll("\\", "/"),
        size: archive.numbers(at)[0],
        isLink: archive.long(at + 38) >>> 28 === 0xa,
        read: () => archive.content(at),
      });
      next = nameEnd + archive.short(at + 30) + archive.short(at + 32);
    }
  } catch {
    throw broken("This is not a zip archive, or it was cut short.");
  }
  return files;
}
