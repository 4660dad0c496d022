/**
 * What is to be seen of the tree. It runs in the page, of any browser, and so can use nothing from outside itself.
 * `faults` lists words that are too small, outside the pane, on top of each other or off the middle of their box.
 */
export function measureTree(leastFont) {
  const { document, getComputedStyle, innerWidth, innerHeight } = globalThis;
  const svg = document.querySelector("[role=tree]");
  const pane = svg.closest(".tree-canvas").getBoundingClientRect();
  const fontOf = (text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a;
  const texts = [...svg.querySelectorAll("text")].map((text) => {
    const { left, right } = text.getBoundingClientRect();
    // A subscript hangs below the line, so the first character says where that is.
    const [{ y, height }, { d, f }] = [text.getExtentOfChar(0), text.getScreenCTM()];
    const [top, bottom] = [y * d + f, (y + height) * d + f];
    // A line's box is taller than its letters, and more so in a fallback font.
    const [middle, half] = [(top + bottom) / 2, 0.4 * fontOf(text)];
    return {
      text,
      said: text.textContent,
      left: left + 1,
      right: right - 1,
      top: middle - half,
      bottom: middle + half,
    };
  });
  const overlap = (a, b) =>
    a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const isOutside = (a) =>
    a.left < pane.left || a.right > pane.right || a.top < pane.top || a.bottom > pane.bottom;
  const items = [...svg.querySelectorAll("[role=treeitem]")];
  const isOffCentre = (item) => {
    const box = item.querySelector("rect.box")?.getBoundingClientRect();
    const own = texts.filter(({ text }) => text.parentNode === item && text.matches(".words"));
    if (!box || own.length === 0) return false;
    const spillsOver = own.some(({ left, right }) => left < box.left || right > box.right);
    return spillsOver || Math.abs(own[0].top - box.top - (box.bottom - own.at(-1).bottom)) > 3;
  };
  const first = svg.querySelector("[role=treeitem] .first");
  return {
    faults: [
      ...texts.filter(({ text }) => fontOf(text) < leastFont - 0.01).map(({ said }) => `small: ${said}`),
      ...texts.filter(isOutside).map(({ said }) => `outside: ${said}`),
      ...texts.filter((a) => texts.some((b) => overlap(a, b))).map(({ said }) => `overlaps: ${said}`),
      ...items.filter(isOffCentre).map((item) => `off centre: ${item.textContent}`),
      ...(!first || Number(getComputedStyle(first).fontWeight) < 600
        ? ["the first subgoal is not bold"]
        : []),
    ],
    worded: items.filter((item) => item.querySelector(".words")).length,
    answers: items.filter(
      (item) => item.textContent.includes("✓") && item.matches(".answer-item, .wedge-item"),
    ).length,
    deadEnds: svg.querySelectorAll(".failure").length,
    root: items[0]?.textContent,
    share: (pane.width * pane.height) / innerWidth / innerHeight,
  };
}
