import { addChildren, addMatrixEntries } from './assemble';
import { keepPanel } from './host';
import { Front, frontAt, Job, updateOf, wordAt } from './job';
import { COLUMN, panelStrip, stripsFor, TILE, triangleStrip } from './strips';
import { meet, nextTicket, sharedTicket, workTogether } from './team';
import { eliminateTile, factorTile, negatedProducts } from './tiles';

// Every number is summed in one fixed order, whichever thread does it and however the work is cut up. So results
// are the same to the last bit on any number of threads.

const STRIPS_PER_TICKET = 8;
const PIVOT_STRIPS_PER_STEP = 16;
/** How much of the panel a ticket's strips pass over before they move on: it should stay in the cache. */
const CACHED_BYTES = 128 * 1024;

/** This thread's own memory, which begins with a scratch tile. */
let area: usize = 0;

export function factorFronts(address: usize, thread: i32): void {
  const job = changetype<Job>(address);
  area = job.threadAreas + <usize>thread * job.threadAreaBytes;
  workTogether(false);
  for (let subtree = sharedTicket(job); subtree < job.subtreeCount; subtree = sharedTicket(job)) {
    const root = wordAt(job.subtrees, 2 * subtree + 1);
    for (let index = wordAt(job.subtrees, 2 * subtree); index <= root; index++) {
      factorFront(job, index, area + job.ownPanel, true);
    }
  }
  workTogether(job.threads > 1);
  if (!meet(job)) return;
  for (let step = 0; step < job.trunkCount; step++) {
    if (!factorFront(job, wordAt(job.trunk, step), job.trunkPanel, thread === 0)) return;
  }
}

/** The leader does the parts that cannot be shared. False if the job was abandoned. */
function factorFront(job: Job, index: i32, panel: usize, isLeader: bool): bool {
  const front = frontAt(job, index);
  const pivotStrips = stripsFor(front.pivots);
  const strips = pivotStrips + stripsFor(front.border);
  gatherPanel(job, front, panel, strips);
  if (!meet(job)) return false;
  if (isLeader) addMatrixEntries(job, front, panel, area + job.ownRowMap);
  for (let from = 0; from < pivotStrips; from += PIVOT_STRIPS_PER_STEP) {
    const to = min(from + PIVOT_STRIPS_PER_STEP, pivotStrips);
    if (isLeader) factorDiagonalBlock(job, front, panel, from, to);
    if (!meet(job)) return false;
    for (let first = firstStrip(job, to); first < strips; first = firstStrip(job, to)) {
      eliminateStrips(front, panel, first, min(first + STRIPS_PER_TICKET, strips), from, to);
    }
    if (!meet(job)) return false;
  }
  if (isLeader) keepPanel(index, panel, <i32>((panelStrip(panel, front.pivots, strips) - panel) / 8));
  formUpdate(job, front, panel);
  return meet(job);
}

function firstStrip(job: Job, start: i32): i32 {
  return start + nextTicket(job) * STRIPS_PER_TICKET;
}

function gatherPanel(job: Job, front: Front, panel: usize, strips: i32): void {
  for (let from = firstStrip(job, 0); from < strips; from = firstStrip(job, 0)) {
    const to = min(from + STRIPS_PER_TICKET, strips);
    const end = panelStrip(panel, front.pivots, to);
    for (let at = panelStrip(panel, front.pivots, from); at < end; at += COLUMN) {
      v128.store(at, f64x2.splat(0));
      v128.store(at, f64x2.splat(0), 16);
    }
    addChildren(job, front, panel, true, from, to, area);
  }
}

function factorDiagonalBlock(job: Job, front: Front, panel: usize, from: i32, to: i32): void {
  for (let strip = from; strip < to; strip++) {
    const ratios = job.pivotRatios + <usize>(front.firstPivot + 4 * strip) * 8;
    factorTile(triangleStrip(panel, strip), strip, min(4, front.pivots - 4 * strip), ratios, job.pivotTolerance, area);
    eliminateStrips(front, panel, strip + 1, to, strip, strip + 1);
  }
}

function eliminateStrips(front: Front, panel: usize, first: i32, end: i32, fromTile: i32, toTile: i32): void {
  const pivots = front.pivots;
  for (let tile = fromTile; tile < toTile; tile++) {
    const pivotStrip = triangleStrip(panel, tile);
    for (let strip = first; strip < end; strip++) {
      eliminateTile(panelStrip(panel, pivots, strip), pivotStrip, tile, min(4, pivots - 4 * tile), area);
    }
  }
}

/** From the bottom up, so that the shortest strips are the last to be handed out. */
function formUpdate(job: Job, front: Front, panel: usize): void {
  const pivotStrips = stripsFor(front.pivots);
  const strips = stripsFor(front.border);
  const border = triangleStrip(panel, pivotStrips);
  const update = updateOf(front, area);
  for (let to = strips - firstStrip(job, 0); to > 0; to = strips - firstStrip(job, 0)) {
    const from = max(0, to - STRIPS_PER_TICKET);
    multiplyStrips(update, border, front.pivots, from, to);
    addChildren(job, front, update, false, pivotStrips + from, pivotStrips + to, area);
  }
}

function multiplyStrips(update: usize, border: usize, depth: i32, from: i32, to: i32): void {
  const stripBytes = <usize>depth * COLUMN;
  const tilesAtOnce = max(1, CACHED_BYTES / <i32>stripBytes);
  for (let tile = 0; tile < to; tile += tilesAtOnce) {
    const right = border + <usize>tile * stripBytes;
    for (let strip = max(from, tile); strip < to; strip++) {
      const target = triangleStrip(update, strip) + <usize>tile * TILE;
      negatedProducts(target, border + <usize>strip * stripBytes, right, depth, min(tilesAtOnce, strip + 1 - tile));
    }
  }
}
