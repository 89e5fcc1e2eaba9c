// Small buildings that pass under every code.
import { beam, box, column, footing, iSection, type Part, rect, slab, wall } from '../../examples/generator/parts.js';
import type { Section } from '../../examples/generator/sections.js';
import type { Vec2 } from '../../src/geometry/vector.js';

const [XS, YS] = [
  [0, 5, 10],
  [0, 4.5, 9],
];
const [STOREY, STOREYS] = [3, [1, 2]];
const PLACES = XS.flatMap((x) => YS.map((y): Vec2 => [x, y]));
const [LENGTH, WIDTH] = [XS[2], YS[2]];

interface Frame {
  readonly material?: string;
  readonly column: Section;
  /** Half the column's size along x, and along y. */
  readonly reach: Vec2;
  readonly beam?: { readonly section: Section; readonly depth: number };
  readonly slab: number;
}

function beamsUnder(soffit: number, storey: string, { material, reach, beam: size }: Frame): Part[] {
  if (!size) return [];
  const z = soffit - size.depth / 2;
  return PLACES.flatMap(([x, y]) =>
    [0, 1].flatMap((axis) => {
      const next = axis === 0 ? XS.find((own) => own > x) : YS.find((own) => own > y);
      if (next === undefined) return [];
      const [from, to]: Vec2[] =
        axis === 0
          ? [
              [x + reach[0], y],
              [next - reach[0], y],
            ]
          : [
              [x, y + reach[1]],
              [x, next - reach[1]],
            ];
      const name = `Beam ${'xy'[axis]} ${x} ${y}, ${storey}`;
      return beam({ name, storey, material, from: [...from, z], to: [...to, z], section: size.section });
    }),
  );
}

function storeyOf(level: number, frame: Frame): Part[] {
  const [storey, bottom, top] = [`Level ${level}`, (level - 1) * STOREY, level * STOREY];
  const soffit = top - frame.slab;
  const common = { storey, bottom, top: soffit };
  return [
    ...PLACES.map((at) =>
      column({
        ...common,
        name: `Column ${at.join(' ')}, ${storey}`,
        at,
        material: frame.material,
        section: frame.column,
      }),
    ),
    ...beamsUnder(soffit, storey, frame),
    wall({ ...common, name: `Wall x, ${storey}`, from: [6, 7], to: [9, 7], thickness: 0.2 }),
    // Two walls alone would let the floors twist about the point where their lines cross.
    ...[1.5, 8.5].map((x) =>
      wall({ ...common, name: `Wall y ${x}, ${storey}`, from: [x, 1], to: [x, 3.5], thickness: 0.2 }),
    ),
    slab({
      name: `Slab, ${storey}`,
      storey,
      outline: box([-0.2, -0.2], [LENGTH + 0.2, WIDTH + 0.2]),
      top,
      thickness: frame.slab,
    }),
  ];
}

function building(frame: Frame): Part[] {
  const common = { storey: 'Foundations', top: 0, thickness: 0.6 };
  return [
    ...PLACES.map((at) => footing({ ...common, name: `Pad ${at.join(' ')}`, at, size: [1.9, 1.9] })),
    footing({ ...common, name: 'Strip x', at: [7.5, 7], size: [3.6, 1.6] }),
    ...[1.9, 8.1].map((x) => footing({ ...common, name: `Strip y ${x}`, at: [x, 2.25], size: [1.7, 2.5] })),
    ...STOREYS.flatMap((level) => storeyOf(level, frame)),
  ];
}

const SQUARE = { column: rect(0.35, 0.35), reach: [0.175, 0.175] } as const;

export const BUILDINGS: Readonly<Record<string, () => Part[]>> = {
  'beams and slabs': () => building({ ...SQUARE, beam: { section: rect(0.25, 0.35), depth: 0.35 }, slab: 0.18 }),
  'flat slabs': () => building({ ...SQUARE, slab: 0.24 }),
  'steel frame': () =>
    building({
      material: 'Steel S355',
      column: iSection(0.2, 0.2, 0.009, 0.015),
      reach: [0.1, 0.1],
      beam: { section: iSection(0.36, 0.17, 0.008, 0.0127), depth: 0.36 },
      slab: 0.18,
    }),
};
