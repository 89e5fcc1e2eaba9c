/** Runs in the page: sorts, filters and pages the rows of element-table.ts, and opens them with `workingRow`. */
export const TABLE_SCRIPT = `
const byId = (id) => document.getElementById(id);
const { pageRows, rows } = JSON.parse(byId('index').textContent);
const form = byId('filters');
const lists = [...form.querySelectorAll('select')];
const body = document.querySelector('.elements tbody');
const headings = [...document.querySelectorAll('.elements th')];
const columnOf = (id) => headings.findIndex((heading) => heading.dataset.column === id);
const collator = new Intl.Collator('en', { numeric: true });
const opened = new Set();
const markup = [
  ...[...body.rows].map((row) => row.outerHTML),
  ...byId('later-rows').textContent.split('\\n').filter((line) => line.startsWith('<tr data-row')),
];
const worstFirst = rows.map((_, number) => number);
let order = worstFirst;
let matches = order;
let limit = pageRows;

function searchText(row) {
  row.text ??= [row.id, ...row.keys.filter((key) => typeof key === 'string')].join(' ').toLowerCase();
  return row.text;
}

function filter() {
  const words = form.elements.search.value.toLowerCase().split(/\\s+/).filter(Boolean);
  const provisionalOnly = form.elements.provisional.checked;
  const chosen = lists.filter((list) => list.selectedIndex > 0).map((list) => [columnOf(list.name), list.value]);
  matches = order.filter((number) => {
    const row = rows[number];
    if (provisionalOnly && !row.provisional) return false;
    return chosen.every(([at, value]) => row.keys[at] === value) && words.every((word) => searchText(row).includes(word));
  });
  limit = pageRows;
  draw(limit);
}

function draw(count) {
  body.innerHTML = matches.slice(0, count).map((number) => markup[number]).join('');
  for (const row of [...body.rows]) if (opened.has(row.dataset.row)) setOpen(row, true);
  const [shown, matching, all] = [Math.min(count, matches.length), matches.length, rows.length]
    .map((number) => number.toLocaleString('en'));
  const filtered = matching === all ? ' elements' : ' that match, out of ' + all;
  byId('shown').textContent = 'Showing ' + shown + ' of ' + matching + filtered + '.';
  byId('more').hidden = count >= matches.length;
  labelOpenAll();
}

const shownRows = () => [...body.querySelectorAll('[data-row]')];
const allOpen = () => body.rows.length > 0 && shownRows().every((row) => opened.has(row.dataset.row));

function labelOpenAll() {
  byId('open-all').textContent = allOpen() ? 'Close all shown' : 'Open all shown';
}

function setOpen(row, open) {
  if (row.nextElementSibling?.className === 'working') row.nextElementSibling.remove();
  if (open) row.after(workingRow(row.dataset.row, headings.length));
  opened[open ? 'add' : 'delete'](row.dataset.row);
  row.querySelector('button').setAttribute('aria-expanded', open);
}

function sortBy(heading) {
  const at = headings.indexOf(heading);
  const numeric = typeof rows[0]?.keys[at] === 'number';
  const was = heading.getAttribute('aria-sort');
  const descending = was ? was === 'ascending' : numeric;
  const compare = numeric ? (a, b) => a - b : collator.compare;
  order = [...worstFirst].sort((a, b) => (descending ? -1 : 1) * compare(rows[a].keys[at], rows[b].keys[at]));
  for (const other of headings) other.removeAttribute('aria-sort');
  heading.setAttribute('aria-sort', descending ? 'descending' : 'ascending');
  filter();
}

// The row may be filtered out or on a later page. Drawing every row before it would take seconds, so it is shown alone.
function reveal(number) {
  if (!byId('row-' + number)) {
    for (const list of lists) list.selectedIndex = 0;
    form.elements.provisional.checked = false;
    form.elements.search.value = rows[number].id;
    filter();
  }
  const row = byId('row-' + number);
  if (!row) return;
  setOpen(row, true);
  labelOpenAll();
  row.querySelector('button').focus({ preventScroll: true });
  row.scrollIntoView();
}

function follow(hash) {
  const number = /^#row-(\\d+)$/.exec(hash)?.[1];
  if (rows[number]) reveal(number);
}

for (const list of lists) {
  const at = columnOf(list.name);
  const values = [...new Set(rows.map((row) => row.keys[at]))].sort(collator.compare);
  list.append(new Option('all'), ...values.map((value) => new Option(value, value)));
}
for (const heading of headings) heading.addEventListener('click', () => sortBy(heading));
body.addEventListener('click', ({ target }) => {
  const row = target.closest('[data-row]');
  const selectingText = !target.closest('button') && !getSelection().isCollapsed;
  if (row && !selectingText) setOpen(row, !opened.has(row.dataset.row));
  labelOpenAll();
});
byId('open-all').addEventListener('click', () => {
  const open = !allOpen();
  for (const row of shownRows()) setOpen(row, open);
  labelOpenAll();
});
byId('more').addEventListener('click', () => {
  const firstNew = limit;
  limit += pageRows;
  draw(limit);
  shownRows()[firstNew].querySelector('button').focus();
});
document.addEventListener('click', ({ target }) => follow(target.closest('a')?.hash));
form.addEventListener('input', filter);
form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('reset', () => {
  order = worstFirst;
  for (const heading of headings) heading.removeAttribute('aria-sort');
  // The fields are cleared only after this event.
  setTimeout(filter);
});
addEventListener('beforeprint', () => draw(matches.length));
addEventListener('afterprint', () => draw(limit));
form.hidden = false;
draw(limit);
follow(location.hash);
`;
