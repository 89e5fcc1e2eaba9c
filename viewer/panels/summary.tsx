// The first thing that a meeting sees.
import { stabilityFacts } from '../../src/reports/stability.js';
import './summary.css';
import type { JSX } from 'preact';
import { groupBy } from '../../src/geometry/groups.js';
import { capitalised } from '../../src/model/capitalised.js';
import type { ElementResult, ElementStatus, Results } from '../../src/model/results.js';
import { describeWaiver } from '../../src/model/waivers.js';
import {
  balanceOf,
  byReason,
  countWithStatus,
  hasVerdict,
  headline,
  isProvisional,
  STATUS_ORDER,
  weightAgreement,
} from '../../src/reports/digest.js';
import { alarmsOf, basisFacts, type Fact } from '../../src/reports/facts.js';
import { flagHeadline, hasTolerances } from '../../src/reports/flags.js';
import { counted, formatCount, formatKilo, STATUS_LABELS } from '../../src/reports/format.js';
import { openTab } from '../state.js';
import { Disclosure, Few } from '../ui/disclosure.js';
import { ElementGroup, ElementLink } from '../ui/element-list.js';
import { Facts } from '../ui/facts.js';
import { waiverWord } from '../ui/marks.js';
import { listOnly } from '../view/actions.js';
import { flags } from '../view/derived.js';
import { sorted, WORST_FIRST } from '../view/sorting.js';
import { causeText } from '../view/verdict.js';
import { FLAGS_TAB } from './flags.js';
import { StoreyBars } from './storey-bars.js';

type Elements = { readonly elements: readonly ElementResult[] };

const SUBJECTS_SHOWN = 4;
const MOST_WORST = 6;

function Counts({ elements }: Elements): JSX.Element {
  const tile = (status: ElementStatus): JSX.Element => {
    const count = countWithStatus(elements, status);
    return (
      <button key={status} type="button" class={status} disabled={count === 0} onClick={() => listOnly({ status })}>
        <b>{formatCount(count)}</b> {STATUS_LABELS[status]}
      </button>
    );
  };
  return <div class="tiles">{STATUS_ORDER.map(tile)}</div>;
}

/** The whole list would push the worst elements out of sight. */
function NotCovered({ subjects }: { subjects: readonly string[] }): JSX.Element | null {
  if (subjects.length === 0) return null;
  const [first, rest] = [subjects.slice(0, SUBJECTS_SHOWN), subjects.slice(SUBJECTS_SHOWN)];
  if (rest.length === 0) return <p>Not covered: {first.join(', ')}.</p>;
  return (
    <details>
      <summary>
        Not covered: {first.join(', ')}, and {rest.length} more
      </summary>
      <ul>
        {rest.map((subject) => (
          <li key={subject}>{subject}</li>
        ))}
      </ul>
    </details>
  );
}

function Caveats({ results: { basis, elements } }: { results: Results }): JSX.Element {
  const provisional = elements.filter(isProvisional).length;
  return (
    <div class="notice">
      {basis.notice && (
        <p>
          <b>{basis.title}.</b> {basis.notice}.
        </p>
      )}
      <p>
        <b>{capitalised(basis.loading)}.</b>
      </p>
      <NotCovered subjects={basis.notCovered} />
      {provisional > 0 && (
        <p>
          <b>{counted(provisional, 'provisional verdict')}</b>, marked *.{' '}
          <button type="button" class="link" onClick={() => (openTab.value = 'guesses')}>
            See the guesses to confirm
          </button>
        </p>
      )}
    </div>
  );
}

/** Of many failures, the worst of each way of failing, so that a common one hides no other. */
function Worst({ elements }: Elements): JSX.Element | null {
  const ranked = sorted(elements.filter(hasVerdict), WORST_FIRST, []);
  if (ranked.length === 0) return null;
  const failing = ranked.filter(({ status }) => status === 'fail');
  const groups =
    failing.length > MOST_WORST
      ? [...groupBy(failing, (element) => `${element.kind} ${causeText(element)}`).values()]
      : ranked.slice(0, MOST_WORST).map((element) => [element]);
  const link = ([element, ...alike]: ElementResult[]): JSX.Element => {
    const among = alike.length > 0 && `worst of ${formatCount(alike.length + 1)} such failures`;
    const detail = [capitalised(causeText(element)), element.storey, among, waiverWord(element)];
    return <ElementLink key={element.id} element={element} detail={detail.filter(Boolean).join(' · ')} />;
  };
  return (
    <section aria-label="Worst elements">
      <h3>Worst elements</h3>
      <Few items={groups} first={MOST_WORST}>
        {link}
      </Few>
    </section>
  );
}

const Tolerances = ({ results }: { results: Results }): JSX.Element => (
  <section aria-label="Tolerances">
    <h3>Tolerances</h3>
    <p>
      {flagHeadline(results, flags.value)}{' '}
      <button type="button" class="link" onClick={() => (openTab.value = FLAGS_TAB)}>
        {flags.value.length > 0 ? 'See the flags' : 'See the standards'}
      </button>
    </p>
  </section>
);

function Waived({ elements }: Elements): JSX.Element | null {
  const waived = elements.filter(({ waivers = [] }) => waivers.length > 0);
  if (waived.length === 0) return null;
  return (
    <section aria-label="Waivers">
      <h3>Waivers</h3>
      <Few items={waived} first={4}>
        {(element) => (
          <ElementLink key={element.id} element={element} detail={element.waivers?.map(describeWaiver).join('; ')} />
        )}
      </Few>
    </section>
  );
}

function Reasons({ elements, status }: Elements & { status: ElementStatus }): JSX.Element | null {
  const groups = byReason(elements, status);
  if (groups.length === 0) return null;
  const title = capitalised(STATUS_LABELS[status]);
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <Few items={groups} first={3}>
        {([reason, group]) => (
          <div key={reason} class="entry">
            <p>{reason}</p>
            <ElementGroup ids={group.map(({ id }) => id)} />
          </div>
        )}
      </Few>
    </section>
  );
}

function proofs({ analysis: { equilibrium, weight } }: Results): Fact[] {
  if (equilibrium.length === 0) return [['Equilibrium', 'No load case was solved']];
  const weights = `${formatKilo(weight.analysed)} kN analysed, ${formatKilo(weight.solids)} kN in the solids`;
  return [
    ['Equilibrium', `Relative error ${balanceOf(equilibrium).error} over ${counted(equilibrium.length, 'load case')}`],
    ['Weight', `${weights} (${weightAgreement(weight).error})`],
  ];
}

export function Summary({ results }: { results: Results }): JSX.Element {
  const { elements } = results;
  return (
    <div class="page">
      {alarmsOf(results).map(([statement, advice]) => (
        <p key={statement} class="notice alarm">
          <b>{statement}</b> {advice}
        </p>
      ))}
      <h2 class="headline">{headline(elements)}</h2>
      <Counts elements={elements} />
      <Caveats results={results} />
      <Worst elements={elements} />
      {hasTolerances(results) && <Tolerances results={results} />}
      <Waived elements={elements} />
      <StoreyBars />
      {results.stability && (
        <section aria-label="Stability">
          <h3>Stability</h3>
          <Facts facts={stabilityFacts(results)} />
        </section>
      )}
      <Reasons elements={elements} status="not-checked" />
      <Reasons elements={elements} status="non-structural" />
      <section>
        <Disclosure title={<h3>Basis and equilibrium</h3>}>
          {() => <Facts facts={[...proofs(results), ...basisFacts(results)]} />}
        </Disclosure>
      </section>
    </div>
  );
}
