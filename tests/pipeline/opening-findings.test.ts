import { expect, test } from 'vitest';
import { box, column, rect, slab } from '../../examples/generator/parts.js';
import { checked } from '../support/generated.js';

test('an opening beside a column is named, and one further off is not', async () => {
  const columns = [0, 3].flatMap((x) =>
    [0, 3].map((y) => column({ name: `Column ${x} ${y}`, at: [x, y], bottom: 0, top: 2.8, section: rect(0.3, 0.3) })),
  );
  const openings = [box([0.3, 0], [0.7, 0.4]), box([1.9, 2.6], [2.3, 3])];
  const floor = slab({ name: 'Slab', outline: box([-0.2, -0.2], [3.2, 3.2]), top: 3, thickness: 0.2, openings });
  const { finding, element } = await checked([...columns, floor], { settings: { analysis: { meshSize: 1500 } } });

  expect(finding('opening-at-column').elements).toEqual([element('Slab').id, element('Column 0 0').id]);
});
