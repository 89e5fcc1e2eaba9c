// The settings of how designed bars are laid out.
import type { Setting } from './setting.js';

export const DETAILING_SETTINGS = {
  'detailing.bars': {
    what: 'layout of designed bars',
    description: 'Whether designed bars are laid out and checked again as they lie, or only chosen, which is quicker',
    choices: ['laid', 'chosen'],
    default: 'laid',
  },
  'detailing.padBars': {
    what: 'spread of the bars in pads',
    description: 'Even, or with two thirds in the middle half of a pad that is over five columns long',
    choices: ['even', 'banded'],
    default: 'even',
  },
  'detailing.padLinks': {
    what: 'links in pads',
    description: 'The steel that a flat pad gets where its concrete would be punched',
    choices: ['upright', 'bent-up', 'none'],
    default: 'upright',
  },
  'detailing.sharing': {
    what: 'steel spent on shared layouts',
    description: 'How much more steel similar members may take together, so as to share one layout',
    unit: '%',
    range: [0, 50],
    default: 10,
  },
  'detailing.stockLength': {
    what: 'stock length of bars',
    description: 'The longest bar that can be delivered; a longer one is lapped',
    unit: 'm',
    range: [6, 18],
    default: 12,
  },
} as const satisfies Record<string, Setting>;

export interface DetailingSettings {
  readonly bars: 'laid' | 'chosen';
  /** Per cent. */
  readonly sharing: number;
  readonly padBars: 'even' | 'banded';
  readonly padLinks: 'upright' | 'bent-up' | 'none';
  /** m. */
  readonly stockLength: number;
}
