import type { NodeGraph } from './node-graph.js';
import { PivotQueue } from './pivot-queue.js';

/** A whole number up to `degree`; lowest first. `joined` is the part of `degree` that is already a clique. */
export type PivotScore = (degree: number, joined: number, weight: number) => number;

/** The nodes in elimination order: Amestoy, Davis and Duff, SIAM J. Matrix Anal. Appl. 17 (1996) 886-905. */
export function minimumDegreeOrder(graph: NodeGraph, score: PivotScore): Int32Array {
  return new QuotientGraph(graph, score).eliminateAll();
}

const NONE = -1;

/**
 * A node is a variable until it is eliminated, and then an element: the clique of the variables that it touched.
 * Each has one list. A variable's holds its elements and then its variables; an element's holds its variables.
 */
class QuotientGraph {
  private lists: Int32Array;
  private listsEnd: number;
  private readonly start: Int32Array;
  private readonly length: Int32Array;
  private readonly elementCount: Int32Array;
  /** The equations that a variable stands for; zero once it is merged or eliminated. */
  private readonly weight: Int32Array;
  /** A variable's approximate external degree; an element's weight, which is zero once it is absorbed. */
  private readonly degree: Int32Array;
  /** The weight of an element outside the newest one. */
  private readonly outside: Int32Array;
  /** The last pivot whose element held this variable or overlapped this element. */
  private readonly touchedBy: Int32Array;
  /** Rings of the nodes that are eliminated as one. */
  private readonly nextMerged: Int32Array;
  private readonly hash: Int32Array;
  private readonly firstWithHash: Int32Array;
  private readonly nextWithHash: Int32Array;
  private readonly listedBy: Int32Array;
  private comparisons = 0;
  private readonly queue: PivotQueue;
  private readonly order: Int32Array;
  private ordered = 0;
  private remaining = 0;

  constructor(
    graph: NodeGraph,
    private readonly score: PivotScore,
  ) {
    const { size, neighbourStart, neighbours } = graph;
    this.lists = neighbours.slice();
    this.listsEnd = neighbours.length;
    this.start = neighbourStart.slice(0, size);
    this.length = this.start.map((start, node) => neighbourStart[node + 1] - start);
    this.elementCount = new Int32Array(size);
    this.weight = graph.weight.slice();
    this.degree = new Int32Array(size);
    this.outside = new Int32Array(size);
    this.touchedBy = new Int32Array(size).fill(NONE);
    this.nextMerged = new Int32Array(size).map((_, node) => node);
    this.hash = new Int32Array(size);
    this.firstWithHash = new Int32Array(size).fill(NONE);
    this.nextWithHash = new Int32Array(size);
    this.listedBy = new Int32Array(size);
    this.queue = new PivotQueue(size, graph.firstEquation[size]);
    this.order = new Int32Array(size);
  }

  eliminateAll(): Int32Array {
    this.putHubsLast();
    this.queueVariables();
    while (this.queue.size > 0) this.eliminate(this.queue.pop());
    return this.order;
  }

  /** A node that touches a large part of the graph would be rescanned at nearly every step. */
  private putHubsLast(): void {
    let last = this.order.length;
    const limit = 10 * Math.sqrt(last);
    this.length.forEach((neighbours, node) => {
      if (neighbours <= limit) return;
      this.weight[node] = 0;
      this.order[--last] = node;
    });
  }

  private queueVariables(): void {
    const { lists, start, length, weight, degree } = this;
    for (let node = 0; node < weight.length; node++) {
      if (weight[node] === 0) continue;
      for (let at = start[node]; at < start[node] + length[node]; at++) degree[node] += weight[lists[at]];
      this.remaining += weight[node];
      this.queue.add(node, this.score(degree[node], 0, weight[node]));
    }
  }

  private eliminate(pivot: number): void {
    this.retire(pivot);
    const members = this.formElement(pivot);
    for (let at = 0; at < members.length; at++) this.measureOverlaps(members[at], pivot);
    for (let at = 0; at < members.length; at++) this.pruneList(members[at], pivot);
    for (let at = 0; at < members.length; at++) this.mergeTwins(this.hash[members[at]]);
    this.finishDegrees(pivot, members);
  }

  private retire(variable: number): void {
    this.remaining -= this.weight[variable];
    this.weight[variable] = 0;
    let node = variable;
    do {
      this.order[this.ordered++] = node;
      node = this.nextMerged[node];
    } while (node !== variable);
  }

  /** Gathers every variable that the pivot reaches, and absorbs the elements that it reached them through. */
  private formElement(pivot: number): Int32Array {
    this.reserve(this.queue.size);
    const { lists, start, length } = this;
    const first = this.listsEnd;
    const variablesAt = start[pivot] + this.elementCount[pivot];
    for (let at = start[pivot]; at < variablesAt; at++) {
      const element = lists[at];
      this.gather(start[element], start[element] + length[element], pivot);
      this.degree[element] = 0;
    }
    this.gather(variablesAt, start[pivot] + length[pivot], pivot);
    start[pivot] = first;
    return lists.subarray(first, this.listsEnd);
  }

