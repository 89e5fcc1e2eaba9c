/** A binary heap of nodes by score. Among equals the latest comes first, which keeps elimination local. */
export class PivotQueue {
  private readonly heap: Int32Array;
  private readonly place: Int32Array;
  private readonly score: Float64Array;
  private readonly stamp: Float64Array;
  private clock = 0;
  size = 0;

  constructor(nodes: number) {
    this.heap = new Int32Array(nodes);
    this.place = new Int32Array(nodes).fill(-1);
    this.score = new Float64Array(nodes);
    this.stamp = new Float64Array(nodes);
  }

  set(node: number, score: number): void {
    this.score[node] = score;
    this.stamp[node] = this.clock++;
    this.settle(node, this.place[node] < 0 ? this.size++ : this.place[node]);
  }

  remove(node: number): void {
    const last = this.heap[--this.size];
    if (last !== node) this.settle(last, this.place[node]);
    this.place[node] = -1;
  }

  pop(): number {
    const node = this.heap[0];
    this.remove(node);
    return node;
  }

  private precedes(a: number, b: number): boolean {
    return this.score[a] < this.score[b] || (this.score[a] === this.score[b] && this.stamp[a] > this.stamp[b]);
  }

  private settle(node: number, from: number): void {
    const { heap, size } = this;
    let at = from;
    while (at > 0 && this.precedes(node, heap[(at - 1) >> 1])) {
      this.put(heap[(at - 1) >> 1], at);
      at = (at - 1) >> 1;
    }
    for (let child = 2 * at + 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && this.precedes(heap[child + 1], heap[child])) child++;
      if (!this.precedes(heap[child], node)) break;
      this.put(heap[child], at);
      at = child;
    }
    this.put(node, at);
  }

  private put(node: number, at: number): void {
    this.heap[at] = node;
    this.place[node] = at;
  }
}
