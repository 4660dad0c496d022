import { useEffect, useRef, useState, type ReactNode } from "react";
import type { QuestionInput, QuestionOption, QuestionView } from "../../../engine/protocol.ts";
import { Checkbox } from "../../ui/Checkbox.tsx";
import { Spans, Words } from "../../panes/Text.tsx";
import { goOn, help, HELP, submit, usePractice } from "./store.ts";

export function QuestionForm({
  question: { prompt, givens, input, hint, solution },
}: {
  question: QuestionView;
}) {
  const { slips, verdict } = usePractice();
  const form = useRef<HTMLDivElement>(null);
  const isSolved = slips >= HELP.solution;
  useEffect(() => {
    // On a phone, focus in a text box would put the keyboard over the tree.
    const target = matchMedia("(hover: hover)").matches ? "input, textarea, button" : "button";
    form.current?.querySelector<HTMLElement>(target)?.focus({ preventScroll: true });
  }, [isSolved]);
  useEffect(() => {
    if (slips > 0) form.current?.lastElementChild?.scrollIntoView({ block: "nearest" });
  }, [slips]);

  const helpButton = (
    <button type="button" className="button quiet" onClick={help}>
      {slips < HELP.hint ? "Hint" : "Solution"}
    </button>
  );
  return (
    <div className="stack question" ref={form} role="group" aria-labelledby="prompt">
      <p id="prompt">
        <Words prose={prompt} />
      </p>
      {givens.length > 0 && (
        <div className="givens">
          {givens.map((line, i) => (
            <code key={i}>
              <Spans code={line} />
            </code>
          ))}
        </div>
      )}
      {isSolved ? (
        <div className="row">
          <button className="button primary" onClick={goOn}>
            Go on
          </button>
        </div>
      ) : !("options" in input) ? (
        <Typing input={input}>{helpButton}</Typing>
      ) : input.type === "some" ? (
        <Ticking options={input.options}>{helpButton}</Ticking>
      ) : (
        <div className="row">
          {input.options.map(({ key, label }) => (
            <button key={key} className="button option" onClick={() => submit([key])}>
              <span>
                <Words prose={label} />
              </span>
            </button>
          ))}
          {helpButton}
        </div>
      )}
      <div className="feedback" role="status">
        {verdict && verdict.outcome !== "right" && !isSolved && (
          <p data-tone={verdict.outcome}>
            <strong>{verdict.outcome === "wrong" ? "Not yet." : "That cannot be read."}</strong>{" "}
            <Words prose={verdict.reason} />
          </p>
        )}
        {slips === HELP.hint && (
          <p>
            <strong>Hint.</strong> <Words prose={hint} />
          </p>
        )}
        {isSolved && (
          <p>
            <strong>Solution.</strong> <Words prose={solution} />
          </p>
        )}
      </div>
    </div>
  );
}

function Typing({
  input: { type, example, refusal, draft, draftLabel = "Copy the old Goal" },
  children,
}: {
  input: Extract<QuestionInput, { example: string }>;
  children: ReactNode;
}) {
  const [text, setText] = useState("");
  const Field = type === "line" ? "input" : "textarea";
  return (
    <form className="row" onSubmit={(event) => (event.preventDefault(), submit(text))}>
      <Field
        className="field mono reply"
        aria-label="Your reply"
        placeholder={example}
        value={text}
        maxLength={2000}
        rows={type === "lines" ? 3 : undefined}
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        onChange={({ target }) => setText(target.value)}
      />
      <button className="button primary">Check</button>
      {refusal && (
        <button type="button" className="button" onClick={() => submit(null)}>
          {refusal}
        </button>
      )}
      {draft && (
        <button type="button" className="button" onClick={() => setText(draft)}>
          {draftLabel}
        </button>
      )}
      {children}
    </form>
  );
}

function Ticking({ options, children }: { options: readonly QuestionOption[]; children: ReactNode }) {
  const [keys, setKeys] = useState(options.filter(({ isTicked }) => isTicked).map(({ key }) => key));
  const groups = new Map<string, QuestionOption[]>();
  for (const option of options)
    groups.set(JSON.stringify(option.group), [...(groups.get(JSON.stringify(option.group)) ?? []), option]);
  return (
    <form className="stack" onSubmit={(event) => (event.preventDefault(), submit(keys))}>
      <div>
        {[...groups.values()].map((group, i) => (
          <div
            key={i}
            className="row choices"
            role="group"
            aria-labelledby={group[0].group ? `group-${i}` : "prompt"}
          >
            {group[0].group && (
              <span id={`group-${i}`}>
                <Words prose={group[0].group} />
              </span>
            )}
            {group.map(({ key, label }) => (
              <Checkbox
                key={key}
                label={
                  <span>
                    <Words prose={label} />
                  </span>
                }
                isChecked={keys.includes(key)}
                onChange={(isOn) => setKeys(isOn ? [...keys, key] : keys.filter((each) => each !== key))}
              />
            ))}
          </div>
        ))}
      </div>
      <div className="row">
        <button className="button primary">Check</button>
        {children}
      </div>
    </form>
  );
}
