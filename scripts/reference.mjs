// The text of docs/operations.md, from the table of operations.
import { commonOptions, formats, operations } from "../lib/index.js";

const cell = (text) => text.replace(/[|*]/g, "\\$&");

function option({ name, type, choices, description, default: preset }) {
  const values = choices?.map((choice) => `\`${choice}\``).join(", ") ?? type;
  return `\`${name}\` (${values}${preset === undefined ? "" : `; default \`${preset}\``}): ${cell(description)}`;
}

export function reference() {
  const row = ({ name, inputs, description, options }) =>
    `| \`${name}\` | ${inputs.map((kinds) => kinds.join(", ")).join("; and ") || "none"} | ${[cell(description), ...options.map(option)].join("<br>")} |`;
  const topics = [...new Set(operations.map(({ topic }) => topic))].map(
    (topic) =>
      `## ${topic}\n\n| Operation | Input | What it does, and its options |\n| --- | --- | --- |\n${operations
        .filter((each) => each.topic === topic)
        .map(row)
        .join("\n")}`,
  );
  const head =
    "# Operations\n\n`npm run docs` writes this page from the table in `wasm/engine/operations`. [api.md](api.md) has the results.";
  return `${[head, `## Options of every operation\n\n${commonOptions.map((each) => `- ${option(each)}`).join("\n")}`, ...topics].join("\n\n")}\n`;
}

/** A page with its table of how formats are told written afresh. */
export function withFormats(page) {
  const rows = formats.map(({ name, toldBy }) => `| \`${name}\` | ${toldBy} |\n`).join("");
  return page.replace(/^(\| `--format` \|.*\n.*\n)(\|.*\n)*/m, (_, head) => head + rows);
}

/** A page with its table of result keys written afresh. Operations with the same row share it. */
export function withResultKeys(page) {
  const rows = new Map();
  for (const { name, result } of operations) {
    const keys = [...result.keys.map((key) => `\`${key}\``), ...result.optionalKeys.map((key) => `(\`${key}\`)`)];
    const makes = result.kinds.join(", ").replace(/.+/, result.isCertain ? "$&" : "($&)");
    const row = `${makes} | ${keys.join(", ")}`;
    rows.set(row, [...(rows.get(row) ?? []), `\`${name}\``]);
  }
  const head = "| Operations | Value | Further keys |\n| --- | --- | --- |\n";
  const table = head + [...rows].map(([row, names]) => `| ${names.join(", ")} | ${row} |\n`).join("");
  return page.replace(/^\| Operations \|.*\n(\|.*\n)+/m, () => table);
}
