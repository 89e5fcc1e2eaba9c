// Chooses the ties of a pile cap, and checks its truss.
import { depthIn } from '../../geometry/polygon.js';
import { distance2 } from '../../geometry/vector.js';
import { type Check, notChecked, worstOfEach } from '../../model/check.js';
import { BAR_DIAMETERS, barArea } from '../bars.js';
import type { DesignContext } from '../context.js';
import { ALIGNED, bandOf, type CapLoading, centreOf, modelOf, type PileCap, tiedPairs } from './cap-truss.js';
import { checkTruss, firstThatHolds, NODE_DEPTHS } from './check-truss.js';
import { type SolvedTruss, solveTruss, type TieBars } from './model.js';
import { usableStress } from './ties.js';

export interface CapTie {
  /** The piles at its ends. */
  readonly piles: readonly [number, number];
  readonly force: number;
  /** What strength and service need, and the width of the band that holds it. */
  readonly area: number;
  readonly band: number;
  readonly bars: TieBars;
}

export interface PileCapDesign {
  /** The worst of each id. */
  readonly checks: readonly Check[];
  readonly ties: readonly CapTie[];
  /** Absent where the model does not apply. */
  readonly truss?: SolvedTruss;
}

const SMALLEST_BAR = 0.012;
const MOST_PILES = 16;

/** The thinnest that fit side by side in the band, or else the most that do. */
function barsIn(band: number, area: number, context: DesignContext): Pick<TieBars, 'count' | 'diameter'> {
  const options = BAR_DIAMETERS.filter((diameter) => diameter >= SMALLEST_BAR).map((diameter) => {
    const most = Math.max(2, Math.floor(band / (diameter + Math.max(context.barGap(diameter), 2 * diameter))));
    return { diameter, count: Math.min(most, Math.max(2, Math.ceil(area / barArea(diameter)))) };
  });
  return options.find(({ count, diameter }) => count * barArea(diameter) >= area) ?? options[options.length - 1];
}

function refusal(cap: PileCap, loadings: readonly CapLoading[]): string | undefined {
  const centre = centreOf(cap.piles);
  if (cap.piles.length < 2 || cap.piles.length > MOST_PILES) return `The model is for 2 to ${MOST_PILES} piles.`;
  if (loadings.some(({ least }) => least < 0)) return 'A pile is pulled, and the model has no ties for that.';
  if (!loadings.some(({ greatest }) => greatest > 0)) return 'Nothing presses on the piles.';
  if (cap.height <= 2 * cap.tieLevel) return 'The cap is too thin to hold a strut above its ties.';
  if (cap.piles.some((a, i) => cap.piles.slice(0, i).some((b) => distance2(a, b) < cap.pileSize)))
    return 'Two piles overlap.';
  if (cap.piles.some((pile) => !(depthIn(cap.outline, pile) >= cap.pileSize / 2 - ALIGNED)))
    return 'A pile reaches beyond the cap.';
  if ([0, 1].some((k) => 4 * Math.abs(centre[k]) > cap.column[k]))
    return 'The column is not over the middle of the piles.';
  return undefined;
}

/** The greatest of each of the loadings' forces act together. Bars are chosen for each tie, unless they are given. */
export function designPileCap(cap: PileCap, loadings: readonly CapLoading[], context: DesignContext): PileCapDesign {
  const refuse = (reason: string) => ({
    checks: [notChecked('strut', context.code.strutAndTie.clause, reason)],
    ties: [],
  });
  const reason = context.outOfScope ?? refusal(cap, loadings);
  if (reason) return refuse(reason);
  const heaviest = loadings.reduce((a, b) => (b.greatest > a.greatest ? b : a));
  const loading = {
    ...heaviest,
    shear: Math.max(...loadings.map(({ shear = 0 }) => Math.abs(shear))),
    serviceShare:
      Math.max(...loadings.map(({ greatest, serviceShare }) => greatest * serviceShare)) / heaviest.greatest,
  };
  const pairs = tiedPairs(cap.piles);
  const depths = NODE_DEPTHS.map((share) => share * (cap.height - cap.tieLevel));
  const bare = firstThatHolds(depths, (depth) => solveTruss(modelOf(cap, loading, pairs, depth)), context);
  if (typeof bare === 'string') return refuse(bare);

  const ties = pairs.map((piles, i): CapTie => {
    const force = Math.max(bare.forces[i], 0);
    const area = force / usableStress(context, loading.serviceShare);
    const band = bandOf(cap, piles);
    const bars = cap.bars ?? barsIn(band, area, context);
    const clearance = Math.max(0, Math.min(cap.cover, (band / bars.count - bars.diameter) / 2));
    return { piles, force, area, band, bars: cap.drawn?.[i].bars ?? { ...bars, clearance } };
  });
  const truss = { ...bare, members: bare.members.map((member, i) => ({ ...member, bars: ties[i]?.bars })) };
  return { checks: worstOfEach(checkTruss(truss, context)), ties, truss };
}
