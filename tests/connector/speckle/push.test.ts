import { describe, expect, test } from 'vitest';
import { downloadGraph } from '../../../connector/speckle/client/download-graph.js';
import { pullBarSets } from '../../../connector/speckle/pull-bars.js';
import { pushResults } from '../../../connector/speckle/push.js';
import { contentsOf } from '../../../connector/speckle/read/contents.js';
import { Display } from '../../../connector/speckle/read/display.js';
import { linkGraph } from '../../../connector/speckle/read/link-graph.js';
import { destinationOf, requirePushable } from '../../../connector/speckle/write/destination.js';
import { add, distance } from '../../../src/geometry/vector.js';
import { steelVolume } from '../../../src/model/bar-sets.js';
import { sampleSets } from '../../support/bar-sets.js';
import { colourOf, leavesOf, receive } from '../../support/speckle/receive.js';
import { startSpeckle, TOKENS } from '../../support/speckle/server.js';
import { elementResult, resultsOf, VERDICTS } from '../ifc/made-up-results.js';
import { signedVolume } from '../ifc/sample.js';
import { client, objectsOf, refusalOf } from './client.js';

const RESULTS = 'loadpath/structure/frame';
const ORIGIN = [250_000, 6_700_000, 12];
const UPLOAD = /^POST \/objects/;
const CREATE_VERSION = /versionMutations/;

/** Unit tetrahedra, side by side. */
function tetrahedra(count) {
  const each = Array.from({ length: count }, (_, i) => 2 * i);
  return each.map((x) => ({
    positions: Float64Array.of(x, 0, 0, x + 1, 0, 0, x, 1, 0, x, 0, 1),
    indices: Uint32Array.of(0, 2, 1, 0, 1, 3, 1, 2, 3, 0, 3, 2),
  }));
}

/** Synthetic: one element for each verdict. */
function publication({ name = '梁 Ø16 «å» 🏗', solidsOfFirst = 1 } = {}) {
  const elements = VERDICTS.map((verdict, i) =>
    elementResult(`app-${i}`, { name: `${name} ${i}`, storey: '1階', source: 0, ...verdict }),
  );
  return {
    building: {
      origin: ORIGIN,
      storeys: [{ name: '1階' }],
      elements: elements.map(({ id }, i) => ({ id, solids: tetrahedra(i === 0 ? solidsOfFirst : 1) })),
    },
    results: { ...resultsOf(elements), sources: [{ kind: 'speckle', name: 'structure/frame', sha256: '0' }] },
    identities: new Map(elements.map(({ id }, i) => [id, { objectId: `object-${i}`, applicationId: id }])),
    headline: '2 of 5 checked elements fail.',
    report: '<p>Rapport över 梁</p>',
  };
}

async function project({ token = TOKENS.write, modelName = undefined } = {}) {
  const speckle = await startSpeckle();
  const source = speckle.addGraph('structure/frame', objectsOf(1));
  const sources = await client(speckle, { token }).resolve(source.url);
  const destination = destinationOf(sources, ['structure/frame'], modelName);
  const versions = () => speckle.project.versionsOf(destination.modelName);
  return {
    speckle,
    source,
    destination,
    versions,
    push: (what = publication()) => pushResults(destination, what),
    received: () => receive(speckle, versions().at(-1).referencedObject, TOKENS.read),
  };
}

describe('the bars of a pushed version', () => {
  const sets = [...sampleSets('app-0'), ...sampleSets('app-1')];
  const withBars = () => ({ ...publication(), bars: { sets, adopts: false } });

  // Instances are resolved here by our reader of other senders' versions, which is tested on Speckle's own.
  test('are instances of one coloured mesh for each shape, and lie where they were laid', async () => {
    const { push, destination, versions } = await project();
    await push(withBars());
    const root = linkGraph(await downloadGraph(destination, versions().at(-1).referencedObject, ''), '');
    const contents = contentsOf(root, 'pushed');
    const items = contents.items.filter(({ object }) => object.properties?.Loadpath_Bars);
    expect([items.length, root.instanceDefinitionProxies.length]).toEqual([10, 5]);
    expect(items[0].object.properties).toEqual({
      Loadpath_Bars: { Mark: 1, Role: 'bottom', Count: 3, Diameter: 20, Length: 3900, Grade: 'B550', Host: 'app-0' },
    });
    for (const [i, set] of sets.entries()) {
      const meshes = new Display(contents).meshesOf(items[i]);
      expect(meshes.map(({ appearance }) => appearance)).toEqual(set.shifts.map(() => `Loadpath: bars, ${set.role}`));
      // An octagon has 0.900 of its circle, and chords lose up to 3% more in a bend.
      const share = signedVolume({ solids: meshes }) / steelVolume(set);
      expect(share).toBeGreaterThan(0.87);
      expect(share).toBeLessThan(0.901);
      const end = add(add(set.corners.at(-1), set.shifts.at(-1)), ORIGIN);
      expect(distance([...meshes.at(-1).positions.slice(-3)], end)).toBeCloseTo(set.diameter / 2, 4);
    }
  });

  test('come back to be adopted, and go with the next version that has none', async () => {
    const { push, destination } = await project();
    expect(await pullBarSets(destination, ORIGIN)).toEqual([]);
    await push(withBars());
    const rounded = (value) =>
      JSON.stringify(value, (_, own) => (typeof own === 'number' ? own.toFixed(5).replace(/^-(?=[0.]*$)/, '') : own));
    expect(JSON.parse(rounded(await pullBarSets(destination, ORIGIN)))).toEqual(JSON.parse(rounded(sets)));
    await push();
    expect(await pullBarSets(destination, ORIGIN)).toEqual([]);
  });
});

