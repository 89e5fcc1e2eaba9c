// Each load on a stack of storeys, as a part that can be there or not.
import { type EarthLaw, earthLaw, earthPressures, type Retained } from '../../codes/en1997/earth-pressure.js';
import { WATER_WEIGHT } from '../../codes/en1997/partial-factors.js';
import { type Diagram, diagramOf, pressureAt } from '../../codes/en1997/pressure-diagram.js';
import { midpoints } from '../../geometry/intervals.js';
import { axleOf, designFill, UNFACTORED } from '../earth/fill-input.js';
import { KILO, MM } from '../fields.js';
import type { PointLoad } from './continuous.js';
import type { FloorSide, StackInput, Storey } from './stack-input.js';

/** N/m³. */
export const CONCRETE_WEIGHT = 25e3;
/** A spread load stands as this many forces in each storey. */
const SLICES = 200;

interface StackLoad extends PointLoad {
  readonly weight?: number;
  /** Out of the stack's plane. */
  readonly lateralCouple?: number;
}

export interface Part {
  readonly action: 'permanent' | 'earth' | 'imposed' | 'wind';
  readonly name: string;
  readonly reversible?: boolean;
  readonly loads: readonly StackLoad[];
}

/** By the far end of a cast span: its stiffness over EI/l, and its moment and reaction here over q l² and q l. */
export const FAR_ENDS = {
  fixed: { stiffness: 4, moment: 1 / 12, reaction: 1 / 2 },
  partly: { stiffness: 3.5, moment: 5 / 48, reaction: 9 / 16 },
  pinned: { stiffness: 3, moment: 1 / 8, reaction: 5 / 8 },
};

function fromFloor(side: FloorSide, sense: number, load: number): Pick<StackLoad, 'weight' | 'couple'> {
  const whole = load * KILO * side.span * MM;
  if (side.eccentricity !== undefined)
    return { weight: whole / 2, couple: (sense * whole * side.eccentricity * MM) / 2 };
  const { moment, reaction } = FAR_ENDS[side.farEnd];
  return { weight: reaction * whole, couple: sense * moment * whole * side.span * MM };
}

type Earth = NonNullable<StackInput['earth']>;

export const restingLaw = (earth: Earth): EarthLaw =>
  earthLaw('at-rest', designFill({ ...earth, cohesion: 0, roughness: 0 }, earth.slope, UNFACTORED, earth.coefficient));

/** The pressure of the dry fill, and what each other load adds to it. */
export function earthDiagrams(earth: Earth): Record<'fill' | 'water' | 'surcharge' | 'axle', Diagram> {
  const [law, depth] = [restingLaw(earth), earth.height * MM];
  const fill = earthPressures(law, { depth, minimum: earth.minimum * KILO }).earth;
  const waterDepth = depth - (earth.waterHeight ?? 0) * MM;
  const weightless = (load: Partial<Retained>): Diagram =>
    earthPressures({ ...law, weight: 0 }, { depth, ...load }).earth;
  return {
    fill,
    // The water presses in full, and takes its weight off the fill.
    water: diagramOf((z) => (1 - law.K) * WATER_WEIGHT * Math.max(z - waterDepth, 0), [waterDepth], depth),
    surcharge: weightless({ surcharge: earth.surcharge * KILO }),
    axle: weightless({ axle: axleOf(earth.axle) }),
  };
}

/** `perLength` takes the storey, and the level above the stack's foot. */
function spread(
  storeys: readonly Storey[],
  kind: 'force' | 'weight',
  perLength: (storey: number, level: number) => number,
) {
  let foot = 0;
  return storeys.flatMap(({ height }, storey) => {
    const [from, length] = [foot, height * MM];
    foot += length;
    return midpoints([0, length], SLICES).map((at) => ({
      storey,
      at,
      [kind]: (perLength(storey, from + at) * length) / SLICES,
    }));
  });
}

function earthParts({ storeys, earth }: StackInput): Part[] {
  if (!earth) return [];
  const { fill, water, surcharge, axle } = earthDiagrams(earth);
  const loadsOf = (...diagrams: Diagram[]) =>
    spread(storeys, 'force', (_, level) =>
      diagrams.reduce((sum, one) => sum + pressureAt(one, earth.height * MM - level), 0),
    );
  return [
    { action: 'earth', name: 'earth', loads: loadsOf(fill, water) },
    { action: 'imposed', name: 'surcharge', loads: loadsOf(surcharge) },
    { action: 'imposed', name: 'axle', loads: loadsOf(axle) },
  ];
}

/** `areas` are those of each storey's section. Parts that hold no load are left out. */
export function partsOf(input: StackInput, areas: readonly number[]): Part[] {
  const { storeys } = input;
  const permanent: StackLoad[] = input.ownWeight ? spread(storeys, 'weight', (i) => CONCRETE_WEIGHT * areas[i]) : [];
  const wind: StackLoad[] = spread(storeys, 'force', (i) => storeys[i].wind * KILO);
  const imposed: Part[] = [];
  for (const [storey, { height, left, right, pointLoads = [], windForce = 0 }] of storeys.entries()) {
    const head = { storey, at: height * MM };
    wind.push({ ...head, force: windForce * KILO });
    for (const [name, sense, side] of [['left', -1, left] as const, ['right', 1, right] as const]) {
      if (!side) continue;
      permanent.push({ ...head, ...fromFloor(side, sense, side.permanent) });
      const loads = [{ ...head, ...fromFloor(side, sense, side.imposed) }];
      imposed.push({ action: 'imposed', name: `${storey + 1} ${name}`, loads });
    }
    for (const [k, load] of pointLoads.entries()) {
      const place = { storey, at: (load.height ?? height) * MM };
      const standing = (weight: number): StackLoad => ({
        ...place,
        weight,
        couple: weight * load.eccentricity * MM,
        lateralCouple: weight * load.lateralEccentricity * MM,
      });
      const name = `${storey + 1}.${k + 1}`;
      permanent.push(standing(load.permanent * KILO));
      imposed.push(
        { action: 'imposed', name: `P${name}`, loads: [standing(load.imposed * KILO)] },
        { action: 'imposed', name: `H${name}`, reversible: true, loads: [{ ...place, force: load.horizontal * KILO }] },
      );
    }
  }
  const variable: Part[] = [
    ...earthParts(input),
    ...imposed,
    { action: 'wind', name: 'wind', reversible: true, loads: wind },
  ];
  return [
    { action: 'permanent', name: 'permanent', loads: permanent },
    ...variable.filter(({ loads }) => loads.some(({ force, weight }) => force || weight)),
  ];
}
