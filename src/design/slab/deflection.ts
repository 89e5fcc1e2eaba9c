// Long-term sag of a panel or cantilever: the elastic sag, scaled by the stiffness that cracking and creep leave.

import { bondFactor, crackedShare } from '../../codes/mc1990/deformation.js';
import { remembered } from '../../model/remembered.js';
import type { StiffSag } from '../beam/effective-stiffness.js';
import {
  type AgedConcrete,
  agedConcrete,
  creepUnder,
  creptSections,
  type LongTermSection,
  meanFlexibility,
  meanShrinkage,
} from '../beam/long-term.js';
import { elasticState } from '../beam/reinforced-section.js';
import type { SlabLayer } from '../demands.js';
import { sagLimitsOf } from '../sag-limits.js';
import { FAR_LAYER, faceOf, type Layout } from './layout.js';
import { heaviestRung, type Layer, stripBar } from './mesh.js';
import {
  barsOfPanel,
  type Panel,
  type Place,
  type PlaceBars,
  SUPPORT_WEIGHT,
  sharingWith,
  supportWeight,
} from './panels.js';
import { Additions } from './sag-additions.js';
import { stiffPanelSag } from './stiff-panel.js';

/** Sag over curvature times span squared. A cantilever's span is twice its reach, so it too takes an eighth. */
const SHRINKAGE_SHAPE = { free: 1 / 8, continuous: 0.09 };

/** Slabs of one thickness and concrete share their layers, and so these: by far layer and the two areas. */
const sectionsOf = remembered(
  (_: Layer) =>
    remembered(
      (_: Layer) => remembered((_: number) => new Map<number, (creep: number) => LongTermSection>()),
      new WeakMap(),
    ),
  new WeakMap(),
);

const grossInertia = remembered(
  ({ concrete }: Layer): number => elasticState(concrete, [], { concreteModulus: 1, steelModulus: 1 }).stiffness,
  new WeakMap(),
);

const peakOf = ({ moment }: Place): number => Math.max(moment.characteristic, moment.quasiPermanent);

/**
 * A support and its field shed moment into each other as they crack, so neither waits for its elastic moment to crack it.
 * Where both are past Mcr/√2, their cracked shares grow from there, as in Model Code 1990 3.6.2. They meet those of
 * EN 1992-1-1 (7.19) at Mcr.
 */
const shedShare = (cracking: number, moment: number): number => crackedShare(cracking, moment, bondFactor(true));
export const SHED_SHARE = '1 − 0.5 (Mcr/Mk)², from Mcr/√2, since field and support shed moment into each other';

/** Works out sags for layouts that share one set of layers. */
export class SagModel {
  readonly aged: AgedConcrete;

  constructor(readonly layout: Layout) {
    const { thickness, context, demand } = layout.slab;
    // The parts of a ribbed floor dry about as fast as its topping.
    this.aged = agedConcrete(demand.ribs?.layout.topping ?? thickness, 2, context, context.code.materialModel);
  }

  /** Uncracked, short term and without bars, as the analysis has it. */
  grossStiffness(layer: SlabLayer): number {
    return this.aged.modulus * grossInertia(this.layout.layers[layer]);
  }

  /** A topping has only one mesh, which serves both its faces. */
  private section({ place: { moment }, near: nearSteel, far: farSteel }: PlaceBars, early = false): LongTermSection {
    const { slab, layers } = this.layout;
    const [near, far] = [layers[moment.layer], layers[FAR_LAYER[moment.layer]]];
    const farArea = slab.demand.ribs && !far.rib ? 0 : farSteel.area;
    const known = sectionsOf(near)(far)(nearSteel.area);
    let crept = known.get(farArea);
    if (!crept) {
      const bars = [stripBar(nearSteel.area, near.effectiveDepth)];
      if (farArea > 0) bars.push(stripBar(farArea, slab.thickness - far.effectiveDepth));
      crept = creptSections(near.concrete, bars, 'bottom', this.aged);
      known.set(farArea, crept);
    }
    if (early) return crept(this.aged.earlyCreep);
    return crept(creepUnder(moment.quasiPermanent, near.concrete, 'bottom', crept(0), this.aged));
  }

  /** Under the permanent load, when partitions are built, over the elastic sag under all the lasting load. */
  private immediateShare(states: readonly PlaceBars[]): number {
    const { service } = this.aged.rules;
    let [softening, load] = [0, 1];
    for (const bars of states) {
      const { place } = bars;
      const { layer, quasiPermanent, permanent = quasiPermanent } = place.moment;
      const section = this.section(bars, true);
      const share = service.crackedShare(section.crackingMoment, permanent, true);
      softening += place.weight * this.grossStiffness(layer) * meanFlexibility(section, share);
      if (place.weight > 0 && permanent < quasiPermanent) load = Math.min(load, permanent / quasiPermanent);
    }
    return load * (states.length > 0 ? softening : 1);
  }

  /** Where the code takes an effective stiffness, this stands in place of `evaluate`. */
  byStiffness(panel: Panel, held = barsOfPanel(this.layout, panel)): StiffSag | undefined {
    const rules = this.aged.rules.service.effectiveStiffness;
    return rules && stiffPanelSag(this.layout, panel, held, this.aged, rules);
  }

