import { Download, GraduationCap, Presentation } from "lucide-react";
import { lazyComponent } from "../ui/chunks/lazy-component.tsx";
import { practise } from "../teaching/practice/entry.ts";
import { present } from "./present/entry.ts";
import { LazyModal } from "../ui/Modal.tsx";
import { useDisplay } from "../state/display.ts";

const Export = lazyComponent(() => import("../documents/export/Export.tsx"));

/** Words in the header of a wide screen, and icons beside the tabs of a narrow one. */
export function Tools() {
  const isPractising = useDisplay(({ mode }) => mode === "practice" || mode === "drills");
  const isFutureHidden = useDisplay((display) => display.isFutureHidden);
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
      <button
        className="button quiet"
        aria-label="Present"
        title="Full screen, for a projector (P)"
        onClick={() => present(true)}
      >
        <Presentation /> <span>Present</span>
      </button>
      <LazyModal
        title="Export"
        description="For slides, handouts and exam papers."
        size="large"
        trigger={
          <button className="button quiet" aria-label="Export" disabled={isFutureHidden}>
            <Download /> <span>Export</span>
          </button>
        }
        content={Export}
      />
    </div>
  );
}
