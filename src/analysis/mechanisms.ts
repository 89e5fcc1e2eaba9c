import { linkMotion } from '../engine/analyses/forces.js';
import type { Mechanism } from '../engine/analyses/linear.js';
import type { Freedom } from '../engine/model.js';
import type { Member } from '../model/member.js';
import { type Joint, type MeshedMember, nodeCount, type Structure, type Support } from '../model/structure.js';
import { fixableFreedoms } from './engine-links.js';
import type { Fixings, Translation } from './engine-model.js';

/** A joint or base that could be fixed, with how far each of its releases opens in each mode. */
interface Hinge {
  readonly place: Joint | Support;
  readonly preference: number;
  readonly openings: Float64Array[];
}

// Modes are scaled to a largest motion of one, so anything smaller is rounding.
const CLOSED = 1e-5;

/** The fewest joints and bases whose fixing stops every mode, found by eliminating modes one hinge at a time. */
export function cureFor(
  mechanism: Mechanism,
  structure: Structure,
  translation: Translation,
  fixed: Fixings,
): (Joint | Support)[] {
  const hinges = hingesOf(mechanism, structure, translation).filter(({ place }) => !fixed.has(place));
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

function hingesOf({ modes }: Mechanism, structure: Structure, { model, firstLink }: Translation): Hinge[] {
  const bases = structure.supports.flatMap((place): Hinge[] => {
    if (place.type === 'fixed' || (place.type === 'springs' && place.contacts.length > 1)) return [];
    const node = place.type === 'springs' ? place.contacts[0].node : place.node;
    const openings = [3, 4].map((k) => Float64Array.from(modes, (mode) => mode.displacements[6 * node + k]));
    return [{ place, preference: 4, openings }];
  });
  const joints = structure.joints.flatMap((place): Hinge[] => {
    const released = fixableFreedoms(place).filter((k) => !place.ties[0].held[k]);
    if (released.length === 0) return [];
    const link = model.links[firstLink.get(place) ?? 0];
    const motions = modes.map((mode) => linkMotion(model, link, mode.displacements));
    const openings = released.map((k) => Float64Array.from(motions, (motion) => motion[k]));
    const onFooting = structure.members[place.members[1]].kind === 'footing';
    // A fixed base leaves the beams simply supported; a slab made to grip a beam or a column changes the most.
    const preference = place.type === 'pinned' ? (onFooting ? 4 : 1) : 0.01;
    return [{ place, preference: place.chosen ? 1e-3 * preference : preference, openings }];
  });
  return [...bases, ...joints].filter(({ openings }) => openings.some((opening) => magnitude(opening) > CLOSED));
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
