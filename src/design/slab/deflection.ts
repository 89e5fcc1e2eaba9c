// Long-term sag of a panel or cantilever: the elastic sag, scaled by the stiffness that cracking and creep leave.
import { type Check, compare } from '../../model/check.js';
import { remembered } from '../../model/remembered.js';
import {
  type AgedConcrete,
  agedConcrete,
  type LongTermSection,
  longTermSection,
  longTermSteps,
  meanFlexibility,
  meanShrinkage,
} from '../beam/long-term.js';
import { elasticState } from '../beam/reinforced-section.js';
import { step, working } from '../beam/steps.js';
import type { ServiceMoment, SlabLayer, SlabSag } from '../demands.js';
import { faceOf, LAYER_NAMES, LAYERS_OF, type Layout, type Slab } from './layout.js';
import { heaviestRung, type Layer, meshLabel, stripBar } from './mesh.js';

/** The support's weight against the field's in the flexibility of a fully continuous panel. */
const SUPPORT_WEIGHT = 0.3;
/** Sag over curvature times span squared. A cantilever's span is twice its reach, so it too takes an eighth. */
const SHRINKAGE_SHAPE = { free: 1 / 8, continuous: 0.09 };
/** Bars within this share of the span, each way, stiffen a field or a support. */
const ZONE = 0.3;

interface Place {
  readonly kind: 'field' | 'support';
  readonly moment: ServiceMoment;
  readonly weight: number;
  readonly points: readonly number[];
  readonly nearest: number;
}

export interface Panel {
  readonly sag: SlabSag;
  readonly places: readonly Place[];
}

/** A support that hardly restrains the span must not lend it its uncracked stiffness. */
function supportWeight({ field, support }: SlabSag): number {
  if (!field || !support) return Number(!field);
  return (
    SUPPORT_WEIGHT * (support.quasiPermanent < field.quasiPermanent ? support.quasiPermanent / field.quasiPermanent : 1)
  );
}

export function panelsOf(slab: Slab): Panel[] {
  return (slab.demand.sags ?? [])
    .filter(({ span }) => span > 0)
    .map((sag) => {
      const fieldWeight = 1 - supportWeight(sag);
      const place = (kind: Place['kind'], weight: number): Place[] => {
        const moment = sag[kind];
        if (!moment) return [];
        return [
          { kind, moment, weight, points: slab.around(moment.at, ZONE * sag.span), nearest: slab.nearest(moment.at) },
        ];
      };
      return { sag, places: [...place('field', fieldWeight), ...place('support', 1 - fieldWeight)] };
    });
}

/** A field has the bars at its point. A support's moment is a mean over the panel's width, and so are its bars. */
function rungAt({ slab, layers, rungs }: Layout, { kind, moment: { layer }, points, nearest }: Place): number {
  if (kind === 'field') return rungs[layer][nearest];
  const [{ meshes }, held] = [layers[layer], rungs[layer]];
  let steel = 0;
  let area = 0;
  for (const point of points) {
    const share = slab.demand.points[point].area;
    steel += share * meshes[held[point]].area;
    area += share;
  }
  return area > 0
    ? Math.max(
        meshes.findLastIndex((mesh) => mesh.area * area <= steel * (1 + 1e-9)),
        0,
      )
    : held[nearest];
}

/** By rung. Slabs of one thickness and concrete share their layers, and so these. */
const sectionsOf = remembered((_: Layer): LongTermSection[] => [], new WeakMap());

const grossInertia = remembered(
  ({ concrete }: Layer): number => elasticState(concrete, [], { concreteModulus: 1, steelModulus: 1 }).stiffness,
  new WeakMap(),
);

/** Works out sags for layouts that share one set of layers. */
export class SagModel {
  private readonly aged: AgedConcrete;

  constructor(private readonly layout: Layout) {
    const { thickness, context, demand } = layout.slab;
    // The parts of a ribbed floor dry about as fast as its topping.
    this.aged = agedConcrete(demand.ribs?.layout.topping ?? thickness, 2, context);
  }

  /** Uncracked, short term and without bars, as the analysis has it. */
  private grossStiffness(layer: SlabLayer): number {
    return this.aged.modulus * grossInertia(this.layout.layers[layer]);
  }

