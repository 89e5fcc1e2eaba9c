// The notched end of a beam: a strut and a tie in the nib, and hangers behind the step. x runs from the step into the beam.
import type { Vec3 } from '../../geometry/vector.js';
import type { StrutBody, TieBars, TieEnd, TrussMember, TrussModel, WebBars } from './model.js';

interface SteppedJoint {
  readonly combination: string;
  readonly serviceShare: number;
  readonly breadth: number;
  readonly height: number;
  readonly nibHeight: number;
  readonly vertical: number;
  /** Away from the beam. */
  readonly horizontal: number;
  /** From the step to the centre of the bearing. */
  readonly distance: number;
  readonly bearingLength: number;
  /** The depth of the compressed chord at the top. */
  readonly chordDepth: number;
  /** `inset` is from the nib's soffit, the step, and the beam's soffit to their centres. */
  readonly nib: { readonly bars: TieBars; readonly inset: number; readonly outerEnd: TieEnd; readonly length: number };
  readonly hangers: { readonly bars: TieBars; readonly inset: number; readonly width: number };
  readonly bottom: { readonly bars: TieBars; readonly inset: number; readonly end: TieEnd };
  readonly web: readonly WebBars[];
}

/** After Schlaich, Schäfer and Jennewein (1987). The nib's tie ends on a strut that rises at 45° from the hangers' foot. */
export function steppedJointModel(joint: SteppedJoint): TrussModel {
  const { breadth, height, nib, hangers, bottom, chordDepth, combination, serviceShare, web } = joint;
  const [low, level, high] = [bottom.inset, height - joint.nibHeight + nib.inset, height - chordDepth / 2];
  const [crossing, cut] = [hangers.inset + level - low, hangers.inset + high - low];
  const at = (x: number, z: number): Vec3 => [x, 0, z];
  const nodes: TrussModel['nodes'] = [
    {
      name: 'the bearing',
      at: at(-joint.distance, level),
      load: [-joint.horizontal, 0, joint.vertical],
      bearing: breadth * joint.bearingLength,
      anchorage: nib.outerEnd,
    },
    { name: 'the head of the hangers', at: at(hangers.inset, high) },
    { name: 'the foot of the hangers', at: at(hangers.inset, low), anchorage: bottom.end },
    {
      name: 'the web',
      at: at(crossing, level),
      smeared: true,
      anchorage: { end: 'straight', within: 0, beyond: Math.max(0, nib.length - crossing) },
    },
    { name: 'the top of the beam', at: at(cut, high), fixed: [true, true, true], smeared: true },
    { name: 'the bottom of the beam', at: at(cut, low), fixed: [true, true, true], smeared: true },
  ];
  /** Of a strut that leaves a node some length by some height. */
  const strutOf = (
    from: number,
    to: number,
    shape: StrutBody['shape'],
    ...ends: (readonly [number, number])[]
  ): StrutBody => {
    const [run, rise] = [0, 2].map((k) => Math.abs(nodes[to].at[k] - nodes[from].at[k]));
    const areas = ends.map(([length, depth]) => (breadth * (length * rise + depth * run)) / Math.hypot(run, rise));
    return { shape, areas: [areas[0], areas[areas.length - 1]], breadth };
  };
  const foot = [hangers.width, 2 * bottom.inset] as const;
  // Two struts share the head of the hangers.
  const head = [hangers.width / 2, chordDepth] as const;
  const members: TrussMember[] = [
    {
      name: "the nib's strut",
      from: 0,
      to: 1,
      strut: strutOf(0, 1, 'bottle', [joint.bearingLength, 2 * nib.inset], head),
    },
    { name: "the nib's tie", from: 0, to: 3, bars: nib.bars },
    { name: 'the hangers', from: 1, to: 2, bars: { ...hangers.bars, closed: true } },
    { name: "the strut to the nib's tie", from: 1, to: 3, strut: strutOf(1, 3, 'fan', head) },
    { name: 'the strut from the foot', from: 2, to: 3, strut: strutOf(2, 3, 'fan', foot) },
    { name: 'the strut into the beam', from: 3, to: 4, strut: strutOf(3, 4, 'fan', [cut - crossing, chordDepth]) },
    { name: 'the bottom bars', from: 2, to: 5, bars: bottom.bars },
    { name: 'the top chord', from: 1, to: 4, strut: strutOf(1, 4, 'prism', head) },
  ];
  return { nodes, members, web, combination, serviceShare };
}
