// Small buildings that can be drawn with a gap at every joint.
import { beam, box, column, footing, iSection, rect, slab, wall } from '../../examples/generator/parts.js';

const XS = [0, 6, 11];
const YS = [0, 5, 9.5];
const pairs = (values: number[]) => values.slice(1).map((to, i) => [values[i], to]);
const grid = XS.flatMap((x) => YS.map((y): [number, number] => [x, y]));
const pads = grid.map((at) => footing({ name: `Pad ${at}`, at, size: [2, 2], top: 0, thickness: 0.5 }));

/** Beams between the faces of columns, and slab panels between the faces of beams. */
function concreteFrame(gap: number) {
  const [short, section] = [0.2 + gap, rect(0.3, 0.55)];
  const storeys = [3.2, 6.4].flatMap((top) => [
    ...grid.map((at) =>
      column({ name: `Column ${at} ${top}`, at, bottom: top - 3.2 + gap, top, section: rect(0.4, 0.4) }),
    ),
    ...YS.flatMap((y) =>
      pairs(XS).map(([a, b]) =>
        beam({
          name: `X ${a} ${y} ${top}`,
          from: [a + short, y, top - 0.275],
          to: [b - short, y, top - 0.275],
          section,
        }),
      ),
    ),
    ...XS.flatMap((x) =>
      pairs(YS).map(([a, b]) =>
        beam({
          name: `Y ${x} ${a} ${top}`,
          from: [x, a + short, top - 0.275],
          to: [x, b - short, top - 0.275],
          section,
        }),
      ),
    ),
    ...pairs(XS).flatMap(([x0, x1]) =>
      pairs(YS).map(([y0, y1]) => {
        const inset = 0.15 + gap;
        const outline = box([x0 + inset, y0 + inset], [x1 - inset, y1 - inset]);
        return slab({ name: `Slab ${x0} ${y0} ${top}`, outline, top, thickness: 0.18 });
      }),
    ),
  ]);
  return [...pads, ...storeys];
}

/** Columns and a wall that stop at each soffit. */
function flatSlabs(gap: number) {
  const outline = box([-0.6, -0.6], [14.1, 10.1]);
  return [3, 6].flatMap((top) => {
    const storey = { bottom: top === 3 ? 0 : 3 + gap, top: top - 0.24 - gap };
    return [
      ...grid.map((at) => column({ name: `Column ${at} ${top}`, at, ...storey, section: rect(0.3, 0.45) })),
      wall({ name: `Wall ${top}`, from: [14, 2], to: [14, 7.5], ...storey, thickness: 0.2 }),
      slab({ name: `Slab ${top}`, outline, top, thickness: 0.24, openings: [box([7.5, 1.5], [9, 3.5])] }),
    ];
  });
}

/** Girders between steel columns, joists on top of the girders, and a slab on top of those. */
function steelFrame(gap: number) {
  const material = 'S355';
  const [post, girder, joist] = [
    iSection(0.24, 0.24, 0.01, 0.017),
    iSection(0.4, 0.18, 0.0086, 0.0135),
    iSection(0.24, 0.12, 0.0062, 0.0098),
  ];
  const level = 3.12 + gap;
  return [
    ...pads,
    ...grid.map((at) => column({ material, name: `Column ${at}`, at, bottom: gap, top: 3, section: post })),
    ...XS.flatMap((x) =>
      pairs(YS).map(([a, b]) => {
        const short = 0.12 + gap;
        return beam({
          material,
          name: `Girder ${x} ${a}`,
          from: [x, a + short, 2.8],
          to: [x, b - short, 2.8],
          section: girder,
        });
      }),
    ),
    ...[0.5, 2.5, 4.2, 6.5, 9].map((y) =>
      beam({ material, name: `Joist ${y}`, from: [-0.1, y, level], to: [11.1, y, level], section: joist }),
    ),
    slab({ name: 'Slab', outline: box([-0.1, 0], [11.1, 9.5]), top: level + 0.24 + gap, thickness: 0.12 }),
  ];
}

export const MODELS = { 'concrete frame': concreteFrame, 'flat slabs': flatSlabs, 'steel frame': steelFrame };
