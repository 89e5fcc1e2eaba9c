import { type Tube, tubeTracer } from '../../../src/geometry/tube.js';
import { norm, scale, subtract, type Vec3, ZERO } from '../../../src/geometry/vector.js';
import { chordsOf } from '../../../src/model/bar-sets.js';
import { type BarFacts, type DrawnBar, drawnBar, type Tendon, unreadBars } from '../../../src/model/drawn-bars.js';
import { IN_PARTS, requireWithin } from '../../../src/model/limits.js';
import type { Finding } from '../../../src/model/notes.js';
import { attempt } from '../../../src/model/unreadable.js';
import { bodyOf } from '../body.js';
import { ourBars } from '../our-bars.js';
import { lookup, type Relations } from '../relations.js';
import type { Entity, StepFile } from '../step/file.js';
import { numberOf, textOf } from '../step/values.js';
import { type PlacedTube, sweptBars } from './bar-shapes.js';
import { readGeometry } from './geometry.js';
import { inspector } from './inspector.js';
import { projectUnitSize } from './units.js';

const KINDS = ['IFCREINFORCINGBAR', 'IFCREINFORCINGMESH', 'IFCTENDON'];
/** Where each kind, and its type, has its nominal diameters. */
const DIAMETERS: Readonly<Record<string, readonly number[] | undefined>> = {
  IFCREINFORCINGBAR: [9],
  IFCREINFORCINGBARTYPE: [10],
  IFCREINFORCINGMESH: [11, 12],
  IFCREINFORCINGMESHTYPE: [12, 13],
  IFCTENDON: [10],
  IFCTENDONTYPE: [10],
};
const [TAG, STEEL_GRADE] = [7, 8];

interface Reading {
  readonly file: StepFile;
  readonly relations: Relations;
  readonly ids: ReadonlyMap<Entity, string>;
  readonly metre: number;
}

/** The element that a bar is a part of, or the only one in its assembly. */
function hostFinder({ file, relations, ids }: Reading): (bar: Entity) => string | undefined {
  const nests = lookup(file, 'IFCRELNESTS', 5, 4);
  const hosts = new Map<Entity, string | undefined>();
  return (bar) => {
    const wholes = new Set([bar]);
    for (const part of wholes) {
      for (const whole of [...relations.wholes(part), ...nests(part)]) {
        if (!hosts.has(whole)) {
          const beside = whole.type === 'IFCELEMENTASSEMBLY' ? relations.parts(whole) : [];
          const elements = beside.flatMap((sibling) => ids.get(sibling) ?? []);
          hosts.set(whole, ids.get(whole) ?? (elements.length === 1 ? elements[0] : undefined));
        }
        if (hosts.get(whole)) return hosts.get(whole);
        wholes.add(whole);
      }
    }
    return undefined;
  };
}

/** A value that no tendon has was written in another unit than the one declared, and is not used. */
function tendonOf({ values }: Entity, file: StepFile): Tendon {
  const measure = (position: number, unit: string, least: number, most: number): number | undefined => {
    const value = (numberOf(values[position]) ?? 0) * projectUnitSize(file, unit);
    return value >= least && value <= most ? value : undefined;
  };
  return {
    area: measure(11, 'AREAUNIT', 1e-5, 1e-2),
    force: measure(12, 'FORCEUNIT', 5e3, 2e7),
    stress: measure(13, 'PRESSUREUNIT', 2e8, 2e9),
  };
}

/** A material itself, or those of a list, a set or its usage. */
function materialsIn(given: Entity, file: StepFile): Entity[] {
  const found = new Set([given]);
  for (const { type, values } of found) {
    if (type.startsWith('IFCMATERIAL')) for (const part of file.getAll(values.flat())) found.add(part);
  }
  return [...found].filter(({ type }) => type === 'IFCMATERIAL');
}

