// Stresses summed over a section. With u along the curvature and v across it, stress depends on u alone, so Green's
// theorem turns each area integral into one along the edges, which are split where the law changes.
import { GAUSS_POINTS, GAUSS_WEIGHTS } from './gauss.js';
import type { MaterialLaw } from './laws.js';
import type { Section } from './section.js';

/** A strain plane in turned axes, ε = strain − curvature · u, and what it gives. Reused, so that nothing is allocated. */
export class Integrator {
  /** The direction of u, towards the compressed side. */
  cos = 1;
  sin = 0;
  strain = 0;
  /** Never negative. */
  curvature = 0;
  /** ∫f dA times 1, u, v, u², uv and v², where f is the stress or the tangent modulus. */
  readonly sums = new Float64Array(6);

  constructor(readonly section: Section) {}

  get axial(): number {
    return this.sums[0];
  }

  /** The moment that compresses the +u side. */
  get momentAlong(): number {
    return -this.sums[1];
  }

  get momentAcross(): number {
    return -this.sums[2];
  }

  sumStresses(): void {
    this.sum(false);
  }

  sumTangents(): void {
    this.sum(true);
  }

  private sum(tangent: boolean): void {
    const { sums, section } = this;
    for (let i = 0; i < 6; i++) sums[i] = 0;
    for (const { law, edges } of section.regions) this.addRegion(law, edges, tangent);
    for (const { law, displaces, bars } of section.groups) {
      this.addBars(law, bars, 1, tangent);
      if (displaces) this.addBars(displaces, bars, -1, tangent);
    }
  }

  private addBars(law: MaterialLaw, bars: Float64Array, sign: number, tangent: boolean): void {
    const { cos, sin, strain, curvature, sums } = this;
    for (let i = 0; i < bars.length; i += 3) {
      const u = bars[i] * cos + bars[i + 1] * sin;
      const v = bars[i + 1] * cos - bars[i] * sin;
      const local = strain - curvature * u;
      const f = sign * bars[i + 2] * (tangent ? law.tangent(local) : law.stress(local));
      sums[0] += f;
      sums[1] += f * u;
      sums[2] += f * v;
      if (!tangent) continue;
      sums[3] += f * u * u;
      sums[4] += f * u * v;
      sums[5] += f * v * v;
    }
  }

  private addRegion(law: MaterialLaw, edges: Float64Array, tangent: boolean): void {
    const { cos, sin, strain, curvature, sums } = this;
    const { breaks } = law;
    for (let i = 0; i < edges.length; i += 4) {
      const u0 = edges[i] * cos + edges[i + 1] * sin;
      const du = edges[i + 2] * cos + edges[i + 3] * sin - u0;
      if (du === 0) continue;
      const v0 = edges[i + 1] * cos - edges[i] * sin;
      const dv = edges[i + 3] * cos - edges[i + 2] * sin - v0;
      const first = strain - curvature * u0;
      const change = -curvature * du;
      let from = 0;
      for (let k = 0; k <= breaks.length && from < 1; k++) {
        let to = 1;
        if (k < breaks.length && change !== 0) {
          to = Math.min(1, (breaks[change > 0 ? k : breaks.length - 1 - k] - first) / change);
        }
        if (!(to > from)) continue;
        for (let g = 0; g < 3; g++) {
          const s = from + (to - from) * GAUSS_POINTS[g];
          const value = tangent ? law.tangent(first + change * s) : law.stress(first + change * s);
          if (value === 0) continue;
          const u = u0 + du * s;
          const v = v0 + dv * s;
          const f = -value * v * du * (to - from) * GAUSS_WEIGHTS[g];
          sums[0] += f;
          sums[1] += f * u;
          sums[2] += (f * v) / 2;
          if (!tangent) continue;
          sums[3] += f * u * u;
          sums[4] += (f * u * v) / 2;
          sums[5] += (f * v * v) / 3;
        }
        from = to;
      }
    }
  }
}
