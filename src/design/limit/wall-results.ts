// What the collapse of joined walls says of each of them, and of each of its joints.
import type { Seam } from '../../analysis/limit/walls/assembly.js';
import { isSquare, type Unsolved, type Yielding } from '../../analysis/limit/walls/plastic-walls.js';
import { inWords } from '../../analysis/limit/yielding-words.js';
import { distance } from '../../geometry/vector.js';
import type { Step } from '../../model/calculation.js';
import { type Check, compare, notChecked } from '../../model/check.js';
import type { LimitJoint } from '../../model/limit-analysis.js';
import { step } from '../../model/si-steps.js';
import type { MeshedMember, MeshedPlate } from '../../model/structure.js';
import type { Collapsed } from './collapsed.js';
import { type GroupCollapse, NO_FACTOR, type Tried } from './wall-collapse.js';

export const METHOD = 'Plastic analysis, by the lower-bound elements of Herfelt (2017)';
/** Of its length. */
const WHOLLY = 0.95;

const CUT =
  'Its group of walls is too large for one analysis, so it is cut by storeys. Each part stands on a rigid base, and takes the elastic forces from above.';
const UNFOUNDED = 'Its group of walls stands on no foundation, so what holds it up keeps its elastic forces.';
const RIGID =
  'The factor is of the walls alone. Their foundation is taken to give any pressure, pull and thrust that their base joints pass, and is checked only for its elastic forces.';
const SKEWED = 'It has a joint that is neither in line nor square, whose faces are checked but not its mortar.';
const NOT_SHOWN = 'The walls are not shown to carry their design loads. The factor is a lower bound, which errs low.';

const heldBy = (holders: readonly MeshedMember[]): string => {
  const kinds = [...new Set(holders.map(({ kind }) => `${kind}s`))].sort().join(' and ');
  return `This is no proof of a failure: the walls are also held by ${kinds}, whose forces are kept elastic although they would shift as the walls yield. Strengthen what yields, or check the panels and their fixings without the help of their joints.`;
};

const withoutSteel = ({ status, reason }: Unsolved): string =>
  status === 'infeasible'
    ? 'Under these loads no mesh and no ties would do: the concrete, the mortar, a locking bar or an untied contact fails first.'
    : `The steel that it needs was not found: ${reason}.`;

const JOINT_NAMES: Readonly<Record<Seam['kind'], string>> = {
  'in-line': 'upright joint',
  corner: 'corner joint',
  tee: 'tee joint',
  level: 'level joint',
  dry: 'untied contact',
  bedded: 'base joint',
  soil: 'base on the ground',
};

/** Such as `corner joint at (2.60, 0.00, 1.50)`. `origin` is the building's. */
export function placeOfSeam({ kind, line: [from, to] }: Seam, origin: readonly number[]): string {
  const middle = from.map((value, k) => (Math.round(50 * (value + to[k]) + 100 * origin[k]) / 100 + 0).toFixed(2));
  return `${JOINT_NAMES[kind]} at (${middle.join(', ')})`;
}

function jointsOf(wall: MeshedPlate, { seams, steel }: GroupCollapse, { joints }: Tried) {
  return seams.flatMap((seam, i) => {
    if (!seam.walls.includes(wall)) return [];
    const { place, kind, strength, fy, assumed } = seam;
    const { pieces, yieldedShare } = joints[i];
    const joint: LimitJoint = {
      place,
      kind,
      length: distance(...seam.line),
      shearUse: pieces.map(({ shearUse }) => Number(shearUse.toFixed(3))),
      yieldedShare,
      ties: strength.ties / fy,
      ...(steel?.status === 'solved' && { tiesNeeded: steel.joints[i] / fy }),
      assumed,
    };
    return [{ seam, joint, yielding: pieces.flatMap(({ yielding }) => yielding) }];
  });
}

type OwnJoint = ReturnType<typeof jointsOf>[number];

