// Drives the 3D view as a user does, by way of the canvas's `probe` (docs/viewer.md).
import type { Page } from 'playwright-core';
import type { Probe } from '../../viewer/stage/viewport.js';

type Probed = HTMLCanvasElement & { probe: Probe };

/** The canvas, once it has drawn all that was asked of it. */
const atRest = (page: Page) => page.locator('.stage canvas[aria-busy="false"]');

export const stageCounts = (page: Page) => atRest(page).evaluate((canvas: Probed) => canvas.probe.counts());

/** The point of the window at which a click selects the element, or null if none of it shows. */
export const placeInStage = (page: Page, id: string) =>
  atRest(page).evaluate((canvas: Probed, id) => canvas.probe.locate(id), id);

const times = (count: number, key: string): string[] => Array(count).fill(key);
const QUARTER_TURN = times(6, 'ArrowRight');
const ROUND = [QUARTER_TURN, QUARTER_TURN, QUARTER_TURN];
/** Four sides from above, then four from nearly level, then four from below. */
const TOUR = [[], ...ROUND, times(2, 'ArrowDown'), ...ROUND, times(2, 'ArrowDown'), ...ROUND];

/** A real click on the element. Where it is out of sight, the building is first turned with the arrow keys. */
export async function clickInStage(page: Page, id: string) {
  for (const keys of TOUR) {
    await page.locator('.stage canvas').focus();
    for (const key of keys) await page.keyboard.press(key);
    const place = await placeInStage(page, id);
    if (place) return page.mouse.click(place.x, place.y);
  }
  throw new Error(`${id} cannot be seen from any side.`);
}
