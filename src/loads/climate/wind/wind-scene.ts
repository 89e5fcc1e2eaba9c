// Everything that stands in the wind.
import type { Frame } from '../../../geometry/frame.js';
import type { Vec2 } from '../../../geometry/vector.js';
import { leftOf } from '../../../geometry/vector.js';
import type { Building } from '../../../model/building.js';
import { remembered } from '../../../model/remembered.js';
import type { Settings } from '../../../model/settings.js';
import type { Structure } from '../../../model/structure.js';
import { blocksOf } from '../envelope/blocks.js';
import { opened, withCanopies } from '../envelope/canopies.js';
import { envelopesOf, levelsOf } from '../envelope/find-envelopes.js';
import { openingsOf } from '../envelope/openings.js';
import { type Envelope, heightOf, plotArea, type Roof, type Side } from '../envelope/types.js';
import { type Sign, signsOf } from '../signs/find-signs.js';
import { roofPanel, sidePanel } from '../transfer/panels.js';
import { bulkOf, type Exposure } from './exposure.js';
import { isTooOpen } from './inside.js';
import { type OpenBar, openBarsOf } from './open-bars.js';
import { type SiteWind, siteWinds } from './site-wind.js';

export interface WindScene {
  /** The largest first, each under its own four winds. */
  readonly buildings: readonly (readonly Exposure[])[];
  readonly bars: readonly OpenBar[];
  readonly signs: readonly Sign[];
  readonly winds: readonly SiteWind[];
  /** Those of the largest building. */
  readonly directions: readonly Vec2[];
}

/** m, of a floor that is not analysed. */
const USUAL_DEPTH = 0.3;

/** Four ways, anticlockwise. */
function windsAlong(axis: Vec2, { site: { windAngle } }: Settings): Vec2[] {
  const first: Vec2 = windAngle === null ? axis : [Math.cos(windAngle), Math.sin(windAngle)];
  return [first, leftOf(first), leftOf(leftOf(first)), leftOf(leftOf(leftOf(first)))];
}

/** `axis` is the structure's own, for a model that has no envelope, and `frame` the one that it has been put in. */
export function windSceneOf(
  structure: Structure,
  building: Building,
  settings: Settings,
  axis: Vec2,
  frame: Frame,
): WindScene {
  const { site, loads } = settings;
  const found = envelopesOf(structure, building, settings).toSorted((a, b) => plotArea(b) - plotArea(a));
  const winds = siteWinds(settings);
  const depthOf = ({ elements }: Roof): number => {
    const depths = structure.members.flatMap((own) =>
      own.form === 'plate' && elements.includes(own.element) ? own.thickness : [],
    );
    return depths.length > 0 ? Math.max(...depths) : USUAL_DEPTH;
  };
  const exposuresOf = (envelope: Envelope): Exposure[] => {
    const panelOf = remembered((surface: Roof | Side) =>
      'plane' in surface ? roofPanel(surface, envelope.axis) : sidePanel(surface),
    );
    const closed = blocksOf(envelope).flatMap((block) => block.corners);
    const corners = closed.length > 0 ? closed : envelope.canopies.flat().flatMap(({ polygon }) => polygon.outline);
    const openings = site.openings === 'fixed' ? [] : openingsOf(envelope, structure);
    const shared = { envelope, panelOf, depthOf, openings, site, stripsAllRound: loads.annex === 'norway' };
    return windsAlong(envelope.axis, settings).map((wind, quarter) => {
      const [whole, { at, cscd }] = [bulkOf({ corners, height: heightOf(envelope) }, wind), winds[quarter]];
      return { ...shared, wind, whole, qp: (z) => 1e3 * at(z).value, cscd: cscd(whole) };
    });
  };
  const buildings = withCanopies(found, site.sides)
    .filter((envelope) => heightOf(envelope) > 0)
    .map((envelope) => {
      const closed = exposuresOf(envelope);
      const isCanopy = site.sides === 'open' && site.openings === 'open' && isTooOpen(closed[0]);
      return isCanopy ? exposuresOf(opened(envelope, blocksOf(envelope))) : closed;
    });
  const envelopes = buildings.map(([{ envelope }]) => envelope);
  return {
    buildings,
    bars: openBarsOf(structure, envelopes, levelsOf(building, settings)),
    signs: signsOf(structure, building, settings, envelopes, frame),
    winds,
    directions: windsAlong(envelopes[0]?.axis ?? axis, settings),
  };
}
