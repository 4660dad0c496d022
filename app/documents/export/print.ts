// The panes scroll, so paper gets a sheet of its own, with a copy of each part.

import { promptOf } from "../../panes/query/queries.ts";
import { useWorkspace } from "../../state/workspace/store.ts";
import "./print.css";

const PARTS = [
  ".task .markdown",
  ".answers",
  ".output",
  ".view > section",
  ".current-step",
  ".goal-section",
  ".choice-points",
];

function copyOf(part: Element): Element {
  const copy = part.cloneNode(true) as Element;
  const drawn = part.querySelector<SVGSVGElement>("svg.tree");
  const tree = copy.querySelector<SVGSVGElement>("svg.tree");
  if (drawn && tree) {
    const { x, y, width, height } = drawn.getBBox();
    tree.setAttribute("viewBox", `${x - 12} ${y - 12} ${width + 24} ${height + 24}`);
    tree.style.maxWidth = `${width + 24}px`;
  }
  return copy;
}

export function prepareForPrinting(): void {
  const sheet = document.createElement("div");
  sheet.className = "print-sheet view";
  window.addEventListener("beforeprint", () => {
    const { program, query, dialect } = useWorkspace.getState().workspace;
    const text = document.createElement("pre");
    text.textContent = `${program.trimEnd()}\n\n${promptOf(dialect)} ${query}`;
    const parts = PARTS.flatMap((selector) => [...document.querySelectorAll(`#root ${selector}`)]);
    sheet.replaceChildren(text, ...parts.map(copyOf));
    document.body.append(sheet);
  });
  window.addEventListener("afterprint", () => sheet.remove());
}
