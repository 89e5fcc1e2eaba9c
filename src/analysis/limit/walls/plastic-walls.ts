// Joined walls as lower-bound membranes and joints: their greatest load, and the least steel that they need.
import {
  greatestLoad,
  type Joint,
  type JointResult,
  type LimitLoad,
  type LimitModel,
  LimitModelError,
  leastReinforcement,
  type Panel,
  type Unsolved,
  type Yielding,
} from '../../../engine/limit/index.js';
import { inPlane } from '../../../geometry/frame.js';
import { nearestInPolygon } from '../../../geometry/polygon.js';
import { add, addScaled, dot, scale, type Vec2, ZERO } from '../../../geometry/vector.js';
import type { Drawing } from '../../../model/drawing.js';
import { remembered } from '../../../model/remembered.js';
import type { MeshedPlate } from '../../../model/structure.js';
import { plasticDrawing } from '../drawing.js';
import type { Assembly, Seam } from './assembly.js';
import { faceOf } from './loads.js';
import { workOn } from './mode-work.js';
import type { WallLoad } from './spread.js';

export type { Unsolved, Yielding };
export type JointStrength = Omit<Joint, 'line' | 'zone'>;

/** Design values. Steel is a yield force per length, of the level and then the upright bars. */
export interface PanelStrength {
  readonly fc: number;
  /** The search for the least steel starts from this. */
  readonly least: Vec2;
  /** At a place in the wall's own plane. */
  steelAt(place: Vec2): Vec2;
}

export interface WallCollapse {
  readonly status: 'solved';
  readonly loadFactor: number;
  readonly isLowerBound: boolean;
  /** One for each seam. */
  readonly joints: readonly JointResult[];
  yieldingIn(wall: MeshedPlate): Yielding[];
  /** On its mode, whose fastest point moves by 1 m. */
  workOf(loads: readonly WallLoad[]): number;
  /** Of all that lies in the wall's plane. */
  drawing(wall: MeshedPlate, title: string): Drawing;
}

export interface SteelNeeded {
  readonly status: 'solved';
  readonly panels: ReadonlyMap<MeshedPlate, Vec2>;
  readonly joints: readonly number[];
}

/** The loads of some cases, each with its factor. */
type Factored = readonly (readonly [factor: number, loads: readonly WallLoad[]])[];

/** The sine of the angle by which a joint's panels may be out of line or out of square. */
const SKEW = 0.17;

/** The mortar of any other joint has no model. */
export const isSquare = ({ edges: [{ sides }] }: Seam): boolean =>
  sides.every(({ outward }) => {
    const cosine = Math.abs(dot(outward, sides[0].outward));
    return cosine < SKEW || 1 - cosine ** 2 < SKEW ** 2;
  });

const lesser = (a: Vec2, b: Vec2): Vec2 => [Math.min(a[0], b[0]), Math.min(a[1], b[1])];

/** One load for each line and each wall. */
export function summed(cases: Factored): WallLoad[] {
  const sums = new Map<object, WallLoad>();
  for (const [factor, loads] of cases) {
    for (const load of loads) {
      const key = load.kind === 'face' ? load.wall : load.line;
      const known = sums.get(key);
      const force = addScaled(known?.force ?? ZERO, load.force, factor);
      const atEnd = known?.kind === 'line' ? known.endForce : ZERO;
      sums.set(key, {
        ...load,
        force,
        ...(load.kind === 'line' && { endForce: addScaled(atEnd, load.endForce, factor) }),
      });
    }
  }
  return [...sums.values()];
}

/** The least at its centre, and half way from there to each corner. */
function steelOfTriangles({ mesh, shapes, seams }: Assembly, strengthOf: (wall: MeshedPlate) => PanelStrength): Vec2[] {
  const steel = mesh.triangles.map(({ nodes, panel }) => {
    const { wall } = shapes[panel];
    const corners = nodes.map((node) => mesh.nodes[node]);
    const centre = scale(corners.reduce(add), 1 / 3);
    return [centre, ...corners.map((corner) => scale(add(corner, centre), 0.5))]
      .map((at) => strengthOf(wall).steelAt(nearestInPolygon(wall.polygon, inPlane(wall.frame, at))))
      .reduce(lesser);
  });
  // A wall that runs past a joint must be one panel on both sides of it, or the joint would part it.
  for (const { sides } of seams.flatMap(({ edges }) => edges)) {
    for (const side of sides) {
      const own = sides.filter(({ panel }) => panel === side.panel).map(({ triangle }) => steel[triangle]);
      steel[side.triangle] = own.reduce(lesser);
    }
  }
  return steel;
}

/** A model, with the wall of each of its panels. */
interface Modelled {
  readonly model: LimitModel;
  readonly owners: readonly MeshedPlate[];
}

