import { Settings2 } from "lucide-react";
import { useDisplay } from "../state/display.ts";
import { openAtStep } from "../state/run/actions.ts";
import { Menu, MenuChoice } from "../ui/Menu.tsx";
import { prefer, usePreferences } from "../state/workspace/preferences.ts";
import { edit, useWorkspace } from "../state/workspace/store.ts";
import { SEARCH_LABELS, SELECTION_LABELS, type Workspace } from "../state/workspace/workspace.ts";

const OCCURS_CHECK_LABELS = { off: "Off", on: "On", error: "Report an error" };
const LIBRARY_LABELS = { closed: "One step each", open: "Step into library" };
const NODE_LABELS = { whole: "As much as fits", first: "First subgoal only" };
const THEME_LABELS = { system: "As the system", light: "Light", dark: "Dark" };

export function SettingsMenu() {
  const settings = useWorkspace(({ workspace }) => workspace.settings);
  const theme = usePreferences((preferences) => preferences.theme);
  const isFirstOnly = useDisplay((display) => display.isFirstOnly);
  const change = (changes: Partial<Workspace["settings"]>) => {
    edit({ settings: { ...settings, ...changes } });
    openAtStep(0);
  };
  const trigger = (
    <button className="button quiet icon" aria-label="Settings" title="Settings">
      <Settings2 />
    </button>
  );
  return (
    <Menu trigger={trigger} align="end">
      <MenuChoice
        heading="Candidate clauses"
        labels={SELECTION_LABELS}
        value={settings.select}
        onChange={(select) => change({ select })}
      />
      <MenuChoice
        heading="Search"
        labels={SEARCH_LABELS}
        value={settings.search}
        onChange={(search) => change({ search })}
      />
      <MenuChoice
        heading="Occurs check"
        labels={OCCURS_CHECK_LABELS}
        value={settings.occursCheck === "error" ? "error" : settings.occursCheck ? "on" : "off"}
        onChange={(chosen) => change({ occursCheck: chosen === "error" ? chosen : chosen === "on" })}
      />
      <MenuChoice
        heading="Library predicates"
        labels={LIBRARY_LABELS}
        value={settings.stepIntoLibrary ? "open" : "closed"}
        onChange={(chosen) => change({ stepIntoLibrary: chosen === "open" })}
      />
      <MenuChoice
        heading="Goals in the tree"
        labels={NODE_LABELS}
        value={isFirstOnly ? "first" : "whole"}
        onChange={(chosen) => useDisplay.setState({ isFirstOnly: chosen === "first" })}
      />
      <MenuChoice
        heading="Theme"
        labels={THEME_LABELS}
        value={theme}
        onChange={(theme) => prefer({ theme })}
      />
    </Menu>
  );
}
