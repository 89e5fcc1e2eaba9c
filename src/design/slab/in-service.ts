// Crack width and stress limits, wherever a layer's face may crack.
import { lackOf } from '../../codes/missing-rules.js';
import type { Check } from '../../model/check.js';
import { remembered } from '../../model/remembered.js';
import { SLAB_LAYERS, type SlabLayer, type SlabServiceForces } from '../demands.js';
import type { ServiceLoads } from '../service.js';
import { byLayer, faceOf, LAYER_NAMES, type Layout, type Slab } from './layout.js';
import { heaviestRung } from './mesh.js';
import { plainCrackingMoment, stripInService } from './service-strips.js';

type Loads = ServiceLoads<SlabServiceForces>;

interface Place {
  readonly layer: SlabLayer;
  readonly point: number;
  readonly loads: Loads;
  /** By check, with the mesh that was last tried there. */
  tried?: { readonly rung: number; readonly shares: Readonly<Record<string, number>> };
}

/** Where every point has the same bars, only this many of a layer's most loaded places can govern. */
const MOST_LOADED = 6;

/** The layouts that are tried for one slab share its loads. */
const loadsOf = remembered(({ demand, context, thickness }: Slab) => {
  const { code, strengths, settings } = context;
  const situation = {
    strength: strengths.concrete,
    exposure: settings.concrete.exposure,
    cover: thickness,
    slab: true,
  };
  const { widths } = code.cracking.limits({ ...situation, bondedTendons: false });
  const needsFrequent = [...widths, code.cracking.byBarStress].some((limit) => limit?.under === 'frequent');
  return byLayer((layer) =>
    remembered((point: number): Loads | undefined => {
      const { service } = demand.points[point];
      return (
        service && {
          characteristic: service(layer, 'characteristic'),
          quasiPermanent: service(layer, 'quasiPermanent'),
          frequent: needsFrequent ? service(layer, 'frequent') : undefined,
        }
      );
    }),
  );
}, new WeakMap());

export class ServiceModel {
  private readonly places: Place[] = [];

  /** A face that its design moment would not crack is whole in service. `uniform` says that all points have one mesh. */
  constructor(
    private readonly layout: Layout,
    uniform = false,
  ) {
    const { slab, layers } = layout;
    if (lackOf(slab.context.code.cracking)) return;
    for (const layer of SLAB_LAYERS) {
      const moments = slab.moments[layer];
      const peak = moments.reduce((a, b) => Math.max(a, b), 0);
      const least = Math.min(plainCrackingMoment(layers[layer], slab.context), peak);
      const places: Place[] = [];
      const loadsAt = loadsOf(slab)[layer];
      for (let point = 0; point < moments.length; point++) {
        const loads = moments[point] > 0 && moments[point] >= least ? loadsAt(point) : undefined;
        if (loads) places.push({ layer, point, loads, tried: undefined });
      }
      const mostLoaded = (state: 'characteristic' | 'quasiPermanent'): Place[] => {
        const pulls = places.map(({ loads }) => loads[state].moment + (loads[state].axial * slab.thickness) / 3);
        const floor = new Float64Array(pulls).sort().at(-MOST_LOADED) ?? -Infinity;
        const most = pulls.map((_, i) => i).filter((i) => !(pulls[i] < floor));
        return most
          .sort((a, b) => pulls[b] - pulls[a])
          .slice(0, MOST_LOADED)
          .map((i) => places[i]);
      };
      for (const place of uniform ? [...mostLoaded('characteristic'), ...mostLoaded('quasiPermanent')] : places)
        this.places.push(place);
    }
  }

  private strip({ layer, loads }: Place, rung: number) {
    return stripInService(this.layout.layers[layer], rung, faceOf(layer), loads, this.layout.slab.context);
  }

  private shares(place: Place, rung: number): Readonly<Record<string, number>> {
    if (place.tried?.rung !== rung) place.tried = { rung, shares: this.strip(place, rung).utilizations(place.loads) };
    return place.tried.shares;
  }

  /** A heavier mesh of thicker bars may crack wider, so each is tried. `amongUsed` prefers those that the layer has. */
  reinforce(amongUsed = false): void {
    const { layers, rungs, starved } = this.layout;
    const used = byLayer((layer) => (amongUsed ? [...new Set(rungs[layer])].sort((a, b) => a - b) : []));
    for (const place of this.places) {
      const { layer, point } = place;
      const usage = (rung: number): number => Math.max(0, ...Object.values(this.shares(place, rung)));
      const held = rungs[layer][point];
      if (usage(held) <= 1) continue;
      const heavier = Array.from({ length: heaviestRung(layers[layer]) - held }, (_, i) => held + 1 + i);
      const enough = [...used[layer].filter((rung) => rung > held), ...heavier].find((rung) => usage(rung) <= 1);
      if (enough === undefined) starved.add(faceOf(layer));
      rungs[layer][point] = enough ?? heaviestRung(layers[layer]);
    }
  }

  /** The worst of each. A place with no bars is left to the check of bending. */
  checks(): Check[] {
    const { slab, rungs } = this.layout;
    const worst = new Map<string, readonly [Place, number]>();
    for (const place of this.places) {
      if (!(this.layout.meshAt(place.layer, place.point).area > 0)) continue;
      for (const [id, share] of Object.entries(this.shares(place, rungs[place.layer][place.point])))
        if (share > (worst.get(id)?.[1] ?? -1)) worst.set(id, [place, share]);
    }
    return [...worst].flatMap(([id, [place]]) => {
      const { layer, point, loads } = place;
      const location = `${slab.demand.describe(slab.demand.points[point].at)}, ${LAYER_NAMES[layer]}`;
      return this.strip(place, rungs[layer][point])
        .checks([{ ...loads, location }])
        .filter((check) => check.id === id || check.status === 'not-checked');
    });
  }
}
