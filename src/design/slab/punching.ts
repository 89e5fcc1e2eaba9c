// Punching of a slab: more steel over the column first, then rings of links.
import type { PunchingSlab } from '../../codes/concrete-code.js';
import { type Check, notChecked } from '../../model/check.js';
import type { PunchingDemand } from '../demands.js';
import { LAYERS_OF, type Layout, type Slab, STEEL_BEFORE_LINKS } from './layout.js';
import { firstRung, heaviestRung, type Supply, steelRatio } from './mesh.js';
import { controlPerimeter } from './perimeter.js';
import {
  concreteVerdict,
  linkedVerdict,
  punchingCheck,
  type Verdict,
  verdictOn,
  worstVerdict,
} from './punching-resistance.js';
import { type Site, siteOf, sizeAlong, wholeFloor } from './punching-site.js';
import {
  mostStressed,
  PerimeterModel,
  type Punch,
  type StressedPerimeter,
  stressAtFace,
  stressOn,
} from './punching-stress.js';

/** The bars within this many effective depths of the face count towards the resistance. */
const HEAD_REACH = 3;
/** Where the ground pushes back, perimeters are tried at these shares of the basic distance. */
const INNER_PERIMETERS = [0.25, 0.375, 0.5, 0.625, 0.75, 0.875];
const RINGS = { fewest: 2, most: 10 };

export interface Column {
  readonly demand: PunchingDemand;
  readonly site: Site;
}

export function locateColumns({ demand, context, thickness }: Slab): { columns: Column[]; unchecked: Check[] } {
  const rules = context.code.punching;
  const loaded = demand.punching.filter(({ ultimate }) => ultimate.length > 0);
  const floor =
    loaded.length > 0
      ? wholeFloor(
          demand.floor,
          loaded.map(({ loadedArea }) => loadedArea),
        )
      : [];
  const reach =
    thickness * Math.max(rules.openingDistance, 2 * (RINGS.most * rules.rings.spacing + rules.rings.lastToOuter));
  const columns: Column[] = [];
  const unchecked: Check[] = [];
  for (const column of loaded) {
    const site = siteOf(column.loadedArea, floor, reach);
    if (site) {
      columns.push({ demand: column, site });
    } else {
      const reason = 'The loaded area has no size, or does not lie on the slab.';
      unchecked.push({ ...notChecked('punching', rules.clause, reason), location: column.place });
    }
  }
  return { columns, unchecked };
}

/** A column's perimeters at one effective depth. */
export class ColumnHead {
  readonly points: readonly number[];
  /** The basic perimeter comes last. */
  readonly perimeters: readonly StressedPerimeter[];
  readonly face: StressedPerimeter;
  private readonly punch: Punch;

  constructor(
    readonly column: Column,
    layout: Layout,
  ) {
    const { site, demand } = column;
    const rules = layout.slab.context.code.punching;
    const [x, y] = LAYERS_OF[demand.tensionFace].map((name) => layout.layers[name].effectiveDepth);
    this.punch = { site, rules, effectiveDepth: (x + y) / 2 };
    const size = Math.max(sizeAlong(site.ring, [1, 0]), sizeAlong(site.ring, [0, 1]));
    this.points = layout.slab.around(site.centre, size / 2 + HEAD_REACH * this.punch.effectiveDepth);
    const basic = this.modelAt(rules.controlDistance);
    const shares = demand.ultimate.some(({ relief }) => relief > 0) ? INNER_PERIMETERS : [];
    const inner = shares.map((share) => this.stressAt(share * rules.controlDistance));
    this.perimeters = [...inner, this.stressAt(rules.controlDistance, basic)];
    this.face = stressAtFace(this.punch, basic, demand.ultimate);
  }

  private modelAt(distance: number): PerimeterModel {
    const { site, effectiveDepth, rules } = this.punch;
    const openingReach = Math.max(rules.openingDistance, distance) * effectiveDepth;
    return new PerimeterModel(this.punch, controlPerimeter(site, distance * effectiveDepth, openingReach));
  }

  stressAt(distance: number, model = this.modelAt(distance)): StressedPerimeter {
    const { enclosedArea } = model.perimeter;
    return mostStressed(
      this.column.demand.ultimate.map((loading) =>
        stressOn(this.punch, model, distance, loading, loading.relief * enclosedArea),
      ),
    );
  }

  /** Openings may shade the whole of a perimeter, and then there is no stress to speak of. */
  get isOpen(): boolean {
    return [...this.perimeters, this.face].every(({ length, stress }) => length > 0 && Number.isFinite(stress));
  }

  slabWith({ slab, layers }: Layout, rungs: readonly number[]): PunchingSlab {
    const [x, y] = LAYERS_OF[this.column.demand.tensionFace].map((name, i) =>
      steelRatio(layers[name], Math.min(rungs[i], heaviestRung(layers[name]))),
    );
    return { strengths: slab.context.strengths, effectiveDepth: this.punch.effectiveDepth, steelRatios: [x, y] };
  }

