import type { Facet } from './facet.js';

export const CORNER_XI = [-1, 1, 1, -1];
export const CORNER_ETA = [-1, -1, 1, 1];
const GAUSS = 1 / Math.sqrt(3);

/** The plate's interpolation at one integration point. There is one point near each corner. */
export class PlateShapes {
  weight = 0;
  /** Gradient of each corner's shape function. */
  readonly cornerX = new Float64Array(4);
  readonly cornerY = new Float64Array(4);
  /** Gradient of the parabola that is 1 at the middle of each side. */
  readonly bubbleX = new Float64Array(4);
  readonly bubbleY = new Float64Array(4);
  /** The shear strain field whose integral along one side is 1, and along the others 0. */
  readonly shearX = new Float64Array(4);
  readonly shearY = new Float64Array(4);

  evaluate(facet: Facet, point: number): void {
    if (facet.corners === 3) this.onTriangle(facet, point);
    else this.onQuad(facet, GAUSS * CORNER_XI[point], GAUSS * CORNER_ETA[point]);
  }

  private onTriangle(facet: Facet, point: number): void {
    const { gradientX, gradientY } = facet;
    this.weight = facet.area / 3;
    for (let i = 0; i < 3; i++) {
      const j = facet.next(i);
      const first = i === point ? 2 / 3 : 1 / 6;
      const second = j === point ? 2 / 3 : 1 / 6;
      this.cornerX[i] = gradientX[i];
      this.cornerY[i] = gradientY[i];
      this.bubbleX[i] = 4 * (first * gradientX[j] + second * gradientX[i]);
      this.bubbleY[i] = 4 * (first * gradientY[j] + second * gradientY[i]);
      this.shearX[i] = first * gradientX[j] - second * gradientX[i];
      this.shearY[i] = first * gradientY[j] - second * gradientY[i];
    }
  }

  private onQuad({ sideX, sideY }: Facet, xi: number, eta: number): void {
    const xByXi = ((1 - eta) * sideX[0] - (1 + eta) * sideX[2]) / 4;
    const yByXi = ((1 - eta) * sideY[0] - (1 + eta) * sideY[2]) / 4;
    const xByEta = ((1 + xi) * sideX[1] - (1 - xi) * sideX[3]) / 4;
    const yByEta = ((1 + xi) * sideY[1] - (1 - xi) * sideY[3]) / 4;
    this.weight = xByXi * yByEta - yByXi * xByEta;
    const xiX = yByEta / this.weight;
    const xiY = -xByEta / this.weight;
    const etaX = -yByXi / this.weight;
    const etaY = xByXi / this.weight;

    for (let i = 0; i < 4; i++) {
      const byXi = (CORNER_XI[i] * (1 + CORNER_ETA[i] * eta)) / 4;
      const byEta = (CORNER_ETA[i] * (1 + CORNER_XI[i] * xi)) / 4;
      this.cornerX[i] = byXi * xiX + byEta * etaX;
      this.cornerY[i] = byXi * xiY + byEta * etaY;

      // Even sides run along ξ and odd sides along η, forwards for the first two.
      const even = i % 2 === 0;
      const outwards = even ? CORNER_ETA[i] : CORNER_XI[i];
      const along = even ? xi : eta;
      const near = 1 + outwards * (even ? eta : xi);
      const alongX = even ? xiX : etaX;
      const alongY = even ? xiY : etaY;
      const fall = (outwards * (1 - along * along)) / 2;
      this.bubbleX[i] = fall * (even ? etaX : xiX) - along * near * alongX;
      this.bubbleY[i] = fall * (even ? etaY : xiY) - along * near * alongY;
      this.shearX[i] = ((i < 2 ? near : -near) * alongX) / 4;
      this.shearY[i] = ((i < 2 ? near : -near) * alongY) / 4;
    }
  }
}
