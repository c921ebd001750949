/** Printed sheets as one LaTeX document, which needs only amsmath, amssymb, geometry and TikZ. */
import { counted, mathRuns, runsLatex, type Shown, writeTikz } from "../../drawing/index.ts";
import { type Block, blankWidth, type Copy, isProse, type LayOut } from "./copies.ts";
import { declarationsFor, promptLatex, textLatex } from "./latex-text.ts";

const PREAMBLE = String.raw`\documentclass[11pt]{article}
\usepackage[a4paper, margin=22mm]{geometry}
\usepackage{amsmath, amssymb, graphicx, tikz}
\usetikzlibrary{automata, arrows.meta, shapes.misc}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5ex}
\setlength{\emergencystretch}{3em}
\renewcommand{\arraystretch}{1.4}
\newcommand{\sheet}[2]{\clearpage\setcounter{page}{1}{\Large #1}\hfill #2\par\smallskip\hrule\medskip}
\newcommand{\exercise}[2]{\par\filbreak\bigskip\textbf{#1}\hfill #2\par\nopagebreak}
% What is wider than the line is scaled down to it.
\newsavebox{\fitted}
\newenvironment{fit}{\begin{lrbox}{\fitted}}{\end{lrbox}\begin{center}%
  \ifdim\wd\fitted>\linewidth\resizebox{\linewidth}{!}{\usebox{\fitted}}\else\usebox{\fitted}\fi\end{center}}`;

const math = (text: string) => `$${runsLatex(mathRuns(text)) || "{}"}$`;
const fitted = (content: string) => `\\begin{fit}\n${content.trimEnd()}\n\\end{fit}`;

function tableLatex({ head, rows }: Extract<Block, { kind: "table" }>): string {
  const blank = `\\hspace*{${blankWidth(head)}em}`;
  const cell = (text: string | null) =>
    text === null ? "--" : !text ? blank : isProse(text) ? textLatex(text) : math(text);
  const lines = [head.map((text) => text && cell(text)), ...rows.map((row) => row.map(cell))];
  const body = lines.map((cells) => `  ${cells.join(" & ")} \\\\ \\hline\n`).join("");
  return `\\begin{tabular}{|${"c|".repeat(head.length)}} \\hline\n${body}\\end{tabular}`;
}

/** What stands beside the states, such as their unknowns, is listed below the picture. */
async function drawn(shown: Shown, layOut: LayOut): Promise<string> {
  const { figure, notes = [] } = shown;
  const scene = await layOut({ ...shown, noteWidths: undefined, lettering: "whole" });
  if (!scene) return fitted(math("text" in figure ? figure.text : ""));
  const key = scene.nodes.flatMap(({ name }, at) => (notes[at] ? `${math(name)}: ${math(notes[at])}` : []));
  const picture = fitted(writeTikz(scene).replace(/^%.*\n/, ""));
  return key.length > 0 ? `${picture}\n${fitted(key.join("\\qquad "))}` : picture;
}

async function blockLatex(block: Block, layOut: LayOut): Promise<string> {
  if (block.kind === "room") return `\\vspace*{${block.lines + 1}\\baselineskip}`;
  if (block.kind === "statement") return fitted(promptLatex(block.text, () => {}));
  if (block.kind === "table") return fitted(tableLatex(block));
  if (block.kind !== "pictures")
    return block.kind === "remark" ? `{\\small ${textLatex(block.text)}\\par}` : fitted(math(block.text));
  const pictures: string[] = [];
  for (const shown of block.pictures) pictures.push(await drawn(shown, layOut));
  return pictures.join("\n");
}

export async function paperLatex(copies: Copy[], layOut: LayOut): Promise<{ text: string; warnings: string[] }> {
  const warnings = new Set<string>();
  const warn = (warning: string) => warnings.add(warning);
  const parts: string[] = [];
  for (const { title, label, points, hasSolutions, exercises } of copies) {
    parts.push(
      `\\sheet{${textLatex(title)}}{${textLatex([label, counted(points, "point")].filter(Boolean).join(", "))}}`,
    );
    if (!hasSolutions) parts.push("\\medskip Name \\makebox[22em]{\\dotfill}");
    for (const { heading, points, prompt, blocks } of exercises) {
      parts.push(`\\exercise{${textLatex(heading)}}{${counted(points, "point")}}\n${promptLatex(prompt, warn)}`);
      for (const block of blocks) parts.push(await blockLatex(block, layOut));
    }
  }
  const body = parts.filter(Boolean).join("\n\n");
  const declared = declarationsFor(body, warn);
  const characters = declared.length > 0 ? ["\\ifdefined\\DeclareUnicodeCharacter", ...declared, "\\fi"] : [];
  return {
    text: [PREAMBLE, ...characters, "\\begin{document}\n", body, "\n\\end{document}\n"].join("\n"),
    warnings: [...warnings],
  };
}
