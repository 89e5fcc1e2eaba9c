// The combinations that joined walls are tried in, and which loads of each grow with the load factor.

import { effectIn } from '../../analysis/combination-search.js';
import type { Assembly } from '../../analysis/limit/walls/assembly.js';
import { faceOf, resultantOf, wallLoads } from '../../analysis/limit/walls/loads.js';
import { summed } from '../../analysis/limit/walls/plastic-walls.js';
import type { WallLoad } from '../../analysis/limit/walls/spread.js';
import type { Response, Wrench } from '../../analysis/solution.js';
import { extentOf, lengthOf, middleOf } from '../../geometry/intervals.js';
import { addScaled, cross, dot, scale, UP, type Vec3 } from '../../geometry/vector.js';
import type { Check } from '../../model/check.js';
import type { Action } from '../../model/load-case.js';
import { remembered } from '../../model/remembered.js';
import type { Analysed } from '../forces/analysed.js';
import { type Combined, type Effect, type Envelope, eitherWay } from '../forces/envelope.js';

/** A combination, and which of its load cases grow with the factor. It serves any mesh of the walls. */
export interface Trial {
  readonly combined: Combined;
  readonly grows: (c: number) => boolean;
}

export interface WallLoading {
  readonly name: string;
  /** They are favourable, and stay at their design values. */
  readonly fixed: readonly WallLoad[];
  readonly scalable: readonly WallLoad[];
  readonly all: readonly WallLoad[];
  /** The same loads in two parts: the permanent ones, and the others. */
  readonly byDuration: readonly [readonly WallLoad[], readonly WallLoad[]];
  /** Of all, about the middle of the base. */
  readonly resultant: Wrench;
}

/** Only to tell combinations apart: a friction, and the lever of the weight as a share of the base's length. */
const [FRICTION, LEVER] = [0.5, 0.4];
/** Of the combinations that govern the walls' other checks, the worst so many are tried. */
const GOVERNING = 2;
/** N. A load case that pushes less than this at the base does nothing there. */
const TRACE = 1;
const WEIGHTS: readonly Action[] = ['permanent', 'imposed', 'snow'];

/** The longest wall's direction, and the one square to it where some wall stands across. */
function baseOf(assembly: Assembly) {
  const faces = assembly.walls.map((wall) => faceOf(assembly, wall));
  const [along] = faces.reduce((a, b) => (b.size > a.size ? b : a)).frame.axes;
  const points = assembly.bases.length > 0 ? assembly.bases.flat() : assembly.mesh.nodes;
  const ways = [along, cross(UP, along)].map((way) => ({ way, extent: extentOf(points.map((at) => dot(at, way))) }));
  const foot = scale(UP, extentOf(points.map((at) => at[2]))[0]);
  return {
    centre: ways.reduce((sum, { way, extent }): Vec3 => addScaled(sum, way, middleOf(extent)), foot),
    ways: ways
      .map(({ way, extent }) => ({ way, lever: LEVER * lengthOf(extent) }))
      .filter(({ lever }) => lever > 0.05 && assembly.bases.length > 0),
  };
}

/** Something that is linear in the loads on the walls. */
type Measure = (loads: readonly WallLoad[]) => number;

const greatestOf = (rivals: readonly (readonly [Envelope, Effect])[]) =>
  rivals
    .map(([envelope, effect]) => ({ effect, combined: envelope.greatest(effect) }))
    .reduce((a, b) => (effectIn(b.combined, b.effect) > effectIn(a.combined, a.effect) ? b : a));

/** The load cases on one mesh of the walls. */
export class WallCases {
  private readonly base: ReturnType<typeof baseOf>;
  private readonly envelopes: readonly Envelope[];
  private readonly byResponse = new Map<Response, { readonly id: number; readonly loads: readonly WallLoad[] }>();
  /** Combinations with the same fixed loads share their list, so that those are tried alone only once. */
  private readonly sums = new Map<string, readonly WallLoad[]>();
  private readonly resultantOf = remembered((loads: readonly WallLoad[]) =>
    resultantOf(this.assembly, loads, this.base.centre),
  );

  constructor(
    private readonly assembly: Assembly,
    private readonly analysed: Analysed,
  ) {
    const { ultimate, equilibrium } = analysed;
    this.base = baseOf(assembly);
    // Panels that can lift or slide as rigid bodies must also keep their static equilibrium, under less weight.
    const canLift = assembly.seams.some(({ kind }) => ['level', 'bedded', 'soil'].includes(kind));
    this.envelopes = canLift && equilibrium.heaviest.length > 0 ? [ultimate, equilibrium] : [ultimate];
  }

