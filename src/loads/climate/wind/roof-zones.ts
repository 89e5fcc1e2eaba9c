import { canopyCoefficient } from '../../../codes/en1991/wind/canopies.js';
import { flatRoofCoefficient } from '../../../codes/en1991/wind/flat-roof.js';
import { type PitchedZone, pitchedRoofCoefficient } from '../../../codes/en1991/wind/pitched-roofs.js';
import type { Region } from '../../../geometry/clipping.js';
import type { Interval } from '../../../geometry/intervals.js';
import { distance2, dot2, leftOf, scale, type Vec2 } from '../../../geometry/vector.js';
import { remembered } from '../../../model/remembered.js';
import type { Site } from '../../../model/settings.js';
import type { Block } from '../envelope/blocks.js';
import { type Envelope, fallOf, heightsOf, isPitched, pitchOf, type Roof } from '../envelope/types.js';
import { vaultOf } from '../envelope/vaults.js';
import { spanAlong, within } from '../plan.js';
import { type Place, placesOn } from './eaves-zones.js';
import { type Bulk, bulkOf, type Exposure, TOWARDS, type Variant, type WindZone } from './exposure.js';
import { type Hips, hipsOf, hipZones } from './hip-zones.js';

/** A zone in plan, and its external pressure coefficient. */
interface Field {
  readonly name: string;
  readonly partOf: Place['partOf'];
  readonly cpe: (variant: Variant) => number;
}

type Patch = Pick<Field, 'name' | 'cpe'> & { readonly region: Region };
type Places = (depthOfH?: number) => Place[];

const band =
  (wind: Vec2, along: Interval): Place['partOf'] =>
  (roof) =>
    within([roof], wind, along);

export function roofZones(block: Block, exposure: Exposure): WindZone[] {
  const { wind, whole, qp, cscd, envelope } = exposure;
  const bulk = bulkOf(block, wind);
  const parapet = parapetOf(block, envelope);
  const peak = cscd * qp(Math.max(whole.h, bulk.h + parapet));
  const area = exposure.site.loadedArea;
  const [hips, vault] = [hipsOf(block, wind), vaultOf(block)];
  const curved = vault && Math.abs(dot2(vault.across, wind)) > TOWARDS ? arched(bulk, wind, exposure.site) : undefined;
  const places: Places = remembered((depthOfH?: number) => placesOn(block, bulk, wind, depthOfH));
  const patchesOn = (roof: Roof): Patch[] => {
    if (hips && roof !== hips.windward)
      return hipZones(roof, hips, bulk, wind).map((own) => ({ ...own, cpe: hipped(own.name, hips, area) }));
    const plain = (): Field[] =>
      isPitched(roof) ? pitched(roof, block, bulk, places, exposure) : flat(places(), parapet / bulk.h, area);
    const fields = hips
      ? places(Infinity).map((own) => ({ ...own, cpe: hipped(own.name, hips, area) }))
      : (curved ?? plain());
    return fields.map(({ partOf, ...own }) => ({ ...own, region: partOf(roof.polygon) }));
  };
  return block.roofs.flatMap((roof) => {
    const panel = exposure.panelOf(roof);
    return patchesOn(roof).flatMap(({ name, region, cpe }): WindZone[] => {
      const [zone, direction] = [{ name, panel, region }, scale(panel.outward, -1)];
      if (region.length === 0) return [];
      return [
        (variant) => ({ zone, direction, pressure: peak * cpe(variant) - variant.inside, internal: variant.inside }),
      ];
    });
  });
}

/** The windward slope's pitch gives the coefficients of all four. */
const hipped =
  (zone: PitchedZone<'hipped'>, hips: Hips, area: number): Field['cpe'] =>
  ({ windward: sense }) =>
    pitchedRoofCoefficient('hipped', zone, pitchOf(hips.windward.plane), { sense, area }).value;

/** Figure 7.11 is not held, so a curved roof has its zones only where the settings give all three coefficients. */
export function arched(
  { along: [front], d }: Bulk,
  wind: Vec2,
  { vaultWindward, vaultCrown, vaultLeeward }: Site,
): Field[] | undefined {
  if (vaultWindward === null || vaultCrown === null || vaultLeeward === null) return undefined;
  const ends = [-Infinity, front + d / 4, front + 0.75 * d, Infinity];
  return [vaultWindward, vaultCrown, vaultLeeward].map((cpe, i) => ({
    name: `curved roof ${'ABC'[i]}`,
    partOf: band(wind, [ends[i], ends[i + 1]]),
    cpe: () => cpe,
  }));
}