describe('a pushed version', () => {
  test('lies beside the source, and its address shows both', async () => {
    const { speckle, source, versions, push } = await project();
    const pushed = await push();
    const [{ id, modelId, message, sourceApplication }] = versions();

    expect(speckle.project.versions).toHaveLength(2);
    expect(pushed).toMatchObject({ modelName: RESULTS, created: true, url: `${source.versionUrl},${modelId}@${id}` });
    expect(sourceApplication).toBe('Loadpath');
    expect(message).toBe(
      `2 of 5 checked elements fail.\nLoading: gravity only\nChecked: structure/frame, version ${source.versionId}`,
    );
    const report = await fetch(pushed.report.url, { headers: { authorization: `Bearer ${TOKENS.read}` } });
    expect(await report.text()).toBe('<p>Rapport över 梁</p>');
  });

  test("has every element with its identity, values and colour, as Speckle's loader reads it", async () => {
    const { push, received } = await project();
    const { report } = await push();
    const root = await received();
    const leaves = leavesOf(root).sort((a, b) => a.applicationId.localeCompare(b.applicationId));

    expect(root).toMatchObject({ version: 3, properties: { Format: 1, Fail: 2, ReportUrl: report.url } });
    expect(leaves.map(({ name }) => name)).toEqual(VERDICTS.map((_, i) => `梁 Ø16 «å» 🏗 ${i}`));
    expect(leaves.map((leaf) => [leaf.path[0], colourOf(root, leaf)])).toEqual([
      ['Pass (2)', '#3b7fc4'],
      ['Pass, provisional (1)', '#2fa89a'],
      ['Pass (2)', '#b5dd6b'],
      ['Fail (2)', '#f07f1e'],
      ['Fail (2)', '#b5121b'],
      ['Not checked (1)', '#9e9e9e'],
      ['Non-structural (1)', '#d9d9d9'],
    ]);
    expect(leaves[0]).toMatchObject({
      applicationId: 'app-0',
      path: ['Pass (2)', '1階 (2)'],
      properties: {
        Loadpath_Check: { Status: 'pass', Utilization: 0.3, Clause: 'EN 1992-1-1 6.1', Provisional: false },
        Loadpath_Reinforcement: { Origin: 'designed', Summary: '3Ø20 bottom, Ø8/200', Mass: 96.4, Ratio: 1.2 },
        Loadpath_Tolerance: { Status: 'not-checked' },
        Loadpath_Source: { ObjectId: 'object-0', ApplicationId: 'app-0' },
      },
    });
  });

  // The rules are those of the viewer's SpeckleConverter, and of the key check in Speckle's .NET SDK.
  test("has flat values, plain keys and signed colours, as Speckle's viewer and connectors need", async () => {
    const { push, received } = await project();
    await push();
    const root = await received();
    const groups = [root.properties, ...leavesOf(root).flatMap(({ properties }) => Object.values(properties))];

    for (const [key, value] of groups.flatMap(Object.entries)) {
      expect(key).toMatch(/^\w+$/);
      expect(typeof value, key).toMatch(/string|number|boolean/);
    }
    for (const { id, value } of root.renderMaterialProxies) {
      expect(`${id}${value.id}`).toMatch(/^[\da-f]{64}$/);
      expect(value.diffuse >> 24).toBe(-1);
      expect(value.diffuse | 0).toBe(value.diffuse);
    }
    const ids = leavesOf(root).flatMap((leaf) => [leaf.applicationId, leaf.displayValue[0].applicationId]);
    expect(new Set(ids).size).toBe(2 * VERDICTS.length);
  });

  test("is drawn in the source's coordinates, 3 mm outside its faces", async () => {
    const { push, received } = await project();
    await push();
    const { vertices, faces, units } = leavesOf(await received())[0].displayValue[0];

    expect(units).toBe('m');
    expect(faces).toEqual([3, 0, 2, 1, 3, 0, 1, 3, 3, 1, 2, 3, 3, 0, 3, 2]);
    for (const axis of [0, 1, 2]) expect(vertices[axis]).toBeCloseTo(ORIGIN[axis] - 0.003, 6);
  });

  test('carries a large mesh in chunks, and many in several batches', async () => {
    const { speckle, push, received } = await project();
    await push(publication({ solidsOfFirst: 13_000 }));
    const { vertices, faces } = leavesOf(await received()).find((leaf) => leaf.applicationId === 'app-0')
      .displayValue[0];

    expect([vertices.length, faces.length, faces.at(-1)]).toEqual([13_000 * 12, 13_000 * 16, 13_000 * 4 - 2]);
    expect(Math.max(...[...speckle.project.objects.values()].map(({ data }) => data?.length ?? 0))).toBe(62_500);
    expect(speckle.requests.filter(({ line }) => UPLOAD.test(line)).length).toBeGreaterThan(2);
  });

  test('holds no text that the database refuses', async () => {
    const { push, received, versions } = await project();
    await push({ ...publication({ name: 'a\0b\ud83d' }), warning: 'c\0d' });
    expect(versions()[0].message).toContain('c\ufffdd');
    expect(leavesOf(await received())[0].name).toMatch(/^a\ufffdb\ufffd \d$/);
  });
});