  /** By the forces on the base, and by the walls' ordinary `checks`. */
  usual(checks: readonly Check[]): Trial[] {
    const [{ ultimate, cases }, { ways }] = [this.analysed, this.base];
    const atBase = (read: (resultant: Wrench) => number): Measure => {
      return (loads) => read(this.resultantOf(loads));
    };
    const weight = atBase(({ force }) => -force[2]);
    const tipping = ways.map(({ way, lever }) => atBase(({ moment }) => dot(moment, cross(UP, way)) / lever));
    const sliding = ways.map(({ way }) => atBase(({ force }) => dot(force, way) / FRICTION));
    const radius = Math.min(...ways.map(({ lever }) => lever));
    const twisting = ways.length > 1 ? [atBase(({ moment }) => moment[2] / radius / FRICTION)] : [];
    const lightest = [...tipping, ...sliding, ...twisting].flatMap((measure) =>
      [1, -1].flatMap((sign) => this.driving((loads) => sign * measure(loads) - weight(loads)) ?? []),
    );

    const down = this.effectOf(ultimate, weight);
    const pressing = tipping.map((measure) => eitherWay([[1, down]], [[1, this.effectOf(ultimate, measure)]]));
    // Where there is no base, no weight reaches it to choose by.
    const heavy =
      ways.length > 0
        ? [[down], ...pressing].map((rivals) => greatestOf(rivals.map((effect) => [ultimate, effect])).combined)
        : ultimate.heaviest;

    const rank = ({ utilization, status }: Check): number => utilization ?? Number(status === 'fail');
    const governing = checks
      .toSorted((a, b) => rank(b) - rank(a))
      .flatMap(({ combination }) => ultimate.named(combination ?? '') ?? []);
    const all = [
      ...lightest,
      ...heavy.map((combined): Trial => ({ combined, grows: () => true })),
      ...[...new Set(governing)].slice(0, GOVERNING).map((combined): Trial => {
        const isBlown = combined.cases.some((c) => cases[c]?.action === 'wind');
        return { combined, grows: (c) => !isBlown || !this.isWeight(c) };
      }),
    ];
    return all.filter(({ combined }, i) => all.findIndex((own) => own.combined.name === combined.name) === i);
  }

  /** The combination that makes a measure greatest. The weights that hold it back do not grow. */
  driving(measure: Measure): Trial | undefined {
    const { cases } = this.analysed;
    const { combined, effect } = greatestOf(this.envelopes.map((own) => [own, this.effectOf(own, measure)]));
    // By whole actions, since a pattern is a case that takes a part of another away.
    const drives = (c: number): boolean =>
      effectIn(
        combined,
        effect.map((value, k) => (cases[k]?.action === cases[c]?.action ? value : 0)),
      ) > TRACE;
    return combined.cases.some(drives) ? { combined, grows: (c) => !this.isWeight(c) || drives(c) } : undefined;
  }

  loadingOf({ combined, grows }: Trial): WallLoading {
    const part = (isIn: (c: number) => boolean): readonly WallLoad[] => {
      const terms = combined.cases.flatMap((c, k) =>
        isIn(c) ? [{ factor: combined.weights[k], ...this.caseOf(combined.parts[k], c) }] : [],
      );
      const key = terms.map(({ factor, id }) => `${factor} ${id}`).join();
      const sum = this.sums.get(key) ?? summed(terms.map(({ factor, loads }) => [factor, loads]));
      this.sums.set(key, sum);
      return sum;
    };
    const isPermanent = (c: number): boolean => this.analysed.cases[c]?.action === 'permanent';
    const [fixed, scalable, all] = [part((c) => !grows(c)), part(grows), part(() => true)];
    const byDuration = [part(isPermanent), part((c) => !isPermanent(c))] as const;
    return { name: combined.name, fixed, scalable, all, byDuration, resultant: this.resultantOf(all) };
  }

  private isWeight(c: number): boolean {
    return WEIGHTS.includes(this.analysed.cases[c]?.action);
  }

  private effectOf({ cases }: Envelope, measure: Measure): Effect {
    return cases.map((response, c) => measure(this.caseOf(response, c).loads));
  }

  private caseOf(response: Response, c: number) {
    const { structure, cases } = this.analysed;
    const known = this.byResponse.get(response) ?? {
      id: this.byResponse.size,
      loads: wallLoads(this.assembly, structure, response, cases[c]),
    };
    this.byResponse.set(response, known);
    return known;
  }
}
