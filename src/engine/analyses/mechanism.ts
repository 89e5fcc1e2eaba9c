import { FREEDOMS, type Freedom } from '../model.js';
import type { Assembly } from './assembly.js';
import { spreadSolution } from './resistance.js';

interface MechanismMode {
  /** Six numbers a node; the largest is 1. */
  readonly displacements: Float64Array;
  /** Where it moves most: a translation, unless the mode is all but a spin on the spot. */
  readonly node: number;
  readonly freedom: Freedom;
  /** The elements that have a moving node. */
  readonly bars: number[];
  readonly shells: number[];
  readonly elements?: number[];
}

export interface Mechanism {
  readonly status: 'mechanism';
  /** Independent, and at most 200. */
  readonly modes: MechanismMode[];
}

/** m for each radian. */
const SIGNIFICANT_TRANSLATION = 0.01;
/** Share of the largest motion below which a node is taken to stand still. */
const STILL = 1e-4;

export function describeMechanism(assembly: Assembly, freeMotions: readonly Float64Array[]): Mechanism {
  return { status: 'mechanism', modes: freeMotions.map((motion) => describeMode(assembly, motion)) };
}

function describeMode(assembly: Assembly, motion: Float64Array): MechanismMode {
  const displacements = spreadSolution(assembly, motion);
  const translation = peak(displacements, 0);
  const rotation = peak(displacements, 3);
  const shift = Math.abs(displacements[translation]);
  const turn = Math.abs(displacements[rotation]);
  const named = shift >= SIGNIFICANT_TRANSLATION * turn ? translation : rotation;

  const largest = displacements[shift >= turn ? translation : rotation];
  const moves = new Uint8Array(displacements.length / 6);
  for (let k = 0; k < displacements.length; k++) {
    displacements[k] /= largest;
    if (Math.abs(displacements[k]) > STILL) moves[(k / 6) | 0] = 1;
  }
  const moving = (elements: readonly { readonly nodes: readonly number[] }[]): number[] => {
    const indices: number[] = [];
    elements.forEach(({ nodes }, index) => {
      if (nodes.some((node) => moves[node])) indices.push(index);
    });
    return indices;
  };
  const { bars, shells, elements } = assembly.model;
  return {
    displacements,
    node: Math.floor(named / 6),
    freedom: FREEDOMS[named % 6],
    bars: moving(bars),
    shells: moving(shells),
    elements: elements && moving(elements),
  };
}

/** The largest of the three freedoms of each node that begin at `first`. */
function peak(displacements: Float64Array, first: number): number {
  let best = first;
  for (let at = first; at < displacements.length; at += 6) {
    for (let k = at; k < at + 3; k++) if (Math.abs(displacements[k]) > Math.abs(displacements[best])) best = k;
  }
  return best;
}