  /** The far face is taken to have only its minimum steel, and that of a rib none. */
  private section(layer: SlabLayer, rung: number): LongTermSection {
    const known = sectionsOf(this.layout.layers[layer]);
    if (known[rung]) return known[rung];
    const { thickness, demand } = this.layout.slab;
    const { meshes, effectiveDepth, concrete } = this.layout.layers[layer];
    const far = demand.ribs ? [] : [stripBar(meshes[0].area, thickness - effectiveDepth)];
    known[rung] = longTermSection(concrete, [stripBar(meshes[rung].area, effectiveDepth), ...far], 'bottom', this.aged);
    return known[rung];
  }

  private evaluate({ sag, places }: Panel) {
    const { aged, layout } = this;
    const { code, settings } = layout.slab.context;
    const states = places.map((place) => {
      const rung = rungAt(layout, place);
      const section = this.section(place.moment.layer, rung);
      const peak = Math.max(place.moment.characteristic, place.moment.quasiPermanent);
      const share = code.service.crackedShare(section.crackingMoment, peak);
      return { place, rung, section, peak, share, flexibility: place.weight * meanFlexibility(section, share) };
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
    return { states, softening, shape, fromShrinkage, total, limit: sag.span / settings.concrete.deflectionLimit };
  }

  /** Both directions gain bars, since the elastic sag that is scaled rests on the stiffness of both. */
  reinforce(panel: Panel): void {
    const { layout } = this;
    for (;;) {
      const { states, total, limit } = this.evaluate(panel);
      if (total <= limit) return;
      const open = states.filter(({ place, rung }) => rung < heaviestRung(layout.layers[place.moment.layer]));
      const softest = open.toSorted((a, b) => b.flexibility - a.flexibility).at(0);
      if (!softest) {
        for (const { place } of states) layout.starved.add(faceOf(place.moment.layer));
        return;
      }
      const { moment, points, nearest } = softest.place;
      for (const layer of LAYERS_OF[faceOf(moment.layer)]) layout.raise(layer, [...points, nearest], softest.rung + 1);
    }
  }

  check(panels: readonly Panel[]): Check | undefined {
    if (panels.length === 0) return undefined;
    const { slab, layers } = this.layout;
    const { panel, states, softening, shape, fromShrinkage, total, limit } = panels
      .map((each) => ({ panel: each, ...this.evaluate(each) }))
      .reduce((a, b) => (b.total / b.limit > a.total / a.limit ? b : a));
    const { sag } = panel;
    const placeSteps = states.flatMap(({ place: { kind, moment, weight }, rung, section, peak, share }) => {
      const { meshes, effectiveDepth } = layers[moment.layer];
      return [
        step.moment('Mk', peak, undefined, 'per metre'),
        step.areaPerWidth(
          'As',
          meshes[rung].area,
          undefined,
          `${meshLabel(meshes[rung])} ${LAYER_NAMES[moment.layer]}`,
        ),
        step.length('d', effectiveDepth),
        step.number('w', weight, undefined, 'weight'),
        ...longTermSteps(section, share, this.aged, 'per metre'),
      ].map((line) => ({ ...line, symbol: `${line.symbol} (${kind})` }));
    });
    const inputs = [
      step.length('L', sag.span, undefined, sag.cantilever ? 'twice the cantilever' : undefined),
      step.length('h', slab.thickness),
      step.length('δel', Math.abs(sag.elasticSag), undefined, 'uncracked and short term'),
      ...states
        .slice(0, 1)
        .map(({ place }) =>
          step.stiffness(
            'EI,g',
            this.grossStiffness(place.moment.layer),
            slab.demand.ribs ? 'Ecm I' : 'Ecm b h³ / 12',
            'per metre',
          ),
        ),
    ];
    return compare({
      id: 'deflection',
      clause: slab.context.code.service.deflectionClause,
      combination: sag.combination,
      demand: total,
      capacity: limit,
      unit: 'm',
      location: slab.demand.describe(sag.at),
      steps: working(inputs, this.aged.steps, placeSteps, [
        step.number('κ', softening, 'max(EI,g Σ w / EI,eff, 1 + φ)'),
        step.number('kcs', shape, undefined, 'shape factor: 0.125 if free to turn, 0.09 if continuous'),
        step.length('δcs', fromShrinkage, 'kcs L² Σ w / rcs'),
        step.length('δ', total, 'κ δel + δcs'),
        step.length('δlim', limit, `L / ${slab.context.settings.concrete.deflectionLimit}`),
      ]),
    });
  }
}
