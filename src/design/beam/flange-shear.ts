// Shear between a web and its flanges, and the bars across the joint that it needs.
import type { FlangeJoint } from '../../codes/beam-rules.js';
import { type Check, compare, notChecked, worstOfEach } from '../../model/check.js';
import { LINK_DIAMETERS, spacingLabel, steelPerMetre } from '../bars.js';
import type { ChordShear } from '../demands.js';
import type { Spaced } from '../member-bars.js';
import { placedBars } from './face-bars.js';
import { type Outstand, slabOutstands } from './outstands.js';
import { type Face, opposite, senseOf } from './reinforced-section.js';
import { placeOf } from './span.js';
import { step, working } from './steps.js';
import type { Truss } from './truss.js';

const ID = 'flange-shear';

const PITCHES = [0.3, 0.25, 0.2, 0.15, 0.1];
const CHOICES = LINK_DIAMETERS.flatMap((diameter) => PITCHES.map((spacing) => ({ diameter, spacing }))).sort(
  (a, b) => steelPerMetre(a) - steelPerMetre(b),
);

export const HEAVIEST_FLANGE_BARS: Spaced = CHOICES[CHOICES.length - 1];

/** Bars across a flange, and how long each is. */
export interface FlangeBars extends Spaced {
  readonly length?: number;
  /** Of chosen bars: the widest pitch at which they would still do. */
  readonly widest?: number;
}

interface Shearing {
  readonly outstand: Outstand;
  readonly joint: FlangeJoint;
  readonly station: ChordShear;
  readonly share: number;
  readonly leverArm: number;
  readonly stress: number;
}

/** The greatest shear where a moment stretches a face, or within a depth of there. */
function mostShear({ span, web }: Truss, stretched: Face): ChordShear | undefined {
  if (!(span.demand.stretchedInWhole ?? span.stretched).includes(stretched)) return undefined;
  let worst = span.demand.chordShears?.[stretched];
  if (worst) return worst;
  for (const { combination, position, forces } of span.stations) {
    const shear = Math.abs(forces.shear);
    if (senseOf(stretched) * forces.moment + shear * web.effectiveDepth < 0) continue;
    if (shear > (worst?.shear ?? 0)) worst = { combination, position, shear };
  }
  return worst;
}

function barShare({ bars }: Truss, { face, across }: Outstand): number {
  if (!across) return 0;
  return placedBars(bars, [face]).filter(({ at: [x] }) => x > across[0] && x < across[1]).length / bars[face].count;
}

/** The force in a chord changes by V/z along the beam, and each outstand takes its share of that. */
function shearings(truss: Truss): Shearing[] {
  const { context, outline, demand } = truss.span;
  const { strengths, code } = context;
  return [...outline.outstands, ...slabOutstands(outline, demand.flange)].flatMap((outstand) =>
    [true, false].flatMap((compressed): Shearing[] => {
      const { face, thickness, across } = outstand;
      const share = compressed ? outstand.share : barShare(truss, outstand);
      const station = share > 0 && mostShear(truss, compressed ? opposite(face) : face);
      if (!station) return [];
      const leverArm = code.beams.leverArm(truss.web);
      const stress = (share * station.shear) / (leverArm * thickness);
      const concrete = Math.min(strengths.concrete, (across ? undefined : demand.flange?.strength) ?? Infinity);
      const joint = { strengths: { ...strengths, concrete }, thickness, compressed };
      return [{ outstand, joint, station, share, leverArm, stress }];
    }),
  );
}

const steelFor = ({ span }: Truss, { joint, stress }: Shearing): number =>
  span.context.code.beams.flange.steelFor(joint, stress);

/** Undefined where the concrete will do. A slab's own bars do not count: its bending may need them all. */
export function flangeBarsOf(truss: Truss): FlangeBars | undefined {
  const needy = shearings(truss).filter((one) => steelFor(truss, one) > 0);
  if (needy.length === 0) return undefined;
  const needed = Math.max(...needy.map((one) => steelFor(truss, one)));
  const widths = new Map(needy.map(({ outstand }) => [outstand.face, outstand.flangeWidth]));
  const length = [...widths.values()].reduce((sum, width) => sum + width, 0);
  const { widestPitch } = truss.span.context.code.beams.flange;
  const widest = Math.min(...needy.map(({ joint }) => widestPitch?.(joint) ?? Infinity));
  const bars =
    CHOICES.find((own) => steelPerMetre(own) > needed && own.spacing <= widest + 1e-9) ?? HEAVIEST_FLANGE_BARS;
  const enough = Math.min(PITCHES[0], widest, (bars.spacing * steelPerMetre(bars)) / needed);
  return { ...bars, length, widest: Math.max(bars.spacing, enough) };
}

function checkOf(truss: Truss, shearing: Shearing, bars: Spaced | undefined): Check {
  const { span } = truss;
  const { flange } = span.context.code.beams;
  const { outstand, joint, station, share, leverArm, stress } = shearing;
  const needed = flange.steelFor(joint, stress);
  const location = placeOf(span, station.position);
  const isCrushed = stress > flange.crushing(joint).value;
  if (!bars && needed > 0 && !isCrushed) {
    const reason = `Its flange needs ${Math.ceil(needed * 1e6)} mm²/m across the web, and those bars are not given.`;
    return { ...notChecked(ID, flange.clause, reason), location };
  }
  const steel = bars && bars.spacing <= (flange.widestPitch?.(joint) ?? Infinity) + 1e-9 ? steelPerMetre(bars) : 0;
  const resistance = isCrushed && !bars ? flange.crushing(joint) : flange.resistance(joint, steel);
  const source = bars ? `${spacingLabel(bars.diameter, bars.spacing)} across the flange` : 'none';
  const state = `the ${outstand.face} flange, in ${joint.compressed ? 'compression' : 'tension'}`;
  return compare({
    id: ID,
    clause: flange.clause,
    combination: station.combination,
    demand: stress,
    capacity: resistance.value,
    unit: 'Pa',
    location,
    steps: working(
      [
        step.force('VEd', station.shear),
        step.length('z', leverArm),
        step.length('hf', joint.thickness, undefined, state),
        step.number('βf', share, undefined, `one outstand's share of the ${joint.compressed ? 'width' : 'bars'}`),
        step.areaPerWidth('Asf/sf', steel, undefined, source),
        step.stress('vEd', stress, 'βf VEd / (z hf)'),
        step.areaPerWidth('Asf,req/sf', needed, flange.steelFormula ?? 'vEd hf / (fyd cot θf), or 0 if vEd ≤ vRd,c'),
      ],
      resistance.steps,
    ),
  });
}

export const flangeChecks = (truss: Truss, bars: Spaced | undefined): Check[] =>
  worstOfEach(shearings(truss).map((shearing) => checkOf(truss, shearing, bars)));
