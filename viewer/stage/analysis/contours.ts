import { capitalised } from '../../../src/model/capitalised.js';
import type { ContourField } from '../../../src/model/scene.js';
import { unpackFloats } from '../../../src/model/unpack.js';
import { formatNumber } from '../../../src/reports/format.js';
import type { Key } from '../draw/overlay.js';
import { type ContourScale, contourScale } from './contour-scale.js';
import type { AnalysisModel, InView } from './model.js';

const SHOWN_UNITS = new Map<string, readonly [label: string, perSi: number]>([
  ['m', ['mm', 1e3]],
  ['N/m', ['kN/m', 1e-3]],
  ['N·m/m', ['kNm/m', 1e-3]],
  ['Pa', ['kPa', 1e-3]],
]);

export interface Contours {
  /** By node, in the legend's unit; NaN where the field has none. */
  readonly values: Float32Array;
  readonly scale: ContourScale | null;
  readonly key: Key;
}

function keyOf({ label }: ContourField, unit: string, scale: ContourScale | null): Key {
  const [, title, basis = ''] = /^(.*?)(?: \((.*)\))?$/s.exec(label) ?? [];
  if (!scale) return { title, entries: [], note: 'No plate in view has this result.' };
  const { start, step, colours, least, most } = scale;
  const entries = colours.map((colour, band) => {
    const from = band === 0 ? Math.min(least, start) : start + band * step;
    const to = Math.max(start + (band + 1) * step, band === colours.length - 1 ? most : -Infinity);
    const shown = (value: number): string => formatNumber(Math.abs(value) < step / 20 ? 0 : value);
    return { colour, text: `${shown(from)} to ${shown(to)} ${unit}` };
  });
  const range = `At the nodes in view: from ${formatNumber(least)} to ${formatNumber(most)} ${unit}.`;
  return { title, entries: entries.reverse(), note: basis ? `${capitalised(basis)}. ${range}` : range };
}

export function contoursOf({ building, owners }: AnalysisModel, id: string, inView: InView): Contours | null {
  const field = building.scene.contourFields?.find((one) => one.id === id);
  if (!field) return null;
  const [unit, perSi] = SHOWN_UNITS.get(field.unit) ?? [field.unit, 1];
  const values = new Float32Array(owners.length).fill(Number.NaN);
  for (const { contours, firstNode } of building.scene.members) {
    if (!contours?.[id] || !inView(owners[firstNode])) continue;
    values.set(
      unpackFloats(contours[id]).map((value) => value * perSi),
      firstNode,
    );
  }
  const scale = contourScale(values);
  return { values, scale, key: keyOf(field, unit, scale) };
}
