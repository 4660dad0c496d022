import type { QuestionKind } from "../../../engine/protocol.ts";
import { Checkbox } from "../../ui/Checkbox.tsx";
import { KIND_LABELS } from "../../state/workspace/workspace.ts";
import "./practice.css";

export function KindChoices({
  kinds,
  hasDomains = true,
  onChange,
}: {
  kinds: QuestionKind[];
  hasDomains?: boolean;
  onChange: (kinds: QuestionKind[]) => void;
}) {
  const offered = (Object.keys(KIND_LABELS) as QuestionKind[]).filter(
    (kind) => hasDomains || kind !== "domains",
  );
  return (
    <fieldset>
      <legend className="pane-title">Ask about</legend>
      <div className="kinds">
        {offered.map((kind) => (
          <Checkbox
            key={kind}
            label={KIND_LABELS[kind]}
            isChecked={kinds.includes(kind)}
            onChange={(isOn) => onChange(isOn ? [...kinds, kind] : kinds.filter((each) => each !== kind))}
          />
        ))}
      </div>
    </fieldset>
  );
}
