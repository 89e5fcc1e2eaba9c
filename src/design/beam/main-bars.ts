// Choosing the bottom and top bars of a span, by climbing each face's ladder until nothing asks for more.
import { frameArea } from '../earthquake/frame-beams.js';
import { tieStress } from '../factored.js';
import { type BentSpan, bentSpan, chordForce, isBrittle, worstBending } from './bending.js';
import { sagUsage } from './deflection.js';
import { type FaceBars, type MainBars, minimumArea } from './face-bars.js';
import { serviceUsage } from './in-service.js';
import { FACES, type Face, opposite } from './reinforced-section.js';
import type { Span } from './span.js';
import { strutRange } from './truss-web.js';

export interface Ladders extends Readonly<Record<Face, readonly FaceBars[]>> {
  /** The diameter of the links that they lie in. */
  readonly link: number;
}

export const heaviestBars = ({ bottom, top }: Ladders): MainBars => ({
  bottom: bottom[bottom.length - 1],
  top: top[top.length - 1],
});

/** The least area that the detailing rules ask of a face. */
export function detailingArea(span: Span, bars: MainBars, face: Face): number {
  const forCracking = span.stretched.includes(face) ? minimumArea(span, face, bars[face].effectiveDepth) : 0;
  const forFixity = face === 'top' ? span.context.code.detailing.supportFixity * bars.bottom.area : 0;
  return Math.max(forCracking, forFixity, frameArea(span, bars, face));
}

/** A quick lower estimate, which spares the solver the first rungs. */
function firstRung(bent: BentSpan, ladder: readonly FaceBars[], face: Face): number {
  const { stations, context } = bent.span;
  const force = stations.reduce((most, station) => Math.max(most, chordForce(bent, station, face)), 0);
  const rung = ladder.findIndex(({ area }) => area * tieStress(context.laws) >= force);
  return rung < 0 ? ladder.length - 1 : rung;
}

/** The faces that could cure what is wrong, the likeliest first; none when nothing is. */
function facesToStrengthen(
  span: Span,
  bars: MainBars,
  { strut, link }: { readonly strut: number; readonly link: number },
  grown: (face: Face) => MainBars | undefined,
): Face[] {
  const canGrow = (face: Face) => grown(face) !== undefined;
  const light = FACES.filter((face) => canGrow(face) && bars[face].area < detailingArea(span, bars, face));
  if (light.length > 0) return light;
  const bent = bentSpan(span, bars, strut);
  const brittle = span.stretched.filter(
    (face) => bent.compressed.includes(opposite(face)) && canGrow(opposite(face)) && isBrittle(bent, face),
  );
  if (brittle.length > 0) return brittle.map(opposite);
  const { station, utilization } = worstBending(bent);
  if (utilization > 1) {
    const sideways = Math.abs(station.forces.lateralMoment) / span.outline.width;
    const stress = (face: Face) => Math.abs(chordForce(bent, station, face) + sideways) / bars[face].area;
    const tension = FACES.filter((face) => chordForce(bent, station, face) + sideways > 0);
    if (tension.length === 1) return [tension[0], opposite(tension[0])];
    return FACES.toSorted((a, b) => stress(b) - stress(a));
  }
  for (const face of FACES) {
    const { steel, concrete } = serviceUsage(span, bars, face, link);
    if (steel > 1 && canGrow(face)) return [face];
    if (concrete > 1) return byGain(bars, grown, (trial) => serviceUsage(span, trial, face, link).concrete);
  }
  // Bars on the compressed face restrain creep and shrinkage, and are soon the better buy.
  return span.equivalentLength > 0 && sagUsage(span, bars) > 1
    ? byGain(bars, grown, (trial) => sagUsage(span, trial))
    : [];
}

/** The face whose next bars do more for their area comes first. */
function byGain(
  bars: MainBars,
  grown: (face: Face) => MainBars | undefined,
  usageOf: (trial: MainBars) => number,
): Face[] {
  const now = usageOf(bars);
  const gain = (face: Face) => {
    const next = grown(face);
    return next ? (now - usageOf(next)) / Math.max(next[face].area - bars[face].area, 1e-6) : -Infinity;
  };
  return gain('top') > gain('bottom') ? ['top', 'bottom'] : ['bottom', 'top'];
}

/** Ends at the heaviest bars when nothing lighter passes. `least` is an area that other rules ask of a face. */
export function chooseBars(span: Span, ladders: Ladders, least?: (bars: MainBars, face: Face) => number): MainBars {
  // The flattest strut puts the most torsion into the bars, so they hold for whichever angle the links get.
  const strut = strutRange(span, heaviestBars(ladders))[1];
  const lightest = bentSpan(span, { bottom: ladders.bottom[0], top: ladders.top[0] }, strut);
  const rungs = { bottom: firstRung(lightest, ladders.bottom, 'bottom'), top: firstRung(lightest, ladders.top, 'top') };
  for (;;) {
    const bars = { bottom: ladders.bottom[rungs.bottom], top: ladders.top[rungs.top] };
    const grown = (face: Face) => {
      const next = ladders[face][rungs[face] + 1];
      return next && { ...bars, [face]: next };
    };
    const short = least && FACES.find((face) => grown(face) && bars[face].area < least(bars, face));
    if (short) {
      const enough = ladders[short].findIndex(({ area }, rung) => rung > rungs[short] && area >= least(bars, short));
      rungs[short] = enough < 0 ? ladders[short].length - 1 : enough;
      continue;
    }
    const face = facesToStrengthen(span, bars, { strut, link: ladders.link }, grown).find(grown);
    if (!face) return bars;
    rungs[face]++;
  }
}
