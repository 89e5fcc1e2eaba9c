import { intersection } from '../../geometry/clipping.js';
import { pathsOf, spreadAlong } from '../../geometry/curves.js';
import { boundsOf, mapPolygon, type Polygon, rectangle } from '../../geometry/polygon.js';
import { lerp2, subtract2, type Vec2 } from '../../geometry/vector.js';
import { capitalised } from '../../model/capitalised.js';
import type { Check } from '../../model/check.js';
import type { PerimeterDrawing } from '../../model/drawing.js';
import { millimetres } from '../../model/units.js';
import { type HeadDesign, type Linked, ringDistance, ringsLabel } from './punching-head.js';
import type { StressedPerimeter } from './punching-stress.js';
import type { Target } from './punching-target.js';

/** In effective depths: the floor that is shown round the outermost line. */
const MARGIN = 2;

/** The floor round some lines, about the loaded area's centre. */
function floorRound(lines: readonly Vec2[], margin: number, centre: Vec2, floor: readonly Polygon[]): Polygon[] {
  const { min, max } = boundsOf(lines);
  const [width, height] = subtract2(max, min).map((side) => side + 2 * margin);
  const centred = floor.map((polygon) => mapPolygon(polygon, (point) => subtract2(point, centre)));
  return intersection(centred, [rectangle(width, height, lerp2(min, max, 0.5))]);
}

/** m. */
const STRIP_MARGIN = 0.4;

/** The plan round a column with torsion strips. `legs` are those of its closed ties. */
export function stripDrawing(
  { place, centre, outline }: Target,
  { pieces, length }: StressedPerimeter,
  { utilization, combination }: Check,
  legs: readonly Vec2[],
  floor: readonly Polygon[],
): PerimeterDrawing {
  const basic = pathsOf(pieces);
  const ties = legs.length > 0 ? ' The dots are the legs of closed ties along the torsion strips.' : '';
  return {
    type: 'perimeters',
    title: capitalised(place),
    caption: `The critical perimeter is ${millimetres(length)} mm long, and is used to ${utilization?.toFixed(2)} under ${combination}.${ties}`,
    floor: floorRound([outline, ...basic, legs].flat(), STRIP_MARGIN, centre, floor),
    loadedArea: outline,
    basic,
    outer: [],
    legs,
  };
}

/** The plan round a loaded area. Undefined where the slab is too narrow for a perimeter. */
export function perimeterDrawing(
  { place, centre, outline }: Target,
  head: HeadDesign,
  linked: Linked | undefined,
  floor: readonly Polygon[],
): PerimeterDrawing | undefined {
  const { stresses, slab, control, crushing, context } = head;
  if (control === crushing) return undefined;
  const { pieces, length, beta, expression, combination } = control.perimeter;
  const [basic, outer] = [pathsOf(pieces), pathsOf(linked?.outer?.perimeter.pieces ?? [])];
  const { count = 0, legs = 0, outerLegs = legs, ringSpacing = 0 } = linked?.rings ?? {};
  const ringOf = (ring: number) => {
    const distance = ringDistance(head, ringSpacing, ring);
    const isOuter = distance > context.code.punching.controlDistance + 1e-9;
    return spreadAlong(stresses.curveAt?.(distance) ?? [], isOuter ? outerLegs : legs);
  };
  const caption = [
    `The control perimeter is ${millimetres(length)} mm long${Number.isFinite(beta) ? `, with β ${beta.toFixed(3)} ${expression}` : ''}, under ${combination}.`,
    `It is used to ${control.utilization.toFixed(2)}, and the face to ${crushing.utilization.toFixed(2)}.`,
    linked ? `Links: ${ringsLabel(linked.rings)}.` : [],
    linked?.outer ? `The dashed outer perimeter is used to ${linked.outer.utilization.toFixed(2)}.` : [],
  ];
  return {
    type: 'perimeters',
    title: capitalised(place),
    caption: caption.flat().join(' '),
    floor: floorRound([outline, ...basic, ...outer].flat(), MARGIN * slab.effectiveDepth, centre, floor),
    loadedArea: outline,
    basic,
    outer,
    legs: Array.from({ length: count }, (_, ring) => ringOf(ring)).flat(),
  };
}
