/** Runs in the page: lays out what working.ts packed. Every string goes in as a text node. */
export const WORKING_SCRIPT = `
let working;

function node(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

function factList(className, facts) {
  const given = facts.filter(([, value]) => value);
  return node('dl', className, ...given.flatMap(([label, value]) => [node('dt', '', label), node('dd', '', value)]));
}

function textTable(className, headings, rows) {
  const line = (tag, cells) => node('tr', '', ...cells.map((cell) => node(tag, '', cell)));
  const body = node('tbody', '', ...rows.map((cells) => line('td', cells)));
  return node('table', className, node('thead', '', line('th', headings)), body);
}

function checkView([number, location, demand, capacity, utilization, ...values]) {
  const { title, status, verdict, clause, combination, reason, steps } = working.wordings[number];
  const heading = node('h4', '', title, ' ', node('span', status, verdict));
  const facts = factList('facts', [
    ['Clause', clause], ['Combination', combination], ['Location', location],
    ['Demand', demand], ['Capacity', capacity], ['Utilization', utilization], ['Reason', reason],
  ]);
  const lines = steps.map(([symbol, formula, unit, note], i) => [symbol, formula, values[i], unit, note]);
  const stepTable = lines.length > 0 ? textTable('steps', ['Symbol', 'Formula', 'Value', 'Unit', 'Note'], lines) : '';
  return node('div', 'check', node('div', '', heading, facts), stepTable);
}

function forcesView(forces) {
  if (forces.length === 0) return '';
  const table = textTable('forces', ['Load case', 'Axial, kN', 'Shear, kN', 'Moment, kNm'], forces);
  return node('div', 'check', node('h4', '', 'Largest forces, before factors'), table);
}

function workingRow(number, columns) {
  working ??= JSON.parse(document.getElementById('working').textContent);
  const { facts, checks, forces } = working.elements[number];
  const cell = node('td', '', factList('facts', facts), ...checks.map(checkView), forcesView(forces));
  cell.colSpan = columns;
  return node('tr', 'working', cell);
}
`;
