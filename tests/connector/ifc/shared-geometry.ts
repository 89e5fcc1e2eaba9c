import { Sample } from './sample.js';

export const RED = '#ff0000';

/** Groups of eight elements, each group sharing its geometry in another way. Every item starts out red or bare. */
export function sharedGeometry(schema: string) {
  const file = new Sample(schema);
  const red = (item: string) => file.style(item, [1, 0, 0]);
  const eight = (shapeOf: () => string) => Array.from({ length: 8 }, () => file.element('IFCBEAM', shapeOf()));

  eight(() => file.body(file.box(), red(file.box([1, 1, 1], [2, 0, 0]))));

  const mapped = file.representation([red(file.box())]);
  const map = file.map(mapped);
  file.add(`IFCPRESENTATIONLAYERASSIGNMENT('Frame',$,(${mapped}),$)`);
  eight(() => file.mappedBody(file.mapped(map)));
  eight(() => file.mappedBody(red(file.mapped(map))));

  const nested = file.mapped(file.map(file.representation([file.mapped(map)], 'MappedRepresentation')));
  eight(() => file.mappedBody(nested));

  const item = red(file.box());
  eight(() => file.body(item));

  const representation = file.representation([red(file.box())]);
  eight(() => file.shape(representation));

  const axis = file.add(`IFCPOLYLINE((${file.point(0, 0)},${file.point(1, 0)}))`);
  const shape = file.shape(file.representation([axis], 'Curve2D', 'Axis'), file.representation([red(file.box())]));
  eight(() => shape);

  const cut = file.add(`IFCHALFSPACESOLID(${file.add(`IFCPLANE(${file.axes([0, 0, 1])})`)},.F.)`);
  const clipped = () => file.add(`IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,${item},${cut})`);
  eight(() => file.shape(file.representation([clipped()], 'Clipping')));

  for (const beam of eight(() => file.body(red(file.box()))))
    file.opening(beam, file.body(file.box([3, 1, 1], [-1, 0.5, 1])));

  const furniture = file.element('IFCFURNISHINGELEMENT', file.mappedBody(file.mapped(map)), { kind: '' });
  return { file, furniture: Number(furniture.slice(1)) };
}
