// A strip, a raft or a footing that is no rigid pad, as the parts that are set against the soil.

import { areaUnder, meanOver } from '../../analysis/ground/bases.js';
import type { Response } from '../../analysis/solution.js';
import { fromPlane } from '../../geometry/frame.js';
import { groupBy } from '../../geometry/groups.js';
import { extentOf, type Interval, lengthOf } from '../../geometry/intervals.js';
import { convexHull, perimeter, ringsOf, signedArea } from '../../geometry/polygon.js';
import { clamp, dot2, type Vec2, type Vec3 } from '../../geometry/vector.js';
import { RIGID_REACH } from '../../model/member.js';
import { remembered } from '../../model/remembered.js';
import type { MeshedPlate } from '../../model/structure.js';
import { GRAVITY } from '../../model/units.js';
import { ballastOf, netBallast } from '../footing/ballast.js';
import { Grounding, tipsWhole } from '../footing/on-ground.js';
import { boltsOf } from '../footing/rock-bolts.js';
import type { BasePart, BoltedStretch, Burial, PadLoading } from '../footing-demands.js';
import type { Analysed } from './analysed.js';
import {
  type BaseReader,
  eccentricAims,
  type Footprint,
  governing,
  loadingsOf,
  pushOn,
  reactionOn,
  tiedLoad,
} from './base-loadings.js';
import { burialOf, type GroundSite } from './burial.js';
import { type Core, coreOf } from './core-bases.js';
import type { Effect, Envelope } from './envelope.js';
import type { Bearing } from './floor.js';
import { bearingsOn, type FootingPlan, footingPlan, openShare } from './footing-plan.js';
import { type HighSide, highSideOf } from './high-side.js';

/** Length over width, beyond which a footing is a strip too. */
const LONGEST_PAD = 2.5;
/** m. A wider footing is a raft. */
const WIDEST_FOOTING = 6;
/** In widths, and in metres: the least run of a strip that can fail on its own. */
const [STRETCH, SHORTEST_STRETCH] = [2, 1.5];
/** A stretch that is pressed less than this share of the mean leans on the others. */
const PRESSED = 0.9;
/** A strip of a core that keeps less than this share of its lasting load is being lifted, and hangs on the others. */
const HANGING = 0.5;

interface Standing {
  readonly plan: FootingPlan;
  readonly burial: Burial;
  readonly analysed: Analysed;
  readonly site: GroundSite;
  readonly describe: (at: Vec3) => string;
  readonly highSide?: HighSide;
  /** Of a strip in a core: the force on it under which it hangs. */
  readonly hangsUnder?: number;
}

type Outline = Pick<BasePart, 'size' | 'scope' | 'location' | 'bolted' | 'heap'>;
type Placing = Omit<BoltedStretch, 'service'>;

/** `own` reads the force and its moments, and may add more for `counts`. With `turned`, the part's x is the plate's y. */
function partOf(
  { plan, burial, analysed, site }: Standing,
  outline: Outline,
  own: (response: Response) => readonly number[],
  { turned = false, counts = (_: Effect): boolean => true, placing = undefined as Placing | undefined, added = 0 } = {},
): BasePart {
  const { main, thickness } = plan;
  const ownWeight = main.material.density * GRAVITY * thickness * outline.size[0] * outline.size[1];
  const placed = ([x, y]: Vec2): Vec2 => (turned ? [y, x] : [x, y]);
  const reader: BaseReader = {
    read: remembered((response: Response) => {
      const [force, x, y, ...more] = own(response);
      const [hx, hy, down] = tiedLoad(main, analysed, response);
      return [force, ...placed([x, y]), ...placed([hx, hy]), down, ...more];
    }),
    loadingOf: ([force, x, y, ...tied], combination) => ({
      combination,
      force: force + added,
      moment: [x, y],
      ownWeight,
      push: pushOn(force, tied),
    }),
  };
  const bare: BasePart = { ...outline, continuous: outline.scope === 'stretch', thickness, burial, ultimate: [] };
  const ground = new Grounding(bare, site.context);
  const hardest = governing(analysed.ultimate, bare.size, reader, (loading, values) =>
    counts(values) ? ground.strength(loading) : [],
  );
  const tipped =
    tipsWhole(bare) || bare.bolted
      ? governing(analysed.equilibrium, bare.size, reader, (own, values) => (counts(values) ? ground.tipping(own) : []))
      : [];
  const bending = (envelope: Envelope): PadLoading[] =>
    loadingsOf(
      envelope.shortlist(() => eccentricAims(envelope.effects(reader.read), bare.size, false)),
      reader,
    );
  const stretch = placing && {
    ...placing,
    service: {
      characteristic: bending(analysed.characteristic),
      frequent: bending(analysed.frequent),
      quasiPermanent: bending(analysed.lasting),
    },
  };
  return {
    ...bare,
    stretch,
    ultimate: [...loadingsOf(hardest, reader, counts), ...(stretch ? bending(analysed.ultimate) : [])],
    equilibrium: loadingsOf(tipped, reader, counts),
  };
}

