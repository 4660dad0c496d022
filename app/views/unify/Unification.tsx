import { ChevronDown, ChevronLeft, ChevronRight, ChevronUp } from "lucide-react";
import { useState } from "react";
import type { Place, UnifyView } from "../../../engine/protocol.ts";
import { usePlace } from "../../state/run/use-place.ts";
import { IconButton } from "../../ui/IconButton.tsx";
import { Terms, Words } from "../../panes/Text.tsx";
import { TermTree } from "./TermTree.tsx";

const SIGNS = { agree: "=", bind: "←", clash: "✕" };

interface UnificationProps {
  view: UnifyView;
  place?: Place;
  captions?: string[];
  /** Asks for another of several unifiers, counted from 0. */
  onChoose?: (index: number) => void;
}

function verdictOn({ outcome, among, unifier }: UnifyView): string {
  if (outcome === "unknown") return "The search was given up before it had a result.";
  if (outcome === "failure")
    return among
      ? `✕ There is no ${among.number > 1 ? "further " : ""}${among.noun}.`
      : "✕ They do not unify.";
  if (among)
    return `✓ ${among.noun[0].toUpperCase()}${among.noun.slice(1)} ${among.number}${among.hasNext ? "" : ", the last"}: `;
  return unifier.length === 0 ? "✓ They are the same already." : "✓ Most general unifier: ";
}

/** It opens on the outcome, and any earlier pair can be chosen. */
export function Unification({ view, place = {}, captions = [], onChoose }: UnificationProps) {
  const { nodes, pairings, outcome, unifier, among } = view;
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
                <span className="faint">{i === 2 ? "Both become" : captions[i]}</span>
                <Terms terms={[view.terms[i]]} />
              </figcaption>
              <TermTree nodes={nodes} rootId={id} pairings={pairings.slice(0, at + 1)} />
            </figure>
          ))}
      </div>
      <div className="pairings">
        <div className={`unify-outcome ${outcome}`}>
          <p>
            {verdictOn(view)}
            <Terms terms={unifier} />
          </p>
          {among && onChoose && (
            <>
              <IconButton
                name={`Previous ${among.noun}`}
                disabled={among.number === 1}
                onClick={() => onChoose(among.number - 2)}
              >
                <ChevronLeft />
              </IconButton>
              <IconButton
                name={`Next ${among.noun}`}
                disabled={!among.hasNext}
                onClick={() => onChoose(among.number)}
              >
                <ChevronRight />
              </IconButton>
            </>
          )}
          <IconButton name="Previous pair" disabled={at <= 0} onClick={() => choose(at - 1)}>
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
