import type { DialectOffer } from "../../../engine/protocol.ts";
import { switchAndRun } from "../../state/run/dialects.ts";
import { DIALECT_LABELS } from "../../state/workspace/workspace.ts";
import { Words } from "../Text.tsx";

export function SwitchDialect({ offer: { dialect, words, symptom } }: { offer: DialectOffer }) {
  return (
    <div className="dialect-offer">
      <p>
        <Words prose={words} />
      </p>
      <button
        className={symptom === "difference" ? "button small" : "button small primary"}
        title="Switch, and run the query again"
        onClick={() => switchAndRun(dialect)}
      >
        Switch to {DIALECT_LABELS[dialect]}
      </button>
    </div>
  );
}
