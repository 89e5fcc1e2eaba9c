// All but the main bars of one bay, or of the like bays of runs that share a layout.
import { barArea } from '../../bars.js';
import { FACES } from '../../beam/reinforced-section.js';
import { trussOf } from '../../beam/truss.js';
import { websBeside } from './crossing-webs.js';
import { flangeSteel, slabFlangeBars } from './flange-bars.js';
import { linkShapesOf } from './link-shapes.js';
import { cellsOf, closestCells, zonesOf } from './link-zones.js';
import { fitOf, linkBars, linkedStretch, linksAtFaces } from './links.js';
import type { FaceLayout } from './main-bars.js';
import { byFaces } from './plan.js';
import type { PlannedBay, Site } from './run-plan.js';
import type { LaidBar } from './sets.js';
import { sideSteelOf, thinBars } from './side-bars.js';

interface Web extends PlannedBay {
  readonly site: Site;
  /** Of its bottom and its top. */
  readonly faces: readonly FaceLayout[];
}

function prepared(web: Web) {
  const { site, bay, plan, faces } = web;
  const main = faces.flatMap(({ through }) => through.map(bay.inOutline));
  const shapes = linkShapesOf(bay.span, {
    diameter: site.link,
    legs: bay.designed.links.legs,
    bars: main.map(([y]) => y),
    insets: byFaces((face) => plan.chains[face].inset),
  });
  const heaviest = byFaces((face) => faces[FACES.indexOf(face)].heaviestIn(bay) ?? plan.bars[face]);
  return { ...web, main, shapes, truss: trussOf(bay.span, heaviest), lightest: trussOf(bay.span, plan.fewest) };
}

/** For each of them, the bars that serve them all. Undefined where no link fits. */
export function webBars(alike: readonly Web[]): LaidBar[][] | undefined {
  const webs = alike.map(prepared);
  if (webs.some(({ shapes }) => shapes.legs === 0)) return undefined;
  const [across] = webs
    .flatMap(({ truss, lightest, remedy }) => {
      const own = flangeSteel([truss, lightest]);
      return own ? { ...own, steel: own.steel * remedy.flange } : [];
    })
    .sort((a, b) => b.steel - a.steel);
  const sides = webs.map(({ lightest }) => lightest).reduce((a, b) => (sideSteelOf(b) > sideSteelOf(a) ? b : a));
  const cells = webs.map(({ site: { link, hung }, bay, truss, shapes, remedy }) => {
    // The links round a flange of its own are the bars across that.
    const forFlange = across && bay.span.outline.outstands.length > 0 ? barArea(link) / across.steel : Infinity;
    const zoning = { hung, margin: remedy.links, widest: Math.min(remedy.widestPitch, forFlange) };
    return cellsOf(bay, truss, { diameter: link, legs: shapes.legs, spacing: 1 }, zoning);
  });
  return webs.map(({ site: { job, run, room, link }, bay, shapes, main, remedy }, i) => {
    const fits = fitOf(bay, shapes, link, room);
    const within = linkedStretch(run, bay, fits, job);
    const toEnds = bay.span.context.code.beams.curtailment !== undefined;
    const zones = within ? zonesOf(closestCells(cells[i], cells), within, toEnds) : [];
    // Where the top bars of crossing beams did not tie the flange, its own bars are laid all along.
    const beside = across && remedy.flange === 1 ? websBeside(run, bay, job.analysed) : undefined;
    return [
      ...linkBars(bay, shapes, link, zones),
      ...linksAtFaces(bay, zones, fits).flatMap((zone) => linkBars(bay, shapes, link, [zone])),
      ...thinBars(bay, sides, shapes, { link, main, room, stock: job.settings.detailing.stockLength }),
      ...(across ? slabFlangeBars(bay, across, room, beside) : []),
    ];
  });
}
