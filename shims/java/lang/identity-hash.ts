/** Spreads consecutive numbers over the ints. */
const GOLDEN_RATIO = 0x9e3779b1;

/** Numbers objects as they are asked about, so that a run can be repeated exactly. */
class IdentityHashes {
  private readonly hashes = new WeakMap<object, int>();
  private count = 0;

  of(object: object): int {
    let hash = this.hashes.get(object);
    if (hash === undefined) {
      hash = Math.imul(++this.count, GOLDEN_RATIO) >>> 2;
      this.hashes.set(object, hash);
    }
    return hash;
  }
}

const identityHashes = new IdentityHashes();

export function identityHashCode(object: object): int {
  return identityHashes.of(object);
}
