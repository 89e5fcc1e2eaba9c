import { barForces, linkForces, shellResultants } from '../engine/analyses/forces.js';
import type { CaseSolution } from '../engine/analyses/linear.js';
import { barElement } from '../engine/elements/bar.js';
import { linkElement } from '../engine/elements/link.js';
import type { BarLoad, EngineLoadCase, Six } from '../engine/model.js';
import { cellCount } from '../geometry/meshing/cells.js';
import type { CellLocation } from '../geometry/meshing/locate.js';
import { clamp, fromAxes, type Vec3 } from '../geometry/vector.js';
import type { Factors } from '../model/load-case.js';
import { recent } from '../model/recent.js';
import { remembered } from '../model/remembered.js';
import type { MeshedBar, MeshedPlate } from '../model/structure.js';
import type { Translation } from './engine-model.js';
import { type BarForces, PER_CELL, PER_CORNER, type Response } from './solution.js';

type ElementForces = ReturnType<typeof barForces>;

export interface SolvedCase extends Pick<CaseSolution, 'displacements' | 'reactions'> {
  readonly id: string;
  readonly loads: EngineLoadCase;
  /** The displacements when slabs that bear on beams give those beams no relief. */
  readonly unrelieved?: Float64Array;
  /** Of a load that came in stages: by link, the displacements that there were before it was made. */
  readonly beforeLink?: readonly Float64Array[];
}

/** How many recovered forces are kept, counting each load case: about 50, 25 and 200 MB of them. */
const ROOM = { barElements: 100_000, links: 250_000, cells: 800_000 };

/** The loads of a case on each bar element. */
const loadsByBar = remembered(({ bar: loads = [] }: EngineLoadCase) => {
  const sorted = loads.toSorted((a, b) => a.bar - b.bar);
  const starts = new Int32Array((sorted.at(-1)?.bar ?? -1) + 2);
  for (const { bar } of sorted) starts[bar + 1]++;
  for (let bar = 1; bar < starts.length; bar++) starts[bar] += starts[bar - 1];
  return (bar: number): BarLoad[] | undefined =>
    bar + 1 < starts.length && starts[bar + 1] > starts[bar] ? sorted.slice(starts[bar], starts[bar + 1]) : undefined;
}, new WeakMap());

/**
 * Linear combinations of solved load cases. Forces are recovered when they are asked for. Each of
 * `bearers` has a second set of forces, from the unrelieved displacements.
 */
