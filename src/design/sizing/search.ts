// The least size that meets a target, in few trials.
import { type Limits, sizesBeyond, stepped } from './limits.js';
import type { Size, Sizeable, Trial } from './sizeable.js';

export interface Target {
  readonly usage: number;
  /** Steel over concrete. */
  readonly ratio: number;
  /** Every check must be one that can be made. */
  readonly complete?: boolean;
}

export const JUST_PASSING: Target = { usage: 1, ratio: Infinity };

/** Capacity grows about as these powers of a section's area, or of a sagging slab's thickness. They serve only for the first guess. */
const GAIN = { strength: 1.5, sag: 3 };

export const meets = ({ usage, ratio, complete }: Trial, target: Target): boolean =>
  usage <= target.usage && ratio <= target.ratio && (complete || !target.complete);

/** The area of a section, or what stands for it. */
export const bulkOf = (size: Size): number => size.reduce((product, figure) => product * figure, 1);

/** Strides away from a guess until the answer is bracketed, then halves. `sizes` ascend. */
function firstAccepted(sizes: readonly Size[], accepts: (size: Size) => boolean, guess: number): Size | undefined {
  let [refused, accepted] = [-1, sizes.length];
  for (let [at, stride] = [guess, 1]; accepted - refused > 1; stride *= 2) {
    at = Math.min(accepted - 1, Math.max(refused + 1, at));
    if (accepts(sizes[at])) accepted = at;
    else refused = at;
    const isBracketed = refused >= 0 && accepted < sizes.length;
    at = isBracketed ? (refused + accepted) >> 1 : at + (at === refused ? stride : -stride);
  }
  return sizes[accepted];
}

/** A beam or a pad grows both ways at once, and may then give back some of either. */
const TRIMMED = { beam: [0, 1], pad: [0, 1, 0], column: [], slab: [], wall: [] };

/** Undefined when no size within the limits meets the target. */
export function leastSize(member: Sizeable, target: Target, limits: Limits): Size | undefined {
  const { size, kind, tried } = member;
  const accepts = (wanted: Size): boolean => meets(tried(wanted), target);
  const { usage, ratio, governing } = tried(size);
  const gain = kind === 'slab' && governing?.endsWith('deflection') ? GAIN.sag : GAIN.strength;
  const excess = Number.isFinite(usage) ? Math.max(usage / target.usage, ratio / target.ratio) : 1;
  const among = (sizes: readonly Size[]): Size | undefined => {
    const guess = sizes.findIndex((own) => (bulkOf(own) / bulkOf(size)) ** gain >= excess);
    return firstAccepted(sizes, accepts, guess < 0 ? sizes.length - 1 : guess);
  };
  if (accepts(size)) return among([...sizesBeyond(member, size, -1, limits).toReversed(), size]);

  const trimmed = (from: Size, figure: number): Size => {
    const sizes: Size[] = [from.with(figure, size[figure])];
    for (let next = stepped(sizes[0], [figure], 1, limits); next && next[figure] <= from[figure]; ) {
      sizes.push(next);
      next = stepped(next, [figure], 1, limits);
    }
    return firstAccepted(sizes, accepts, sizes.length - 2) ?? from;
  };
  const grown = among(sizesBeyond(member, size, 1, limits));
  return grown && TRIMMED[kind].reduce(trimmed, grown);
}
