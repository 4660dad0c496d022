import { KeysDialog } from "../controls/KeysDialog.tsx";
import { OpenMenu } from "../workspace/OpenMenu.tsx";
import { SettingsMenu } from "../workspace/SettingsMenu.tsx";
import { ShareDialog } from "../workspace/ShareDialog.tsx";

export function Header() {
  return (
    <header className="header">
      <h1>Choicepoint</h1>
      <OpenMenu />
      <span className="header-space" />
      <KeysDialog />
      <SettingsMenu />
      <ShareDialog />
    </header>
  );
}
