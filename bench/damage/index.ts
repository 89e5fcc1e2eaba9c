// Damages passing buildings, and lists what still reads as before.
// Usage: npm run bench:damage -- [--code NAME]… [--building NAME]… [--seed N] [--bars laid] [--all]
//   [--settings YAML] adds settings to every run, and [--only TEXT] keeps the damages whose description has that text.
import { parseArgs } from 'node:util';
import { parse } from 'yaml';
import { groupBy } from '../../src/geometry/groups.js';
import type { ElementResult } from '../../src/model/results.js';
import { SETTINGS } from '../../src/model/settings-table.js';
import { BUILDINGS } from './buildings.js';
import { hunt, type Reading, RISE } from './hunt.js';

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

/** For telling a damage that a fuller check hides from one that no check feels. It does not count as a sign. */
function risen({ before, after }: Reading): string {
  const rises = after.checks.flatMap(({ id, utilization: now }) => {
    const then = before.checks.find((own) => own.id === id)?.utilization;
    return then && now && now > RISE * then ? `${id} ${then.toFixed(2)} to ${now.toFixed(2)}` : [];
  });
  return `UNSEEN, with ${rises.join(', ') || 'no check higher'}`;
}

function tally(readings: readonly Reading[]): string {
  const [silent, unseen] = ['never green', undefined].map((own) => readings.filter(({ sign }) => sign === own).length);
  return `${readings.length - silent - unseen} of ${readings.length} read worse, ${silent} were never green, ${unseen} unseen`;
}

const all: Reading[] = [];
let seed = Number(values.seed);
for (const code of values.code) {
  for (const name of values.building) {
    const settings = { ...parse(values.settings), code, detailing: { bars: values.bars } };
    const { sound, readings } = await hunt(BUILDINGS[name](), { settings, seed: seed++, only: values.only });
    const unseen = readings.filter(({ sign }) => !sign);
    console.log(`${code}, ${name}: ${tally(readings)}`);
    const unsound = sound.elements.filter(({ status }) => status !== 'pass');
    for (const [why, alike] of groupBy(unsound, shown))
      console.log(`  ${alike.length} like ${alike[0].name} do not pass when sound: ${why}`);
    for (const reading of values.all ? readings : unseen) {
      const { damage, element, before, after, sign } = reading;
      console.log(`  ${damage}: ${element} ${shown(before)} to ${shown(after)}: ${sign ?? risen(reading)}`);
    }
    all.push(...readings);
  }
}
console.log(`All: ${tally(all)}`);
process.exitCode = all.some(({ sign }) => !sign) ? 1 : 0;
