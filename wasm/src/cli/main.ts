#!/usr/bin/env node
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { version } from "../../../package.json";
import { operations } from "../../generated/operations.ts";
import { parseJson } from "../formats/read.ts";
import { createEngine } from "../index.ts";
import { failureOf, type OptionInfo, type Request, type Response } from "../requests.ts";
import { parseArguments } from "./arguments.ts";
import { withFiles } from "./files.ts";
import { gradeFolder, gradeOptions } from "./grade.ts";
import { generalHelp, operationHelp, optionLines } from "./help.ts";
import { errorLines, harmless, report, warningLine } from "./print.ts";
import { serve, serveOptions } from "./serve.ts";

const engine = createEngine();
const JSON_FLAG: OptionInfo = { name: "json", type: "flag", description: "Print the whole response." };

async function write(text: string): Promise<void> {
  if (text && !process.stdout.write(text.endsWith("\n") ? text : `${text}\n`)) await once(process.stdout, "drain");
}

async function answer(read: () => Request): Promise<Response> {
  try {
    return await engine.request(withFiles(read()));
  } catch (error) {
    return { ok: false, error: failureOf(error) };
  }
}

async function batch(): Promise<number> {
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Number.POSITIVE_INFINITY })) {
    if (line.trim()) await write(JSON.stringify(await answer(() => parseJson(line.replace(/^\uFEFF/, "")) as Request)));
  }
  return 0;
}

async function operate(op: string, words: string[]): Promise<number> {
  const info = operations.find(({ name }) => name === op);
  const {
    inputs,
    options: { json, ...options },
  } = info
    ? parseArguments(words, [...info.options, JSON_FLAG])
    : { inputs: [], options: { json: false } as Record<string, unknown> };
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
    await write(process.stdout.isTTY ? harmless(text) : text);
  }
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
    await write(
      info
        ? operationHelp(info)
        : topic === "grade"
          ? `automata grade REFERENCE FOLDER\n${optionLines(gradeOptions)}`
          : topic === "serve"
            ? `automata serve\n${optionLines(serveOptions)}`
            : generalHelp(),
    );
  } else if (command === "--version") {
    await write(version);
  } else if (command === "grade") {
    await write(await gradeFolder(engine, words));
  } else if (command === "serve") {
    const { port = 8080, host = "127.0.0.1" } = parseArguments(words, serveOptions).options;
    await write(
      `The playground is at ${await serve(fileURLToPath(new URL("../dist", import.meta.url)), Number(port), String(host))}`,
    );
  } else {
    return command === "batch" ? batch() : operate(command, words);
  }
  return 0;
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 2));
process.exitCode = await main(process.argv.slice(2)).catch((error) => {
  console.error(errorLines(failureOf(error)));
  return 2;
});
