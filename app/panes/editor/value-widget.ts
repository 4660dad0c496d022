import { WidgetType } from "@codemirror/view";
import type { ClauseValue } from "../../../engine/protocol.ts";
import { partsOf } from "../Text.tsx";

/** The styles draw its words from attributes, so that they are no part of the program's text, even to a screen reader. */
function piece(text: string, className = ""): HTMLElement {
  const element = document.createElement("span");
  element.className = className;
  element.dataset.text = text;
  return element;
}

/** The values of the variables that first occur on a line, at its end. */
export class ValueWidget extends WidgetType {
  constructor(private readonly values: readonly ClauseValue[]) {
    super();
  }

  override eq({ values }: ValueWidget): boolean {
    return JSON.stringify(values) === JSON.stringify(this.values);
  }

  toDOM(): HTMLElement {
    const all = piece("", "clause-values");
    all.ariaHidden = "true";
    for (const { name, value } of this.values) {
      const pieces = value
        .map(partsOf)
        .flatMap(({ stem, number }) => [piece(stem), piece(number, "copy-number")]);
      all.appendChild(piece(`${name}=`, "clause-value")).append(...pieces);
    }
    return all;
  }
}
