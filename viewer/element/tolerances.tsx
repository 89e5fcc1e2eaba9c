// An element's tolerance flags and its schedule.
import './tolerances.css';
import type { JSX } from 'preact';
import { groupBy } from '../../src/geometry/groups.js';
import { capitalised } from '../../src/model/capitalised.js';
import { type Held, measuredCounts, TOLERANCE_LABELS, worseTolerance } from '../../src/model/flags.js';
import type { ElementResult } from '../../src/model/results.js';
import { isFlag, type Tolerance } from '../../src/model/tolerance.js';
import { deviationText, itemWords, rangeText, toleranceSentence } from '../../src/model/tolerance-words.js';
import { flagCheckId } from '../../src/model/waivers.js';
import { flagTitle, isFlagAccepted, productText, recordFacts } from '../../src/reports/flags.js';
import { counted, formatCount, NO_VALUE } from '../../src/reports/format.js';
import { nameOf } from '../../src/reports/identity.js';
import type { Extension } from '../extension.js';
import { review } from '../state.js';
import { Disclosure, Few } from '../ui/disclosure.js';
import { Facts } from '../ui/facts.js';
import { goTo, showFlag } from '../view/actions.js';
import { openCheck } from '../view/choices.js';
import { elementsById } from '../view/derived.js';
import { WaiverNote } from './notes.js';
import { Working } from './working.js';

type About = { readonly element: ElementResult };
type Actions = Pick<Extension, 'flagActions'>;

function FlagCard({ element, tolerance, flagActions }: Held & Actions): JSX.Element {
  const id = flagCheckId(tolerance);
  const open = openCheck.value === id;
  const other = elementsById.value.get(tolerance.other ?? '');
  const waiver = element.waivers?.find(({ check }) => check === id);
  return (
    <article class={`flag ${tolerance.status}`}>
      <h3>
        {flagTitle(tolerance)} {isFlagAccepted({ element, tolerance }) && <span class="count">accepted</span>}
      </h3>
      <p>{toleranceSentence(tolerance)}</p>
      {tolerance.cure && <p class="cure">{tolerance.cure}</p>}
      {other && (
        <p class="quiet">
          With{' '}
          <button type="button" class="link" onClick={() => goTo(other.id)}>
            {nameOf(other)}
          </button>
        </p>
      )}
      {waiver && <WaiverNote waiver={waiver} stillHolds="It is still flagged, and keeps its colour." />}
      <div class="buttons">
        <button type="button" class="small" aria-expanded={open} onClick={() => (openCheck.value = open ? null : id)}>
          Working
        </button>
        <button type="button" class="small" onClick={() => showFlag({ element, tolerance })}>
          Show in 3D
        </button>
        {flagActions?.({ element, tolerance })}
      </div>
      {open && (
        <div class="working">
          <Facts facts={recordFacts(tolerance)} />
          <Working steps={tolerance.steps ?? []} />
        </div>
      )}
    </article>
  );
}

/** The worst few, or all where a list or a link has opened a later one. */
export function ElementFlags({ element, flagActions }: About & Actions): JSX.Element | null {
  const flags = element.tolerances.filter(isFlag).sort(worseTolerance);
  const isMissing = review.value?.results.tolerances?.missing.includes(element.id);
  if (flags.length === 0 && !isMissing) return null;
  const opened = flags.findIndex((flag) => flagCheckId(flag) === openCheck.value);
  return (
    <section class="element-flags" aria-label="Tolerance flags">
      {isMissing && <p class="notice alarm">The as-built model lacks this piece.</p>}
      <Few key={opened >= 3} items={flags} first={opened >= 3 ? flags.length : 3}>
        {(tolerance) => <FlagCard key={tolerance.id} {...{ element, tolerance, flagActions }} />}
      </Few>
    </section>
  );
}

const STAGES: Readonly<Record<Tolerance['stage'], string>> = {
  production: 'The piece itself',
  erection: 'In its place',
  design: 'Room in the drawing',
};

function ScheduleRow({ tolerance }: { readonly tolerance: Tolerance }): JSX.Element {
  const { status, stage, location, clause, message } = tolerance;
  const hasRoom = stage === 'design' && !isFlag(tolerance);
  return (
    <tr>
      <td>
        {capitalised(itemWords(tolerance))}{' '}
        <small>{[location, clause, !isFlag(tolerance) && message].filter(Boolean).join(' · ')}</small>
      </td>
      <td class="number">{rangeText(tolerance) || NO_VALUE}</td>
      <td class={`number ${isFlag(tolerance) ? 'fail' : ''}`}>
        {deviationText(tolerance)} <small>{!hasRoom && TOLERANCE_LABELS[status]}</small>
      </td>
    </tr>
  );
}

export function Schedule({ element }: About): JSX.Element | null {
  const { tolerances } = element;
  if (tolerances.length === 0) return null;
  const { measured, unmeasured } = measuredCounts(tolerances);
  const tables = (): JSX.Element[] =>
    [...groupBy(tolerances, ({ stage }) => stage)].map(([stage, items]) => (
      <table key={stage} class="data schedule">
        <thead>
          <tr>
            <th>{STAGES[stage]}</th>
            <th class="number">{stage === 'design' ? 'Room for' : 'Permitted'}</th>
            <th class="number">{stage === 'design' ? 'Worst' : 'Found'}</th>
          </tr>
        </thead>
        <tbody>
          {items.toSorted(worseTolerance).map((tolerance) => (
            <ScheduleRow key={tolerance.id} tolerance={tolerance} />
          ))}
        </tbody>
      </table>
    ));
  return (
    <section aria-label="Tolerance schedule">
      <Disclosure title={<h3>Tolerance schedule</h3>}>{tables}</Disclosure>
      <p class="quiet">
        {element.product && `${productText(element)}. `}
        {measured > 0 ? formatCount(measured) : 'None'} of {counted(measured + unmeasured, 'item')} measured.
      </p>
    </section>
  );
}
