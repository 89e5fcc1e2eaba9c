// Which as-built element is which drawn one: by id, and where ids changed, by place and shape.
import { type Extents, extentsOf, proximityIndex } from '../../geometry/box.js';
import { axesAlong } from '../../geometry/frame.js';
import { groupBy } from '../../geometry/groups.js';
import { lengthOf, middleOf } from '../../geometry/intervals.js';
import { faceGroups, surfaceOf } from '../../geometry/solid.js';
import { distance, dot, norm, subtract, type Vec3, ZERO } from '../../geometry/vector.js';
import type { BuildingElement } from '../../model/building.js';
import { quantile } from './numbers.js';
import { overlay } from './register.js';

export interface Placed {
  readonly element: BuildingElement;
  readonly box: Extents;
}

interface Matching {
  /** By the drawn element's id. */
  readonly partners: ReadonlyMap<string, BuildingElement>;
  /** Ids of drawn elements: matched without their id, too close to call, and matched by id a long way off. */
  readonly byPlace: readonly string[];
  readonly unsure: readonly string[];
  readonly farOff: readonly string[];
  readonly extra: readonly Placed[];
}

/** m. The furthest that any face of a piece is looked for by place. */
export const NEAR = 0.25;
/** m. Solids within this of one another are one thing drawn twice, and either will do. */
const SAME_PLACE = 0.001;
/** A rival must be this many times as far off, and this many metres more. */
const CLEAR_WIN = { times: 2, more: 0.01 };
/** Of a size, and in m: how much a piece may differ and still be the same. */
const SAME_SHAPE = { share: 0.1, more: 0.03 };

export function placedOf(elements: readonly BuildingElement[]): Placed[] {
  return elements.flatMap((element) => {
    const corners = surfaceOf(element.solids).flat();
    return corners.length > 0 ? [{ element, box: extentsOf(corners) }] : [];
  });
}

const centreOf = ({ box }: Placed): Vec3 => [middleOf(box[0]), middleOf(box[1]), middleOf(box[2])];

const apart = (a: Placed, b: Placed): number =>
  Math.max(...a.box.flatMap((range, axis) => range.map((end, i) => Math.abs(end - b.box[axis][i]))));

function isSameShape(drawn: Placed, built: Placed): boolean {
  if (apart(drawn, built) < SAME_PLACE) return true;
  const surface = surfaceOf(drawn.element.solids);
  const [first, ...rest] = faceGroups(surface).map(({ normal }) => normal);
  if (!first) return false;
  const axes = axesAlong(
    first,
    rest.find((normal) => Math.abs(dot(normal, first)) < 0.1),
  );
  const pair = overlay(surface, surfaceOf(built.element.solids), { origin: centreOf(drawn), axes });
  const sizes = pair.drawnExtents.map(lengthOf);
  // A bow makes a thin piece's box thicker, by an amount that goes with its length.
  const allowed = (size: number): number => SAME_SHAPE.share * size + SAME_SHAPE.more + Math.max(...sizes) / 500;
  return sizes.every((size, axis) => Math.abs(lengthOf(pair.builtExtents[axis]) - size) < allowed(size));
}

export function matchElements(drawn: readonly Placed[], built: readonly Placed[]): Matching {
  const byId = new Map(built.map((placed) => [placed.element.id, placed]));
  const pairs = new Map<Placed, Placed>();
  // Like pieces are often swapped on site, so an id that lies elsewhere gives way to whatever is in the drawn place.
  for (const one of drawn) {
    const namesake = byId.get(one.element.id);
    if (namesake && distance(centreOf(one), centreOf(namesake)) <= NEAR) pairs.set(one, namesake);
  }
  const named = new Set(pairs.values());
  const { won, contested } = matchByPlace(
    drawn.filter((one) => !pairs.has(one)),
    built.filter((one) => !named.has(one)),
  );
  for (const [one, partner] of won) pairs.set(one, partner);

  const taken = new Set(pairs.values());
  const farOff = drawn.filter((one) => {
    const namesake = byId.get(one.element.id);
    return !pairs.has(one) && namesake && !taken.has(namesake) && pairs.set(one, namesake) && taken.add(namesake);
  });
  const idsOf = (placed: Iterable<Placed>): string[] => [...placed].map(({ element }) => element.id);
  return {
    partners: new Map([...pairs].map(([one, partner]) => [one.element.id, partner.element])),
    byPlace: idsOf(won.keys()),
    unsure: idsOf(drawn.filter((one) => contested.has(one) && !pairs.has(one))),
    farOff: idsOf(farOff),
    extra: built.filter((one) => !taken.has(one) && !contested.has(one)),
  };
}

interface Candidate {
  readonly drawn: Placed;
  readonly built: Placed;
  readonly gap: number;
}

/** Nearest first. A pair is taken only where neither has another partner nearly as good. */
function matchByPlace(
  drawn: readonly Placed[],
  built: readonly Placed[],
): { won: Map<Placed, Placed>; contested: Set<Placed> } {
  const near = proximityIndex(built.map(({ box }) => box));
  const candidates = drawn
    .flatMap((one) =>
      near(one.box, NEAR).map((i): Candidate => ({ drawn: one, built: built[i], gap: apart(one, built[i]) })),
    )
    .filter(({ gap }) => gap <= NEAR)
    .sort((a, b) => a.gap - b.gap);
  const [ofDrawn, ofBuilt] = [groupBy(candidates, (one) => one.drawn), groupBy(candidates, (one) => one.built)];
  const won = new Map<Placed, Placed>();
  const [taken, contested] = [new Set<Placed>(), new Set<Placed>()];
  const isOpen = (one: Candidate): boolean => !taken.has(one.drawn) && !taken.has(one.built);
  for (const pair of candidates) {
    if (!isOpen(pair) || contested.has(pair.drawn) || contested.has(pair.built)) continue;
    if (!isSameShape(pair.drawn, pair.built)) continue;
    const rivals = [...(ofDrawn.get(pair.drawn) ?? []), ...(ofBuilt.get(pair.built) ?? [])].filter(
      (rival) =>
        isOpen(rival) &&
        pair.gap > SAME_PLACE &&
        rival.gap < CLEAR_WIN.times * pair.gap + CLEAR_WIN.more &&
        Math.max(apart(rival.drawn, pair.drawn), apart(rival.built, pair.built)) > SAME_PLACE &&
        isSameShape(rival.drawn, rival.built),
    );
    if (rivals.length > 0) for (const one of [pair, ...rivals]) contested.add(one.drawn).add(one.built);
    else {
      won.set(pair.drawn, pair.built);
      taken.add(pair.drawn).add(pair.built);
    }
  }
  return { won, contested };
}

/** The movement that most of the pairs share, or else zero. A few pairs tell nothing. */
export function commonMovement(pairs: readonly (readonly [Placed, Placed])[]): Vec3 {
  const moves = pairs.map(([drawn, built]) => subtract(centreOf(built), centreOf(drawn)));
  if (moves.length < 5) return ZERO;
  const middle = (k: number): number =>
    quantile(
      moves.map((move) => move[k]),
      0.5,
    );
  const common: Vec3 = [middle(0), middle(1), middle(2)];
  const scatter = quantile(
    moves.map((move) => distance(move, common)),
    0.75,
  );
  return scatter < norm(common) / 2 ? common : ZERO;
}
