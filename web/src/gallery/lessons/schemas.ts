import type { Source } from "#api";
import { expression, type Lesson, lesson } from "../lesson.ts";
import { change, choose } from "../tries.ts";
import { TOPIC } from "./deterministic-expressions.ts";

/** A schema of one type, whose content is a sequence of these lines. */
export const schemaOf = (name: string, ...lines: string[]): Source => ({
  type: "dtd",
  text: `<schema xmlns="http://www.w3.org/2001/XMLSchema">
 <complexType name="${name}">
  <sequence>
${lines.map((line) => `   ${line}`).join("\n")}
  </sequence>
 </complexType>
</schema>
`,
});

const OPTIONAL_AUTHOR = '<element name="author" minOccurs="0"/>\n   <element name="author"/>';
const HOLDS = { result: { holds: true } };

export const schemas: Lesson = lesson(TOPIC, {
  id: "schema",
  title: "Check an XML Schema",
  summary: "What “violates Unique Particle Attribution” means, and how to mend it.",
  needs: ["dtd"],
  cover: "D",
  pages: {
    A: {
      title: "Two particles",
      shows: schemaOf("paper", '<element name="title"/>', OPTIONAL_AUTHOR),
      says: `Why does a schema “violate Unique Particle Attribution”? Each element line here is a particle, and on
        seeing an element one must know which particle it matches. After the title, is an author the optional one?`,
      task: change(
        "press “Put it in” under the suggested XSD.",
        { wants: HOLDS, solution: { A: [OPTIONAL_AUTHOR, '<element name="author" maxOccurs="2"/>'] } },
        "One particle now counts the authors.",
      ),
    },
    B: {
      title: "Counting helps",
      shows: schemaOf("line", '<element name="point" minOccurs="2" maxOccurs="3"/>', '<element name="point"/>'),
      says: `A particle may occur many times, and those never compete with one another. But after two points here, the
        next may be a third of the first particle, or the last point.`,
      task: change(
        'change maxOccurs="3" to "2".',
        { wants: HOLDS, solution: { B: ['maxOccurs="3"', 'maxOccurs="2"'] } },
        "With an exact count, one knows when the first particle is over.",
      ),
    },
    C: {
      title: "Anything",
      shows: schemaOf("entry", '<element name="note" minOccurs="0"/>', "<any/>"),
      says: `The particle any is a wildcard, and matches every element. So it matches a note too, and no rewriting
        helps. With namespace="urn:extra" it would match only the elements of that namespace.`,
      task: change(
        'give the wildcard namespace="urn:extra".',
        { wants: HOLDS, solution: { C: ["<any/>", '<any namespace="urn:extra"/>'] } },
        "Now no element matches both.",
      ),
    },
    D: {
      title: "Two ways at once",
      shows: expression("(title, author?, author)", { notation: "dtd" }),
      says: `The first page’s model is an expression too, and each of its particles a position. After the title, two
        arrows have the same label. The check finds such a fork without drawing the automaton, which for a count of
        99,999 would have as many states.`,
    },
    E: {
      title: "Your turn",
      shows: schemaOf(
        "song",
        '<element name="verse" maxOccurs="99999"/>',
        '<element name="bridge" minOccurs="0"/>',
        '<element name="verse" minOccurs="0"/>',
      ),
      says: "To check a schema of your own, drop it on the page with the files that it includes.",
      task: choose(
        "which element, put after a first verse, matches two particles?",
        ["verse", "bridge"],
        "It may be one more of the first, or the last.",
      ),
    },
  },
});
