import { constant, type Linear } from '../cone/linear.js';
import type { ConeProgram } from '../cone/program.js';
import type { Condition, Imposed } from '../criteria.js';
import type { JointCore } from '../model.js';
import type { JointPiece } from '../results.js';
import { cornerConditions } from './corner.js';
import { inLineConditions } from './in-line.js';
import { faceConditions, tieForce } from './interface.js';
import type { Face, Inner, JointSection, Station } from './station.js';

export type JointElement = JointPiece['element'];

function offsetsOf({ spacing, offset = spacing / 2, isHandKnown }: JointCore): number[] {
  const both = isHandKnown ? [offset] : [offset, spacing - offset];
  return [...new Set(both.map((each) => each % spacing))];
}

function conditionsOf(element: JointElement, section: JointSection, station: Station, inner: Inner): Condition[] {
  const { core } = section;
  if (element === 'interface' || !core) {
    return station.faces.flatMap((face) => {
      const { force, limits } = tieForce(section, station.ties, inner);
      return [...limits, ...faceConditions(section, face, force)];
    });
  }
  const submodel = element === 'in-line' ? inLineConditions : cornerConditions;
  return offsetsOf(core).flatMap((offset) => submodel(section, core, offset, station, inner));
}

interface ImposedStation {
  readonly imposed: readonly Imposed[];
  /** Works the joint's model through again with the forces that were found on its faces, and gives its greatest excess. */
  excess(faces: readonly Face[], value: (of: Linear) => number): number;
}

export function imposeStation(
  program: ConeProgram,
  element: JointElement,
  section: JointSection,
  station: Station,
): ImposedStation {
  const inner: Linear[] = [];
  const conditions = conditionsOf(element, section, station, (size) => {
    inner.push(program.unknown(size));
    return inner[inner.length - 1];
  });
  return {
    imposed: conditions.flatMap((condition) => condition.impose(program)),
    excess(faces, value) {
      let next = 0;
      const again = conditionsOf(element, section, { ...station, faces }, () => constant(value(inner[next++])));
      return Math.max(...again.map((condition) => condition.excess(value)));
    },
  };
}
