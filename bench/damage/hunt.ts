import { pullIfc } from '../../connector/ifc/pull.js';
import type { Part } from '../../examples/generator/parts.js';
import { writeIfc } from '../../examples/generator/write-ifc.js';
import { seededRandom } from '../../src/engine/analyses/stability.js';
import type { ElementResult, Results } from '../../src/model/results.js';
import { resolveSettings } from '../../src/model/settings-file.js';
import { runPipeline } from '../../src/pipeline/run.js';
import { EDITS } from './edits.js';

/** A smaller rise is noise. */
export const RISE = 1.02;
/** Small seeds would all begin with the first item. */
const SPREAD = 27_191;

export interface Reading {
  readonly damage: string;
  readonly element: string;
  readonly before: ElementResult;
  readonly after: ElementResult;
  /** Undefined where it passes and nothing shows the damage. One that is `never green` shows none either. */
  readonly sign?: 'fails' | 'not checked' | 'fuller' | 'more steel' | 'finding' | 'never green';
}

interface Hunt {
  readonly settings: { readonly loads?: object } & Record<string, unknown>;
  readonly seed: number;
  /** Keeps the damages whose description has this text. */
  readonly only?: string;
}

async function resultsOf(parts: readonly Part[], { settings }: Hunt, loads = {}): Promise<Results> {
  const { building } = await pullIfc(Buffer.from(writeIfc(parts, {})), 'model.ifc');
  const resolved = resolveSettings({ ...settings, loads: { imposed: 3, ...settings.loads, ...loads } });
  return (await runPipeline(building, resolved, { threads: 1 })).results;
}

const findingsOn = ({ findings }: Results, id: string): number =>
  findings.filter(({ elements }) => elements.includes(id)).length;

function signOf(before: ElementResult, after: ElementResult, isFound: boolean): Reading['sign'] {
  if (after.status !== 'pass' && after.status !== before.status)
    return after.status === 'fail' ? 'fails' : 'not checked';
  // Designed bars keep the utilization near 1 whatever the size, so the size's own is compared.
  if ((after.sizeUtilization ?? 0) > RISE * (before.sizeUtilization ?? Infinity)) return 'fuller';
  if ((after.reinforcement?.ratio ?? 0) > RISE * (before.reinforcement?.ratio ?? Infinity)) return 'more steel';
  if (isFound) return 'finding';
  return after.status === 'pass' ? undefined : 'never green';
}

/** Does each edit once, at a place that the seed chooses. */
export async function hunt(parts: readonly Part[], options: Hunt): Promise<{ sound: Results; readings: Reading[] }> {
  const random = seededRandom(SPREAD * options.seed);
  const pick = <Item>(items: readonly Item[]): Item => items[Math.floor((random() + 0.5) * items.length)];
  const sound = await resultsOf(parts, options);
  const readings: Reading[] = [];
  const damages = EDITS.flatMap((edit) => edit(parts, pick) ?? []);
  for (const damage of damages.filter(({ what }) => what.includes(options.only ?? ''))) {
    const damaged = await resultsOf(damage.parts, options, damage.loads);
    for (const element of damage.affected) {
      const [before, after] = [sound, damaged].map(
        ({ elements }) => elements.filter(({ name }) => name === element)[0],
      );
      const isFound = findingsOn(damaged, after.id) > findingsOn(sound, before.id);
      readings.push({ damage: damage.what, element, before, after, sign: signOf(before, after, isFound) });
    }
  }
  return { sound, readings };
}
