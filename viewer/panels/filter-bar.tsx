import './filter-bar.css';
import type { JSX } from 'preact';
import { capitalised } from '../../src/model/capitalised.js';
import { formatCount } from '../../src/reports/format.js';
import { isolated } from '../state.js';
import { filterBy } from '../view/actions.js';
import { filters } from '../view/choices.js';
import { elements, matching, storeyNames } from '../view/derived.js';
import { type Filters, isFiltered, NO_FILTERS, STATUS_FILTERS } from '../view/filters.js';

interface ChoiceProps {
  readonly name: keyof Filters;
  readonly all: string;
  readonly options: readonly { readonly id: string; readonly title: string }[];
}

const Choice = ({ name, all, options }: ChoiceProps): JSX.Element => (
  <select
    aria-label={`Filter by ${name}`}
    class={filters.value[name] ? 'chosen' : undefined}
    value={filters.value[name]}
    onChange={(event) => filterBy({ [name]: event.currentTarget.value })}
  >
    <option value="">{all}</option>
    {options.map(({ id, title }) => (
      <option key={id} value={id}>
        {title}
      </option>
    ))}
  </select>
);

/** Says so whenever part of the building is out of sight, since a failure may be among it. */
function Narrowing(): JSX.Element | null {
  if (!isolated.value && !isFiltered(filters.value)) return null;
  const shown = (isolated.value ?? matching.value).length;
  return (
    <span class="narrowing">
      <output>
        {formatCount(shown)} of {formatCount(elements.value.length)}
      </output>
      <button type="button" class="link" onClick={() => filterBy(NO_FILTERS)}>
        Show all
      </button>
    </span>
  );
}

export function FilterBar(): JSX.Element {
  const kinds = [...new Set(elements.value.map(({ kind }) => kind))].sort();
  const statuses = STATUS_FILTERS.filter(({ id, holds }) => id === filters.value.status || elements.value.some(holds));
  return (
    <fieldset class="filter-bar" aria-label="Filters">
      <Choice
        name="storey"
        all="All storeys"
        options={storeyNames.value.toReversed().map((id) => ({ id, title: id }))}
      />
      <Choice name="kind" all="All kinds" options={kinds.map((id) => ({ id, title: capitalised(id) }))} />
      <Choice name="status" all="Any status" options={statuses} />
      <Narrowing />
    </fieldset>
  );
}
