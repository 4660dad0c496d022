import { Fragment, useCallback, useEffect, useRef } from "react";
import type { Caveat, Code, FormulaView, Resolvent } from "../../../engine/protocol.ts";
import { usePlace } from "../../state/run/use-place.ts";
import { useProjection, useShownStep } from "../../state/run/use-projection.ts";
import { formatCount, Spans, Terms, Words } from "../../panes/Text.tsx";
import "./logic.css";

const CAVEATS: Record<Caveat, string> = {
  cut: "the cut is left out, and may remove answers",
  negation: "Prolog’s ¬ only means “has no proof”",
  commit: "-> keeps just the first solution of its condition",
  collection: "collecting solutions is not first-order",
};

export default function LogicPane() {
  const step = useShownStep();
  const view = useProjection(useCallback((engine) => engine.logic(step), [step]));
  const pane = useRef<HTMLDivElement>(null);
  useEffect(() => {
    for (const row of pane.current?.querySelectorAll("[aria-current=true]") ?? [])
      row.scrollIntoView({ block: "nearest" });
  }, [view]);
  if (!view)
    return (
      view === null && <p className="view-message">Run or Step, and the clauses are read as formulas here.</p>
    );

  const { formulas, hiddenFormulas, branch } = view;
  return (
    <div className="logic" ref={pane}>
      <section className="formulas" aria-label="Formulas" tabIndex={0}>
        <h2 className="pane-title">The clauses as formulas</h2>
        <table>
          <tbody>
            {formulas.map((formula) => (
              <Formula key={formula.name} formula={formula} />
            ))}
          </tbody>
        </table>
        {formulas.length === 0 && <p className="faint">The program has no clauses.</p>}
        {hiddenFormulas > 0 && <p className="faint">and {formatCount(hiddenFormulas)} more</p>}
      </section>
      <section className="refutation" aria-label="The current branch" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <td />
              <th>Resolution: refute the negated query</th>
              <th>Goal reduction: prove the query</th>
            </tr>
          </thead>
          <tbody>
            {branch.map((resolvent, i) => (
              <Fragment key={resolvent.number}>
                {i > 0 && resolvent.number > branch[i - 1].number + 1 && (
                  <tr className="by">
                    <td />
                    <td colSpan={2}>⋮ {formatCount(resolvent.number - branch[i - 1].number - 1)} more</td>
                  </tr>
                )}
                <Rows resolvent={resolvent} isCurrent={i === branch.length - 1} />
              </Fragment>
            ))}
          </tbody>
        </table>
      </section>
    </div>
  );
}

function Formula({ formula }: { formula: FormulaView }) {
  return (
    <tr aria-current={formula.isCurrent} {...usePlace(formula)}>
      <th scope="row">
        <code className="faint">{formula.name}</code>
      </th>
      <td>
        <code>
          {formula.formula.map((span, i) =>
            /^ [⇐⇒] $/.test(span.text) ? (
              <span key={i} className="implies">
                {span.text}
              </span>
            ) : (
              <Spans key={i} code={[span]} />
            ),
          )}
        </code>
        {formula.caveats.length > 0 && (
          <p className="faint caveats">But {formula.caveats.map((caveat) => CAVEATS[caveat]).join("; ")}.</p>
        )}
      </td>
    </tr>
  );
}

/** A sign straight before `3<X` would read as part of the number. */
function bracketed(literal: Code): Code {
  const text = literal.map(({ text }) => text).join("");
  return /^(!|…|\(.*\)|[\p{Ll}'][^ (=<>]*(\(.*\))?)$/u.test(text)
    ? literal
    : [{ text: "(" }, ...literal, { text: ")" }];
}

function Literals({ literals, hasHead }: { literals: readonly Code[]; hasHead: boolean }) {
  return literals.map((literal, i) => (
    <code key={i} className="literal">
      <b>{hasHead && i === 0 ? "+" : "−"}</b>
      <Spans code={bracketed(literal)} />{" "}
    </code>
  ));
}

function Rows({ resolvent, isCurrent }: { resolvent: Resolvent; isCurrent: boolean }) {
  const { number, subgoals, by, bindings } = resolvent;
  const place = usePlace(resolvent);
  return (
    <>
      {by && (
        <tr className="by" {...place}>
          <td />
          <td>
            {by.literals.length > 0 ? (
              <>
                with <Literals literals={by.literals} hasHead />
              </>
            ) : (
              "no clause is used"
            )}
          </td>
          <td>
            <Words prose={by.words} />
            {bindings.length > 0 && (
              <>
                , so <Terms terms={bindings} />
              </>
            )}
          </td>
        </tr>
      )}
      <tr aria-current={isCurrent} {...place}>
        <th scope="row" className="faint">
          g{number}
        </th>
        <td>
          {subgoals.length > 0 ? (
            <Literals literals={subgoals} hasHead={false} />
          ) : (
            "□ the empty clause: false"
          )}
        </td>
        <td>{subgoals.length > 0 ? <Terms terms={subgoals} /> : "■ the empty goal: true"}</td>
      </tr>
    </>
  );
}
