import { MEGABYTE } from '../../memory.js';
import type { Caps } from '../options.js';
import { type Exit, TaskProcess } from './task-process.js';
import type { Reply, Task, ValueOf } from './tasks.js';

interface TaskOptions {
  readonly signal?: AbortSignal;
  readonly onStage?: (stage: string) => void;
  readonly onAdvance?: (words: string) => void;
}

type TaskEnd<Value> = Reply<Value> | Exit | { readonly kind: 'time' | 'stopped' };

const IDLE_MS = 10 * 60_000;

/** A larger process is ended after its task: WebAssembly never gives memory back. */
const WARM_BYTES = 768 * MEGABYTE;

/** Does tasks under caps, and keeps their processes warm: a start takes longer than the check of a small model. */
export class TaskPool {
  private readonly idle = new Map<TaskProcess, NodeJS.Timeout>();

  constructor(private readonly caps: Caps) {}

  async perform<Given extends Task>(task: Given, options: TaskOptions = {}): Promise<TaskEnd<ValueOf<Given>>> {
    if (options.signal?.aborted) return { kind: 'stopped' };
    const warm = this.takeWarm();
    const end = warm && (await this.performIn(warm, task, options));
    // What earlier tasks left in the process must not count against this one.
    if (end && end.kind !== 'memory') return end;
    return this.performIn(new TaskProcess(this.caps.megabytes), task, options);
  }

  /** Why a task gave no value, for the user. `subject` is what it was, such as "The run". */
  explain(end: Exclude<TaskEnd<unknown>, { kind: 'done' }>, subject: string): string {
    switch (end.kind) {
      case 'refused':
        return end.message;
      case 'bug':
        return `Internal error: ${end.message} (this is a bug in Loadpath).`;
      case 'time':
        return `${subject} was stopped at the time limit of ${this.caps.seconds} s. The option --time-limit raises it.`;
      case 'memory':
        return `${subject} was stopped at the memory limit of ${this.caps.megabytes} MB. The option --memory-limit raises it.`;
      case 'died':
        return `${subject} ended with its process (${end.how}).`;
      case 'stopped':
        return `${subject} was stopped.`;
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.idle.keys()].map((child) => this.take(child).kill()));
  }

  private take(child: TaskProcess): TaskProcess {
    clearTimeout(this.idle.get(child));
    this.idle.delete(child);
    return child;
  }

  private takeWarm(): TaskProcess | undefined {
    for (const child of this.idle.keys()) if (this.take(child).isAlive) return child;
    return undefined;
  }

  private async performIn<Given extends Task>(
    child: TaskProcess,
    task: Given,
    { signal, onStage = () => {}, onAdvance }: TaskOptions,
  ): Promise<TaskEnd<ValueOf<Given>>> {
    let cut: 'time' | 'stopped' | undefined;
    const cutShort = (why: typeof cut) => (): void => {
      cut ??= why;
      void child.kill();
    };
    const stop = cutShort('stopped');
    const timer = setTimeout(cutShort('time'), this.caps.seconds * 1000);
    signal?.addEventListener('abort', stop);
    if (signal?.aborted) stop();
    const end = await child.perform(task, onStage, onAdvance);
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);

    const isSound = !cut && (end.kind === 'done' || end.kind === 'refused');
    if (isSound && child.residentBytes < WARM_BYTES) {
      this.idle.set(
        child,
        setTimeout(() => this.take(child).kill(), IDLE_MS),
      );
    } else {
      await child.kill();
    }
    return cut ? { kind: cut } : end;
  }
}
