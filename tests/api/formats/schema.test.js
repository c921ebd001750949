// Reading XML Schema, and the report. tests/core/block_particles.cpp holds the decision itself against its definition.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { automata, engine, scratch, vectors } from "../../support/command.js";
import { DOCBOOK_SCHEMA, seeded } from "../../support/inputs.js";
import { complexType, element, group, reference, schemaOf, typeOf } from "../../support/schemas.js";

const check = (text, options) => engine.run("check-schema", [{ text }], options);
const errorOf = async (text, op = "check-schema") => (await engine.request({ op, inputs: [{ text }] })).error;
const pasted = (text, { rewrite, replaces: { span } }) => text.slice(0, span[0]) + rewrite + text.slice(span[1]);

const IN_T = 'xmlns="urn:t" targetNamespace="urn:t"';
const V11 = 'xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning" vc:minVersion="1.1"';
const any = (namespace) => `<xs:any namespace="${namespace}"/>`;
const family = (head = "", member = "") =>
  `<xs:element name="h" ${head}/><xs:element name="m" substitutionGroup="h" ${member}/><xs:element name="n" substitutionGroup="m"/>`;
const derived = (how, base, parts, name = "d") =>
  `<xs:complexType name="${name}"><xs:complexContent><xs:${how} base="${base}">${group("sequence", parts)}</xs:${how}></xs:complexContent></xs:complexType>`;
const G = `<xs:group name="g">${group("sequence", element("a", 0))}</xs:group>`;
const TYPES = complexType("", "b") + derived("extension", "b", "");

// biome-ignore format: one schema a row
test.each([
  ["copies of one particle", true, typeOf(group("sequence", element("a", 1, 2), 2, 2))],
  ["an exact count", true, typeOf(element("a", 2, 2) + element("a"))],
  ["huge counts that differ by one", false, typeOf(element("a", "9".repeat(30), `1${"0".repeat(30)}`) + element("a"))],
  ["a particle that is removed", true, typeOf(element("a", 0, 0) + element("a"))],
  ["two references to a group", false, typeOf('<xs:group ref="g"/><xs:group ref="g"/>', G)],
  ["a name twice in all", false, schemaOf(`<xs:complexType name="t">${group("all", element("a") + element("a"))}</xs:complexType>`)],
  ["a local element and a global one", true, typeOf(element("h", 0) + reference("h"), family(), IN_T)],
  ["the same, qualified", false, typeOf(element("h", 0) + reference("h"), family(), `${IN_T} elementFormDefault="qualified"`)],
  ["a member's member", false, typeOf(reference("h", 0) + reference("n"), family())],
  ["a head that blocks", true, typeOf(reference("h", 0) + reference("m"), family('block="substitution"'))],
  ["a default that blocks", true, typeOf(reference("h", 0) + reference("m"), family(), 'blockDefault="#all"')],
  ["a blocked extension", true, typeOf(reference("h", 0) + reference("m"), TYPES + family('type="b" block="extension"', 'type="d"'))],
  ["an extension, with restriction blocked", false, typeOf(reference("h", 0) + reference("m"), TYPES + family('type="b" block="restriction"', 'type="d"'))],
  ["##other and no namespace", true, typeOf(element("a", 0) + any("##other"), "", IN_T)],
  ["##other and the target", true, typeOf(any("##targetNamespace").replace("/>", ' minOccurs="0"/>') + any("##other"), "", IN_T)],
  ["##other and a third", false, typeOf(group("choice", any("urn:x ##local") + any("##other")), "", IN_T)],
  ["an element and a wildcard", false, typeOf(element("a", 0) + any("##any"))],
  ["the same in 1.1", true, typeOf(element("a", 0) + any("##any"), "", V11)],
  ["two wildcards in 1.1", false, typeOf(group("choice", '<xs:any notNamespace="urn:x"/><xs:any notNamespace="urn:y"/>'), "", V11)],
  ["an extension", false, schemaOf(complexType(element("a", 0), "b") + derived("extension", "b", element("a")))],
  ["a restriction", true, schemaOf(complexType(element("a", 0), "b") + derived("restriction", "b", element("a")))],
  ["an extension of anyType", false, schemaOf(derived("extension", "xs:anyType", element("a")))],
  ["an anonymous type within one", false, typeOf(`<xs:element name="e"><xs:complexType>${group("choice", element("a").repeat(2))}</xs:complexType></xs:element>`)],
  ["an example in the documentation", true, schemaOf(`<xs:annotation><xs:appinfo>${complexType(element("a", 0).repeat(2))}</xs:appinfo></xs:annotation>`)],
])("%s: %s", async (_, holds, text) => {
  expect(await check(text)).toMatchObject({ holds, unchecked: [] });
});

