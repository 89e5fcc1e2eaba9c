// Whether the bars of a base find their anchorage, along their centre lines with a bend at each end.
import { type Check, compare } from '../../model/check.js';
import { standingIn } from '../../model/design-codes.js';
import { steelPerMetre } from '../bars.js';
import { FACES, type Face } from '../beam/reinforced-section.js';
import { step } from '../beam/steps.js';
import type { DesignContext } from '../context.js';
import type { Spaced } from '../member-bars.js';
import type { Mat } from './mats.js';
import { fromAbove, type Pad } from './pad.js';
import { cutOn, stretching } from './wings.js';

/** Of the effective depth, and of the column's or the stem's width: zi and e of EN 1992-1-1 9.8.2.2. */
export const [LEVER, BEHIND_FACE] = [0.9, 0.15];

export interface Anchored {
  readonly clause: string;
  readonly location: string;
  readonly combination: string;
  readonly mesh: Spaced;
  /** On a metre. */
  readonly force: number;
  readonly available: number;
  readonly pour?: { readonly depth: number; readonly level: number };
}

export function anchorageCheck(
  { mesh, force, available, pour, ...said }: Anchored,
  { code, strengths, laws }: DesignContext,
): Check {
  const { anchorage, least } = code.anchorage.lengths({ strengths, diameter: mesh.diameter, pour });
  const usage = Math.min(force / (steelPerMetre(mesh) * laws.steel.strength), 1);
  const demand = Math.max(usage * anchorage, least);
  const steps = [
    step.force('Fs', force, undefined, 'on a metre'),
    step.length('lb', anchorage, undefined, 'at the design strength'),
    step.length('lbd', demand, 'max(lb Fs / (As fyd), lb,min)'),
    step.length('l', available, undefined, 'with the leg beyond the bend'),
  ];
  return { ...compare({ ...said, id: 'anchorage', demand, capacity: available, unit: 'm', steps }), threshold: true };
}

interface BarEnd {
  readonly face: Face;
  readonly axis: 0 | 1;
  readonly check: Check;
  /** The leg that it needs beyond a bend; zero where it may end straight. */
  readonly leg: number;
}

/** At half a thickness from each edge, and at the column's face. With no `givenLeg`, bars are bent as far as there is room. */
export function padBarEnds(whole: Pad, mats: Readonly<Record<Face, Mat>>, givenLeg = Infinity): BarEnd[] {
  const { context, demand } = whole;
  return FACES.flatMap((face) => {
    const pad = face === 'top' ? fromAbove(whole) : whole;
    return pad.wings.flatMap((wing) => {
      const { axis, overhang } = wing;
      const mesh = mats[face].meshes[axis];
      if (!mesh || (demand.continuous && axis === 1)) return [];
      const { effectiveDepth } = mats[face].layers[axis];
      const inset = pad.thickness - effectiveDepth;
      const cover = context.cover(mesh.diameter, { slab: true, inGround: true });
      const room = Math.max(Math.min(givenLeg, demand.thickness - inset - cover), 0);
      const opposite = pad.wings.find((other) => other.axis === axis && other.name !== wing.name);
      const column = demand.pair || !opposite ? 0 : wing.face + opposite.face;
      const pour = { depth: pad.thickness, level: face === 'bottom' ? inset : pad.thickness - inset };
      return [...new Set([Math.min(demand.thickness / 2, overhang), overhang])].flatMap((fromEdge) => {
        const isAtFace = fromEdge === overhang;
        const arm = isAtFace ? 0 : overhang - fromEdge + BEHIND_FACE * column;
        const cut = cutOn(pad, { wing, limit: wing.face + overhang - fromEdge }, ({ shear, moment }) =>
          stretching(face)({ shear, moment: moment + shear * arm }),
        );
        if (!(cut.value > 0 && fromEdge > cover)) return [];
        const check = anchorageCheck(
          {
            clause: standingIn(`EN 1992-1-1 ${isAtFace ? '8.4.4' : '9.8.2.2'}`, context.settings),
            location: `the ${face} bars ${isAtFace ? "beyond the column's" : 'at the'} ${wing.name} ${isAtFace ? 'face' : 'edge'}`,
            combination: cut.pressure.loading.combination,
            mesh,
            force: cut.value / (LEVER * effectiveDepth),
            available: fromEdge - cover + room,
            pour,
          },
          context,
        );
        return { face, axis, check, leg: Math.max((check.demand ?? 0) - (fromEdge - cover), 0) };
      });
    });
  });
}
