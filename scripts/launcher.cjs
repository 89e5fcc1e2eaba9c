#!/usr/bin/env node
// The entry of the built command. bundle-command.mjs puts it beside the folder `bundle`, and names the small calculators.
// It is no ES module, since starting the loader of those takes a quarter as long as starting Node.
const { existsSync, readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const HELP = [undefined, '--help', '-h', 'help', '--version', '-V'];
const SMALL_CALCULATORS = [];
/** The scripts require these, and seldom use them. */
const SLOW_TO_LOAD = /^node:(child_process|crypto|os|readline|stream\/consumers|v8|worker_threads)$/;

const requireOnUse = (name) =>
  SLOW_TO_LOAD.test(name) ? new Proxy({}, { get: (_, key) => require(name)[key] }) : require(name);

/** Under another version of Node, or other V8 flags, the kept bytecode is passed over and the script is compiled. */
function runScript(name) {
  const [filename, bytecode] = ['cjs', 'bytecode'].map((ending) => join(__dirname, 'bundle', `${name}.${ending}`));
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData });
  script.runInThisContext()(requireOnUse, filename);
  // The build runs the command in this way, so that the bytecode has the functions which it uses.
  if (process.env.LOADPATH_KEEP_BYTECODE) process.on('exit', () => writeFileSync(bytecode, script.createCachedData()));
}

const [command, name, ...rest] = process.argv.slice(2);
if (HELP.includes(command)) runScript('help');
else if (command === 'calc' && SMALL_CALCULATORS.includes(name) && !rest.includes('--list')) runScript('calc');
else import('./bundle/main.js');
