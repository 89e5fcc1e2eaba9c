// Which element each drawn bar lies in. A bar may run through several.

import { type Extents, extentsOf, proximityIndex, searchAmong } from '../../geometry/box.js';
import { toLocal } from '../../geometry/frame.js';
import { type Interval, lengthOf, middleOf, midpoints, partsOf } from '../../geometry/intervals.js';
import { contains } from '../../geometry/polygon.js';
import { addScaled, distance, subtract, type Vec3 } from '../../geometry/vector.js';
import { type DrawnBar, pointsOfBar } from '../../model/drawn-bars.js';
import { globalExtents } from '../../model/member.js';
import type { Advance } from '../../model/progress.js';
import { remembered } from '../../model/remembered.js';
import type { MappedElement, MeshedBar, MeshedMember } from '../../model/structure.js';
import { barArea } from '../bars.js';
import type { Analysed } from '../forces/analysed.js';
import { webOf } from '../forces/web.js';
import { type Pour, pourOf, stretchesNear } from './pour.js';
import { isSameList } from './readings.js';

/** m. In a slab by a beam, a bar is followed in steps of no more than the first. */
const [STEP, TOUCH] = [0.2, 1e-5];
/** m. A slab cast with a beam may add this much to its depth. */
const SLAB_REACH = 0.5;

/** The bars in one element. */
interface Held {
  /** All that pass through it, or that the source gives to it. */
  readonly bars: Set<DrawnBar>;
  /** m³ of them within it, tendons apart. */
  steel: number;
}

/** How much of a bar lies in each element, m. */
type Lengths = readonly (readonly [MappedElement, number])[];

function endsOf(bars: readonly DrawnBar[]): Float64Array {
  const ends = new Float64Array(6 * bars.length).map((_, k) => (k % 2 === 0 ? Infinity : -Infinity));
  for (const [i, { path }] of bars.entries()) {
    for (let k = 0; k < path.length; k++) {
      const at = 6 * i + 2 * (k % 3);
      if (path[k] < ends[at]) ends[at] = path[k];
      if (path[k] > ends[at + 1]) ends[at + 1] = path[k];
    }
  }
  return ends;
}

export class Hosts {
  readonly pour: Pour;
  readonly held = new Map<MappedElement, Held>();
  /** By the source's relation, or else the element that holds most of it. A bar in no concrete has none. */
  readonly owners = new Map<DrawnBar, MappedElement>();
  /** Those of a slab, or mostly in one. They have a slab's cover, also where they pass through its supports. */
  readonly slabBars = new Set<DrawnBar>();
  private readonly heldBy = remembered((_: MappedElement): Held => ({ bars: new Set(), steel: 0 }), this.held);
  private readonly byId: ReadonlyMap<string, MappedElement>;
  private readonly beams: readonly MeshedBar[];
  private readonly beamsNear: ReturnType<typeof proximityIndex>;
  private readonly barsNear: ReturnType<typeof proximityIndex>;
  private lastAsked?: { readonly member: MeshedMember; readonly bars: readonly DrawnBar[] };

  constructor(
    readonly bars: readonly DrawnBar[],
    private readonly analysed: Analysed,
    // Not a WeakMap, which all but stops past two million keys.
    private readonly lengthsIn = new Map<DrawnBar, Lengths>(),
    advance?: Advance,
  ) {
    const { elements, members } = analysed.structure;
    this.pour = pourOf(elements);
    this.byId = new Map(elements.map((element) => [element.source.id, element]));
    this.beams = members.flatMap((member) =>
      member.form === 'bar' && member.kind === 'beam' && member.material.family === 'concrete' ? member : [],
    );
    this.beamsNear = proximityIndex(this.beams.map(globalExtents));
    this.barsNear = searchAmong(endsOf(bars));
    let last: Lengths = [];
    // The bars of a set mostly come to the same, and then share it.
    const lengthsOf = remembered((bar: DrawnBar) => {
      const own = this.follow(bar);
      if (own.length !== last.length || own.some((entry, i) => !isSameList(entry, last[i]))) last = own;
      return last;
    }, lengthsIn);
    for (let done = 0; done < bars.length; done++) {
      if (done % 100 === 0) advance?.('Finding the element of each bar', done, bars.length);
      this.place(bars[done], lengthsOf(bars[done]));
    }
  }

  /** For other bars. Those that both have are not followed again. */
  with(bars: readonly DrawnBar[], advance?: Advance): Hosts {
    return new Hosts(bars, this.analysed, this.lengthsIn, advance);
  }

  elementOf(member: MeshedMember): MappedElement | undefined {
    return this.byId.get(member.element);
  }

