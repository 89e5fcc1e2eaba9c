// The rules of sections 8 and 9 for the bars of a beam, as measures and their limits in SI.

import { bounded, type Measure } from '../beam-limit.js';
import type { BeamLimit, BeamRules, DetailedBeam, DetailedFace } from '../beam-rules.js';
import type { Web } from '../concrete-code.js';
import type { Annex } from './annex.js';
import * as rules from './detailing.js';
import { linkSlope } from './shear.js';
import { grades, MM } from './units.js';
import { cite } from './working.js';

/** m. No clause sets it; wider gaps leave cracks between the bars uncontrolled. */
const WIDEST_GAP = 0.35;

export const least = bounded('least', cite);
export const most = bounded('most', cite);

/** 9.2.2(6) and (8) */
export function linkSpacing(web: Web, betweenBars: number, annex: Annex): ReturnType<BeamRules['linkSpacing']> {
  const depth = (annex.beam.spacingDepth === 'effective' ? web.effectiveDepth : betweenBars) / MM;
  return {
    along: rules.linkSpacing(depth, annex) * (1 + linkSlope(web.linkAngle).cotAlpha) * MM,
    across: rules.legSpacing(depth, annex) * MM,
  };
}

/** 9.7(1) and (2) */
export function deepMesh(thickness: number, annex: Annex): ReturnType<BeamRules['deepMesh']> {
  const [ratio, floor] = annex.beam.deepMesh;
  return { area: Math.max(ratio * thickness, floor * MM * MM), pitch: Math.min(2 * thickness, 0.3) };
}

function faceLimits(beam: DetailedBeam, face: DetailedFace, annex: Annex): BeamLimit[] {
  const { name, area, diameter, gaps, tensionWidth } = face;
  const { fck, fyk } = grades(beam.strengths);
  const gap = (k1: number) => Math.max(k1 * diameter, beam.aggregate + annex.barGap.k2 * MM, 20 * MM);
  const steel: Measure = [`As,${name}`, `the area of the ${name} bars`, area];
  const leastSteel = rules.minimumTensionRatio(fck, fyk, annex) * (tensionWidth ?? 0) * face.effectiveDepth;
  const holding: Measure = [`s,${name}`, `the pitch of links round compressed ${name} bars`, beam.links.spacing];
  return [
    ...least('8.2(2)', [`a,${name}`, `the gap between ${name} bars`, gaps.closest], gap(annex.barGap.k1)),
    ...least(
      '8.2(2)',
      [`av,${name}`, `the gap between layers of ${name} bars`, gaps.betweenLayers],
      gap(annex.barGap.k1Layers),
    ),
    ...(tensionWidth ? least('9.2.1.1(1)', steel, leastSteel, 'm²') : []),
    ...most('9.2.1.1(3)', steel, annex.beam.maximumSteel * beam.area, 'm²'),
    ...(face.compressed ? most('9.2.1.2(3)', holding, rules.compressionLinkSpacing(diameter)) : []),
    ...(tensionWidth
      ? most('', [`amax,${name}`, `the widest gap between ${name} bars`, gaps.widest], WIDEST_GAP).map((limit) => ({
          ...limit,
          clause: 'Good practice',
        }))
      : []),
  ];
}

function linkLimits({ strengths, web, betweenBars, links }: DetailedBeam, annex: Annex): BeamLimit[] {
  const { fck, fyk } = grades(strengths);
  const { along, across } = linkSpacing(web, betweenBars, annex);
  const leastLinks = rules.minimumLinkRatio(fck, fyk, annex) * web.width * linkSlope(web.linkAngle).sinAlpha;
  const bend = (links.diameter <= 16 * MM ? annex.mandrel.thin : annex.mandrel.thick) * links.diameter;
  return [
    ...least('8.3(2)', ['Øm', 'the mandrel of the links', links.mandrel], bend),
    ...least('9.2.2(5)', ['Asw/s', 'the area of the links', links.area], leastLinks, 'm²/m'),
    ...most('9.2.2(6)', ['sl', 'the pitch of the links', links.spacing], along),
    ...most('9.2.2(8)', ['st', 'the distance between the legs of a link', links.betweenLegs], across),
  ];
}

function torsionLimits({ twisted, links, side, bottom, top }: DetailedBeam): BeamLimit[] {
  if (!twisted) return [];
  const pitches = [bottom, top].map(({ gaps, diameter }) => (gaps.widest ?? 0) + diameter);
  const round: Measure = ['sb,T', 'the pitch of bars round a twisted section', Math.max(side.pitch, ...pitches)];
  const widest = rules.torsionLinkSpacing(twisted.perimeter, twisted.leastSide);
  return [
    ...most('9.2.3(3)', ['sl,T', 'the pitch of links that carry torsion', links.spacing], widest),
    ...most('9.2.3(4)', round, rules.TORSION_BAR_SPACING * MM),
  ];
}

function deepLimits({ deep, web, links, side }: DetailedBeam, annex: Annex): BeamLimit[] {
  if (!deep) return [];
  const { area, pitch } = deepMesh(web.width, annex);
  const leg = (Math.PI * links.diameter ** 2) / 4 / links.spacing;
  return [
    ...least('9.7(1)', ['As,db,v', 'the upright steel on each side of a deep beam', leg], area, 'm²/m'),
    ...least('9.7(1)', ['As,db,h', 'the level steel on each side of a deep beam', side.area], area, 'm²/m'),
    ...most('9.7(2)', ['sdb', "the pitch of a deep beam's mesh", Math.max(links.spacing, side.pitch)], pitch),
  ];
}

export const beamDetailing = (beam: DetailedBeam, annex: Annex): BeamLimit[] => [
  ...faceLimits(beam, beam.bottom, annex),
  ...faceLimits(beam, beam.top, annex),
  ...linkLimits(beam, annex),
  ...torsionLimits(beam),
  ...deepLimits(beam, annex),
];