function jointSteps({ seam: { strength }, joint, yielding }: OwnJoint): Step[] {
  return [
    step.number('μ', strength.friction, undefined, joint.place),
    ...(strength.cohesion ? [step.stress('c', strength.cohesion)] : []),
    step.areaPerWidth('As/s', joint.ties, undefined, 'across it'),
    ...(joint.tiesNeeded === undefined ? [] : [step.areaPerWidth('As,req/s', joint.tiesNeeded)]),
    step.number('τ/τRd', Math.max(...joint.shearUse), undefined, 'the most on its faces, at collapse'),
    step.number('ly/l', joint.yieldedShare, undefined, inWords(yielding)),
  ];
}

function factorSteps(
  { part, tried }: GroupCollapse,
  { loading, loadFactor, isOnAll }: Tried,
  isBound: boolean,
): Step[] {
  const { force, moment } = loading.resultant;
  const walls = part.walls.length === 1 ? 'the wall' : `${part.walls.length} walls`;
  const grown = isOnAll ? 'on all loads' : 'on the unfavourable loads, beside the favourable ones';
  const base = [
    step.force('NEd', -force[2], undefined, `on the base of ${walls}, positive in compression`),
    step.force('VEd', Math.hypot(force[0], force[1]), undefined, 'without what walls carry across their planes'),
    step.moment('MEd', Math.hypot(moment[0], moment[1]), undefined, 'about the middle of that base'),
  ];
  return [
    step.length('cell', part.size, undefined, `${part.mesh.triangles.length} triangles in ${walls}`),
    ...(part.bases.length > 0 ? base : []),
    step.number(
      'λ',
      loadFactor,
      undefined,
      `${grown}; the least of ${tried.length}; ${isBound ? 'a strict lower' : 'no'} bound`,
    ),
  ];
}

function steelOf(wall: MeshedPlate, { plastic, strengthOf, steel }: GroupCollapse) {
  const [{ fy }, [least, most]] = [strengthOf(wall), plastic.steelOf(wall)];
  const found = steel?.status === 'solved' ? steel.panels.get(wall) : undefined;
  const why = `all over it, with the least in the other walls and joints, for the worst ${steel?.cases}`;
  const steps = (['h', 'v'] as const).flatMap((way, k) => [
    step.areaPerWidth(`As,${way}`, least[k] / fy, undefined, most[k] > least[k] ? 'and more in places' : undefined),
    ...(found ? [step.areaPerWidth(`As,${way},req`, found[k] / fy, undefined, why)] : []),
  ]);
  return { steps, needed: found && { horizontal: found[0] / fy, vertical: found[1] / fy } };
}

/** Loads that no stress field carries fail, unless other members hold the walls. Any other lack of an answer leaves the check unmade. */
function withoutFactor(
  { status, reason, name }: GroupCollapse['unsolved'][number],
  { holders }: GroupCollapse,
): Collapsed {
  const sentence = `Its limit analysis gave no load factor under ${name}: ${reason}.`;
  const failed = { id: 'collapse', clause: METHOD, combination: name, demand: 1, capacity: 0, unit: '', steps: [] };
  const notes = [sentence, ...(status === 'infeasible' && holders.length > 0 ? [heldBy(holders)] : [])];
  const isFailure = status === 'infeasible' && holders.length === 0;
  const check = isFailure ? compare({ ...failed, reason: sentence }) : notChecked('collapse', METHOD, notes.join(' '));
  return { checks: [check], limit: { notes } };
}

/** Where the group's mode strains nothing of this wall, a failure says where it does. */
function elsewhere({ part, seams }: GroupCollapse, worst: Tried, nameOf: (wall: MeshedPlate) => string): string {
  const yielding = seams.filter((_, i) => worst.joints[i].yieldedShare > 0);
  // A dry contact opens in nearly any mode.
  const joint = yielding.find(({ kind }) => kind !== 'dry') ?? yielding[0];
  const wall = part.walls.find((own) => worst.yieldingIn(own).length > 0);
  return joint ? `the ${joint.place}` : wall ? nameOf(wall) : 'another place';
}

