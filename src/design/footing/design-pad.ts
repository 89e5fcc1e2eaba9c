import { lackOf } from '../../codes/missing-rules.js';
import { signedArea } from '../../geometry/polygon.js';
import { cutLength } from '../../model/bar-sets.js';
import { notChecked, worstOfEach } from '../../model/check.js';
import { millimetres } from '../../model/units.js';
import { barArea, designedReinforcement } from '../bars.js';
import type { Face } from '../beam/reinforced-section.js';
import { anyFails, sizeCheckOf } from '../beam/size-check.js';
import type { DesignContext } from '../context.js';
import type { PadDemand } from '../demands.js';
import { alreadyDrawn } from '../drawings.js';
import { BARS_DO_NOT_FIT, type PadBars } from '../member-bars.js';
import type { MemberDesign } from '../member-design.js';
import { STEEL_BEFORE_LINKS } from '../slab/layout.js';
import { type FaceLayers, faceOptions } from '../slab/mesh.js';
import { crossedLabel } from '../slab/quantities.js';
import { bandedPlaces } from './bands.js';
import { equilibriumFailure } from './bearing.js';
import { linksPlan, padSection } from './drawings.js';
import { barsOfMats, givenMats, padDetailing, withHangers } from './given-pad.js';
import { linkBars } from './link-shapes.js';
import type { Linking } from './mat-punching.js';
import { bottomMat, type Mat, topMat } from './mats.js';
import { padTrussDrawings } from './non-flexural.js';
import { columnForces, fromAbove, type Pad, padOf } from './pad.js';
import { asLoaded, NO_FORCES, padGroundChecks } from './pad-ground.js';
import { standingChecks } from './plain-pad.js';
import { pullChecks } from './pull-through.js';
import { type LoadedArea, loadedAreas } from './punching.js';
import { linksLabel, takesLinks } from './punching-links.js';
import { meanThickness, tiersUnder } from './tiers.js';

/** Tries larger bars until a mat passes. */
function firstPassing(options: readonly FaceLayers[], matOf: (layers: FaceLayers) => Mat): Mat {
  for (const layers of options.slice(0, -1)) {
    const mat = matOf(layers);
    if (!anyFails(mat.checks)) return mat;
  }
  return matOf(options[options.length - 1]);
}

/** Links that leave more than this share of a failure are not laid, as where the face crushes. */
const WORTH_LINKS = 0.95;

const punchingUse = ({ punched }: Mat): number => punched?.utilization ?? 0;

/** More bending steel comes first, and links where that is not enough or would be very heavy. */
function chosenBottom(pad: Pad, areas: readonly LoadedArea[], options: readonly FaceLayers[]): Mat {
  const plain = firstPassing(options, (layers) => bottomMat(pad, areas, layers, 'needed'));
  const isHeavy = plain.meshes.every(({ area }, k) => area > STEEL_BEFORE_LINKS * plain.layers[k].effectiveDepth);
  if (!pad.demand.links || !takesLinks(pad) || !(isHeavy || punchingUse(plain) > 1)) return plain;
  const linked = firstPassing(options, (layers) => bottomMat(pad, areas, layers, 'needed', 'needed'));
  const helps = punchingUse(plain) > 1 && punchingUse(linked) <= Math.max(1, WORTH_LINKS * punchingUse(plain));
  return linked.links && (helps || !anyFails(linked.checks)) ? linked : plain;
}

/** Of each layer of chosen bottom bars, where it is banded. */
const bandsOf = ({ demand, context }: Pad, { meshes }: Mat): (number[] | undefined)[] =>
  meshes.map((mesh, axis) => {
    const room =
      demand.size[1 - axis] - 2 * context.cover(mesh.diameter, { slab: true, inGround: true }) - mesh.diameter;
    return bandedPlaces(demand, axis, mesh, room, context);
  });

function described(
  pad: Pad,
  { bottom, top }: Record<Face, Mat>,
  bands: ReturnType<typeof bandsOf> = [],
): Pick<MemberDesign, 'reinforcement' | 'drawings'> {
  const { size } = pad.demand;
  const banded = bands.flatMap((places, axis) => (places ? `${places.length} along ${'xy'[axis]}` : []));
  const spread = banded.length > 0 ? ` on average (${banded.join(' and ')}, banded under the column)` : '';
  const summary = `${crossedLabel(bottom.meshes)} bottom${spread}${top.meshes.length > 0 ? `, ${crossedLabel(top.meshes)} top` : ''}`;
  const plan = size[0] * size[1];
  const steel = [...bottom.meshes, ...top.meshes].reduce((sum, mesh) => sum + mesh.area * plan, 0);
  const links = bottom.links?.flatMap((own) => own ?? []) ?? [];
  const all = [summary, ...links.map(({ rings }) => linksLabel(rings))].join('; ');
  const legs = links.flatMap(({ at, rings }) => linkBars(at, rings));
  const linkSteel = legs.reduce((sum, bar) => sum + cutLength(bar) * barArea(bar.diameter), 0);
  return {
    reinforcement: designedReinforcement(all, steel + linkSteel, plan * meanThickness(pad.demand)),
    drawings: alreadyDrawn([
      padSection(pad, { bottom, top }, bands),
      ...links.map(linksPlan),
      ...padTrussDrawings(pad, bottom.layers),
    ]),
  };
}

