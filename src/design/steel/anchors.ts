// Whether a row of ties leads to anything that holds it along its length.
import { addScaled, clamp, distance, dot, subtract, type Vec3 } from '../../geometry/vector.js';
import { directionOf, isUpright, normalOf } from '../../model/member.js';
import { contactPoints, type MeshedBar, type MeshedMember, type MeshedPlate } from '../../model/structure.js';
import { areaMoments } from '../../sections/moments.js';
import type { Analysed, Neighbour } from '../forces/analysed.js';
import { stackOf } from '../forces/column-pieces.js';

/** The cosines between which a bar is a diagonal, and above which it runs along the row. */
const [ACROSS, ALONG] = [0.3, 0.9];
/** The cosine to a beam above which a tie is a diagonal of its bracing in plan. */
const ASKEW = 0.15;
/** m. What meets a bar this close to a tie holds that tie. */
const CLOSE_BY = 0.6;
/** A bar that is so many times as stiff as a column can steady it. */
const STIFFER = 5;

interface Row {
  readonly held: MeshedBar;
  readonly direction: Vec3;
  /** False while the slabs are wet. Only a metal deck holds anything then. */
  readonly isCast: boolean;
}

function inertiaAlong({ section, frame }: MeshedBar, direction: Vec3): number {
  const { ixx, iyy } = areaMoments(section);
  return iyy * dot(frame.axes[1], direction) ** 2 + ixx * dot(frame.axes[2], direction) ** 2;
}

/** The post of a truss holds its chord up, but not sideways. */
export const isGrounded = (member: MeshedMember, analysed: Analysed): boolean =>
  member.form === 'plate' ||
  (isUpright(member) &&
    stackOf(member, analysed).some(
      (piece) => analysed.supportOf(piece) || analysed.neighbours(piece).some(({ other }) => other.form === 'plate'),
    ));

export const liesAlong = (plate: MeshedPlate, direction: Vec3): boolean =>
  Math.abs(dot(normalOf(plate), direction)) < 0.7;

export function meetsCloseTo({ joint }: Neighbour, at: Vec3): boolean {
  const [from, to = from] = contactPoints(joint.contact);
  const run = subtract(to, from);
  const share = clamp(dot(subtract(at, from), run) / (dot(run, run) || 1), 0, 1);
  return distance(at, addScaled(from, run, share)) < CLOSE_BY;
}

/** A wall across the row leans on it, unless a cross wall or a floor there holds the wall. */
function plateAnchors(plate: MeshedPlate, at: Vec3, { direction, isCast }: Row, analysed: Analysed): boolean {
  const holds = (own: MeshedMember): boolean =>
    own.form === 'plate' && liesAlong(own, direction) && (isCast || own.kind !== 'slab' || own.system === 'deck');
  if (plate.kind !== 'wall') return holds(plate);
  return (
    holds(plate) ||
    analysed
      .neighbours(plate)
      .some((next) => holds(next.other) && (next.other.kind === 'wall' || meetsCloseTo(next, at)))
  );
}

/** `isBraced` says that the way to it took in a diagonal of bracing in plan. */
function barAnchors(bar: MeshedBar, isBraced: boolean, { held, direction }: Row, analysed: Analysed): boolean {
  const slope = Math.abs(dot(directionOf(bar), direction));
  if (slope > ACROSS && analysed.supportOf(bar)) return true;
  if (isUpright(held)) {
    if (slope > ALONG) return bar.kind === 'brace';
    return slope > ACROSS || inertiaAlong(bar, direction) > STIFFER * inertiaAlong(held, direction);
  }
  // A post that only a purlin reaches may itself lean on the roof, as those of a gable do.
  if (slope <= ACROSS) return isBraced && isGrounded(bar, analysed);
  const bracesBay = Math.abs(directionOf(bar)[2]) > ACROSS;
  return bracesBay && analysed.neighbours(bar).some(({ other }) => other.form === 'bar' && isGrounded(other, analysed));
}

/** False where the ties only join bars like the held one, which would all buckle together. */
export function isAnchored(first: Neighbour, row: Row, analysed: Analysed): boolean {
  const steps = [{ neighbour: first, isBraced: false }];
  const seen = new Map<Neighbour, boolean>();
  for (const { neighbour, isBraced } of steps) {
    const { other, joint } = neighbour;
    const [at] = contactPoints(joint.contact);
    if (other.form === 'plate') {
      if (plateAnchors(other, at, row, analysed)) return true;
      continue;
    }
    if (barAnchors(other, isBraced, row, analysed)) return true;
    const isTie = Math.abs(dot(directionOf(other), row.direction)) > ACROSS;
    const braced = isBraced || (isTie && Math.abs(dot(directionOf(other), directionOf(row.held))) > ASKEW);
    for (const next of analysed.neighbours(other)) {
      const isKnown = seen.get(next) === true || seen.get(next) === braced;
      if (isKnown || !(isTie || meetsCloseTo(next, at))) continue;
      seen.set(next, braced);
      steps.push({ neighbour: next, isBraced: braced });
    }
  }
  return false;
}
