// Expressions and test words with the habits of notes, slides and code. What each means is model-labelled.
import { expect, test } from "vitest";
import { engine } from "../../support/command.js";
import { readings, rowsOf } from "../../support/readings.js";

const typed = (expression) => readings({ expression });

test.each(
  rowsOf(String.raw`
    $a^*$ + $b^*$            ## a*|b*
    $a$*$b$                  ## a*b
    (0+1+…+9)*               ## [0-9]*
    (0|1|...|9)*             ## [0-9]*
    (a+b+\dots+z)^*          ## [a-z]*
    [0..9]+                  ## [0-9]+
    {0,...,9}*               ## [0-9]*
    a^*b \\                  ## a*b
    (a+Ɛ)(b+ℰ)               ## a?b?
    (a+b)<sup>*</sup>a       ## [ab]*a
    $\Huge a^*b$             ## a*b
    a|                       ## a?
    /^[01]+$/                ## [01]+
    /^ab*$/i                 ## [aA][bB]*
    const re = /^a+b$/;      ## a+b
    pattern = r'\Aa+b\Z'     ## a+b
    (○+●)*                   ## (\○|●)*
    (p+∧+∨+¬)*               ## (p|\∧|\∨|\¬)*
    a{,2}                    ## a?a?
    (a|)(|b)                 ## a?b?
    (a+b)^(*) a^(2)          ## [ab]*aa
    \left[a+b\right]^*       ## [ab]*
    \begin{equation} a^*b \end{equation} ## a*b
    ${"(a+b)*\u200Ea\uFE0F"} ## [ab]*a
    ${"(a\uF0C8\uF065)\uF02A"} ## a*
  `),
)("%s is read without a doubt", async (text, meant) => {
  expect(await typed(text).then((found) => found.of(meant))).toEqual({ taken: true, warnings: 0, offered: false });
});

test.each(
  rowsOf(String.raw`
    $a^*b$.                  ## a*b
    (a+b)*abb;               ## [ab]*abb
    \{ab\}                   ## ab
    \{\}                     ## ∅
    {a-z}*                   ## [a-z]*
    (0-9)+                   ## [0-9]+
    /[a-z]+/                 ## [a-z]+
    /(a|b)*c/g               ## [ab]*c
    '(a+b)*abb'              ## [ab]*abb
    “(a+b)*abb”              ## [ab]*abb
    "(a+b)*abb"              ## [ab]*abb
    r"a+"                    ## a+
    r"(a|b)*abb"             ## [ab]*abb
    'a'('b'|'c')*            ## a[bc]*
    (a|'')b                  ## a?b
    $L=a^*b$                 ## a*b
    L={a}{b}*                ## ab*
    [0-9]+"."[0-9]+          ## [0-9]+\.[0-9]+
    (æ+ø+å)*                 ## [æøå]*
    r := a*b                 ## a*b
    Answer: (0+1)*1          ## [01]*1
    1. (a+b)*a               ## [ab]*a
    L((a+b)*a)               ## [ab]*a
    \mathcal{L}(a^*b)        ## a*b
    (a+b)*a // ends in a     ## [ab]*a
    (a+Є)b                   ## a?b
    (a+b)’                   ## ([ab][ab]+)?
    (а+b)*a                  ## [ab]*a
    a × b                    ## ab
    r &= a^*b                ## a*b
    (a v b)*                 ## [ab]*
    (a union b)*             ## [ab]*
    a* and (aa)*             ## (aa)*
    (0 ∪ 1) o 1*             ## [01]1*
    (a+b)* \ a*              ## a*b[ab]*
    \(a\|b\)*c               ## [ab]*c
    a\{2,3\}                 ## aaa?
    (0+1)*.1                 ## [01]*1
    a*.b*                    ## a*b*
  `),
)("%s gets the likelier reading, and a warning", async (text, meant) => {
  const { taken, warnings } = await (await typed(text)).of(meant);
  expect([taken, warnings > 0]).toEqual([true, true]);
});

test.each(
  rowsOf(String.raw`
    (a+b)\*a                 ## [ab]*a
    (a\|b)*                  ## [ab]*
    (a|b)*abb.               ## [ab]*abb
    'a*b'                    ## 'a*b'
    (b*a+b)*b+               ## (b*a+b)*b+
    (a+∧)b                   ## a?b
    p∧q                      ## p\∧q
    ¬p+q                     ## \¬p|q
    [a-c ]+                  ## [a-c]+
    [a-c]+?                  ## [a-c]*
    /ab/                     ## .*ab.*
    ^ab                      ## ab.*
    ab$                      ## .*ab
    "^a+b$"                  ## a+b
    "^\\d+\\.$"              ## [0-9]+\.
    "a+"                     ## a+
    (a) 0*                   ## 0*
    /a*b/                    ## /a*b/
    \{ab\}                   ## \{ab\}
    (0-9)+                   ## (0\-9)+
  `),
)("%s offers the reading %s", async (text, meant) => {
  expect(await (await typed(text)).of(meant)).toMatchObject({ taken: false, offered: true });
});

test.each(
  rowsOf(String.raw`
    \set{a,b}^*              ## “\set” is no command
    \Sig^*a                  ## “\Sig” is no command
    [[:digit:]]+             ## POSIX
    (?x)ab+c                 ## flag
    (0+2+…+8)*               ## no range
    a…                       ## no range
    (a+b)* = (a*b*)*         ## equivalent
    (a+b)*=(a*b*)*           ## equivalent
    L((ab)*a) = L(a(ba)*)    ## equivalent
    $\emptyset^* = \epsilon$ ## equivalent
    a*b ⊆ (a+b)*             ## is-subset
    a^* \subseteq b^*        ## is-subset
    re.search(r"ab+", line)  ## line of a program
    grep -E '^[01]+$'        ## line of a program
    \bcat\b                  ## word boundary
    Σ*1Σ*, Σ = {0,1}         ## names the alphabet
    L = {a^n b^m | n,m ≥ 0}  ## condition
    (ab)ᴿ                    ## Reversal
    {w | w ends in 01}       ## condition
    {w ∈ {0,1}* : |w| > 2}   ## condition
    Write a DFA for strings ending in ab ## sentence
  `),
)("%s is refused", async (expression, words) => {
  const { error } = await engine.request({ op: "convert", inputs: [{ expression }] });
  expect(error?.message).toContain(words);
});

test("a mistake inside a wrapper is named where it was written", async () => {
  const { error } = await engine.request({ op: "convert", inputs: [{ expression: "Answer: '(a+b'" }] });
  expect([error.line, error.column]).toEqual([1, 10]);
});

test("an explicit notation takes wrappers and habits as symbols", async () => {
  for (const text of ["'a*b'", "/ab/", "r:=a;", "(0-9)", "a v b"]) {
    const options = { notation: "textbook", word: [...text.replace(/[ ()*]/g, "")] };
    expect((await engine.run("accepts", [{ expression: text }], options)).holds, text).toBe(true);
  }
});

test("a test word loses its quotes and brackets, unless they are symbols", async () => {
  const accepts = async (word, expression = "abb+ε") => (await engine.run("accepts", [{ expression }], { word })).holds;
  for (const word of ['"abb"', "'abb'", "“abb”", '""', "[a,b,b]", '["a", "b", "b"]', "(a,b,b)", "[]"])
    expect(await accepts(word), word).toBe(true);
  for (const word of ['"ab"', "[a,b]", "abb;", "x: abb"]) expect(await accepts(word), word).toBe(false);
  expect(await accepts("(a)", String.raw`a+\(\)`)).toBe(false);
});
