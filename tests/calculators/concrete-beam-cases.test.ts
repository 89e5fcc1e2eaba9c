// Worked cases, through the calculator where it can take them. Each is computed from the standard by a separate script.
import { describe, expect, test } from 'vitest';
import { concreteBeam } from '../../src/calculators/concrete-beam.js';
import { blockSteel } from '../../src/codes/en1992/stress-block.js';
import { agedConcrete, creptSections, meanFlexibility } from '../../src/design/beam/long-term.js';
import { serviceSection } from '../../src/design/service.js';
import { rectangle } from '../../src/geometry/polygon.js';
import { validateInput } from '../../src/model/input-validation.js';
import { annex } from '../codes/en1992/clauses.js';
import { contextWith } from '../design/beam/beams.js';
import { validated } from '../support/validated.js';

function calculate(input) {
  const { steps, checks, values } = concreteBeam.run(
    validateInput(concreteBeam.schema, { value: input, place: () => 'input' }),
  );
  const of = (part, symbol) => steps.find((step) => step.part === part && step.symbol === symbol)?.value;
  return { of, values, usage: (id) => checks.find((check) => check.id === id).utilization };
}

const agreeing = (source, tolerance) => (subject, rows) => {
  for (const [what, expected, ours, unit] of rows) {
    validated({ case: `${subject}: ${what}`, source, expected, ours, tolerance, unit });
  }
};

