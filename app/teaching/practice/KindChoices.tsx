import type { QuestionKind } from "../../../engine/protocol.ts";
import { Checkbox } from "../../ui/Checkbox.tsx";
import { KIND_LABELS } from "../../state/workspace/workspace.ts";
import "./practice.css";

export function KindChoices({
  kinds,
  onChange,
}: {
  kinds: QuestionKind[];
  onChange: (kinds: QuestionKind[]) => void;
}) {
  return (
    <fieldset>
      <legend className="pane-title">Ask about</legend>
      <div className="kinds">
        {(Object.keys(KIND_LABELS) as QuestionKind[]).map((kind) => (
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
