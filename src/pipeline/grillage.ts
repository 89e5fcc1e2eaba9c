// The second opinion on a run's gravity loads. Whatever goes wrong in it, the run goes on.
import { compareColumns } from '../analysis/grillage/building/compare.js';
import { type GrillageForces, grillageForces } from '../analysis/grillage/building/design-forces.js';
import { runLoads } from '../analysis/grillage/building/load-run.js';
import type { Solution } from '../analysis/solution.js';
import type { ConcreteCode } from '../codes/concrete-code.js';
import type { Storey } from '../model/building.js';
import type { ColumnLoads, GrillageCheck } from '../model/grillage.js';
import { isGravity, type LoadCase } from '../model/load-case.js';
import { elementIds, isPrestressed } from '../model/member.js';
import type { Finding } from '../model/notes.js';
import type { Settings } from '../model/settings.js';
import type { Structure } from '../model/structure.js';

interface SecondOpinion {
  readonly check?: GrillageCheck;
  readonly findings: readonly Finding[];
  /** When the settings ask for design by the grillage. */
  readonly forces?: GrillageForces;
}

interface Solved {
  readonly structure: Structure;
  readonly loadCases: readonly LoadCase[];
  readonly solution: Solution;
  readonly storeys: readonly Storey[];
}

function differences(columns: readonly ColumnLoads[], { elements }: Structure): Finding[] {
  const gap = ({ shell, grillage }: ColumnLoads): number => Math.abs(shell - (grillage ?? shell));
  const apart = columns.filter(({ differs }) => differs).sort((a, b) => gap(b) - gap(a));
  if (apart.length === 0) return [];
  const [{ element, shell, grillage, method }] = apart;
  const name = elements.find(({ source }) => source.id === element)?.source.name || 'a column';
  const by = method === 'tributary' ? 'tributary areas' : 'grillages';
  const message = `Two methods differ widely on the gravity load of these columns. At worst, ${name} carries ${Math.round(shell / 1e3)} kN in the shell model, which the checks use, and ${Math.round((grillage ?? 0) / 1e3)} kN by ${by}.`;
  return [{ kind: 'column-loads-differ', message, elements: [...new Set(apart.map(({ element }) => element))] }];
}

const undesigned = (why: string): Finding => ({
  kind: 'grillage-not-used',
  message: `Design by the grillage was asked for, but all members have the shell model's forces alone. ${why}`,
  cure: 'Set analysis.grillage to check.',
  elements: [],
});

export async function secondOpinion(
  { structure, loadCases, solution, storeys }: Solved,
  code: ConcreteCode,
  { analysis }: Settings,
): Promise<SecondOpinion> {
  if (analysis.grillage === 'off') return { findings: [] };
  const designs = analysis.grillage === 'design';
  try {
    const cases = loadCases.filter(isGravity);
    const ids = cases.map(({ id }) => id);
    const { cuts } = await runLoads(structure, cases, code);
    const columns = compareColumns(cuts, solution.under(Object.fromEntries(ids.map((id) => [id, 1]))), storeys);
    const byHand = designs ? await runLoads(structure, cases, code, { everyBeam: true }) : undefined;
    const forces = byHand && grillageForces(byHand.floors, ids);
    const designed =
      forces &&
      elementIds(
        [...forces.members].filter((member) => member.material.family === 'concrete' && !isPrestressed(member)),
      );
    return {
      check: { columns, reason: columns.length > 0 ? undefined : 'No column stands under a level floor.', designed },
      findings: [
        ...differences(columns, structure),
        ...(designed?.length === 0 ? [undesigned('No concrete floor has its slabs on beams alone.')] : []),
      ],
      forces,
    };
  } catch (error) {
    const reason = `The load run stopped: ${error instanceof Error ? error.message : String(error)}.`;
    return { check: { columns: [], reason }, findings: designs ? [undesigned(reason)] : [] };
  }
}
