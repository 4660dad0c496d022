import { Tooltip } from "radix-ui";
import { useState, type ReactElement, type ReactNode } from "react";
import "./overlays.css";

const DELAY_MS = 250;

/** Shows `explanation` while the pointer or the focus is on its child. */
export function Explained({ explanation, children }: { explanation: string; children: ReactElement }) {
  return <Tip explanation={explanation} trigger={<Tooltip.Trigger asChild>{children}</Tooltip.Trigger>} />;
}

/** A word of the trade in running text. A tap explains it too. */
export function Jargon({ explanation, children }: { explanation: string; children: ReactNode }) {
  const [isOpen, setOpen] = useState(false);
  const trigger = (
    <Tooltip.Trigger asChild onClick={(event) => (event.preventDefault(), setOpen(true))}>
      <span className="jargon" tabIndex={0}>
        {children}
      </span>
    </Tooltip.Trigger>
  );
  return <Tip explanation={explanation} trigger={trigger} open={isOpen} onOpenChange={setOpen} />;
}

function Tip({
  explanation,
  trigger,
  ...state
}: Tooltip.TooltipProps & { explanation: string; trigger: ReactNode }) {
  return (
    <Tooltip.Provider delayDuration={DELAY_MS}>
      <Tooltip.Root {...state}>
        {trigger}
        <Tooltip.Portal>
          <Tooltip.Content className="tip" sideOffset={5} collisionPadding={8}>
            {explanation}
          </Tooltip.Content>
        </Tooltip.Portal>
      </Tooltip.Root>
    </Tooltip.Provider>
  );
}
