// Where one parcel of weight goes next.
import { distance, type Vec3 } from '../../geometry/vector.js';
import { footOf } from '../roles/measure.js';
import { isSmall, PARCEL_SIZE, type Parcel } from './parcels.js';
import { type Burdensome, isFloor, type Rest, type Surroundings } from './rests.js';

/** Shares add up to 1, less what the ground takes. */
type Shares = readonly (readonly [Rest, number])[];

// A rest is chosen by its distance in plan, plus these allowances in metres.
const PER_METRE_OF_DROP = 0.2;
const NOT_TOUCHING = 1.5;
const NOT_A_MEMBER = 0.1;
/** The ground takes what is farther than this from anything else that is under it. */
const TO_THE_GROUND = 1;

const apartInPlan = (a: Vec3, b: Vec3): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
const allowance = ({ on, touches }: Rest): number => (touches ? 0 : NOT_TOUCHING) + ('member' in on ? 0 : NOT_A_MEMBER);

/** What is under a parcel takes it. Failing that it hangs from what it touches, or reaches the floor below. */
export function sharesOf(parcel: Parcel, body: Burdensome, around: Surroundings): Shares {
  const rests = around.restsOf(body);
  const slope = isSloping(body) ? 1 : 0;
  const under = rests.filter(({ bears, at }) => bears && at[2] <= parcel.ceiling + slope * apartInPlan(at, parcel.at));
  const ground = distanceToGround(parcel, body, under, around);
  const route = ({ at }: Rest): number =>
    apartInPlan(at, parcel.at) + PER_METRE_OF_DROP * Math.abs(parcel.at[2] - at[2]);
  if (under.length > 0 || ground < Infinity) return byNearness(under, route, ground);

  const touched = rests.filter((rest) => rest.touches);
  const members = touched.filter(({ on }) => 'member' in on);
  if (touched.length === 0) return sharesOnMembers(parcel, body, around);
  return byNearness(members.length > 0 ? members : touched, ({ at }) => distance(at, parcel.at), Infinity);
}

/** The nearest members take the parcel, whether they touch or not: those beside the element, or the floors below it. */
export function sharesOnMembers(parcel: Parcel, body: Burdensome, around: Surroundings): Shares {
  const below = around
    .floorsBelow(body)
    .map((on): Rest => ({ on, at: on.nearest(parcel.at), bears: true, touches: false }));
  const beside = around.restsOf(body).filter(({ on }) => 'member' in on);
  return byNearness([...below, ...beside], ({ at }) => distance(at, parcel.at), Infinity);
}

const isSloping = (body: Burdensome): boolean =>
  isFloor(body) && body.height > 1.5 * Math.min(body.thickness, 0.4) + 0.01;

function distanceToGround(parcel: Parcel, body: Burdensome, under: readonly Rest[], around: Surroundings): number {
  if (!body.element.atGround) return Infinity;
  if (
    isSmall(body)
      ? around.restsOf(body).some((rest) => rest.touches)
      : isFloor(body) && !isSloping(body) && under.length > 0
  )
    return Infinity;
  const isPlumbBelow = (floor: Rest['on']): boolean => apartInPlan(floor.nearest(parcel.at), parcel.at) < 0.01;
  if (around.floorsBelow(body).some((floor) => isFloor(floor) && isPlumbBelow(floor))) return Infinity;
  const drop = PER_METRE_OF_DROP * (parcel.at[2] - footOf(body));
  if (!isSloping(body)) return drop + TO_THE_GROUND;
  // A flight stands on its lowest edge, unless members are there already.
  if (under.some(({ at, touches }) => touches && at[2] < footOf(body) + 0.1)) return Infinity;
  const toes = body.points.filter((point) => point[2] < footOf(body) + 0.01);
  return drop + toes.reduce((least, toe) => Math.min(least, apartInPlan(toe, parcel.at)), Infinity);
}

/** The nearest takes all, except within a parcel's size of a tie, where the parcel is cut as the tie line would cut it. */
function byNearness(rests: readonly Rest[], distanceTo: (rest: Rest) => number, ground: number): Shares {
  const distances = rests.map((rest) => distanceTo(rest) + allowance(rest));
  const least = distances.reduce((a, b) => Math.min(a, b), ground);
  const weightAt = (farther: number): number => Math.max(0, (PARCEL_SIZE - farther) / (PARCEL_SIZE + farther) || 0);
  const weighted = rests.flatMap((rest, i) =>
    distances[i] - least < PARCEL_SIZE ? [[rest, weightAt(distances[i] - least)] as const] : [],
  );
  const whole = weighted.reduce((sum, [, weight]) => sum + weight, weightAt(ground - least));
  return weighted.map(([rest, weight]) => [rest, weight / whole]);
}

/** A floor that lies on another, or under a slab, has no load of its own there. */
export function isCovered({ at, ceiling }: Parcel, body: Burdensome, around: Surroundings, gap: number): boolean {
  const floors = new Set(
    around.restsOf(body).flatMap(({ on, touches, bears }) => (touches && bears && isFloor(on) ? [on] : [])),
  );
  const isAgainst = (floor: Rest['on'], point: Vec3): boolean => {
    const nearest = floor.nearest(point);
    return apartInPlan(nearest, point) < 0.02 && distance(nearest, point) <= gap + 0.01;
  };
  return [...floors].some(
    (floor) => isAgainst(floor, at) || ('member' in floor && isAgainst(floor, [at[0], at[1], ceiling])),
  );
}
