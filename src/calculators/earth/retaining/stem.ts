// The stem as a cantilever under the pressure at rest, designed at several levels.
import { spacingLabel } from '../../../design/bars.js';
import type { DesignContext } from '../../../design/context.js';
import type { WallStrip } from '../../../design/demands.js';
import { sustainedShare } from '../../../design/forces/column-demand.js';
import type { WallBars } from '../../../design/member-bars.js';
import { designWall } from '../../../design/wall/design-wall.js';
import { divisions, lengthOf, middleOf } from '../../../geometry/intervals.js';
import { distance2 } from '../../../geometry/vector.js';
import type { Check } from '../../../model/check.js';
import type { LimitState } from '../../../model/results.js';
import { givenBars } from '../../upright/concrete-wall.js';
import { CONCRETE_WEIGHT } from '../../upright/stack-loads.js';
import { offsets, wallSag } from '../wall-sag.js';
import type { Permutation } from './factors.js';
import { concreteRegime, planeBehind, planeInFront, thrustOn, topLoad, type Wall } from './loads.js';

interface StemForces {
  readonly combination: string;
  /** Tension is positive, and so is a moment that stretches the back. */
  readonly axial: number;
  readonly shear: number;
  readonly moment: number;
}

export function stemForces(wall: Wall, factors: Permutation, level: number): StemForces {
  const { height, facesAt } = wall.shape;
  const pushed = thrustOn(planeBehind(wall, factors, concreteRegime(wall), 'stem'), level);
  const held = thrustOn(planeInFront(wall, factors, 'at-rest'), level);
  const top = topLoad(wall.input, factors);
  const [here, head] = [facesAt(level), facesAt(height)];
  const [thick, thin, lean] = [lengthOf(here), lengthOf(head), middleOf(here) - middleOf(head)];
  const weight = (factors.permanent * CONCRETE_WEIGHT * (thick + thin) * (height - level)) / 2;
  const leaning = lean * (top.down + (weight * (thick + 2 * thin)) / (3 * (thick + thin)));
  return {
    combination: factors.name,
    axial: -(weight + top.down),
    shear: pushed.force - held.force + top.push,
    moment: pushed.moment - held.moment + top.push * (height - level) + top.moment + leaning,
  };
}

export const mostBent = <Forces extends { readonly moment: number }>(all: readonly Forces[]): Forces =>
  all.reduce((a, b) => (Math.abs(b.moment) > Math.abs(a.moment) ? b : a));

export interface StemSection {
  readonly level: number;
  readonly thickness: number;
  readonly ultimate: readonly StemForces[];
  readonly characteristic: StemForces;
  readonly checks: readonly Check[];
  readonly bars?: WallBars;
}

const [DESIGNED_PARTS, SAG_PARTS] = [4, 24];

export function designStem(wall: Wall, permutations: readonly Permutation[], context: DesignContext) {
  const { height, root, facesAt, haunch } = wall.shape;
  const free = height - root;
  const under = (state: LimitState, level: number): StemForces[] =>
    permutations.filter((factors) => factors.state === state).map((factors) => stemForces(wall, factors, level));
  const restraint = { clearLength: free, flexibility: [0, Infinity] as const, braced: true, effectiveLength: 2 * free };
  const given = givenBars({ bars: wall.input.bars?.stem });
  const isTopLoaded = Boolean(wall.input.permanent ?? wall.input.imposed) || wall.input.loads.length > 0;
  const levels = divisions([haunch?.[1][1] ?? root, height], DESIGNED_PARTS).slice(0, isTopLoaded ? undefined : -1);
  /** `slant` is the pull in sloping bars over its upright part. */
  const sectionAt = (level: number, thickness: number, place: string, slant = 1): StemSection => {
    const [characteristic, frequent, quasiPermanent] = (['characteristic', 'frequent', 'quasi-permanent'] as const)
      .map((state) => mostBent(under(state, level)))
      .map((forces) => ({ ...forces, moment: slant * Math.abs(forces.moment) }));
    const service = () => [{ characteristic, frequent, quasiPermanent }];
    const ultimate = under('ultimate', level);
    const vertical = ultimate.map(
      ({ combination, axial, shear, moment }): WallStrip => ({
        at: [0, 0],
        place,
        combination,
        axial,
        inPlaneShear: 0,
        moment: slant * Math.abs(moment),
        outOfPlaneShear: Math.abs(shear),
        sustainedShare: sustainedShare(quasiPermanent.moment, slant * Math.abs(moment)),
        restraint,
        castThrough: level > root,
        service,
      }),
    );
    const demand = { thickness, area: free, vertical, horizontal: [] };
    const { checks, bars } = designWall(demand, context, slant === 1 ? given : undefined);
    return { level, thickness, ultimate, characteristic, checks, bars: bars?.form === 'wall' ? bars : undefined };
  };
  const sections = levels.map((level) =>
    sectionAt(level, lengthOf(facesAt(level)), `the stem, ${(level - root).toFixed(2)} m above the base`),
  );
  const haunched =
    haunch &&
    sectionAt(
      root,
      haunch[0][0] - facesAt(root)[0],
      'the haunch',
      distance2(...haunch) / (haunch[1][1] - haunch[0][1]),
    );

  const [foot] = sections;
  const lasting = mostBent(under('quasi-permanent', foot.level));
  const fine = divisions([root, height], SAG_PARTS);
  const curvatures = fine.map((level) => {
    const { moment = 0 } = under('quasi-permanent', level).find((own) => own.combination === lasting.combination) ?? {};
    return (12 * moment) / (context.code.elasticModulus(context.strengths.concrete) * lengthOf(facesAt(level)) ** 3);
  });
  const bent = {
    thickness: foot.thickness,
    height: free,
    support: 'cantilever' as const,
    characteristic: foot.characteristic.moment,
    quasiPermanent: Math.abs(lasting.moment),
    elasticSag: Math.abs(offsets(fine, curvatures)[SAG_PARTS]),
    location: 'the top of the stem, with the bars of its foot, on a base that stays level',
  };
  const sag = foot.bars ? wallSag({ ...bent, bars: foot.bars }, context) : [];
  const made = [...sections, ...(haunched ? [haunched] : [])]
    .flatMap(({ checks }) => checks)
    .filter(({ id }) => !id.startsWith('in-plane'));
  return { sections, haunched, checks: [...made, ...sag] };
}

export function stemBars({ bars }: StemSection): {
  vertical: string | null;
  horizontal: string | null;
  links: string | null;
} {
  const held = bars?.at([0, 0], 'vertical');
  const [vertical, horizontal, links] = [held?.vertical, held?.horizontal, held?.linked ? bars?.links : undefined].map(
    (mesh) => (mesh ? spacingLabel(mesh.diameter, mesh.spacing) : null),
  );
  return { vertical, horizontal, links };
}
