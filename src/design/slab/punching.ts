// Punching of a slab: more steel over the column first, then rings of links.
import type { PunchingSlab } from '../../codes/punching-rules.js';
import type { Vec2 } from '../../geometry/vector.js';
import type { Check } from '../../model/check.js';
import type { Drawing } from '../../model/drawing.js';
import { barArea } from '../bars.js';
import type { PunchingRings, SlabBars, StripTies } from '../member-bars.js';
import { LAYERS_OF, type Layout, STEEL_BEFORE_LINKS } from './layout.js';
import { firstRung, heaviestRung, type Supply, steelRatio } from './mesh.js';
import { perimeterDrawing } from './punching-drawing.js';
import { designHead, governingVerdict, type HeadDesign, headCheck, isOpen, layRings } from './punching-head.js';
import { concreteVerdict, linkedVerdict } from './punching-resistance.js';
import type { Stresses, Target } from './punching-target.js';

/** The most used heads of a slab are drawn. */
const MOST_DRAWN = 8;
/** At their widest spacing, this many rings lie within the control perimeter. */
const INNER_RINGS = 3;
/** The bars within this many effective depths of the face count towards the resistance. */
const HEAD_REACH = 3;
/** m². Gives a mean to a head that holds only points at faces, which have no area. */
const TRACE_AREA = 1e-9;

/** The slab round a column or a wall's tip, at the effective depth of one layout. */
export class Head {
  readonly points: readonly number[];
  readonly stresses: Stresses;
  private readonly effectiveDepth: number;

  constructor(
    readonly target: Target,
    layout: Layout,
  ) {
    const [x, y] = LAYERS_OF[target.tensionFace].map((name) => layout.layers[name].effectiveDepth);
    this.effectiveDepth = (x + y) / 2;
    this.points = layout.slab.around(target.centre, target.size / 2 + HEAD_REACH * this.effectiveDepth);
    this.stresses = target.stresses(this.effectiveDepth);
  }

  get isOpen(): boolean {
    return isOpen(this.stresses);
  }

  /** With the mean steel over the head, when no point of it has less than the mesh of rung `least`. */
  slabWith({ slab, layers, rungs }: Layout, least = 0): PunchingSlab {
    const [x, y] = LAYERS_OF[this.target.tensionFace].map((name) => {
      const [layer, held] = [layers[name], rungs[name]];
      const floor = Math.min(least, heaviestRung(layer));
      let steel = 0;
      let total = 0;
      for (const point of this.points) {
        const share = slab.areas[point] + TRACE_AREA;
        steel += share * steelRatio(layer, Math.max(held[point], floor));
        total += share;
      }
      return steel / total;
    });
    return { strengths: slab.context.strengths, effectiveDepth: this.effectiveDepth, steelRatios: [x, y] };
  }
}

export function reinforceForPunching(layout: Layout, head: Head): void {
  const { slab, layers } = layout;
  const face = head.target.tensionFace;
  const { perimeters } = head.stresses;
  // Bending steel adds nothing to the strength of torsion strips.
  if (perimeters.length === 0 || slab.context.code.punching.strips) return;
  const last = Math.max(...LAYERS_OF[face].map((name) => heaviestRung(layers[name])));
  const slabAt = (rung: number) => head.slabWith(layout, rung);
  const worthwhile = (rung: number) =>
    !slab.takesLinks || rung === 0 || Math.min(...slabAt(rung).steelRatios) <= STEEL_BEFORE_LINKS;
  let rung = firstRung(last, (next) => concreteVerdict(perimeters, slabAt(next), slab.context).utilization <= 1);
  if (rung === undefined && worthwhile(last)) layout.starved.add(face);
  if (slab.takesLinks && (rung === undefined || !worthwhile(rung))) {
    rung = firstRung(last, (next) => linkedVerdict(perimeters, slabAt(next), slab, 'most').utilization <= 1);
    if (rung === undefined) layout.starved.add(face);
  }
  for (const name of LAYERS_OF[face]) layout.raise(name, head.points, rung ?? last);
}

export interface PunchingDesign {
  readonly checks: readonly Check[];
  readonly rings: readonly (PunchingRings & { readonly centre: Vec2 })[];
  /** In place of rings, where the code has torsion strips. */
  readonly ties?: readonly StripTies[];
  readonly linkVolume: number;
  /** Those whose rings were given. */
  readonly given: readonly { readonly head: HeadDesign; readonly rings: PunchingRings; readonly place: string }[];
  drawings(): Drawing[];
}

export function designPunching(
  layout: Layout,
  heads: readonly Head[],
  supply: Supply | Pick<SlabBars, 'ringsAt'>,
): PunchingDesign {
  const { context, thickness, takesLinks, demand } = layout.slab;
  const designs = heads.map((each) => {
    const { target, stresses } = each;
    const punched = { stresses, slab: each.slabWith(layout), context, thickness };
    const needsLinks = () =>
      stresses.perimeters.length > 0 && concreteVerdict(stresses.perimeters, punched.slab, context).utilization > 1;
    const given =
      typeof supply === 'object'
        ? supply.ringsAt(target.centre, { ...punched, face: target.tensionFace, needsLinks })
        : undefined;
    const links = given ?? (typeof supply === 'object' || !takesLinks ? 'none' : supply);
    return { target, given, head: designHead(punched, links) };
  });
  const highest = designs.reduce((most, { head }) => Math.max(most, head.control.utilization), 0);
  const laid = designs
    .map(({ target, given, head }) => {
      const { utilization } = head.control;
      const aim = supply === 'needed' ? Math.max(1, utilization) : utilization;
      const found =
        supply !== 'most' || utilization === highest ? layRings(head, aim, given?.count, given?.drawnIn) : undefined;
      const linked = found && given ? { ...found, rings: given } : found;
      return { target, given, head, linked, utilization: governingVerdict(head, linked).utilization };
    })
    .sort((a, b) => b.utilization - a.utilization);
  const rings = laid.flatMap(({ target, linked }) => (linked ? { ...linked.rings, centre: target.centre } : []));
  const legsOf = ({ count, legs, outerLegs = legs }: PunchingRings) =>
    count * legs + Math.max(count - INNER_RINGS, 0) * (outerLegs - legs);
  return {
    checks: laid.slice(0, 1).map(({ head, linked, target }) => headCheck(head, linked, target.place)),
    rings,
    linkVolume: rings.reduce((sum, each) => sum + legsOf(each) * barArea(each.diameter) * thickness, 0),
    given: laid.flatMap(({ target, given, head }) => (given ? { head, rings: given, place: target.place } : [])),
    drawings: () =>
      laid
        .slice(0, MOST_DRAWN)
        .flatMap(({ target, head, linked }) => perimeterDrawing(target, head, linked, demand.floor) ?? []),
  };
}
