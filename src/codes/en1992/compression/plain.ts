// Section 12: a unit length of plain or lightly reinforced wall.
import type { PlainStrip, PlainWallRules } from '../../wall-rules.js';
import type { Annex } from '../annex.js';
import { heightReduction } from '../imperfection.js';
import { meanTensileStrength } from '../materials.js';
import { MM, MPA } from '../units.js';
import { cite } from '../working.js';

const MOST_SLENDER = 25;

function strengthsOf({ strength }: PlainStrip, { plain, gammaC }: Annex) {
  const fck = strength / MPA;
  const [fcd, fctd] = [(plain.alphaCc * fck) / gammaC, (plain.alphaCt * 0.7 * meanTensileStrength(fck)) / gammaC];
  return {
    fcd,
    fctd,
    fcdStep: { symbol: 'fcd,pl', formula: `${plain.alphaCc} fck / γc`, value: fcd, unit: 'MPa' },
    fctdStep: { symbol: 'fctd,pl', formula: `${plain.alphaCt} × 0.7 fctm / γc`, value: fctd, unit: 'MPa' },
  };
}

const imperfection = ({ buckling }: PlainStrip, annex: Annex): number =>
  buckling ? (annex.compression.theta0 * heightReduction(buckling.length) * buckling.effectiveLength) / 2 : 0;

/** (12.10) and (12.11); where the strip is held, (12.2). */
function compression(strip: PlainStrip, annex: Annex): ReturnType<PlainWallRules['compression']> {
  const { fcd, fcdStep } = strengthsOf(strip, annex);
  const [hw, l0, NEd] = [strip.thickness / MM, (strip.buckling?.effectiveLength ?? 0) / MM, -strip.axial];
  const ei = imperfection(strip, annex) / MM;
  const e0 = Math.abs(strip.moment) / NEd / MM;
  const etot = Math.max(e0 + ei, hw / 30, 20);
  const core = 1 - (2 * etot) / hw;
  const tooSlender = l0 / hw > MOST_SLENDER;
  const phi = tooSlender ? 0 : Math.max(Math.min(1.14 * core - (0.02 * l0) / hw, core), 0);
  const eta = Math.min(1, 1 - (strip.strength / MPA - 50) / 200);
  const NRd = hw * eta * fcd * phi;
  const cause = tooSlender ? `is over ${MOST_SLENDER} thicknesses long` : 'has its load too far from its middle';
  return {
    clause: cite(strip.buckling ? '12.6.5.2' : '12.6.1'),
    value: NRd / MM,
    ...(phi === 0 && { reason: `As plain concrete it ${cause}.` }),
    steps: [
      { symbol: 'hw', value: hw, unit: 'mm' },
      { symbol: 'l0', value: l0, unit: 'mm', note: `at most ${MOST_SLENDER} hw` },
      fcdStep,
      { symbol: 'η', formula: 'min(1 − (fck − 50)/200, 1)', value: eta, unit: '' },
      { symbol: 'e0', formula: 'M0 / NEd', value: e0, unit: 'mm' },
      { symbol: 'ei', formula: 'θ0 αh l0 / 2', value: ei, unit: 'mm' },
      { symbol: 'etot', formula: 'max(e0 + ei, hw/30, 20)', value: etot, unit: 'mm' },
      { symbol: 'Φ', formula: 'min(1.14 (1 − 2 etot/hw) − 0.02 l0/hw, 1 − 2 etot/hw)', value: phi, unit: '' },
      { symbol: 'NRd', formula: 'hw η fcd,pl Φ', value: NRd, unit: 'N/mm' },
    ],
  };
}

/** (12.3) to (12.7), on the depth that stays compressed. With no compression, the principal tension is fctd,pl. */
function shear(strip: PlainStrip, annex: Annex): ReturnType<PlainWallRules['shear']> {
  const { fcd, fctd, fcdStep, fctdStep } = strengthsOf(strip, annex);
  const [hw, NEd, M] = [strip.thickness / MM, -strip.axial * MM, Math.abs(strip.moment)];
  const isCracked = NEd > 0 && (6 * M) / hw ** 2 - NEd / hw > fctd;
  const hcc = isCracked ? Math.max(Math.min(3 * (hw / 2 - M / NEd), hw), 0) : hw;
  const sigma = hcc > 0 ? NEd / hcc : 0;
  const limit = fcd - 2 * Math.sqrt(fctd * (fctd + fcd));
  const fcvd = Math.sqrt(Math.max(fctd ** 2 + sigma * fctd - (Math.max(sigma - limit, 0) / 2) ** 2, 0));
  const VRd = (fcvd * hcc) / 1.5;
  return {
    clause: cite('12.6.3'),
    value: VRd / MM,
    steps: [
      fcdStep,
      fctdStep,
      { symbol: 'hcc', value: hcc, unit: 'mm', note: isCracked ? 'the compressed depth' : 'uncracked' },
      { symbol: 'σcp', formula: 'NEd / hcc', value: sigma, unit: 'MPa', note: 'compression positive' },
      { symbol: 'σc,lim', formula: 'fcd,pl − 2 √(fctd,pl (fctd,pl + fcd,pl))', value: limit, unit: 'MPa' },
      { symbol: 'fcvd', formula: '√(fctd,pl² + σcp fctd,pl − (max(σcp − σc,lim, 0)/2)²)', value: fcvd, unit: 'MPa' },
      { symbol: 'VRd', formula: 'fcvd hcc / 1.5', value: VRd, unit: 'N/mm' },
    ],
  };
}

export const plainWallRules = (annex: Annex): PlainWallRules => ({
  thinnest: { value: 120 * MM, clause: cite('12.9.1(1)') },
  compression: (strip) => compression(strip, annex),
  imperfection: (strip) => imperfection(strip, annex),
  shear: (strip) => shear(strip, annex),
  tension(strip) {
    const { fctd, fctdStep } = strengthsOf(strip, annex);
    return { clause: cite('12.3.1(2)'), value: fctd * MPA, steps: [fctdStep] };
  },
});
