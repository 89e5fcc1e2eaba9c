// The stress in each row of strands along a member: after transfer, when the load comes, and in the long term.
import type { Worked } from '../../codes/concrete-code.js';
import type { BondedStrand, Transmission, YoungConcrete } from '../../codes/prestress-rules.js';
import type { Step } from '../../model/calculation.js';
import { remembered } from '../../model/remembered.js';
import { step } from '../beam/steps.js';
import type { DesignContext } from '../context.js';
import type { Bed } from './layout.js';
import type { Making, PrestressedDemand, Row } from './types.js';

/** What holds whatever the strands. */
export interface Casting extends Bed {
  readonly demand: PrestressedDemand;
  readonly making: Making;
  readonly young: YoungConcrete;
  readonly modulus: number;
  readonly toLoading: Period;
  readonly toEnd: Period;
  /** The final creep under what is added at loading. */
  readonly laterCreep: number;
}

/** From transfer. */
interface Period {
  readonly creep: number;
  readonly shrinkage: number;
  readonly hours: number;
}

export type Age = 'transfer' | 'loading' | 'final';

/** At one place, as if the prestress had all built up. Each list has a value for each row. */
interface Stressed extends Readonly<Record<Age, readonly number[]>> {
  readonly levels: readonly number[];
  /** Strain where the concrete beside the row has none, after all losses. */
  readonly prestrain: readonly number[];
  /** Of the lowest row. */
  working(): Step[];
}

export interface Prestressed extends Casting {
  readonly rows: readonly Row[];
  /** Of each row; none where the member is post-tensioned. */
  readonly transmission: readonly Transmission[];
  at(place: number): Stressed;
}

export function castingOf(bed: Bed, demand: PrestressedDemand, making: Making): Casting {
  const { code, strengths } = bed.context;
  const young = code.prestress.young(strengths.concrete, making.transferStrength);
  const drying = bed.context.drying(bed.profile.area, bed.profile.dryingPerimeter);
  const loadedAt = Math.max(drying.ageAtLoading, young.age);
  const until = (age: number | undefined, hours: number): Period => ({
    creep: code.service.creep({ ...drying, ageAtLoading: young.age, age }).value,
    shrinkage: code.service.shrinkage({ ...drying, age }).value,
    hours,
  });
  return {
    ...bed,
    demand,
    making,
    young,
    modulus: code.elasticModulus(strengths.concrete),
    toLoading: until(loadedAt, 24 * loadedAt),
    toEnd: until(undefined, code.prestress.finalHours),
    laterCreep: code.service.creep({ ...drying, ageAtLoading: loadedAt }).value,
  };
}

/** As it lifts from the bed, it rests on its ends. */
export const ownMoment = ({ ownWeight, length }: PrestressedDemand, place: number): number =>
  (ownWeight * place * (length - place)) / 2;

const levelAt = ({ level, rise = 0 }: Row, share: number): number => level + rise * (2 * share - 1) ** 2;

/** The force of some stresses in the rows, and its sagging moment about the centroid. */
function resultantOf(rows: readonly Row[], levels: readonly number[], stresses: readonly number[]) {
  let [force, moment] = [0, 0];
  for (const [i, { area }] of rows.entries()) {
    force += area * stresses[i];
    moment += area * stresses[i] * levels[i];
  }
  return { force, moment };
}

/** Before the concrete shortens: after relaxation in the bed, or after friction and draw-in. */
function heldStress(row: Row, { making, demand: { length } }: Casting, { code }: DesignContext) {
  const { steel, postTensioning, hoursInBed } = making;
  if (!postTensioning) {
    const held = row.stress - code.prestress.relaxation(steel, row.stress, hoursInBed).value;
    return () => held;
  }
  const curvature = (8 * Math.abs(row.rise ?? 0)) / length ** 2;
  const { bothEnds } = postTensioning;
  const duct = { ...postTensioning, curvature, length: bothEnds ? length / 2 : length };
  const along = code.prestress.lockedOff(steel, row.stress, duct);
  return (place: number) => along(bothEnds ? Math.min(place, length - place) : place);
}

export const bondedStrand = ({ making, profile }: Casting, row: Row, stress: number): BondedStrand => ({
  steel: making.steel,
  diameter: row.diameter,
  stress,
  suddenRelease: making.suddenRelease,
  height: row.level - profile.bottom,
  depth: profile.height,
});

/** The loss is about a tenth of what causes it, so each round gains a digit. */
const ELASTIC_ROUNDS = 8;

