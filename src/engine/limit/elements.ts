// The elements of a mesh. The four triangles of a cell that is cut by both diagonals make one, and need no split.
import { groupBy } from '../../geometry/groups.js';
import { cross2, subtract2, unit2 } from '../../geometry/vector.js';
import type { Layout } from './layout.js';
import { centroidOf, type Fan } from './triangle.js';

export interface Element extends Fan {
  readonly panel: number;
  /** The triangle that each of its sides belongs to, and which side of that it is. */
  readonly sides: readonly { readonly triangle: number; readonly side: number }[];
}

/** The sine of the kink that rounding leaves in a diagonal. */
const STRAIGHT = 1e-10;

/** `isFree` says whether nothing acts on an edge. `inner` are the edges that lie inside an element. */
export function elementsOf({ model, triangles, edges }: Layout, isFree: (edge: number) => boolean) {
  const [elements, inner, taken] = [[] as Element[], new Set<number>(), new Set<number>()];
  // Stresses peak at outlines, joints and loads. A cell without the split there can cost a quarter of the load factor.
  const onLines = new Set(edges.flatMap(({ nodes, sides }, edge) => (sides.length === 2 && isFree(edge) ? [] : nodes)));
  const ends = model.element ? [] : edges.flatMap(({ nodes }, edge) => nodes.map((node) => ({ node, edge })));
  for (const [node, met] of groupBy(ends, ({ node: own }) => own)) {
    if (met.length !== 4 || met.some(({ edge }) => edges[edge].nodes.some((own) => onLines.has(own)))) continue;
    const around = [...new Set(met.flatMap(({ edge }) => edges[edge].sides.map(({ triangle }) => triangle)))];
    const { panel } = triangles[around[0]];
    // Metal loses 3% without the split.
    if (model.panels[panel].material.kind !== 'concrete') continue;
    if (around.some((triangle) => taken.has(triangle) || triangles[triangle].panel !== panel)) continue;
    const centre = triangles[around[0]].corners[triangles[around[0]].nodes.indexOf(node)];
    const sides = around
      .map((triangle) => {
        const side = (triangles[triangle].nodes.indexOf(node) + 1) % 3;
        const corner = triangles[triangle].corners[side];
        const way = unit2(subtract2(corner, centre));
        return { triangle, side, corner, way, angle: Math.atan2(way[1], way[0]) };
      })
      .sort((a, b) => a.angle - b.angle);
    if ([0, 1].some((i) => Math.abs(cross2(sides[i].way, sides[i + 2].way)) > STRAIGHT)) continue;
    elements.push({ panel, centre, corners: sides.map(({ corner }) => corner), sides });
    for (const triangle of around) taken.add(triangle);
    for (const { edge } of met) inner.add(edge);
  }
  for (const [triangle, { panel, corners }] of triangles.entries()) {
    if (taken.has(triangle)) continue;
    const sides = [0, 1, 2].map((side) => ({ triangle, side }));
    elements.push({ panel, centre: centroidOf(corners), corners, sides });
  }
  return { elements, inner };
}
