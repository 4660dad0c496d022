import { useEffect, useRef } from "react";
import { usePanelRef } from "react-resizable-panels";
import { useDisplay } from "../state/display.ts";
import { columnShares } from "./columns.ts";

/** Widens the model's panel for as long as the domains ask for that. Returns the ref for that panel. */
export function useRoomForDomains() {
  const model = usePanelRef();
  const wanted = useDisplay((display) => display.modelWidth);
  const isWidened = useRef(false);
  useEffect(() => {
    const size = model.current?.getSize();
    // A panel that the student has collapsed stays shut.
    if (!size?.inPixels || (wanted === 0 && !isWidened.current)) return;
    const usual = (size.inPixels / size.asPercentage) * columnShares().modelOfStage;
    isWidened.current = wanted > usual;
    model.current?.resize(Math.max(usual, wanted));
  }, [model, wanted]);
  return model;
}
