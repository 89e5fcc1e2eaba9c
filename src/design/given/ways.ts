// Each kind of member's design, with the readers of its given bars.
import { extentOf } from '../../geometry/intervals.js';
import { dot, GLOBAL_AXES } from '../../geometry/vector.js';
import { globalExtents, pointAlong } from '../../model/member.js';
import type { MeshedBar, MeshedPlate } from '../../model/structure.js';
import { beamAsBuilt, columnAsBuilt, padAsBuilt, ribbedAsBuilt, slabAsBuilt, wallAsBuilt } from '../as-built.js';
import { designBeam } from '../beam/design-beam.js';
import type { CapDemand } from '../cap-demands.js';
import { designColumn } from '../column/design-column.js';
import type { BeamDemand, ColumnDemand, PadDemand, RibDemand, SlabDemand, WallDemand } from '../demands.js';
import { designPad } from '../footing/design-pad.js';
import type { Analysed } from '../forces/analysed.js';
import { pouredLike, stretchOn } from '../forces/column-pieces.js';
import type { BeamBars, ColumnBars, PadBars, RibbedBars, SlabBars, WallBars } from '../member-bars.js';
import { type CapBars, designCap } from '../pile/design-cap.js';
import { designRibbed } from '../slab/design-ribbed.js';
import { designSlab } from '../slab/design-slab.js';
import { designWall } from '../wall/design-wall.js';
import { beamStations } from './beam-ends.js';
import { withoutCorbelBars } from './corbels-apart.js';
import { drawnBeam } from './drawn-beam.js';
import { drawnCap } from './drawn-cap.js';
import { drawnColumn } from './drawn-column.js';
import { drawnPad } from './drawn-pad.js';
import { drawnSlab } from './drawn-plates.js';
import { drawnRibbed } from './drawn-ribbed.js';
import { drawnWall } from './drawn-wall.js';
import type { Way } from './member-designs.js';
import { openEnds } from './open-ends.js';
import { ribbedFloor } from './ribs.js';
import { slabPlate } from './slab-plate.js';
import { levelled, terracesOf } from './terraces.js';
import { writtenBeam, writtenColumn } from './written-frames.js';
import { writtenPad, writtenSlab, writtenWall } from './written-plates.js';

const isTurned = ({ frame: { axes } }: MeshedPlate): boolean =>
  Math.abs(dot(axes[1], GLOBAL_AXES[0])) > Math.abs(dot(axes[0], GLOBAL_AXES[0]));

export const beamWay = (beam: MeshedBar, demand: BeamDemand, analysed: Analysed): Way<BeamDemand, BeamBars> => ({
  kind: 'beam',
  demand,
  design: designBeam,
  asBuilt: beamAsBuilt,
  drawn: (bars, context) => drawnBeam(bars, demand, beamStations(beam, analysed), context),
  written: (bars, context) => writtenBeam(bars, demand, context),
});

export function columnWay(column: MeshedBar, demand: ColumnDemand, analysed: Analysed): Way<ColumnDemand, ColumnBars> {
  const whole = pouredLike(column, analysed) ?? column;
  // A stub takes the forces of the storey that it joins, and so its bars.
  const stations = demand.lifts.flatMap(({ stretch = [], joint }) => [...stretch, ...(joint?.range ?? [])]);
  const [from, to] = extentOf([...stretchOn(whole, column), ...stations]);
  const frame = { ...whole.frame, origin: pointAlong(whole, from) };
  return {
    kind: 'column',
    demand,
    design: designColumn,
    asBuilt: columnAsBuilt,
    frame: whole.frame,
    extents: globalExtents({ ...whole, frame, length: to - from }),
    drawn: (bars, context) =>
      drawnColumn(withoutCorbelBars(bars, whole, whole.frame, analysed), demand, context, openEnds(whole, analysed)),
    written: (bars, context) => writtenColumn(bars, demand, context),
  };
}

export const wallWay = (wall: MeshedPlate, demand: WallDemand): Way<WallDemand, WallBars> => ({
  kind: 'wall',
  demand,
  design: designWall,
  asBuilt: wallAsBuilt,
  drawn: (bars, context) => drawnWall(bars, wall, demand, context),
  written: (bars, context) => writtenWall(bars, demand, context),
});

export const slabWay = (slab: MeshedPlate, demand: SlabDemand, analysed: Analysed): Way<SlabDemand, SlabBars> => ({
  kind: 'slab',
  demand,
  design: designSlab,
  asBuilt: slabAsBuilt,
  drawn(bars, context) {
    const terraces = terracesOf(slab, analysed);
    if (!terraces?.outline) return drawnSlab(bars, slabPlate(slab, analysed), demand, context);
    const whole = slabPlate({ ...slab, polygon: terraces.outline, asMeshed: undefined }, analysed);
    const level = bars.flatMap((bar) => levelled(bar, slab, terraces));
    return drawnSlab(level, { ...whole, isOpenAt: () => true }, demand, context);
  },
  written: (bars, context) => writtenSlab(bars, demand, isTurned(slab), context),
});

export const padWay = (pad: MeshedPlate, demand: PadDemand): Way<PadDemand, PadBars> => ({
  kind: 'pad',
  demand,
  design: designPad,
  asBuilt: padAsBuilt,
  drawn: (bars, context) => drawnPad(bars, pad, demand, context),
  written: (bars, context) => writtenPad(bars, demand, isTurned(pad), context),
});

export const capWay = (demand: CapDemand): Way<CapDemand, CapBars> => ({
  demand,
  design: designCap,
  drawn: (bars, context) => drawnCap(bars, demand, context),
  written: () => ({ lacking: 'a pile cap takes only bars that are drawn' }),
});

/** A solid zone whose bars are drawn is checked as a slab of its own. */
export const ribbedWay = (
  slab: MeshedPlate,
  demand: SlabDemand,
  ribs: RibDemand,
  analysed: Analysed,
): Way<SlabDemand, RibbedBars | SlabBars> => ({
  demand,
  design: (own, context, given) =>
    given?.form === 'slab'
      ? designSlab(own, context, given)
      : { ...designRibbed(own, own.ribs ?? ribs, context, given), ribbed: { demand, context } },
  asBuilt: (own, bars, departures) =>
    bars.form === 'slab' ? slabAsBuilt(own, bars, departures) : ribbedAsBuilt(own, bars, departures),
  drawn: (bars, context) =>
    drawnRibbed(bars, slab, { demand, ribs, floor: ribbedFloor(slab, ribs, analysed) }, analysed, context),
  written: () => ({ lacking: 'a ribbed floor takes only bars that are drawn' }),
});
