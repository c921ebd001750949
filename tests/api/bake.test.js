import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { automata, scratch } from "../support/command.js";

const element = (attributes, content = "") => `<automata-playground ${attributes}>${content}</automata-playground>`;
const statesIn = (html) => [...html.matchAll(/data-state="([^"]*)"/g)].map(([, name]) => name);
const unbaked = (html) =>
  html.replace(/<span slot="picture">.*?<\/span>/g, "").replace(/<span hidden data-content>(.*?)<\/span>/gs, "$1");

function bake(html, { encoding = "utf8", files = {} } = {}) {
  const folder = scratch();
  mkdirSync(join(folder, "week"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const page = join(folder, "week/page.html");
  writeFileSync(page, html, encoding);
  return { ...automata(["bake", folder]), html: readFileSync(page, encoding) };
}

test("baking changes nothing outside the elements, and nothing the second time", () => {
  const decoy = element('expression="z"');
  const page = `\uFEFF<!DOCTYPE html>\r\n<P class=x>é ${element("expression='(a+b)*abb' operation=minimize")}\r
<!-- ${decoy} --><script>"${decoy}"</script><textarea>${decoy}</textarea>
${element("", "\r\ninitial: p\r\nfinal: &quot;&lt;ε&gt;&quot;\r\np a &quot;&lt;ε&gt;&quot;\r\n")}${element('src="../a.txt"')}`;
  const files = { "a.txt": "initial: x\nx a x\n" };
  const { html, status } = bake(page, { files });
  expect([status, statesIn(html)]).toEqual([0, ["q0", "q1", "q2", "q3", "p", "&#60;&#949;&#62;", "x"]]);
  expect(unbaked(html)).toBe(page);
  expect(html).not.toMatch(/<style| style=/);
  expect(bake(html, { files }).html).toBe(html);
});

test("a picture follows a change of its element, in a page of any encoding", () => {
  const first = bake(`<p>caf\xE9 ${element('expression="a"')}`, { encoding: "latin1" }).html;
  const { html } = bake(first.replace('expression="a"', 'expression="ab"'), { encoding: "latin1" });
  expect([statesIn(html), unbaked(html)]).toEqual([["0", "1", "2"], `<p>caf\xE9 ${element('expression="ab"')}`]);
});

test("an element that fails is named by its line, and stops nothing", () => {
  const { html, status, stderr } = bake(
    `${element('expression="a"')}\n${element('expression="a("')}\n<automata-playground/>`,
  );
  expect([status, statesIn(html)]).toEqual([2, ["0", "1"]]);
  expect(stderr).toMatch(/page\.html:2: .*\n.*page\.html:3: The element is not closed/);
});

test("a % in an address that escapes nothing is part of the file's name", () => {
  const files = { "100%.txt": "initial: x\n", "a b.txt": "initial: y\n" };
  const { html, status } = bake(element('src="../100%.txt"') + element('src="../a%20b.txt"'), { files });
  expect([status, statesIn(html)]).toEqual([0, ["x", "y"]]);
});

test("an exercise's solution is not baked", () => {
  const { html } = bake(element('exercise="build" expression="ab" prompt="a &lt; b"'));
  expect([statesIn(html), html]).toEqual([[], expect.stringContaining('<span slot="picture">a &#60; b')]);
});
