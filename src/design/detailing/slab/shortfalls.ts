// What a slab needs on another try, when its laid bars have failed a check that its design passed.
import { groupBy } from '../../../geometry/groups.js';
import { distance2, type Vec2 } from '../../../geometry/vector.js';
import { type BarSet, barsOfSet } from '../../../model/bar-sets.js';
import type { Check } from '../../../model/check.js';
import { remembered } from '../../../model/remembered.js';
import { steelPerMetre } from '../../bars.js';
import { SLAB_LAYERS } from '../../demands.js';
import { inFrame } from '../../given/crossings.js';
import { levelMats } from '../../given/drawn-plates.js';
import { slabPlate } from '../../given/slab-plate.js';
import { weakSpots } from '../../given/weak-spots.js';
import { NO_BARS, type Spaced } from '../../member-bars.js';
import { byLayer, LAYER_NAMES } from '../../slab/layout.js';
import { RESERVE } from '../reserve.js';
import type { Needs } from './plan.js';
import { otherName, type SlabSite } from './site.js';

export interface Try {
  readonly needs: Needs;
  readonly sets: readonly BarSet[];
}

/** A need grows in steps of the first, so that few meshes come of it, and by no more than the second. */
const [STEP, MOST] = [0.1, 2];
/** More steel is no cure for this. */
const CROWDED = /gap between bars/;
/** m. Round the place that a check names. */
const AROUND = 1.5;
/** A low guess at the lever arm times the steel's design strength, over the effective depth times its yield strength. */
const LEVER = 0.75;

export const isCrowded = ({ reason = '' }: Check): boolean => CROWDED.test(reason);

/**
 * More steel wherever less is anchored than the moment may need, as beside a skew edge or where a zone stops between
 * two points. A check names only its worst
 * place, and that gets more too.
 */
export function raisedNeeds({ needs, sets }: Try, failed: readonly Check[], site: SlabSite): Needs {
  const { asDesigned: member, demand, context, bars } = site;
  const laid = sets.flatMap(barsOfSet).map((bar) => inFrame(bar, member.frame));
  const plate = slabPlate(member, site.analysed);
  const mats = levelMats(laid, plate, context);
  const meshAt = remembered((at: Vec2) => byLayer((layer) => mats?.[layer].at(at, 'anchored') ?? NO_BARS));
  const spots = mats
    ? weakSpots({ demand, plate, mats, bars: { meshAt: (at, layer) => meshAt(at)[layer] } }, context)
    : [];
  const named = failed.flatMap(({ id, location, reason, utilization }) => {
    const words = `${location} ${reason}`;
    const layers = SLAB_LAYERS.filter((layer) => words.includes(LAYER_NAMES[layer]));
    const isNamed = ({ at }: { readonly at: Vec2 }): boolean => words.includes(demand.describe(at));
    const sags = id.endsWith('deflection') ? (demand.sags ?? []).filter(isNamed) : [];
    const places = [
      ...demand.points.filter(isNamed),
      ...spots.map(({ point }) => point).filter(isNamed),
      ...sags.flatMap(({ field, support }) => [field ?? [], support ?? []].flat()),
    ];
    if (id === 'cover' || CROWDED.test(words)) return [];
    return {
      places,
      layers: layers.length > 0 ? layers : SLAB_LAYERS,
      by: utilization ?? MOST,
    };
  });
  const raised = remembered((need: Spaced) =>
    remembered((steps: number) => ({ ...need, spacing: need.spacing / (1 + steps * STEP) })),
  );
  return byLayer((laidLayer) => {
    const layer = otherName(laidLayer, member);
    const arm = LEVER * (member.thickness - bars.axisDistance[layer]);
    const short = spots.filter(
      ({ layer: own, mesh, usage }) => own === layer && RESERVE * usage > 1 && mesh.spacing < NO_BARS.spacing,
    );
    const beside = groupBy(short, ({ between: [a, b] }) =>
      steelPerMetre(needs[laidLayer][a]) < steelPerMetre(needs[laidLayer][b]) ? a : b,
    );
    return needs[laidLayer].map((need, i) => {
      const { at, moments } = demand.points[i];
      const wanted = Math.min(
        steelPerMetre(bars.meshAt(at, layer)),
        moments[layer].value / (arm * context.strengths.steel),
      );
      const there = mats ? steelPerMetre(meshAt(at)[layer]) : wanted;
      const factors = named
        .filter(
          ({ layers, places }) => layers.includes(layer) && places.some((place) => distance2(place.at, at) < AROUND),
        )
        .map(({ by }) => (by * Math.max(there, steelPerMetre(need))) / steelPerMetre(need));
      const forSpots = (beside.get(i) ?? []).map(
        ({ mesh, usage }) => RESERVE * usage * Math.max(steelPerMetre(mesh) / steelPerMetre(need), 1),
      );
      const factor = Math.min(MOST, Math.max(wanted / there, ...factors, ...forSpots));
      return factor > 1 ? raised(need)(Math.ceil((factor - 1) / STEP + 0.5)) : need;
    });
  });
}
