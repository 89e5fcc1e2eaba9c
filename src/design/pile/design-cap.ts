// A pile cap in a building: the truss with its ties, the bars that hold its struts together, and the least bottom mat.
import type { Interval } from '../../geometry/intervals.js';
import { area, boundsOf, depthIn, rectangle } from '../../geometry/polygon.js';
import { distance2, GLOBAL_AXES, subtract2, type Vec3 } from '../../geometry/vector.js';
import { type Check, compare, notChecked, worstCheck, worstOfEach } from '../../model/check.js';
import type { SectionDrawing } from '../../model/drawing.js';
import { BAR_DIAMETERS, countLabel, designedReinforcement, spacingLabel, steelPerMetre } from '../bars.js';
import { step } from '../beam/steps.js';
import type { CapDemand } from '../cap-demands.js';
import type { DesignContext } from '../context.js';
import { alreadyDrawn, rowOf } from '../drawings.js';
import type { Spaced } from '../member-bars.js';
import type { MemberDesign } from '../member-design.js';
import type { DrawnTie } from '../strut-and-tie/cap-truss.js';
import { areaOfBars } from '../strut-and-tie/model.js';
import { type CapTie, designPileCap, type PileCapDesign } from '../strut-and-tie/pile-cap.js';

/** Of the concrete, in each of three directions. */
const WEB_RATIOS = [0, 0.001, 0.002, 0.003, 0.005, 0.01];
/** m. */
const [TIE_BAR, MAT_PITCHES] = [0.025, [0.2, 0.175, 0.15]];
/** Of the stress that cracks the concrete: about half of its design strength in tension. */
const SLIGHT_TWIST = 0.2;

/** The truss has no bars against twist, so the concrete alone must take it. */
function twistChecks({ twist, outline, piles, thickness }: CapDemand, { code, strengths }: DesignContext): Check[] {
  if (!twist) return [];
  const width = 2 * Math.min(...piles.map((pile) => depthIn(outline, pile)));
  const [short, long] = [Math.min(width, thickness), Math.max(width, thickness)];
  const modulus = (short ** 2 * long) / (3 + (1.8 * short) / long);
  const stress = code.service.crackingStress(strengths.concrete);
  const capacity = SLIGHT_TWIST * stress * modulus;
  const { clause } = code.strutAndTie;
  if (twist.value > capacity) {
    const reason = `It is twisted about its row of piles by ${Math.round(twist.value / 1e3)} kNm, for which its truss has no bars.`;
    return [notChecked('torsion', clause, reason)];
  }
  const steps = [
    step.moment('TEd', twist.value, undefined, 'about the row of piles'),
    step.stress('fct', stress),
    step.moment(
      'T0',
      capacity,
      `${SLIGHT_TWIST} fct Wt`,
      'elastic; a twist that is far from cracking it needs no bars',
    ),
  ];
  const known = { id: 'torsion', clause, combination: twist.combination, unit: 'N·m', steps };
  return [{ ...compare({ ...known, demand: twist.value, capacity }), threshold: true }];
}

function leastMat(depth: number, { code, strengths }: DesignContext): Spaced {
  const needed = code.detailing.minimumTensionRatio(strengths) * depth;
  const meshes = BAR_DIAMETERS.flatMap((diameter) => MAT_PITCHES.map((spacing) => ({ diameter, spacing })));
  return meshes.find((mesh) => steelPerMetre(mesh) >= needed) ?? meshes[meshes.length - 1];
}

function tieDrawing(demand: CapDemand, { bars, band }: CapTie, level: number, caption: string): SectionDrawing {
  const { min, max } = boundsOf(demand.outline.outline);
  const count = Math.round(bars.count);
  const width = demand.twist ? Math.min(...subtract2(max, min)) : 2 * band;
  return {
    type: 'section',
    title: 'Across the heaviest tie, over a pile',
    caption: `${caption}.`,
    concrete: rectangle(width, demand.thickness, [0, demand.thickness / 2]),
    bars: rowOf(count, band / count).map((x) => ({ at: [x, level] as const, diameter: bars.diameter })),
    runs: [],
  };
}

/** The ties of one face as they are drawn, and the level of the innermost: above the piles, or under the top. */
export interface DrawnTies {
  readonly ties: readonly DrawnTie[];
  readonly level: number;
}

export interface CapBars {
  readonly form: 'cap';
  readonly bottom: DrawnTies;
  readonly top?: DrawnTies;
  /** Of the concrete, along each axis. */
  readonly web: Vec3;
}

