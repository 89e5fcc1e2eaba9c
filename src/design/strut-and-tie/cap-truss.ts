// A cap under one column, as a space truss: a strut to each pile, and ties between their heads.
import { chords, convexHull, depthIn, edgesOf, type Polygon } from '../../geometry/polygon.js';
import { cross2, distance2, dot2, subtract2, unit2, type Vec2 } from '../../geometry/vector.js';
import type { TieBars, TieEnd, TrussMember, TrussNode, WebBars } from './model.js';

/** In plan, from the centre of the column and along its sides. */
export interface PileCap {
  readonly outline: Polygon;
  /** From the top down to the heads of the piles. */
  readonly height: number;
  /** From the heads up to the centre of the ties. */
  readonly tieLevel: number;
  /** At the ends of the bars, which are bent up there. */
  readonly cover: number;
  /** Of a round one, the sides of the square of equal area. */
  readonly column: Vec2;
  readonly piles: readonly Vec2[];
  /** A diameter, or a side. */
  readonly pileSize: number;
  readonly squarePiles?: boolean;
  /** Those of every tie; chosen when absent. */
  readonly bars?: Pick<TieBars, 'count' | 'diameter'>;
  /** In their place, the bars that are drawn for each of `tiedPairs`. */
  readonly drawn?: readonly DrawnTie[];
  readonly web?: readonly WebBars[];
}

export interface DrawnTie {
  readonly bars: TieBars;
  /** At its first and its second pile. `beyond` is from the pile's far side to where the bars end or turn. */
  readonly ends: readonly { readonly end: 'straight' | 'hook'; readonly beyond: number }[];
}

export interface CapLoading {
  readonly combination: string;
  /** The greatest and the least that a pile takes from the column, pushing up. Every pile is given the greatest. */
  readonly greatest: number;
  readonly least: number;
  /** The sideways force on one pile. */
  readonly shear?: number;
  /** The load in service over this one. */
  readonly serviceShare: number;
}

/** m. Piles that are out of line by less are in line. */
export const ALIGNED = 1e-3;

const pileArea = ({ pileSize, squarePiles }: PileCap): number => (squarePiles ? 1 : Math.PI / 4) * pileSize ** 2;

export const centreOf = (points: readonly Vec2[]): Vec2 =>
  points.reduce<Vec2>(([x, y], point) => [x + point[0] / points.length, y + point[1] / points.length], [0, 0]);

/** Neighbours round the group, and along each row and column of it. */
export function tiedPairs(piles: readonly Vec2[]): [number, number][] {
  const isOn = (a: Vec2, b: Vec2, point: Vec2): boolean =>
    Math.abs(cross2(unit2(subtract2(b, a)), subtract2(point, a))) < ALIGNED;
  const rim = edgesOf(convexHull(piles));
  return piles.flatMap((a, i) =>
    piles.flatMap((b, j): [number, number][] => {
      if (j <= i) return [];
      const inRow = [0, 1].some((k) => Math.abs(a[k] - b[k]) < ALIGNED);
      const onRim = rim.some(([from, to]) => isOn(from, to, a) && isOn(from, to, b));
      const isBetween = (point: Vec2) => isOn(a, b, point) && dot2(subtract2(point, a), subtract2(point, b)) < 0;
      return (inRow || onRim) && !piles.some(isBetween) ? [[i, j]] : [];
    }),
  );
}

/** From a pile to the edge of the cap, along the shortest of the ties that end on it. */
function roomBeyond({ outline, piles }: PileCap, pairs: readonly [number, number][], pile: number): number {
  const others = pairs.filter((pair) => pair.includes(pile)).map(([i, j]) => piles[i === pile ? j : i]);
  const reaches = others.map((other) => {
    const stretches = chords(outline, piles[pile], unit2(subtract2(piles[pile], other)));
    return stretches.find(([from, to]) => from <= 0 && to >= 0)?.[1] ?? 0;
  });
  return Math.min(...reaches);
}

/** The pile's push spreads at 45° up to the bars. */
export function bandOf(cap: Omit<PileCap, 'column' | 'height'>, pair: readonly [number, number]): number {
  const edge = Math.min(...pair.map((pile) => depthIn(cap.outline, cap.piles[pile])));
  return Math.min(cap.pileSize + 2 * cap.tieLevel, 2 * (edge - cap.cover));
}

