// One rectangular layered slab under a rising load, after Real (1990). Loads and deflections are positive downwards.
import type { Vec2 } from '../../geometry/vector.js';
import { GAUSS_POINTS, GAUSS_WEIGHTS } from '../../sections/gauss.js';
import { followLoad, type Path, type Stepping } from './incremental.js';
import { LayeredSection, type Layup } from './layered-section.js';
import { NODE_PLACES, rectangles, shapesAt, TILT_X, TILT_Y, U, V, W } from './serendipity.js';
import { ElementSystem } from './systems.js';

/** A `simple` edge cannot lift, and a `mirror` is a line of symmetry. */
type Edge = 'free' | 'simple' | 'clamped' | 'mirror';

export interface LayeredSlab {
  readonly size: Vec2;
  readonly cells: readonly [number, number];
  readonly layup: Layup;
  /** At x = 0, at the far x, at y = 0 and at the far y. */
  readonly edges: readonly Edge[];
  /** Point supports, each at its nearest node. */
  readonly props?: readonly Vec2[];
  /** Whether the supports hold the middle plane from spreading. */
  readonly held: boolean;
  readonly largeDeflection: boolean;
  readonly pressure?: number;
  readonly forces?: readonly { readonly at: Vec2; readonly force: number }[];
  /** Per length, right across the slab at one x. */
  readonly lines?: readonly { readonly x: number; readonly load: number }[];
}

export interface SlabPath extends Path {
  deflection(step: number, at: Vec2): number;
  /** In the last state carried: the faces that have cracked at the section nearest to a place. */
  cracked(at: Vec2): number;
  /** In that state, the principal strains of both faces of every section. */
  faceStrains(): [number, number][];
  /** The first factor at which a section had cracked. */
  readonly crackedAt?: number;
}

export function solveLayeredSlab(slab: LayeredSlab, stepping: Stepping): SlabPath {
  const { size, cells, layup } = slab;
  const { modulus, nu } = layup.concrete;
  const pitch = [size[0] / cells[0], size[1] / cells[1]] as const;
  const across = 2 * cells[0] + 1;
  const nodeCount = across * (2 * cells[1] + 1);
  const nodesOf = (cell: number): number[] => {
    const [i, j] = [cell % cells[0], Math.floor(cell / cells[0])];
    return NODE_PLACES.map(([a, b]) => (2 * j + 1 + b) * across + 2 * i + 1 + a);
  };
  const locate = (at: Vec2) => {
    const [i, j] = [0, 1].map((k) => Math.max(0, Math.min(cells[k] - 1, Math.floor(at[k] / pitch[k]))));
    return { cell: j * cells[0] + i, xi: 2 * (at[0] / pitch[0] - i) - 1, eta: 2 * (at[1] / pitch[1] - j) - 1 };
  };
  const sharesAt = (at: Vec2): [freedom: number, share: number][] => {
    const { cell, xi, eta } = locate(at);
    const nodes = nodesOf(cell);
    return shapesAt(xi, eta).map(([share], n) => [6 * nodes[n] + W, share]);
  };

  const shearStiffness = ((5 / 6) * modulus * layup.thickness) / (2 + 2 * nu);
  const element = rectangles({ size: pitch, shearStiffness, largeDeflection: slab.largeDeflection });
  const sections = Array.from({ length: cells[0] * cells[1] }, () =>
    Array.from({ length: 9 }, () => new LayeredSection(layup)),
  );
  const propped = (slab.props ?? []).map((at) => sharesAt(at).reduce((a, b) => (b[1] > a[1] ? b : a))[0] - W);
  const elements = sections.map((own, cell) => element(nodesOf(cell), own));
  const system = new ElementSystem(elements, nodeCount, heldFreedoms(slab, propped));

  const load = new Float64Array(6 * nodeCount);
  for (const { at, force } of pointLoads(slab))
    for (const [freedom, share] of sharesAt(at)) load[freedom] += share * force;
  let crackedAt: number | undefined;
  const path = followLoad(system, system.gather(load), {
    ...stepping,
    onStep({ factor }) {
      if (sections.some((own) => own.some(({ cracked }) => cracked))) crackedAt ??= factor;
    },
  });
  const motions = path.steps.map(({ motion }) => system.spread(motion));
  const third = (place: number): number => Math.max(0, Math.min(2, Math.floor(1.5 * (place + 1))));
  return {
    ...path,
    crackedAt,
    faceStrains: () => sections.flat().flatMap((section) => section.faceStrains()),
    deflection: (step, at) => sharesAt(at).reduce((sum, [freedom, share]) => sum + share * motions[step][freedom], 0),
    cracked(at) {
      const { cell, xi, eta } = locate(at);
      return sections[cell][3 * third(eta) + third(xi)].cracked;
    },
  };
}

/** Spread loads as forces at Gauss points, which gives their consistent nodal loads. */
function pointLoads({ size, cells, pressure = 0, forces = [], lines = [] }: LayeredSlab) {
  const [xs, ys] = [0, 1].map((k) =>
    Array.from({ length: 3 * cells[k] }, (_, i) => ({
      place: ((Math.floor(i / 3) + GAUSS_POINTS[i % 3]) * size[k]) / cells[k],
      length: (GAUSS_WEIGHTS[i % 3] * size[k]) / cells[k],
    })),
  );
  const strips = [...lines, ...xs.map(({ place, length }) => ({ x: place, load: pressure * length }))];
  return [
    ...forces,
    ...strips.flatMap(({ x, load }) =>
      ys.map(({ place, length }) => ({ at: [x, place] as const, force: load * length })),
    ),
  ];
}

/** `propped` has the first freedom of each propped node. */
function heldFreedoms({ cells, edges, held }: LayeredSlab, propped: readonly number[]): Set<number> {
  const [across, up] = [2 * cells[0] + 1, 2 * cells[1] + 1];
  const inPlane = held ? [U, V] : [];
  const freedoms = new Set(propped.flatMap((first) => [W, ...inPlane].map((k) => first + k)));
  for (const [e, edge] of edges.entries()) {
    const [normal, bend, tilt] = e < 2 ? [U, TILT_X, TILT_Y] : [V, TILT_Y, TILT_X];
    const own = {
      free: [],
      simple: [W, tilt, ...inPlane],
      clamped: [W, tilt, bend, ...inPlane],
      mirror: [normal, bend],
    };
    for (let n = 0; n < (e < 2 ? up : across); n++) {
      const node = e < 2 ? n * across + (e % 2) * (across - 1) : (e % 2) * (up - 1) * across + n;
      for (const k of own[edge]) freedoms.add(6 * node + k);
    }
  }
  // Just enough to keep a sliding slab from drifting or spinning.
  const isHeld = (k: number): boolean => [...freedoms].some((freedom) => freedom % 6 === k);
  const [alongX, alongY] = [isHeld(U), isHeld(V)];
  if (!alongX) freedoms.add(U);
  if (!alongY) freedoms.add(V);
  if (!alongX && !alongY) freedoms.add(6 * (across - 1) + V);
  return freedoms;
}
