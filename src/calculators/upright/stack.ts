// A stack of storeys, solved for each load, and the pattern of loads that is worst for any aim.
import type { BarForces } from '../../analysis/solution.js';
import { loadingCode } from '../../codes/loading-codes.js';
import type { DesignContext } from '../../design/context.js';
import { divisions } from '../../geometry/intervals.js';
import type { CombinationRule } from '../../model/combination-rule.js';
import type { LimitState } from '../../model/results.js';
import { MM } from '../fields.js';
import { bendingUnder, type Span } from './continuous.js';
import { proppedBending } from './propped.js';
import type { StackInput } from './stack-input.js';
import { FAR_ENDS, type Part, partsOf } from './stack-loads.js';

const DIVISIONS = 20;
/** m. A corbel has a cut below it and one above. */
const JUST_ABOVE = 1e-4;

/** Of one storey. Second moments are for bending in the stack's plane, along y, and across it. */
interface StackSection {
  readonly area: number;
  readonly inertia: number;
  readonly lateralInertia: number;
  readonly width: number;
}

export interface StackCut {
  readonly storey: number;
  readonly at: number;
  /** For each part. */
  readonly forces: readonly BarForces[];
}

interface Pattern {
  readonly name: string;
  readonly factors: readonly number[];
}

export interface Stack {
  /** In its plane, and across it. Stiffnesses leave out the modulus, which all parts share. */
  readonly spans: readonly Span[];
  readonly lateralSpans: readonly Span[];
  readonly cuts: readonly StackCut[];
  /** Below and above a floor that props the lowest storey, when its foot is free to slide. */
  readonly proppedCuts: readonly StackCut[];
  /** The pattern that makes a sum of the forces at a cut greatest. */
  worst(state: LimitState, cut: StackCut, aim: (forces: BarForces) => number): Pattern;
}

export function forcesAt({ forces }: StackCut, { factors }: Pattern): BarForces {
  const sum = (key: keyof BarForces): number => forces.reduce((total, own, p) => total + factors[p] * own[key], 0);
  return { n: sum('n'), vy: sum('vy'), vz: sum('vz'), t: 0, my: sum('my'), mz: sum('mz') };
}

const SYMBOLS = { permanent: 'G', earth: 'G', imposed: 'Q', wind: 'W' };

/** The factors that a part may take. The fill may not be there yet, which matters only to strength. */
function choicesOf({ terms, limitState }: CombinationRule, part: Part, earthFactor: number | undefined): number[] {
  const term = terms.find(({ action }) => action.symbol === SYMBOLS[part.action]);
  if (!term) return [0];
  if (part.action === 'earth') return limitState === 'ultimate' ? [earthFactor ?? term.unfavourable, 0] : [1];
  return [term.unfavourable, term.favourable, ...(part.reversible ? [-term.unfavourable] : [])];
}

function nameOf(parts: readonly Part[], factors: readonly number[]): string {
  const written = (factor: number): number => Number(Math.abs(factor).toFixed(3));
  return (['permanent', 'earth', 'imposed', 'wind'] as const)
    .flatMap((action) => {
      const own = parts.flatMap((part, p) => (part.action === action ? { ...part, factor: factors[p] } : []));
      const acting = own.filter(({ factor }) => factor !== 0);
      if (acting.length === 0) return [];
      const way = ({ reversible, factor }: (typeof own)[number]) =>
        reversible ? (factor > 0 ? ' rightwards' : ' leftwards') : '';
      const head = `${written(acting[0].factor)} ${action === 'earth' ? 'earth' : SYMBOLS[action]}`;
      if (action !== 'imposed') return head + way(acting[0]);
      const isWhole = acting.length === own.length && !own.some(({ reversible }) => reversible);
      return isWhole ? head : `${head} (${acting.map((part) => part.name + way(part)).join(', ')})`;
    })
    .join(' + ');
}

