import { expect } from 'vitest';
import { concreteCode } from '../../../src/codes/registry.js';
import { designContext } from '../../../src/design/context.js';
import { centroid, mapPolygon } from '../../../src/geometry/polygon.js';
import { worstCheck } from '../../../src/model/check.js';
import { defaultSettings } from '../../../src/model/settings-file.js';

/** Recommended values, 500 MPa bars and a given cover. */
export function contextOf({ fck = 30, cover = 0.032 } = {}) {
  const defaults = defaultSettings();
  const settings = { ...defaults, concrete: { ...defaults.concrete, cover } };
  return designContext(concreteCode(settings), settings, { family: 'concrete', strength: fck * 1e6 });
}

export const near = (value, expected, share = 0.003) => expect(Math.abs(value / expected - 1)).toBeLessThan(share);
export const checkOf = (design, id) => design.checks.find((check) => check.id === id);
export const stepOf = (steps, symbol) => steps.find((step) => step.symbol === symbol)?.value;
export const worstOf = (design) => worstCheck(design.checks);

export const held = (clearLength, braced = true, flexibility = [Infinity, Infinity]) => ({
  clearLength,
  flexibility,
  braced,
});
export const ends = (bottom, top) => ({ bottom, top, peak: Math.abs(top) >= Math.abs(bottom) ? top : bottom });

/** Forces in kN and kNm, compression positive. */
function loading({ N = 0, x = [0, 0], y = [0, 0], V = [0, 0], combination = 'ULS' }) {
  const moment = { x: ends(x[0] * 1e3, x[1] * 1e3), y: ends(y[0] * 1e3, y[1] * 1e3) };
  return { combination, axial: -N * 1e3, moment, shear: [V[0] * 1e3, V[1] * 1e3], sustainedShare: 0.6 };
}

export function column(section, loads, x = held(3, true, [0.3, 0.3]), y = x) {
  const length = x.clearLength;
  return {
    section,
    length,
    lifts: [{ place: 'ground floor', length, restraint: { x, y }, ultimate: loads.map(loading) }],
  };
}

const circle = (radius, sides) =>
  Array.from({ length: sides }, (_, i) => (2 * Math.PI * i) / sides).map((a) => [
    radius * Math.cos(a),
    radius * Math.sin(a),
  ]);

/** From a list of x and y in millimetres, moved to its centroid. */
function shape(...rings) {
  const [outline, ...holes] = rings.map((text) => text.split(' ').map((pair) => pair.split(',').map((mm) => mm / 1e3)));
  const [cx, cy] = centroid({ outline, holes });
  return mapPolygon({ outline, holes }, ([x, y]) => [x - cx, y - cy]);
}

export const SHAPES = {
  square: shape('0,0 400,0 400,400 0,400'),
  blade: shape('0,0 250,0 250,900 0,900'),
  noisy: shape('0,0 200.01,0.2 400.1,0.3 399.8,400.2 399.79,400.21 -0.2,399.9'),
  chamfered: shape('50,0 350,0 400,50 400,350 350,400 50,400 0,350 0,50'),
  circle: { outline: circle(0.25, 32), holes: [] },
  tube: { outline: circle(0.4, 24), holes: [circle(0.27, 24).toReversed()] },
  ell: shape('0,0 600,0 600,250 250,250 250,600 0,600'),
  tee: shape('250,0 500,0 500,350 750,350 750,600 0,600 0,350 250,350'),
  box: shape('0,0 1000,0 1000,800 0,800', '200,200 200,600 800,600 800,200'),
  triangle: shape('0,0 700,0 350,600'),
};
