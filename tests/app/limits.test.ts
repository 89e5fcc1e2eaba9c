// Files that are small but would cost without end, and runs that are cut short.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lacksMemory, needsRoom } from '../../app/cli/roomy-process.js';
import { box, column, rect, slab } from '../../examples/generator/parts.js';
import { Sample } from '../connector/ifc/sample.js';
import { PROGRAM } from '../support/bundled.js';
import { mapped } from '../support/generated.js';
import { portalFrame } from './frame.js';
import { expectRefusal, filesIn, scratchFolder } from './program.js';

describe('mapped items', () => {
  async function faultOf(shape: (file: Sample) => string) {
    const file = new Sample();
    file.element('IFCBEAM', shape(file));
    file.element('IFCBEAM', file.body(file.box()));
    const { elements, findings } = (await file.pull()).building;
    expect(elements.map(({ solids }) => solids.length)).toEqual([0, 1]);
    return findings[0].message;
  }

  test('that repeat each other tenfold, twelve deep, cost one element', async () => {
    const fault = await faultOf((file) => {
      let shown = file.representation([file.box()]);
      for (let level = 0; level < 12; level++) {
        const map = file.map(shown);
        shown = file.representation(
          Array.from({ length: 10 }, () => file.mapped(map)),
          'MappedRepresentation',
        );
      }
      return file.shape(shown);
    });
    expect(fault).toMatch(/unfolds into more than 100000 copies/);
  });

  test('that hold themselves ten times cost one element', async () => {
    const fault = await faultOf((file) => {
      const next = Number(file.point(0, 0, 0).slice(1)) + 1;
      // Each mapped item takes three entities, and the map's axes take four.
      const items = Array.from({ length: 10 }, () => file.mapped(`#${next + 35}`));
      const shown = file.representation(items, 'MappedRepresentation');
      expect(file.map(shown)).toBe(`#${next + 35}`);
      return file.shape(shown);
    });
    expect(fault).toMatch(/defined in terms of itself/);
  });
});

describe('degrees of freedom', () => {
  const post = column({ name: 'Post', at: [1, 1], bottom: 0, top: 6, section: rect(0.4, 0.4) });
  const floor = (name: string, side: number, top: number) =>
    slab({ name, outline: box([0, 0], [side, side]), top, thickness: 0.2 });

  test('are counted before meshing: two floors of 400 m in cells of 0.7 m have 6 × 320,000 / 0.49', async () => {
    await expect(mapped([post, floor('Low', 400, 3), floor('High', 400, 6)])).rejects.toThrow(
      /would have over 3,918,367 degrees of freedom; the limit is 3,000,000\. Raise analysis\.meshSize/,
    );
  });

  test('of one giant slab cost that slab alone', async () => {
    const { element } = await mapped([post, floor('Site', 900, 3), floor('Roof', 2, 6)]);
    expect(element('Site').reason).toMatch(/too large for a mesh of 700 mm/);
    expect(element('Roof').members).toHaveLength(1);
  });
});

describe('a check in a process of its own', () => {
  /** Resolves once the run is under way. */
  async function started() {
    const folder = scratchFolder();
    const [model, out] = [join(folder, 'frame.ifc'), join(folder, 'out')];
    writeFileSync(model, portalFrame());
    mkdirSync(out);
    writeFileSync(join(out, 'results.json'), 'earlier');
    const run = spawn(process.execPath, [PROGRAM, 'check', model, '--out', out], {
      env: { ...process.env, NODE_OPTIONS: '' },
    });
    await once(run.stderr, 'data');
    return { run, out };
  }

  test('is not started for help, nor where the heap has been chosen', () => {
    expect(needsRoom(['check', 'a.ifc'], '')).toBe(true);
    expect(needsRoom(['check', '--help'], '')).toBe(false);
    expect(needsRoom(['check', 'a.ifc'], '--max-old-space-size=2000')).toBe(false);
  });

  /** `inChild` is run before the program, on a machine that seems to have 30 MB. */
  function endingAfter(inChild: string) {
    const cwd = scratchFolder();
    const small =
      "require('os').totalmem = () => 3e7; require('v8').getHeapStatistics = () => ({ heap_size_limit: 0 });";
    writeFileSync(join(cwd, 'first.cjs'), `${small} if (process.env.LOADPATH_PARENT) { ${inChild} }`);
    const command = ['--require', './first.cjs', PROGRAM, 'check', 'a.ifc', '--out', 'out'];
    return spawnSync(process.execPath, command, { cwd, encoding: 'utf8', env: { ...process.env, NODE_OPTIONS: '' } });
  }

  test("says that it ran out of memory, without V8's account of it", () => {
    const ending = endingAfter('for (const held = []; ; ) held.push(Array(1e5).fill(0.5));');
    expectRefusal(ending, /^\n*loadpath: the run ran out of memory\. .*\n$/);
    expect(lacksMemory(new RangeError('Array buffer allocation failed'))).toBe(true);
  });

  test('says that it was killed, and does not claim to know by whom', () => {
    expectRefusal(endingAfter("process.kill(process.pid, 'SIGKILL');"), /killed \(SIGKILL\)\. If nobody stopped it/);
  });

  test.each(['SIGINT', 'SIGKILL'])('ends with the command at %s, and leaves earlier outputs', async (signal) => {
    const { run, out } = await started();
    run.stdout.resume();
    run.kill(signal);
    // The child holds standard output too, so this waits for both.
    expect((await once(run, 'close'))[1]).toBe(signal);
    expect(Object.values(filesIn(out))).toEqual(['earlier']);
  });
});

describe.skipIf(process.platform === 'win32')('when no file may pass a kilobyte, as on a full disk', () => {
  const cramped = (cwd: string, rest: string) =>
    spawnSync('sh', ['-c', `ulimit -f 1; "$0" "$1" ${rest}`, process.execPath, PROGRAM], { cwd, encoding: 'utf8' });

  test('init leaves no half file', () => {
    const cwd = scratchFolder();
    expectRefusal(cramped(cwd, 'init'), 'loadpath.yaml: cannot be written');
    expect(readdirSync(cwd)).toEqual([]);
  });

  test('output that is sent to a file does not pass for whole', () => {
    expectRefusal(cramped(scratchFolder(), '--help > help.txt'), 'the output cannot be written');
  });
});
