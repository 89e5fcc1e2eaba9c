import { addBarStiffness, type BarElement, barElement } from '../elements/bar.js';
import type { BlockSink } from '../elements/blocks.js';
import { addShellsStiffness } from '../elements/congruent-shells.js';
import { addLinkStiffness, type LinkElement, linkElement } from '../elements/link.js';
import { EngineError } from '../engine-error.js';
import { type EngineModel, FREEDOMS } from '../model.js';
import { BlockMatrix } from './block-matrix.js';
import { Constraints } from './constraints.js';
import { addContinuumStiffness, type ContinuumStiffness, dropIdleFreedoms, formContinua } from './continua.js';
import { buildEquations, type Equations } from './equations.js';
import { addBedStiffness, addSoilStiffness, soilGroups } from './soil.js';

export interface Assembly extends Equations {
  readonly model: EngineModel;
  readonly bars: readonly BarElement[];
  readonly links: readonly LinkElement[];
  readonly continua: readonly ContinuumStiffness[];
  /** The stiffness of the bars and shells on all freedoms, before supports and constraints. */
  readonly members: BlockMatrix;
  readonly constraints: Constraints;
  /** Six numbers a node. */
  readonly fixed: Uint8Array;
  readonly springs: Float64Array;
  /** 1 for a freedom that has an equation. */
  readonly active: Uint8Array;
  /** For each equation, the size of the stiffnesses that meet at its node: what round-off there is relative to. */
  readonly scales: Float64Array;
}

/** m². Lets a node's stiffness in translation give a scale to rotations that nothing holds. */
const LEAST_ARM_SQUARED = 1e-6;

export function assembleStiffness(model: EngineModel): Assembly {
  const nodeCount = model.coordinates.length / 3;
  const { fixed, springs } = collectSupports(model);
  const constraints = new Constraints(model, fixed);
  const bars = model.bars.map((_, index) => barElement(model, index));
  const links = model.links.map((_, index) => checkedLink(model, index));
  const continua = formContinua(model);

  const memberGroups = [...model.bars, ...model.shells].map(({ nodes }) => nodes);
  const members = new BlockMatrix(nodeCount, memberGroups);
  for (const bar of bars) addBarStiffness(bar, members);
  addShellsStiffness(model, members);

  const groups = [...memberGroups, ...[...links, ...continua].map(({ nodes }) => nodes)];
  const coupled = [...groups, ...soilGroups(model), ...constraints.nodes.map((node) => [node])];
  const hasSprings = model.soil !== undefined || model.supports.some((support) => support.springs);
  // Where nothing is to be added to the members' stiffness, a copy of it would only cost time and memory.
  const whole =
    coupled.length === memberGroups.length && !hasSprings
      ? members
      : new BlockMatrix(
          nodeCount,
          coupled.map((nodes) => constraints.leadingNodes(nodes)),
        );
  const sink = constraints.eliminating(whole);
  if (whole !== members) members.addTo(sink);
  for (const link of links) addLinkStiffness(link, sink);
  for (const continuum of continua) addContinuumStiffness(continuum, sink);
  // Taken before the springs, so that a huge spring in one direction does not dwarf the others.
  const nodeScales = stiffnessScales(whole);
  addSprings(model, sink);

  const active = activeFreedoms([...groups, model.soil?.beds ?? []], constraints, fixed, springs);
  dropIdleFreedoms(continua, memberGroups, whole, active);
  const { matrix, freedoms } = buildEquations(whole, active);
  const scales = new Float64Array(matrix.size).map(
    (_, equation) =>
      Math.max(nodeScales[(freedoms[equation] / 3) | 0], matrix.values[matrix.columnStart[equation]]) || 1,
  );
  return { matrix, freedoms, model, bars, links, continua, members, constraints, fixed, springs, active, scales };
}

function checkedLink({ coordinates, links }: EngineModel, index: number): LinkElement {
  const element = linkElement(coordinates, links[index]);
  if (!element.stiffness.every((value) => value >= 0 && Number.isFinite(value))) {
    throw new EngineError('link', index, 'has a stiffness that is negative or not finite');
  }
  if (!element.blocks.every((block) => block.every(Number.isFinite))) {
    throw new EngineError('link', index, 'has an attachment whose nodes, weights and gyration fix no point');
  }
  return element;
}

function collectSupports({ coordinates, supports }: EngineModel): Pick<Assembly, 'fixed' | 'springs'> {
  const fixed = new Uint8Array(2 * coordinates.length);
  const springs = new Float64Array(2 * coordinates.length);
  for (const support of supports) {
    for (const name of support.fix ?? []) fixed[6 * support.node + FREEDOMS.indexOf(name)] = 1;
    support.springs?.forEach((stiffness, k) => {
      if (!(stiffness >= 0 && Number.isFinite(stiffness))) {
        throw new EngineError('node', support.node, `has a spring in ${FREEDOMS[k]} that is negative or not finite`);
      }
      springs[6 * support.node + k] += stiffness;
    });
  }
  return { fixed, springs };
}

function addSprings(model: EngineModel, sink: BlockSink): void {
  if (model.soil) addSoilStiffness(model.soil, sink);
  const block = new Float64Array(36);
  for (const { node, springs, rocking = 0, depth = 0 } of model.supports) {
    if (!springs) continue;
    for (let k = 0; k < 6; k++) block[7 * k] = springs[k];
    block[6 * 3 + 4] = block[6 * 4 + 3] = rocking;
    block[6 * 0 + 4] = block[6 * 4 + 0] = -depth * springs[0];
    block[6 * 1 + 3] = block[6 * 3 + 1] = depth * springs[1];
    block[7 * 3] += depth ** 2 * springs[1];
    block[7 * 4] += depth ** 2 * springs[0];
    sink.add(node, node, block);
    addBedStiffness(model, node, block, sink);
  }
}

/** Two numbers a node: its largest stiffness in translation, and in rotation. */
function stiffnessScales(blocks: BlockMatrix): Float64Array {
  const { values, nodeCount } = blocks;
  const scales = new Float64Array(2 * nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    const at = blocks.diagonalAt(node);
    scales[2 * node] = Math.max(values[at], values[at + 7], values[at + 14]);
    scales[2 * node + 1] = Math.max(
      values[at + 21],
      values[at + 28],
      values[at + 35],
      LEAST_ARM_SQUARED * scales[2 * node],
    );
  }
  return scales;
}

function activeFreedoms(
  groups: readonly (readonly number[])[],
  { followers }: Constraints,
  fixed: Uint8Array,
  springs: Float64Array,
): Uint8Array {
  const used = new Uint8Array(fixed.length / 6);
  for (const nodes of groups) for (const node of nodes) used[node] = 1;
  const active = fixed.map((_, freedom) => (used[(freedom / 6) | 0] || springs[freedom] > 0 ? 1 : 0));
  for (const [follower, combination] of followers) {
    active[follower] = 0;
    for (const leader of combination.keys()) active[leader] = 1;
  }
  return active.map((flag, freedom) => (fixed[freedom] ? 0 : flag));
}
