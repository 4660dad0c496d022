/** A source of 32-bit numbers: a Weyl sequence through an integer hash. */
export function randomWords(generator: { state: number }): () => number {
  return () => {
    let word = (generator.state = (generator.state + 0x9e3779b9) >>> 0);
    word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
    word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
    return (word ^ (word >>> 16)) >>> 0;
  };
}
