// Compiles the solver's kernels to WebAssembly, beside their source. With --dist, also puts them under dist/,
// together with the files of the solver that tsc does not emit.
import { copyFileSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const source = fileURLToPath(new URL('../src/engine/solver', import.meta.url));
const dist = fileURLToPath(new URL('../dist/src/engine/solver', import.meta.url));

const { error, stderr } = await asc.main(
  [
    ...['assembly/index.ts', '--baseDir', source, '--outFile', 'kernels.wasm'],
    ...['--optimizeLevel', '3', '--shrinkLevel', '0', '--noAssert', '--runtime', 'stub', '--enable', 'simd,threads'],
    ...['--importMemory', '--noExportMemory', '--sharedMemory', '--initialMemory', '1', '--maximumMemory', '65536'],
  ],
  {
    // By way of a rename, so that a program which is starting never reads half a file.
    writeFile(name, contents) {
      const temporary = join(source, `${process.pid}.${name}`);
      writeFileSync(temporary, contents);
      renameSync(temporary, join(source, name));
    },
  },
);
if (error) {
  console.error(stderr.toString() || error.message);
  process.exit(1);
}

if (process.argv.includes('--dist')) {
  mkdirSync(dist, { recursive: true });
  for (const name of ['kernels.wasm', 'worker.js', 'thread.js', 'thread.d.ts']) {
    copyFileSync(join(source, name), join(dist, name));
  }
}
