// The signs and flags of the settings and of the model, and the members that hold each.
import { type Frame, toLocal } from '../../../geometry/frame.js';
import { groupBy } from '../../../geometry/groups.js';
import { divisions, extentOf, lengthOf, middleOf, partsOf } from '../../../geometry/intervals.js';
import { edgesOf } from '../../../geometry/polygon.js';
import { surfaceOf } from '../../../geometry/solid.js';
import {
  addScaled,
  addScaled2,
  inPlan,
  leftOf,
  subtract,
  subtract2,
  toAxes,
  UP,
  unit2,
  type Vec2,
  type Vec3,
  ZERO,
} from '../../../geometry/vector.js';
import type { Building, BuildingElement } from '../../../model/building.js';
import { DEGREES } from '../../../model/setting.js';
import type { Settings } from '../../../model/settings.js';
import type { SiteSign } from '../../../model/site-signs.js';
import type { Structure } from '../../../model/structure.js';
import { type MemberFinder, memberFinder } from '../../extra/placing.js';
import { levelsOf } from '../envelope/find-envelopes.js';
import type { Envelope } from '../envelope/types.js';
import { joinedTo } from '../frames.js';
import { hullOf, spanAlong } from '../plan.js';
import { groundOfFrame, shelterOf } from '../wind/open-bars.js';

/** An upright rectangle. */
interface Board extends Pick<SiteSign, 'name' | 'width' | 'height' | 'mass' | 'structuralFactor'> {
  readonly kind: NonNullable<SiteSign['kind']>;
  readonly middle: Vec3;
  /** Absent from a flag that flies free. */
  readonly normal?: Vec2;
  /** Of one that the model draws. */
  readonly element?: string;
  readonly fixedAt?: readonly Vec3[];
}

export interface Sign extends Board {
  /** None where it touches no member, or a point of `fixedAt` does not. */
  readonly holds: readonly { readonly member: number; readonly at: Vec3 }[];
  readonly ground: number;
}

/** m between the points at which a board is tried for members. */
const STEP = 0.2;

/** `frame` is the one that the structure has been put in. A drawn sign indoors or flat on a facade takes no wind. */
export function signsOf(
  structure: Structure,
  building: Building,
  settings: Settings,
  envelopes: readonly Envelope[],
  frame: Frame,
): Sign[] {
  const drawn = building.elements.filter(({ subclass, solids }) => subclass === 'SIGN' && solids.length > 0);
  if (drawn.length + settings.site.signs.length === 0) return [];
  const [isSheltered, memberAt] = [shelterOf(envelopes), memberFinder(structure.members)];
  const isLeftOut = ({ id }: BuildingElement): boolean =>
    structure.elements.some(({ source, choices, members }) => source.id === id && (choices?.exclude || members.length));
  const boards = [
    ...settings.site.signs.map((sign) => givenBoard(sign, building.origin, frame)),
    ...drawn
      .flatMap((element) => (isLeftOut(element) ? [] : drawnBoard(element, frame)))
      .filter(({ middle }) => !isSheltered(middle)),
  ];
  return boards.map((board) => {
    const holds = holdsOf(board, memberAt);
    const joined = joinedTo(
      holds.map(({ member }) => member),
      structure,
    ).map((index) => structure.members[index]);
    return { ...board, holds, ground: groundOfFrame(joined, levelsOf(building, settings)) };
  });
}

function givenBoard({ at, facing, fixedAt, kind = 'sign', ...rest }: SiteSign, origin: Vec3, frame: Frame): Board {
  const placed = ([x, y, z]: readonly number[]): Vec3 => toLocal(frame, subtract([x, y, z], origin));
  const turned = (angle: number): Vec2 => inPlan(toAxes(frame.axes, [Math.cos(angle), Math.sin(angle), 0]));
  const normal = facing === undefined ? undefined : turned(facing * DEGREES);
  return { ...rest, kind, middle: placed(at), normal, fixedAt: fixedAt?.map(placed) };
}

/** The rectangle round all its solids, seen the way that they are thinnest in plan. */
function drawnBoard({ id, name, solids }: BuildingElement, frame: Frame): Board[] {
  const corners = surfaceOf(solids).flatMap((triangle) => triangle.map((corner) => toLocal(frame, corner)));
  const { outline } = hullOf(corners.map(inPlan));
  const heights = extentOf(corners.map(([, , z]) => z));
  if (outline.length < 2 || lengthOf(heights) < 0.01) return [];
  const depth = (way: Vec2): number => lengthOf(spanAlong(outline, way));
  const normal = edgesOf(outline)
    .map(([from, to]) => leftOf(unit2(subtract2(to, from))))
    .reduce((a, b) => (depth(b) < depth(a) - 1e-6 ? b : a));
  const [through, across] = [normal, leftOf(normal)].map((way) => spanAlong(outline, way));
  const [x, y] = addScaled2(addScaled2([0, 0], normal, middleOf(through)), leftOf(normal), middleOf(across));
  const [width, height] = [lengthOf(across), lengthOf(heights)];
  return [{ name, element: id, kind: 'sign', middle: [x, y, middleOf(heights)], normal, width, height }];
}

/** Each member that it touches holds it at the middle of where they touch. */
function holdsOf({ middle, normal, width, height, fixedAt }: Board, memberAt: MemberFinder): Sign['holds'] {
  const steps = (size: number): number[] => divisions([-size / 2, size / 2], Math.min(partsOf(size, STEP), 200));
  const row = normal ? steps(width).map((along) => addScaled(middle, [...leftOf(normal), 0], along)) : [middle];
  const points = fixedAt ?? row.flatMap((point) => steps(height).map((up) => addScaled(point, UP, up)));
  const touches = points.flatMap((at) => {
    const member = memberAt(at);
    return member ? { member: member.index, at } : [];
  });
  if (fixedAt) return touches.length === fixedAt.length ? touches : [];
  return [...groupBy(touches, ({ member }) => member)].map(([member, own]) => ({
    member,
    at: own.reduce((sum, { at }) => addScaled(sum, at, 1 / own.length), ZERO),
  }));
}