export function prestressed(casting: Casting, rows: readonly Row[]): Prestressed {
  const { demand, making, profile, young, modulus, context } = casting;
  const { steel } = making;
  const { prestress: rules, service } = context.code;
  const held = rows.map((row) => heldStress(row, casting, context));
  const count = rows.reduce((sum, row) => sum + row.strands.length, 0);
  // A tendon is shortened only by those that are stressed after it.
  const elasticShare = making.postTensioning ? (count - 1) / (2 * count) : 1;

  const at = remembered((place: number): Stressed => {
    const levels = rows.map((row) => levelAt(row, place / demand.length));
    const beside = (stresses: readonly number[], load: number): number[] => {
      const { force, moment } = resultantOf(rows, levels, stresses);
      return levels.map((level) => force / profile.area + ((moment + load) * level) / profile.ixx);
    };
    const own = ownMoment(demand, place);
    const before = held.map((stressAt) => stressAt(place));
    let transfer = before;
    for (let round = 0; round < ELASTIC_ROUNDS; round++) {
      const concrete = beside(transfer, own);
      transfer = before.map((stress, i) => stress - (elasticShare * steel.modulus * concrete[i]) / young.modulus);
    }
    const restraint = rows.reduce(
      (sum, { area }, i) => sum + area * (1 / profile.area + levels[i] ** 2 / profile.ixx),
      0,
    );
    const lossesIn = ({ creep, shrinkage, hours }: Period, load: number): [Worked, Worked][] =>
      beside(transfer, load).map((concreteStress, i) => {
        const relaxed = rules.relaxation(steel, Math.max(transfer[i], 0), hours);
        const growth = service.nonLinearCreep(Math.min(concreteStress / young.strength, 1));
        const loss = {
          steel,
          concreteModulus: modulus,
          shrinkage,
          concreteStress,
          tendonStress: transfer[i],
          restraint,
        };
        return [relaxed, rules.lastingLoss({ ...loss, creep: creep * growth, relaxation: relaxed.value })];
      });
    const less = (losses: [Worked, Worked][]) => transfer.map((stress, i) => Math.max(0, stress - losses[i][1].value));
    const lasting = lossesIn(casting.toEnd, demand.at(place).quasiPermanent.value);
    const final = less(lasting);
    return {
      levels,
      transfer,
      get loading() {
        return less(lossesIn(casting.toLoading, own));
      },
      final,
      prestrain: beside(final, own).map((concrete, i) => final[i] / steel.modulus + concrete / modulus),
      working: () => [
        step.stress('σp,max', rows[0].stress, undefined, 'at the jack, in the lowest row'),
        making.postTensioning
          ? step.stress('Δσμ+sl', rows[0].stress - before[0], 'σp,max (1 − exp(−μ (θ + k x))), and draw-in')
          : step.stress('Δσr', rows[0].stress - before[0], `relaxation in ${making.hoursInBed} h on the bed`),
        step.stress('Δσel', before[0] - transfer[0], `${making.postTensioning ? 'j ' : ''}Ep σc / Ecm(t)`),
        step.stress('σpm0', transfer[0], 'σp,max less those losses'),
        ...lasting[0].flatMap(({ steps }) => steps),
        step.stress('σpm∞', final[0], 'σpm0 − Δσp,c+s+r'),
      ],
    };
  });
  const transmission = making.postTensioning
    ? []
    : rows.map((row, i) => {
        const stress = Math.max(at(0).transfer[i], at(demand.length / 2).transfer[i]);
        return rules.transmission(bondedStrand(casting, row, stress), young);
      });
  return { ...casting, rows, transmission, at };
}

export function transmitted(transmission: Transmission, length: 'short' | 'value' | 'long', fromEnd: number): number {
  const { unstressed = 0 } = transmission;
  return fromEnd < unstressed && unstressed > 0
    ? 0
    : Math.min(1, (fromEnd - unstressed) / (transmission[length] - unstressed));
}

/** How much of each row's stress has passed into the concrete at a place. */
export function builtUp(member: Prestressed, place: number, length: 'short' | 'value' | 'long'): number[] {
  const fromEnd = Math.min(place, member.demand.length - place);
  return member.rows.map((_, i) => (member.transmission[i] ? transmitted(member.transmission[i], length, fromEnd) : 1));
}

/** The prestress that acts on the concrete at a place. */
export function prestressAt(member: Prestressed, place: number, age: Age, length: 'short' | 'value' | 'long') {
  const [stressed, shares] = [member.at(place), builtUp(member, place, length)];
  const stresses = stressed[age].map((stress, i) => stress * shares[i]);
  return resultantOf(member.rows, stressed.levels, stresses);
}
