import { ChevronLeft, ChevronRight, X } from "lucide-react";
import { IconButton } from "../../ui/IconButton.tsx";
import { formatCount } from "../Text.tsx";

interface Props {
  stages: number;
  /** Null while the step is shown as a whole. */
  stage: number | null;
  onChange: (stage: number | null) => void;
}

/** Goes through one step's propagation, a constraint at a time. */
export function Walk({ stages, stage, onChange }: Props) {
  if (stage === null)
    return (
      <div className="domain-walk">
        {stages > 1 && (
          <button className="button small" onClick={() => onChange(1)}>
            Walk the {formatCount(stages)} turns
          </button>
        )}
      </div>
    );
  // These stay enabled at the ends, or they would lose the focus.
  return (
    <div className="domain-walk" role="group" aria-label="Propagation">
      <IconButton
        name="Earlier turn"
        aria-disabled={stage === 1}
        onClick={() => onChange(Math.max(1, stage - 1))}
      >
        <ChevronLeft />
      </IconButton>
      <span>
        {formatCount(stage)} of {formatCount(stages)}
      </span>
      <IconButton
        name="Later turn"
        autoFocus
        aria-disabled={stage === stages}
        onClick={() => onChange(Math.min(stages, stage + 1))}
      >
        <ChevronRight />
      </IconButton>
      <IconButton name="Show the whole step" onClick={() => onChange(null)}>
        <X />
      </IconButton>
    </div>
  );
}
