import { useCallback, useState } from "react";
import type { Code } from "../../../engine/protocol.ts";
import { useProjection, useShownStep } from "../../state/run/use-projection.ts";
import { Checkbox } from "../../ui/Checkbox.tsx";
import { useDisplay } from "../../state/display.ts";
import { useWorkspace } from "../../state/workspace/store.ts";
import { Unification } from "./Unification.tsx";
import "./unify.css";

const FIRST_TERMS: [string, string] = ["pot(T, with(milk, S))", "pot(tea, with(X, sugar))"];

export default function UnifyPane() {
  const terms = useDisplay((display) => display.terms);
  const [isCanonical, setCanonical] = useState(false);
  const [occursCheck, setOccursCheck] = useState(true);
  const step = useShownStep();
  const ofStep = useProjection(
    useCallback((engine) => engine.unification(step, isCanonical), [step, isCanonical]),
  );

  const startTyping = () => {
    const sides = ofStep
      ? ofStep.terms.slice(0, 2).map((side: Code) => side.map(({ text }) => text).join(""))
      : [];
    useDisplay.setState({
      terms: ofStep && !sides.join().includes("…") ? [sides[0], sides[1]] : FIRST_TERMS,
    });
  };
  return (
    <>
      <div className="view-tools">
        <div>
          <button
            className="button small"
            aria-pressed={!terms}
            onClick={() => useDisplay.setState({ terms: null })}
          >
            This step
          </button>
          <button
            className="button small"
            aria-pressed={terms !== null}
            onClick={terms ? undefined : startTyping}
          >
            Own terms
          </button>
        </div>
        <Checkbox label="Canonical form" isChecked={isCanonical} onChange={setCanonical} />
        {terms && <Checkbox label="Occurs check" isChecked={occursCheck} onChange={setOccursCheck} />}
      </div>
      {terms ? (
        <OwnTerms terms={terms} isCanonical={isCanonical} occursCheck={occursCheck} />
      ) : ofStep ? (
        <Unification
          key={ofStep.place.step}
          view={ofStep}
          place={ofStep.place}
          captions={ofStep.clause ? ["Subgoal", `Head of ${ofStep.clause}`] : ["Left side", "Right side"]}
        />
      ) : (
        ofStep === null && (
          <p className="view-message">Nothing has been unified yet. Step on, or type terms of your own.</p>
        )
      )}
    </>
  );
}

function OwnTerms({
  terms,
  isCanonical,
  occursCheck,
}: {
  terms: [string, string];
  isCanonical: boolean;
  occursCheck: boolean;
}) {
  const { program, dialect } = useWorkspace((state) => state.workspace);
  const [chosen, choose] = useState({ terms, index: 0 });
  const index = chosen.terms === terms ? chosen.index : 0;
  const view = useProjection(
    useCallback(
      async (engine) => await engine.unifyTexts(terms, program, dialect, { isCanonical, occursCheck }, index),
      [terms, program, dialect, isCanonical, occursCheck, index],
    ),
  );
  return (
    <>
      <div className="own-terms">
        {["First term", "Second term"].map((label, i) => (
          <input
            key={label}
            aria-label={label}
            placeholder={label}
            value={terms[i]}
            autoCapitalize="off"
            spellCheck={false}
            onChange={({ target }) =>
              useDisplay.setState({ terms: terms.with(i, target.value) as [string, string] })
            }
          />
        ))}
      </div>
      {view &&
        ("fault" in view ? (
          <p className="view-message" role="status">
            {view.fault}
          </p>
        ) : (
          <Unification
            key={[...terms, index].join()}
            view={view}
            onChoose={(index) => choose({ terms, index })}
          />
        ))}
    </>
  );
}