function anchorageAt(cap: PileCap, pairs: readonly [number, number][], pile: number): TieEnd {
  const { pileSize: within, drawn } = cap;
  const ends = drawn?.flatMap((tie, i) => tie.ends.filter((_, k) => pairs[i][k] === pile));
  const beyond = ends
    ? Math.min(...ends.map((own) => own.beyond))
    : roomBeyond(cap, pairs, pile) - within / 2 - cap.cover;
  return {
    end: ends?.some(({ end }) => end === 'straight') ? 'straight' : 'hook',
    within,
    beyond: Math.max(0, beyond),
  };
}

export function modelOf(cap: PileCap, loading: CapLoading, pairs: readonly [number, number][], nodeDepth: number) {
  const { piles, pileSize, tieLevel, outline } = cap;
  const centre = centreOf(piles);
  const arms = piles.map((pile) => subtract2(pile, centre));
  // Only the part of the column that is centred on the piles counts.
  const sides = [0, 1].map((k) => cap.column[k] - 2 * Math.abs(centre[k]));
  const reach = [0, 1].map((k) => Math.max(...arms.map((arm) => Math.abs(arm[k]))));
  const inward = Math.min(0.5, ...[0, 1].map((k) => sides[k] / 4 / reach[k]));
  const furthest = arms.reduce((a, b) => (dot2(b, b) > dot2(a, a) ? b : a));
  const z = cap.height - tieLevel - nodeDepth / 2;

  const leaning = arms.filter((arm) => Math.hypot(...arm) > ALIGNED).length;
  const inRow = arms.every((arm) => Math.abs(cross2(arm, unit2(furthest))) < ALIGNED);
  const across = inRow && Math.min(...reach) < ALIGNED ? sides[reach[0] < ALIGNED ? 0 : 1] : Math.min(...sides);
  const nodeWidth = across * (inRow ? 2 / leaning : Math.sin(Math.PI / leaning));
  const share = (sides[0] * sides[1]) / piles.length;
  const confinement = Math.max(
    1,
    Math.min((2 * depthIn(outline, centre)) / Math.max(...sides), 1 + z / Math.max(...sides)),
  );

  const outward = (loading.shear ?? 0) / Math.hypot(...furthest);
  const nodes: TrussNode[] = [
    ...piles.map(
      (pile, i): TrussNode => ({
        name: `pile ${i + 1}`,
        at: [...pile, 0],
        fixed: [false, false, true],
        load: [outward * arms[i][0], outward * arms[i][1], 0],
        bearing: pileArea(cap),
        anchorage: anchorageAt(cap, pairs, i),
      }),
    ),
    ...arms.map(
      ([x, y], i): TrussNode => ({
        name: `the column, towards pile ${i + 1}`,
        at: [centre[0] + inward * x, centre[1] + inward * y, z],
        load: [0, 0, -loading.greatest],
        bearing: share,
        confinement,
      }),
    ),
    { name: 'the middle of the column', at: [...centre, z], confinement },
  ];
  const members = arms.flatMap((arm, i): TrussMember[] => {
    const angle = Math.atan2(z, (1 - inward) * Math.hypot(...arm));
    const [sin, cos, head] = [Math.sin(angle), Math.cos(angle), piles.length + i];
    const areas = [
      pileArea(cap) * sin + pileSize * 2 * tieLevel * cos,
      share * sin + nodeWidth * nodeDepth * cos,
    ] as const;
    const apart = Math.min(...piles.map((other, j) => (j === i ? Infinity : distance2(other, piles[i]))));
    const breadth = inRow ? 2 * depthIn(outline, piles[i]) : depthIn(outline, piles[i]) + apart / 2;
    const strut = { shape: 'bottle', areas, breadth, width: Math.sqrt(Math.min(...areas)), angle } as const;
    const top = { shape: 'prism', areas: [nodeWidth * nodeDepth, nodeWidth * nodeDepth], breadth: nodeWidth } as const;
    const toPile = { name: `the strut to pile ${i + 1}`, from: i, to: head, strut };
    const thrust = { name: `the thrust from pile ${i + 1}`, from: head, to: 2 * piles.length, strut: top };
    return Math.hypot(...arm) > ALIGNED ? [toPile, thrust] : [toPile];
  });
  const level = {
    shape: 'prism',
    areas: [2 * tieLevel * pileSize, 2 * tieLevel * pileSize],
    breadth: pileSize,
  } as const;
  const ties = pairs.map(([from, to]) => ({
    name: `the tie of piles ${from + 1} and ${to + 1}`,
    from,
    to,
    strut: level,
  }));
  return { ...loading, nodes, members: [...ties, ...members], web: cap.web };
}