test("a fault has its two places, a shortest sequence, and XSD for the part at fault alone", async () => {
  const faulty = group(
    "choice",
    `\n${group("sequence", element("x") + element("y"))}\n${group("sequence", element("x") + element("z"))}\n`,
  );
  const text = typeOf(`${element("t", 99_999, 99_999)}\n${faulty}${element("u", 0, 5000)}`);
  const [fault] = (await check(text)).elements;
  expect(fault).toMatchObject({
    particles: [{ line: 4, source: element("x") }, { line: 5 }],
    reason: { text: "After t × 99,999, the element x matches both of these particles." },
    replaces: { line: 3, lastLine: 6, tag: "xs:choice" },
  });
  expect(fault.rewrite.match(/name="\w"/g).join("")).toBe('name="x"name="y"name="z"');
  expect((await check(pasted(text, fault))).holds).toBe(true);
});

test("a language without a deterministic model gets the reason and its least block length", async () => {
  const pairs = group("sequence", element("a") + element("a"), 0, "unbounded");
  expect((await check(typeOf(pairs + element("a") + element("b")))).elements[0].rewrite).toBeDefined();
  const ends = group("choice", group("sequence", element("a") + element("b")) + element("c"));
  expect((await check(typeOf(pairs + ends))).elements[0]).toMatchObject({ leastBlockLength: 2, never: false });
  const turns = group("sequence", element("a") + element("b"), 0, "unbounded") + element("a", 0);
  expect((await check(typeOf(turns))).elements[0]).toMatchObject({
    never: true,
    obstacle: { type: "bw.inconsistent" },
  });
});

test("the rewrites of the shared vectors, once pasted, pass here and in xmllint", async () => {
  const file = join(scratch(), "pasted.xsd");
  let count = 0;
  for (const { request } of vectors("schemas")) {
    const [{ text }] = request.inputs;
    const fault = (await check(text)).elements.find(({ replaces }) => replaces);
    if (!fault) continue;
    const mended = pasted(text, fault);
    expect((await check(mended)).elements.find(({ name }) => name === fault.name).holds, mended).toBe(true);
    writeFileSync(file, mended);
    const { stderr } = spawnSync("xmllint", ["--noout", "--nonet", "--schema", file, "-"], {
      input: "<r/>",
      encoding: "utf8",
    });
    expect(stderr.replace(/.*not determinist.*|.*failed to compile.*/g, ""), mended).not.toContain(
      "Schemas parser error",
    );
    count++;
  }
  expect(count).toBeGreaterThan(15);
});

const local = (name, more = "", inside = "") => `<xs:element name="${name}" ${more}>${inside}</xs:element>`;
const note = (text) => `<xs:annotation><xs:documentation>${text}</xs:documentation></xs:annotation>`;
const either = (...rows) => group("choice", rows.map((row) => group("sequence", row)).join(""));
const named = (parts) => `<xs:group name="g">${group("sequence", parts)}</xs:group>`;
const USE = '<xs:group ref="g"/>';
const KEY = '<xs:key name="k"><xs:selector xpath="."/><xs:field xpath="."/></xs:key>';

