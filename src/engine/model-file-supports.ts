// A support with axes of its own stands on a fixed node of its own, after those of the file. Its springs are a link
// to that node, and its fixed directions are exact relations with it. Moving that node moves the support.
import { type Axes, fromAxes, GLOBAL_AXES } from '../geometry/vector.js';
import { axesFrom } from './elements/continuum-cell.js';
import { type Attachment, type EngineModel, FREEDOMS, type Freedom, type Relation, type Six } from './model.js';
import { type Lookups, ModelFileError } from './model-file-ids.js';
import type { FileLoadCase, ModelFile } from './model-file-schema.js';

type FileSupport = ModelFile['supports'][number];

/** What one of the file's supports stands on. */
interface Ground {
  readonly node: number;
  readonly axes: Axes;
}

/** A smaller share of a direction is round-off. */
const ROUND_OFF = 1e-12;
/** A direction with less than this left over, once the others are held, adds nothing to them. */
const INDEPENDENT = 1e-6;

const isSkew = ({ xAxis, zAxis }: FileSupport): boolean => Boolean(xAxis ?? zAxis);

export function toSix({ ux = 0, uy = 0, uz = 0, rx = 0, ry = 0, rz = 0 }: Partial<Record<Freedom, number>>): Six {
  return [ux, uy, uz, rx, ry, rz];
}

export function toGrounds(file: ModelFile, find: Lookups): Ground[] {
  let next = file.nodes.length;
  return file.supports.map((support, i) => {
    if (!isSkew(support)) return { node: find.node(support.node, `supports[${i}]`), axes: GLOBAL_AXES };
    if (support.compressionOnly) throw new ModelFileError(`supports[${i}] has axes, so cannot be compressionOnly`);
    const axes = axesFrom(support.xAxis, support.zAxis);
    if (!axes) throw new ModelFileError(`supports[${i}] has an axis of no length, or a zAxis along its xAxis`);
    return { node: next++, axes };
  });
}

/** Adds the file's supports to a model that has none, keeping their order. */
export function withSupports(
  model: EngineModel,
  file: ModelFile,
  grounds: readonly Ground[],
  find: Lookups,
): EngineModel {
  const supports = file.supports.map((support, i) => {
    const { node } = grounds[i];
    const { fix, springs, compressionOnly } = support;
    return isSkew(support)
      ? { node, fix: FREEDOMS }
      : { node, fix, springs: springs && toSix(springs), compressionOnly };
  });
  const skew = file.supports.flatMap((support, i) =>
    isSkew(support) ? [{ support, i, ground: grounds[i], node: find.node(support.node, `supports[${i}]`) }] : [],
  );
  if (skew.length === 0) return { ...model, supports };

  const on = (node: number): Attachment => ({ nodes: [node], weights: [1], gyration: Number.POSITIVE_INFINITY });
  const links = skew.flatMap(({ support: { springs }, node, ground: { axes, node: below } }) =>
    springs ? [{ at: file.nodes[node].at, axes, stiffness: toSix(springs), from: on(below), to: on(node) }] : [],
  );
  const numbered = (node: number, names: readonly Freedom[] = []): number[] =>
    names.map((name) => 6 * node + FREEDOMS.indexOf(name));
  const taken = new Set([
    ...supports.flatMap(({ node, fix }) => numbered(node, fix)),
    ...model.constraints.flatMap(({ node, freedoms }) => numbered(node, freedoms)),
  ]);
  const relations = new Map<number, Relation[]>();
  for (const { support, i, node, ground } of skew) {
    const earlier = relations.get(node) ?? [];
    relations.set(node, earlier);
    for (const name of new Set(support.fix)) {
      const relation = solveFor(heldDirection(node, ground, name), earlier, taken);
      if (!relation) {
        throw new ModelFileError(`supports[${i}] fixes its ${name}, which other supports or constraints already set`);
      }
      earlier.push(relation);
    }
  }
  return {
    ...model,
    coordinates: Float64Array.from([...model.coordinates, ...skew.flatMap(({ node }) => file.nodes[node].at)]),
    links: [...model.links, ...links],
    relations: [...relations.values()].flat(),
    supports,
  };
}

/** Factors by freedom, whose sum must be zero. */
function heldDirection(node: number, ground: Ground, name: Freedom): Map<number, number> {
  const local = FREEDOMS.indexOf(name);
  const first = local - (local % 3);
  return new Map(
    ground.axes[local % 3].flatMap((share, k) => [
      [6 * node + first + k, share],
      [6 * ground.node + first + k, -share],
    ]),
  );
}

/** One step of Gauss's elimination, on the largest factor whose freedom is still free. */
function solveFor(
  sum: Map<number, number>,
  earlier: readonly Relation[],
  taken: ReadonlySet<number>,
): Relation | undefined {
  for (const { freedom, terms } of earlier) {
    const share = sum.get(freedom) ?? 0;
    sum.delete(freedom);
    for (const [other, factor] of terms) sum.set(other, (sum.get(other) ?? 0) + share * factor);
  }
  const terms = [...sum].filter(([, factor]) => Math.abs(factor) > ROUND_OFF);
  const [pivot] = terms.filter(([freedom]) => !taken.has(freedom)).sort((a, b) => Math.abs(b[1]) - Math.abs(a[1]));
  if (!pivot || Math.abs(pivot[1]) < INDEPENDENT) return undefined;
  return {
    freedom: pivot[0],
    terms: terms.filter((term) => term !== pivot).map(([freedom, factor]) => [freedom, -factor / pivot[1]]),
  };
}

export function toMovements(
  file: ModelFile,
  loadCase: FileLoadCase,
  grounds: readonly Ground[],
  find: Lookups,
): Float64Array | undefined {
  if (loadCase.movements.length === 0) return undefined;
  const movements = new Float64Array(6 * (file.nodes.length + file.supports.filter(isSkew).length));
  loadCase.movements.forEach(({ node, support, ...given }, i) => {
    const place = `load case "${loadCase.id}", movements[${i}]`;
    const ground = (): Ground => {
      if (node !== undefined && support === undefined) return { node: find.node(node, place), axes: GLOBAL_AXES };
      if (node !== undefined || support === undefined) throw new ModelFileError(`${place} needs a node or a support`);
      const index = find.support(support, place);
      const { fix, springs } = file.supports[index];
      const free = FREEDOMS.find((name) => given[name] && !fix?.includes(name) && !springs?.[name]);
      if (free) throw new ModelFileError(`${place}: support "${support}" does not hold ${free}`);
      return grounds[index];
    };
    const { node: moved, axes } = ground();
    const [ux, uy, uz, ...turn] = toSix(given);
    const global = [[ux, uy, uz], turn].flatMap(([x, y, z]) => fromAxes(axes, [x, y, z]));
    for (const [k, value] of global.entries()) movements[6 * moved + k] += value;
  });
  return movements;
}

/** By node id, the sum over the distinct nodes that its supports stand on. */
export function gatherReactions(file: ModelFile, model: EngineModel, reactions: Float64Array): Map<string, number[]> {
  const gathered = new Map<string, number[]>();
  const counted = new Set<number>();
  file.supports.forEach(({ node: id }, i) => {
    const { node } = model.supports[i];
    if (counted.has(node)) return;
    counted.add(node);
    const earlier = gathered.get(id);
    gathered.set(
      id,
      FREEDOMS.map((_, k) => reactions[6 * node + k] + (earlier?.[k] ?? 0)),
    );
  });
  return gathered;
}
