import { KeysDialog } from "../controls/KeysDialog.tsx";
import { DialectMenu } from "../workspace/DialectMenu.tsx";
import { OpenMenu } from "../workspace/OpenMenu.tsx";
import { SettingsMenu } from "../workspace/SettingsMenu.tsx";
import { ShareDialog } from "../workspace/ShareDialog.tsx";

export function Header() {
  return (
    <header className="header">
      <h1>Choicepoint</h1>
      <OpenMenu />
      <DialectMenu />
      <span className="header-space" />
      <KeysDialog />
      <SettingsMenu />
      <ShareDialog />
    </header>
  );
}