// biome-ignore format: one schema a row
test.each([
  ["nothing, where all is alike", undefined, typeOf(local("a", 'minOccurs="0" id="i"', note("kept")) + element("a"))],
  ["a later declaration that is merged", /“v” at line 2 is gone/, typeOf(either(element("k") + local("v", 'fixed="1"') + element("x"), element("k") + local("v", 'fixed="2"') + element("y")))],
  ["a key that is copied from a group", /key “k” would stand twice/, typeOf(USE + element("n"), named(local("e", "", KEY) + element("n", 0)))],
  ["an anonymous type whose group is used again", /“e” would be declared twice/, typeOf(USE + element("n") + element("s") + USE, named(local("e", "", "<xs:complexType/>") + element("n", 0)))],
  ["nothing, if that group is not", undefined, typeOf(USE + element("n"), named(local("e", "", "<xs:complexType/>") + element("n", 0)))],
  ["a restriction of the type", /restriction at line \d may then not fit/, typeOf(element("a", 0) + element("a"), derived("restriction", "t", element("a")))],
  ["an annotation that goes", /xs:annotation at line 2 is left out/, typeOf(element("a", 0) + local("a", "", note("lost")))],
])("a rewrite cautions of %s", async (_, caution, text) => {
  const fault = (await check(text)).elements.find(({ holds }) => !holds);
  expect(fault.caution).toEqual(caution && expect.stringMatching(caution));
  expect((await check(pasted(text, fault))).holds).toBe(true);
});

test("a rewrite has each comment once, and opens a group that can be empty", async () => {
  const inside = `<!--1-->${element("d", 1, "unbounded")}<!--2-->${USE}${element("d")}${local("e", "", "<!--3-->")}<!--4-->`;
  const text = typeOf(note("<!--0-->") + inside, named(element("a", 0) + element("b", 0)));
  const [fault] = (await check(text)).elements;
  expect(fault.rewrite.match(/<!--\d/g).sort()).toEqual([..."01234"].map((n) => `<!--${n}`));
  expect((await check(pasted(text, fault))).holds).toBe(true);
});

test("a particle from another file keeps its name, or is not moved", async () => {
  const head = named(element("title") + reference("p", 0)) + element("p");
  const chameleon = typeOf(
    USE + reference("p"),
    '<xs:include schemaLocation="c"/>',
    `${IN_T} elementFormDefault="qualified"`,
  );
  const modules = { c: schemaOf(head) };
  const [fault] = (await check(chameleon, { modules })).elements;
  expect(fault.rewrite).toContain('name="title" form="unqualified"');
  expect(await check(pasted(chameleon, fault), { modules })).toMatchObject({ holds: true, unchecked: [] });

  const user = typeOf(
    '<xs:group ref="t:g"/><xs:element ref="t:p"/>',
    '<xs:import schemaLocation="c"/>',
    'xmlns:t="urn:t"',
  );
  const [bound] = (await check(user, { modules: { c: schemaOf(head, `${IN_T} elementFormDefault="qualified"`) } }))
    .elements;
  expect([bound.rewrite, bound.caution]).toEqual([undefined, expect.stringContaining("would mean something else")]);
});

test("a file of the schema's own name in another folder is missing", async () => {
  const text = typeOf("", '<xs:include schemaLocation="other/main.xsd"/>');
  expect((await check(text, { self: "main.xsd" })).unchecked).toEqual(["other/main.xsd"]);
});

function checkFolder(files) {
  const folder = scratch();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return automata(["check-schema", join(folder, "xsd/main.xsd")]);
}

const from = (how, path, inside = "", more = "") => `<xs:${how} schemaLocation="${path}" ${more}>${inside}</xs:${how}>`;

test("files are found from the file that names them, take the includer's namespace, and may refer back", () => {
  const { status, stdout } = checkFolder({
    "xsd/main.xsd": typeOf(`<xs:group ref="g"/>${reference("h")}`, from("include", "in/my%20a.xsd"), IN_T),
    "xsd/in/my a.xsd": schemaOf(
      `${from("include", "../../b.xsd")}${from("include", "../main.xsd")}\n<xs:group name="g">${group("sequence", reference("m", 0))}</xs:group>`,
    ),
    "b.xsd": schemaOf(family()),
  });
  expect(status).toBe(1);
  expect(stdout).toMatch(/^t +NOT deterministic\nt \(line 2\)/);
  expect(stdout).toContain(`in/my a.xsd, line 3, by the group at line 2 of the main file: ${reference("m", 0)}`);
});

