import { lazy, type ComponentType } from "react";
import { chunkLoader } from "./load-chunk.ts";

const renewals = new Set<() => void>();

/** For an error boundary that has shown its fallback. Any sooner, and React would fetch in an endless loop. */
export function forgetFailedComponents(): void {
  for (const renew of renewals) renew();
  renewals.clear();
}

/** Like React's `lazy`, which keeps a failure for good. */
export function lazyComponent<Props extends object>(
  importer: () => Promise<{ default: ComponentType<Props> }>,
) {
  const load = chunkLoader(importer);
  const create = (): ComponentType<Props> =>
    lazy(() =>
      load().catch((error: unknown) => {
        renewals.add(() => (Current = create()));
        throw error;
      }),
    );
  let Current = create();
  return function Lazy(props: Props) {
    return <Current {...props} />;
  };
}
