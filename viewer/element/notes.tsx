// What else the run says about one element.
import type { JSX } from 'preact';
import { capitalised } from '../../src/model/capitalised.js';
import type { ElementResult, Results, Waiver } from '../../src/model/results.js';
import { isFlag } from '../../src/model/tolerance.js';
import { flagCheckId, waiverSubject } from '../../src/model/waivers.js';
import { FindingText } from '../panels/findings.js';
import { Disclosure, Few } from '../ui/disclosure.js';
import { ElementLink } from '../ui/element-list.js';
import { Facts } from '../ui/facts.js';
import { elementsById } from '../view/derived.js';

type About = { readonly element: ElementResult };

/** `stillHolds` is said while it does. */
export function WaiverNote({ waiver, stillHolds }: { waiver: Waiver; stillHolds?: string }): JSX.Element {
  const { by, date, reason, lapsed } = waiver;
  return (
    <div class={lapsed === null ? 'notice waiver' : 'notice waiver alarm'}>
      {lapsed !== null && (
        <p>
          <b>This waiver has lapsed.</b> {lapsed}
        </p>
      )}
      <p>
        <b>{capitalised(waiverSubject(waiver))}</b> was accepted by {by}
        {date && ` on ${date}`}: <q>{reason}</q>
      </p>
      {lapsed === null && stillHolds && <p class="quiet">{stillHolds}</p>}
    </div>
  );
}

/** That of a flag stands with its flag, while there is one. */
export function Waivers({ element: { waivers = [], status, tolerances } }: About): JSX.Element {
  const flagged = tolerances.filter(isFlag).map(flagCheckId);
  const stillHolds = status === 'fail' ? 'The element still fails, and keeps its colour.' : undefined;
  return (
    <>
      {waivers
        .filter(({ check }) => !flagged.includes(check))
        .map((waiver) => (
          <WaiverNote key={waiver.check} waiver={waiver} stillHolds={stillHolds} />
        ))}
    </>
  );
}

export function ElementNotes({ element, results }: About & { results: Results }): JSX.Element {
  const namesIt = ({ elements }: { elements: readonly string[] }): boolean => elements.includes(element.id);
  const findings = results.findings.filter(namesIt);
  const assumed = results.assumptions.filter(namesIt).map(({ what, value }) => [capitalised(what), value] as const);
  const overrides = results.overrides.filter(namesIt).map(({ set }) => ['Override', set] as const);
  const original = elementsById.value.get(element.duplicateOf ?? '');
  return (
    <>
      {original && (
        <section>
          <h3>It duplicates</h3>
          <ElementLink element={original} />
        </section>
      )}
      {overrides.length > 0 && <Facts facts={overrides} />}
      {findings.length > 0 && (
        <section>
          <h3>Findings that name it</h3>
          <Few items={[...findings.entries()]} first={3}>
            {([place, finding]) => (
              <div key={place} class="entry">
                <FindingText finding={finding} />
              </div>
            )}
          </Few>
        </section>
      )}
      {assumed.length > 0 && (
        <section>
          <Disclosure title={<h3>Assumed for it</h3>}>{() => <Facts facts={assumed} />}</Disclosure>
        </section>
      )}
    </>
  );
}
