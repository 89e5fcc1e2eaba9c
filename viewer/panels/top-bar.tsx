import './top-bar.css';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { abridgedNote } from '../../src/reports/abridged.js';
import type { Fact } from '../../src/reports/facts.js';
import { titleOf } from '../../src/reports/identity.js';
import type { Extension } from '../extension.js';
import type { Review } from '../state.js';
import { Facts } from '../ui/facts.js';
import { closeReport, hasReport, linkToView, openReport } from '../view/address.js';
import { SHORTCUTS } from '../view/shortcuts.js';

const CONFIRMATION_TIME = 2500;

function CopyLink(): JSX.Element {
  const [copied, setCopied] = useState(false);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(linkToView());
      setCopied(true);
      setTimeout(() => setCopied(false), CONFIRMATION_TIME);
    } catch {
      // A page that comes over plain HTTP has no clipboard.
      prompt('Copy the link to this view:', linkToView());
    }
  };
  return (
    <button type="button" aria-live="polite" title="A link that restores this view and selection" onClick={copy}>
      {copied ? 'Link copied' : 'Copy link'}
    </button>
  );
}

const KEYS: readonly Fact[] = [
  ...SHORTCUTS.map(({ key, does }) => [key, does] as const),
  ['↑ ↓', 'In the table: select the row above or below. Page Up, Page Down, Home and End go further'],
  ['Enter', 'In the table: zoom to the selected element'],
  ['← →', "On the tabs: open the next one. On the panel's edge: change its width"],
  ['?', 'In the 3D view: list its own keys'],
];

const KeyHelp = (): JSX.Element => (
  <>
    <button type="button" popovertarget="key-help">
      Keys
    </button>
    <div id="key-help" popover="auto">
      <Facts facts={KEYS} />
    </div>
  </>
);

export const TopBar = ({ results, inFull, header }: Pick<Extension, 'header'> & Omit<Review, 'scene'>): JSX.Element => (
  <header class="top-bar">
    <div class="title">
      <h1 title={titleOf(results)}>{titleOf(results)}</h1>
      <small>
        Loadpath · {results.basis.loading} · {results.basis.title}
      </small>
    </div>
    {header?.()}
    <div class="buttons">
      {inFull && (
        <>
          <button type="button" popovertarget="abridged-help">
            Abridged
          </button>
          <div id="abridged-help" popover="auto">
            {abridgedNote(inFull.length)}
          </div>
        </>
      )}
      <CopyLink />
      <KeyHelp />
      {hasReport() && (
        <button type="button" class="primary" onClick={openReport}>
          Calculation report
        </button>
      )}
    </div>
  </header>
);

/** Stands above the calculation report while that is open. */
export const ReportBar = (): JSX.Element => (
  <header class="top-bar report-bar">
    <button type="button" onClick={closeReport} ref={(button) => button?.focus({ preventScroll: true })}>
      Back to the model
    </button>
    <button type="button" class="primary" onClick={() => print()}>
      Print or save as PDF
    </button>
  </header>
);
