// The pitch of a bay's links along it: closer where shear and torsion ask, and round the beams that hang from it.

import {
  divisions,
  extentOf,
  type Interval,
  lengthOf,
  middleOf,
  overlap,
  partsOf,
} from '../../../geometry/intervals.js';
import { barArea } from '../../bars.js';
import { linkOptions } from '../../beam/links.js';
import { needsIfDeep } from '../../beam/non-flexural.js';
import { bestStrut, type Links, linksNeeded, type Truss } from '../../beam/truss.js';
import { tieStress } from '../../factored.js';
import { atRoundPitch } from '../pitches.js';
import { roundedDown } from '../shapes.js';
import { envelopeOf, positionsOf, valueAt } from './needs.js';
import type { Bay } from './runs.js';

/** A load that links must carry up into the beam within a stretch. */
export interface Hung {
  readonly stretch: Interval;
  readonly force: number;
}

export interface Zone {
  /** From its first link to its last. Between two zones there may be a gap, no wider than the wider pitch. */
  readonly stretch: Interval;
  readonly gaps: number;
  readonly hanger: boolean;
}

/** m. */
const PITCH = { closest: 0.05, step: 0.025 };
/** Gaps. A wider pitch is not worth setting out for fewer. */
const SHORTEST_ZONE = 4;

interface Zoning {
  readonly hung: readonly Hung[];
  /** On the steel for shear and torsion. */
  readonly margin: number;
  /** A pitch, besides those that the rules of detailing allow. */
  readonly widest: number;
}

interface Cell {
  readonly stretch: Interval;
  readonly pitch: number;
  readonly hanger: boolean;
}

/** The widest pitch at each place. */
export function cellsOf(bay: Bay, truss: Truss, links: Links, zoning: Zoning): Cell[] {
  const { hung, margin } = zoning;
  const { span } = bay;
  const [{ spacing: widest } = { spacing: PITCH.closest }] = linkOptions(truss, {
    diameter: links.diameter,
    extraLegs: 0,
  });
  const designed = bay.designed.links;
  const steel = links.legs * barArea(links.diameter);
  const alike = { ...links, spacing: (designed.spacing * steel) / (designed.legs * barArea(designed.diameter)) };
  const needed = linksNeeded(truss, alike, bestStrut(truss, alike).strut);
  // Links to the metre.
  const counts = envelopeOf(span, (i) => needed[i] / alike.spacing);
  const forStruts = (needsIfDeep(span, truss.bars)?.linkSteel ?? 0) / steel;
  const positions = positionsOf(bay);
  const cells = positions.slice(1).map((to, i): Cell => {
    const ends = [positions[i], to];
    const [a, b] = ends.map(bay.stationAt).sort((p, q) => p - q);
    const hanging = hung
      .filter(({ stretch }) => stretch[0] < b && a < stretch[1])
      .reduce((sum, { stretch, force }) => sum + force / lengthOf(stretch), 0);
    const forShear = margin * Math.max(forStruts, ...ends.map((at) => valueAt(span.demand.positions, counts, at)));
    const count = forShear + hanging / (steel * tieStress(span.context.laws));
    const pitchFor = (own: number): number =>
      Math.max(roundedDown(Math.min(widest + 1e-9, zoning.widest, 1 / own), PITCH.step), PITCH.closest);
    return { stretch: [a, b], pitch: pitchFor(count), hanger: pitchFor(count) < pitchFor(forShear) };
  });
  return cells.sort((a, b) => a.stretch[0] - b.stretch[0]);
}

/** Along the bay of `own`: the closest pitch that any of the like bays has at each place. */
export function closestCells(own: readonly Cell[], all: readonly (readonly Cell[])[]): readonly Cell[] {
  if (all.length === 1) return own;
  const whole = extentOf(own.flatMap(({ stretch }) => stretch));
  const cells = all.flatMap((other) => other.map((cell) => ({ cell, shift: whole[0] - other[0].stretch[0] })));
  const ends = divisions(whole, partsOf(lengthOf(whole), PITCH.closest));
  return ends.slice(1).map((to, i) => {
    const near = cells.filter(({ cell, shift }) => overlap(cell.stretch, [ends[i] - shift, to - shift]) > 1e-5);
    const [closest = own[0]] = near.map(({ cell }) => cell).sort((a, b) => a.pitch - b.pitch || +b.hanger - +a.hanger);
    return { ...closest, stretch: [ends[i], to] };
  });
}

