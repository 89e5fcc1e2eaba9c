// The entry of a child process, which does one task at a time for its parent.

import { InputError } from '../../../src/model/input-error.js';
import { collectSoonerIfLarge } from '../../memory.js';
import { startWatchdog } from '../../watchdog.js';
import type { ChildMessage, Reply, Task } from './tasks.js';

const tell = (message: ChildMessage): void => void process.send?.(message);

async function perform(task: Task): Promise<unknown> {
  if (task.kind === 'diff') return (await import('./diff-task.js')).diffTask(task);
  if (task.kind === 'calc') return (await import('./calc-task.js')).calcTask(task);
  return (await import('./check-task.js')).checkTask(task, {
    onProgress: (stage) => tell({ kind: 'stage', stage }),
    onAdvance: (words) => {
      collectSoonerIfLarge();
      tell({ kind: 'advance', words });
    },
  });
}

async function replyTo(task: Task): Promise<Reply<unknown>> {
  try {
    return { kind: 'done', value: await perform(task) };
  } catch (error) {
    if (error instanceof InputError) return { kind: 'refused', message: error.message };
    const { message, stack = '' } = error instanceof Error ? error : new Error(String(error));
    return { kind: 'bug', message, stack };
  }
}

const [parent, capBytes] = process.argv.slice(2).map(Number);
startWatchdog(parent, capBytes);

// A terminal or a service manager signals the whole group. The parent decides what becomes of the run.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
process.on('disconnect', () => process.exit());
process.on('message', async (task: Task) => {
  const reply = await replyTo(task);
  tell({ kind: 'reply', reply, residentBytes: process.memoryUsage.rss() });
});
