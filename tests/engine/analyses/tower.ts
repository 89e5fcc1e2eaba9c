import { buildModel, clamped, concrete, grid, linkBetween } from '../models.js';

export const STIFF = [1e12, 1e12, 1e12, 1e10, 1e10, 1e10];
const column = { material: concrete, section: { A: 0.16, Iy: 2e-3, Iz: 2e-3, J: 3.6e-3, Avy: 0.13, Avz: 0.13 } };

/** Ten slabs on corner columns, 30 m tall, every joint a stiff link. The four bases are the first nodes. */
export function tower(supports = [0, 1, 2, 3].map(clamped), joint = (_storey: number) => STIFF) {
  const floor = grid({
    size: [7.3, 5.9],
    cells: [3, 3],
    mesh: 'mixed',
    distortion: 0.2,
    shell: { material: concrete, thickness: 0.25 },
  });
  const corners = [floor.node(0, 0), floor.node(3, 0), floor.node(3, 3), floor.node(0, 3)];
  const points = corners.map((corner) => floor.points[corner]);
  const [bars, shells, links] = [[], [], []];
  let below = [0, 1, 2, 3];
  for (let storey = 1; storey <= 10; storey++) {
    const first = points.length;
    points.push(...floor.points.map(([x, y]) => [x, y, 3 * storey]));
    shells.push(...floor.shells.map((shell) => ({ ...shell, nodes: shell.nodes.map((node) => node + first) })));
    below = corners.map((corner, i) => {
      const [x, y] = floor.points[corner];
      const head = points.push([x, y, 3 * storey - 0.125]) - 1;
      bars.push({ ...column, nodes: [below[i], head], zAxis: [1, 0, 0] });
      links.push(linkBetween(points[head], head, first + corner, joint(storey)));
      return first + corner;
    });
  }
  return { points, model: buildModel(points, { bars, shells, links, supports }) };
}
