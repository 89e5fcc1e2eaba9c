// The local net pressures on open roofs (EN 1991-1-4 7.3(5)). They are peaks, from any wind, and never act all at
// once. So the roof takes them all, and the columns and walls under it are given back what exceeds the overall force.
import { type CanopyZone, canopyCoefficient } from '../../../codes/en1991/wind/canopies.js';
import type { Sense } from '../../../codes/en1991/wind/coefficients.js';
import { closeGaps, intersection, type Region, union } from '../../../geometry/clipping.js';
import { lengthOf } from '../../../geometry/intervals.js';
import { mapPolygon } from '../../../geometry/polygon.js';
import { addScaled2, leftOf, scale, type Vec2 } from '../../../geometry/vector.js';
import type { LoadCase } from '../../../model/load-case.js';
import { isUpright } from '../../../model/member.js';
import type { Structure } from '../../../model/structure.js';
import { fallOf, heightsOf, isPitched, pitchOf, type Roof } from '../envelope/types.js';
import { joinedTo, membersUnder } from '../frames.js';
import { spanAlong, without } from '../plan.js';
import type { LoadedZone, Zone } from '../transfer/panels.js';
import { transferOnlyTo, transferTo } from '../transfer/transfer.js';
import { duopitchAngle } from './canopy-zones.js';
import type { Exposure } from './exposure.js';
import type { WindScene } from './wind-scene.js';

interface OpenRoof {
  readonly slopes: readonly Roof[];
  /** Under its four winds. */
  readonly exposures: readonly Exposure[];
  readonly isOnWall: boolean;
}

interface LocalZone {
  readonly zone: Zone;
  /** Pa, downwards: the local pressure, and that of the overall force. */
  readonly pressures: (sense: Sense) => { local: number; overall: number };
}

/** m. Slopes this far apart meet. */
const SEAM = 0.37;

/** Canopies, and the light roofs that stand out from a wall. A slab there is a balcony, which its own loads govern. */
export function openRoofsOf({ buildings }: WindScene, { members }: Structure): OpenRoof[] {
  const slabs = new Set(members.flatMap(({ kind, element }) => (kind === 'slab' ? element : [])));
  return buildings.flatMap((exposures) => {
    const [{ envelope }] = exposures;
    const light = envelope.projections.filter(({ elements }) => !elements.some((id) => slabs.has(id)));
    return [
      ...envelope.canopies.map((slopes) => ({ slopes, exposures, isOnWall: false })),
      ...light.map((roof) => ({ slopes: [roof], exposures, isOnWall: true })),
    ];
  });
}

/** The part of a region that is within `width` of its edge, measured one way or the opposite. */
function rimOf(region: Region, way: Vec2, width: number): Region {
  const [ahead, behind] = [width, -width].map((step) =>
    region.map((polygon) => mapPolygon(polygon, (point) => addScaled2(point, way, step))),
  );
  return without(region, intersection(ahead, behind));
}

function zonesOn(roof: Roof, { slopes, exposures, isOnWall }: OpenRoof): LocalZone[] {
  const [{ envelope, panelOf, site, whole }] = exposures;
  const top = Math.max(isOnWall ? whole.h : 0, ...slopes.map((own) => heightsOf(own)[1] - envelope.ground));
  const peak = Math.max(...exposures.map(({ qp }) => qp(top)));
  const angle = duopitchAngle(roof, slopes);
  const table = { shape: angle === undefined ? 'monopitch' : 'duopitch', pitch: angle ?? pitchOf(roof.plane) } as const;
  const worst = (zones: readonly CanopyZone[], sense: Sense): number =>
    zones
      .flatMap((zone) =>
        (isOnWall ? [1] : [0, site.blockage]).map(
          (blockage) => peak * canopyCoefficient(zone, { ...table, blockage }, sense).value,
        ),
      )
      .reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));

  const plan = closeGaps(union(slopes.map(({ polygon }) => polygon)), SEAM);
  const fall = isPitched(roof) ? fallOf(roof.plane) : envelope.axis;
  const corners = plan.flatMap(({ outline }) => outline);
  const [d, b] = [fall, leftOf(fall)].map((way) => lengthOf(spanAlong(corners, way)));
  const [verges, eaves] = [rimOf(plan, leftOf(fall), b / 10), rimOf(plan, fall, d / 10)];
  // A flat roof has no eaves to tell from its verges, and one of several bays has both ridges and valleys.
  const edges: [CanopyZone[], Region][] = isPitched(roof)
    ? [
        [['B'], verges],
        [['C'], eaves],
      ]
    : [[['B', 'C'], union([...verges, ...eaves])]];
  const ridge: [CanopyZone[], Region][] =
    angle === undefined ? [] : [[slopes.length > 2 ? ['A', 'D'] : ['D'], rimOf([roof.polygon], fall, d / 10)]];
  const claims: [CanopyZone[], Region][] = [...edges, ...ridge, [['A'], [roof.polygon]]];
  return claims.map(([letters, claimed], i) => {
    const region = claims
      .slice(0, i)
      .reduce<Region>((rest, [, earlier]) => without(rest, earlier), intersection([roof.polygon], claimed));
    return {
      zone: { name: `canopy ${letters.join(' or ')}`, panel: panelOf(roof), region },
      pressures: (sense) => ({ local: worst(letters, sense), overall: worst(['overall'], sense) }),
    };
  });
}

/** None where nothing has open sides. They take turns with the other winds. */
export function localCanopyCases(scene: WindScene, structure: Structure): LoadCase[] {
  const roofs = openRoofsOf(scene, structure).map((open) => {
    const frame = joinedTo(membersUnder(open.slopes, structure), structure).map((index) => structure.members[index]);
    const uprights = frame.filter(isUpright);
    return {
      zones: open.slopes.flatMap((roof) => zonesOn(roof, open)).filter(({ zone }) => zone.region.length > 0),
      relief: uprights.length > 0 ? transferOnlyTo(structure, uprights) : undefined,
    };
  });
  if (roofs.length === 0) return [];
  return (['suction', 'pressure'] as const).map((sense): LoadCase => {
    const loaded = (zones: readonly LocalZone[], isRelief: boolean): LoadedZone[] =>
      zones.map(({ zone, pressures }) => {
        const { local, overall } = pressures(sense);
        return { zone, direction: scale(zone.panel.outward, -1), pressure: isRelief ? overall - local : local };
      });
    const loads = transferTo(structure).loadsOf(roofs.flatMap(({ zones }) => loaded(zones, false)));
    const given = roofs.flatMap(({ zones, relief }) => relief?.loadsOf(loaded(zones, true)).placed ?? []);
    return {
      id: `wind-local-${sense === 'suction' ? 'uplift' : 'downward'}`,
      description: `The greatest local ${sense} of any wind on open roofs; columns and walls keep only the overall force`,
      action: 'wind',
      exclusive: 'wind',
      ...loads,
      placed: [...(loads.placed ?? []), ...given],
    };
  });
}