function modelOf(
  { mesh, shapes, seams, bases }: Assembly,
  strengthOf: (wall: MeshedPlate) => PanelStrength,
  steel: readonly Vec2[],
  joints: readonly JointStrength[],
): Modelled {
  const [panels, owners]: [Panel[], MeshedPlate[]] = [[], []];
  const numbers = new Map<string, number>();
  const triangles = mesh.triangles.map(({ nodes, panel }, i) => {
    const [{ wall, frame }, key] = [shapes[panel], `${panel} ${steel[i]}`];
    if (!numbers.has(key)) {
      const material = { kind: 'concrete', fc: strengthOf(wall).fc, steel: steel[i] } as const;
      numbers.set(key, panels.push({ frame, thickness: wall.thickness, material, zone: `wall ${wall.index}` }) - 1);
      owners.push(wall);
    }
    return { nodes, panel: numbers.get(key) ?? 0 };
  });
  const model: LimitModel = {
    panels,
    mesh: { nodes: mesh.nodes, triangles },
    supports: bases.map((line) => ({ line })),
    joints: seams.map(({ line, kind }, i) => ({
      ...joints[i],
      line,
      zone: kind === 'dry' || kind === 'soil' ? undefined : `joint ${i}`,
    })),
  };
  return { model, owners };
}

const loadsOn = ({ owners }: Modelled, loads: readonly WallLoad[]): LimitLoad[] =>
  loads.flatMap((load): LimitLoad[] =>
    load.kind === 'line'
      ? [load]
      : owners.flatMap((wall, panel) => (wall === load.wall ? { kind: 'body', panel, force: load.force } : [])),
  );

export class PlasticWalls {
  private readonly given: Modelled;
  /** The lists of fixed loads that are known to stand alone. */
  private readonly carried = new WeakSet<readonly WallLoad[]>();

  /** `joints` follow the assembly's seams, and `names` name them in an error. */
  constructor(
    private readonly assembly: Assembly,
    private readonly strengthOf: (wall: MeshedPlate) => PanelStrength,
    private readonly joints: readonly JointStrength[],
    private readonly names: readonly string[],
  ) {
    this.given = modelOf(assembly, strengthOf, steelOfTriangles(assembly, strengthOf), joints);
  }

  /** The least and the most that the wall has. */
  steelOf(wall: MeshedPlate): [Vec2, Vec2] {
    const { model, owners } = this.given;
    const own = model.panels.flatMap(({ material }, i) =>
      owners[i] === wall && material.kind === 'concrete' ? [material.steel] : [],
    );
    return [own.reduce(lesser), own.reduce((a, b): Vec2 => [Math.max(a[0], b[0]), Math.max(a[1], b[1])])];
  }

  async collapse(fixed: readonly WallLoad[], scalable: readonly WallLoad[]): Promise<WallCollapse | Unsolved> {
    const { given, assembly } = this;
    const { model, owners } = given;
    const loading = { fixed: loadsOn(given, fixed), scalable: loadsOn(given, scalable) };
    const found = await greatestLoad(model, loading, { isFixedCarried: this.carried.has(fixed) }).catch((error) => {
      const isOfJoint = error instanceof LimitModelError && error.subject === 'joint';
      throw isOfJoint ? new Error(`the ${this.names[error.index]} ${error.problem}`) : error;
    });
    if (found.status !== 'solved') return found;
    this.carried.add(fixed);
    const { status, loadFactor, isLowerBound, joints, triangles } = found;
    const drawn = remembered((frame: Panel['frame']) => plasticDrawing(model, found, frame, ''));
    return {
      status,
      loadFactor,
      isLowerBound,
      joints,
      yieldingIn: (wall) => [
        ...new Set(
          triangles.flatMap(({ yielding }, i) => (owners[model.mesh.triangles[i].panel] === wall ? yielding : [])),
        ),
      ],
      workOf: workOn(assembly, found.mode),
      drawing: (wall, title) => ({ ...drawn(faceOf(assembly, wall).frame), title }),
    };
  }

  /** One even mesh for each wall, and one amount of ties for each joint, that carry all these loads. */
  async leastSteel(cases: readonly (readonly WallLoad[])[]): Promise<SteelNeeded | Unsolved> {
    const { assembly, strengthOf } = this;
    const least = assembly.mesh.triangles.map(({ panel }) => strengthOf(assembly.shapes[panel].wall).least);
    const untied = this.joints.map((joint) => ({ ...joint, ties: 0 }));
    const sought = modelOf(assembly, strengthOf, least, untied);
    const found = await leastReinforcement(
      sought.model,
      cases.map((loads) => loadsOn(sought, loads)),
    );
    if (found.status !== 'solved') return found;
    const panels = new Map(sought.owners.map((wall, i) => [wall, found.panels[i]]));
    return { status: 'solved', panels, joints: found.joints };
  }
}