function factsOf(bar: Entity, { file, relations, metre }: Reading): BarFacts {
  const type = relations.types(bar).at(0);
  const materials = [bar, type].flatMap(relations.materials).flatMap((material) => materialsIn(material, file));
  const nominal = [bar, ...relations.types(bar)]
    .map((own) => (DIAMETERS[own.type] ?? []).flatMap((i) => metre * (numberOf(own.values[i]) ?? 0) || []))
    .find((sizes) => sizes.length > 0);
  const names = [bar.values[STEEL_GRADE], ...materials.map(({ values }) => values[0]), type?.values[2]];
  return {
    nominal,
    names: names.map(textOf),
    tendon: bar.type === 'IFCTENDON' ? tendonOf(bar, file) : undefined,
  };
}

/** The copies of a mapped bar are traced once, and then moved. */
function placedBars(tubes: readonly PlacedTube[], facts: BarFacts, origin: Vec3): (DrawnBar | undefined)[] {
  let last: { tube: Tube; size: number; bar?: DrawnBar } | undefined;
  return tubes.map(({ tube, frame }) => {
    const size = norm(frame.axes[0]);
    if (last?.tube !== tube || last.size !== size) {
      const sized = { path: tube.path.map((point) => scale(point, size)), diameter: tube.diameter * size };
      last = { tube, size, bar: drawnBar(sized, facts, ZERO) };
    }
    if (!last.bar) return undefined;
    const [own, [x, y, z], from] = [last.bar.path, frame.axes, subtract(frame.origin, origin)];
    const path = new Float64Array(own.length);
    for (let i = 0; i < own.length; i += 3)
      for (let k = 0; k < 3; k++)
        path[i + k] = from[k] + (own[i] * x[k] + own[i + 1] * y[k] + own[i + 2] * z[k]) / size;
    return Number.isFinite(path[0] + path[1] + path[2]) ? { ...last.bar, path } : undefined;
  });
}

/** Bars, meshes and tendons as centre lines, measured from `origin`. Only those that are not swept are meshed. */
export async function readBars(reading: Reading, origin: Vec3): Promise<{ bars?: DrawnBar[]; findings: Finding[] }> {
  const { file, relations, ids, metre } = reading;
  const entities = file.ofType(...KINDS);
  if (entities.length === 0) return { findings: [] };
  const ours = ourBars(file);
  const radian = projectUnitSize(file, 'PLANEANGLEUNIT') || 1;
  const inspect = inspector(file);
  const bodies = entities.flatMap((entity) => bodyOf(file, entity));
  const copies = bodies.reduce((sum, { id }) => sum + (attempt(() => inspect(id)).value?.solids ?? 0), 0);
  requireWithin('bars', copies, `${file.name}: the model has`, IN_PARTS);
  // Our own bends get the chords that they were first checked with, so that adopting them changes no figure.
  const [sweep, sweepOurs] = [undefined, chordsOf].map((chords) => sweptBars(file, inspect, metre, radian, chords));
  const swept = new Map(entities.map((one) => [one, attempt(() => (ours.has(one) ? sweepOurs : sweep)(one)).value]));
  const others = entities.filter((entity) => !swept.get(entity));
  const meshed = others.length > 0 ? await readGeometry(file, relations, others, metre) : undefined;
  const hostOf = hostFinder(reading);
  const tubesOf = tubeTracer();
  const traced = (entity: Entity, facts: BarFacts): (DrawnBar | undefined)[] =>
    tubesOf(meshed?.bodies.get(entity)?.solids ?? []).map(
      (tube) => tube && drawnBar(tube, facts, subtract(origin, meshed?.origin ?? ZERO)),
    );
  const unread: string[] = [];
  const bars = entities.flatMap((entity) => {
    const assigned = ours.get(entity);
    const host = (assigned && ids.get(assigned)) ?? hostOf(entity);
    const earlierMark = ours.has(entity) ? Number(textOf(entity.values[TAG])) || 1 : undefined;
    const facts = { ...factsOf(entity, reading), host, earlierMark };
    const own = swept.get(entity);
    const drawn = own ? placedBars(own, facts, origin) : traced(entity, facts);
    const read = drawn.filter((bar) => bar !== undefined);
    const isGroup = drawn.length === 0 && relations.parts(entity).length > 0;
    if (!isGroup && read.length < Math.max(drawn.length, 1)) unread.push(`#${entity.id} (${entity.type})`);
    return read;
  });
  return { bars, findings: unreadBars(unread) };
}