/** A balcony or a canopy against a wall, as a monopitch canopy that is blocked. */
export function projectionZone(projection: Roof, { qp, cscd, whole, envelope, panelOf }: Exposure): WindZone {
  const panel = panelOf(projection);
  const zone = { name: 'canopy', panel, region: [projection.polygon] };
  const peak = cscd * qp(Math.max(whole.h, heightsOf(projection)[1] - envelope.ground));
  const canopy = { shape: 'monopitch', pitch: pitchOf(projection.plane), blockage: 1 } as const;
  return ({ windward }) => ({
    zone,
    direction: scale(panel.outward, -1),
    pressure: peak * canopyCoefficient('overall', canopy, windward).value,
  });
}

/** The lowest of the block's parapets, where they run round nearly all its edge. Otherwise its eaves are sharp. */
function parapetOf({ roofs }: Block, { facades, upstands }: Envelope): number {
  const lengthOf = (sides: readonly { from: Vec2; to: Vec2 }[]): number =>
    sides.reduce((sum, { from, to }) => sum + distance2(from, to), 0);
  const own = upstands.filter(({ below }) => below && roofs.includes(below));
  if (own.length === 0 || lengthOf(own) < 0.87 * lengthOf(facades.filter(({ above }) => roofs.includes(above))))
    return 0;
  return Math.min(...own.flatMap(({ foot, top }) => [top[0] - foot[0], top[1] - foot[1]]));
}

const flat = (places: readonly Place[], parapetRatio: number, area: number): Field[] =>
  places.map((place) => ({
    ...place,
    cpe: ({ windward }) => flatRoofCoefficient(place.name, parapetRatio, { sense: windward, area }).value,
  }));

/** A slope is half of a duopitch roof if the block has one that falls the other way, and otherwise a monopitch. */
function pitched(
  roof: Roof,
  block: Block,
  bulk: Bulk,
  places: Places,
  { wind, site: { loadedArea: area } }: Exposure,
): Field[] {
  const [pitch, fall] = [pitchOf(roof.plane), fallOf(roof.plane)];
  const opposite = block.roofs.filter((other) => isPitched(other) && dot2(fallOf(other.plane), fall) < -TOWARDS);
  if (Math.abs(dot2(fall, wind)) < TOWARDS) {
    const highCorner = dot2(fall, leftOf(wind)) > 0 ? 0 : 1;
    return places().map(({ name, ...place }, i) => {
      const corner = name === 'F' ? (i === highCorner ? 'Fup' : 'Flow') : name;
      return opposite.length > 0
        ? { ...place, name, cpe: () => pitchedRoofCoefficient('duopitch 90°', name, pitch, { area }).value }
        : { ...place, name: corner, cpe: () => pitchedRoofCoefficient('monopitch 90°', corner, pitch, { area }).value };
    });
  }
  const frontOf = ({ polygon }: Roof): number => spanAlong(polygon.outline, wind)[0];
  const isLeeward = dot2(fall, wind) > 0;
  if (opposite.some((other) => frontOf(other) < frontOf(roof) - 0.5)) {
    // Past a ridge, or past the valley of a troughed roof.
    const [edge, signed] = [frontOf(roof) + bulk.e / 10, isLeeward ? pitch : -pitch];
    return (['J', 'I'] as const).map((name) => ({
      name,
      partOf: band(wind, name === 'J' ? [-Infinity, edge] : [edge, Infinity]),
      cpe: ({ leeward }) => pitchedRoofCoefficient('duopitch 0°', name, signed, { sense: leeward, area }).value,
    }));
  }
  return places(Infinity).flatMap(({ name, ...place }): Field[] => {
    if (name === 'I') return [];
    const cpe: Field['cpe'] = ({ windward: sense }) =>
      isLeeward && opposite.length > 0
        ? pitchedRoofCoefficient('duopitch 0°', name, -pitch, { sense, area }).value
        : pitchedRoofCoefficient(isLeeward ? 'monopitch 180°' : 'monopitch 0°', name, pitch, { sense, area }).value;
    return [{ ...place, name, cpe }];
  });
}
