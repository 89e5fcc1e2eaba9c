// Could a joint between two pieces close, or open too far?
import type { Limit } from '../../codes/tolerances/limit.js';
import type { Tolerance } from '../../model/tolerance.js';
import {
  advisory,
  type FitContext,
  growth,
  mm,
  mmDown,
  mmUp,
  nameOf,
  remark,
  SLACK,
  shrinkage,
  step,
} from './advisory.js';
import { axisAlong, type Gap, isLevel, TOUCHING } from './interface.js';

export const isClosed = ({ drawn }: Gap): boolean => drawn.width < TOUCHING;

/** m. The lips of hollow-core slabs are drawn up to this far apart, to make up their module. */
const PLANK_LIP = 0.01;

/** Hollow-core slabs are laid edge to edge, and their keys are grouted. */
function isLaidTight(gap: Gap, context: FitContext): boolean {
  const isSideOfPlank = (id: string): boolean => {
    const piece = context.pieceOf(id);
    return piece?.product.type === 'hollow-core' && axisAlong(piece, gap.frame.axes[2]) === 1;
  };
  return gap.drawn.width < PLANK_LIP && isSideOfPlank(gap.piece) && isSideOfPlank(gap.other);
}

/** The joints whose drawn width tells whether the model's author drew joints at all. */
export const isMeantOpen = (gap: Gap, context: FitContext): boolean =>
  gap.kind === 'joint' && !isLevel(gap) && !isLaidTight(gap, context);

/** The piece's own limit, or its neighbour's where it has none, as a column has not. */
export function jointLimit(gap: Gap, context: FitContext): Limit | undefined {
  const piece = context.pieceOf(gap.piece);
  const atEnd = piece !== undefined && axisAlong(piece, gap.frame.axes[2]) === 0;
  const first = isLevel(gap)
    ? 'grout-joint'
    : gap.place.startsWith('skew')
      ? 'skew-joint-width'
      : atEnd
        ? ''
        : 'square-joint-width';
  return context.limitOf(gap.piece, first, 'joint-width') ?? context.limitOf(gap.other, first, 'joint-width');
}

export const leastWidth = (limit: Limit | undefined, { settings }: FitContext): number =>
  Math.max(limit?.least ?? 0, settings.tolerances.narrowestJoint);

/** `undrawn`: the model shows most of its joints closed, so that a closed one says nothing of the detail. */
export function jointAdvice(gap: Gap, context: FitContext, undrawn: boolean): Tolerance[] {
  const limit = jointLimit(gap, context);
  const { width, ends, corners } = gap.drawn;
  const neighbour = nameOf(context.elementOf(gap.other));
  const about = { id: `joint-room@${gap.place}`, item: 'room in the joint', other: gap.other, nominal: width };
  const standsOnIt = isClosed(gap) && isLevel(gap) && limit?.id !== 'grout-joint';
  if (standsOnIt || isLaidTight(gap, context)) return [];
  if (!limit) {
    const message = `The joint with ${neighbour} is drawn ${mm(width)} wide. The standard sets no limit on the joints of this product.`;
    return [remark({ ...about, clause: 'PCI 135-24 (draft) chapter 5', message })];
  }

  const least = leastWidth(limit, context);
  const needed = least + shrinkage(limit);
  if (isClosed(gap) && undrawn) {
    const message = `The joint with ${neighbour} is drawn closed, like most in this model, so it was not judged. It needs ${mmUp(needed)}.`;
    return [remark({ ...about, clause: limit.clause, message })];
  }

  const most = context.settings.tolerances.widestJoint;
  const [narrowest, widest] = [width - shrinkage(limit), Math.max(width, ...ends) + growth(limit)];
  const [closes, opens] = [narrowest < least - SLACK, most !== null && widest > most + SLACK];
  const allowed = (most ?? Infinity) - growth(limit);
  const drawn = `The joint with ${neighbour} is drawn ${isClosed(gap) ? 'closed' : `${mm(width)} wide`}`;
  const closing =
    narrowest < -SLACK
      ? `, and the pieces may come ${mm(shrinkage(limit))} nearer, so they may not fit.`
      : ` and may close to ${mm(narrowest)}, below the least width of ${mm(least)}.`;
  const opening = ` and may open to ${mm(widest)}, beyond the greatest width of ${mm(most ?? 0)}.`;
  const redraw = closes ? `at least ${mmUp(needed)}` : `at most ${mmDown(allowed)}`;
  const byOpening = opens && !closes;
  return [
    advisory(closes || opens, {
      ...about,
      location: `against ${neighbour}`,
      clause: limit.clause,
      lower: least - width,
      upper: most === null ? null : most - Math.max(width, ...ends),
      deviation: byOpening ? growth(limit) : narrowest - width,
      ratio: byOpening ? widest / (most ?? 0) : isClosed(gap) ? undefined : needed / width,
      message:
        drawn + (closes ? closing : opens ? opening : ` and may be built from ${mm(narrowest)} to ${mm(widest)}.`),
      cure:
        needed > allowed + SLACK
          ? `No drawn width suits both ends of the range. Specify a joint tolerance of ±${mmDown(((most ?? 0) - least) / 2)}, or a filling that takes more.`
          : `Draw this joint ${redraw} wide.`,
      steps: [
        step('w', width, { note: 'drawn' }),
        step('t', shrinkage(limit), { note: limit.clause }),
        step('wlow', narrowest, { formula: 'w − t' }),
        step('wmin', least, { note: least === limit.least ? limit.clause : 'from the settings' }),
        step('whigh', widest, { formula: 'w + t' }),
        ...(most === null ? [] : [step('wmax', most, { note: 'from the settings' })]),
      ],
      corners,
    }),
  ];
}
