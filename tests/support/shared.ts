import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { test } from 'vitest';

// Other people's models and reference results are kept beside the checkout, never in it.
const folder = new URL('../../../shared/', import.meta.url);

export const sharedPath = (relative: string) => fileURLToPath(new URL(relative, folder));

/** A test that needs the outside data, and skips with a message where that is absent. */
export function sharedTest(name: string, body: () => void | Promise<void>) {
  test(name, async ({ skip }) => {
    skip(
      !existsSync(folder),
      'needs the outside models and reference results, in a folder "shared" beside the checkout',
    );
    await body();
  });
}
