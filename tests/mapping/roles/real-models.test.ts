// The counts are those of each file's own names and classes.
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { pullIfc } from '../../../connector/ifc/pull.js';
import { decideRoles } from '../../../src/mapping/roles/decide-roles.js';
import { piecesOf } from '../../../src/mapping/roles/pieces.js';
import { resolveSettings } from '../../../src/model/settings-file.js';
import { sharedPath, sharedTest } from '../../support/shared.js';

/** For each file: a pattern for the class and name, and how many of those get each kind or are set aside. */
const EXPECTED = {
  'steel-frame-concrete-core-revit': [[/^slab M_Footing/, { footing: 8 }]],
  'mixed-shed-revit': [
    [/^slab .*Footing/, { footing: 7 }],
    [/^proxy/, { beam: 4 }],
  ],
  'masonry-precast-flats-revit': [[/^slab Foundation Slab/, { footing: 14 }]],
  'masonry-timber-block-revit': [[/^wall/, { wall: 154 }]],
  'precast-hall-tekla': [
    [/^beam PAAL/, { pile: 48 }],
    [/^beam FUND$/, { footing: 24 }],
    [/^beam (TT|GEWELF|PREDAL)/, { slab: 47 }],
    [/^beam WAND/, { wall: 68, beam: 4, aside: 2 }],
    [/KONZOLE/, { beam: 4 }],
    [/BEKISTING|NEOPRENE/, { aside: 312 }],
  ],
  'steel-fabrication-tekla': [
    [/^column/, { column: 9, aside: 47 }],
    [/MOER|RING/, { aside: 144 }],
  ],
  'steel-beams-fire-casing-revit': [
    [/Brandschutz/, { aside: 196 }],
    [/Stahltraeger/, { beam: 196 }],
  ],
  // Its 28 pairs of crossed braces share a bounding box each, and are no duplicates.
  'steel-hall-all-beams': [[/^beam/, { column: 53, beam: 229 }]],
  'rc-waffle-slab-cypecad': [
    [/^column/, { column: 14, wall: 2 }],
    [/^proxy/, { aside: 645 }],
  ],
  'rc-villa-revit': [
    [/^(beam|column)/, { beam: 68, column: 84 }],
    [/Exterior_Flooring/, { aside: 8, slab: 2 }],
    [/Parapet/, { aside: 23 }],
  ],
  'terraced-houses-archicad': [[/^slab (Dach|Vordach|Terrasse)/, { aside: 15 }]],
  'house-feet-revit': [[/^proxy .*TJI/, { beam: 94 }]],
};

for (const [name, rows] of Object.entries(EXPECTED)) {
  sharedTest(`the roles in ${name}`, async () => {
    const { building } = await pullIfc(readFileSync(sharedPath(`ifc/${name}.ifc`)), name);
    const site = decideRoles(piecesOf(building, resolveSettings({}), new Map()), -building.origin[2], 0.05);
    for (const [pattern, expected] of rows) {
      const counts = {};
      for (const piece of site.pieces.filter(({ source }) => pattern.test(`${source.class} ${source.name}`))) {
        const role = site.isMember(piece) ? site.roleOf(piece).kind : 'aside';
        counts[role] = (counts[role] ?? 0) + 1;
      }
      expect(counts, String(pattern)).toEqual(expected);
    }
  });
}