export function wallResult(wall: MeshedPlate, group: GroupCollapse, nameOf: (wall: MeshedPlate) => string): Collapsed {
  const { part, tried, unsolved, steel, strengthOf, holders } = group;
  const [worst] = tried;
  const open =
    unsolved.find(({ status }) => status === 'infeasible') ?? unsolved.find(({ status }) => status !== 'unbounded');
  if (!worst) return withoutFactor(open ?? unsolved[0], group);
  if (open && (worst.loadFactor >= 1 || open.status === 'infeasible')) return withoutFactor(open, group);

  const loadFactor = worst.loadFactor < NO_FACTOR ? 0 : worst.loadFactor;
  const isLowerBound = worst.isLowerBound && !part.isCut && !open;
  const [own, bars] = [jointsOf(wall, group, worst), steelOf(wall, group)];
  const common = factorSteps(group, { ...worst, loadFactor }, isLowerBound);
  const isUndecided = loadFactor < 1 && holders.length > 0;
  const checkOf = (id: string, location: string, steps: readonly Step[]): Check => {
    if (isUndecided) {
      // With no load carried, all that can open seems to yield.
      const shown =
        loadFactor > 0
          ? `Its limit analysis proves only ${(Math.floor(1000 * loadFactor) / 1000).toFixed(3)} of the design loads; ${location}.`
          : 'Its limit analysis finds no stress field for the design loads.';
      const unmade = notChecked(id, METHOD, `${shown} ${heldBy(holders)}`);
      return { ...unmade, combination: worst.loading.name, steps: [...steps, ...common] };
    }
    return compare({
      id,
      clause: METHOD,
      combination: worst.loading.name,
      demand: 1,
      capacity: loadFactor,
      unit: '',
      location,
      ...(loadFactor === 0 && { reason: `No stress field carries any of these loads; ${location}.` }),
      steps: [...steps, ...common],
    });
  };
  const where = (yielding: readonly Yielding[], place: string): string =>
    yielding.length > 0
      ? `${place}, where ${inWords(yielding)}`
      : `its group yields at ${elsewhere(group, worst, nameOf)}`;
  const inPanel = worst.yieldingIn(wall);
  const ofPanel = checkOf('collapse', where(inPanel, 'in its plane'), [...strengthOf(wall).steps, ...bars.steps]);
  const [weakest] = own.toSorted((a, b) => b.joint.yieldedShare - a.joint.yieldedShare);
  const ofJoints =
    weakest && checkOf('joint-collapse', where(weakest.yielding, weakest.joint.place), own.flatMap(jointSteps));
  // Of equal checks, the first governs.
  const checks = !ofJoints ? [ofPanel] : weakest.yielding.length > 0 ? [ofJoints, ofPanel] : [ofPanel, ofJoints];

  const notes = [
    ...own.flatMap(({ joint: { kind, place, yieldedShare } }) =>
      yieldedShare > WHOLLY && kind !== 'soil' && loadFactor > 0 && !isUndecided
        ? `The ${place} yields along its whole length, which counts on great ductility.`
        : [],
    ),
    ...(loadFactor < 1 ? [NOT_SHOWN] : []),
    ...(isUndecided ? [heldBy(holders)] : []),
    ...(part.bases.length > 0 && loadFactor >= 1 ? [RIGID] : []),
    ...(part.isCut ? [CUT] : []),
    ...(part.bases.length === 0 ? [UNFOUNDED] : []),
    ...(own.some(({ seam }) => ['corner', 'tee'].includes(seam.kind) && !isSquare(seam)) ? [SKEWED] : []),
    ...unsolved.map(({ name, reason }) => `Under ${name} there is no load factor: ${reason}.`),
    ...(steel && steel.status !== 'solved' ? [withoutSteel(steel)] : []),
  ];
  return {
    checks,
    limit: {
      loadFactor,
      isLowerBound,
      ...(!worst.isOnAll && { keepsFavourable: true }),
      ...(part.bases.length > 1 && loadFactor >= 1 && { sharesBases: true }),
      combinations: tried.map(({ loading: { name }, loadFactor: own }) => ({
        name,
        loadFactor: own < NO_FACTOR ? 0 : own,
      })),
      ...(bars.needed && { steelNeeded: bars.needed }),
      joints: own.map(({ joint }) => joint),
      notes,
    },
    drawings: () => [worst.drawing(wall, `Collapse of the walls in its plane, ${worst.loading.name}`)],
  };
}
