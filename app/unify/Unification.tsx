import { ChevronDown, ChevronUp } from "lucide-react";
import { useState } from "react";
import type { Place } from "../../engine/views/places.ts";
import type { UnifyView } from "../../engine/views/unify/pairs.ts";
import { usePlace } from "../run/use-place.ts";
import { IconButton } from "../ui/IconButton.tsx";
import { Terms, Words } from "../ui/Text.tsx";
import { TermTree } from "./TermTree.tsx";

const SIGNS = { agree: "=", bind: "←", clash: "✕" };

/** It opens on the outcome, and any earlier pair can be chosen. */
export function Unification({
  view,
  place = {},
  captions,
}: {
  view: UnifyView;
  place?: Place;
  captions?: string[];
}) {
  const { nodes, pairings, outcome, unifier } = view;
  const [chosen, choose] = useState(Infinity);
  const last = pairings.length - 1;
  const at = Math.min(chosen, last);
  const pointing = usePlace({ ...place, step: undefined });
  return (
    <>
      <div className="term-trees" tabIndex={0} {...pointing}>
        {nodes
          .filter(({ parent }) => parent === null)
          .map(({ id }, i) => (
            <figure key={i}>
              <figcaption>
                {captions && <span className="faint">{captions[i]}</span>}
                <Terms terms={[i === 0 ? view.left : view.right]} />
              </figcaption>
              <TermTree nodes={nodes} rootId={id} pairings={pairings.slice(0, at + 1)} />
            </figure>
          ))}
      </div>
      <div className="pairings">
        <div className={`unify-outcome ${outcome}`}>
          <p>
            {outcome === "failure"
              ? "✕ They do not unify."
              : outcome === "unknown"
                ? "There are too many pairs to follow to the end."
                : unifier.length === 0
                  ? "✓ They are the same already."
                  : "✓ Most general unifier: "}
            <Terms terms={unifier} />
          </p>
          <IconButton name="Previous pair" disabled={at === 0} onClick={() => choose(at - 1)}>
            <ChevronUp />
          </IconButton>
          <IconButton name="Next pair" disabled={at === last} onClick={() => choose(at + 1)}>
            <ChevronDown />
          </IconButton>
        </div>
        <ol aria-label="Pairs" tabIndex={0}>
          {pairings.map(({ kind, words }, i) => (
            <li
              key={i}
              className={kind}
              data-leads
              aria-current={i === at}
              ref={i === at ? scrollTo : undefined}
              onClick={() => choose(i)}
            >
              <strong aria-hidden>{SIGNS[kind]}</strong>
              <p>
                <Words prose={words} />
              </p>
            </li>
          ))}
        </ol>
      </div>
    </>
  );
}

function scrollTo(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "nearest" });
}
