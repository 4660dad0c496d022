import { useEffect, useState } from "react";
import { create } from "zustand";
import { queriesIn } from "../../panes/query/queries.ts";
import { KindChoices } from "../practice/KindChoices.tsx";
import { LinkField } from "../../documents/share/LinkField.tsx";
import { linkTo } from "../../documents/share/links.ts";
import { Checkbox, Radios } from "../../ui/Checkbox.tsx";
import { useWorkspace } from "../../state/workspace/store.ts";
import type { Workspace } from "../../state/workspace/workspace.ts";
import { exerciseFrom, type Draft } from "./setting.ts";
import "./exercise.css";

const FORMS = { checks: "write a program that passes checks", questions: "answer questions on this run" };

/** It outlives the dialog, so that the instructor can go back to the editor and lose nothing. */
const useDraft = create<Draft>(() => ({
  form: "checks",
  task: "",
  starter: "",
  queries: "",
  kinds: ["candidates", "unify", "return"],
  isOrdered: false,
}));

export function ExerciseForm() {
  const draft = useDraft();
  const [made, setMade] = useState<{ draft: Draft; result: Workspace | Error } | null>(null);
  const result = made?.draft === draft ? made.result : null;

  useEffect(() => {
    const { program, query, dialect } = useWorkspace.getState().workspace;
    if (useDraft.getState().queries === "")
      useDraft.setState({
        queries: [...new Set([query.replace(/\s*\n\s*/g, " "), ...queriesIn(program, dialect)])].join("\n"),
      });
  }, []);

  const make = () =>
    exerciseFrom(draft, useWorkspace.getState().workspace)
      .catch((error: Error) => error)
      .then((result) => setMade({ draft, result }));
  const text = (field: "task" | "starter" | "queries", label: string) => (
    <label className="labelled">
      <span className="pane-title">{label}</span>
      <textarea
        className={field === "task" ? "field" : "field mono"}
        rows={3}
        spellCheck={field === "task"}
        value={draft[field]}
        onChange={({ target }) => useDraft.setState({ [field]: target.value })}
      />
    </label>
  );
  return (
    <div className="stack">
      <Radios
        legend="Students will"
        labels={FORMS}
        value={draft.form}
        onChange={(form) => useDraft.setState({ form })}
      />
      {text("task", "Task, in Markdown")}
      {draft.form === "checks" ? (
        <>
          {text("starter", "Starter code")}
          {text("queries", "Check queries, one on each line")}
          <Checkbox
            label="The order and the number of answers matter"
            isChecked={draft.isOrdered}
            onChange={(isOrdered) => useDraft.setState({ isOrdered })}
          />
        </>
      ) : (
        <KindChoices kinds={draft.kinds} onChange={(kinds) => useDraft.setState({ kinds })} />
      )}
      <p className="faint small-print">
        {draft.form === "checks" &&
          "The program in the editor is your solution. It supplies the expected answers, and stays out of the link. "}
        This is for practice, not for secure grading: a student can read what is expected.
      </p>
      {result === null ? (
        <div className="row">
          <button className="button primary" onClick={() => void make()}>
            Make the link
          </button>
        </div>
      ) : result instanceof Error ? (
        <p role="alert" className="run-error">
          {result.message}
        </p>
      ) : (
        <>
          <ul className="small-print" aria-label="Expected answers">
            {result.exercise?.checks.map(({ query, answers, error }, i) => (
              <li key={i}>
                <code>{query}</code> <span className="faint">expects</span>{" "}
                <code>{error ?? (answers.join("; ").slice(0, 120) || "no answer")}</code>
              </li>
            ))}
          </ul>
          <LinkField link={linkTo(result)} />
        </>
      )}
    </div>
  );
}
