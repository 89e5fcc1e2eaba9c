// All about the selected element, the plain verdict first.
import './element.css';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { capitalised } from '../../src/model/capitalised.js';
import { designSentence, plainSentence } from '../../src/model/plain-sentence.js';
import type { ElementResult } from '../../src/model/results.js';
import { abridgedNote } from '../../src/reports/abridged.js';
import { hasVerdict } from '../../src/reports/digest.js';
import { elementFacts } from '../../src/reports/facts.js';
import { STATUS_LABELS } from '../../src/reports/format.js';
import { descriptionOf, nameOf } from '../../src/reports/identity.js';
import type { Extension } from '../extension.js';
import { ProposedSize } from '../panels/sizes.js';
import { openTab, type Review, selected, traced } from '../state.js';
import { Facts } from '../ui/facts.js';
import { Figure, waiverWord } from '../ui/marks.js';
import { isIsolated, toggleIsolation, toggleTrace, zoomTo } from '../view/actions.js';
import { selectedElement } from '../view/derived.js';
import { Checks } from './checks.js';
import { Drawings } from './drawings.js';
import { ForceDiagrams } from './force-diagrams.js';
import { ElementNotes, Waivers } from './notes.js';
import { StrengthAsBuilt } from './strength-as-built.js';
import { ElementFlags, Schedule } from './tolerances.js';

interface PanelProps extends Pick<Extension, 'elementActions' | 'flagActions'> {
  readonly review: Review;
}

function Verdict({ element }: { element: ElementResult }): JSX.Element {
  const { status, provisional } = element;
  return (
    <div class={`verdict ${status}`}>
      {element.asBuilt && <p class="quiet">As designed</p>}
      <p class="sentence">{designSentence(element)}</p>
      {hasVerdict(element) && (
        <p class="standing">
          <b>{[capitalised(STATUS_LABELS[status]), waiverWord(element)].filter(Boolean).join(', ')}</b>
          <Figure element={element} />
        </p>
      )}
      {element.sizeEstimate && <p>{element.sizeEstimate.sentence}</p>}
      {hasVerdict(element) && provisional.length > 0 && (
        <p>
          * Provisional: {provisional.join('; ')}.{' '}
          <button type="button" class="link" onClick={() => (openTab.value = 'guesses')}>
            How to confirm
          </button>
        </p>
      )}
    </div>
  );
}

function ViewButtons({ element: { id }, review }: { element: ElementResult; review: Review }): JSX.Element {
  const carried = review.scene.transfers?.some(({ from }) => from === id);
  const tracing = traced.value === id;
  return (
    <>
      <button type="button" onClick={() => zoomTo([id])}>
        Zoom
      </button>
      <button type="button" aria-pressed={isIsolated([id])} onClick={() => toggleIsolation([id])}>
        Isolate
      </button>
      <button
        type="button"
        aria-pressed={tracing}
        disabled={!carried && !tracing}
        title={carried ? 'See what carries it, down to the ground' : 'The analysis has no load leaving this element'}
        onClick={() => toggleTrace(id)}
      >
        Trace load path
      </button>
    </>
  );
}

function OpenElement({
  element,
  review,
  elementActions,
  flagActions,
}: PanelProps & { element: ElementResult }): JSX.Element {
  const { results, scene, inFull } = review;
  const panel = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const [opener, opened] = [document.activeElement, panel.current];
    // Or the keyboard would have to start again from the top of the page.
    return () => {
      if (opened?.contains(document.activeElement) && opener instanceof HTMLElement) opener.focus();
    };
  }, []);
  return (
    <aside ref={panel} class="element-panel" aria-label="Selected element">
      <header>
        <h2>{nameOf(element)}</h2>
        <small>{capitalised(descriptionOf(element))}</small>
        <button
          type="button"
          class="close"
          aria-label="Close the element"
          title="Close (Escape)"
          onClick={() => (selected.value = null)}
        >
          ×
        </button>
      </header>
      <div key={element.id} class="page">
        {element.asBuilt && <StrengthAsBuilt check={element.asBuilt} combinations={results.basis.combinations} />}
        <Verdict element={element} />
        {results.sizing && <ProposedSize sizing={results.sizing} id={element.id} />}
        <Waivers element={element} />
        <ElementFlags element={element} flagActions={flagActions} />
        <div class="buttons">
          <ViewButtons element={element} review={review} />
          {elementActions?.(element)}
        </div>
        {inFull && element.checks.length > 0 && !inFull.includes(element.id) && (
          <p class="quiet">This element's working is left out. {abridgedNote(inFull.length)}</p>
        )}
        <Checks element={element} combinations={results.basis.combinations} />
        <Drawings drawings={scene.drawings?.[element.id] ?? []} />
        <ForceDiagrams element={element} scene={scene} />
        <Schedule element={element} />
        <section>
          <h3>About it</h3>
          <Facts facts={elementFacts(element, results)} />
        </section>
        <ElementNotes element={element} results={results} />
      </div>
    </aside>
  );
}

export function ElementPanel(props: PanelProps): JSX.Element {
  const element = selectedElement.value;
  return (
    <>
      <div class="visually-hidden" aria-live="polite">
        {element && `${nameOf(element)}. ${plainSentence(element)}`}
      </div>
      {element && <OpenElement element={element} {...props} />}
    </>
  );
}
