import { beam, column, footing, rect } from '../../examples/generator/parts.js';
import { writeIfc } from '../../examples/generator/write-ifc.js';

/** A portal frame on pads, as IFC text. Its beam is ample at the default span, and hopeless at 30 m. */
export function portalFrame({ span = 4, material = 'Concrete' } = {}) {
  const common = { material, storey: 'Ground' };
  const legs = [0, span].flatMap((x) => [
    footing({ ...common, name: `Pad ${x}`, at: [x, 0], size: [1.5, 1.5], top: 0, thickness: 0.5 }),
    column({ ...common, name: `Column ${x}`, at: [x, 0], bottom: 0, top: 3, section: rect(0.4, 0.4) }),
  ]);
  const girder = beam({
    ...common,
    name: 'Beam',
    from: [0.2, 0, 2.85],
    to: [span - 0.2, 0, 2.85],
    section: rect(0.25, 0.3),
  });
  return writeIfc([...legs, girder], { name: 'Portal' });
}