export function superposition(
  { model, firstElement, firstLink, turns }: Translation,
  cases: readonly SolvedCase[],
  bearers: ReadonlySet<number>,
): (factors: Factors) => Response {
  const displacements = cases.map((solved) => solved.displacements);
  const unrelieved = cases.map((solved) => solved.unrelieved ?? solved.displacements);
  const reactions = cases.map((solved) => solved.reactions);
  const strains = cases.map(({ loads }) => loads.strains);
  const barLoads = cases.map(({ loads }) => loadsByBar(loads));
  const recovered = (bar: MeshedBar, motions: readonly Float64Array[]): ElementForces[][] =>
    bar.stations.slice(1).map((_, i) => {
      const element = firstElement[bar.index] + i;
      const formed = barElement(model, element);
      return motions.map((u, c) => barForces(model, element, u, { bar: barLoads[c](element) }, strains[c], formed));
    });
  const [ofBar, ofBearer] = [displacements, unrelieved].map((motions) =>
    recent(
      (bar: MeshedBar) => recovered(bar, motions),
      ROOM.barElements / cases.length,
      ({ length }) => length,
    ),
  );
  const inLink = (index: number, motions: readonly Float64Array[]) => {
    const link = model.links[index];
    const formed = linkElement(model.coordinates, link);
    return cases.map(({ beforeLink }, c) => {
      const forces = linkForces(model, link, motions[c], strains[c]?.links?.[index], formed);
      const before = beforeLink && linkForces(model, link, beforeLink[index], 0, formed);
      return before ? forces.map((force, k) => force - before[k]) : forces;
    });
  };
  const [ofLink, ofLimpLink] = [displacements, unrelieved].map((motions) =>
    recent((index: number) => inLink(index, motions), ROOM.links / cases.length),
  );
  const ofCell = new Float64Array(cases.length * PER_CELL);
  const inPlate = (plate: MeshedPlate): Float64Array[] => {
    const count = cellCount(plate.mesh);
    const fields = cases.map(() => new Float64Array(count * PER_CELL));
    for (let cell = 0; cell < count; cell++) {
      shellResultants(model, firstElement[plate.index] + cell, displacements, ofCell.fill(0), 0, strains);
      shareOut(ofCell, fields, cell);
    }
    return fields;
  };
  const ofPlate = recent(inPlate, ROOM.cells / cases.length, (_, { mesh }) => cellCount(mesh));

  return (factors) => {
    const weights = cases.map(({ id }) => factors[id] ?? 0);
    const acting = weights.map((_, c) => c).filter((c) => weights[c] !== 0);
    const triple = (byCase: readonly ArrayLike<number>[], from: number): Vec3 => [
      weightedSum(byCase, from, weights, acting),
      weightedSum(byCase, from + 1, weights, acting),
      weightedSum(byCase, from + 2, weights, acting),
    ];
    const summed = (byCase: readonly ElementForces[], fraction: number): Six => {
      const total: [...Six] = [0, 0, 0, 0, 0, 0];
      for (const c of acting) {
        const forces = byCase[c](fraction);
        for (let k = 0; k < 6; k++) total[k] += weights[c] * forces[k];
      }
      return total;
    };
    return {
      solutionsFor: (bar) => (bearers.has(bar.index) ? ['stiff', 'limp'] : ['stiff']),
      barForces(bar, station, side, slabs) {
        const [element, fraction] = elementAt(bar, station, side);
        const stiff = inMemberAxes(summed(ofBar(bar)[element], fraction), turns[bar.index]);
        if (slabs !== 'limp') return stiff;
        // A limp floor only shares out weight. It holds nothing sideways, so would leave its beams bent and twisted.
        const { n, vz, my } = inMemberAxes(summed(ofBearer(bar)[element], fraction), turns[bar.index]);
        return { ...stiff, n, vz, my };
      },
      plateResultants: (plate) => combineCells(ofPlate(plate), weights, acting),
      meanResultant(plate, places, resultant) {
        const fields = ofPlate(plate);
        let total = 0;
        for (let k = 0; k < acting.length; k++) {
          const c = acting[k];
          total += weights[c] * sumAt(fields[c], places, resultant);
        }
        return total / places.length;
      },
      tieForces: (joint, slabs) =>
        joint.ties.map(({ axes }, i) => {
          const byCase = (slabs === 'limp' ? ofLimpLink : ofLink)((firstLink.get(joint) ?? 0) + i);
          return { force: fromAxes(axes, triple(byCase, 0)), moment: fromAxes(axes, triple(byCase, 3)) };
        }),
      displacement: (node, slabs) => triple(slabs === 'limp' ? unrelieved : displacements, 6 * node),
      rotation: (node) => triple(displacements, 6 * node + 3),
      reaction: (node) => ({ force: triple(reactions, 6 * node), moment: triple(reactions, 6 * node + 3) }),
    };
  };
}

function elementAt(
  { stations }: MeshedBar,
  station: number,
  side: 'before' | 'after',
): [element: number, fraction: number] {
  const probe = station + (side === 'after' ? 1e-9 : -1e-9);
  let element = 0;
  while (element < stations.length - 2 && stations[element + 1] <= probe) element++;
  return [element, clamp((station - stations[element]) / (stations[element + 1] - stations[element]), 0, 1)];
}

function inMemberAxes([n, vy, vz, t, my, mz]: Six, turn: number): BarForces {
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  return { n, t, vy: vy * cos - vz * sin, vz: vy * sin + vz * cos, my: my * cos - mz * sin, mz: my * sin + mz * cos };
}

function weightedSum(
  byCase: readonly ArrayLike<number>[],
  at: number,
  weights: readonly number[],
  acting: readonly number[],
): number {
  let sum = 0;
  for (let k = 0; k < acting.length; k++) sum += weights[acting[k]] * byCase[acting[k]][at];
  return sum;
}

/** Moves one cell's resultants, which are by case, into each case's field. */
function shareOut(ofCell: Float64Array, fields: readonly Float64Array[], cell: number): void {
  for (let c = 0; c < fields.length; c++) {
    const field = fields[c];
    for (let k = 0; k < PER_CELL; k++) field[cell * PER_CELL + k] += ofCell[c * PER_CELL + k];
  }
}

/** One resultant of one case, added up over some places. */
function sumAt(values: Float64Array, places: readonly CellLocation[], resultant: number): number {
  let sum = 0;
  for (let i = 0; i < places.length; i++) {
    const { cell, weights } = places[i];
    const at = cell * PER_CELL + resultant;
    sum +=
      weights[0] * values[at] +
      weights[1] * values[at + PER_CORNER] +
      weights[2] * values[at + 2 * PER_CORNER] +
      weights[3] * values[at + 3 * PER_CORNER];
  }
  return sum;
}

function combineCells(
  fields: readonly Float64Array[],
  weights: readonly number[],
  acting: readonly number[],
): Float64Array {
  if (acting.length === 1 && weights[acting[0]] === 1) return fields[acting[0]];
  const combined = new Float64Array(fields[0].length);
  for (const c of acting) {
    const [weight, field] = [weights[c], fields[c]];
    for (let k = 0; k < combined.length; k++) combined[k] += weight * field[k];
  }
  return combined;
}