const centreOf = (prints: readonly Footprint[]): Vec2 => [
  meanOver(prints, ({ at }) => at[0]),
  meanOver(prints, ({ at }) => at[1]),
];

function wholeOf(standing: Standing, size: Vec2, scope: BasePart['scope'], bolted = false): BasePart {
  const { prints, main } = standing.plan;
  const centre = centreOf(prints);
  const kept = scope === 'whole' || bolted ? [1, 1, 1] : [1, 0, 0];
  const own = (response: Response) => reactionOn(prints, main, centre, response).map((value, k) => value * kept[k]);
  return partOf(standing, { size, scope, bolted, location: 'under the base' }, own);
}

/** All the strips of a core as one base. An open one is a base for each edge, as wide as if it were alike on both sides. */
function coreParts(standing: Standing, core: Core): BasePart[] {
  const { plan, burial, site } = standing;
  const area = areaUnder(core.prints);
  const weighed = { size: [area, 1] as const, thickness: plan.thickness, burial, ultimate: [] };
  const added = netBallast(ballastOf(weighed, site.context.settings.ground)).equilibrium;
  const bare = { ...standing, burial: { ...burial, open: 0, water: null } };
  const joined = { scope: 'core', location: 'under the strips that its walls join' } as const;
  const whole = remembered((response: Response) => reactionOn(core.prints, plan.main, core.centre, response));
  if ('size' in core) return [partOf(bare, { ...joined, size: core.size }, whole, { added })];
  return core.edges.map(({ normal, distance }) => {
    const towards = (response: Response): number[] => {
      const [force, x, y] = whole(response);
      return [force, dot2([x, y], normal), 0];
    };
    const counts = ([force, moment]: Effect): boolean => moment >= 0 || force + added <= 0;
    return partOf(bare, { ...joined, size: [2 * distance, area / (2 * distance)] }, towards, { added, counts });
  });
}

/**
 * The strip alone, while it is pressed down. Along it, its stretches take the moment, and the core its tipping. The free end
 * of an L or a T has no strip across it to lean on, so there it must bear that moment too.
 */
function hungPart(standing: Standing, size: Vec2, core: Core): BasePart {
  const { plan, hangsUnder = 0 } = standing;
  const [centre, along] = [centreOf(plan.prints), size[0] > size[1] ? 1 : 2];
  const own = (response: Response) => reactionOn(plan.prints, plan.main, centre, response);
  const partWith = (read: typeof own): BasePart =>
    partOf(standing, { size, scope: 'whole', location: 'under the base' }, read, {
      counts: ([force]) => force > hangsUnder,
    });
  const level = partWith((response) => own(response).with(along, 0));
  return 'size' in core ? level : { ...level, ultimate: partWith(own).ultimate };
}

/** On a length of a strip. */
function heapOn({ highSide }: Standing, length: number): BasePart['heap'] {
  if (!highSide) return undefined;
  const [face, edge] = highSide.reach;
  const overhang = Math.sign(edge) * (edge - face);
  return overhang > 0 ? { force: highSide.pressure * overhang * length, shift: [(face + edge) / 2, 0] } : undefined;
}

/** The faces of the wall on a strip that has bolts. */
function boltedWall({ plan, analysed, site }: Standing, size: Vec2): Interval | undefined {
  if (plan.pieces.length > 1 || !boltsOf({ size }, site.context)) return undefined;
  const along = size[0] > size[1] ? 0 : 1;
  const reach = ({ footprint }: Bearing, axis: number): Interval => extentOf(footprint.map((corner) => corner[axis]));
  const [longest] = bearingsOn(plan, analysed)
    .filter(({ neighbour }) => neighbour.other.kind === 'wall')
    .sort((a, b) => lengthOf(reach(b, along)) - lengthOf(reach(a, along)));
  return longest && lengthOf(reach(longest, along)) > size[along] / 2 ? reach(longest, 1 - along) : undefined;
}

/** With a bolted `wall`, each stretch holds its own load, even a pull. */
function stretchesOf(standing: Standing, size: Vec2, wall?: Interval): BasePart[] {
  const { prints, main, centre, area } = standing.plan;
  const { hangsUnder = -Infinity } = standing;
  const along = size[0] > size[1] ? 0 : 1;
  const [width, length] = [size[1 - along], size[along]];
  const count = Math.max(1, Math.floor(length / Math.max(STRETCH * width, SHORTEST_STRETCH) + 1e-6));
  const stretchAt = ({ at }: Footprint): number =>
    clamp(Math.floor(count * (0.5 + (at[along] - centre[along]) / length) + 1e-6), 0, count - 1);
  const total = remembered((response: Response): number => reactionOn(prints, main, centre, response)[0]);
  const stretches = [...groupBy(prints, stretchAt).values()].filter((own) => areaUnder(own) > 0);
  return stretches.map((own) => {
    const [middle, share] = [centreOf(own), areaUnder(own) / area];
    const run = areaUnder(own) / width;
    const location = `in the stretch at ${standing.describe(fromPlane(main.frame, middle))}`;
    return partOf(
      standing,
      { size: [width, run], scope: 'stretch', location, bolted: wall !== undefined, heap: heapOn(standing, run) },
      (response) => [...reactionOn(own, main, middle, response), total(response)],
      {
        turned: along === 0,
        counts: (values) =>
          wall !== undefined ||
          (values[0] > 0 && values[0] >= PRESSED * share * values[6] && values[0] > share * hangsUnder),
        placing: wall && { middle, across: along === 0 ? 1 : 0, wall },
      },
    );
  });
}

