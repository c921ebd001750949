// The text of docs/operations.md, from the table of operations.
import { commonOptions, formats, operations } from "../lib/index.js";

const cell = (text) => text.replace(/[|*]/g, "\\$&");

function option({ name, type, choices, description, default: preset }) {
  const values = choices?.map((choice) => `\`${choice}\``).join(", ") ?? type;
  return `\`${name}\` (${values}${preset === undefined ? "" : `; default \`${preset}\``}): ${cell(description)}`;
}

function resultOf({ kinds, isCertain, keys, optionalKeys }) {
  const value = kinds.join(" or ").replace(/.+/, isCertain ? "$&" : "($&)");
  return [value, ...keys.map((key) => `\`${key}\``), ...optionalKeys.map((key) => `(\`${key}\`)`)]
    .filter(Boolean)
    .join(", ");
}

export function reference() {
  const row = ({ name, inputs, description, options, result }) =>
    `| \`${name}\` | ${inputs.map((kinds) => kinds.join(", ")).join("; and ") || "none"} | ${[cell(description), ...options.map(option)].join("<br>")} | ${resultOf(result)} |`;
  const topics = [...new Set(operations.map(({ topic }) => topic))].map(
    (topic) =>
      `## ${topic}\n\n| Operation | Input | What it does, and its options | Result |\n| --- | --- | --- | --- |\n${operations
        .filter((each) => each.topic === topic)
        .map(row)
        .join("\n")}`,
  );
  const head =
    "# Operations\n\nLook an operation up here, or with `automata NAME --help`. Its result is a kind of [value](api.md#values) and some keys, of which those in\nbrackets may be missing. `npm run docs` writes this page from the table in `wasm/engine/operations`.";
  return `${[head, `## Options of every operation\n\n${commonOptions.map((each) => `- ${option(each)}`).join("\n")}`, ...topics].join("\n\n")}\n`;
}

/** A page with its table of how formats are told written afresh. */
export function withFormats(page) {
  const rows = formats.map(({ name, toldBy }) => `| \`${name}\` | ${toldBy} |\n`).join("");
  return page.replace(/^(\| `--format` \|.*\n.*\n)(\|.*\n)*/m, (_, head) => head + rows);
}