export function solveStack(input: StackInput, sections: readonly StackSection[], { settings }: DesignContext): Stack {
  const { storeys, category } = input;
  const spans = storeys.map(({ height, held = true, left, right }, i): Span => {
    const springs = [left, right].map((side) => {
      if (side?.depth === undefined) return 0;
      const inertia = ((side.width === undefined ? sections[i].width : side.width * MM) * (side.depth * MM) ** 3) / 12;
      return (FAR_ENDS[side.farEnd].stiffness * inertia) / (side.span * MM);
    });
    return { height: height * MM, stiffness: sections[i].inertia, held, spring: springs[0] + springs[1] };
  });
  const lateralSpans = spans.map((span, i) => ({ ...span, stiffness: sections[i].lateralInertia, spring: 0 }));
  const parts = partsOf(
    input,
    sections.map(({ area }) => area),
  );
  const responses = parts.map(({ loads }) => {
    const lateralLoads = loads.flatMap(({ storey, at, lateralCouple: couple }) =>
      couple ? { storey, at, couple } : [],
    );
    const inPlane = bendingUnder(spans, input.foot === 'fixed', loads);
    const across = bendingUnder(lateralSpans, input.foot === 'fixed', lateralLoads);
    return (storey: number, at: number): BarForces => {
      let n = 0;
      for (const load of loads)
        if (load.storey > storey || (load.storey === storey && load.at >= at)) n -= load.weight ?? 0;
      const [y, x] = [inPlane(storey, at), across(storey, at)];
      return { n, vy: x.shear, vz: y.shear, t: 0, my: -y.moment, mz: x.moment };
    };
  });
  const cuts = storeys.flatMap(({ height, pointLoads = [] }, storey) => {
    const corbels = pointLoads.flatMap(({ height: at = height }) =>
      at < height ? [at * MM, at * MM + JUST_ABOVE] : [],
    );
    // The last division must be the head to the bit, or the floor's load would fall below it.
    const levels = [...divisions([0, height * MM], DIVISIONS).slice(0, -1), height * MM, ...corbels].sort(
      (a, b) => a - b,
    );
    return levels.map((at) => ({ storey, at, forces: responses.map((response) => response(storey, at)) }));
  });
  const propped = (level: number): StackCut[] => {
    const bendings = parts.map((part) => proppedBending(input, spans, part, level));
    return [level, level + JUST_ABOVE].map((at) => ({
      storey: 0,
      at,
      forces: bendings.map((bending, p) => ({
        ...responses[p](0, at),
        vz: bending(at).shear,
        my: -bending(at).moment,
      })),
    }));
  };
  const proppedCuts = input.floor ? propped(input.floor.height * MM) : [];

  const cases = [
    { id: 'G', action: 'permanent' },
    { id: 'Q', action: 'imposed' },
    { id: 'W', action: 'wind' },
  ] as const;
  const rules = loadingCode(settings)
    .rules(cases, { ...settings, loads: { ...settings.loads, category } })
    .map((rule) => ({
      state: rule.limitState,
      choices: parts.map((part) => choicesOf(rule, part, input.earth?.factor ?? loadingCode(settings).earthFactor)),
    }));
  const worst: Stack['worst'] = (wanted, cut, aim) => {
    const effects = cut.forces.map(aim);
    const found = rules
      .filter(({ state }) => state === wanted)
      .map(({ choices }) => {
        const factors = choices.map((own, p) => own.reduce((a, b) => (b * effects[p] > a * effects[p] ? b : a)));
        return { factors, reach: factors.reduce((sum, factor, p) => sum + factor * effects[p], 0) };
      });
    const { factors } = found.reduce((a, b) => (b.reach > a.reach ? b : a));
    return { name: nameOf(parts, factors), factors };
  };
  return { spans, lateralSpans, cuts, proppedCuts, worst };
}

/** What compression counts for beside moment over depth: from the lightest load to the heaviest. */
const ARMS = [-0.45, -0.15, 0.15, 0.5, 100];

/** The patterns that may govern the strength of some cuts, each once. `depth` is along x and y. */
export function ultimatePatterns(stack: Stack, cuts: readonly StackCut[], depth: readonly number[]): Pattern[] {
  const found = new Map<string, Pattern>();
  for (const cut of cuts) {
    const lateral = cut.forces.some(({ mz }) => mz !== 0) ? [0, 1, -1, 5, -5] : [0];
    const aims = [1, -1].flatMap((sense) => [
      ...lateral.flatMap((x) =>
        ARMS.map(
          (arm) =>
            ({ n, my, mz }: BarForces) =>
              (sense * my) / depth[1] + (x * mz) / depth[0] - arm * n,
        ),
      ),
      ...[0, 0.12].map(
        (relief) =>
          ({ n, vz }: BarForces) =>
            sense * vz + relief * n,
      ),
    ]);
    for (const aim of aims) {
      const pattern = stack.worst('ultimate', cut, aim);
      found.set(pattern.name, pattern);
    }
  }
  return [...found.values()];
}

/** For each sense of the moment: the loads that crack a cut, pull on its bars, and press on its concrete most. */
export function serviceLoads(stack: Stack, cut: StackCut, depth: number, arms: readonly number[]) {
  return [1, -1].flatMap((sense) =>
    arms.map((arm) => {
      const under = (state: LimitState, own: number) => {
        const pattern = stack.worst(state, cut, ({ n, my }) => (sense * my) / depth + own * n);
        const { n, my, mz } = forcesAt(cut, pattern);
        return { axial: n, moment: [mz, -my] as const, combination: pattern.name };
      };
      const lasting = arm > 0 ? 0.4 : arm;
      return {
        characteristic: under('characteristic', arm),
        frequent: under('frequent', lasting),
        quasiPermanent: under('quasi-permanent', lasting),
      };
    }),
  );
}

/** The end flexibilities of some storeys that buckle as one. A cracked floor gives half of its stiffness. */
export function flexibilities(
  spans: readonly Span[],
  fixedFoot: boolean,
  first: number,
  last: number,
): [number, number] {
  const height = spans.slice(first, last + 1).reduce((sum, span) => sum + span.height, 0);
  const own = spans[first].stiffness / height;
  const of = (span: Span | undefined): number => (span ? span.stiffness / span.height : 0);
  const head = (own + of(spans[last + 1])) / (spans[last].spring / 2);
  if (first === 0) return [fixedFoot ? 0 : Infinity, head];
  const below = spans[first - 1];
  if (spans[last].held) return [(own + of(below)) / (below.spring / 2), head];
  // A cantilever leans on all that lies between the two floors that are held below it.
  const from = spans.findLastIndex(({ held }, i) => held && i < first - 1) + 1;
  const propped = spans.slice(from, first).reduce((sum, span) => sum + span.height, 0);
  return [own / (below.spring / 2 + (2 * below.stiffness) / propped), head];
}