export const capCover = (context: DesignContext): number => context.cover(TIE_BAR, { inGround: true });

/** The concrete that the struts pass through: from the column's centre in plan, and from the middle of the cap's depth. */
export function capCore({ piles, pileSize, thickness, height }: CapDemand, tieLevel: number, context: DesignContext) {
  const { min, max } = boundsOf(piles);
  const inPlan = [0, 1].map((k): Interval => [min[k] - pileSize / 2, max[k] + pileSize / 2]);
  const inDepth: Interval = [
    thickness / 2 - height + tieLevel + 2 * TIE_BAR,
    thickness / 2 - capCover(context) - 2 * TIE_BAR,
  ];
  return [...inPlan, inDepth];
}

const NO_TOP_TIES = 'A pile is pulled, and no bars run over each pair of piles at the top.';

/** Chooses the bars, or checks those that are `given`. */
export function designCap(demand: CapDemand, context: DesignContext, given?: CapBars): MemberDesign {
  const { outline, piles, thickness, height, loading } = demand;
  const cover = capCover(context);
  const mat = leastMat(height - cover, context);
  const tieLevel = given?.bottom.level ?? cover + 2 * mat.diameter + TIE_BAR / 2;
  const breadth = 2 * Math.min(...piles.map((pile) => depthIn(outline, pile)));
  const withWeb = (ratio: number, own = loading, drawn = given?.bottom): PileCapDesign => {
    const web = GLOBAL_AXES.map((direction, k) => ({ direction, area: (given?.web[k] ?? ratio) * breadth }));
    const cap = { ...demand, cover, tieLevel: drawn?.level ?? tieLevel, drawn: drawn?.ties };
    return designPileCap({ ...cap, web: web.filter(({ area: steel }) => steel > 0) }, [own], context);
  };
  const bursts = ({ checks }: PileCapDesign): boolean =>
    checks.some(({ id, status }) => id === 'strut-bursting' && status === 'fail');
  const ratio = given ? 0 : (WEB_RATIOS.find((own) => !bursts(withWeb(own))) ?? Math.max(...WEB_RATIOS));
  const { checks, ties } = withWeb(ratio);
  if (ties.length === 0) return { checks, reinforcement: null };

  const isUntied = demand.pulled && given && !given.top;
  const untied = isUntied ? [notChecked('tie', context.code.strutAndTie.clause, NO_TOP_TIES)] : [];
  const above = isUntied ? undefined : demand.pulled && withWeb(ratio, demand.pulled, given?.top);
  const pulled = (above?.checks ?? []).map((check) => ({ ...check, location: `${check.location}, under a pull` }));
  const [heaviest, top] = [ties, above?.ties ?? []].map((own) => own.toSorted((a, b) => b.area - a.area)[0]);
  const summary = [
    `${countLabel(Math.round(heaviest.bars.count), heaviest.bars.diameter)} between the piles, bent up`,
    ...(top ? [`${countLabel(Math.round(top.bars.count), top.bars.diameter)} above them at the top`] : []),
    `${spacingLabel(mat.diameter, mat.spacing)} each way bottom`,
    ...(ratio > 0 ? [`${Number((100 * ratio).toFixed(1))}% in each of three directions`] : []),
  ].join(', ');
  const volume = area(outline) * thickness;
  const lengthOfTie = ({ piles: [a, b] }: CapTie): number => distance2(piles[a], piles[b]) + breadth + height;
  const steel =
    [...ties, ...(above?.ties ?? [])].reduce((sum, tie) => sum + areaOfBars(tie.bars) * lengthOfTie(tie), 0) +
    2 * steelPerMetre(mat) * area(outline) +
    3 * ratio * volume;
  const ofSize = checks.filter(
    ({ id, status, threshold }) => status === 'fail' || (status === 'pass' && !threshold && /^(strut|node)$/.test(id)),
  );
  return {
    checks: worstOfEach([...checks, ...pulled, ...untied, ...twistChecks(demand, context)]),
    sizeCheck: worstCheck(ofSize),
    reinforcement: designedReinforcement(summary, steel, volume),
    capped: { demand, context, chosen: { ties, top: above?.ties, tieLevel, mat, webRatio: ratio } },
    drawings: alreadyDrawn([tieDrawing(demand, heaviest, thickness - height + tieLevel, summary)]),
  };
}