/** The highest pressure, as a strip that is narrowed by how far that exceeds the mean. */
function peakOf(standing: Standing, mostWidth: number): BasePart {
  const { plan, analysed } = standing;
  const { ultimate } = analysed;
  const pressureAt = ({ node, area }: Footprint, response: Response): number => response.reaction(node).force[2] / area;
  const [peak] = plan.prints
    .filter(({ area }) => area > 0)
    .map((print) => [print, ultimate.extreme(ultimate.cases.map((one) => pressureAt(print, one))).value] as const)
    .reduce((a, b) => (b[1] > a[1] ? b : a));
  const { response } = ultimate.greatest(ultimate.cases.map((one) => pressureAt(peak, one)));
  const mean = reactionOn(plan.prints, plan.main, plan.centre, response)[0] / areaUnder(plan.prints);
  const width = mostWidth * clamp(mean / pressureAt(peak, response) || 1, 0.5, 1);
  const location = `at the highest pressure, ${standing.describe(fromPlane(plan.main.frame, peak.at))}`;
  // The wall is taken to stand in its middle.
  const heap = standing.highSide && { force: (standing.highSide.pressure * width) / 2, shift: [0, 0] as const };
  const part = partOf(
    standing,
    { size: [width, 1], scope: 'stretch', location, heap },
    (one) => [width * pressureAt(peak, one), 0, 0],
    { counts: ([force]) => force > 0 },
  );
  // Its direction is not known, so all of the lean is taken across it.
  const across = part.ultimate.map((own) => ({ ...own, push: [Math.hypot(...(own.push ?? [])), 0] as const }));
  return { ...part, ultimate: across };
}

function partsOf(plan: FootingPlan, rest: Omit<Standing, 'plan' | 'burial'>): BasePart[] {
  const { region, area, size, thickness, main } = plan;
  if (!(areaUnder(plan.prints) > 0)) return [];
  const rings = region.flatMap(ringsOf);
  const fullness = area / (size[0] * size[1]);
  const isCompact = fullness > 0.75 && area > 0.97 * signedArea(convexHull(rings.flat()));
  const girth = isCompact ? Math.min(...size) : (2 * area) / rings.reduce((sum, ring) => sum + perimeter(ring), 0);
  const isRaft = main.kind !== 'footing' || girth > (isCompact ? WIDEST_FOOTING : WIDEST_FOOTING / 3);
  const open = isRaft ? 0 : openShare(plan, bearingsOn(plan, rest.analysed));
  const burial = burialOf(plan, { thickness, open }, rest.analysed, rest.site);
  const standing = { ...rest, plan, burial, highSide: highSideOf(plan, burial, rest.analysed, rest.site) };
  // A round or clipped plan counts as the rectangle of the same area and proportions.
  const shrunk: Vec2 = [size[0] * Math.sqrt(fullness), size[1] * Math.sqrt(fullness)];
  const reach = 2 * RIGID_REACH * thickness;
  if (isRaft || !isCompact) return [wholeOf(standing, shrunk, 'spread'), peakOf(standing, Math.min(girth, reach))];
  const isLong = Math.max(...size) > LONGEST_PAD * Math.min(...size);
  const wall = isLong && girth <= reach ? boltedWall(standing, shrunk) : undefined;
  const core = isLong && !wall ? coreOf(plan, rest.analysed) : undefined;
  const peaks = girth > reach ? [peakOf(standing, reach)] : [];
  if (core) {
    const [lasting] = reactionOn(plan.prints, main, plan.centre, rest.analysed.quasiPermanent.response);
    const hung = { ...standing, hangsUnder: HANGING * Math.max(lasting, 0) };
    return [hungPart(hung, shrunk, core), ...coreParts(hung, core), ...stretchesOf(hung, shrunk), ...peaks];
  }
  return [
    wall ? wholeOf(standing, shrunk, 'spread', true) : wholeOf(standing, shrunk, 'whole'),
    ...(isLong ? stretchesOf(standing, shrunk, wall) : []),
    ...peaks,
  ];
}

const known = new WeakMap<FootingPlan, BasePart[]>();

/** `describe` names a point. Every piece of a base gets the parts of the whole. */
export function baseParts(
  plate: MeshedPlate,
  analysed: Analysed,
  site: GroundSite,
  describe: (at: Vec3) => string,
): BasePart[] {
  return remembered(
    (plan: FootingPlan) => partsOf(plan, { analysed, site, describe }),
    known,
  )(footingPlan(plate, analysed));
}
