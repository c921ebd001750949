// Whether a stepped construction is whole on the screen. `walk` runs in the page, by itself.

/** Goes through all the steps. Returns the smallest text in pixels, and what is wrong, each with its first step. */
export async function walk(element, { onlyInPlay = false } = {}) {
  const root = element.shadowRoot.querySelector(".root");
  const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
  const all = (selector, within = root) =>
    [...within.querySelectorAll(selector)].filter((part) => part.checkVisibility({ visibilityProperty: true }));
  const settle = async () => {
    for (let quiet = 0; quiet < 3; await frame())
      quiet =
        !root.querySelector("ap-stepper .figures") || all("[aria-busy=true], .drawing:has(> g:empty)").length > 0
          ? 0
          : quiet + 1;
  };
  const holds = (outer, inner) =>
    Math.max(outer.left - inner.left, outer.top - inner.top, inner.right - outer.right, inner.bottom - outer.bottom) <=
    1.5;
  const meet = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  const box = (part) => part.getBoundingClientRect();
  const faults = new Map();
  const places = new Map();
  let smallest = Infinity;
  await settle();
  const stepper = root.querySelector("ap-stepper");
  for (let at = 0; at < stepper.result.steps.length; at++) {
    stepper.go(at);
    await settle();
    const fault = (what) => faults.has(what) || faults.set(what, at + 1);
    const screen = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
    for (const canvas of all("ap-canvas", stepper)) {
      const drawing = canvas.querySelector(".drawing");
      if (!holds(box(drawing), box(drawing.firstElementChild)) || !holds(screen, box(drawing)))
        fault("a picture is cut off");
      if (all(".zoom, .overview", canvas).some((part) => meet(box(part), box(drawing))))
        fault("a picture lies under its controls");
      for (const span of all("tspan", canvas)) {
        const size = Number.parseFloat(getComputedStyle(span).fontSize) * span.closest("text").getScreenCTM().a;
        smallest = Math.min(smallest, size);
      }
    }
    if (onlyInPlay) continue;
    for (const board of all(".board", stepper)) {
      const cells = all("th, td", board).filter((cell) => cell.textContent.trim());
      if (
        board.scrollHeight > board.clientHeight + 1 ||
        board.scrollWidth > board.clientWidth + 1 ||
        !holds(screen, box(board))
      )
        fault("a board is cut off");
      for (const part of [...cells, ...all("sub, .math, .caption", board)])
        smallest = Math.min(smallest, Number.parseFloat(getComputedStyle(part).fontSize));
    }
    if (!all(".narration, .controls", stepper).every((part) => holds(screen, box(part))))
      fault("the controls are out of view");
    if (all(".folds button[aria-pressed=false]", stepper).some((tab) => tab.textContent !== "Before"))
      fault("a picture is folded away");
    // For as long as the same pictures are up, no state moves.
    const { act } = stepper.querySelector("ap-panels");
    if (!places.has(act)) places.set(act, new Map());
    for (const [side, figure] of all(".figures > ap-figure", stepper).entries()) {
      for (const state of all("g.state[data-state] > .outline", figure)) {
        const [key, { x, y }] = [`${side} ${state.parentElement.dataset.state}`, box(state)];
        const [oldX = x, oldY = y] = places.get(act).get(key) ?? [];
        if (Math.hypot(x - oldX, y - oldY) > 3) fault("a state moves");
        places.get(act).set(key, [x, y]);
      }
    }
  }
  return {
    smallest: Math.round(smallest * 10) / 10,
    faults: [...faults].map(([what, step]) => `${what} at step ${step}`),
  };
}

export const SCREENS = {
  laptop: { viewport: { width: 1366, height: 650 }, least: 13 },
  projector: { viewport: { width: 1920, height: 1080 }, least: 22, presents: true },
  phone: { viewport: { width: 390, height: 844 }, least: 11, onlyInPlay: true },
};

/** Opens a workspace in a page of the playground, and walks through it. */
export async function walked({ page }, workspace, { presents, onlyInPlay }) {
  const element = page.locator("automata-playground");
  await element.locator(".root ap-workbench").waitFor();
  await element.evaluate(async (host, opened) => {
    const old = host.shadowRoot.querySelector("ap-object");
    host.desk.open(opened);
    while (old?.isConnected) await new Promise((resolve) => requestAnimationFrame(resolve));
  }, workspace);
  if (presents && (await element.locator(".presenting").count()) === 0) await page.keyboard.press("p");
  return element.evaluate(walk, { onlyInPlay });
}
