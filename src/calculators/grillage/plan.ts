// A floor's input as nodes, members, columns and panels. Every fault of the input is listed, not only the first.
import { type Network, splitBeams } from '../../analysis/grillage/network.js';
import { findPanels, type Panel } from '../../analysis/grillage/panels.js';
import { groupBy } from '../../geometry/groups.js';
import { depthIn, mapPolygon, type Polygon, rectangle, ringContains } from '../../geometry/polygon.js';
import { addScaled2, distance2, type Vec2 } from '../../geometry/vector.js';
import { MM, vec2 } from '../fields.js';
import type { FloorInput, Input, Refuse } from './input.js';
import { type Locate, locator, type Piece, piecesOf, SAME_PLACE, turned } from './places.js';

interface PlannedColumn {
  readonly name: string;
  readonly at: Vec2;
  readonly nodes: readonly number[];
  readonly section: Polygon;
  readonly pinned: boolean;
}

export interface Plan {
  readonly input: FloorInput;
  readonly pieces: readonly Piece[];
  readonly network: Network;
  readonly columns: readonly PlannedColumn[];
  /** The columns of the floor above that end on this floor's beams. */
  readonly landings: readonly { readonly name: string; readonly node: number }[];
  /** The node of each of the input's loads. */
  readonly loaded: readonly number[];
  /** An opening has no slab. */
  readonly panels: readonly (Panel & { readonly slab: FloorInput['slab'] })[];
}

/** Splitting takes time with the square of these. */
const [MOST_PIECES, MOST_MEMBERS] = [600, 5000];

function slabPanels({ slab, panels, openings }: FloorInput, network: Network, refuse: Refuse): Plan['panels'] {
  const found = findPanels(network);
  const panelAt = (at: readonly number[], path: (string | number)[]): number => {
    const index = found.findIndex(({ corners }) => depthIn({ outline: corners, holes: [] }, vec2(at)) > SAME_PLACE);
    if (index < 0) refuse(path, 'It must lie inside a panel that beams enclose.');
    return index;
  };
  const open = openings.map((at, i) => panelAt(at, ['openings', i]));
  const own = new Map(panels.map(({ at, ...values }, i) => [panelAt(at, ['panels', i, 'at']), values]));
  if (!slab && panels.length > 0) refuse(['panels'], "Give the floor's slab too.");
  return found.map((panel, i) => {
    const isInside = (at: Vec2): boolean =>
      ringContains(panel.corners, at) && depthIn({ outline: panel.corners, holes: [] }, at) > 0.05;
    if (slab && !open.includes(i) && found.some(({ corners }) => corners.every(isInside)))
      refuse(['beams'], `Panel ${i + 1} has a ring of beams inside it. Join the ring to its edges at two places.`);
    return { ...panel, slab: slab && !open.includes(i) ? { ...slab, ...own.get(i) } : undefined };
  });
}

function planOf(
  input: FloorInput,
  above: Plan | undefined,
  points: readonly Vec2[],
  locate: Locate,
  refuse: Refuse,
): Plan | undefined {
  const pieces = input.beams.flatMap((beam, i) => piecesOf(beam, i, locate, refuse));
  const held = input.columns.map(({ at }, i) => at.flatMap((place, k) => locate(place, ['columns', i, 'at', k])));
  const loads = input.loads.map(({ at }, i) => locate(at, ['loads', i, 'at']));
  const ending = above?.columns.filter(({ name }) => input.columns.every((column) => column.name !== name)) ?? [];
  const places = [...points, ...held.flat(), ...loads.flat(), ...ending.map(({ at }) => at)];
  const network =
    pieces.length <= MOST_PIECES &&
    splitBeams(
      pieces.map(({ axis }) => axis),
      places,
      SAME_PLACE,
    );
  if (!network || network.members.length > MOST_MEMBERS) {
    refuse(['beams'], `A floor may have ${MOST_PIECES} straight pieces, which split into ${MOST_MEMBERS} members.`);
    return undefined;
  }
  const nodeAt = (at: Vec2, path: (string | number)[], message = 'It must lie on a beam.'): number => {
    const node = network.nodes.findIndex((own) => distance2(own, at) < SAME_PLACE);
    if (node < 0) refuse(path, message);
    return node;
  };
  const twins = [...groupBy(network.members, ({ nodes }) => String(nodes.toSorted())).values()].find(
    (own) => own.length > 1,
  );
  if (twins) refuse(['beams', pieces[twins[1].beam].index], `It lies along the beam ${pieces[twins[0].beam].name}.`);

  const [names, taken] = [new Set<string>(), new Map<number, string>()];
  const columns = input.columns.map(({ name, centre, size, rotation, pinned }, i): PlannedColumn => {
    const nodes = held[i].map((at, k) => nodeAt(at, ['columns', i, 'at', k]));
    const rival = nodes.map((node) => taken.get(node)).find(Boolean);
    if (names.has(name)) refuse(['columns', i, 'name'], `The column ${name} is defined twice.`);
    if (rival) refuse(['columns', i, 'at'], `The column ${rival} already stands there.`);
    names.add(name);
    for (const node of nodes) if (node >= 0) taken.set(node, name);
    const mean = held[i].reduce((sum, at) => addScaled2(sum, at, 1 / held[i].length), [0, 0]);
    const section = mapPolygon(rectangle(size[0] * MM, size[1] * MM), (corner) => turned(corner, rotation));
    const at = centre ? vec2(centre) : mean;
    const upper = above?.columns.find((column) => column.name === name);
    if (upper && distance2(upper.at, at) > Math.max(...size) * MM)
      refuse(
        ['columns', i],
        `The column ${name} of the floor above does not stand on it. Give the two different names.`,
      );
    return { name, at, nodes, section, pinned };
  });
  return {
    input,
    pieces,
    network,
    columns,
    landings: ending.map(({ name, at }) => ({
      name,
      node: nodeAt(
        at,
        ['columns'],
        `The column ${name} of the floor above stands on no beam, and on no column of its name.`,
      ),
    })),
    loaded: loads.flatMap((own, i) => own.map((at) => nodeAt(at, ['loads', i, 'at']))),
    panels: slabPanels(input, network, refuse),
  };
}

export function plansOf(input: Input, refuse: Refuse): Plan[] {
  const plans: Plan[] = [];
  const locate = locator(input, refuse);
  const points = input.points.map(({ at }) => vec2(at));
  for (const [i, floor] of input.floors.entries()) {
    const within: Locate = (place, path) => locate(place, ['floors', i, ...path]);
    const plan = planOf(floor, plans.at(-1), points, within, (path, message) =>
      refuse(['floors', i, ...path], message),
    );
    if (!plan) break;
    plans.push(plan);
  }
  return plans;
}
