import './theme.css';
import './review-page.css';
import './ui/ui.css';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { worseTolerance } from '../src/model/flags.js';
import { isFlag } from '../src/model/tolerance.js';
import { isProvisional } from '../src/reports/digest.js';
import { flagTitle } from '../src/reports/flags.js';
import { nameOf } from '../src/reports/identity.js';
import { ElementPanel } from './element/element-panel.js';
import type { Extension } from './extension.js';
import { FilterBar } from './panels/filter-bar.js';
import { Legend } from './panels/legend.js';
import { SidePanel } from './panels/side-panel.js';
import { Splitter, sideShare } from './panels/splitter.js';
import { ReportBar, TopBar } from './panels/top-bar.js';
import { Stage } from './stage/stage.js';
import { review } from './state.js';
import { followAddress, reportOpen } from './view/address.js';
import { BY_TOLERANCE } from './view/colouring.js';
import { colouring, drawnFlags, elementsById, looks, shownCheck } from './view/derived.js';
import { onShortcut } from './view/shortcuts.js';
import { causeText, figureOf, figureText } from './view/verdict.js';

const NO_EXTENSION: Extension = {};

function labelOf(id: string): string {
  const element = elementsById.value.get(id);
  if (!element) return id;
  if (colouring.value === BY_TOLERANCE) {
    const [worst] = element.tolerances.filter(isFlag).sort(worseTolerance);
    return `${nameOf(element)}: ${worst ? flagTitle(worst).toLowerCase() : (colouring.value.bandOf(element)?.label ?? 'no flag')}`;
  }
  const only = shownCheck.value;
  const mark = isProvisional(element) ? '*' : '';
  const figure = figureOf(element, only).check ? ` ${figureText(element, only)}${mark}` : '';
  return `${nameOf(element)}: ${causeText(element, only)}${figure}`;
}

/** Shows `review`, and fills the window. It takes its view from the address when it appears, and keeps it over a rerun. */
export function ReviewPage({ extension = NO_EXTENSION }: { extension?: Extension }): JSX.Element | null {
  // The 3D view must not frame the building before a link has placed the camera.
  const [restored, setRestored] = useState(false);
  useLayoutEffect(() => {
    const stopFollowing = followAddress();
    addEventListener('keydown', onShortcut);
    setRestored(true);
    return () => {
      stopFollowing();
      removeEventListener('keydown', onShortcut);
    };
  }, []);
  if (!review.value || !restored) return null;
  const { results, inFull } = review.value;
  return (
    <>
      {reportOpen.value && <ReportBar />}
      <main class="review" inert={reportOpen.value} style={{ '--side': sideShare.value ? `${sideShare.value}vw` : '' }}>
        <TopBar results={results} inFull={inFull} header={extension.header} />
        <SidePanel results={results} extension={extension} />
        <Splitter />
        <ElementPanel
          review={review.value}
          elementActions={extension.elementActions}
          flagActions={extension.flagActions}
        />
        <section class="building" aria-label="Building">
          <FilterBar />
          <div class="stage-frame">
            <Stage looks={looks} flags={drawnFlags} label={labelOf} />
          </div>
        </section>
        <Legend />
      </main>
    </>
  );
}
