import { projectUnit, projectUnitSize, unitSize } from '../../read/units.js';
import type { StepFile } from '../../step/file.js';

/** The size in SI of each unit that an analysis model uses. */
export interface Measures {
  readonly length: number;
  readonly angle: number;
  readonly density: number;
  readonly force: number;
  readonly moment: number;
  readonly lineLoad: number;
  readonly pressure: number;
  /** Units of load that the file leaves out, where it matters whether they follow its others or are SI. */
  readonly guessed: Readonly<Record<'line' | 'area', boolean>>;
  /** Translation and rotation, at a point, along a line and over a face. */
  readonly springs: Readonly<Record<'point' | 'line' | 'face', readonly [number, number]>>;
}

/** A unit that the file leaves out follows from its units of force, mass and length. */
export function readMeasures(file: StepFile): Measures {
  const [length, force, mass, angle] = ['LENGTH', 'FORCE', 'MASS', 'PLANEANGLE'].map((kind) =>
    projectUnitSize(file, `${kind}UNIT`),
  );
  const derived = (kind: string, fallback: number): number => {
    const unit = projectUnit(file, `${kind}UNIT`);
    return unit ? unitSize(file, unit) : fallback;
  };
  return {
    length,
    angle,
    density: derived('MASSDENSITY', mass / length ** 3),
    force,
    moment: derived('TORQUE', force * length),
    lineLoad: derived('LINEARFORCE', force / length),
    pressure: derived('PLANARFORCE', force / length ** 2),
    guessed: {
      line: !projectUnit(file, 'LINEARFORCEUNIT') && force / length !== 1,
      area: !projectUnit(file, 'PLANARFORCEUNIT') && force / length ** 2 !== 1,
    },
    springs: {
      point: [derived('LINEARSTIFFNESS', force / length), derived('ROTATIONALSTIFFNESS', force * length)],
      line: [
        derived('MODULUSOFLINEARSUBGRADEREACTION', force / length ** 2),
        derived('MODULUSOFROTATIONALSUBGRADEREACTION', force),
      ],
      face: [derived('MODULUSOFSUBGRADEREACTION', force / length ** 3), 0],
    },
  };
}
