// The one list of what to confirm, and after it everything else that the run took for granted.
import './guesses.css';
import type { JSX } from 'preact';
import { capitalised } from '../../src/model/capitalised.js';
import type { Assumption } from '../../src/model/notes.js';
import type { Results } from '../../src/model/results.js';
import { hasVerdict } from '../../src/reports/digest.js';
import { counted } from '../../src/reports/format.js';
import { type Guess, reachOf } from '../../src/reports/guesses.js';
import type { Extension } from '../extension.js';
import { Few } from '../ui/disclosure.js';
import { ElementGroup } from '../ui/element-list.js';
import { guesses } from '../view/derived.js';

type Actions = Pick<Extension, 'assumptionActions'>;

const keyOf = ({ what, value, why }: Assumption): string => `${what} ${value} ${why}`;

const Value = ({ assumption, assumptionActions }: Actions & { assumption: Assumption }): JSX.Element => (
  <div class="assumed-value">
    {assumption.what !== 'role' && (
      <span>
        {capitalised(assumption.what)}: <b>{assumption.value}</b>
      </span>
    )}
    {assumptionActions?.(assumption)}
  </div>
);

function GuessEntry({ guess, checked, ...actions }: Actions & { guess: Guess; checked: number }): JSX.Element {
  return (
    <article class="entry">
      <h3>{capitalised(guess.title)}</h3>
      <p class="reach">
        {guess.verdicts.length > 0 && (
          <span class="bar">
            <span style={{ width: `${(100 * guess.verdicts.length) / checked}%` }} />
          </span>
        )}
        {capitalised(reachOf(guess))}
      </p>
      <Few items={guess.assumptions} first={4}>
        {(assumption) => <Value key={keyOf(assumption)} assumption={assumption} {...actions} />}
      </Few>
      <p class="quiet">{guess.howToConfirm}</p>
      <ElementGroup ids={guess.elements} />
    </article>
  );
}

export function Guesses({ results, ...actions }: Actions & { results: Results }): JSX.Element {
  const listed = new Set(guesses.value.flatMap(({ assumptions }) => assumptions));
  const others = results.assumptions.filter((assumption) => !listed.has(assumption));
  const checked = results.elements.filter(hasVerdict).length;
  return (
    <div class="page">
      <h2>Guesses to confirm</h2>
      <p class="quiet">
        {guesses.value.length > 0
          ? 'The model and the settings leave these open. The one that most verdicts rest on comes first.'
          : 'No verdict rests on a guess.'}
      </p>
      {guesses.value.map((guess) => (
        <GuessEntry key={guess.title + guess.assumptions.map(keyOf)} guess={guess} checked={checked} {...actions} />
      ))}
      {others.length > 0 && <h2>Also assumed</h2>}
      <Few items={others} first={30}>
        {(assumption) => (
          <div key={keyOf(assumption)} class="entry">
            <Value assumption={assumption} {...actions} />
            <p class="quiet">{capitalised(assumption.why)}</p>
            <ElementGroup ids={assumption.elements} />
          </div>
        )}
      </Few>
      {results.overrides.length > 0 && <h2>Overrides in the settings</h2>}
      {results.overrides.map(({ set, where, elements, matched }) => (
        <div key={set + where} class="entry">
          <p>
            <b>{capitalised(set)}</b>, where {where}
          </p>
          <p class="quiet">
            It took effect on {elements.length} of {counted(matched, 'chosen element')}.
          </p>
          <ElementGroup ids={elements} />
        </div>
      ))}
    </div>
  );
}
