// Damages passing buildings, and lists what still reads as before.
// Usage: npm run bench:damage -- [--code NAME]… [--building NAME]… [--seed N] [--bars laid] [--all]
//   [--settings YAML] adds settings to every run, and [--only TEXT] keeps the damages whose description has that text.
import { parseArgs } from 'node:util';
import { parse } from 'yaml';
import type { ElementResult } from '../../src/model/results.js';
import { SETTINGS } from '../../src/model/settings-table.js';
import { BUILDINGS } from './buildings.js';
import { hunt } from './hunt.js';

const { values } = parseArgs({
  options: {
    code: { type: 'string', multiple: true, default: [...SETTINGS.code.choices] },
    building: { type: 'string', multiple: true, default: Object.keys(BUILDINGS) },
    seed: { type: 'string', default: '1' },
    bars: { type: 'string', default: 'chosen' },
    settings: { type: 'string', default: '{}' },
    only: { type: 'string' },
    all: { type: 'boolean' },
  },
});

const shown = ({ status, sizeUtilization, sizeCheck, reason }: ElementResult): string =>
  status === 'not-checked' ? `${reason}` : `${sizeUtilization?.toFixed(2)} (${sizeCheck?.id})`;

let [seed, total, missed] = [Number(values.seed), 0, 0];
for (const code of values.code) {
  for (const name of values.building) {
    const settings = { ...parse(values.settings), code, detailing: { bars: values.bars } };
    const { sound, readings } = await hunt(BUILDINGS[name](), { settings, seed: seed++, only: values.only });
    const unseen = readings.filter(({ sign }) => !sign);
    console.log(`${code}, ${name}: ${readings.length - unseen.length} of ${readings.length} read worse`);
    for (const element of sound.elements.filter(({ status }) => status !== 'pass'))
      console.log(`  Does not pass when sound: ${element.name}, ${element.governing}: ${shown(element)}`);
    for (const { damage, element, before, after, sign } of values.all ? readings : unseen)
      console.log(`  ${damage}: ${element} ${shown(before)} to ${shown(after)}: ${sign ?? 'UNSEEN'}`);
    total += readings.length;
    missed += unseen.length;
  }
}
console.log(`All: ${total - missed} of ${total}`);
process.exitCode = missed > 0 ? 1 : 0;
