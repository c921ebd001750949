/** What is recognized only to be refused by name. */
import { AutomataError } from "../model/requests.ts";
import type { Format } from "./format.ts";
import { refusal } from "./reading.ts";
import { xmlRootOf } from "./xml-root.ts";

const row = (what: string, fits: Format["fits"], error: () => Error): Format => ({
  name: "",
  toldBy: what,
  fits,
  read: () => {
    throw error();
  },
});

const refused = (what: string, pattern: RegExp): Format =>
  row(
    what,
    (_, start) => pattern.test(start),
    () => refusal(what),
  );

const xml = (what: string, root: RegExp): Format =>
  row(
    what,
    (text) => root.test(xmlRootOf(text) ?? ""),
    () => refusal(what),
  );

/** It may well be a finite automaton. The pattern sees the lines that look like our comments, too. */
const unread = (
  what: string,
  pattern: RegExp,
  advice = "Give the automaton as a table, or as lines such as p a q.",
): Format =>
  row(
    what,
    (text) => pattern.test(text.slice(0, 50_000)),
    () => new AutomataError("unsupported", `This is ${what}, which is not read. ${advice}`),
  );

export const OTHER_PROGRAMS: Format[] = [
  refused("a RELAX NG schema", /^<[\s\S]*relaxng\.org\/ns/),
  refused("a web page", /^<!DOCTYPE html(?:>|[^[]*?>\s*<html)|^<html[\s>]/i),
  xml("a picture in SVG", /^svg$/i),
  xml("a drawing from draw.io or yEd", /^(?:mxfile|mxGraphModel|graphml)$/i),
  xml("a statechart in SCXML", /^scxml$/i),
  refused("a PlantUML diagram", /^@startuml/),
  refused("a transducer of FAdo's", /^@Transducer/),
  refused("a never claim in Promela, which Spot's autfilt turns into HOA", /^never\s*\{/),
  refused("a Python dictionary, which json.dumps turns into JSON", /^(?:\w+ ?= ?)?\{\s*'[^'\n]*'\s*:/),
  unread("a Typst document", /^#(?:import "@preview\/|(?:finite\.)?automaton\(|(?:fletcher\.)?diagram\()/m),
  unread(
    "Python code for automata-lib",
    /^from automata\.[.\w]+ import |^(?:\w+ ?= ?)?(?:Visual)?[DN]FA\(\s{0,20}states ?=/m,
    "Give its arguments as a JSON object, with lists for the sets.",
  ),
  unread("a Python program", /^from [\w.]+ import [\w*(]|^import [\w.]+(?: as \w+)?\n/m),
  unread("a Python program", /^\w{1,30} ?= ?\{\s{0,20}(?:\('\w{1,30}', ?'\w{0,30}'\)|'\w{1,30}') ?:/m),
  unread("an automaton of Grail's", /^\(START\)[ \t]+\|-[ \t]/m),
  unread("an automaton for GAP", /^(?:gap> )?(?:\w+ ?:= ?)?Automaton\( ?"(?:det|nondet|epsilon)"/m),
];

export const OTHER_DIAGRAMS: Format[] = [
  refused("a diagram for Xy-pic or tikz-cd, and not for TikZ's automata library", /\\xymatrix|\\begin\{tikzcd\}/),
  refused(
    "a diagram for GasTeX or VauCanSon-G, and not for TikZ's automata library",
    /\\drawedge|\\begin\{VCPicture\}/,
  ),
];

export const OTHER_MACHINES: Format[] = [
  refused("a LaTeX document with neither a TikZ picture nor a table", /\\documentclass|\\begin\{document\}/),
  refused("a pushdown automaton", /(?:δ|delta)\s*\([^,()\n]+,[^,()\n]+,[^,()\n]+\)\s*=/),
  refused("a Turing machine", /\)\s*=\s*\([^,()\n]+,[^,()\n]+,\s*[LR]\s*\)/),
];
