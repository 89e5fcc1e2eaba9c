// Usage: npm run bench:nonlinear
// Iterations on Real's slab, the cost of a cracked floor of 1,000 m², and the tables of docs/methods/nonlinear-floors.md.
import { pullIfc } from '../connector/ifc/pull.js';
import { box, column, rect, slab } from '../examples/generator/parts.js';
import { writeIfc } from '../examples/generator/write-ifc.js';
import { analyse } from '../src/analysis/analyse.js';
import { floorCutter } from '../src/analysis/cracking/cut-out.js';
import { concreteCode } from '../src/codes/registry.js';
import { floorJob } from '../src/design/cracked-floors/floor-job.js';
import { crackingSlab } from '../src/design/cracked-floors/floors.js';
import { crackingRestraint } from '../src/design/cracked-floors/restraints.js';
import { memberDesigner } from '../src/design/design-members.js';
import { arrange } from '../src/design/forces/analysed.js';
import { solveLinear } from '../src/engine/analyses/linear.js';
import { solveCrackingFloor } from '../src/engine/nonlinear/cracking-floor.js';
import type { FloorJob } from '../src/engine/nonlinear/floor-job.js';
import { halveMesh } from '../src/engine/nonlinear/halve-mesh.js';
import { evenSteps } from '../src/engine/nonlinear/incremental.js';
import { solveLayeredSlab } from '../src/engine/nonlinear/layered-slab.js';
import { resolveSettings } from '../src/model/settings-file.js';
import { loadedModel } from '../src/pipeline/choose-model.js';
import { rulesOf } from '../src/pipeline/combinations.js';
import { MCNEICE, mcNeice, ONE_WAY, ONE_WAY_LOADS, square, steps } from './real-slabs.js';

const [MOST_ITERATIONS, MOST_SOLVES, ROUNDS] = [0.4, 30, 3];

function iterations(): boolean {
  const names = ['modified-newton', 'secant-newton', 'quasi-newton', 'full-newton'] as const;
  const counts = names.map((name) => solveLayeredSlab(ONE_WAY, steps(ONE_WAY_LOADS, name)).iterations);
  console.log(`Real's one-way slab: ${names.map((name, i) => `${name} ${counts[i]}`).join(', ')} iterations`);
  console.log(
    `Secant over modified ${(counts[1] / counts[0]).toFixed(2)}, against a target of ${MOST_ITERATIONS} at most`,
  );
  return counts[1] <= MOST_ITERATIONS * counts[0];
}

function tables(): boolean {
  console.log(`McNeice's slab at ${MCNEICE.loads.join(', ')} kN, measured ${MCNEICE.measured.join(', ')} mm`);
  let isNear = true;
  for (const { held, large, sags: computed } of MCNEICE.computed) {
    const path = solveLayeredSlab(mcNeice(held, large), steps(MCNEICE.loads));
    const sags = MCNEICE.measured.map((measured, i) => {
      const ours = 1e3 * path.deflection(i, MCNEICE.gauge);
      isNear &&= Math.abs(ours / computed[i] - 1) <= 0.08;
      return `${ours.toFixed(2)} (${Math.round(100 * (ours / measured - 1))}%)`;
    });
    console.log(`  ${held ? 'held' : 'sliding'}, ${large ? 'large' : 'small'} deflection: ${sags.join(', ')}`);
  }
  for (const held of [false, true]) {
    const sags = [2, 3, 4, 6].map(
      (cells) => 1e3 * solveLayeredSlab(square(4, held, cells), steps(evenSteps(8))).deflection(7, [2, 2]),
    );
    console.log(
      `Real's 4 m slab, ${held ? 'held' : 'sliding'}, on 2, 3, 4 and 6 cells: ${sags.map((sag) => sag.toFixed(1)).join(', ')} mm`,
    );
  }
  if (!isNear) console.log("McNeice's slab is more than 8% from its computed curves");
  return isNear;
}

/** Five bays by four, of 7 m, on the default mesh. */
async function flatSlab(): Promise<FloorJob> {
  const parts = [
    slab({ name: 'Slab', outline: box([-0.2, -0.2], [35.2, 28.2]), top: 3, thickness: 0.26 }),
    ...Array.from({ length: 30 }, (_, i) =>
      column({
        name: `Column ${i}`,
        at: [7 * (i % 6), 7 * Math.floor(i / 6)],
        bottom: 0,
        top: 2.74,
        section: rect(0.4, 0.4),
      }),
    ),
  ];
  const { building } = await pullIfc(Buffer.from(writeIfc(parts, { name: 'Floor' })), 'floor.ifc');
  const { structure, loadCases, settings } = loadedModel(building, resolveSettings({ loads: { actions: 'gravity' } }));
  const code = concreteCode(settings);
  const solution = await analyse(structure, loadCases, { code, settings, threads: 1 });
  if (solution.status !== 'solved') throw new Error(solution.reason);
  const analysed = arrange(structure, solution, { cases: loadCases, rules: rulesOf(loadCases, settings) }, code);
  const [member] = structure.members.filter(({ kind }) => kind === 'slab');
  const design = memberDesigner(analysed, settings, building.origin);
  const own = crackingSlab(member, design(member));
  if (typeof own === 'string') throw new Error(own);
  const cutOut = floorCutter({ structure, loadCases, solution, code, settings }, analysed.quasiPermanent.response);
  const cut = cutOut(new Set([member]), [member]);
  const columns = structure.members.filter(({ kind }) => kind === 'column');
  const restraints = columns.flatMap((column) => crackingRestraint(column, design(column)));
  return {
    ...floorJob({ cut, slabs: [own], ribs: [], restraints, lasting: [analysed.quasiPermanent] }, analysed),
    method: 'cracked',
    halved: false,
  };
}

/** Processor time, the best of some rounds. */
async function seconds(work: () => unknown, rounds: number): Promise<number> {
  let best = Infinity;
  for (let round = 0; round < rounds; round++) {
    const start = process.cpuUsage();
    await work();
    const { user, system } = process.cpuUsage(start);
    best = Math.min(best, (user + system) / 1e6);
  }
  return best;
}

async function cost(): Promise<boolean> {
  const job = await flatSlab();
  const ratios: number[] = [];
  for (const halved of [false, true]) {
    const { model, stages, cells } = halved ? halveMesh(job) : job;
    const linear = await seconds(() => solveLinear(model, [stages[1].loads], { threads: 1 }), ROUNDS);
    const cracked = await seconds(() => {
      if (solveCrackingFloor({ ...job, halved }).some(({ stopped }) => stopped))
        throw new Error('The floor was not solved');
    }, 1);
    ratios.push(cracked / linear);
    console.log(
      `${cells.length} cells: linear ${linear.toFixed(2)} s, cracked ${cracked.toFixed(2)} s, ratio ${(cracked / linear).toFixed(1)}`,
    );
  }
  console.log(`The target is a ratio under ${MOST_SOLVES}`);
  return ratios.every((ratio) => ratio < MOST_SOLVES);
}

const PARTS = { iterations, tables, cost };
for (const [name, part] of Object.entries(PARTS))
  if ((process.argv[2] ?? name) === name && !(await part())) process.exitCode = 1;