  private reserve(room: number): void {
    if (this.listsEnd + room <= this.lists.length) return;
    const larger = new Int32Array(2 * (this.listsEnd + room));
    larger.set(this.lists);
    this.lists = larger;
  }

  private gather(from: number, to: number, pivot: number): void {
    const { lists, weight, touchedBy } = this;
    for (let at = from; at < to; at++) {
      const variable = lists[at];
      if (weight[variable] === 0 || touchedBy[variable] === pivot) continue;
      touchedBy[variable] = pivot;
      lists[this.listsEnd++] = variable;
      this.queue.remove(variable);
    }
  }

  private measureOverlaps(variable: number, pivot: number): void {
    const { lists, outside, touchedBy } = this;
    for (let at = this.start[variable], end = at + this.elementCount[variable]; at < end; at++) {
      const element = lists[at];
      if (touchedBy[element] !== pivot) outside[element] = this.degree[element];
      touchedBy[element] = pivot;
      outside[element] -= this.weight[variable];
    }
  }

  /** Drops what the new element covers from a variable's list, and bounds its degree outside that element. */
  private pruneList(variable: number, pivot: number): void {
    const { lists, outside, weight, degree } = this;
    const first = this.start[variable];
    const variablesAt = first + this.elementCount[variable];
    let end = first;
    let beyond = 0;
    for (let at = first; at < variablesAt; at++) {
      const element = lists[at];
      if (outside[element] <= 0) continue;
      beyond += outside[element];
      lists[end++] = element;
    }
    const elementsEnd = end;
    for (let at = variablesAt; at < first + this.length[variable]; at++) {
      const other = lists[at];
      if (weight[other] === 0 || this.touchedBy[other] === pivot) continue;
      beyond += weight[other];
      lists[end++] = other;
    }
    if (beyond === 0) {
      this.retire(variable);
      return;
    }
    // There is room, since the pivot or an element that it absorbed has just left the list.
    lists[end++] = lists[elementsEnd];
    lists[elementsEnd] = pivot;
    this.elementCount[variable] = elementsEnd + 1 - first;
    this.length[variable] = end - first;
    degree[variable] = Math.min(degree[variable], beyond);
    this.fileByHash(variable);
  }

  private fileByHash(variable: number): void {
    let sum = 0;
    for (let at = this.start[variable], end = at + this.length[variable]; at < end; at++) {
      sum = (sum + this.lists[at]) & 0x3fffffff;
    }
    const hash = sum % this.hash.length;
    this.hash[variable] = hash;
    this.nextWithHash[variable] = this.firstWithHash[hash];
    this.firstWithHash[hash] = variable;
  }

  /** Variables with the same list stay alike for good, so one can stand for them all. */
  private mergeTwins(hash: number): void {
    const { weight, nextWithHash, nextMerged } = this;
    for (let kept = this.firstWithHash[hash]; kept !== NONE; kept = nextWithHash[kept]) {
      if (weight[kept] === 0) continue;
      for (let other = nextWithHash[kept]; other !== NONE; other = nextWithHash[other]) {
        if (weight[other] === 0 || !this.haveSameList(kept, other)) continue;
        weight[kept] += weight[other];
        weight[other] = 0;
        const afterKept = nextMerged[kept];
        nextMerged[kept] = nextMerged[other];
        nextMerged[other] = afterKept;
      }
    }
    this.firstWithHash[hash] = NONE;
  }

  private haveSameList(a: number, b: number): boolean {
    const { lists, start, length, listedBy } = this;
    if (length[a] !== length[b]) return false;
    const comparison = ++this.comparisons;
    for (let at = start[a]; at < start[a] + length[a]; at++) listedBy[lists[at]] = comparison;
    for (let at = start[b]; at < start[b] + length[b]; at++) if (listedBy[lists[at]] !== comparison) return false;
    return true;
  }

  private finishDegrees(pivot: number, members: Int32Array): void {
    const { weight, degree } = this;
    let count = 0;
    let total = 0;
    for (let at = 0; at < members.length; at++) {
      total += weight[members[at]];
      if (weight[members[at]] > 0) members[count++] = members[at];
    }
    for (let at = 0; at < count; at++) {
      const variable = members[at];
      degree[variable] = Math.min(degree[variable] + total, this.remaining) - weight[variable];
      this.queue.add(variable, this.score(degree[variable], total - weight[variable], weight[variable]));
    }
    degree[pivot] = total;
    this.length[pivot] = count;
    this.listsEnd = this.start[pivot] + count;
  }
}
