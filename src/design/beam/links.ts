// Choosing the links of a span.

import { barArea, LINK_DIAMETERS } from '../bars.js';
import { frameLinkSpacing } from '../earthquake/frame-beams.js';
import { compressedFaces } from './bending.js';
import { type Beam, positionsIn } from './face-bars.js';
import { bestStrut, type Links, type Truss } from './truss.js';
import { betweenBars, needsLeastTorsionSteel } from './truss-web.js';

const PITCH = { widest: 0.3, closest: 0.1, step: 0.025 };
/** The width of web that a leg needs, in diameters, for concrete to pass. */
const LEG_ROOM = 7;
/** Under this share of the cracking torque, links need not be spaced for torsion. */
export const SLIGHT_TORQUE = 0.1;

export interface LinkKind {
  readonly diameter: number;
  readonly extraLegs: number;
}

/** From the lightest: thicker links first, then a second link inside the first. */
export function linkKinds({ outline, context, inGround }: Beam): LinkKind[] {
  const thickest = LINK_DIAMETERS[LINK_DIAMETERS.length - 1];
  const single = LINK_DIAMETERS.map((diameter) => ({ diameter, extraLegs: 0 }));
  const double = LINK_DIAMETERS.slice(-2).map((diameter) => ({ diameter, extraLegs: 2 }));
  const fits = ({ diameter, extraLegs }: LinkKind) =>
    (2 + extraLegs) * LEG_ROOM * diameter <= outline.shearWidth && (diameter < thickest || outline.height >= 0.5);
  const legArea = ({ diameter, extraLegs }: LinkKind) => (2 + extraLegs) * barArea(diameter);
  const isCovered = ({ diameter }: LinkKind) =>
    2 * (context.cover(diameter, { inGround }) + diameter) <= outline.shearWidth + 1e-9;
  const heavier = [...single.slice(1), ...double].filter(fits).sort((a, b) => legArea(a) - legArea(b));
  return [single[0], ...heavier].filter(isCovered);
}

export const isTwisted = ({ span, bars, concreteAlone, largestTorque }: Truss): boolean =>
  span.context.code.torsion.needsSteel
    ? needsLeastTorsionSteel(span, bars)
    : largestTorque / concreteAlone.torsion.value > SLIGHT_TORQUE;

const spacingLimits = ({ span, bars, web }: Truss) => span.context.code.beams.linkSpacing(web, betweenBars(span, bars));

export const betweenOuterLegs = ({ span: { context, inGround }, web }: Truss, diameter: number): number =>
  web.width - 2 * context.cover(diameter, { inGround }) - diameter;

function holdingLegs({ span, bars }: Truss): number[] {
  const rule = span.context.code.beams.holdingLegs;
  return (rule ? compressedFaces(span, bars) : []).map((face) => {
    const [{ row, count }] = bars[face].rows;
    const places = positionsIn(row, count);
    return rule?.(count, Math.max(0, ...places.slice(1).map((to, i) => to - places[i]))) ?? 0;
  });
}

export function legsOf(truss: Truss, { diameter, extraLegs }: LinkKind): number {
  const forShear = Math.max(2, Math.ceil(betweenOuterLegs(truss, diameter) / spacingLimits(truss).across) + 1);
  return Math.max(forShear + extraLegs, ...holdingLegs(truss));
}

/** What the detailing rules allow, whatever the shear. */
function widestSpacing(truss: Truss): number {
  const { span, bars, web } = truss;
  const { core, width, height } = span.outline;
  const { detailing, beams } = span.context.code;
  return Math.min(
    spacingLimits(truss).along,
    span.leverArm ? beams.deepMesh(web.width).pitch : Infinity,
    isTwisted(truss) ? detailing.torsionLinkSpacing(core.perimeter, Math.min(width, height), truss.tube) : Infinity,
    ...compressedFaces(span, bars).map((face) =>
      detailing.compressionLinkSpacing(bars[face].diameter, Math.min(web.width, height)),
    ),
  );
}

/** From the widest spacing to the closest; those that give too little steel are left out. */
export function linkOptions(truss: Truss, kind: LinkKind): Links[] {
  const { context, leverArm, linkAngle } = truss.span;
  const [diameter, legs] = [kind.diameter, legsOf(truss, kind)];
  const allowed = Math.min(widestSpacing(truss), frameLinkSpacing(truss.span, truss.bars, diameter, legs));
  const leastArea = context.code.detailing.minimumLinkRatio(context.strengths) * truss.web.width;
  const forMesh = leverArm ? barArea(diameter) / context.code.beams.deepMesh(truss.web.width).area : Infinity;
  const leastLeg = (isTwisted(truss) && context.code.torsion.leastLeg?.(truss.tube)) || 0;
  const forSteel = barArea(diameter) * Math.min(legs / leastArea, 1 / leastLeg);
  const widest = Math.min(PITCH.widest, allowed, forSteel, forMesh);
  const closest = Math.min(PITCH.closest, allowed) - PITCH.step + 1e-9;
  const options: Links[] = [];
  for (let steps = Math.floor(widest / PITCH.step + 1e-9); steps > 1 && steps * PITCH.step > closest; steps--) {
    options.push({ diameter, legs, spacing: steps * PITCH.step, ...(linkAngle && { angle: linkAngle }) });
  }
  return options;
}

export const lightestLinks = (truss: Truss, options: readonly Links[]): Links | undefined =>
  options.find((links) => bestStrut(truss, links).utilization <= 1);
