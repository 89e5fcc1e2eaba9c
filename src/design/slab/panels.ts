// The fields and supports whose bars stiffen each panel of a slab.
import { remembered } from '../../model/remembered.js';
import type { ServiceMoment, SlabLayer, SlabSag } from '../demands.js';
import { FAR_LAYER, type Layout, type Slab } from './layout.js';

/** The support's weight against the field's in the flexibility of a fully continuous panel. */
export const SUPPORT_WEIGHT = 0.3;
/** Bars within this share of the span, each way, stiffen a field or a support. */
const ZONE = 0.3;

export interface Place {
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
export function supportWeight({ field, support }: SlabSag): number {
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

/** The panels that have some of a place's points among their own. */
export const sharingWith = remembered((panels: readonly Panel[]) => {
  const panelsAt: number[][] = [];
  for (const [index, { places }] of panels.entries()) {
    for (const { points } of places) {
      for (const point of points) {
        panelsAt[point] ??= [];
        panelsAt[point].push(index);
      }
    }
  }
  return remembered(({ points }: Place): Panel[] => {
    const shares = new Uint8Array(panels.length);
    for (const point of points) for (const index of panelsAt[point]) shares[index] = 1;
    return panels.filter((_, index) => shares[index]);
  });
}, new WeakMap());

/** Steel per metre, and the heaviest mesh of its layer that has no more. */
export interface Steel {
  readonly area: number;
  readonly rung: number;
}

/** A mean is rounded down in steps of this ratio, so that places share their sections. */
const STEEL_STEP = 1.02;

/** A field has the bars at its point. A support's moment is a mean over the panel's width, and so are its bars. */
function steelAt({ slab, layers, rungs }: Layout, { kind, points, nearest }: Place, layer: SlabLayer): Steel {
  const [{ meshes }, held] = [layers[layer], rungs[layer]];
  const { areas } = slab;
  let steel = 0;
  let area = 0;
  for (let i = 0; kind === 'support' && i < points.length; i++) {
    steel += areas[points[i]] * meshes[held[points[i]]].area;
    area += areas[points[i]];
  }
  if (!(area > 0)) return { area: meshes[held[nearest]].area, rung: held[nearest] };
  const rung = Math.max(
    meshes.findLastIndex((mesh) => mesh.area * area <= steel * (1 + 1e-9)),
    0,
  );
  const stepped = STEEL_STEP ** Math.floor(Math.log(steel / area) / Math.log(STEEL_STEP));
  return { area: Math.max(meshes[rung].area, stepped), rung };
}

/** The bars of one direction at a place: on the stretched face, and on the far one. */
export interface PlaceBars {
  readonly place: Place;
  readonly near: Steel;
  readonly far: Steel;
}

export const barsOfPanel = (layout: Layout, { places }: Panel): PlaceBars[] =>
  places.map((place) => ({
    place,
    near: steelAt(layout, place, place.moment.layer),
    far: steelAt(layout, place, FAR_LAYER[place.moment.layer]),
  }));