describe('one version, not two', () => {
  test('the same results make no new version, and changed ones do', async () => {
    const { speckle, versions, push } = await project();
    const first = await push();
    expect(await push()).toEqual({ ...first, created: false });
    expect([versions().length, speckle.project.blobs.size]).toEqual([1, 1]);

    await push(publication({ name: 'Renamed' }));
    expect((await push()).created).toBe(true);
    expect(versions()).toHaveLength(3);
  });

  test.each([
    ['is cut before it arrives', 'cut'],
    ['is carried out and its answer cut', 'cut-answer'],
    ['is carried out and a gateway reports a failure', () => ({ status: 504 })],
    ['is turned away', { status: 429 }],
  ])('when each request that writes %s', async (_, fault) => {
    const { speckle, versions, push, received } = await project();
    for (const step of [UPLOAD, /blob/, /modelMutations/, CREATE_VERSION]) speckle.fail(step, fault);
    const { versionId } = await push();

    expect(versions().map(({ id }) => id)).toEqual([versionId]);
    expect(leavesOf(await received())).toHaveLength(VERDICTS.length);
  });

  test('when the server goes away just after making it, and the push is repeated', async () => {
    const { speckle, versions, push } = await project();
    speckle.fail(CREATE_VERSION, () => {
      speckle.fail(/./, 'cut', { times: Infinity });
      return { status: 502 };
    });
    expect(await refusalOf(push())).toMatch(/The version may have been made/);

    speckle.mend();
    expect((await push()).created).toBe(false);
    expect(versions()).toHaveLength(1);
  });
});

describe('a failed push', () => {
  test.each([
    [/diff/, 0, { status: 500 }, /HTTP 500/],
    [UPLOAD, 0, { status: 413 }, /too large.*raise its limit/],
    [UPLOAD, 1, 'cut', /connection was cut/],
    [/modelMutations/, 0, { status: 403, body: '{"error":"Your token is not valid."}' }, /it has expired/],
    [CREATE_VERSION, 0, { status: 503 }, /HTTP 503/],
  ])('at %s leaves no version, and a second try makes one', async (step, after, fault, message) => {
    const { speckle, versions, push } = await project();
    speckle.fail(step, fault, { after, times: Infinity });
    expect(await refusalOf(push())).toMatch(message);
    expect(versions()).toEqual([]);

    speckle.mend();
    await push();
    expect(versions()).toHaveLength(1);
  });

  test('of the report alone still gives the colours, and says so', async () => {
    const { speckle, versions, push } = await project();
    speckle.fail(/blob/, { status: 413 });
    const pushed = await push();
    expect([pushed.report, versions().length]).toEqual([undefined, 1]);
    expect(pushed.reportRefused).toMatch(/too large/);
  });
});

describe('before the analysis', () => {
  test('a token that only reads, and a full plan, are refused', async () => {
    expect(await refusalOf(requirePushable((await project({ token: TOKENS.read })).destination))).toMatch(
      /streams:write/,
    );

    const { speckle, destination } = await project();
    await requirePushable(destination);
    speckle.project.limit = 'You have reached the maximum number of models';
    expect(await refusalOf(requirePushable(destination))).toMatch(/maximum number of models/);
    expect(speckle.project.models).toHaveLength(1);
  });

  test.each(['Structure/Frame', 'site'])("%s, which holds someone's work, is never written to", async (modelName) => {
    const { speckle, destination, push } = await project({ modelName });
    speckle.addGraph('site', objectsOf(2));
    expect(await refusalOf(requirePushable(destination))).toMatch(/holds work that is not Loadpath's/);
    expect(await refusalOf(push())).toMatch(/holds work that is not Loadpath's/);
    expect(speckle.project.versions).toHaveLength(2);
  });
});
