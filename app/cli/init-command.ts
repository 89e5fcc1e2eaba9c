import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { recogniseMaterial } from '../../src/mapping/materials/recognise-material.js';
import type { Building } from '../../src/model/building.js';
import { InputError } from '../../src/model/input-error.js';
import type { Material } from '../../src/model/material.js';
import { defaultSettings } from '../../src/model/settings-file.js';
import { settingsTemplate } from '../../src/model/settings-template.js';
import { fileError } from '../files.js';

export async function initCommand(sources: readonly string[], { out }: { readonly out: string }): Promise<void> {
  if (out !== '-' && existsSync(out)) {
    throw new InputError(`${out}: it exists already, and init never overwrites. Name a new file with --out.`);
  }
  if (/\.json$/i.test(out)) throw new InputError(`${out}: init writes YAML with comments. Name a .yaml file.`);
  const text = settingsTemplate(sources.length === 0 ? [] : materialNotes(await readBuilding(sources)));
  if (out === '-') {
    process.stdout.write(text);
    return;
  }
  try {
    mkdirSync(dirname(out), { recursive: true });
    writeFileSync(out, text, { flag: 'wx' });
  } catch (error) {
    throw fileError(error, out, 'be written');
  }
  console.log(`Wrote ${out}. Edit it, then pass it to "loadpath check" with --settings.`);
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

function materialNotes({ sources, elements }: Building): string[] {
  const settings = defaultSettings();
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
