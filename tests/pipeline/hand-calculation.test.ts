// Each expected value is worked out in docs/methods/hand-calculation.md, which also says why each tolerance is what it is.
import { expect, test } from 'vitest';
import { beam, box, column, footing, rect, slab } from '../../examples/generator/parts.js';
import { floorOf } from '../design/forces/floors.js';
import { checked } from '../support/generated.js';

const frames = [0, 1, 2, 3, 4, 5, 6, 7];
const hall = frames.flatMap((i) => [
  ...[0, 9].flatMap((y) => [
    footing({ name: `Pad ${i} ${y}`, at: [4 * i, y], size: [2, 2], top: 0, thickness: 0.5 }),
    column({ name: `Column ${i} ${y}`, at: [4 * i, y], bottom: 0, top: 2.5, section: rect(0.5, 0.4) }),
  ]),
  beam({ name: `Beam ${i}`, from: [4 * i, -0.2, 2.9], to: [4 * i, 9.2, 2.9], section: rect(0.3, 0.8) }),
  ...(i < 7
    ? [slab({ name: `Slab ${i}`, outline: box([4 * i + 0.15, -0.2], [4 * i + 3.85, 9.2]), top: 3.3, thickness: 0.16 })]
    : []),
]);
const run = checked(hall, { unit: 'mm', settings: { loads: { finishes: 1.5, imposed: 5 } } });

const [STATICS, RESISTANCE, FRAME, SLAB_SUPPORT] = [0.005, 0.01, 0.1, 0.15];

/** `actual` is in N and m, and `byHand` in kN and m. */
function expectNear(actual: number, byHand: number, tolerance: number) {
  expect(Math.abs(actual / 1e3 / byHand - 1), `${actual / 1e3} against ${byHand}`).toBeLessThan(tolerance);
}

/** A line of working is in N and mm. */
const step = (check, symbol: string) => check.steps.find((line) => line.symbol === symbol).value;

test('the slab panel', async () => {
  const { demand } = await floorOf(hall, { name: 'Slab 3', imposed: 5, subgradeModulus: 50 });
  const middleStrip = demand.points.filter(({ at }) => Math.abs(at[1] - 4.7) < 0.4);
  const peak = (layer: string) => Math.max(...middleStrip.map(({ moments }) => moments[layer].value));
  expectNear(peak('bottomX'), 8.51, FRAME);
  expectNear(peak('topX'), 17.0, SLAB_SUPPORT);

  const { element } = await run;
  expect(element('Slab 3').status).toBe('pass');
  expect(element('Slab 3').reinforcement.summary).toMatch(/^Ø8\/250 bottom .*top \(zones/);
});

test('the beam', async () => {
  const { check, element } = await run;
  expectNear(check('Beam 3', 'bending').demand, 516.7, FRAME);
  expectNear(check('Beam 3', 'bending').capacity, 513.6, RESISTANCE);
  expectNear(check('Beam 3', 'shear').demand, 235.5, FRAME);
  expectNear(check('Beam 3', 'shear').capacity, 243.2, RESISTANCE);
  expect(element('Beam 3').reinforcement.summary).toMatch(/^2Ø32 bottom, 2Ø16 top, Ø8\/300/);
});

test('the column', async () => {
  const { check, element } = await run;
  const bending = check('Column 3 0', 'axial-bending');
  expectNear(step(bending, 'NEd'), 327.9, STATICS);
  expectNear(step(bending, 'MEd,y') / 1e3, 135.9, FRAME);
  expectNear(step(bending, 'MRd(NEd)') / 1e3, 140.8, RESISTANCE);
  expect(element('Column 3 0').reinforcement.summary).toMatch(/^10Ø12/);
});

test('the footing', async () => {
  const { check, element } = await run;
  expectNear(step(check('Pad 3 0', 'ground-pressure'), 'V'), 282.5, STATICS);
  expectNear(check('Pad 3 0', 'ground-pressure').demand, 77.8, FRAME);
  expectNear(check('Pad 3 0', 'bending').demand, 32.7, FRAME);
  expectNear(check('Pad 3 0', 'bending').capacity, 138.9, RESISTANCE);
  expect(element('Pad 3 0').reinforcement.summary).toBe('Ø12/150 bottom');
});
