const MOST_FULL = 0.9;

/** The policy numbers met so far, as 64-bit hashes: ten million take 100 MB, and no number is kept. */
export class Seen {
  private slots = new Int32Array(2048);
  private count = 0;

  /** Makes room at once, since growing step by step would hold two tables at a time. */
  expect(count: number): void {
    const old = this.slots;
    [this.slots, this.count] = [new Int32Array(2 * Math.ceil(1.25 * Math.max(count, this.count))), 0];
    for (let at = 0; at < old.length; at += 2)
      if (old[at] !== 0) this.put(old[at] as number, old[at + 1] as number);
  }

  /** False if it was met before. */
  add(text: string): boolean {
    let [one, other] = [0x811c9dc5 | 0, 0x2545f491];
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      one = Math.imul(one ^ code, 0x01000193);
      other = Math.imul(other + code, 0x5bd1e995);
      other ^= other >>> 15;
    }
    if (2 * this.count > MOST_FULL * this.slots.length) this.expect(1.3 * this.count);
    return this.put(one || 1, other);
  }

  private put(one: number, other: number): boolean {
    const { slots } = this;
    for (
      let at = 2 * ((Math.imul(one ^ other, 0x9e3779b1) >>> 0) % (slots.length / 2));
      ;
      at = (at + 2) % slots.length
    ) {
      if (slots[at] === one && slots[at + 1] === other) return false;
      if (slots[at] !== 0) continue;
      slots[at] = one;
      slots[at + 1] = other;
      this.count++;
      return true;
    }
  }
}
