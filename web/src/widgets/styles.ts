/** The one stylesheet of every shadow root. Its root bears the classes "root" and "light", "dark" or "auto". */
import { type CSSResult, unsafeCSS } from "lit";
import { pictureStyle } from "#drawing";
import { MATH_STYLE } from "#homework";
import aside from "../styles/aside.css";
import boards from "../styles/boards.css";
import controls from "../styles/controls.css";
import course from "../styles/course.css";
import exercises from "../styles/exercises.css";
import figures from "../styles/figures.css";
import gallery from "../styles/gallery.css";
import layout from "../styles/layout.css";
import practice from "../styles/practice.css";
import presenting from "../styles/presenting.css";
import steps from "../styles/steps.css";
import theme from "../styles/theme.css";
import views from "../styles/views.css";
import workbench from "../styles/workbench.css";

/** For a light page and a dark one. Safari has `light-dark()` only from 17.5 on. */
const PALETTE = {
  ink: ["var(--automata-ink, #1d2129)", "var(--automata-ink, #e7e8ea)"],
  paper: ["var(--automata-paper, #ffffff)", "var(--automata-paper, #17191e)"],
  focus: ["var(--automata-accent, #1d5fd1)", "var(--automata-accent, #82b1ff)"],
  source: ["#9a5b00", "#f0b254"],
  fault: ["#b92a24", "#ff8f87"],
  good: ["#146c43", "#6fd3a0"],
  "hue-0": ["#2f6fdb", "#6ea4ff"],
  "hue-1": ["#d9730d", "#ffa94d"],
  "hue-2": ["#1f9a6b", "#4fd1a0"],
  "hue-3": ["#b0439a", "#ea87d6"],
  "hue-4": ["#8a7a10", "#d8c84e"],
  "hue-5": ["#0e8fa8", "#4fcbe3"],
  "hue-6": ["#d2453d", "#ff8078"],
  "hue-7": ["#7357d2", "#ab96ff"],
};

const colours = (side: 0 | 1) =>
  Object.entries(PALETTE)
    .map(([name, values]) => `--_${name}: ${values[side]};`)
    .join("");

const palette = `.root { ${colours(0)} color-scheme: light; }
.root.dark { ${colours(1)} color-scheme: dark; }
@media (prefers-color-scheme: dark) { .root.auto { ${colours(1)} color-scheme: dark; } }`;

export const baseStyles: CSSResult[] = [
  [theme, palette, controls, layout, steps, boards, views, aside, pictureStyle, figures],
  [MATH_STYLE, exercises, practice, gallery, workbench, course, presenting],
]
  .flat()
  .map(unsafeCSS);
