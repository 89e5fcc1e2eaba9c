// Choosing the links of a span.
import { barArea, LINK_DIAMETERS } from '../bars.js';
import type { Beam } from './face-bars.js';
import { bestStrut, type Links, type Truss } from './truss.js';

const PITCH = { widest: 0.3, closest: 0.1, step: 0.025 };
/** The width of web that a leg needs, in diameters, for concrete to pass. */
const LEG_ROOM = 7;
/** Under this share of the cracking torque, links need not be spaced for torsion. */
const SLIGHT_TORQUE = 0.1;

export interface LinkKind {
  readonly diameter: number;
  readonly extraLegs: number;
}

/** From the lightest: thicker links first, then a second link inside the first. */
export function linkKinds({ outline }: Beam): LinkKind[] {
  const thickest = LINK_DIAMETERS[LINK_DIAMETERS.length - 1];
  const single = LINK_DIAMETERS.map((diameter) => ({ diameter, extraLegs: 0 }));
  const double = LINK_DIAMETERS.slice(-2).map((diameter) => ({ diameter, extraLegs: 2 }));
  const fits = ({ diameter, extraLegs }: LinkKind) =>
    (2 + extraLegs) * LEG_ROOM * diameter <= outline.shearWidth && (diameter < thickest || outline.height >= 0.5);
  const legArea = ({ diameter, extraLegs }: LinkKind) => (2 + extraLegs) * barArea(diameter);
  return [single[0], ...[...single.slice(1), ...double].filter(fits).sort((a, b) => legArea(a) - legArea(b))];
}

/** What the detailing rules ask of links, whatever the shear. */
export function linkLimits({ span, web, tube, largestTorque }: Truss, diameter: number) {
  const { context, outline, inGround } = span;
  const { detailing, torsion } = context.code;
  const { along, across } = detailing.linkSpacing(web.effectiveDepth);
  const twisted = largestTorque > SLIGHT_TORQUE * torsion.cracking(tube).value;
  const forTorsion = detailing.torsionLinkSpacing(outline.core.perimeter, Math.min(outline.width, outline.height));
  const betweenOuterLegs = web.width - 2 * context.cover(diameter, { inGround }) - diameter;
  return {
    spacing: twisted ? Math.min(along, forTorsion) : along,
    legs: Math.max(2, Math.ceil(betweenOuterLegs / across) + 1),
    areaPerLength: detailing.minimumLinkRatio(context.strengths) * web.width,
  };
}

/** From the widest spacing to the closest; those that give too little steel are left out. */
export function linkOptions(truss: Truss, { diameter, extraLegs }: LinkKind): Links[] {
  const limits = linkLimits(truss, diameter);
  const legs = limits.legs + extraLegs;
  const widest = Math.min(PITCH.widest, limits.spacing, (legs * barArea(diameter)) / limits.areaPerLength);
  const closest = Math.min(PITCH.closest, limits.spacing) - PITCH.step + 1e-9;
  const options: Links[] = [];
  for (let steps = Math.floor(widest / PITCH.step + 1e-9); steps > 1 && steps * PITCH.step > closest; steps--) {
    options.push({ diameter, legs, spacing: steps * PITCH.step });
  }
  return options;
}

export const lightestLinks = (truss: Truss, options: readonly Links[]): Links | undefined =>
  options.find((links) => bestStrut(truss, links).utilization <= 1);