/** Each stretch between those at the widest pitch takes its closest. */
function banded(cells: readonly Cell[]): Cell[] {
  const widest = Math.max(...cells.map(({ pitch }) => pitch));
  const kindOf = ({ pitch, hanger }: Cell): string => (hanger ? 'hanger' : pitch < widest ? 'close' : 'wide');
  const joined = (a: Cell, b: Cell): Cell => ({
    stretch: [a.stretch[0], b.stretch[1]],
    pitch: Math.min(a.pitch, b.pitch),
    hanger: a.pitch < b.pitch ? a.hanger : b.hanger,
  });
  const bands: Cell[] = [];
  for (const cell of cells) {
    const last = bands.at(-1);
    if (last && kindOf(last) === kindOf(cell)) bands[bands.length - 1] = joined(last, cell);
    else bands.push(cell);
  }
  for (;;) {
    const closer = (i: number): number | undefined =>
      [i - 1, i + 1]
        .filter((k) => bands[k]?.pitch <= bands[i].pitch)
        .sort((a, b) => bands[b].pitch - bands[a].pitch)[0];
    const short = bands.findIndex(
      ({ stretch, pitch }, i) => lengthOf(stretch) < SHORTEST_ZONE * pitch && closer(i) !== undefined,
    );
    if (short < 0) return bands;
    const first = Math.min(short, closer(short) ?? short);
    bands.splice(first, 2, joined(bands[first], bands[first + 1]));
  }
}

/** What a zone's length has over a whole number of gaps goes into one beside a neighbour, or two between neighbours. */
function setOut([from, to]: Interval, { pitch, hanger }: Cell, isFirst: boolean, isLast: boolean): Zone {
  const whole = Math.floor((to - from) / pitch + 1e-6);
  const odd = to - from - whole * pitch;
  const zone = (start: number, gaps: number): Zone => ({ stretch: [start, start + gaps * pitch], gaps, hanger });
  if (odd < 1e-5) return zone(from, whole);
  if (!isFirst && !isLast) return whole > 0 ? zone(from + (odd + pitch) / 2, whole - 1) : zone(from, 0);
  // Too little for a gap is left at the beam's end.
  const atEnd = odd < PITCH.closest ? odd : 0;
  return zone(isFirst ? from + atEnd : from + odd - atEnd, whole);
}

/** With a link at each very end, and the odd length shared between the gaps beside those two. */
function fromEndToEnd(within: Interval, cell: Cell): Zone[] {
  const { pitch, hanger } = cell;
  const gaps = partsOf(lengthOf(within) - 1e-5, pitch);
  const isEven = gaps < SHORTEST_ZONE || pitch < 2 * PITCH.closest || gaps * pitch - lengthOf(within) < 1e-5;
  if (isEven) return [{ stretch: within, gaps, hanger }];
  const [first, last] = within.map((at): Zone => ({ stretch: [at, at], gaps: 0, hanger }));
  return [first, setOut(within, cell, false, false), last];
}

/** A closer zone grows into its neighbours to a whole number of gaps. `within` is from the first link to the last. */
export function zonesOf(cells: readonly Cell[], within: Interval, toEnds = false): Zone[] {
  const bands = banded(cells);
  const edges = [within[0], ...bands.slice(1).map(({ stretch }) => stretch[0]), within[1]];
  const gapsIn = (i: number): number => Math.max(1, Math.ceil((edges[i + 1] - edges[i]) / bands[i].pitch - 1e-6));
  const settled = new Set([0, bands.length]);
  for (const i of [...bands.keys()].sort((a, b) => bands[a].pitch - bands[b].pitch)) {
    const loose = [i, i + 1].filter((edge) => !settled.has(edge));
    const spare = gapsIn(i) * bands[i].pitch - (edges[i + 1] - edges[i]);
    for (const edge of loose) {
      edges[edge] += ((edge === i ? -1 : 1) * spare) / loose.length;
      settled.add(edge);
    }
  }
  const isSound = bands.every((_, i) => edges[i + 1] - edges[i] >= PITCH.closest - 1e-6);
  const last = bands.length - 1;
  if (isSound && last > 0) return bands.map((band, i) => setOut([edges[i], edges[i + 1]], band, i === 0, i === last));
  if (lengthOf(within) < PITCH.closest)
    return [{ stretch: [middleOf(within), middleOf(within)], gaps: 0, hanger: false }];
  const widest = Math.min(...bands.map((band) => band.pitch));
  if (toEnds) return fromEndToEnd(within, { stretch: within, pitch: widest, hanger: last === 0 && bands[0].hanger });
  // No more than a pitch is left bare at a support.
  const { from, gaps, pitch } = atRoundPitch(within, widest, Math.min(2 * PITCH.closest, 2 * (widest - PITCH.closest)));
  return [{ stretch: [from, from + gaps * pitch], gaps, hanger: last === 0 && bands[0].hanger }];
}
