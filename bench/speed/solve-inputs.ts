// The flat slabs as `loadpath solve` and OpenSees each read them: every node, element and load is a record in a file.
import { FREEDOMS } from '../../src/engine/model.js';
import { GLOBAL_AXES } from '../../src/geometry/vector.js';
import { flatSlabs } from '../flat-slabs.js';

/** N, on every node of a slab. */
const FORCE = [0, 0, -1e4];

const { coordinates, bars, shells, supports } = flatSlabs(GLOBAL_AXES);
const points = Array.from({ length: coordinates.length / 3 }, (_, node) => [
  ...coordinates.subarray(3 * node, 3 * node + 3),
]);
const loaded = [...new Set(shells.flatMap(({ nodes }) => nodes))];
const [{ material, section, zAxis }] = bars;
const [{ thickness }] = shells;

/** Both programs know a node by this. */
const tag = (index: number): string => String(index + 1);

export function modelFile(): string {
  return JSON.stringify({
    materials: [{ id: 'concrete', ...material }],
    sections: [{ id: 'column', ...section }],
    nodes: points.map((at, node) => ({ id: tag(node), at })),
    bars: bars.map(({ nodes }, bar) => ({
      id: tag(bar),
      nodes: nodes.map(tag),
      material: 'concrete',
      section: 'column',
      zAxis,
    })),
    shells: shells.map(({ nodes }, shell) => ({
      id: tag(shell),
      nodes: nodes.map(tag),
      material: 'concrete',
      thickness,
    })),
    supports: supports.map(({ node }) => ({ node: tag(node), fix: FREEDOMS })),
    loadCases: [{ id: 'load', nodal: loaded.map((node) => ({ node: tag(node), force: FORCE })) }],
  });
}

/** The fastest of those that were tried; docs/benchmarks.md names the rest. */
const [SHELL, SYSTEM, NUMBERER] = ['ShellMITC4', 'UmfPack', 'Plain'];

/** It writes the displacements of all nodes to `output`, a line each, after its tag. */
export function openSeesScript(output: string): string {
  const { E, nu } = material;
  const { A, J, Iy, Iz, Avy, Avz } = section;
  const column = [E, E / (2 * (1 + nu)), A, J, Iy, Iz, Avy, Avz].join(' ');
  const tags = (nodes: readonly number[]): string => nodes.map(tag).join(' ');
  return [
    'model basic -ndm 3 -ndf 6',
    ...points.map((at, node) => `node ${tag(node)} ${at.join(' ')}`),
    ...supports.map(({ node }) => `fix ${tag(node)} 1 1 1 1 1 1`),
    `section ElasticMembranePlateSection 1 ${E} ${nu} ${thickness} 0`,
    `geomTransf Linear 1 ${zAxis.join(' ')}`,
    ...shells.map(({ nodes }, index) => `element ${SHELL} ${tag(index)} ${tags(nodes)} 1`),
    ...bars.map(
      ({ nodes }, bar) => `element ElasticTimoshenkoBeam ${tag(shells.length + bar)} ${tags(nodes)} ${column} 1`,
    ),
    'pattern Plain 1 Constant {',
    ...loaded.map((node) => `load ${tag(node)} ${FORCE.join(' ')} 0 0 0`),
    '}',
    'constraints Plain',
    `numberer ${NUMBERER}`,
    `system ${SYSTEM}`,
    'algorithm Linear',
    'integrator LoadControl 1',
    'analysis Static',
    'if {[analyze 1] != 0} { exit 1 }',
    `set file [open {${output}} w]`,
    'foreach node [getNodeTags] { puts $file "$node [nodeDisp $node]" }',
    'close $file',
    '',
  ].join('\n');
}
