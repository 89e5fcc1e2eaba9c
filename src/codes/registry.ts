import type { Settings } from '../model/settings.js';
import type { ConcreteCode } from './concrete-code.js';
import { ANNEXES } from './en1992/annex.js';
import { en1992 } from './en1992/code.js';

const CODES: Record<Settings['code'], (settings: Settings) => ConcreteCode> = {
  en1992: (settings) => en1992(ANNEXES[settings.annex]),
};

export const concreteCode = (settings: Settings): ConcreteCode => CODES[settings.code](settings);
