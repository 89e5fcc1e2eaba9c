import type { EngineModel } from '../model.js';

interface Incidence {
  readonly start: Int32Array;
  readonly members: Int32Array;
}

/** For each node, from `start[node]` in `members`, the groups that hold it. */
export function groupsByNode(nodeCount: number, groups: readonly (readonly number[])[]): Incidence {
  const start = new Int32Array(nodeCount + 1);
  for (const group of groups) for (const node of group) start[node + 1]++;
  for (let node = 0; node < nodeCount; node++) start[node + 1] += start[node];
  const members = new Int32Array(start[nodeCount]);
  const next = start.slice();
  groups.forEach((group, index) => {
    for (const node of group) members[next[node]++] = index;
  });
  return { start, members };
}

const shellsByNode = new WeakMap<EngineModel, Incidence>();

/** The shell across one side of another, or −1 where there is none or more than one. */
export function shellAcross(model: EngineModel, index: number, side: number): number {
  const { shells, coordinates } = model;
  let incidence = shellsByNode.get(model);
  if (!incidence) {
    incidence = groupsByNode(
      coordinates.length / 3,
      shells.map(({ nodes }) => nodes),
    );
    shellsByNode.set(model, incidence);
  }
  const { nodes } = shells[index];
  const end = nodes[(side + 1) % nodes.length];
  let found = -1;
  for (let k = incidence.start[nodes[side]]; k < incidence.start[nodes[side] + 1]; k++) {
    const other = incidence.members[k];
    if (other === index || !shells[other].nodes.includes(end)) continue;
    if (found >= 0) return -1;
    found = other;
  }
  return found;
}