test("a redefinition builds on the original, and takes its place everywhere", async () => {
  const modules = { "a.xsd": typeOf(`<xs:group ref="g"/>${element("b")}`, G) };
  const again = (more) =>
    schemaOf(
      from("redefine", "a.xsd", `<xs:group name="g">${group("sequence", `<xs:group ref="g"/>${more}`)}</xs:group>`),
    );
  expect(await check(again(element("c", 0)), { modules })).toMatchObject({
    holds: true,
    elements: [{ model: "(((a?), c?), b)" }],
  });
  expect(await check(again(element("b", 0)), { modules })).toMatchObject({
    holds: false,
    elements: [{ file: "a.xsd" }],
  });
});

test("what is missing is named, and is no success", () => {
  const imports =
    from("import", "https://example.org/o.xsd", "", 'namespace="urn:o"') + from("include", "../private.txt");
  const { status, stdout } = checkFolder({
    "xsd/main.xsd": typeOf('<xs:group ref="lost"/>', imports + complexType(element("a"), "u")),
    "private.txt": typeOf(""),
  });
  expect([status, stdout.split("\n")[0]]).toEqual([2, "u  deterministic"]);
  expect(stdout).toContain("since https://example.org/o.xsd, ../private.txt and the group lost are missing");
});

test.each([
  [typeOf(element("a", 3, 2)), /minOccurs is 3, which is more than/],
  [typeOf(element("a", "many")), /should be a whole number, but is “many”/],
  [typeOf(reference("p:a")), /prefix of “p:a”/],
  [
    typeOf('<xs:group ref="g"/>', `<xs:group name="g">${group("choice", '<xs:group ref="g"/>')}</xs:group>`),
    /“g” contains itself/,
  ],
  [schemaOf(derived("extension", "d", "")), /“d” is derived from itself/],
  [`<!DOCTYPE s [<!ENTITY e "a">]>${typeOf(element("&e;"))}`, /never expanded/],
  [`<!DOCTYPE s [<!ENTITY e "a">]>${typeOf("&e;")}`, /never expanded/],
])("a fault of the schema has its place: %#", async (text, message) => {
  expect(await errorOf(text)).toMatchObject({ message: expect.stringMatching(message), line: 2 });
});

test("an entity where it does not matter is passed over, and each check points to the other", async () => {
  const text = `<!DOCTYPE s [<!ENTITY % p "x"><!ENTITY e "a">]>${typeOf("", "<xs:annotation><xs:documentation>&e;</xs:documentation></xs:annotation>")}`;
  expect((await check(text)).holds).toBe(true);
  for (const op of ["check-dtd", "minimize"]) expect((await errorOf(text, op)).message).toContain("is check-schema");
  expect((await errorOf("<!ELEMENT a EMPTY>")).message).toContain("is check-dtd");
});

test("a damaged schema is read, or gets a message of ours", async () => {
  const whole = typeOf(
    `<xs:group ref="g"/>${reference("h", 0, 2)}${any("##other")}${element("a")}`,
    G + family() + derived("extension", "t", element("a", 0)),
    IN_T,
  );
  const below = seeded(3);
  const outcomes = new Set();
  for (let round = 0; round < 400; round++) {
    const pieces = whole.match(/<[^>]*\/>| \w+="[^"]*"|./gs);
    const long = pieces.flatMap((piece, at) => (piece.length > 1 ? at : []));
    const [place, other] = [long[below(long.length)], pieces[long[below(long.length)]]];
    pieces[place] = [other, "", pieces[place] + other, pieces[place].replace(/"[^"]*"/, '""')][below(4)];
    const { error, result } = await engine.request({ op: "check-schema", inputs: [{ text: pieces.join("") }] });
    expect(error?.message ?? "", pieces.join("")).not.toMatch(
      /Cannot read|is not a function|undefined|not iterable|internal|list of particles/i,
    );
    outcomes.add(error?.code ?? result.holds);
  }
  expect(outcomes.size).toBeGreaterThan(3);
});

test("DocBook 5 has only deterministic models", ({ skip }) => {
  skip(!existsSync(DOCBOOK_SCHEMA));
  const { status, stdout } = automata(["check-schema", DOCBOOK_SCHEMA]);
  expect([status, stdout.trim().split("\n").at(-1)]).toEqual([
    0,
    expect.stringMatching(/^(3\d\d) of \1 content models/),
  ]);
});