/** Whether a code's rules for pads reach to tiers and to two columns. */
export const takesAnyPad = ({ code }: Pick<DesignContext, 'code'>): boolean =>
  !lackOf(code.punching) && !code.punching.strips && !code.footings;

/** With the reason in its place where its concrete cannot be checked. */
function preparedPad(loaded: PadDemand, context: DesignContext): Pad | string {
  const { size, column, ultimate, pair } = loaded;
  if (context.outOfScope) return context.outOfScope;
  if (!(size[0] > 0 && size[1] > 0 && Math.abs(signedArea(column)) > 0)) return 'The pad or its column has no area.';
  if (ultimate.length === 0) return NO_FORCES;
  const lack = lackOf(context.code.punching);
  if (lack) return lack;
  const tiers = tiersUnder(loaded.tiers ?? [], column);
  if ((pair || tiers.length > 0) && !takesAnyPad(context))
    return `Loadpath's rules of ${context.code.title} are for a flat pad under one column. A run designs others as slabs.`;
  const standing = ultimate.filter((loading) => !equilibriumFailure(size, loading, context));
  const pad = padOf({ ...loaded, tiers: tiers.length > 0 ? tiers : undefined }, standing, context);
  if (pad.pressures.length === 0 || pad.pressures.length < standing.length)
    return 'No ground pressure balances the forces on the pad.';
  if (pair && !pad.span) return 'The two columns are not in a row, and clear of each other.';
  if (pair && standing.flatMap(columnForces).some((force) => force <= 0)) return 'One of the two columns pulls on it.';
  return pad;
}

export interface PadDesign extends MemberDesign {
  /** Absent where its concrete was not checked. */
  readonly worked?: { readonly pad: Pad; readonly mats: Readonly<Record<Face, Mat>> };
}

/** Chooses the mats, or checks those that are given. */
export function workPad(demand: PadDemand, context: DesignContext, given?: PadBars): PadDesign {
  const loaded = asLoaded(demand, context);
  const ground = padGroundChecks(demand, loaded, context);
  const unchecked = (reason: string): MemberDesign => ({
    checks: [...ground, notChecked('bending', context.code.bending.clause, reason)],
    sizeCheck: sizeCheckOf(ground, []),
    reinforcement: null,
  });
  const pad = preparedPad(loaded, context);
  if (typeof pad === 'string') return unchecked(pad);
  const areas = loadedAreas(pad);
  if (!areas) return unchecked('The column does not stand on the pad.');
  if (given) {
    const mats = givenMats(pad, areas, given);
    if (!mats) return unchecked(BARS_DO_NOT_FIT);
    const detailing = given.designed ? [] : [padDetailing(pad, mats.bottom)];
    const own = [...mats.bottom.checks, ...mats.top.checks, ...pullChecks(fromAbove(pad), areas, mats.top)];
    const checks = [...ground, ...standingChecks(pad, [...own, ...detailing])];
    return { checks: worstOfEach(checks), ...described(pad, mats), worked: { pad, mats } };
  }
  // The top of a pad is buried too, so its layers mirror those of the bottom.
  const above = fromAbove(pad);
  const [options, upper] = [pad, above].map((plate) =>
    faceOptions(plate, 'bottom').map(
      ([outer, inner]): FaceLayers => (demand.outerAlongY ? [inner, outer] : [outer, inner]),
    ),
  );
  if (options.length === 0 || upper.length === 0)
    return unchecked(`No mesh meets the rules in a pad ${millimetres(demand.thickness)} mm thick.`);
  const bottom = chosenBottom(pad, areas, options);
  const top = withHangers(
    pad,
    bottom,
    firstPassing(upper, (layers) => topMat(above, layers, 'needed')),
  );
  const pulled = pullChecks(above, areas, top);
  const checks = worstOfEach([...ground, ...standingChecks(pad, [...bottom.checks, ...top.checks, ...pulled])]);
  const mostOnTop = [...topMat(above, upper[upper.length - 1], 'most').checks, ...pulled];
  const sizeCheckWith = (linking?: Linking) =>
    sizeCheckOf(
      checks,
      worstOfEach([...bottomMat(pad, areas, options[options.length - 1], 'most', linking).checks, ...mostOnTop]),
    );
  const unlinked = sizeCheckWith();
  // Links help nothing else.
  const sizeCheck = unlinked?.id === 'punching' && demand.links && takesLinks(pad) ? sizeCheckWith('most') : unlinked;
  const mats = { bottom, top };
  return {
    checks,
    sizeCheck,
    bars: barsOfMats(mats),
    ...described(pad, mats, bandsOf(pad, bottom)),
    worked: { pad, mats },
  };
}

export function designPad(demand: PadDemand, context: DesignContext, given?: PadBars): MemberDesign {
  const { worked: _, ...design } = workPad(demand, context, given);
  return design;
}
