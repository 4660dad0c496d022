import { createContext } from "react";

/** What the page lends to the parts of it that can fail. */
export interface Recovery {
  /** A failed part tries again when this changes. */
  readonly resetKey: unknown;
  /** Resolves to false if the page could not be reloaded. */
  reload(): Promise<boolean>;
}

export const RecoveryContext = createContext<Recovery>({ resetKey: null, reload: async () => false });
