import { ChevronDown } from "lucide-react";
import { Menu, MenuChoice } from "../ui/Menu.tsx";
import { adoptDialect } from "../state/run/dialects.ts";
import { useWorkspace } from "../state/workspace/store.ts";
import { DIALECT_LABELS } from "../state/workspace/workspace.ts";

export function DialectMenu() {
  const dialect = useWorkspace(({ workspace }) => workspace.dialect);
  const [, name, detail] = /^(\p{L}+)(.*)$/u.exec(DIALECT_LABELS[dialect]) ?? [];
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
      <MenuChoice heading="Dialect" labels={DIALECT_LABELS} value={dialect} onChange={adoptDialect} />
    </Menu>
  );
}