describe('300 × 500 of C30, with 3Ø20 at d = 450 and Ø8/150', () => {
  const agree = agreeing('EN 1992-1-1, worked separately', 0.003);
  const bars = {
    bottom: { count: 3, diameter: 20 },
    top: { count: 2, diameter: 12 },
    links: { diameter: 8, spacing: 150 },
  };
  const BEAM = { width: 300, height: 500, concreteGrade: 'C30/37', cover: 32, moment: 150, shear: 0, bars };

  test('the bars that SCIA Engineer 15 prints for 150 kNm are chosen', () => {
    const { values } = calculate({ ...BEAM, bars: undefined });

    agreeing('SCIA Engineer 15, concrete members', 0.003)('Beam under 150 kNm', [
      ['bottom bars, 3Ø20', 942, values.bottomArea, 'mm²'],
      ['top bars, 2Ø12', 226, values.topArea, 'mm²'],
    ]);
  });

  test('bending', () => {
    const [usual, finnish] = [calculate(BEAM), calculate({ ...BEAM, annex: 'fi' })];

    agree('Beam 300 × 500, 3Ø20', [
      ['MRd by the stress block', 170.4, usual.of('by hand', 'MRd') / 1e6, 'kNm'],
      ['MRd by the parabola-rectangle', 170.0, usual.of('bending', 'MRd') / 1e6, 'kNm'],
      ['x under 150 kNm', 74.36, usual.of('by hand', 'x,req'), 'mm'],
      ['As for 150 kNm', 820.9, usual.of('by hand', 'As1,req'), 'mm²'],
      ['As,min', 203.3, usual.of('bending', 'As,min'), 'mm²'],
      ['bending utilization', 0.882, usual.usage('bending')],
      ['MRd by the stress block, Finland', 167.9, finnish.of('by hand', 'MRd') / 1e6, 'kNm'],
      ['MRd by the parabola-rectangle, Finland', 167.3, finnish.of('bending', 'MRd') / 1e6, 'kNm'],
      ['As for 150 kNm, Finland', 832.3, finnish.of('by hand', 'As1,req'), 'mm²'],
    ]);
    // The closed form of the parabola-rectangle: μ = ω (1 − 0.514 ω), so ω = 0.13247.
    agree('Beam 300 × 500', [
      ['As for 150 kNm by the parabola-rectangle', 822.7, usual.values.bottomAreaRequired, 'mm²'],
    ]);
  });

  test('compression steel, with the neutral axis at its balanced depth', () => {
    const { steps } = blockSteel({ fck: 30, fyk: 500, b: 300, d: 450 }, 520e6, 277.6, 50, annex);
    const of = (symbol) => steps.find((step) => step.symbol === symbol).value;

    agree('Beam 300 × 500 under 520 kNm', [
      ['balanced moment', 451.6, of('Mlim') / 1e6, 'kNm'],
      ['compression steel', 412.0, of('As2,req'), 'mm²'],
      ['tension steel', 3457.6, of('As1,req'), 'mm²'],
    ]);
  });

  test('shear', () => {
    const sheared = { ...BEAM, shear: 130, strutAngle: 40 };
    const [steep, flat, finnish] = [{}, { strutAngle: undefined }, { annex: 'fi' }].map((more) =>
      calculate({ ...sheared, ...more }),
    );

    agree('Beam 300 × 500, Ø8/150', [
      ['VRd,c', 74.42, steep.of('shear', 'VRd,c') / 1e3, 'kN'],
      ['VRd,s at 40°', 140.6, steep.of('shear', 'VRd,s') / 1e3, 'kN'],
      ['VRd,max at 40°', 631.8, steep.of('shear', 'VRd,max') / 1e3, 'kN'],
      ['VRd,max at 40°, Finland', 537.0, finnish.of('shear', 'VRd,max') / 1e3, 'kN'],
      ['utilization under 130 kN', 0.924, steep.usage('shear')],
      ['links for 130 kN', 619.5, steep.of('shear', 'Asw,req/s'), 'mm²/m'],
      ['VRd,s at cot θ 2.5', 295.0, flat.of('shear', 'VRd,s') / 1e3, 'kN'],
      ['VRd,max at cot θ 2.5', 442.4, flat.of('shear', 'VRd,max') / 1e3, 'kN'],
      ['least link ratio', 0.000876, steep.of('shear', 'Asw,min/s') / 300e3],
      ['most effective link ratio', 0.01214, steep.of('detailing', 'Asw,max/s') / 300],
    ]);
  });

  test('torsion with shear', () => {
    const { of, usage } = calculate({ ...BEAM, shear: 60, torsion: 10, strutAngle: 40 });
    const sum = (shear, torque) => 60e3 / of('shear', shear) + 10e6 / of('shear', torque);

    agree('Beam 300 × 500 under 10 kNm of torque and 60 kN', [
      ['TRd,c', 21.63, of('torsion', 'TRd,c') / 1e6, 'kNm'],
      ['TRd,s', 27.78, of('torsion', 'TRd,s') / 1e6, 'kNm'],
      ['TRd,max', 83.2, of('torsion', 'TRd,max') / 1e6, 'kNm'],
      ['cracking sum', 1.269, sum('VRd,c', 'TRd,c')],
      ['crushing sum', 0.215, sum('VRd,max', 'TRd,max')],
      ['utilization of the links', 0.787, usage('shear')],
      ['longitudinal bars', 205.6, of('bending', 'ΣAsl fyd') / 434.78, 'mm²'],
    ]);
  });

  // These two set φ = 2 and leave out the top bars, so they are asked of the functions that design uses.
  const context = contextWith();
  const threeBars = [-0.1, 0, 0.1].map((x) => ({ at: [x, -0.2], area: 314.16e-6, diameter: 0.02 }));
  const concrete = { parts: [rectangle(0.3, 0.5)], bottom: -0.25, top: 0.25 };

  test('crack width', () => {
    const forces = { axial: 0, moment: [0, 90e3], combination: '' };
    const [fresh, lasting] = [{ shortTerm: true }, { creep: 2 }].map((conditions) =>
      serviceSection({ ...concrete, bars: threeBars, ...conditions }, context).checks([
        { characteristic: forces, quasiPermanent: forces },
      ]),
    );
    const demand = (checks, id) => checks.find((check) => check.id === id).demand;

    agree('Beam 300 × 500, 3Ø20, under 90 kNm', [
      ['σs, short term', 231.7, demand(fresh, 'steel-stress') / 1e6, 'MPa'],
      ['wk, short term', 0.206, demand(fresh, 'crack-width') * 1e3, 'mm'],
      ['σs with φ = 2', 244.2, demand(lasting, 'steel-stress') / 1e6, 'MPa'],
      ['wk with φ = 2', 0.249, demand(lasting, 'crack-width') * 1e3, 'mm'],
    ]);
  });

  test('deflection by the stiffness at midspan', () => {
    const linear = calculate({ ...BEAM, span: { length: 6000, serviceMoment: 90 } }).of('deflection', 'δel');
    const aged = agedConcrete(0.15, 1.6, context);
    const sag = (changes, firstLoading = false) => {
      const section = creptSections(concrete, threeBars, 'bottom', { ...aged, ...changes })(changes.creep);
      const share = context.code.service.crackedShare(section.crackingMoment, 90e3, firstLoading);
      return linear * meanFlexibility(section, share) * aged.modulus * 0.003125;
    };
    // The case takes Mcr from the crept section. Design takes it at first loading: ζ is 0.901, not 0.862.
    const [immediate, total] = [sag({ creep: 0 }, true), sag({ creep: 0, modulus: aged.modulus / 3 })];

    expect(sag({ creep: 2 })).toBeCloseTo(15.92, 1);
    agree('Beam 300 × 500 over 6 m, under 20 kN/m', [
      ['linear deflection', 3.289, linear, 'mm'],
      ['immediate deflection', 10.97, immediate, 'mm'],
      ['total deflection with φ = 2, and Mcr after creep', 15.6, total, 'mm'],
      ['added deflection, likewise', 4.628, total - immediate, 'mm'],
    ]);
  });
});

