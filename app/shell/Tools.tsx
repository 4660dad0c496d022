import { GraduationCap } from "lucide-react";
import { practise } from "../practice/entry.ts";
import { useDisplay } from "../views/store.ts";

/** Words in the header of a wide screen, and icons beside the tabs of a narrow one. */
export function Tools() {
  const isPractising = useDisplay(({ mode }) => mode === "practice" || mode === "drills");
  return (
    <div className="tools">
      <button
        className="button quiet"
        aria-label="Practise"
        aria-pressed={isPractising}
        onClick={() => practise(!isPractising)}
      >
        <GraduationCap /> <span>Practise</span>
      </button>
    </div>
  );
}
