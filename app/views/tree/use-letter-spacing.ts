import { useEffect, useState, type RefObject } from "react";
import { SMALL_CHARACTER, UNIT_FONT } from "../../../engine/pure.ts";

const SAMPLE = "0".repeat(40);

/** Some browsers round the width of each letter. This takes that back, so that a long line keeps to its place. */
export function useLetterSpacing(svg: RefObject<SVGSVGElement | null>, font: number | undefined): number {
  const [spacing, setSpacing] = useState(0);
  useEffect(() => {
    let isCurrent = true;
    void document.fonts.ready.then(() => {
      const element = svg.current;
      if (!isCurrent || !element || !font) return;
      const text = element.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "text"));
      text.textContent = SAMPLE;
      text.style.letterSpacing = "0";
      const measured = text.getComputedTextLength() / SAMPLE.length;
      text.remove();
      const error = (SMALL_CHARACTER * font) / UNIT_FONT - measured;
      setSpacing(measured > 0 && Math.abs(error) > 0.02 ? error : 0);
    });
    return () => void (isCurrent = false);
  }, [svg, font]);
  return spacing;
}
