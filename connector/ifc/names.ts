/** Every property set, style and shape that Loadpath writes is named with this, and recognised by it. */
export const OUR_PREFIX = 'Loadpath_';

export const isOurName = (name: string | undefined): boolean => name?.startsWith(OUR_PREFIX) ?? false;
