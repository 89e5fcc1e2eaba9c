import { cross2, subtract2, type Vec2 } from '../../geometry/vector.js';
import { compactMesh, type SectionMesh } from './mesh.js';

/** Gmsh's triangles of three and of six nodes. Only their corners are read. */
const TRIANGLES = [2, 9];
const POINTS_AND_LINES = [15, 1, 8];
/** mm. Beyond any map's coordinates. */
const FARTHEST = 1e12;

function rowsOf(lines: readonly string[], block: string): { line: number; numbers: number[] }[] {
  const [start, end] = [lines.indexOf(`$${block}`), lines.indexOf(`$End${block}`)];
  if (start < 0 || end < start) throw new RangeError(`It has no block from $${block} to $End${block}.`);
  return lines.slice(start + 1, end).map((text, i) => {
    const numbers = text.split(/\s+/).map(Number);
    if (!numbers.every(Number.isFinite)) throw new RangeError(`Line ${start + i + 2} holds more than numbers.`);
    return { line: start + i + 2, numbers };
  });
}

/** A mesh in Gmsh's text format 2.2. Each physical group is a part, in the rising order of `groups`. */
export function readGmsh(text: string): { mesh: SectionMesh; groups: number[] } {
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  const [version, binary] = rowsOf(lines, 'MeshFormat')[0]?.numbers ?? [];
  if (Math.floor(version) !== 2 || binary !== 0)
    throw new RangeError('It is not in the text format 2.2. Save it with "-format msh22".');
  const nodes = rowsOf(lines, 'Nodes').slice(1);
  const astray = nodes.find(({ numbers }) => numbers.length !== 4 || Math.abs(numbers[3] - nodes[0].numbers[3]) > 1e-9);
  if (astray) throw new RangeError(`Line ${astray.line} is no node of a plane parallel to x and y.`);
  const far = nodes.find(({ numbers }) => numbers.slice(1).some((value) => Math.abs(value) > FARTHEST));
  if (far) throw new RangeError(`The node of line ${far.line} lies too far from the origin.`);
  const places = new Map(nodes.map(({ numbers }, place) => [numbers[0], place]));
  const points = nodes.map(({ numbers }): Vec2 => [numbers[1], numbers[2]]);
  const [triangles, owners]: number[][] = [[], []];
  const seen = new Set<string>();
  for (const { line, numbers } of rowsOf(lines, 'Elements').slice(1)) {
    const [, type, tags] = numbers;
    if (POINTS_AND_LINES.includes(type)) continue;
    if (!TRIANGLES.includes(type))
      throw new RangeError(`Line ${line} is an element of type ${type}, and only triangles are read.`);
    const corners = numbers.slice(3 + tags, 6 + tags).flatMap((id) => places.get(id) ?? []);
    if (corners.length < 3) throw new RangeError(`Line ${line} does not name three of the nodes.`);
    const [a, b, c] = corners.map((corner) => points[corner]);
    if (cross2(subtract2(b, a), subtract2(c, a)) === 0)
      throw new RangeError(`The triangle of line ${line} has no area.`);
    const key = corners.toSorted().join();
    if (seen.has(key))
      throw new RangeError(`The triangle of line ${line} is listed twice, as when it is in two physical groups.`);
    seen.add(key);
    triangles.push(...corners);
    owners.push(tags > 0 ? numbers[3] : 0);
  }
  if (owners.length === 0) throw new RangeError('It holds no triangles.');
  const groups = [...new Set(owners)].sort((a, b) => a - b);
  return {
    mesh: compactMesh(
      points,
      triangles,
      owners.map((group) => groups.indexOf(group)),
    ),
    groups,
  };
}

/** Legacy VTK text, with a scalar at each node for each field. */
export function writeVtk(
  { points, triangles, parts }: SectionMesh,
  fields: Readonly<Record<string, Float64Array>>,
): string {
  const text = (value: number): number => Number(value.toPrecision(9));
  const count = points.length / 2;
  return [
    ['# vtk DataFile Version 4.0', 'Cross-section', 'ASCII', 'DATASET POLYDATA', `POINTS ${count} double`],
    Array.from({ length: count }, (_, node) => `${text(points[2 * node])} ${text(points[2 * node + 1])} 0`),
    `POLYGONS ${parts.length} ${4 * parts.length}`,
    Array.from(parts, (_, triangle) => `3 ${triangles.subarray(3 * triangle, 3 * triangle + 3).join(' ')}`),
    `POINT_DATA ${count}`,
    ...Object.entries(fields).map(([name, values]) => [
      `SCALARS ${name} double 1`,
      'LOOKUP_TABLE default',
      values.map(text).join('\n'),
    ]),
    '',
  ]
    .flat()
    .join('\n');
}
