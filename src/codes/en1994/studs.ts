// Headed studs, and the shear that they put into the slab: 6.6.
import type { Computed } from '../../model/calculation.js';
import { computed } from '../../model/calculation.js';
import { step } from '../../model/si-steps.js';
import { MPA } from '../en1992/units.js';
import type { CompositeBeam } from './beam.js';
import { barStrength, COMPOSITE, type CompositeMaterials, secantModulus } from './materials.js';

/** The usual stud: over four diameters tall, which 6.6.1.2 counts as ductile. */
export const STUD = { diameter: 0.019, leastHeight: 0.08, strength: 450 * MPA } as const;
const GAMMA_V = 1.25;
/** 6.6.5.6(2): from a stud's middle to the edge of the flange. */
const FLANGE_EDGE = 0.02 + STUD.diameter / 2;
/** 6.6.5.3(2): from a stud's middle to the edge of the slab, and under the second the studs need U-bars. */
export const [LEAST_EDGE, OPEN_EDGE] = [6 * STUD.diameter, 0.3];

/** The mean width of a rib over its depth. Usual decks have more. */
export const RIB_WIDTH = 1.5;

/** 6.6.1.2(1), for equal flanges. */
export const leastConnection = ({ span, materials }: CompositeBeam): number =>
  span > 25 ? 1 : Math.max(0.4, 1 - ((355 * MPA) / materials.fy) * (0.75 - 0.03 * span));

/**
 * The share of the way from the composite sag to the bare one that slip adds: none from half of full connection,
 * 7.3.1(4), and below that as ENV 1994-1-1 5.2.2(6) has it for a propped beam.
 */
export const slipShare = (degree: number): number => (degree > 0.499 ? 0 : 0.5 * (1 - degree));

/** It reaches 60 mm over the ribs or a haunch, where the slab has room. */
export const studHeight = ({ gap, thickness }: CompositeBeam): number =>
  Math.max(STUD.leastHeight, Math.floor((gap + Math.min(0.06, thickness - 0.01)) / 0.005 + 1e-6) * 0.005);

/** kt with the limits of Table 6.2 for thin sheets that studs are welded through, or kl: 6.6.4. */
export function ribFactor(crosses: boolean, rows: number, b0: number, hp: number, hsc: number): number {
  const shape = (b0 / hp) * (Math.min(hsc, hp + 0.075) / hp - 1);
  return crosses ? Math.min(rows > 1 ? 0.7 : 0.85, (0.7 / Math.sqrt(rows)) * shape) : Math.min(1, 0.6 * shape);
}

function solidResistance({ fck }: CompositeMaterials): number {
  const { diameter: d, strength } = STUD;
  const shank = (0.8 * strength * Math.PI * d * d) / 4;
  return Math.min(shank, 0.29 * d * d * Math.sqrt(fck * secantModulus(fck))) / GAMMA_V;
}

export function studResistance(beam: CompositeBeam, rows: number): Computed {
  const { materials, deck, gap } = beam;
  const solid = solidResistance(materials);
  const formula = `min(0.8 fu π d²/4, 0.29 d² √(fck Ecm)) / ${GAMMA_V}`;
  const own = [step.length('d', STUD.diameter), step.stress('fu', STUD.strength)];
  if (!deck) return computed(`${COMPOSITE} 6.6.3.1`, [...own, step.force('PRd', solid, formula)]);
  const k = ribFactor(deck.crosses, rows, RIB_WIDTH * gap, gap, studHeight(beam));
  const [symbol, how] = deck.crosses
    ? ['kt', '0.7/√nr (b0/hp) (hsc/hp − 1) ≤ kt,max']
    : ['kl', '0.6 (b0/hp) (hsc/hp − 1) ≤ 1'];
  return computed(`${COMPOSITE} 6.6.4`, [
    ...own,
    step.force('PRd,0', solid, formula, 'in a solid slab'),
    step.length('hp', gap),
    step.length('b0', RIB_WIDTH * gap),
    step.length('hsc', studHeight(beam)),
    step.number('nr', rows),
    step.number(symbol, k, how),
    step.force('PRd', k * solid, `${symbol} PRd,0`),
  ]);
}

/** 6.6.5.6 and 6.6.5.7: how far from the web a stud may stand. Off the web it needs a flange thick enough. */
export const studReach = (width: number, thickness: number): number =>
  thickness >= STUD.diameter / 2.5 ? width / 2 - FLANGE_EDGE : Math.min(0, width / 2 - FLANGE_EDGE);

/** 6.6.5.7(4). */
export const rowPitch = ({ deck, gap }: CompositeBeam): number => (deck || gap > 0 ? 4 : 2.5) * STUD.diameter;
export const closestPitch = ({ deck }: CompositeBeam): number => (deck?.crosses ? deck.pitch : 5 * STUD.diameter);

/** 6.6.5.5(3). */
export const widestPitch = ({ thickness, gap }: CompositeBeam): number => Math.min(6 * (thickness + gap), 0.8);

/** The least steel across the beam, over the concrete's area. It also lets the slab hold the beam against twisting. */
export const LEAST_CROSS_BARS = 0.002;

/**
 * 6.6.6 with EN 1992-1-1 6.2.4, under a `flow` of force along the beam: on the plane beside it that passes the most,
 * and in a solid slab round the studs. `bars` is for each metre.
 */
export function longitudinalShear(
  beam: CompositeBeam,
  flow: number,
  isPulled: boolean,
): Computed & { stress: number; bars: number } {
  const { materials, thickness, sides, deck } = beam;
  const beside = (flow * Math.max(...sides)) / (sides[0] + sides[1]);
  const stress = Math.max(beside / thickness, deck ? 0 : flow / (2 * studHeight(beam) + STUD.diameter));
  const crushing = (0.6 * (1 - materials.fck / (250 * MPA)) * materials.fck) / materials.gammaC;
  const flattest = isPulled ? 1.25 : 2;
  const cot = stress <= crushing / (flattest + 1 / flattest) ? flattest : 1;
  const bars = Math.max(beside / (cot * barStrength(materials)), LEAST_CROSS_BARS * thickness);
  const steps = [
    step.stress('vEd', stress, deck ? 'q (bi/beff) / hc' : 'max(q (bi/beff) / hc, q / (2 hsc + d))'),
    step.areaPerWidth('Asf', bars, `q (bi/beff) / (${cot} fsd) ≥ ${LEAST_CROSS_BARS} hc`, 'across the beam'),
    step.stress('vRd,max', crushing / 2, 'ν fcd / 2'),
  ];
  return { clause: `${COMPOSITE} 6.6.6`, status: 'computed', value: crushing / 2, steps, stress, bars };
}
