import { mayOpen, openNew } from "../opening/opening.ts";
import { beginOpening } from "../opening/pending-opening.ts";
import { notify } from "../../state/workspace/store.ts";
import type { Example } from "./catalogue.ts";
import { fetchExample } from "./files.ts";

export async function openExample(example: Example): Promise<void> {
  const pending = beginOpening();
  try {
    const workspace = await fetchExample(example);
    if (mayOpen(pending, example.title)) openNew(workspace, `#example=${example.name}`);
  } catch (error) {
    if (!pending.isSuperseded()) notify((error as Error).message);
  }
}