  evaluate(panel: Panel, held = barsOfPanel(this.layout, panel)) {
    const { sag } = panel;
    const { aged, layout } = this;
    const sections = held.map((bars) => this.section(bars));
    const sheds =
      held.length > 1 && held.every(({ place }, i) => shedShare(sections[i].crackingMoment, peakOf(place)) > 0);
    const states = held.map(({ place, near, far }, i) => {
      const [section, peak] = [sections[i], peakOf(place)];
      const own = aged.rules.service.crackedShare(section.crackingMoment, peak);
      const share = sheds ? Math.max(own, shedShare(section.crackingMoment, peak)) : own;
      const flexibility = place.weight * meanFlexibility(section, share);
      return { place, near, far, section, peak, share, isShed: share > own, flexibility };
    });
    const softening = Math.max(
      states.reduce((sum, state) => sum + this.grossStiffness(state.place.moment.layer) * state.flexibility, 0),
      1 + aged.creep,
    );
    const curvature = states.reduce(
      (sum, s) => sum + s.place.weight * Math.max(meanShrinkage(s.section, s.share, aged), 0),
      0,
    );
    const continuity = sag.field && !sag.cantilever ? supportWeight(sag) / SUPPORT_WEIGHT : 0;
    const shape = SHRINKAGE_SHAPE.free + continuity * (SHRINKAGE_SHAPE.continuous - SHRINKAGE_SHAPE.free);
    const fromShrinkage = shape * curvature * sag.span ** 2;
    const total = softening * Math.abs(sag.elasticSag) + fromShrinkage;
    const immediate = Math.min(this.immediateShare(states) * Math.abs(sag.elasticSag), total);
    const ratios = sagLimitsOf(layout.slab.context);
    const [limit, addedLimit] = [sag.span / ratios.total, sag.span / ratios.added];
    return { states, softening, shape, fromShrinkage, total, limit, immediate, added: total - immediate, addedLimit };
  }

  private usage(panel: Panel, held = barsOfPanel(this.layout, panel)): number {
    if (this.aged.rules.service.effectiveStiffness) return this.byStiffness(panel, held)?.usage ?? 0;
    const { total, limit, added, addedLimit } = this.evaluate(panel, held);
    return Math.max(total / limit, added / addedLimit);
  }

  /**
   * Adds the bars that do most for their weight: stretched ones stiffen, and far ones curb creep and shrinkage. Both
   * directions gain them, since the elastic sag that is scaled rests on the stiffness of both.
   */
  reinforce(panels: readonly Panel[]): void {
    const additions = new Additions(this.layout);
    const sound = panels.filter((panel) => this.stiffen(panel, additions));
    // The step that keeps a place from cracking makes most of those before it needless, and panels share their bars.
    additions.trim((place) => {
      const served = sharingWith(panels)(place);
      if (served.some((panel) => !sound.includes(panel))) return () => false;
      const allowed = served.map((panel) => Math.max(1, this.usage(panel)));
      return () => served.every((panel, i) => this.usage(panel) <= allowed[i]);
    });
  }

  /** False when no more bars help. */
  private stiffen(panel: Panel, additions: Additions): boolean {
    const { layout } = this;
    // An effective stiffness has a plateau, and may even dip as bars restrain more shrinkage.
    const leaps = this.aged.rules.service.effectiveStiffness !== undefined;
    for (;;) {
      const held = barsOfPanel(layout, panel);
      const now = this.usage(panel, held);
      if (now <= 1) return true;
      // Thicker bars may yet keep a field from cracking, for far less steel than its supports would need.
      for (const { place, near } of held)
        if (place.kind === 'field' && near.rung === heaviestRung(layout.layers[place.moment.layer]))
          layout.starved.add('bottom');
      let best: { place: Place; layer: SlabLayer; rung: number; gain: number } | undefined;
      for (const [i, { place, near, far }] of held.entries()) {
        for (const isNear of [true, false]) {
          const layer = isNear ? place.moment.layer : FAR_LAYER[place.moment.layer];
          const [{ meshes }, from] = [layout.layers[layer], isNear ? near : far];
          for (let rung = from.rung + 1; rung < meshes.length && (leaps || rung === from.rung + 1); rung++) {
            const raised = { area: meshes[rung].area, rung };
            const after = this.usage(
              panel,
              held.with(i, { place, near: isNear ? raised : near, far: isNear ? far : raised }),
            );
            const gain = (now - after) / (raised.area - from.area);
            if (after < now && (!best || gain > best.gain)) best = { place, layer, rung, gain };
          }
        }
      }
      if (!best) {
        for (const { place, far } of held) {
          const { layer } = place.moment;
          layout.starved.add(faceOf(layer));
          if (far.rung === heaviestRung(layout.layers[FAR_LAYER[layer]])) layout.starved.add(faceOf(FAR_LAYER[layer]));
        }
        return false;
      }
      additions.raise(best.place, faceOf(best.layer), best.rung);
    }
  }
}
