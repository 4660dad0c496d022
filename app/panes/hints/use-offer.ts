import type { DialectOffer } from "../../../engine/protocol.ts";
import { useDiagnosis } from "../../state/run/diagnosis.ts";
import { isExample } from "../../state/workspace/own-dialect.ts";
import { usePreferences } from "../../state/workspace/preferences.ts";
import { useWorkspace } from "../../state/workspace/store.ts";
import { queriesIn } from "../query/queries.ts";

/** The offer of another dialect for the run on screen, unless it would only nag. */
export function useOffer(): DialectOffer | null {
  const offer = useDiagnosis((diagnosis) => diagnosis.offer);
  const chosen = usePreferences(({ dialect }) => dialect);
  return useWorkspace(({ workspace: { program, query, dialect } }) => {
    // An offer for a program that cannot be read stands under the editor.
    if (!offer || offer.symptom === "reading") return null;
    // Whoever has chosen this dialect wants its answers.
    if (offer.symptom === "difference" && chosen === dialect) return null;
    return isExample() && queriesIn(program).includes(query.trim()) ? null : offer;
  });
}
