// Lists of elements that lead to them in the 3D view.
import type { ComponentChildren, JSX } from 'preact';
import { capitalised } from '../../src/model/capitalised.js';
import type { ElementResult } from '../../src/model/results.js';
import { descriptionOf, kindsOf, nameOf } from '../../src/reports/identity.js';
import { selected } from '../state.js';
import { goTo, isIsolated, toggleIsolation } from '../view/actions.js';
import { elementsById } from '../view/derived.js';
import { sorted, WORST_FIRST } from '../view/sorting.js';
import { Disclosure, Few } from './disclosure.js';
import { Figure } from './marks.js';

/** `detail` stands under the name, in place of the description. */
export const ElementLink = ({ element, detail }: { element: ElementResult; detail?: string }): JSX.Element => (
  <button
    type="button"
    class="element-link"
    aria-current={selected.value === element.id}
    onClick={() => goTo(element.id)}
  >
    <span class="name">{nameOf(element)}</span>
    <small>{detail ?? capitalised(descriptionOf(element))}</small>
    <Figure element={element} />
  </button>
);

/** Ids that the run does not know are left out. */
export function ElementGroup({ ids }: { ids: readonly string[] }): JSX.Element | null {
  const elements = ids.flatMap((id) => elementsById.value.get(id) ?? []);
  if (elements.length === 0) return null;
  const known = elements.map(({ id }) => id);
  const list = (): ComponentChildren => (
    <Few items={sorted(elements, WORST_FIRST, [])} first={8}>
      {(element) => <ElementLink key={element.id} element={element} />}
    </Few>
  );
  return (
    <div class="element-group">
      <button type="button" class="small" aria-pressed={isIsolated(known)} onClick={() => toggleIsolation(known)}>
        Show in 3D
      </button>
      <Disclosure title={kindsOf(elements)}>{list}</Disclosure>
    </div>
  );
}
