// The sway factor of a building whose bases have lifted or whose rods are slack. The lean that its weight adds to a
// combination's own gives a Rayleigh quotient, which needs no factor of the softened stiffness.
import { letGo } from '../../engine/analyses/letting-go.js';
import { type Factored, solveCases } from '../../engine/analyses/linear.js';
import { Squares } from '../../engine/analyses/squares.js';
import type { EngineLoadCase } from '../../engine/model.js';
import { inner } from '../../engine/vectors.js';
import type { Translation } from '../engine-model.js';
import type { Response } from '../solution.js';
import { type Part, releaseLoads, startsOf } from './parts.js';

export interface Softening {
  /** The lowest that was found, with six movements a node. Absent where letting go makes no difference. */
  readonly mode?: { readonly factor: number; readonly shape: Float64Array };
  /** Something stands to first order, but not once its weight leans. */
  readonly tips: boolean;
}

/** A combination to first order, and what letting go adds to its displacements. */
interface LetGoIn {
  readonly linear: Response;
  readonly release: Float64Array;
}

/** So many combinations are tried: those to whose lean letting go adds most. */
const TRIED = 4;
/** A smaller growth of the flexibility is left to the linear factor. */
const LEAST_GROWTH = 1.05;

const sum = (a: Float64Array, b: Float64Array): Float64Array => a.map((value, k) => value + b[k]);

export function softeningOf(
  factored: Factored,
  parts: readonly Part[],
  combinations: readonly LetGoIn[],
  leaning: Squares,
  translation: Translation,
): Softening {
  const work = (motion: Float64Array): number => inner(motion, leaning.times(motion));
  const tried = combinations
    .map(({ linear, release }) => {
      const motion = new Float64Array(release.length);
      for (let node = 0; 6 * node < motion.length; node++) motion.set(linear.displacement(node), 6 * node);
      return { linear, motion, added: work(sum(motion, release)) - work(motion) };
    })
    .filter(({ added }) => added > 0)
    .sort((a, b) => b.added - a.added)
    .slice(0, TRIED);
  if (tried.length === 0) return { tips: false };

  const motionUnder = (loads: EngineLoadCase): Float64Array | undefined => {
    const solved = solveCases(factored, [loads]);
    return solved.status === 'solved' ? solved.cases[0].displacements : undefined;
  };
  const releases = (starts: readonly Float64Array[]): (Float64Array | undefined)[] =>
    letGo(factored, parts, starts).map(({ free, runaways }) =>
      free && runaways.length === 0 ? motionUnder(releaseLoads(parts, free, translation)) : undefined,
    );
  const deformations = new Squares();
  for (const { stiffness, measure } of parts) deformations.add(stiffness, measure);

  const starts = tried.map(({ linear }) => startsOf(parts, linear));
  const probes = releases(starts).flatMap((release, i) => {
    if (!release) return [];
    const motion = sum(tried[i].motion, release);
    const forces = leaning.times(motion);
    const held = motionUnder({ nodal: forces });
    return held ? { release, motion, forces, held, start: sum(starts[i], deformations.measure(held)) } : [];
  });
  const further = releases(probes.map(({ start }) => start));
  const modes = probes.flatMap(({ release, motion, forces, held }, i) => {
    const shape = further[i]?.map((value, k) => value - release[k] + held[k]);
    if (!shape || !(inner(forces, shape) > LEAST_GROWTH * inner(forces, held))) return [];
    return { factor: inner(forces, motion) / inner(forces, shape), shape };
  });
  return {
    mode: modes.filter(({ factor }) => factor > 0).sort((a, b) => a.factor - b.factor)[0],
    tips: further.includes(undefined),
  };
}
