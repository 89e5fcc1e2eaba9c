// Builds dist/ afresh: the compiled TypeScript, the solver's WebAssembly and the viewer beside it, and the command.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { bundleCommand, keepBytecode } from './bundle-command.mjs';

function node(...args) {
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

rmSync('dist', { recursive: true, force: true });
// TypeScript 7 is several times as fast. Version 5 stays installed for dependency-cruiser, which needs its API.
node('node_modules/typescript-native/bin/tsc', '--project', 'tsconfig.build.json');
node('scripts/build-kernels.mjs', '--dist');
node('scripts/build-viewer.mjs', '--out', 'dist/app/viewer-bundle');
await bundleCommand('dist', 'dist/app/cli');
keepBytecode('dist/app/cli');
