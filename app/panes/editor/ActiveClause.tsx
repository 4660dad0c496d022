import { keyIn } from "../../../engine/pure.ts";
import { promptOf } from "../query/queries.ts";
import { useRun } from "../../state/run/store.ts";
import { Spans } from "../Text.tsx";

const oneLine = (text: string) => text.replace(/\s+%\s.*$/gm, "").replace(/\s+/g, " ");

/** The clause that the step is about, for a screen that has no room for the editor beside the tree. */
export function ActiveClause() {
  const source = useRun((run) => run.source);
  const marks = useRun((run) => run.snapshot?.marks);
  const file = useRun((run) => run.snapshot?.file);
  const files = useRun((run) => run.files) ?? {};
  if (!source || !marks) return null;
  const clause = marks.clause ?? marks.enclosing;
  const subgoal = marks.clause ? undefined : marks.subgoal;
  const [whole, start] = file ? [files[keyIn(files, file.name) ?? ""] ?? "", file.from] : [source.program, 0];
  const text = (from = 0, to = 0) => oneLine(whole.slice(from - start, to - start));
  return (
    <section className="active-clause" aria-label="Active clause" tabIndex={0}>
      {clause ? (
        <code>
          {text(clause.from, subgoal?.from ?? clause.to)}
          {subgoal && <mark>{text(subgoal.from, subgoal.to)}</mark>}
          {subgoal && text(subgoal.to, clause.to)}
          {marks.values?.map(({ name, value }) => (
            <span key={name} className="active-value">
              {name}=<Spans code={value} />
            </span>
          ))}
        </code>
      ) : (
        <code className="faint">
          {promptOf(source.dialect)} {source.query}
        </code>
      )}
    </section>
  );
}
