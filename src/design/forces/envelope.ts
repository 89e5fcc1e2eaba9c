// The combinations of one limit state over a solved structure. Design asks for the few that govern a place.
import { CombinationSearch, type Weighted } from '../../analysis/combination-search.js';
import type { Response } from '../../analysis/solution.js';
import { type CombinationRule, combinationCount, everyChoice, weightChoices } from '../../model/combination-rule.js';
import type { Factors } from '../../model/load-case.js';
import { remembered } from '../../model/remembered.js';
import type { Governing } from '../demands.js';

export interface Loading {
  readonly name: string;
  readonly response: Response;
}

/** `parts` are the responses to the cases that act. */
export interface Combined extends Loading, Weighted {
  readonly parts: readonly Response[];
}

/** Something that is linear in the loads, by load case. */
export type Effect = readonly number[];
export type Share = readonly [weight: number, effect: Effect];

/** Rival effects. The one combination that makes any of them greatest is kept. */
export type Aim = readonly Effect[];

/** So few combinations are all designed for. */
const FEW = 8;

export class Envelope {
  /** The response to each load case alone. */
  readonly cases: readonly Response[];
  /** Absent unless they are few. */
  readonly all?: readonly Combined[];
  /** Each rule with all its weight and no wind. */
  readonly heaviest: readonly Combined[];
  /** Those in which bases lift off or rods go slack. */
  readonly singly: readonly Combined[];
  private readonly search: CombinationSearch;
  private readonly combined: (found: Weighted) => Combined;

  constructor(
    rules: readonly CombinationRule[],
    loadCases: readonly string[],
    under: (factors: Factors) => Response,
    few = FEW,
  ) {
    const caseIds = [...loadCases, ...rules.flatMap(({ release }) => release ?? [])];
    const linear = rules.filter(({ release }) => !release);
    this.search = new CombinationSearch(rules, caseIds);
    this.cases = caseIds.map((id) => under({ [id]: 1 }));
    this.combined = remembered((found: Weighted) => ({
      ...found,
      name: found.combination.name,
      response: under(found.combination.factors),
      parts: found.cases.map((c) => this.cases[c]),
    }));
    const listed = (among: readonly CombinationRule[], choices: (rule: CombinationRule) => number[][]): Combined[] => [
      ...new Set(among.flatMap((rule) => choices(rule).map((one) => this.combined(this.search.weighted(rule, one))))),
    ];
    this.all =
      linear.reduce((sum, rule) => sum + combinationCount(rule), 0) <= few ? listed(rules, everyChoice) : undefined;
    this.heaviest = listed(linear, (rule) => [weightChoices(rule)]);
    this.singly = listed(
      rules.filter(({ release }) => release),
      everyChoice,
    );
  }

  /** `read` gives the same list of quantities for any response. */
  effects(read: (response: Response) => readonly number[]): Effect[] {
    const byCase = this.cases.map(read);
    return byCase[0].map((_, k) => byCase.map((values) => values[k]));
  }

  greatest(effect: ArrayLike<number>): Combined {
    return this.combined(this.search.greatest(effect));
  }

  /** The factors alone, for a search that tries many combinations and keeps few. */
  greatestWeights(effect: ArrayLike<number>): Weighted {
    return this.search.greatest(effect);
  }

  chosen(rule: CombinationRule, choices: number[]): Combined {
    return this.combined(this.search.weighted(rule, choices));
  }

  /** The greatest value of an effect, or with a `sign` of −1 its least. */
  extreme(effect: Effect, sign: 1 | -1 = 1): Governing {
    const { combination } = this.search.greatest(sign > 0 ? effect : effect.map((value) => -value));
    return { value: sign * this.search.reached, combination: combination.name };
  }

  /** The greatest magnitude of an effect. */
  largest(effect: Effect): Governing {
    const [most, least] = [this.extreme(effect), this.extreme(effect, -1)];
    return -least.value > most.value ? { ...least, value: -least.value } : most;
  }

  /** The combinations that reach some aims, each once. With a `tie`, so do those within that share of the best. */
  shortlist(aims: () => readonly Aim[], tie = 0): readonly Combined[] {
    if (this.all) return this.all;
    const found = new Set<Combined>();
    for (const rivals of aims()) {
      let [best, reached]: [Weighted[], number] = [[], -Infinity];
      for (const effect of rivals) {
        const next = this.search.greatest(effect);
        const [lead, margin] = [this.search.reached - reached, tie * Math.abs(this.search.reached)];
        if (best.length === 0 || lead > margin) [best, reached] = [[next], this.search.reached];
        else if (lead > -margin) best.push(next);
      }
      for (const one of best) found.add(this.combined(one));
    }
    return [...found];
  }

  /** Of those that were asked for so far. */
  named(name: string): Combined | undefined {
    const found = this.search.named(name);
    return found && this.combined(found);
  }
}

export const greatestOf = <Valued extends { readonly value: number }>(found: readonly Valued[]): Valued =>
  found.reduce((a, b) => (b.value > a.value ? b : a));

const zeros = (length: number): number[] => new Array(length).fill(0);

function addInto(sum: number[], weight: number, effect: ArrayLike<number>): number[] {
  for (let c = 0; c < sum.length; c++) sum[c] += weight * effect[c];
  return sum;
}

export function sumOf(shares: readonly Share[]): Effect {
  const sum = zeros(shares[0][1].length);
  for (const share of shares) addInto(sum, share[0], share[1]);
  return sum;
}

/** The greatest of these is the sum of some effects and of the magnitudes of others. */
export function eitherWay(signed: readonly Share[], magnitudes: readonly Share[]): Effect[] {
  let sums: Effect[] = [signed.length > 0 ? sumOf(signed) : zeros(magnitudes[0][1].length)];
  for (const [weight, effect] of magnitudes) {
    if (weight === 0 || effect.every((value) => value === 0)) continue;
    const next: Effect[] = [];
    for (const sum of sums) next.push(addInto(sum.slice(), weight, effect));
    for (const sum of sums) next.push(addInto(sum.slice(), -weight, effect));
    sums = next;
  }
  return sums;
}

/** Adds up what `read` gives for each case of a combination, which is quick where `read` remembers. */
export function superposed(loading: Loading | Combined, read: (response: Response) => readonly number[]): Effect {
  if (!('parts' in loading) || loading.parts.length === 0) return read(loading.response);
  return sumOf(loading.parts.map((part, k) => [loading.weights[k], read(part)]));
}
