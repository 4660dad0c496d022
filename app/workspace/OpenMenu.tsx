import { ChevronDown } from "lucide-react";
import { Menu, MenuHeading, MenuItem } from "../ui/Menu.tsx";
import { openBlank, openSaved } from "./opening.ts";
import { savedPrograms } from "./storage.ts";
import { useWorkspace } from "./store.ts";

const SAVED_AT = new Intl.DateTimeFormat("en-GB", {
  day: "numeric",
  month: "short",
  hour: "2-digit",
  minute: "2-digit",
});

export function OpenMenu() {
  const trigger = (
    <button className="button">
      Programs <ChevronDown />
    </button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuHeading>My programs</MenuHeading>
      <MenuItem onSelect={openBlank}>New empty program</MenuItem>
      <SavedItems />
    </Menu>
  );
}

/** Mounted when the menu opens, so it reads the storage afresh. */
function SavedItems() {
  const openId = useWorkspace((state) => state.id);
  return savedPrograms().map((saved) => (
    <MenuItem key={saved.id} onSelect={() => openSaved(saved)}>
      <code>
        {(saved.workspace.query.trim() || saved.workspace.program.trim() || "(empty)").slice(0, 60)}
      </code>
      <time className="faint">{saved.id === openId ? "open now" : SAVED_AT.format(saved.savedAt)}</time>
    </MenuItem>
  ));
}