  /** A beam has its whole web, although the model gives the top of it to a slab. */
  holderOf(point: Vec3): MappedElement | undefined {
    const holder = this.pour.holderOf(point);
    return holder?.kind === 'slab' ? (this.webAt(point) ?? holder) : holder;
  }

  private webAt(point: Vec3): MappedElement | undefined {
    const beam = this.beamsNear(extentsOf([point]), SLAB_REACH)
      .map((i) => this.beams[i])
      .find((near) => {
        const [x, y, z] = toLocal(near.frame, point);
        return x > 0 && x < near.length && contains(webOf(near, this.analysed), [y, z]);
      });
    return beam && this.elementOf(beam);
  }

  /** Those near a member that serve members of its form: a beam's bars are not a slab's too. */
  barsAbout(member: MeshedMember, extents?: Extents): readonly DrawnBar[] {
    if (extents) return this.barsWithin(member, extents);
    // A member's check asks straight after the question whether it needs one.
    if (this.lastAsked?.member !== member)
      this.lastAsked = { member, bars: this.barsWithin(member, globalExtents(member)) };
    return this.lastAsked.bars;
  }

  private barsWithin(member: MeshedMember, extents: Extents): DrawnBar[] {
    return this.barsNear(extents, SLAB_REACH)
      .map((i) => this.bars[i])
      .filter((bar) => {
        const owner = this.owners.get(bar);
        const first = this.analysed.structure.members[owner?.members[0] ?? -1];
        return !bar.tendon && (owner?.source.id === member.element || (first?.form ?? member.form) === member.form);
      });
  }

  private follow(bar: DrawnBar): Lengths {
    const points = pointsOfBar(bar);
    const facets = this.pour.facetsNear(points, TOUCH);
    // The side of a beam's web runs on through its slab, where no solid has a face.
    const isByBeam = this.beamsNear(extentsOf(points), SLAB_REACH).length > 0;
    const lengths = new Map<MappedElement, number>();
    const add = (holder: MappedElement | undefined, length: number): void => {
      if (holder) lengths.set(holder, (lengths.get(holder) ?? 0) + length);
    };
    let solid: MappedElement | undefined | null = null;
    for (const [i, to] of points.slice(1).entries()) {
      const at = (share: number): Vec3 => addScaled(points[i], subtract(to, points[i]), share);
      const crossed = stretchesNear(facets, points[i], to, TOUCH).map(middleOf);
      const cuts = [0, ...crossed.sort((a, b) => a - b), 1];
      for (let k = 1; k < cuts.length; k++) {
        const part: Interval = [cuts[k - 1], cuts[k]];
        const length = distance(points[i], to) * lengthOf(part);
        if (k > 1) solid = null;
        if (length < TOUCH) continue;
        if (solid === null) solid = this.pour.holderOf(at(middleOf(part)));
        if (solid?.kind !== 'slab' || !isByBeam) add(solid, length);
        else {
          const shares = midpoints(part, partsOf(length, STEP));
          for (const share of shares) add(this.webAt(at(share)) ?? solid, length / shares.length);
        }
      }
    }
    return [...lengths];
  }

  /** A beam's bar that runs on over the cells of a floor, where there is room for no more than a slab's cover. */
  private isInTopping({ path }: DrawnBar, lengths: Lengths): boolean {
    const isRibbed = ({ members: [first] }: MappedElement): boolean => {
      const member = this.analysed.structure.members[first];
      return member?.form === 'plate' && member.ribs?.layout !== undefined;
    };
    return path.length === 6 && lengths.some(([element, length]) => length > SLAB_REACH && isRibbed(element));
  }

  private place(bar: DrawnBar, lengths: Lengths): void {
    const related = this.byId.get(bar.host ?? '');
    let most: Lengths[number] | undefined;
    for (const own of lengths) if (!most || own[1] > most[1]) most = own;
    const owner = related && related.members.length > 0 ? related : most?.[0];
    if (!owner) return;
    this.owners.set(bar, owner);
    if (owner.kind === 'slab' || most?.[0].kind === 'slab' || this.isInTopping(bar, lengths)) this.slabBars.add(bar);
    this.heldBy(owner).bars.add(bar);
    for (const [element, length] of lengths) {
      const held = this.heldBy(element);
      if (element !== owner) held.bars.add(bar);
      if (!bar.tendon) held.steel += length * barArea(bar.diameter);
    }
  }
}

/** Undefined where the model draws no bars. The check as built shares it with the design. */
export const hostsOf = remembered((analysed: Analysed): Hosts | undefined => {
  const { drawnBars = [] } = analysed.structure;
  return drawnBars.length > 0 ? new Hosts(drawnBars, analysed) : undefined;
}, new WeakMap());
