/** The words that tables have in their headers and their flags, in the languages of spreadsheets. */
import { anyOf } from "./reading.ts";

const flag = (words: string) => anyOf(`(?:is[ _]?)?(?:${words})(?:[ _]states?)?\\??`);

export const STATE_WORD = /^(?:(?:current |present )?states?|δ|delta|zustand|zustände|états?|estados?|stat[oi])$/i;

export const FLAGS = {
  initial: flag("initial|start\\w*|inicial|iniziale|anfang\\w*|début"),
  final: flag("finale?|accept(?:ing|s|ed|ant)?|end(?:e|zustand)|akzeptierend|aceptación"),
};
export const YES = anyOf(
  "y|yes|t|true|1|x|[*✓✔☑→+]|->|ja|j|wahr|waar|oui|vrai|s[iíì]|sim|verdadero|verdadeiro|vero|sant|tosi|kyllä",
  "tak|prawda|да|истина|是",
);
export const NO = anyOf(
  "n|no|f|false|0|[✗✘☐]|nein|falsch|nee|onwaar|non|faux|não|falso|nej|falskt|epätosi|ei|nie|fałsz|нет|ложь|否",
);

/** The head of a column that says in words which states are initial and final, and those words. */
export const ROLES = anyOf("(?:state )?(?:type|kind|role|status)");
export const ROLE = anyOf("start|initial|final|accept\\w*|normal|intermediate|reject\\w*|trap|dead|sink|state|and");

export const REMARKS = anyOf("comments?|remarks?|notes?|description|meaning|invariant|bemerkung\\w*|kommentar\\w*");
export const CLOSURE = anyOf("(?:[εϵλΛe]|eps|epsilon|lambda)[- ]?closure.*|eclose.*");

/** Source, label and target. */
export const EDGE_LIST = [
  anyOf("from|source|state|current state"),
  anyOf("symbol|label|input|letter|read|on"),
  anyOf("to|target|destination|next|next state"),
];

/** A label in a phrase: `Input a`, `Next state for input a`, `δ(q, a)`. It is in the last group that matched. */
export const WORDED_HEAD = anyOf(
  String.raw`(?:next state,? )?(?:(?:for|on|with|if) )?(?:input|symbol|read|on|for)(?: ?[=:] ?| )(\S+)`,
  String.raw`(?:δ|delta) ?\([^,()]+, ?([^()]+)\)`,
);
export const ASSIGNMENT = /^[a-z] ?= ?(\w)$/i;
