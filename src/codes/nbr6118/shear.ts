// Shear on Mörsch's truss at 45°, less what the concrete carries. In N, mm and MPa.
import { clamp } from '../../geometry/vector.js';
import type { Step } from '../../model/calculation.js';
import { lastValue } from '../../model/calculation.js';
import type { Worked } from '../concrete-terms.js';
import { grades, MM, MPA } from '../en1992/units.js';
import type { ShearRules, Web } from '../shear-rules.js';
import { fcdOf, fydOf, GAMMA_C } from './materials.js';
import { found, given, leite, TITLE, worked } from './working.js';

const CLAUSE = leite('shear', '7.2.1.4');
const SLAB_CLAUSE = `${TITLE} and CEB, shear in slabs (Leite 1990, 8.3)`;

/** d over the lever arm. */
export const TRUSS_FACTOR = 1.15;

/** Links of CA-60 count as CA-50. */
export const linkStress = (fyk: number): number => Math.min(fydOf(fyk), fydOf(500));

export const strutStress = (fck: number): Step =>
  found('τwu', 'min(0.25 fcd, 4.5)', Math.min(0.25 * fcdOf(fck), 4.5), 'MPa');

/** The sources give it for plain bending. Compression adds nothing here, and a mean tension is taken off. */
export function concreteStress(fck: number, rho1: number, tension = 0): Step[] {
  const psi1 = clamp(0.065 + 5 * rho1, 0.07, 0.14);
  const tauC = Math.max(0, psi1 * Math.sqrt(fck) - Math.max(tension, 0));
  return [
    found('ρ1', 'As / (bw d)', rho1, ''),
    found('ψ1', '0.065 + 5 ρ1, from 0.07 to 0.14', psi1, ''),
    ...(tension > 0 ? [given('σt', tension, 'MPa', 'the mean axial tension')] : []),
    found('τc', tension > 0 ? 'max(0, ψ1 √fck − σt)' : 'ψ1 √fck', tauC, 'MPa'),
  ];
}

const areaOf = ({ width, effectiveDepth }: Web): number => (width * effectiveDepth) / MM ** 2;

const concreteOf = (web: Web): Step[] =>
  concreteStress(grades(web.strengths).fck, web.tensionSteel / (web.width * web.effectiveDepth), web.axialStress / MPA);

const sizeOf = (web: Web): Step[] => [given('bw', web.width / MM, 'mm'), given('d', web.effectiveDepth / MM, 'mm')];

function slabWithoutLinks(web: Web, thickness: number): Worked {
  const { fck } = grades(web.strengths);
  const h = clamp(thickness / MM, 150, 600);
  const rho = clamp(web.tensionSteel / (web.width * thickness), 0.001, 0.015);
  const tau = ((0.7 - h / 1500) / GAMMA_C) * rho ** 0.25 * Math.sqrt(fck);
  const crushing = (1 / 3 + h / 900) * strutStress(fck).value;
  return worked(SLAB_CLAUSE, [
    ...sizeOf(web),
    given('h', h, 'mm', 'taken from 150 to 600'),
    found('ρ', 'As / (bw h), from 0.001 to 0.015', rho, ''),
    found('τwu1', '(0.7 − h/1500) ρ^¼ √fck / γc', tau, 'MPa'),
    found('τwu', '(1/3 + h/900) min(0.25 fcd, 4.5)', crushing, 'MPa'),
    found('Vdu', 'min(τwu1, τwu) bw d', Math.min(tau, crushing) * areaOf(web), 'N'),
  ]);
}

function withoutLinks(web: Web): Worked {
  if (web.slabThickness) return slabWithoutLinks(web, web.slabThickness);
  const concrete = concreteOf(web);
  const force = (lastValue(concrete) * areaOf(web)) / TRUSS_FACTOR;
  return worked(CLAUSE, [...sizeOf(web), ...concrete, found('Vc', 'τc bw d / 1.15', force, 'N')]);
}

function linkYield(web: Web, links: number): Worked {
  const concrete = concreteOf(web);
  const fywd = linkStress(grades(web.strengths).fyk);
  const alpha = ((web.linkAngle ?? 90) * Math.PI) / 180;
  const tauD = (links / web.width) * fywd * (Math.sin(alpha) + Math.cos(alpha));
  return worked(CLAUSE, [
    ...sizeOf(web),
    ...concrete,
    found('fywd', 'min(fyd, 435)', fywd, 'MPa'),
    found('τd', `Asw fywd${web.linkAngle ? ' (sin α + cos α)' : ''} / (bw s)`, tauD, 'MPa'),
    found('Vdu,s', '(τd + τc) bw d / 1.15', ((tauD + lastValue(concrete)) * areaOf(web)) / TRUSS_FACTOR, 'N'),
  ]);
}

/** A web of over five times its depth is a slab, whose struts take less. */
function crushing(web: Web): Worked {
  const tauWu = strutStress(grades(web.strengths).fck);
  const isWide = web.width > 5 * web.effectiveDepth;
  const beta = isWide ? clamp(1 / 3 + web.effectiveDepth / 0.9, 0.5, 1) : 1;
  return worked(CLAUSE, [
    ...sizeOf(web),
    tauWu,
    ...(isWide ? [found('β', '1/3 + d/900, from 0.5 to 1', beta, '', 'the web is as wide as a slab')] : []),
    found('Vdu,c', `${isWide ? 'β ' : ''}τwu bw d`, beta * tauWu.value * areaOf(web), 'N'),
  ]);
}

export const shearRules: ShearRules = {
  strutRange: () => [1, 1],
  withoutLinks,
  withLinks(web, links) {
    const [yielding, struts] = [linkYield(web, links), crushing(web)];
    const lesser = found('Vdu', 'min(Vdu,s, Vdu,c)', Math.min(yielding.value, struts.value), 'N');
    return worked(CLAUSE, [...yielding.steps, ...struts.steps.slice(2), lesser]);
  },
  linkYield,
  crushing,
};

/** `shear` is the span's greatest, in N. */
export function shiftLength(web: Web, shear: number): Worked {
  const tauWd = shear / areaOf(web);
  const eta = tauWd > 0 ? Math.max(0, 1 - lastValue(concreteOf(web)) / (TRUSS_FACTOR * tauWd)) : 0;
  const al = Math.max(1.5 - 1.2 * eta, 0.5) * (web.effectiveDepth / MM);
  return worked(
    leite('shift', '10.1.8'),
    [found('η', 'τd / (1.15 τwd)', eta, ''), found('al', 'max(1.5 − 1.2 η, 0.5) d', al, 'mm')],
    MM,
  );
}
