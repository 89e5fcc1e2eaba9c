#!/usr/bin/env node
import { fstatSync, writeFileSync } from 'node:fs';
import { CommanderError } from 'commander';
import { InputError } from '../../src/model/input-error.js';
import { EXIT } from './exit-status.js';
import { followParent, lacksMemory, needsRoom, OUT_OF_MEMORY, runWithRoom } from './roomy-process.js';

function reportBug(error: unknown): never {
  if (lacksMemory(error)) {
    console.error(`loadpath: ${OUT_OF_MEMORY}`);
    process.exit(EXIT.refused);
  }
  console.error('loadpath: internal error. This is a bug in Loadpath.');
  console.error(error);
  process.exit(EXIT.bug);
}

function onOutputError(error: NodeJS.ErrnoException): void {
  // A reader such as `head` has seen enough. The work and its exit status stand.
  if (error.code === 'EPIPE') return;
  console.error(`loadpath: the output cannot be written: ${error.message}`);
  process.exit(EXIT.refused);
}

/** Node writes to a file once, and takes no notice when a full disk accepts only a part. */
function writeInFull(chunk: Uint8Array, _: unknown, done: (error?: Error) => void): void {
  try {
    writeFileSync(process.stdout.fd, chunk);
  } catch (error) {
    done(error as Error);
    return;
  }
  done();
}

if (fstatSync(process.stdout.fd).isFile()) process.stdout._write = writeInFull;
process.stdout.on('error', onOutputError);
// Lost progress lines are no reason to lose a run.
process.stderr.on('error', () => {});
// Node's own status for a crash is 1, which here means that an element failed.
process.on('uncaughtException', reportBug);

async function main(): Promise<void> {
  followParent();
  if (needsRoom(process.argv.slice(2))) runWithRoom();
  else await (await import('./program.js')).buildProgram().parseAsync();
}

main().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.ran : EXIT.refused;
  } else if (error instanceof InputError) {
    console.error(error.message.replace(/^/gm, 'loadpath: '));
    process.exitCode = EXIT.refused;
  } else {
    reportBug(error);
  }
});
