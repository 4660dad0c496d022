// Fetches the code that is left out of the first download, for the page and the worker alike.

export class ChunkError extends Error {
  /** The same chunk has failed before. */
  readonly isRepeated: boolean;

  constructor(isRepeated: boolean, cause: unknown) {
    super("A part of Choicepoint could not be loaded. Check the connection.", { cause });
    this.isRepeated = isRepeated;
  }
}

/** Many versions of Chromium remember a failed import for good. They name its address, and another is fetched anew. */
function importUnderNewAddress<Module>(error: unknown): Promise<Module> {
  const address = /https?:\S+\.js$/.exec(String(error))?.[0];
  if (!address?.startsWith(`${location.origin}/`)) return Promise.reject(error);
  return import(/* @vite-ignore */ `${address}?try=${Date.now()}`);
}

/** The function that it returns keeps the module once it has come, and tries afresh after a failure. */
export function chunkLoader<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let loading: Promise<Module> | undefined;
  let failures = 0;
  return () =>
    (loading ??= load()
      .catch((error: unknown) => importUnderNewAddress<Module>(error))
      .catch((error: unknown) => {
        loading = undefined;
        throw new ChunkError(++failures > 1, error);
      }));
}
