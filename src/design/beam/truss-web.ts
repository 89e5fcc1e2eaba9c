// A span's web and its tube in torsion, as the rules of a code take them.
import type { TorsionSection, Web } from '../../codes/concrete-code.js';
import { remembered } from '../../model/remembered.js';
import type { MainBars } from './face-bars.js';
import { onceForBars } from './for-bars.js';
import { type Face, senseOf } from './reinforced-section.js';
import type { Span } from './span.js';
import { tubeIn } from './tube.js';

/** A very short span does not shrink the truss below this share of the effective depth. */
export const LEAST_LEVER_ARM = 0.5;
export const betweenBars = ({ outline }: Span, { bottom, top }: MainBars): number =>
  bottom.effectiveDepth + top.effectiveDepth - outline.height;

export function tubeOf({ context, outline: { core } }: Span, bars: MainBars): TorsionSection {
  return tubeIn(core, Math.max(bars.bottom.axisDistance, bars.top.axisDistance), context);
}

/** Whether at some place both sagging and hogging pass the moment that cracks the web. */
const isReversed = remembered(({ context, outline, aged, stations, demand }: Span): boolean => {
  if (!context.code.shear.lostByReversal) return false;
  const cracking = (aged.crackingStress * outline.shearWidth * outline.height ** 2) / 6;
  const signs = demand.positions.map(() => new Set<number>());
  for (const [i, { forces }] of stations.entries()) {
    if (Math.abs(forces.moment) > cracking) signs[i % signs.length].add(Math.sign(forces.moment));
  }
  return signs.some(({ size }) => size > 1);
}, new WeakMap());

const greatestShear = remembered(
  ({ stations }: Span): number => stations.reduce((most, { forces }) => Math.max(most, Math.abs(forces.shear)), 0),
  new WeakMap(),
);

const beyondConcrete = onceForBars((span, bars): boolean => {
  const { shear, torsion } = span.context.code;
  const web = untwistedWeb(span, bars, 0);
  const [cracking, alone] = [torsion.cracking(tubeOf(span, bars)).value, shear.withoutLinks(web).value];
  return span.stations.some(({ forces }) =>
    torsion.needsSteel?.(over(forces.torsion, cracking), over(forces.shear, alone), web),
  );
});

/** Where a code draws a line: whether the steel must carry the torque, or may ignore it. Undefined where it draws none. */
export const needsTorsionSteel = (span: Span, bars: MainBars): boolean | undefined =>
  span.context.code.torsion.needsSteel && beyondConcrete(span, bars);

/** A code that lets a small torque be ignored judges it as the uncracked beam would attract it. */
export const needsLeastTorsionSteel = onceForBars((span, bars): boolean => {
  const [{ torsion }, { torsionKept }] = [span.context.code, span.demand];
  if (!torsion.needsSteel) return false;
  if (beyondConcrete(span, bars)) return true;
  const torque = span.stations.reduce((most, { forces }) => Math.max(most, Math.abs(forces.torsion)), 0);
  const share = torque / torsion.cracking(tubeOf(span, bars)).value;
  return torsionKept !== undefined && torsion.needsSteel(share / torsionKept, Infinity, untwistedWeb(span, bars, 0));
});

/** Under the span's greatest tension, or its least compression. */
export function webOf(span: Span, bars: MainBars, inset = 0): Web {
  const web = untwistedWeb(span, bars, inset);
  return needsTorsionSteel(span, bars) ? { ...web, crackedThrough: true } : web;
}

export const outerDepthOf = ({ outline }: Span, bars: MainBars, face: Face): number =>
  outline.height - Math.min(...bars[face].rows.map(({ row }) => senseOf(face) * (row.level - outline[face])));

function untwistedWeb(span: Span, bars: MainBars, inset: number): Web {
  const { context, outline, leverArm, stretched } = span;
  const effectiveDepth = Math.min(...stretched.map((face) => bars[face].effectiveDepth)) - inset;
  return {
    strengths: context.strengths,
    width: outline.shearWidth,
    effectiveDepth,
    tensionSteel: Math.min(...stretched.map((face) => bars[face].area)),
    axialStress: span.greatestAxial / span.grossArea,
    leverArm: leverArm && Math.max(leverArm.value, LEAST_LEVER_ARM * effectiveDepth),
    linkAngle: span.linkAngle,
    height: outline.height,
    outerDepth: Math.min(...stretched.map((face) => outerDepthOf(span, bars, face))) - inset,
    shear: greatestShear(span),
    crackedThrough: isReversed(span),
  };
}

/** A strut that the user has fixed still keeps within the code's range. */
export function strutRange(span: Span, bars: MainBars): readonly [steep: number, flat: number] {
  const [steep, flat] = span.context.code.shear.strutRange(webOf(span, bars));
  if (span.strut === undefined) return [steep, flat];
  const fixed = Math.min(Math.max(span.strut, steep), flat);
  return [fixed, fixed];
}

export const over = (demand: number, capacity: number): number => (demand === 0 ? 0 : Math.abs(demand) / capacity);
