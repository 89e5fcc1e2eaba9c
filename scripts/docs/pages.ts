// A generated part of a page stands between `<!-- generated: NAME -->` and `<!-- end -->`.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { calculatorInputs, calculatorList } from './calculators.js';
import { commandList, commandOptions } from './commands.js';
import { libraryReference } from './library.js';
import { routeList } from './routes.js';
import { settingKeys } from './settings.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Each takes the further words of its name. */
const PARTS: Readonly<Record<string, (words: string[]) => string>> = {
  commands: commandList,
  command: commandOptions,
  settings: settingKeys,
  calculators: calculatorList,
  'calculator-inputs': calculatorInputs,
  routes: routeList,
  library: () => libraryReference(join(ROOT, 'app/index.ts')),
};

/** From the root of the repository. */
export const pagePaths = (): string[] => [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`)
    .sort(),
];

export const regenerated = (page: string): string =>
  page.replace(/^(<!-- generated: (.+) -->)$[\s\S]*?^(<!-- end -->)$/gm, (_, start, name: string, end) => {
    const [part, ...words] = name.split(' ');
    if (!(part in PARTS)) throw new Error(`Nothing generates "${name}".`);
    return [start, PARTS[part](words), end].join('\n\n');
  });
