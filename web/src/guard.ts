/** Runs before all else. A browser that is too old keeps the baked pictures, and is told why they do not move. */

const SENTENCE = "To step and edit this, use Chrome 111, Firefox 121, Safari 16.4 or a later browser.";

/** The latest features that the page needs: the first came with that Chrome, the next Firefox, the last Safari. */
export const isRecent = (): boolean =>
  !!window.CSS?.supports("color", "color-mix(in srgb, red, blue)") &&
  CSS.supports("selector(:has(a))") &&
  "DecompressionStream" in window;

function apologize(): void {
  const elements = document.querySelectorAll("automata-playground, automata-sheet, automata-homework");
  for (const element of Array.from(elements)) element.appendChild(document.createElement("p")).textContent = SENTENCE;
}

export function admits(): boolean {
  if (isRecent()) return true;
  if (document.readyState === "loading") addEventListener("DOMContentLoaded", apologize);
  else apologize();
  return false;
}
