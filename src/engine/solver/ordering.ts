import { type EliminationTree, eliminationTree } from './elimination-tree.js';
import { minimumDegreeOrder, type PivotScore } from './minimum-degree.js';
import type { NodeGraph } from './node-graph.js';

const byDegree: PivotScore = (degree) => degree;

/** The root of the approximate fill, after Rothberg and Eisenstat, SIAM J. Matrix Anal. Appl. 19 (1998) 682-695. */
const byFill: PivotScore = (degree, joined, weight) =>
  Math.floor(Math.sqrt((degree * degree - joined * joined) / Math.sqrt(weight)));

/** Above this, a tenth of the factorisation takes longer than a second ordering. */
const SECOND_TRY_FLOPS_PER_NODE = 1e6;
/** Up to this many nodes, an ordering takes a few milliseconds. */
const ALWAYS_TWICE = 5000;

/** Fill usually beats degree on a building of many floors, but can lose on one wide plate. */
export function cheapestElimination(graph: NodeGraph): EliminationTree {
  const first = eliminationTree(graph, minimumDegreeOrder(graph, byFill));
  if (graph.size > ALWAYS_TWICE && flops(first) <= SECOND_TRY_FLOPS_PER_NODE * graph.size) return first;
  const second = eliminationTree(graph, minimumDegreeOrder(graph, byDegree));
  return flops(second) < flops(first) ? second : first;
}

function flops({ pivots, border }: EliminationTree): number {
  return pivots.reduce((sum, count, step) => sum + count * (border[step] + count / 2) ** 2, 0);
}
