// The verdicts on punching that a pad's bottom mat gives, with or without links.
import type { Check } from '../../model/check.js';
import { step } from '../beam/steps.js';
import type { PadRings } from '../member-bars.js';
import type { FaceLayers, Supply } from '../slab/mesh.js';
import { concreteVerdict, punchingCheck, type Verdict, verdictOn } from '../slab/punching-resistance.js';
import type { Pad } from './pad.js';
import { type LoadedArea, padPerimeters } from './punching.js';
import { linksLabel, linksRound, linksVerdict, type PadLinks } from './punching-links.js';

/** Links to be chosen, or those that each column has. */
export type Linking = Supply | readonly (PadRings | undefined)[];

export interface Punched extends Verdict {
  readonly area: LoadedArea;
  readonly links?: PadLinks;
}

/** The worst verdict round each loaded area and at its face, with the meshes of some rungs. */
export function punchingOf(pad: Pad, areas: readonly LoadedArea[], layers: FaceLayers, linking: Linking) {
  const { context } = pad;
  const { strengths, code } = context;
  const heads = areas.map((area, k) => {
    const depths = layers.map((layer) => layer.effectiveDepth - area.lost);
    const effectiveDepth = (depths[0] + depths[1]) / 2;
    const { control, face } = padPerimeters(pad, area, effectiveDepth);
    const slabWith = (rungs: readonly number[]) => {
      const [x, y] = layers.map(({ meshes }, axis) => meshes[rungs[axis]].area / depths[axis]);
      return { strengths, effectiveDepth, steelRatios: [x, y] as const };
    };
    const steel = typeof linking === 'string' ? linking : linking[k];
    return { area, control, face, slabWith, steel, linksWith: linksRound(pad, area, control, effectiveDepth) };
  });
  const sheared = (rungs: readonly number[]): Punched[] =>
    heads.flatMap(({ area, control, slabWith, steel, linksWith }) => {
      if (control.length === 0) return [];
      const slab = slabWith(rungs);
      const [alone, links] = [concreteVerdict(control, slab, context), steel && linksWith(slab, steel)];
      const linked = links && linksVerdict(links);
      // Links that the concrete does not need cannot make it fail.
      const isSpare = !linked || (alone.utilization <= 1 && alone.utilization < linked.utilization);
      return { ...(isSpare ? alone : linked), area, links };
    });
  const crushed = (rungs: readonly number[], round: readonly Punched[]): Punched[] =>
    heads.flatMap(({ area, face, slabWith }) => {
      if (!face) return [];
      const links = round.find((own) => own.area === area)?.links;
      // An annex may also limit what links can carry by the stress at the face.
      const limited = links && { slab: slabWith(rungs), spread: face.basic.length / (face.beta * face.length) };
      return { ...verdictOn(face, code.punching.crushing(strengths, limited)), area, links };
    });
  return { sheared, crushed };
}

/** With links, it also tells how far the face and the perimeters within and beyond them are used. */
export function padPunchingCheck(worst: Punched, faces: readonly Punched[]): Check {
  const { area, links } = worst;
  if (!links) return punchingCheck(worst, area.location);
  const check = punchingCheck(worst, `${area.location}, with ${linksLabel(links.rings)}`);
  const parts = [
    ['η0', faces.find((own) => own.area === area), 'crushing at the face'],
    ['η1', links.inner, 'on the worst perimeter out to the basic one'],
    ['ηout', links.outer, 'beyond the links'],
  ] as const;
  const shares = parts.flatMap(([symbol, verdict, note]) =>
    verdict && Number.isFinite(verdict.utilization) ? step.number(symbol, verdict.utilization, 'vEd / vRd', note) : [],
  );
  return { ...check, steps: [...check.steps, ...shares] };
}
