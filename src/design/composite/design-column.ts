// An encased or filled column of a building.
import { projectAnnex } from '../../codes/en1992/project-annex.js';
import { MPA } from '../../codes/en1992/units.js';
import { steelAnnex } from '../../codes/en1993/annexes.js';
import { yieldStrength } from '../../codes/en1993/materials.js';
import type { PlaneMoments } from '../../codes/en1994/column.js';
import {
  COMPOSITE,
  type CompositeLaws,
  type CompositeMaterials,
  OPEN_CONCRETE_SHARE,
  strainLimitedLaws,
  strengthSteps,
} from '../../codes/en1994/materials.js';
import { barArea, type ColumnSection, concreteOf, solverSection } from '../../codes/en1994/section.js';
import { regionArea } from '../../geometry/clipping.js';
import { area, centroid, mapPolygon, perimeter, ringsOf } from '../../geometry/polygon.js';
import { add2, type Vec2 } from '../../geometry/vector.js';
import { capitalised } from '../../model/capitalised.js';
import { type Check, notChecked, worstCheck, worstOfEach } from '../../model/check.js';
import type { Core } from '../../model/composite.js';
import { step } from '../../model/si-steps.js';
import type { MeshedBar } from '../../model/structure.js';
import { rayResistance } from '../../sections/resistance.js';
import type { Bar, SectionForces } from '../../sections/section.js';
import { placedOutline } from '../../sections/steel/outline.js';
import type { DesignContext } from '../context.js';
import type { ColumnDemand, ColumnLift, ColumnMoment, Restraint } from '../demands.js';
import type { MemberDesign } from '../member-design.js';
import { confinedUnder, memberChecker } from './check-column.js';
import { sectionCheck, shearChecks } from './check-section.js';
import { barsOfColumn } from './column-bars.js';
import { stressDrawing, surfaceDrawing } from './drawings.js';

const ONLY_EUROCODE = `Steel and concrete act together only under the Eurocodes, to ${COMPOSITE}.`;

/** Pa. EN 1992-1-1 3.2.2(3). */
const STRONGEST_BARS = 600 * MPA;

/** What a check of the section was made with. */
interface Loaded {
  readonly forces: SectionForces;
  readonly laws: CompositeLaws;
  readonly bars: readonly Bar[];
}

/** A string says why the steel has no strength. `thickness` is its greatest. */
function compositeMaterials(
  grade: number | null,
  thickness: number,
  alpha: number,
  { settings, strengths }: DesignContext,
): CompositeMaterials | string {
  const fy = grade ? yieldStrength(grade / MPA, Math.round(1e4 * thickness) / 10) : 'Its steel has no known strength.';
  if (typeof fy === 'string') return fy;
  const { gammaC, gammaS } = projectAnnex(settings);
  return {
    fy: fy.value * MPA,
    fck: strengths.concrete,
    fsk: strengths.steel,
    gammaM: steelAnnex(settings.annex).gammaM1,
    gammaC,
    gammaS,
    alpha,
  };
}

function sectionOf(bar: MeshedBar, core: Core): ColumnSection {
  const isFilled = bar.material.family === 'steel';
  const own = bar.leastSection ?? bar.section;
  const [drawn, placed] = isFilled ? [own, bar.leastSection ? undefined : bar.steel] : [core.section, core.steel];
  const centre = centroid(drawn);
  const steel = placed ? mapPolygon(placedOutline(placed), (point) => add2(point, centre)) : drawn;
  const [across, up] = placed?.axes[1] ?? [0, 1];
  const isSquare = placed?.profile.shape === 'tube' || Math.abs(across * up) < 0.02;
  return {
    form: isFilled ? 'filled' : 'encased',
    profile: isSquare ? placed?.profile : undefined,
    depthAlong: Math.abs(across) > Math.abs(up) ? 0 : 1,
    steel,
    concrete: concreteOf(steel, isFilled ? undefined : own),
    bars: [],
  };
}

/** Never less than the storey's clear height. Between pins in a storey that sways, it leans on the other columns. */
function bucklingLength(restraint: Restraint, { code }: DesignContext): number {
  const isolated = code.compression.isolatedLength(restraint);
  return Math.max(restraint.clearLength, !Number.isFinite(isolated) && restraint.appliedLean ? 0 : isolated);
}

/** `shift` moves the moments to the steel's centroid. */
function planeMoments({ bottom, top, peak }: ColumnMoment, shift: number, { braced }: Restraint): PlaneMoments {
  const [lesser, greater] = [bottom + shift, top + shift].sort((a, b) => Math.abs(a) - Math.abs(b));
  const largest = Math.max(Math.abs(greater), Math.abs(peak + shift));
  const isStraight = braced && greater !== 0 && largest <= 1.01 * Math.abs(greater);
  return { largest, endRatio: isStraight ? lesser / greater : undefined };
}

