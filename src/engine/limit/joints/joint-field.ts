// A joint along the edges of a mesh: which panels it parts, which element serves each piece, and what it carried.
import { cross, dot, subtract, unit, type Vec2, type Vec3 } from '../../../geometry/vector.js';
import { combine, type Linear, mean, times } from '../cone/linear.js';
import type { Optimum } from '../cone/minimise.js';
import type { ConeProgram } from '../cone/program.js';
import { atMost, yieldingOf } from '../criteria.js';
import type { Piece, Side } from '../layout.js';
import { type Joint, LimitModelError } from '../model.js';
import type { JointPiece, JointResult } from '../results.js';
import { type Statics, strengthOf } from '../statics.js';
import { type Parabola, ratesOf, stringerForces } from '../stringer.js';
import { imposeStation, type JointElement } from './conditions.js';
import { interfaceStrength } from './interface.js';
import type { Face, JointSection, Station } from './station.js';

/** The force per length on a side at one end of its edge: outward, and along the edge. */
export type SideForce = (edge: number, side: Side, end: number) => readonly [Linear, Linear];

interface Cut {
  readonly piece: Piece;
  readonly element: JointElement;
  readonly section: JointSection;
  readonly sides: readonly Side[];
  readonly directions: readonly Vec2[];
  /** Its panels bear on a support or on a panel that runs past, not on each other. */
  readonly isBacked: boolean;
}

/** How far from in line or from a right angle the panels of a joint with a core may meet: 10°. */
const MOST_SKEW = 0.174;

function cutOf(statics: Statics, joint: Joint, index: number, piece: Piece): Cut {
  const all = statics.edges[piece.edge].sides;
  const ending = all.filter(({ panel }) => all.filter((other) => other.panel === panel).length === 1);
  const parted = (ending.length > 0 ? ending : all).toSorted((a, b) => a.panel - b.panel);
  const isBacked = parted.length < all.length || parted.length === 1 || statics.supportOf[piece.edge] >= 0;
  const first = parted[0].outward;
  const second = cross(unit(subtract(joint.line[1], joint.line[0])), first);
  const directions = parted.map(({ outward }): Vec2 => [dot(outward, first), dot(outward, second)]);
  if (joint.core && !isBacked && directions.some((each) => Math.min(...each.map(Math.abs)) > MOST_SKEW))
    throw new LimitModelError('joint', index, 'has a core, and so needs its panels in line or at right angles');
  const isInLine = isBacked || (parted.length === 2 && directions[1][0] < -Math.SQRT1_2);
  const panels = parted.map(({ panel }) => statics.model.panels[panel]);
  const thickness = joint.thickness ?? Math.min(...panels.map((panel) => panel.thickness));
  return {
    piece,
    element: joint.core ? (isInLine ? 'in-line' : 'corner') : 'interface',
    section: { ...joint, thickness, strength: joint.core?.fc ?? Math.min(...panels.map(strengthOf)) },
    sides: parted,
    directions,
    isBacked,
  };
}

function facesAt({ piece, sides, directions }: Cut, forceOn: SideForce, end: number): Face[] {
  return sides.map((side, i) => {
    const [normal, shear] = forceOn(piece.edge, side, piece.isReversed ? 1 - end : end);
    return { normal, shear: times(piece.isReversed ? -1 : 1, shear), direction: directions[i] };
  });
}

function stationsOf(cut: Cut, length: number, forceOn: SideForce, axial: Parabola, ties: Linear): Station[] {
  const [start, end] = [facesAt(cut, forceOn, 0), facesAt(cut, forceOn, 1)];
  if (cut.element !== 'in-line') return [start, end].map((faces) => ({ faces, axial: axial[0], ties }));
  const middle = start.map((face, i) => ({
    ...face,
    normal: mean([face.normal, end[i].normal]),
    shear: mean([face.shear, end[i].shear]),
  }));
  const rates = ratesOf(axial, length);
  return [start, middle, end].flatMap((faces, i) => {
    const opposite = (face: Face): Face => ({ ...face, shear: combine([1, rates[i]], [-1, face.shear]) });
    const pairs = cut.isBacked ? faces.map((face) => [face, opposite(face)]) : [faces];
    return pairs.map((pair) => ({ faces: pair, axial: axial[i], ties }));
  });
}

