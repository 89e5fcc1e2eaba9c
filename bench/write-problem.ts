// Usage: write-problem.ts FOLDER ORIENTATION
import { assembleStiffness } from '../src/engine/analyses/assembly.js';
import { fromAxes } from '../src/geometry/vector.js';
import { flatSlabs, ORIENTATIONS } from './flat-slabs.js';
import { writeProblem } from './matrix-files.js';

const axes = ORIENTATIONS[process.argv[3]];
const { matrix, freedoms } = assembleStiffness(flatSlabs(axes));
// 1 kN sideways and 10 kN down on every node.
const nodeLoad = [...fromAxes(axes, [1e3, 0, -1e4]), 0, 0, 0];
const load = Float64Array.from(freedoms, (freedom) => nodeLoad[freedom % 6]);
writeProblem(process.argv[2], matrix, load);
console.log(JSON.stringify({ equations: matrix.size, entries: matrix.columnStart[matrix.size] }));
