import { linkMotion } from '../engine/analyses/forces.js';
import type { Mechanism } from '../engine/analyses/linear.js';
import type { Freedom } from '../engine/model.js';
import { type Member, stationOf } from '../model/member.js';
import { type Joint, type MeshedMember, nodeCount, type Structure, type Support } from '../model/structure.js';
import { fixableFreedoms } from './engine-links.js';
import type { Fixings, Translation } from './engine-model.js';
import { LEAN } from './sway-probes.js';

/** A joint or base that could be fixed, with how far each of its releases opens in each mode. */
interface Hinge {
  readonly place: Joint | Support;
  readonly preference: number;
  readonly openings: Float64Array[];
}

// Modes are scaled to a largest motion of one, so anything smaller is rounding.
const CLOSED = 1e-5;
/** The preference for a hinge that the settings or the author gave: it is fixed only when nothing else will do. */
const CHOSEN = 1e-4;

/**
 * What to fix so that every mode stops. Column bases come first, and all that turn are fixed together: one alone would
 * cure the matrix but could not hold a building. Of other joints, the fewest, by eliminating modes one hinge at a time.
 */
export function cureFor(
  { modes }: Mechanism,
  structure: Structure,
  translation: Translation,
  fixed: Fixings,
): (Joint | Support)[] {
  const motions = modes.map(({ displacements }) => displacements);
  const hinges = hingesOf(motions, structure, translation, fixed).filter((hinge) => openingOf(hinge) > CLOSED);
  const bases = hinges.filter((hinge) => isColumnBase(hinge.place, structure) && openingOf(hinge) > 100 * CLOSED);
  if (bases.length > 0) return bases.map(({ place }) => place);
  const cure: (Joint | Support)[] = [];
  for (;;) {
    const scores = hinges.map(({ openings, preference }) => {
      const sizes = openings.map(magnitude).filter((size) => size > CLOSED);
      return preference * sizes.reduce((sum, size) => sum + Math.min(size, 0.01) + 1e-3 * size, 0);
    });
    const best = scores.reduce((held, score, i) => (score > scores[held] * (1 + 1e-6) ? i : held), 0);
    if (!(scores[best] > 0)) return cure;
    cure.push(hinges[best].place);
    for (const opening of hinges[best].openings) {
      const size = magnitude(opening);
      if (size <= CLOSED) continue;
      const stopped = opening.map((value) => value / size);
      for (const other of hinges.flatMap((hinge) => hinge.openings)) {
        const along = other.reduce((sum, value, k) => sum + value * stopped[k], 0);
        for (let k = 0; k < other.length; k++) other[k] -= along * stopped[k];
      }
    }
  }
}

const magnitude = (vector: Float64Array): number => Math.sqrt(vector.reduce((sum, value) => sum + value * value, 0));

const openingOf = ({ openings }: Hinge): number => Math.hypot(...openings.map(magnitude));

/** The pinned bases that turn too far under the sway probes. */
export function leaningBases(
  probes: readonly Float64Array[],
  structure: Structure,
  translation: Translation,
  fixed: Fixings,
): (Joint | Support)[] {
  return hingesOf(probes, structure, translation, fixed)
    .filter((hinge) => isColumnBase(hinge.place, structure) && openingOf(hinge) > LEAN)
    .map(({ place }) => place);
}

export const hasPinnedBases = (structure: Structure, fixed: Fixings): boolean =>
  [...structure.supports, ...structure.joints].some((place) => !fixed.has(place) && isColumnBase(place, structure));

/** The pinned foot of a column, unless the settings say that it is pinned. */
function isColumnBase(place: Joint | Support, { members }: Structure): boolean {
  const column = members['members' in place ? place.members[0] : place.member];
  if (column.form !== 'bar' || column.kind !== 'column' || column.choices.ends || column.choices.support) return false;
  if (!('members' in place)) return !place.stated && isPinnedSupport(place);
  const { type, contact, chosen } = place;
  return type === 'pinned' && !chosen && contact.form === 'point' && stationOf(column, contact.at) < column.length / 2;
}

function isPinnedSupport(support: Support): boolean {
  if (support.type !== 'springs') return support.type === 'pinned';
  return support.contacts.length === 1 && support.contacts[0].secondMoments[0] === 0;
}

function hingesOf(
  motions: readonly Float64Array[],
  structure: Structure,
  { model, firstLink }: Translation,
  fixed: Fixings,
): Hinge[] {
  const bases = structure.supports.filter(isPinnedSupport).map((place): Hinge => {
    const node = place.type === 'springs' ? place.contacts[0].node : place.node;
    const openings = (place.stated ? [3, 4, 5] : [3, 4]).map((k) =>
      Float64Array.from(motions, (motion) => motion[6 * node + k]),
    );
    return { place, preference: place.stated || isColumnBase(place, structure) ? 4 : CHOSEN, openings };
  });
  const joints = structure.joints.flatMap((place): Hinge[] => {
    const released = fixableFreedoms(place).filter((k) => !place.ties[0].held[k]);
    if (released.length === 0) return [];
    const link = model.links[firstLink.get(place) ?? 0];
    const opened = motions.map((motion) => linkMotion(model, link, motion));
    const openings = released.map((k) => Float64Array.from(opened, (motion) => motion[k]));
    // A slab made to grip a beam or a column changes the most.
    return [{ place, preference: place.chosen ? CHOSEN : place.type === 'pinned' ? 1 : 0.01, openings }];
  });
  return [...bases, ...joints].filter(({ place }) => !fixed.has(place));
}

const MOVEMENTS: Readonly<Record<Freedom, string>> = {
  ux: 'move along x',
  uy: 'move along y',
  uz: 'move up and down',
  rx: 'turn about x',
  ry: 'turn about y',
  rz: 'turn about z',
};

/** The members that move in some mode, and the directions in words. */
export function describeModes(
  { modes }: Mechanism,
  members: readonly MeshedMember[],
): { moving: Member[]; movements: string[] } {
  const moving = members.filter((member) =>
    modes.some(({ displacements }) =>
      displacements
        .subarray(6 * member.firstNode, 6 * (member.firstNode + nodeCount(member)))
        .some((value) => Math.abs(value) > 1e-3),
    ),
  );
  return { moving, movements: modes.map(({ freedom }) => MOVEMENTS[freedom]) };
}
