import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { recogniseMaterial } from '../../src/mapping/materials/recognise-material.js';
import type { Building } from '../../src/model/building.js';
import type { CodeName } from '../../src/model/design-codes.js';
import { InputError } from '../../src/model/input-error.js';
import type { Material } from '../../src/model/material.js';
import { resolveSettings } from '../../src/model/settings-file.js';
import { settingsTemplate } from '../../src/model/settings-template.js';
import { fileError } from '../files.js';

interface InitFlags {
  readonly out: string;
  readonly code?: CodeName;
  readonly survey?: string;
  readonly settings?: string;
}

export async function initCommand(
  sources: readonly string[],
  { out, code, survey, settings }: InitFlags,
): Promise<void> {
  if (survey !== undefined) return writeSurvey(sources, survey, { settings, code });
  if (settings !== undefined) throw new InputError('init reads --settings only for a survey sheet. Add --survey FILE.');
  if (out !== '-' && existsSync(out)) {
    throw new InputError(`${out}: it exists already, and init never overwrites. Name a new file with --out.`);
  }
  if (/\.json$/i.test(out)) throw new InputError(`${out}: init writes YAML with comments. Name a .yaml file.`);
  const text = settingsTemplate(sources.length === 0 ? [] : materialNotes(await readBuilding(sources), code), code);
  if (out === '-') {
    process.stdout.write(text);
    return;
  }
  writeNew(out, text);
  console.log(`Wrote ${out}. Edit it, then pass it to "loadpath check" with --settings.`);
}

function writeNew(path: string, content: string | Uint8Array): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { flag: 'wx' });
  } catch (error) {
    // Half a file would pass for the whole, and stand in the way of another try.
    if (Object(error).syscall === 'write') rmSync(path, { force: true });
    throw fileError(error, path, 'be written');
  }
}

async function writeSurvey(
  sources: readonly string[],
  path: string,
  options: Pick<InitFlags, 'settings' | 'code'>,
): Promise<void> {
  const format = (['csv', 'xlsx'] as const).find((ending) => path.toLowerCase().endsWith(`.${ending}`));
  if (!format) throw new InputError(`${path}: a survey sheet is a .csv or an .xlsx file.`);
  if (sources.length === 0) throw new InputError('A survey sheet lists the pieces of a model. Name the model.');
  if (existsSync(path)) throw new InputError(`${path}: it exists already, and init never overwrites. Name a new file.`);
  const [{ planRun }, { blankSurveyFile }] = await Promise.all([import('../stages.js'), import('../blank-survey.js')]);
  const plan = await planRun(options);
  writeNew(path, await blankSurveyFile(await readBuilding(sources), plan.settings, format));
  console.log(`Wrote ${path}. Fill in Measured or Deviation, then pass it to "loadpath check" with --survey.`);
}

async function readBuilding(sources: readonly string[]): Promise<Building> {
  const { pullTimed } = await import('../stages.js');
  return (await pullTimed(sources)).building;
}

function describeMaterial({ family, grade, precast, familyAssumed, gradeAssumed }: Material): string {
  const reading = [precast && 'precast', family, grade].filter(Boolean).join(' ');
  if (familyAssumed) return `${reading}, assumed (steel where the shape is thin-walled)`;
  return gradeAssumed ? `${reading}, grade assumed` : reading;
}

function materialNotes({ sources, elements }: Building, code: CodeName | undefined): string[] {
  const settings = resolveSettings({ code });
  const counts = new Map<string, number>();
  for (const element of elements) {
    const written = element.materials.map(({ name }) => `"${name}"`).join(' + ') || 'no material';
    const line = `${written}: ${describeMaterial(recogniseMaterial(element, settings, { thinWalled: false }))}`;
    counts.set(line, (counts.get(line) ?? 0) + 1);
  }
  const lines = [...counts]
    .sort(([, a], [, b]) => b - a)
    .map(([line, count]) => `${String(count).padStart(5)} × ${line}`);
  return [`The materials of ${sources.map(({ name }) => name).join(', ')}, and how each is read:`, ...lines];
}
