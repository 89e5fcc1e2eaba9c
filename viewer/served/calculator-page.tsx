// A form for each calculator of the server's registry.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { groupBy } from '../../src/geometry/groups.js';
import type { Calculated, CalculatedValue, CalculatorTable } from '../../src/model/calculated.js';
import { capitalised } from '../../src/model/capitalised.js';
import { isRecord } from '../../src/model/records.js';
import type { CalculatorList } from '../../src/model/server-api.js';
import { checkTitle } from '../../src/reports/facts.js';
import { formatNumber, inWords, STEP_DIGITS } from '../../src/reports/format.js';
import { CheckEntry } from '../element/checks.js';
import { Drawings } from '../element/drawings.js';
import { Working } from '../element/working.js';
import { Fields } from '../forms/fields.js';
import { filledIn, labelOf, type Values } from '../forms/shape.js';
import { Facts } from '../ui/facts.js';
import { post } from './api.js';
import { Frame } from './frame.js';
import { LineChart } from './line-chart.js';
import { hrefOf } from './place.js';
import { Problem, submitting, useAnswer, useAttempt } from './requests.js';

type Calculator = CalculatorList['calculators'][number];

const titleOf = ({ name }: Calculator): string => capitalised(inWords(name));

const shown = (value: CalculatedValue): string =>
  typeof value === 'number' ? formatNumber(value, STEP_DIGITS) : (value ?? 'none');

function ResultTable({ table: { title, columns, rows } }: { readonly table: CalculatorTable }): JSX.Element {
  const classOf = (column: number) => (rows.some((row) => typeof row[column] === 'number') ? 'number' : undefined);
  return (
    <div class="calculator-table">
      <table class="data">
        <caption>{title}</caption>
        <thead>
          <tr>
            {columns.map((heading, column) => (
              <th key={heading} scope="col" class={classOf(column)}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {row.map((cell, column) => (
                <td key={column} class={classOf(column)}>
                  {shown(cell ?? '')}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Result({ calculated }: { readonly calculated: Calculated }): JSX.Element {
  const { values, units = 'mm, kN and MPa', tables = [], checks, steps } = calculated;
  const unlisted = steps.filter(({ part }) => !checks.some(({ id }) => id === part));
  return (
    <section class="sheet page" aria-label="Result">
      {checks.length > 0 && <h2>Checks</h2>}
      {checks.map((check) => (
        <CheckEntry key={check.id} id={check.id} title={checkTitle(check.id)} check={check} combinations={[]} />
      ))}
      <h2>Values, in {units}</h2>
      <Facts facts={Object.entries(values).map(([key, value]) => [labelOf(key), shown(value)])} />
      <div class="line-charts">
        {calculated.charts?.map((chart) => (
          <LineChart key={chart.title} chart={chart} />
        ))}
      </div>
      <Drawings drawings={calculated.drawings ?? []} />
      {tables.map((table) => (
        <ResultTable key={table.title} table={table} />
      ))}
      {calculated.files?.map(({ name, text }) => (
        <p key={name}>
          <a download={name} href={`data:text/plain,${encodeURIComponent(text)}`}>
            Download {name}
          </a>
        </p>
      ))}
      {[...groupBy(unlisted, ({ part }) => part)].map(([part, working]) => (
        <details key={part}>
          <summary>Working: {inWords(part)}</summary>
          <Working steps={working} />
        </details>
      ))}
    </section>
  );
}

function CalculatorForm({ calculator }: { readonly calculator: Calculator }): JSX.Element {
  const [values, setValues] = useState<Values>(isRecord(calculator.example) ? calculator.example : {});
  const [last, setLast] = useState<{ readonly of: Values; readonly calculated: Calculated }>();
  const { isBusy, problem, attempt } = useAttempt();
  const calculate = async (): Promise<void> =>
    setLast({ of: values, calculated: await post(`api/calculators/${calculator.name}`, filledIn(values) ?? {}) });
  return (
    <div class="calculator">
      <form class="sheet" onSubmit={submitting(() => attempt(calculate))}>
        <Fields shape={calculator.schema} values={values} onChange={setValues} />
        <div class="form-actions">
          <Problem text={problem} />
          <button type="submit" class="primary" disabled={isBusy}>
            Calculate
          </button>
        </div>
      </form>
      {/* A pass must never stand beside inputs that it was not found for. */}
      {last?.of === values ? (
        <Result calculated={last.calculated} />
      ) : (
        <p class="quiet">{last ? 'The input has changed.' : 'The form starts with an example.'} Press Calculate.</p>
      )}
    </div>
  );
}

export function CalculatorPage({ name }: { readonly name: string }): JSX.Element {
  const { answer, problem } = useAnswer<CalculatorList>('api/calculators');
  const chosen = answer?.calculators.find((calculator) => calculator.name === name);
  if (chosen) {
    return (
      <Frame title={titleOf(chosen)}>
        <h1>{titleOf(chosen)}</h1>
        <p>{chosen.summary}</p>
        <CalculatorForm key={name} calculator={chosen} />
      </Frame>
    );
  }
  return (
    <Frame title="Calculators">
      <h1>Calculators</h1>
      <Problem text={problem ?? (answer && name && `There is no calculator "${name}".`)} />
      <ul class="sheet listing">
        {answer?.calculators.map((calculator) => (
          <li key={calculator.name}>
            <div>
              <a href={hrefOf('calculator', calculator.name)}>{titleOf(calculator)}</a>
              <small>{calculator.summary}</small>
            </div>
          </li>
        ))}
      </ul>
    </Frame>
  );
}
