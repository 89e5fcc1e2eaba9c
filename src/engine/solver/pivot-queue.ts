const NONE = -1;

/** Nodes in buckets by a whole-number score. Among equals the latest comes first, which keeps elimination local. */
export class PivotQueue {
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly score: Int32Array;
  /** No bucket below this one holds a node. */
  private lowest = 0;
  size = 0;

  constructor(nodes: number, highestScore: number) {
    this.first = new Int32Array(highestScore + 1).fill(NONE);
    this.next = new Int32Array(nodes);
    this.previous = new Int32Array(nodes);
    this.score = new Int32Array(nodes);
  }

  add(node: number, score: number): void {
    const after = this.first[score];
    if (after !== NONE) this.previous[after] = node;
    this.next[node] = after;
    this.previous[node] = NONE;
    this.first[score] = node;
    this.score[node] = score;
    this.lowest = Math.min(this.lowest, score);
    this.size++;
  }

  remove(node: number): void {
    const before = this.previous[node];
    const after = this.next[node];
    if (after !== NONE) this.previous[after] = before;
    if (before !== NONE) this.next[before] = after;
    else this.first[this.score[node]] = after;
    this.size--;
  }

  pop(): number {
    while (this.first[this.lowest] === NONE) this.lowest++;
    const node = this.first[this.lowest];
    this.remove(node);
    return node;
  }
}
