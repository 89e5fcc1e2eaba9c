#!/usr/bin/env node
// The entry of the built command. bundle-command.mjs puts it beside the folder `bundle`, and names the small calculators.
import { createRequire } from 'node:module';

const HELP = [undefined, '--help', '-h', 'help', '--version', '-V'];
const SMALL_CALCULATORS = [];

const [command, name, ...rest] = process.argv.slice(2);
const isSmall = command === 'calc' && SMALL_CALCULATORS.includes(name) && !rest.includes('--list');
if (isSmall || HELP.includes(command)) {
  createRequire(import.meta.url)('./bundle/cached-script.cjs').run(isSmall ? 'calc' : 'help');
} else {
  await import('./bundle/main.js');
}
