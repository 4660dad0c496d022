import { createContext, use, type ReactNode } from "react";
import { createPortal } from "react-dom";

/** The place beside the tabs where a view can put its tools, and so save a row. Undefined where there are no tabs. */
export const ToolSlot = createContext<HTMLElement | null | undefined>(undefined);

export function ViewTools({ children }: { children: ReactNode }) {
  const slot = use(ToolSlot);
  if (slot === undefined) return <div className="view-tools">{children}</div>;
  return slot && createPortal(children, slot);
}