  /** The lightest or the heaviest mesh of each layer over the column. */
  rungsIn(layout: Layout, pick: (a: number, b: number) => number): number[] {
    return LAYERS_OF[this.column.demand.tensionFace].map((name) => {
      const rungs = layout.rungs[name];
      return this.points.reduce((held, point) => pick(held, rungs[point]), rungs[this.points[0]]);
    });
  }
}

export function reinforceForPunching(layout: Layout, head: ColumnHead): void {
  const { slab, layers } = layout;
  const face = head.column.demand.tensionFace;
  const names = LAYERS_OF[face];
  const forBending = head.rungsIn(layout, Math.max);
  const last = Math.max(...names.map((name) => heaviestRung(layers[name])));
  const slabAt = (rung: number) =>
    head.slabWith(
      layout,
      forBending.map((least) => Math.max(least, rung)),
    );
  const start = Math.min(...forBending);
  const worthwhile = (rung: number) =>
    !slab.takesLinks || rung === start || Math.min(...slabAt(rung).steelRatios) <= STEEL_BEFORE_LINKS;
  let rung = firstRung(
    last,
    (next) => concreteVerdict(head.perimeters, slabAt(next), slab.context).utilization <= 1,
    start,
  );
  if (rung === undefined && worthwhile(last)) layout.starved.add(face);
  if (slab.takesLinks && (rung === undefined || !worthwhile(rung))) {
    rung = firstRung(
      last,
      (next) => linkedVerdict(head.perimeters, slabAt(next), slab, 'most').utilization <= 1,
      start,
    );
    if (rung === undefined) layout.starved.add(face);
  }
  for (const [i, name] of names.entries()) layout.raise(name, head.points, Math.max(forBending[i], rung ?? last));
}

/** Adds rings until the perimeter beyond them, which has no links, is used no more than `target`. */
function beyondRings(head: ColumnHead, slab: PunchingSlab, { context }: Slab, spacing: number, target: number) {
  const { first, lastToOuter } = context.code.punching.rings;
  let best: { count: number; verdict: Verdict } | undefined;
  for (let count = RINGS.fewest; count <= RINGS.most; count++) {
    const outer = head.stressAt(first + ((count - 1) * spacing) / slab.effectiveDepth + lastToOuter);
    // The rings have reached the slab's edges all round.
    if (!(outer.length > 0)) return { count };
    const verdict = concreteVerdict([outer], slab, context);
    if (!best || verdict.utilization < best.verdict.utilization) best = { count, verdict };
    if (verdict.utilization <= target) break;
  }
  return best ?? { count: RINGS.most };
}

interface HeadDesign {
  readonly head: ColumnHead;
  readonly slab: PunchingSlab;
  readonly control: Verdict;
  readonly crushing: Verdict;
}

function designHead(layout: Layout, head: ColumnHead, supply: Supply): HeadDesign {
  const { context, takesLinks } = layout.slab;
  const slab = head.slabWith(layout, head.rungsIn(layout, Math.min));
  const alone = concreteVerdict(head.perimeters, slab, context);
  const linked = takesLinks && (supply === 'most' || alone.utilization > 1);
  const control = linked ? linkedVerdict(head.perimeters, slab, layout.slab, supply) : alone;
  return { head, slab, control, crushing: verdictOn(head.face, context.code.punching.crushing(context.strengths)) };
}

export interface PunchingDesign {
  readonly checks: readonly Check[];
  readonly linkedColumns: number;
  readonly linkVolume: number;
}

export function designPunching(layout: Layout, heads: readonly ColumnHead[], supply: Supply): PunchingDesign {
  const designs = heads.map((head) => designHead(layout, head, supply));
  const highest = designs.reduce((most, { control }) => Math.max(most, control.utilization), 0);
  let worst: { verdict: Verdict; location: string } | undefined;
  let [linkedColumns, linkVolume] = [0, 0];
  for (const { head, slab, control, crushing } of designs) {
    const verdicts = [control, crushing];
    let location = head.column.demand.place;
    if (control.rings && (supply === 'needed' || control.utilization === highest)) {
      const target = supply === 'needed' ? Math.max(1, control.utilization) : control.utilization;
      const outer = beyondRings(head, slab, layout.slab, control.rings.ringSpacing, target);
      if ('verdict' in outer) verdicts.push(outer.verdict);
      location += `, with ${outer.count} rings of links`;
      linkedColumns++;
      linkVolume += outer.count * control.rings.ringArea * layout.slab.thickness;
    }
    const verdict = worstVerdict(verdicts);
    if (!worst || verdict.utilization > worst.verdict.utilization) worst = { verdict, location };
  }
  return { checks: worst ? [punchingCheck(worst.verdict, worst.location)] : [], linkedColumns, linkVolume };
}
