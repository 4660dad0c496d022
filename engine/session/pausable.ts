/** Long work is done by a generator, which yields wherever the worker may stop to answer the page. */
export type Pausable<T> = Generator<void, T>;

export function runToEnd<T>(work: Pausable<T>): T {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
  }
}
