// The slab panels that the members of a floor enclose.
import { groupBy } from '../../geometry/groups.js';
import { type Ring, type Segment, signedArea } from '../../geometry/polygon.js';
import { cross2, distance2, dot2, subtract2, unit2, type Vec2 } from '../../geometry/vector.js';
import { axisOf, type Network } from './network.js';

/** A straight side of a panel, and the members under it. */
interface Edge {
  readonly axis: Segment;
  readonly members: readonly number[];
}

export interface Panel {
  /** Anticlockwise from the lowest corner; edge i starts at corner i. */
  readonly corners: Ring;
  readonly edges: readonly Edge[];
}

/** How an edge is held: it is fixed where the slab runs on into other panels. */
export interface Continuity {
  readonly fixed: boolean;
  readonly neighbours: readonly { readonly panel: number; readonly edge: number }[];
}

/** The sine of a kink that still counts as straight, and the cosine of a corner that counts as square. */
const STRAIGHT = 0.02;
/** The share of an edge that must have slab beyond it. */
const CONTINUOUS_SHARE = 2 / 3;

interface Way {
  readonly member: number;
  readonly from: number;
  readonly to: number;
  readonly direction: Vec2;
}

/** Both ways along each member, but for twins and for those that lead nowhere. */
function waysOf({ nodes, members }: Network): Way[] {
  const single = groupBy(members.keys(), (member) => String(members[member].nodes.toSorted((a, b) => a - b)));
  let ways = [...single.values()].flatMap(([member]) =>
    [members[member].nodes, members[member].nodes.toReversed()].map(
      ([from, to]): Way => ({ member, from, to, direction: unit2(subtract2(nodes[to], nodes[from])) }),
    ),
  );
  for (let count = Infinity; ways.length < count; ) {
    count = ways.length;
    const leaving = groupBy(ways, ({ from }) => from);
    ways = ways.filter(({ from, to }) => leaving.get(from)?.length !== 1 && leaving.get(to)?.length !== 1);
  }
  return ways;
}

function panelOf(loop: readonly Way[], nodes: readonly Vec2[]): Panel {
  const turns = [...loop.keys()].filter((i) => {
    const [before, after] = [loop.at(i - 1) as Way, loop[i]];
    return Math.abs(cross2(before.direction, after.direction)) > STRAIGHT;
  });
  const starts = turns.length < 3 ? [...loop.keys()] : turns;
  const edges = starts.map((start, i): Edge => {
    const end = starts[i + 1] ?? starts[0] + loop.length;
    const own = [...loop, ...loop].slice(start, end);
    return { axis: [nodes[own[0].from], nodes[own[own.length - 1].to]], members: own.map(({ member }) => member) };
  });
  const heights = edges.map(({ axis: [[x, y]] }) => y + 1e-4 * x);
  const first = heights.indexOf(Math.min(...heights));
  const ordered = [...edges.slice(first), ...edges.slice(0, first)];
  return { corners: ordered.map(({ axis }) => axis[0]), edges: ordered };
}

/** In reading order of their top left corners. A shaft is found like any other panel. */
export function findPanels(network: Network): Panel[] {
  const ways = waysOf(network);
  const leaving = groupBy(ways, ({ from }) => from);
  const mostToTheLeft = ({ from, to, direction }: Way): Way => {
    const turn = (way: Way): number =>
      way.to === from ? -Infinity : Math.atan2(cross2(direction, way.direction), dot2(direction, way.direction));
    return (leaving.get(to) as Way[]).reduce((a, b) => (turn(b) > turn(a) ? b : a));
  };
  const [left, panels] = [new Set(ways), [] as Panel[]];
  for (const start of left) {
    const loop: Way[] = [];
    for (let way = start; left.delete(way); way = mostToTheLeft(way)) loop.push(way);
    if (signedArea(loop.map(({ from }) => network.nodes[from])) > 1e-6) panels.push(panelOf(loop, network.nodes));
  }
  const order = ({ corners }: Panel): number => Math.min(...corners.map(([x, y]) => 1e-4 * x - y));
  return panels.sort((a, b) => order(a) - order(b));
}

/** By panel and edge. `panels` are those that have a slab. */
export function continuityOf(panels: readonly Panel[], network: Network): Continuity[][] {
  const sides = panels.flatMap(({ edges }, panel) =>
    edges.flatMap(({ members }, edge) => members.map((member) => ({ member, panel, edge }))),
  );
  const beside = groupBy(sides, ({ member }) => member);
  return panels.map(({ edges }, own) =>
    edges.map(({ axis, members }) => {
      const neighbours = members.flatMap((member) => beside.get(member)?.filter(({ panel }) => panel !== own) ?? []);
      const length = neighbours.reduce(
        (sum, { member }) => sum + distance2(...axisOf(network, network.members[member])),
        0,
      );
      return { fixed: length >= CONTINUOUS_SHARE * distance2(...axis) - 1e-9, neighbours };
    }),
  );
}

export function isRectangle({ edges }: Panel): boolean {
  const directions = edges.map(({ axis: [from, to] }) => unit2(subtract2(to, from)));
  return edges.length === 4 && directions.every((own, i) => Math.abs(dot2(own, directions[(i + 1) % 4])) < STRAIGHT);
}
