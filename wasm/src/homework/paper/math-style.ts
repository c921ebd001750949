/** Letters are those of the text round them. Chromium alone neither draws an overline nor breaks a formula. */
export const MATH_STYLE = `math { font-family: "Automata Serif", "STIX Two Text", math, serif; font-style: normal;
  font-weight: 400; line-height: normal; white-space: normal; }
math:not([display]) { display: inline-flex; flex-wrap: wrap; align-items: baseline; max-width: 100%; }
math[display] { margin: 0.4em 0; overflow: auto hidden; }
mi { text-transform: none; font-style: italic; }
mi[mathvariant] { font-style: normal; }
mo[stretchy="true"] { font-family: math; }
.tml-sml-pad, .tml-med-pad, .tml-lrg-pad { padding-left: 0.06em; }
mo.tml-prime { transform: translateY(0.4em) scale(1.25); }
.tml-left { text-align: left; } .tml-right { text-align: right; }
@supports (not (-moz-appearance: none)) {
  .tml-overline { padding-top: 0.12em; border-top: 0.06em solid; }
  .tml-underline { padding-bottom: 0.12em; border-bottom: 0.06em solid; }
}`;
