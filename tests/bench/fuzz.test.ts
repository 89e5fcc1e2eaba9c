// What the fuzzer has found, each at its smallest.
import { expect, test } from 'vitest';
import { drawsOf, MUTATIONS } from '../../bench/fuzz/mutations.js';
import { ENGINE_MODELS, GMSH } from '../../bench/fuzz/samples.js';
import { nestedAliases } from '../../bench/limits/floods.js';
import { decodeString } from '../../connector/ifc/step/strings.js';
import { ModelFileError, solveModelFile } from '../../src/engine/model-file.js';
import { enclosedBy, regionArea } from '../../src/geometry/clipping.js';
import { layersIn, pitchedIn } from '../../src/model/bar-words.js';
import { decodeText } from '../../src/model/decode-text.js';
import { parseInputDocument } from '../../src/model/input-document.js';

test('a seed fixes the damage', () => {
  const damaged = (seed: number) => MUTATIONS.text.map((mutate, i) => mutate(GMSH, drawsOf(seed, i)));
  expect(damaged(1)).toEqual(damaged(1));
  expect(damaged(1)).not.toEqual(damaged(2));
});

test('a ring with spikes on its spikes encloses what it would without them', () => {
  const xs = [1221, 1216, 1264, 1216, 1213, 1264, 1213, 1321, 1264];
  const ring = xs.map((x) => [x / 1000, x === 1264 ? -2 : -3]);
  // What is left is a triangle, 0.1 wide and 1 high.
  expect(regionArea(enclosedBy([ring]))).toBeCloseTo(0.05, 6);
});

test('words for bars with a long run of spaces are not read', () => {
  const words = `4${' '.repeat(100_000)}!`;
  expect([layersIn(words), pitchedIn(words)]).toEqual([undefined, undefined]);
});

test('a coordinate that would overflow the stiffness is refused by its place', async () => {
  const model = JSON.parse(ENGINE_MODELS[3].replace('[2,2,4]', '[1e308,2,4]'));
  const error = await solveModelFile(model).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ModelFileError);
  expect(error.message).toMatch(/^nodes\[5\]\.at\[0\]/);
});

test.each([
  ['the limit is 50 uses of one anchor', nestedAliases(12)],
  ['line 2: the limit is 1000 aliases', `a: &a 1\nb: [${Array(1001).fill('*a')}]`],
  ['line 1: lists or keys are nested too deeply', '['.repeat(10_000)],
])('YAML is refused: %s', (words, text) => {
  expect(() => parseInputDocument(text, 'a.yaml')).toThrow(words);
});

// By the Unicode Consortium's table of code page 1252.
test('the dashes and quotes of Windows-1252 are read as such', () => {
  expect(decodeText(Uint8Array.of(0x41, 0x96, 0x93, 0xe4))).toBe('A–“ä');
  expect(decodeString("'A\x96\x93\xe4'")).toBe('A–“ä');
});
