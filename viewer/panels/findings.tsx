import type { JSX } from 'preact';
import { capitalised } from '../../src/model/capitalised.js';
import type { Finding } from '../../src/model/notes.js';
import { findingsByKind } from '../../src/reports/digest.js';
import { formatCount, inWords } from '../../src/reports/format.js';
import { Few } from '../ui/disclosure.js';
import { ElementGroup } from '../ui/element-list.js';

export const FindingText = ({ finding: { message, cure } }: { finding: Finding }): JSX.Element => (
  <>
    <p>{message}</p>
    {cure && <p class="quiet">{cure}</p>}
  </>
);

export const Findings = ({ findings }: { findings: readonly Finding[] }): JSX.Element => (
  <div class="page">
    <h2>Findings</h2>
    <p class="quiet">
      {findings.length > 0
        ? 'What to look at in the model itself, the most consequential first.'
        : 'The run found nothing to look at in the model itself.'}
    </p>
    {findingsByKind(findings).map(([kind, group]) => (
      <section key={kind}>
        <h3>
          {capitalised(inWords(kind))} {group.length > 1 && <span class="count">{formatCount(group.length)}</span>}
        </h3>
        <Few items={[...group.entries()]} first={3}>
          {([place, finding]) => (
            <article key={place} class="entry">
              <FindingText finding={finding} />
              <ElementGroup ids={finding.elements} />
            </article>
          )}
        </Few>
      </section>
    ))}
  </div>
);
