/** Every property set and style that Loadpath writes is named with this, and recognised by it. */
export const OUR_PREFIX = 'Loadpath_';

export const CHECK_SET = `${OUR_PREFIX}Check`;
export const REINFORCEMENT_SET = `${OUR_PREFIX}Reinforcement`;
