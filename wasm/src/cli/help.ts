import { operations } from "../../generated/operations.ts";
import { commonOptions } from "../drawing/full-engine.ts";
import type { OperationInfo, OptionInfo } from "../model/results.ts";
import { groupBy } from "../model/values.ts";
import { flagOf } from "./arguments.ts";
import { aligned } from "./print.ts";

const USAGE = `automata OPERATION INPUT… [--option value] [--to FORMAT] [--json]
automata batch [FILE…]               answer one JSON request a line
automata grade REFERENCE SUBMISSIONS mark a folder or a zip of answers, as CSV
automata print SHEET                 write a sheet for paper, as LaTeX
automata bake FILE…                  put the pictures into HTML files, in place
automata serve [--port 8080]         serve the playground
automata OPERATION --help

An input is a file, - for standard input, or -e EXPRESSION.
Formats: ${commonOptions.find(({ name }) => name === "to")?.choices?.join(", ")}.
The exit status is 0 for done or yes, 1 for no, and 2 for an error.`;

export function optionLines(options: OptionInfo[]): string {
  const shape = ({ type, choices }: OptionInfo) =>
    type === "flag" ? "" : ` ${choices?.join("|") ?? type.toUpperCase()}`;
  return aligned(
    options.map((o) => [
      `  ${flagOf(o.name)}${shape(o)}`,
      `${o.description}${o.default ? ` Default: ${o.default}.` : ""}`,
    ]),
  );
}

export function generalHelp(): string {
  const topics = [...groupBy(operations, ({ topic }) => topic)].map(
    ([topic, rows]) =>
      `${topic}\n${rows.map(({ name, description }) => `  ${name.padEnd(29)}${description}`).join("\n")}`,
  );
  return [USAGE, ...topics].join("\n\n");
}

export function operationHelp({ name, inputs, description, options }: OperationInfo): string {
  return [
    `automata ${name} ${inputs.map((kinds) => `<${kinds.join("|")}>`).join(" ")}\n${description}`,
    optionLines(options.filter(({ type }) => type !== "files")),
    `For every operation:\n${optionLines(commonOptions.filter((option) => option.name !== "to"))}`,
  ]
    .filter(Boolean)
    .join("\n\n");
}
