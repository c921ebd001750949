/** The command. Starting it is most of a small request's time, so it loads only what that request needs. */
import { version } from "../../../package.json";
import { operations } from "../../generated/operations.ts";
import { fullEngine } from "../drawing/full-engine.ts";
import { decodeText } from "../formats/decode.ts";
import { AutomataError, failureOf, type Request, type Response } from "../model/requests.ts";
import type { OperationInfo, OptionInfo } from "../model/results.ts";
import { parseArguments } from "./arguments.ts";
import { readBytes, withFiles, wordsIn } from "./files.ts";
import { installedModule, SITE } from "./installed.ts";
import { isTerminal, write } from "./output.ts";
import { errorLines, harmless, report, warningLine } from "./print.ts";

const engine = fullEngine(installedModule);
const JSON_FLAG: OptionInfo = { name: "json", type: "flag", description: "Print the whole response." };

const WORDS_FILE: OptionInfo = { name: "wordsFile", type: "text", description: "A file with one word a line." };

const COMMANDS = new Map<string, [usage: string, options: () => Promise<OptionInfo[]>]>([
  ["grade", ["grade REFERENCE SUBMISSIONS", async () => (await import("./grade.ts")).gradeOptions]],
  ["print", ["print SHEET", async () => (await import("./paper.ts")).paperOptions]],
  ["serve", ["serve", async () => (await import("./serve.ts")).serveOptions]],
]);

/** The options that only the command has. */
const ownOptions = ({ name, options }: OperationInfo) => [...options, ...(name === "accepts-each" ? [WORDS_FILE] : [])];

async function answer(read: () => Request): Promise<Response> {
  try {
    return await engine.request(withFiles(read()));
  } catch (error) {
    return { ok: false, error: failureOf(error) };
  }
}

async function batch(words: string[]): Promise<number> {
  const { inputs } = parseArguments(words, []);
  const { createInterface } = await import("node:readline");
  const { parseJson } = await import("../formats/json.ts");
  for (const input of inputs.length > 0 ? inputs : [{ file: "-" }]) {
    if (!("file" in input)) throw new AutomataError("invalid", "batch takes files of requests, not an expression.");
    const lines =
      input.file === "-"
        ? createInterface({ input: process.stdin, crlfDelay: Number.POSITIVE_INFINITY })
        : decodeText(readBytes(input.file)).split("\n");
    for await (const line of lines) {
      if (!line.trim()) continue;
      const response = await answer(() => parseJson(line.replace(/^\uFEFF/, "")) as Request);
      if (!(await write(JSON.stringify(response)))) return 0;
    }
  }
  return 0;
}

async function operate(op: string, words: string[]): Promise<number> {
  const info = operations.find(({ name }) => name === op);
  const {
    inputs,
    options: { json, wordsFile, ...options },
  } = info
    ? parseArguments(words, [...ownOptions(info), JSON_FLAG])
    : { inputs: [], options: { json: false } as Record<string, unknown> };
  // A second file after accepts-each can only be its words.
  const second = op === "accepts-each" && inputs.length === 2 ? inputs.pop() : undefined;
  const listed = wordsFile ?? (second && "file" in second ? second.file : undefined);
  if (listed) options.words = [...((options.words ?? []) as string[]), ...wordsIn(String(listed))];
  // A report for people names the least block length, whatever it is.
  if (op === "check-dtd" && !json && options.maxK === undefined) options.unbounded ??= true;
  const to = options.to ?? (json || options.summary ? undefined : "text");
  const response = await answer(
    () => ({ op, inputs, options: { ...(!json && { summaryAbove: 0 }), ...options, to } }) as unknown as Request,
  );
  if (json) await write(JSON.stringify(response));
  if (!response.ok) {
    if (!json) console.error(errorLines(response.error, inputs));
    return 2;
  }
  const { result, warnings } = response;
  if (!json) {
    for (const line of new Set(warnings.map(warningLine))) console.error(line);
    if (options.to && !result.text) console.error("warning: --to has no effect, since this gave nothing to write.");
    // Beside a value, remarks go to the other stream, so that the output can be piped or saved as it is.
    const remarks = report(result);
    if (result.text && remarks) console.error(remarks);
    const text = result.text ?? (info?.topic === "Views" ? JSON.stringify(result) : remarks);
    await write(isTerminal() ? harmless(text) : text);
  }
  if (result.unchecked?.length && result.elements?.every(({ holds }) => holds)) return 2;
  return result.holds === false ? 1 : 0;
}

async function main([command = "--help", ...words]: string[]): Promise<number> {
  const topic =
    command === "help"
      ? (words[0] ?? "")
      : /^(--help|-h)$/.test(command) || words.includes("--help")
        ? command
        : undefined;
  if (topic !== undefined) {
    const info = operations.find(({ name }) => name === topic);
    const [usage, own] = COMMANDS.get(topic) ?? [];
    const { generalHelp, operationHelp, optionLines } = await import("./help.ts");
    const general = async () => (own ? `automata ${usage}\n${optionLines(await own())}` : generalHelp());
    await write(info ? operationHelp({ ...info, options: ownOptions(info) }) : await general());
  } else if (command === "--version") {
    await write(version);
  } else if (command === "grade") {
    await write(await (await import("./grade.ts")).gradeFolder(engine, words));
  } else if (command === "print") {
    await write(await (await import("./paper.ts")).printSheet(engine, words));
  } else if (command === "bake") {
    return (await import("./bake.ts")).bake(engine, words);
  } else if (command === "serve") {
    const { serve, serveOptions } = await import("./serve.ts");
    const { port = 8080, host = "127.0.0.1" } = parseArguments(words, serveOptions).options;
    await write(`The playground is at ${await serve(SITE, Number(port), String(host))}`);
  } else {
    return command === "batch" ? batch(words) : operate(command, words);
  }
  return 0;
}

export const exitStatusOf = (words: string[]): Promise<number> =>
  main(words).catch((error) => {
    console.error(errorLines(failureOf(error)));
    return 2;
  });
