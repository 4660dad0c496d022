import { Check } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";
import "./overlays.css";

export function Menu({
  trigger,
  align = "start",
  children,
}: {
  trigger: ReactNode;
  align?: "start" | "end";
  children: ReactNode;
}) {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align={align} sideOffset={4} collisionPadding={8}>
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function MenuItem({ onSelect, children }: { onSelect: () => void; children: ReactNode }) {
  return (
    <DropdownMenu.Item className="menu-item" onSelect={onSelect}>
      {children}
    </DropdownMenu.Item>
  );
}

function MenuHeading({ children }: { children: ReactNode }) {
  return <DropdownMenu.Label className="menu-heading pane-title">{children}</DropdownMenu.Label>;
}

interface ChoiceProps<Value extends string> {
  heading: string;
  labels: Record<Value, string>;
  value: Value;
  onChange: (value: Value) => void;
}

export function MenuChoice<Value extends string>({ heading, labels, value, onChange }: ChoiceProps<Value>) {
  return (
    <DropdownMenu.RadioGroup
      aria-label={heading}
      value={value}
      onValueChange={(chosen) => onChange(chosen as Value)}
    >
      <MenuHeading>{heading}</MenuHeading>
      {Object.entries<string>(labels).map(([key, label]) => (
        <DropdownMenu.RadioItem key={key} value={key} className="menu-item">
          {label}
          <DropdownMenu.ItemIndicator asChild>
            <Check />
          </DropdownMenu.ItemIndicator>
        </DropdownMenu.RadioItem>
      ))}
    </DropdownMenu.RadioGroup>
  );
}
