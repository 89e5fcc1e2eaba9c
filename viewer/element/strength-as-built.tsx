import './tolerances.css';
import type { JSX } from 'preact';
import { capitalised } from '../../src/model/capitalised.js';
import type { Combination } from '../../src/model/results.js';
import type { AsBuiltCheck } from '../../src/model/tolerance.js';
import { asBuiltFigure } from '../../src/model/tolerance-words.js';
import { checkTitle } from '../../src/reports/facts.js';
import { CheckEntry } from './checks.js';

/** Stands for the check as built in links, since that shares its id with one of the design. */
const AS_BUILT_CHECK = 'as-built';

interface Props {
  readonly check: AsBuiltCheck;
  readonly combinations: readonly Combination[];
}

function titleOf({ status, harmless, check }: AsBuiltCheck): string {
  if (status !== 'not-checked') return status === 'pass' ? 'It passes as built' : 'It fails as built';
  return harmless ? 'No check as built is needed' : check ? 'Not fully checked as built' : 'Not checked as built';
}

export function StrengthAsBuilt({ check: asBuilt, combinations }: Props): JSX.Element {
  const { status, reason, changes, designed, built, check } = asBuilt;
  return (
    <article class={`as-built verdict ${status}`} aria-label="Strength as built">
      <h3>{titleOf(asBuilt)}</h3>
      {status !== 'not-checked' && (
        <p class="pair">
          <span>
            <b>{asBuiltFigure(designed)}</b> as designed
          </span>
          <span class={status}>
            <b>{asBuiltFigure(built)}</b> as built
          </span>
        </p>
      )}
      <p class="quiet">
        {reason ?? 'Utilization with the same bars.'} {changes.length > 0 && `${capitalised(changes.join('; '))}.`}
      </p>
      {check && <CheckEntry id={AS_BUILT_CHECK} title={checkTitle(check.id)} {...{ check, combinations }} />}
    </article>
  );
}
