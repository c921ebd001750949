/**
 * How pictures look. Each colour is a variable with its value for a light page, which a standalone SVG keeps. A role
 * never rests on colour alone: the focus is bold, a source is dotted, and a fault is dashed. painted.ts reads these
 * rules too, so their selectors stay simple, and the more special rule stands later.
 */

const HUES = ["#2f6fdb", "#d9730d", "#1f9a6b", "#b0439a", "#8a7a10", "#0e8fa8", "#d2453d", "#7357d2"];

const ink = "var(--_ink, #1d2129)";
const paper = "var(--_paper, #ffffff)";
const muted = "var(--_muted, #5d6470)";
const rule = "var(--_rule, #e2e1dc)";

const role = (name: string, colour: string, tint: string, dashes: string) => `
.edge.${name} > .line { stroke: var(--_${name}, ${colour}); stroke-width: 2.4; stroke-dasharray: ${dashes}; }
.edge.${name} > .head, tspan.${name}, .tick.${name} { fill: var(--_${name}, ${colour}); }
tspan.${name} { font-weight: 700; }
.state.${name} > .outline, .node.${name} > .plate, .rule.${name} > .card {
  fill: var(--_${name}-tint, ${tint}); stroke: var(--_${name}, ${colour});
  stroke-width: 2.4; stroke-dasharray: ${dashes};
}
.state.${name} > .ring { stroke: var(--_${name}, ${colour}); }`;

const colour = (hue: string, at: number) => `
.colour-${at} .area rect, .colour-${at} .piece, .colour-${at} > .outline, .colour-${at} > .chip {
  fill: var(--_hue-${at}, ${hue}); }
.colour-${at} .piece, .colour-${at} .band, .colour-${at} > .chip { stroke: var(--_hue-${at}, ${hue}); }`;

export const pictureStyle = `
text { fill: ${ink}; font-family: var(--_serif, 'STIX Two Text', 'Times New Roman', Times, serif); white-space: pre; }
.italic { font-style: italic; }
.outline { fill: ${paper}; stroke: ${ink}; stroke-width: 1.4; }
.ring { fill: none; stroke: ${ink}; stroke-width: 1.2; }
.line { fill: none; stroke: ${ink}; stroke-width: 1.3; stroke-linecap: round; }
.head { fill: ${ink}; }
.reach { fill: none; stroke: none; stroke-width: 16; pointer-events: stroke; }
.label, .note, .tag { stroke: ${paper}; stroke-width: 3; stroke-linejoin: round; paint-order: stroke; }
.note, .axis { fill: ${muted}; }
.axis { font-family: var(--_sans, system-ui, sans-serif); }
.plate { fill: none; }
.card { fill: none; stroke: ${rule}; }
.state > .card { stroke: ${muted}; stroke-opacity: 0.4; }
.shade .area { opacity: 0.2; }
.band { fill: none; stroke-width: 16; stroke-linecap: round; }
.chip { fill-opacity: 0.2; stroke-width: 1; }
.box { fill: ${muted}; fill-opacity: 0.02; stroke: ${muted}; stroke-opacity: 0.35; }
.lit > .box { fill: var(--_focus, #1d5fd1); fill-opacity: 0.09; stroke: var(--_focus, #1d5fd1); stroke-opacity: 1; }
.lane { fill: ${muted}; fill-opacity: 0.06; }
.lit > .lane { fill: var(--_focus, #1d5fd1); fill-opacity: 0.12; }
.factor { fill: ${muted}; }
.lit > .factor { fill: var(--_focus, #1d5fd1); }
.level { fill: none; stroke: ${rule}; stroke-dasharray: 4 4; }
.grid { fill: none; stroke: ${rule}; }
.dots { stroke: ${ink}; stroke-width: 3.5; stroke-linecap: round; opacity: 0.5; pointer-events: none; }
.tinted:not(.focus, .source, .fault) > .outline { fill-opacity: 0.17; }
.piece { fill-opacity: 0.17; stroke-width: 1.6; }
.tag { pointer-events: none; stroke-opacity: 0.7; }
.rectangle.focus .piece { fill-opacity: 0.42; stroke-width: 3.2; }
.rectangle.fault .piece { fill-opacity: 0.42; stroke-width: 3.2; stroke-dasharray: 7 4; }
.tick.focus, .tag.focus { font-weight: 700; }
${HUES.map(colour).join("")}
${role("source", "#9a5b00", "#fdf1dc", "0.1 4.5")}
.source > .outline, .source > .plate { stroke-linecap: round; }
${role("focus", "#1d5fd1", "#e3edfd", "none")}
${role("fault", "#c22f28", "#fde8e6", "6 4")}
`;
