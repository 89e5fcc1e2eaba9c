// The folder is the whole state of a server. Processes that share it agree by atomic renames alone.
import { mkdir, rename, rm, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { z } from 'zod';
import { InputError } from '../../../src/model/input-error.js';
import { fileError } from '../../files.js';
import { ownerIsDead, randomKey, THIS_PROCESS } from '../../owner.js';
import { codeOf, exists, isDiskFull, namesIn, RecordError, readRecord, unlessMissing, writeRecord } from './records.js';

const AREAS = ['projects', 'queue', 'speckle', 'scratch'] as const;

/** Longer than any run or upload may last. */
const SCRATCH_LIFE_MS = 48 * 3600_000;

export class DataFolder {
  private constructor(private readonly root: string) {}

  /** Makes the folder if need be. Its id tells its queue from others on the same Redis. */
  static async open(path: string): Promise<{ data: DataFolder; id: string }> {
    if (path.trim() === '') throw new InputError('The data folder has an empty name.');
    const data = new DataFolder(resolve(path));
    try {
      await mkdir(data.root, { recursive: true });
      const known = await data.readId();
      for (const area of AREAS) await mkdir(data.path(area), { recursive: true });
      const written = data.withScratch(async (scratch) => {
        if (known) return;
        await writeRecord(join(scratch, 'folder.json'), { id: randomKey() });
        await place(scratch, join(data.root, 'identity'));
      });
      // On a full disk, the stored runs can still be read and deleted.
      await written.catch((error) => (known && isDiskFull(error) ? undefined : Promise.reject(error)));
      const id = await data.readId();
      if (id === undefined) throw new InputError(`${path}: identity/folder.json is missing. Delete "identity".`);
      return { data, id };
    } catch (error) {
      if (error instanceof RecordError) throw new InputError(`${path}: ${error.message}`);
      throw fileError(error, path, 'be used as the data folder');
    }
  }

  private async readId(): Promise<string | undefined> {
    const path = join(this.root, 'identity', 'folder.json');
    try {
      return (await readRecord(path, z.object({ id: z.hex() }), 'the data folder'))?.id;
    } catch (error) {
      // Every process that reads the damaged record comes to the same id.
      if (error instanceof RecordError && !error.isLater) return '0';
      throw error;
    }
  }

  path(area: (typeof AREAS)[number], ...names: string[]): string {
    return join(this.root, area, ...names);
  }

  private scratchPath(): string {
    return this.path('scratch', `${THIS_PROCESS}-${randomKey()}`);
  }

  /** Lends an empty folder. Whatever has not been moved away by the end is deleted. */
  async withScratch<Value>(work: (folder: string) => Promise<Value>): Promise<Value> {
    const folder = this.scratchPath();
    await mkdir(folder, { recursive: true });
    try {
      return await work(folder);
    } finally {
      await rm(folder, { recursive: true, force: true, maxRetries: 3 });
    }
  }

  /** Readers see the old record or the new. Nothing is written if its folder is gone. */
  async replaceRecord(path: string, record: object): Promise<void> {
    const scratch = this.scratchPath();
    try {
      await writeRecord(scratch, record);
      await unlessMissing(rename(scratch, path));
    } finally {
      await rm(scratch, { force: true });
    }
  }

  /** The folder is gone at once and whole, however long its files take to delete. It needs no room on the disk. */
  async discard(folder: string): Promise<void> {
    const scratch = this.scratchPath();
    await mkdir(dirname(scratch), { recursive: true });
    await unlessMissing(rename(folder, scratch));
    await rm(scratch, { recursive: true, force: true, maxRetries: 3 });
  }

  /** Deletes what killed processes left behind. */
  async sweep(): Promise<void> {
    for (const name of await namesIn(this.path('scratch'))) {
      const path = this.path('scratch', name);
      const changed = (await unlessMissing(stat(path)))?.mtimeMs ?? Date.now();
      const isLeft = ownerIsDead(name) || Date.now() - changed > SCRATCH_LIFE_MS;
      if (isLeft) await rm(path, { recursive: true, force: true, maxRetries: 3 });
    }
  }
}

/**
 * Moves a folder that holds something to a name that is free. Of all who try for one name, exactly one is told true.
 * It is false too if the name's parent is gone.
 */
export async function place(folder: string, target: string): Promise<boolean> {
  try {
    await rename(folder, target);
    return true;
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || (await exists(target))) return false;
    throw error;
  }
}
