// How snow lies on one roof, in each arrangement.
import { curvedRoofSnow } from '../../../codes/en1991/snow/curved-roof.js';
import { FLAT_SHAPE, slopeShape } from '../../../codes/en1991/snow/roof-load.js';
import { intersection, type Region } from '../../../geometry/clipping.js';
import { divisions, lengthOf } from '../../../geometry/intervals.js';
import { centroid, type Polygon } from '../../../geometry/polygon.js';
import { dot2, leftOf, type Vec2 } from '../../../geometry/vector.js';
import type { Settings } from '../../../model/settings.js';
import { blocksOf } from '../envelope/blocks.js';
import { type Envelope, fallOf, isPitched, pitchOf, type Roof } from '../envelope/types.js';
import { type Vault, vaultOf } from '../envelope/vaults.js';
import { mayMeet, rectangleIn, within, without } from '../plan.js';
import { roofPanel, type Zone } from '../transfer/panels.js';
import type { Drift } from './drifts.js';

/** A zone, and its shape coefficient μ. */
interface Layer {
  readonly zone: Zone;
  readonly mu: number;
}

interface Lying {
  /** Even; drifted one way and the other; and Norway's load on one foot of a curved roof, and on the other. */
  readonly arrangements: readonly (readonly Layer[])[];
  /** Of the even snow. */
  readonly mu: number;
  readonly isCurved: boolean;
}

/** A drift is applied in this many bands, each with its mean load. */
const BANDS = 5;

/** `drifts` are those on this roof, and `along` tells one side of a ridge from the other. */
export function lyingOn(
  roof: Roof,
  envelope: Envelope,
  drifts: readonly Drift[],
  along: Vec2,
  settings: Settings,
): Lying {
  const panel = roofPanel(roof, envelope.axis);
  const block = blocksOf(envelope).find(({ roofs }) => roofs.includes(roof));
  const vault = block && vaultOf(block);
  const isHeld =
    settings.site.roofSnow === 'retained' || drifts.length > 0 || envelope.upstands.some(({ below }) => below === roof);
  const mu = vault ? FLAT_SHAPE : slopeShape(pitchOf(roof.plane), isHeld).value;
  const { bands, rest } = banded(roof, drifts);
  const piled = bands.map(({ name, region, mu: own }) => ({ zone: { name, panel, region }, mu: own }));
  const whole: Zone = { name: 'snow', panel, region: [roof.polygon] };
  const between = bands.length > 0 ? { ...whole, region: rest } : whole;
  const even = [{ zone: whole, mu }];
  if (vault) {
    const on = (zone: Zone): Layer[][] => onVault(zone, vault, sideOf(vault.across, along), settings);
    const [[undrifted, , , ...local], [, ...drifted], ...inBands] = [
      whole,
      between,
      ...piled.map((own) => own.zone),
    ].map(on);
    const deepest = (i: number): Layer[] =>
      piled.map((band, k) => ({ ...band, mu: Math.max(band.mu, ...inBands[k][i].map((layer) => layer.mu)) }));
    const heaped = [1, 2].map((i) => [...deepest(i), ...drifted[i - 1]]);
    const arrangements = [isHeld ? even : undrifted, ...heaped];
    return {
      arrangements: [...arrangements, ...(local.length > 0 ? local : [arrangements[0], arrangements[0]])],
      mu,
      isCurved: true,
    };
  }
  const slopes = block?.roofs.filter(isPitched) ?? [];
  const hasRidge = slopes.includes(roof) && slopes.some(({ plane }) => dot2(fallOf(plane), fallOf(roof.plane)) < -0.7);
  const side = hasRidge ? sideOf(fallOf(roof.plane), along) : 0;
  const drifted = (cleared: number): Layer[] => [...piled, { zone: between, mu: side === cleared ? mu / 2 : mu }];
  return { arrangements: [even, drifted(-1), drifted(1), even, even], mu, isCurved: false };
}

/** −1 or 1, for two opposite directions. */
function sideOf(fall: Vec2, axis: Vec2): number {
  const [along, across] = [dot2(fall, axis), dot2(fall, leftOf(axis))];
  return Math.sign(Math.abs(along) > 0.7 ? along : across);
}

/** The arrangements of 5.3.5 on a part of a curved roof. With `sense` −1 they are mirrored. */
function onVault(zone: Zone, { across, span, rise }: Vault, sense: number, { loads }: Settings): Layer[][] {
  const { arrangements } = curvedRoofSnow({ curve: 'circular', b: lengthOf(span), h: rise, annex: loads.annex });
  const [way, start]: [Vec2, number] = [[sense * across[0], sense * across[1]], sense > 0 ? span[0] : -span[1]];
  return arrangements.map(({ stretches }, k) =>
    stretches.flatMap(({ span: [from, to], mu: [first, last] }) => {
      const ends = divisions([start + from, start + to], first === last ? 1 : BANDS);
      const name = k === 0 ? zone.name : 'drift on a curved roof';
      return ends.slice(1).flatMap((end, i) => {
        const region = within(zone.region, way, [ends[i], end]);
        const mu = first + ((last - first) * (i + 0.5)) / BANDS;
        return region.length > 0 ? { zone: { ...zone, name, region }, mu } : [];
      });
    }),
  );
}

/** Where drifts overlap the deeper one counts, except that those from opposite sides add up. */
function banded(
  roof: Roof,
  drifts: readonly Drift[],
): { bands: { name: string; region: Region; mu: number }[]; rest: Region } {
  const strips = drifts.flatMap((drift) => {
    const ends = divisions(drift.reach, BANDS);
    const opposite = drifts.filter(({ away }) => dot2(away, drift.away) < -0.7);
    return ends.slice(1).flatMap((end, i) => {
      const strip = rectangleIn(drift.away, [ends[i], end], drift.breadth);
      if (!mayMeet(strip, roof.polygon)) return [];
      const added = Math.max(0, ...opposite.map((other) => excessAt(other, centroid(strip))));
      const mu = FLAT_SHAPE + (drift.peak - FLAT_SHAPE) * (1 - (i + 0.5) / BANDS) + added;
      return { name: drift.name, strip, mu };
    });
  });
  let rest: Region = [roof.polygon];
  const bands = strips
    .sort((a, b) => b.mu - a.mu)
    .map(({ name, strip, mu }) => {
      const region: Polygon[] = intersection(rest, [strip]);
      rest = without(rest, [strip]);
      return { name, region, mu };
    });
  return { bands: bands.filter(({ region }) => region.length > 0), rest };
}

function excessAt({ away, reach, breadth, peak }: Drift, point: Vec2): number {
  const [share, across] = [(dot2(point, away) - reach[0]) / lengthOf(reach), dot2(point, leftOf(away))];
  const isInside = share >= 0 && share < 1 && across > breadth[0] - 0.01 && across < breadth[1] + 0.01;
  return isInside ? (peak - FLAT_SHAPE) * (1 - share) : 0;
}
