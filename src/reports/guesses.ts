// The one list of what to confirm, gathered from the provisional marks and the assumptions.
import { groupBy } from '../geometry/groups.js';
import type { Assumption } from '../model/notes.js';
import type { ElementResult, Results } from '../model/results.js';
import { CONFIRMATIONS } from './confirmations.js';
import { countWithStatus, isProvisional, volumeOf } from './digest.js';
import { counted, formatCount } from './format.js';

export interface Guess {
  readonly title: string;
  /** The values that were taken. */
  readonly assumptions: readonly Assumption[];
  readonly howToConfirm: string;
  /** The elements whose verdict is provisional because of it. */
  readonly verdicts: readonly ElementResult[];
  /** Ids of the elements that it concerns; none when it concerns the whole run. */
  readonly elements: readonly string[];
}

const OTHERWISE = 'No setting settles this. Have an engineer judge it; the findings may name its cause.';
const BY_ROLE = 'depends on a guessed role: ';
const NOT_GIVEN = /^the settings do not give ((?!analysis\.)\S+)$/;

function guessBehind(reason: string, verdicts: ElementResult[], all: readonly Assumption[]): Guess {
  const [, whats = [], how = OTHERWISE] = CONFIRMATIONS.find(([pattern]) => pattern.test(reason)) ?? [];
  const roles = all.filter(({ what, value }) => what === 'role' && value === reason);
  return {
    title: reason,
    assumptions: roles.length > 0 ? roles : all.filter(({ what }) => whats.includes(what)),
    howToConfirm: roles.map(({ why }) => why).join(' ') || how,
    verdicts,
    elements: [...new Set([...verdicts.map(({ id }) => id), ...roles.flatMap(({ elements }) => elements)])],
  };
}

/** A role or a default that a person can confirm, though it marks no verdict. */
function unmarkedGuess(assumption: Assumption): Guess[] {
  const { what, value, why, elements } = assumption;
  const known = { assumptions: [assumption], verdicts: [], elements };
  if (what === 'role') return [{ ...known, title: value, howToConfirm: why }];
  if (what === 'precast product' || (what === 'casting, for tolerances' && value === 'precast'))
    return [
      { ...known, title: `taken as ${value}`, howToConfirm: 'Give an override that sets "product" or "precast".' },
    ];
  const key = NOT_GIVEN.exec(why)?.[1];
  return key ? [{ ...known, title: `${what} assumed`, howToConfirm: `Give ${key} in the settings.` }] : [];
}

/** The guess that most verdicts rest on comes first; the larger volume breaks a tie. */
export function guessesOf({ elements, assumptions }: Results): Guess[] {
  const marks = elements.filter(isProvisional).flatMap((element) =>
    [...new Set(element.provisional.map((reason) => reason.replace(BY_ROLE, '')))].map((reason) => ({
      reason,
      element,
    })),
  );
  const marking = [...groupBy(marks, ({ reason }) => reason)]
    .map(([reason, group]) =>
      guessBehind(
        reason,
        group.map(({ element }) => element),
        assumptions,
      ),
    )
    .sort((a, b) => b.verdicts.length - a.verdicts.length || volumeOf(b.verdicts) - volumeOf(a.verdicts));
  const listed = new Set(marking.flatMap((guess) => guess.assumptions));
  const others = assumptions.filter((assumption) => !listed.has(assumption)).flatMap(unmarkedGuess);
  return [...marking, ...others.sort((a, b) => b.elements.length - a.elements.length)];
}

/** Such as "12 verdicts, 2 failing". */
export function reachOf({ verdicts, elements }: Guess): string {
  if (verdicts.length === 0) return elements.length > 0 ? counted(elements.length, 'element') : 'the whole run';
  const failing = countWithStatus(verdicts, 'fail');
  return counted(verdicts.length, 'verdict') + (failing > 0 ? `, ${formatCount(failing)} failing` : '');
}

/** Such as "finishes: 1.5 kN/m²; imposed load: 3 kN/m²". A role's title says it all. */
export const valuesOf = ({ assumptions }: Guess): string =>
  assumptions.flatMap(({ what, value }) => (what === 'role' ? [] : `${what}: ${value}`)).join('; ');
