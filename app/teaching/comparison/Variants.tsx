import { useEffect, useState } from "react";
import type { Variant } from "../../../engine/protocol.ts";
import { optionsOf } from "../../state/workspace/files.ts";
import type { Workspace } from "../../state/workspace/workspace.ts";
import { ask } from "../../worker/client.ts";

const NONE: Variant[] = [];

/** The other ways to search that a program with constraints or tables offers. */
export function useVariants(pinned: Workspace): Variant[] {
  const [found, setFound] = useState<{ of: Workspace; variants: Variant[] } | null>(null);
  useEffect(() => {
    ask((engine) => engine.variants(optionsOf(pinned))).then(
      (variants) => variants && setFound({ of: pinned, variants }),
      // The comparison itself reports the same failure.
      () => undefined,
    );
  }, [pinned]);
  return found?.of === pinned ? found.variants : NONE;
}

interface Props {
  variants: Variant[];
  chosen: Variant | null;
  onChoose: (variant: Variant | null) => void;
}

export function VariantButtons({ variants, chosen, onChoose }: Props) {
  if (variants.length === 0) return null;
  return (
    <div className="comparison-variants" role="group" aria-label="Another search">
      <span className="faint">Set beside it:</span>
      {variants.map((variant) => (
        <button
          key={variant.title}
          className="button small"
          aria-pressed={variant === chosen}
          onClick={() => onChoose(variant === chosen ? null : variant)}
        >
          {variant.title}
        </button>
      ))}
    </div>
  );
}
