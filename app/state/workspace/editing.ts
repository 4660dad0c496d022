// A wish to edit another file of the run. Opening programs is not the panes' to do, so they leave it here.

import { create } from "zustand";

export const useEditingRequest = create<{ readonly name: string; readonly text: string } | null>(() => null);

export function requestEditing(name: string, text: string): void {
  useEditingRequest.setState({ name, text }, true);
}
