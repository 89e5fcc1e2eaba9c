import { concreteCode } from '../../../src/codes/registry.js';
import { designBeam } from '../../../src/design/beam/design-beam.js';
import { designContext } from '../../../src/design/context.js';
import { rectangle } from '../../../src/geometry/polygon.js';
import { resolveSettings } from '../../../src/model/settings-file.js';

export function contextWith({ fck = 30, cover = 32 } = {}) {
  const settings = resolveSettings({ concrete: { cover } });
  return designContext(concreteCode(settings), settings, { strength: fck * 1e6 });
}

/** Diagrams, in kN and kNm against the distance along the span. */
export const simple = (w, L) => (x) => ({ M: (w * x * (L - x)) / 2, V: w * (L / 2 - x) });
export const fixed = (w, L) => (x) => ({ M: (w * x * (L - x)) / 2 - (w * L * L) / 12, V: w * (L / 2 - x) });
export const cantilever = (w, L) => (x) => ({ M: (-w * (L - x) ** 2) / 2, V: w * (L - x) });
export const constant = (forces) => () => forces;

export function span({ L = 6, ultimate, service = constant({}), ...rest }) {
  const positions = Array.from({ length: 41 }, (_, i) => (L * i) / 40);
  const loading = (combination, diagram) => ({
    combination,
    forces: positions.map(diagram).map(({ N = 0, V = 0, T = 0, M = 0, Mlat = 0 }) => ({
      axial: N * 1e3,
      shear: V * 1e3,
      torsion: T * 1e3,
      moment: M * 1e3,
      lateralMoment: Mlat * 1e3,
      lateralShear: 0,
    })),
  });
  return {
    place: 'span',
    positions,
    effectiveLength: L,
    ends: ['supported', 'supported'],
    heldSideways: true,
    ultimate: [ultimate].flat().map((diagram, i) => loading(`ULS ${i + 1}`, diagram)),
    quasiPermanent: loading('quasi-permanent', service),
    characteristic: loading('characteristic', service),
    elasticSag: 0,
    ...rest,
  };
}

/** One span; by default 300 × 500 of C30, with 40 mm of cover to bars inside Ø8 links. */
export function designed({ b = 0.3, h = 0.5, section = rectangle(b, h), fck, cover, ...given }) {
  const spans = [span(given)];
  const design = designBeam(
    { section, length: spans[0].effectiveLength, inGround: false, spans },
    contextWith({ fck, cover }),
  );
  const byId = Object.fromEntries(design.checks.map((check) => [check.id, check]));
  const failed = design.checks.filter(({ status }) => status !== 'pass').map(({ id, status }) => `${id} ${status}`);
  return { ...design, ...design.cages[0], ...byId, failed, summary: design.reinforcement?.summary };
}

export const valueIn = (check, symbol) => check.steps.find((step) => step.symbol === symbol)?.value;
export const barsOf = ({ rows, diameter }) =>
  rows.map(({ row, count }) => ({ level: row.level, area: (count * Math.PI * diameter ** 2) / 4 }));

/**
 * The sagging resistance of a rectangle up to C50, from the closed form of the parabola-rectangle block: it fills 17/21
 * of the compressed depth and acts at 99/238 of it. Bars are levels from mid-height, and displace no concrete.
 * Those that are not `held` take no compression.
 */
export function blockResistance(b, h, fck, bars) {
  const forcesAt = (x) => [
    { force: (-17 / 21) * b * x * (fck / 1.5) * 1e6, depth: (99 / 238) * x },
    ...bars.map(({ level, area, held = true }) => {
      const depth = h / 2 - level;
      const stress = (200e9 * 0.0035 * (depth - x)) / x;
      return { force: area * Math.max(held ? -500e6 / 1.15 : 0, Math.min(stress, 500e6 / 1.15)), depth };
    }),
  ];
  let [low, high] = [0, h];
  while (high - low > 1e-9) {
    const x = (low + high) / 2;
    if (forcesAt(x).reduce((sum, { force }) => sum + force, 0) > 0) low = x;
    else high = x;
  }
  return forcesAt(high).reduce((sum, { force, depth }) => sum + force * depth, 0);
}
