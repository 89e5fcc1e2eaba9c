import type { CompressedMember } from '../../codes/compressed-member.js';
import type { Web, Worked } from '../../codes/concrete-code.js';
import type { BalancedState } from '../../codes/upright-rules.js';
import { rectangle } from '../../geometry/polygon.js';
import { remembered, rememberedFor } from '../../model/remembered.js';
import type { InteractionCurve } from '../../sections/interaction-curve.js';
import { barArea, LINK_DIAMETERS } from '../bars.js';
import type { BentMember } from '../column/actual-curvature.js';
import { strengthOf } from '../column/solved-strength.js';
import { type DesignContext, withoutFibres } from '../context.js';
import type { Direction, Mesh, WallShape } from './meshes.js';

const LINK_STEP = 0.025;
/** Shear resistances are remembered for axial stresses this far apart, Pa. */
const STRESS_STEP = 0.25e6;

/** Links through the wall, on a square grid. */
export interface Links {
  readonly diameter: number;
  readonly pitch: number;
  /** Per square metre of wall. */
  readonly area: number;
}

/** A metre of a cut, with the bars that cross it. */
export interface StripSection {
  readonly mesh: Mesh;
  readonly thickness: number;
  readonly curtains: WallShape['curtains'];
  /** From the middle of the wall to the bars. */
  readonly barOffset: number;
  readonly member: CompressedMember;
  readonly curve: InteractionCurve;
  readonly balanced: BalancedState | undefined;
  readonly bent: BentMember;
  /** Out of plane, with the wall's links or without. */
  shearResistance(axial: number, links: Links | undefined): Worked;
  /** A little less than the resistance without links, and quick. */
  leastShearResistance(axial: number): number;
  /** The same with no fibres. */
  atJoint(): StripSection;
}

interface StripSpecification extends Pick<WallShape, 'thickness' | 'curtains'> {
  readonly direction: Direction;
  readonly mesh: Mesh;
  /** Of the horizontal bars, which lie outside the vertical ones. */
  readonly outerDiameter: number;
  readonly creep: number;
}

export function barOffsetOf(strip: Omit<StripSpecification, 'creep'>, context: DesignContext): number {
  const { direction, mesh, outerDiameter, thickness, curtains } = strip;
  if (curtains === 1) return 0;
  if (mesh.axisDistance !== undefined) return thickness / 2 - mesh.axisDistance;
  const outside = direction === 'vertical' ? context.cover(outerDiameter) + outerDiameter : 0;
  return thickness / 2 - Math.max(outside, context.cover(mesh.diameter)) - mesh.diameter / 2;
}

/** The walls of one thickness share their sections. */
export const stripSection = rememberedFor(sectionOf);

function sectionOf(strip: StripSpecification, context: DesignContext): StripSection {
  const { mesh, creep, direction, thickness, curtains } = strip;
  const { strengths, code } = context;
  const barOffset = barOffsetOf(strip, context);
  // The horizontal bars of a single curtain lie off the middle: count only the concrete that is symmetric about them.
  const depth = curtains === 1 && direction === 'horizontal' ? thickness - 2 * mesh.diameter : thickness;
  const bars = [barOffset, -barOffset].map((y) => ({ at: [0, y] as const, area: mesh.area / 2 }));
  const webAt = (axialStress: number): Web => ({
    strengths,
    width: 1,
    effectiveDepth: depth / 2 + barOffset,
    tensionSteel: mesh.area / curtains,
    axialStress,
  });
  const atStep = remembered((index: number) => code.shear.withoutLinks(webAt(index * STRESS_STEP)).value);
  const member = { strengths, area: thickness, steelArea: mesh.area, creep };
  const bent = { member, polygon: rectangle(1, depth), bars, symmetric: true };
  const strength = strengthOf(bent, context);
  let plain: StripSection | undefined;
  return {
    mesh,
    thickness,
    curtains,
    barOffset,
    member,
    bent,
    curve: strength.curve(1, 1),
    balanced: strength.balanced?.(1),
    shearResistance(axial, links) {
      const web = webAt(axial / thickness);
      const concrete = code.shear.withoutLinks(web);
      const linked = links && code.shear.withLinks(web, links.area);
      return linked && linked.value > concrete.value ? linked : concrete;
    },
    atJoint() {
      plain ??= stripSection(strip, withoutFibres(context));
      return plain;
    },
    leastShearResistance: (axial) => atStep(Math.ceil(axial / thickness / STRESS_STEP) | 0),
  };
}

/** The lightest links that the code counts, spaced for the heaviest mesh; undefined in a wall too thin for links. */
export function linksFor({ thickness, curtains, meshes }: WallShape, context: DesignContext): Links | undefined {
  const { detailing } = context.code;
  if (curtains === 1 || thickness < detailing.thinnestSlabWithLinks - 1e-4) return undefined;
  const thickest = Math.max(...meshes.vertical.map(({ diameter }) => diameter));
  const widest = detailing.linkSpacing(thickness - context.cover(thickest) - 1.5 * thickest).along;
  const leastArea = detailing.minimumLinkRatio(context.strengths);
  for (let steps = Math.floor(widest / LINK_STEP); steps > 0; steps--) {
    const pitch = steps * LINK_STEP;
    const diameter = LINK_DIAMETERS.find((size) => barArea(size) >= leastArea * pitch ** 2);
    if (diameter) return { diameter, pitch, area: barArea(diameter) / pitch ** 2 };
  }
  return undefined;
}
