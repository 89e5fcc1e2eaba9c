// The bars that a panel gains against its sag, kept apart so that those it turns out not to need can be taken back.
import type { Face } from '../beam/reinforced-section.js';
import type { SlabLayer } from '../demands.js';
import { byLayer, LAYERS_OF, type Layout } from './layout.js';
import type { Place } from './panels.js';

/** The least mesh of both layers of a face, all over a place. */
interface Addition {
  readonly place: Place;
  readonly face: Face;
  rung: number;
}

export class Additions {
  private readonly before: Record<SlabLayer, Uint16Array>;
  private readonly made: Addition[] = [];

  constructor(private readonly layout: Layout) {
    this.before = byLayer((layer) => layout.rungs[layer].slice());
  }

  raise(place: Place, face: Face, rung: number): void {
    const known = this.made.find((own) => own.place === place && own.face === face);
    if (known) known.rung = Math.max(known.rung, rung);
    else this.made.push({ place, face, rung });
    this.add({ place, face, rung });
  }

  /** Lightens each addition in turn, for as long as the panels that its points serve have enough. */
  trim(testOf: (place: Place) => () => boolean): void {
    const isTop = ({ face }: Addition): number => Number(face === 'top');
    for (const addition of this.made.toSorted((a, b) => isTop(b) - isTop(a))) {
      const isEnough = testOf(addition.place);
      const lay = this.relaying(addition);
      while (addition.rung > 0) {
        addition.rung--;
        lay();
        if (isEnough()) continue;
        addition.rung++;
        lay();
        break;
      }
    }
  }

  private add({ place, face, rung }: Addition): void {
    for (const layer of LAYERS_OF[face]) {
      this.layout.raise(layer, place.points, rung);
      this.layout.raise(layer, [place.nearest], rung);
    }
  }

  /** Lays one addition at its present mesh, over what its points have without it. */
  private relaying(addition: Addition): () => void {
    const { rungs } = this.layout;
    const [layers, points] = [LAYERS_OF[addition.face], [...addition.place.points, addition.place.nearest]];
    for (const layer of layers) for (const point of points) rungs[layer][point] = this.before[layer][point];
    for (const other of this.made) if (other !== addition && other.face === addition.face) this.add(other);
    const without = layers.map((layer) => rungs[layer].slice());
    this.add(addition);
    return () => {
      for (const [k, layer] of layers.entries()) rungs[layer].set(without[k]);
      this.add(addition);
    };
  }
}
