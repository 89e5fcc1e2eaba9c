import { type ChildProcess, fork } from 'node:child_process';
import { extname } from 'node:path';
import { heapFlags, MEGABYTE } from '../../memory.js';
import { OVER_MEMORY } from '../../watchdog.js';
import { SECRETS } from '../options.js';
import type { ChildMessage, Reply, Task, ValueOf } from './tasks.js';

// child.ts from source, and child.js once built.
const ENTRY = new URL(`./child${extname(import.meta.url)}`, import.meta.url);
const KEPT_OUTPUT = 8000;

export type Exit = { readonly kind: 'memory' } | { readonly kind: 'died'; readonly how: string; readonly said: string };

/** One child process, which may do many tasks in turn. */
export class TaskProcess {
  /** As it was after the last task. */
  residentBytes = 0;
  isAlive = true;
  private readonly child: ChildProcess;
  private readonly exit: Promise<Exit>;

  constructor(memoryMegabytes: number) {
    const loaders = process.execArgv.filter((flag) => !flag.startsWith('--inspect'));
    this.child = fork(ENTRY, [String(process.pid), String(memoryMegabytes * MEGABYTE)], {
      execArgv: [...loaders, ...heapFlags(memoryMegabytes)],
      env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !SECRETS.includes(name))),
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    let said = '';
    let isOver = false;
    this.child.stderr?.setEncoding('utf8').on('data', (text: string) => {
      isOver ||= [OVER_MEMORY, 'heap out of memory'].some((words) => (said + text).includes(words));
      said = (said + text).slice(-KEPT_OUTPUT);
    });
    this.exit = new Promise((resolve) => {
      const end = (how: string): void => {
        this.isAlive = false;
        resolve(isOver ? { kind: 'memory' } : { kind: 'died', how, said });
      };
      this.child.on('close', (status, signal) => end(signal ?? `exit status ${status}`));
      this.child.on('error', (error) => end(error.message));
    });
  }

  async perform<Given extends Task>(
    task: Given,
    onStage: (stage: string) => void,
    onAdvance?: (words: string) => void,
  ): Promise<Reply<ValueOf<Given>> | Exit> {
    const replied = new Promise<Reply<ValueOf<Given>>>((resolve) => {
      this.child.on('message', (message: ChildMessage) => {
        if (message.kind === 'stage') return onStage(message.stage);
        if (message.kind === 'advance') return onAdvance?.(message.words);
        this.residentBytes = message.residentBytes;
        resolve(message.reply as Reply<ValueOf<Given>>);
      });
    });
    // If the task cannot be sent, the child has died, and its exit says why.
    if (this.child.connected) this.child.send(task, () => {});
    try {
      return await Promise.race([replied, this.exit]);
    } finally {
      this.child.removeAllListeners('message');
    }
  }

  async kill(): Promise<void> {
    this.child.kill('SIGKILL');
    await this.exit;
  }
}
