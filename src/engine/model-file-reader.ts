import { compile } from 'zod';
import { type Axes, cross, norm, unit } from '../geometry/vector.js';
import type { Attachment, Constraint, EngineLoadCase, EngineModel } from './model.js';
import { addElementLoads, isotropicMaterial, requireSpread, toContinuum } from './model-file-elements.js';
import { indexIds, type Lookups, ModelFileError } from './model-file-ids.js';
import { type FileLoadCase, type ModelFile, modelFileSchema } from './model-file-schema.js';
import { toGrounds, toMovements, toSix, withSupports } from './model-file-supports.js';
import { toTemperatures } from './model-file-temperatures.js';

const MOST_ISSUES = 5;
/** m. */
const LEVEL = 1e-3;

export function readModelFile(file: ModelFile): { model: EngineModel; cases: EngineLoadCase[] } {
  const find: Lookups = {
    node: indexIds('node', file.nodes),
    bar: indexIds('bar', file.bars),
    shell: indexIds('shell', file.shells),
    element: indexIds('element', file.elements),
    support: indexIds('support', file.supports),
    material: indexIds('material', [...file.materials, ...file.orthotropicMaterials]),
    section: indexIds('section', file.sections),
  };
  indexIds('link', file.links);
  indexIds('load case', file.loadCases);
  const grounds = toGrounds(file, find);
  const model = withSupports(toModel(file, find), file, grounds, find);
  const cases = file.loadCases.map((loadCase) => ({
    ...toForces(model, loadCase, find),
    ...toTemperatures(file, loadCase, find),
    movements: toMovements(file, loadCase, grounds, find),
  }));
  return { model, cases };
}

export function parseModelFile(json: unknown): ModelFile {
  const parsed = compile(modelFileSchema).safeParse(json);
  if (parsed.success) return parsed.data;
  const lines = parsed.error.issues.slice(0, MOST_ISSUES).map(({ path, message }) => {
    const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
    return `${place.slice(1) || 'the model'}: ${message}`;
  });
  throw new ModelFileError(lines.join('\n'));
}

function toModel(file: ModelFile, find: Lookups): EngineModel {
  const coordinates = new Float64Array(3 * file.nodes.length);
  for (const [node, { at }] of file.nodes.entries()) addAt(coordinates, 3 * node, at);
  return {
    coordinates,
    bars: file.bars.map(({ id, nodes, material, section, ...rest }) => ({
      ...rest,
      nodes: [find.node(nodes[0], `bar "${id}"`), find.node(nodes[1], `bar "${id}"`)],
      material: isotropicMaterial(file, material, `bar "${id}"`, find),
      section: file.sections[find.section(section, `bar "${id}"`)],
    })),
    shells: file.shells.map(({ id, nodes, material, thickness, xAxis, bendingFactors }) => {
      const user = `shell "${id}"`;
      return {
        nodes: nodes.map((node) => find.node(node, user)),
        material: isotropicMaterial(file, material, user, find),
        thickness,
        xAxis,
        bendingFactors,
      };
    }),
    elements: file.elements.map((element) => toContinuum(file, element, find)),
    supports: [],
    links: file.links.map((link) => ({
      at: link.at,
      axes: linkAxes(link),
      stiffness: toSix(link.stiffness),
      from: toAttachment(file, link.from, `link "${link.id}"`, find),
      to: toAttachment(file, link.to, `link "${link.id}"`, find),
    })),
    constraints: [
      ...file.constraints.map(({ node, follows, freedoms }, i) => ({
        node: find.node(node, `constraints[${i}]`),
        follows: toAttachment(file, follows, `constraints[${i}]`, find),
        freedoms,
      })),
      ...file.diaphragms.flatMap(({ nodes }, i) => toDiaphragm(file, nodes, `diaphragms[${i}]`, find)),
    ],
    masses: file.masses.map(({ node, mass }, i) => ({ node: find.node(node, `masses[${i}]`), mass })),
  };
}

/** The nodes move in plan as one rigid body, which the first of them leads. */
function toDiaphragm(file: ModelFile, ids: readonly string[], user: string, find: Lookups): Constraint[] {
  const [leader, ...others] = [...new Set(ids)].map((id) => find.node(id, user));
  return others.map((node) => {
    if (Math.abs(file.nodes[node].at[2] - file.nodes[leader].at[2]) > LEVEL) {
      throw new ModelFileError(`${user}: node "${file.nodes[node].id}" is not level with node "${ids[0]}"`);
    }
    return { node, follows: toAttachment(file, ids[0], user, find), freedoms: ['ux', 'uy', 'rz'] };
  });
}

function linkAxes({ id, xAxis, zAxis }: ModelFile['links'][number]): Axes {
  const y = cross(zAxis, xAxis);
  if (!(norm(y) > 1e-6 * norm(xAxis) * norm(zAxis)))
    throw new ModelFileError(`link "${id}" has a zAxis along its xAxis`);
  return [unit(xAxis), unit(y), unit(cross(xAxis, y))];
}

function toAttachment(
  file: ModelFile,
  given: ModelFile['links'][number]['from'],
  user: string,
  find: Lookups,
): Attachment {
  if (typeof given === 'string') return toAttachment(file, { nodes: [given] }, user, find);
  const { nodes, weights = nodes.map(() => 1), gyration = Number.POSITIVE_INFINITY } = given;
  if (weights.length !== nodes.length) {
    throw new ModelFileError(`${user} has ${weights.length} weights for ${nodes.length} nodes`);
  }
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const indices = nodes.map((node) => find.node(node, user));
  if (gyration === 0) requireSpread(file, indices, user);
  return {
    nodes: indices,
    weights: weights.map((weight) => weight / total),
    gyration,
  };
}

function toForces(model: EngineModel, loadCase: FileLoadCase, find: Lookups): EngineLoadCase {
  const user = `load case "${loadCase.id}"`;
  const nodal = new Float64Array(2 * model.coordinates.length);
  for (const { node, force, moment } of loadCase.nodal) {
    const at = 6 * find.node(node, user);
    addAt(nodal, at, force);
    addAt(nodal, at + 3, moment);
  }
  addElementLoads(model, loadCase, find, nodal);
  const shell = new Float64Array(3 * model.shells.length);
  for (const load of loadCase.shell) addAt(shell, 3 * find.shell(load.shell, user), load.pressure);
  const bar = loadCase.bar.map((load) => ({ bar: find.bar(load.bar, user), start: load.uniform }));
  return { nodal, shell: loadCase.shell.length > 0 ? shell : undefined, bar };
}

function addAt(target: Float64Array, at: number, values: readonly number[]): void {
  for (let k = 0; k < values.length; k++) target[at + k] += values[k];
}