/** `context` is that of its concrete. */
export function designCompositeColumn(
  bar: MeshedBar,
  core: Core,
  demand: () => ColumnDemand,
  context: DesignContext,
  site: Parameters<typeof barsOfColumn>[4],
): MemberDesign {
  const refused = (reason: string): MemberDesign => ({
    checks: [notChecked('design', COMPOSITE, reason)],
    reinforcement: null,
  });
  if (context.settings.code !== 'en1992') return refused(ONLY_EUROCODE);
  if (context.outOfScope) return refused(context.outOfScope);
  const column = sectionOf(bar, core);
  const { form, profile, steel, concrete } = column;
  if (concrete.length === 0) return refused('An opening through its tube leaves no closed section to fill.');
  const isFilled = form === 'filled';
  const thickness = profile
    ? Math.max(profile.tw, profile.tf)
    : (2 * area(steel)) / ringsOf(steel).reduce((sum, ring) => sum + perimeter(ring), 0);
  const [ofSteel, ofConcrete] = isFilled ? [bar.material, core.material] : [core.material, bar.material];
  const given = compositeMaterials(ofSteel.strength, thickness, isFilled ? 1 : OPEN_CONCRETE_SHARE, context);
  if (typeof given === 'string') return refused(given);

  const creep = context.code.service.creep(context.drying(regionArea(concrete), perimeter(bar.section.outline))).value;
  const barred = barsOfColumn(bar, column, demand(), context, site);
  const materials = { ...given, fsk: Math.min(barred.strength ?? given.fsk, STRONGEST_BARS) };
  const centre = centroid(steel);
  const loaded = new Map<Check, Loaded>();
  const liftChecks = ({ place, restraint, ultimate }: ColumnLift, bars: readonly Bar[]): Check[] => {
    const lengths: Vec2 = [bucklingLength(restraint.x, context), bucklingLength(restraint.y, context)];
    if (!lengths.every(Number.isFinite))
      return [notChecked('buckling', COMPOSITE, 'Its ends are pinned, and nothing braces its storey.')];
    const own = { ...column, bars };
    const asMember = memberChecker(own);
    return ultimate.flatMap((loading) => {
      const { axial, moment, combination, sustainedShare } = loading;
      const occasion = { combination, location: place };
      const moments = [
        planeMoments(moment.x, axial * centre[0], restraint.x),
        planeMoments(moment.y, axial * centre[1], restraint.y),
      ] as const;
      const whole = { ...occasion, axial, moments, lengths, creep: creep * sustainedShare };
      const { checks, left: sheared, steps } = shearChecks(column, materials, loading, occasion);
      const left = confinedUnder(own, sheared, whole);
      const laws = strainLimitedLaws(left, bars.length > 0);
      const section = solverSection(own, laws);
      const cuts = (['bottom', 'top', 'peak'] as const).map((at): Vec2 => [moment.x[at], moment.y[at]]);
      const inputs = [...steps, step.area('As', barArea(bars)), ...strengthSteps(left, bars.length > 0)];
      const resisted = [...new Map(cuts.map((cut) => [cut.join(), cut])).values()].map((cut) => {
        const forces = { axial, moment: cut };
        const check = sectionCheck(section, forces, occasion, inputs);
        loaded.set(check, { forces, laws, bars });
        return check;
      });
      const bare =
        core.alone === 'steel' && solverSection({ ...column, concrete: [] }, strainLimitedLaws(sheared, false));
      const ofBare = bare
        ? cuts.map((cut) => ({ ...sectionCheck(bare, { axial, moment: cut }, occasion, steps), id: 'bare-steel' }))
        : [];
      return [...resisted, ...ofBare, ...checks, ...asMember(left, whole)];
    });
  };
  const all = barred.trials.flatMap((trial) =>
    trial.demand.lifts.flatMap((lift, i) => liftChecks(lift, trial.bars[i])),
  );
  const inFire = bar.choices.firePeriod || bar.choices.steelTemperature;
  const unrated = inFire
    ? [notChecked('fire-resistance', 'EN 1994-1-2', 'A composite column is not checked in fire.')]
    : [];
  const plain =
    core.alone === 'concrete'
      ? [notChecked('detail', COMPOSITE, 'Its concrete runs on beyond its steel, and that length is not checked.')]
      : [];
  const checks = worstOfEach([...all, ...barred.checks, ...unrated, ...plain]);
  const worst = worstCheck([...loaded.keys()]);
  const shown = worst && loaded.get(worst);
  const drawings = () => {
    if (!worst || !shown) return [];
    const { laws, bars } = shown;
    const section = solverSection({ ...column, bars }, laws);
    const plane = rayResistance(section, shown.forces)?.plane;
    const regions = [
      ...concrete.map((polygon) => ({ name: 'concrete', polygon, law: laws.concrete })),
      { name: 'steel', polygon: steel, law: laws.steel },
    ];
    const title = `${capitalised(worst.location ?? '')}: at failure, when the forces of ${worst.combination} grow together`;
    return [
      ...(plane ? [stressDrawing(title, regions, { bars, law: laws.bars }, plane)] : []),
      surfaceDrawing(
        section,
        [{ ...shown.forces, label: worst.combination ?? '' }],
        'The resistance of the section, before buckling.',
      ),
    ];
  };
  const name = `${(isFilled ? bar.steel : core.steel)?.profile.name ?? 'Steel'} of ${ofSteel.grade}`;
  return {
    checks,
    sizeCheck: worstCheck(all.filter(({ status }) => status !== 'not-checked')),
    reinforcement: barred.reinforcement,
    drawings,
    composite: {
      summary: `${name}, ${isFilled ? 'filled with' : 'encased in'} ${ofConcrete.grade}`,
      guesses: [ofSteel, ofConcrete].flatMap(({ family, familyAssumed, gradeAssumed }) => [
        ...(familyAssumed ? [`material assumed to be ${family}`] : []),
        ...(gradeAssumed ? [`${family} grade assumed`] : []),
      ]),
    },
  };
}