describe('300 × 600 of B35 to the Norwegian annex, with 4Ø25 at d = 540 and Ø12/200', () => {
  const agree = agreeing('NS-EN 1992-1-1, worked separately', 0.005);
  const bars = {
    bottom: { count: 4, diameter: 25 },
    top: { count: 2, diameter: 25 },
    links: { diameter: 12, spacing: 200 },
  };
  const BEAM = {
    annex: 'no',
    width: 300,
    height: 600,
    concreteGrade: 'C35/45',
    cover: 35.5,
    moment: 100,
    shear: 300,
    strutAngle: 26.565,
    bars,
  };

  test('shear', () => {
    const { of, usage } = calculate(BEAM);

    agree('Norwegian beam 300 × 600 under 300 kN', [
      ['VRd,c', 109.1, of('shear', 'VRd,c') / 1e3, 'kN'],
      ['VRd,s', 478.0, of('shear', 'VRd,s') / 1e3, 'kN'],
      ['VRd,max', 596.8, of('shear', 'VRd,max') / 1e3, 'kN'],
      ['utilization', 0.628, usage('shear')],
      ['links needed', 709.9, of('shear', 'Asw,req/s'), 'mm²/m'],
      ['least links', 355.0, of('shear', 'Asw,min/s'), 'mm²/m'],
      ['added chord force', 300, of('bending', 'ΔFtd') / 1e3, 'kN'],
    ]);
  });

  test('torsion', () => {
    const { of } = calculate({ ...BEAM, torsion: 30 });

    agree('Norwegian beam 300 × 600 under 30 kNm of torque', [
      ['tef', 120, of('torsion', 'tef'), 'mm'],
      ['TRd,c', 26.4, of('torsion', 'TRd,c') / 1e6, 'kNm'],
      ['TRd,max', 84.88, of('torsion', 'TRd,max') / 1e6, 'kNm'],
      ['crushing sum', 0.856, 300e3 / of('shear', 'VRd,max') + 30e6 / of('torsion', 'TRd,max')],
      ['longitudinal bars', 1054, of('bending', 'ΣAsl fyd') / 434.78, 'mm²'],
      ['links, each leg', 199.7, (of('shear', 'Asw,req/s') - 709.9) / 2, 'mm²/m'],
    ]);
  });

  test('axial tension that cracks the web keeps the struts steep, and compression strengthens them', () => {
    const [pulled, pressed] = [450, -450].map((axial) => calculate({ ...BEAM, axial }));

    // 2.5 MPa passes fctk,0.05 = 2.25; VRd,c loses 0.3 of it, and αcw gains 2.5 / 19.83.
    expect([pulled.of('shear', 'cot θ'), pulled.of('shear', 'VRd,c')]).toEqual([1.25, 0]);
    expect(pressed.of('shear', 'VRd,max') / 596.8e3).toBeCloseTo(1.126, 2);
  });
});
