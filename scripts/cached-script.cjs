// Runs a script that lies beside it, with the bytecode that the build kept. Under another version of Node, or other
// V8 flags, that is passed over and the script is compiled as usual.
const { existsSync, readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const bytecodeOf = (name) => join(__dirname, `${name}.bytecode`);

function run(name) {
  const filename = join(__dirname, `${name}.cjs`);
  const cachedData = existsSync(bytecodeOf(name)) ? readFileSync(bytecodeOf(name)) : undefined;
  const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData });
  script.runInThisContext()(require, filename);
  return script;
}

module.exports = { run };

// The build starts this file as the command, to add the functions that the command uses to the bytecode.
if (require.main === module) {
  const script = run(process.env.SCRIPT);
  process.on('exit', () => writeFileSync(bytecodeOf(process.env.SCRIPT), script.createCachedData()));
}
