// A rule stands for a great many combinations without listing them: each takes one choice of each term.
import type { Factors } from './load-case.js';
import { remembered } from './remembered.js';
import type { Combination, LimitState } from './results.js';

/** One way in which an action can lie on the structure, at its characteristic value. */
export interface Arrangement {
  /** Empty for the plain one. */
  readonly label: string;
  readonly factors: Factors;
}

/** An action, of whose arrangements one acts at a time. */
export interface ArrangedAction {
  readonly symbol: string;
  readonly arrangements: readonly Arrangement[];
  /** Its first arrangement is part of the load that the building carries down. */
  readonly weighs: boolean;
}

export interface Term {
  readonly action: ArrangedAction;
  readonly unfavourable: number;
  /** Zero where the action may be absent. */
  readonly favourable: number;
}

export interface CombinationRule {
  readonly limitState: LimitState;
  readonly clause: string;
  readonly terms: readonly Term[];
  /** Of a combination that was solved singly: the id of the case that holds what is not linear in it. */
  readonly release?: string;
}

/** A term's choices are its arrangements as unfavourable, and then as favourable. Being absent is one choice. */
export function choiceCount({ action, unfavourable, favourable }: Term): number {
  const count = action.arrangements.length;
  return count + (favourable === unfavourable ? 0 : favourable === 0 ? 1 : count);
}

function chosen({ action, unfavourable, favourable }: Term, choice: number): [Arrangement, factor: number] {
  const count = action.arrangements.length;
  return [action.arrangements[choice % count], choice < count ? unfavourable : favourable];
}

/** Every list of choices, one for each term. */
export const everyChoice = ({ terms }: CombinationRule): number[][] =>
  terms.reduce<number[][]>(
    (lists, term) => lists.flatMap((list) => Array.from({ length: choiceCount(term) }, (_, next) => [...list, next])),
    [[]],
  );

export const combinationCount = ({ terms }: CombinationRule): number =>
  terms.reduce((product, term) => product * choiceCount(term), 1);

/** All the weight of a rule, with nothing from the side where that can be left out. */
export const weightChoices = ({ terms }: CombinationRule): number[] =>
  terms.map((term) => (term.action.weighs ? 0 : choiceCount(term) - 1));

/**
 * Reduces the action that holds a case where it has its greatest factor for strength, so never together with ψ0.
 * Where the action holds other cases too, they stay whole, and so do the patterns, in which all are mixed.
 */
export function withLeadingReduced(rules: readonly CombinationRule[], id: string, alpha: number): CombinationRule[] {
  const holds = ({ action }: Term): boolean => Object.hasOwn(action.arrangements[0].factors, id);
  // A release holds only for the load that it was solved with.
  const ultimate = rules.filter(({ limitState, release }) => limitState === 'ultimate' && !release);
  const leading = Math.max(...ultimate.flatMap(({ terms }) => terms.filter(holds).map((term) => term.unfavourable)));
  const reduced = (term: Term): Term => {
    if (!holds(term) || term.unfavourable !== leading) return term;
    const [{ factors }, ...patterns] = term.action.arrangements;
    if (Object.keys(factors).length === 1)
      return { ...term, unfavourable: alpha * leading, favourable: alpha * term.favourable };
    const whole = { label: `${written(alpha)} of ${id}`, factors: { ...factors, [id]: alpha } };
    return { ...term, action: { ...term.action, arrangements: [whole, ...patterns] } };
  };
  return rules.map((rule) => (ultimate.includes(rule) ? { ...rule, terms: rule.terms.map(reduced) } : rule));
}

/** One combination of a rule and nothing else, with the case that makes it true where some parts act one way. */
export function singlySolved(
  rule: CombinationRule,
  choices: readonly number[],
  release: string,
  label: string,
): CombinationRule {
  const only = (symbol: string, arrangement: Arrangement, factor: number): Term => ({
    action: { symbol, arrangements: [arrangement], weighs: true },
    unfavourable: factor,
    favourable: factor,
  });
  const terms = rule.terms.map((term, t) => only(term.action.symbol, ...chosen(term, choices[t])));
  const acting = terms.filter(({ unfavourable }) => unfavourable !== 0);
  return { ...rule, terms: [...acting, only('R', { label, factors: { [release]: 1 } }, 1)], release };
}

// Thousands of combinations are made from a few factors.
const rounded = remembered((factor: number): number => Number(factor.toFixed(6)));
const written = remembered((factor: number): string => factor.toFixed(4).replace(/0{1,2}$/, ''));
const suffixOf = (state: LimitState): string => (state === 'ultimate' ? '' : ` (${state})`);

/** Its name reads as the sum that it stands for, such as `1.35 G + 1.50 Q[chequer 1] + 0.90 W[wind-x]`. */
export function combinationOf({ limitState, clause, terms }: CombinationRule, choices: ArrayLike<number>): Combination {
  const factors: Record<string, number> = {};
  const parts: string[] = [];
  terms.forEach((term, t) => {
    const [{ label, factors: own }, factor] = chosen(term, choices[t]);
    if (factor === 0 && label) return;
    for (const id of Object.keys(own)) factors[id] = rounded((factors[id] ?? 0) + factor * own[id]);
    if (factor !== 0) parts.push(`${written(factor)} ${term.action.symbol}${label && `[${label}]`}`);
  });
  return { name: parts.join(' + ') + suffixOf(limitState), limitState, clause, factors };
}

/** Such as `(1.35 or 1.00) G + (1.50 or 0) Q`. */
export function describeRule({ terms }: CombinationRule): string {
  const parts = terms.map(({ action: { symbol, arrangements }, unfavourable, favourable }) => {
    const factors = `(${written(unfavourable)} or ${favourable === 0 ? 0 : written(favourable)})`;
    const [{ label }] = arrangements;
    const which = arrangements.length > 1 ? `[one of ${arrangements.length}]` : label && `[${label}]`;
    return `${favourable === unfavourable ? written(unfavourable) : factors} ${symbol}${which}`;
  });
  return parts.join(' + ');
}