function shearUse({ section }: Cut, faces: readonly Face[], ties: number): number {
  const uses = faces.map(({ normal, shear }) => {
    const { thickness, crushing = Infinity, shearLimit = Infinity } = section;
    const pressure = Math.min((ties - normal.constant) / thickness, crushing);
    const strength = Math.min(interfaceStrength(section, pressure), shearLimit);
    // An open face has no strength, and no shear but for rounding.
    return Math.abs(shear.constant) / thickness / Math.max(strength, 1e-5 * section.strength);
  });
  return Math.min(1, Math.max(...uses));
}

interface JointField {
  /** Along each piece. It is needed before the forces on the sides are. */
  readonly axial: readonly Parabola[];
  /** Gives what reads the joint from the stresses that were found, and measures it against its conditions. */
  impose(forceOn: SideForce): (optimum: Optimum, found: SideForce) => { result: JointResult; excess: number };
}

export function jointField(
  program: ConeProgram,
  statics: Statics,
  index: number,
  joint: Joint,
  ties: Linear,
): JointField {
  const cuts = statics.joints[index].map((piece) => cutOf(statics, joint, index, piece));
  const { core } = joint;
  const squash = ({ section }: Cut): number => section.strength * section.thickness * (core?.width ?? 0);
  // With no locking bar, a thrust cannot build up from a free end.
  const hasThrust = Boolean(core?.lockingBar || core?.heldEnds?.every(Boolean));
  const carries = cuts.map(
    ({ element, isBacked, sides }) => hasThrust && element === 'in-line' && (!isBacked || sides.length === 1),
  );
  const axial = stringerForces(program, squash(cuts[0]), carries, core?.heldEnds);

  const imposeCut = (cut: Cut, i: number, forceOn: SideForce) => {
    const { length, ends } = statics.edges[cut.piece.edge];
    const stations = stationsOf(cut, length, forceOn, axial[i], ties).map((station) =>
      imposeStation(program, cut.element, cut.section, station),
    );
    const thrusts = carries[i] ? axial[i].map((force) => atMost(-squash(cut), force, squash(cut), 'core')) : [];
    const imposed = [...stations.flatMap((each) => each.imposed), ...thrusts.flatMap((each) => each.impose(program))];
    return (optimum: Optimum, found: SideForce) => {
      const again = stationsOf(cut, length, found, axial[i], ties);
      const excess = Math.max(
        ...stations.map((station, k) => station.excess(again[k].faces, optimum.value)),
        ...thrusts.map((each) => each.excess(optimum.value)),
      );
      const [start, end] = [facesAt(cut, found, 0), facesAt(cut, found, 1)];
      const inOrder: [Vec3, Vec3] = cut.piece.isReversed ? [ends[1], ends[0]] : [ends[0], ends[1]];
      const piece: JointPiece = {
        ends: inOrder,
        element: cut.element,
        faces: cut.sides.map(({ panel }, k) => ({
          panel,
          normal: [start[k].normal.constant, end[k].normal.constant],
          shear: [start[k].shear.constant, end[k].shear.constant],
        })),
        shearUse: shearUse(cut, [...start, ...end], optimum.value(ties)),
        yielding: yieldingOf(imposed, optimum),
      };
      return { piece, excess, length };
    };
  };

  return {
    axial,
    impose(forceOn) {
      const readers = cuts.map((cut, i) => imposeCut(cut, i, forceOn));
      return (optimum, found) => {
        const read = readers.map((reader) => reader(optimum, found));
        const lengthOf = (some: typeof read): number => some.reduce((sum, { length }) => sum + length, 0);
        const yieldedShare = lengthOf(read.filter(({ piece }) => piece.yielding.length > 0)) / lengthOf(read);
        const result = { pieces: read.map(({ piece }) => piece), yieldedShare };
        return { result, excess: Math.max(...read.map(({ excess }) => excess)) };
      };
    },
  };
}
