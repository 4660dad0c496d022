import { ChevronDown } from "lucide-react";
import { openAtStep } from "../run/actions.ts";
import { Menu, MenuChoice } from "../ui/Menu.tsx";
import { edit, useWorkspace } from "./store.ts";
import { DIALECT_LABELS, type Workspace } from "./workspace.ts";

export function DialectMenu() {
  const dialect = useWorkspace(({ workspace }) => workspace.dialect);
  const choose = (dialect: Workspace["dialect"]) => {
    edit({ dialect });
    openAtStep(0);
  };
  const [, name, detail] = /^(\w+)(.*)$/.exec(DIALECT_LABELS[dialect]) ?? [];
  const trigger = (
    <button className="button" aria-label={`Dialect: ${DIALECT_LABELS[dialect]}`}>
      <span>
        {name}
        <span className="wide-only">{detail}</span>
      </span>
      <ChevronDown />
    </button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuChoice heading="Dialect" labels={DIALECT_LABELS} value={dialect} onChange={choose} />
    </Menu>
  );
}
