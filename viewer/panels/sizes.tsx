// The proposal of `loadpath size`.
import type { JSX } from 'preact';
import { capitalised } from '../../src/model/capitalised.js';
import type { Sizing } from '../../src/model/sizing.js';
import { STATUS_LABELS } from '../../src/reports/format.js';
import { alikeChanges, changeInWords, keptInWords, sizingFacts, sizingHeadline } from '../../src/reports/sizing.js';
import { Few } from '../ui/disclosure.js';
import { ElementGroup } from '../ui/element-list.js';
import { Facts } from '../ui/facts.js';
import { proposalShown } from '../view/proposal.js';

const Entry = ({ text, ids }: { text: string; ids: readonly string[] }): JSX.Element => (
  <div class="entry">
    <p>{text}</p>
    <ElementGroup ids={ids} />
  </div>
);

export function Sizes({ sizing, hasGhosts }: { sizing: Sizing; hasGhosts: boolean }): JSX.Element {
  const { failing, warnings, kept, changes } = sizing;
  return (
    <div class="page">
      <p>
        <b>{sizingHeadline(sizing)}</b>
      </p>
      <Facts facts={sizingFacts(sizing)} />
      {hasGhosts && (
        <label>
          <input
            type="checkbox"
            checked={proposalShown.value}
            onChange={() => (proposalShown.value = !proposalShown.value)}
          />{' '}
          Draw the proposed sizes
        </label>
      )}
      {failing.length > 0 && (
        <section aria-label="Still failing">
          <h3>Still failing</h3>
          <Few items={failing} first={4}>
            {({ id, why }) => <Entry key={id} text={why} ids={[id]} />}
          </Few>
        </section>
      )}
      {warnings.length > 0 && (
        <section aria-label="Warnings">
          <h3>Worse than before</h3>
          <Few items={warnings} first={4}>
            {({ message, elements }) => <Entry key={message + elements[0]} text={message} ids={elements} />}
          </Few>
        </section>
      )}
      {changes.length > 0 && (
        <section aria-label="Changes">
          <h3>Changes</h3>
          <Few items={alikeChanges(sizing)} first={20}>
            {(group) => <Entry key={group[0].id} text={changeInWords(group[0])} ids={group.map(({ id }) => id)} />}
          </Few>
        </section>
      )}
      {kept.map((group) => (
        <Entry key={group.why} text={keptInWords(group)} ids={group.elements} />
      ))}
    </div>
  );
}

/** For the element panel. */
export function ProposedSize({ sizing, id }: { sizing: Sizing; id: string }): JSX.Element | null {
  const change = sizing.changes.find((own) => own.id === id);
  if (!change) return null;
  return (
    <p class="notice">
      <b>Proposed: {changeInWords(change)}.</b> {capitalised(STATUS_LABELS[change.after.status])} at that size.
    </p>
  );
}
