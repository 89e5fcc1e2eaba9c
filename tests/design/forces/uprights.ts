import { checked } from '../../support/generated.js';

export const designed = async (parts, settings = {}) => (await checked(parts, { settings })).results.elements;

export const bendingOf = (elements, name) =>
  elements.find((element) => element.name === name).checks.find(({ id }) => id === 'axial-bending');
