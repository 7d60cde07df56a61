// Fills each section with its charts and sortable tables. Users' text is only ever set as text.
const PAGE_ROWS = 15;
const PRINTED_ROWS = 200;
// Years have no thousands.
const UNROUNDED = /^(year|start|end|seed)$/;
const pagers = [];

function add(parent, tag, text, className) {
  const child = parent.appendChild(document.createElement(tag));
  if (text !== undefined) child.textContent = text;
  if (className) child.className = className;
  return child;
}

function placeChart(parent, chart) {
  const figure = add(parent, 'figure', undefined, chart.kind);
  const caption = add(figure, 'figcaption', chart.title);
  if (chart.kind === 'map') add(caption, 'small', 'Ctrl and the wheel zoom; drag to move');
  const canvas = add(figure, 'div', undefined, 'canvas');
  if (chart.lanes) canvas.style.height = `${Math.min(900, 120 + 28 * chart.lanes.length)}px`;
  const bar = chart.kind === 'map' && !chart.schematic && add(figure, 'div', undefined, 'scale');
  if (chart.roads) add(figure, 'small', 'Roads \u00A9 OpenStreetMap contributors', 'credit');
  return () => {
    const picture = echarts.getInstanceByDom(canvas) || echarts.init(canvas);
    const measure = () => {
      const { pixels, text } = scaleBar(chart, picture);
      bar.style.width = `${pixels}px`;
      bar.textContent = text;
    };
    picture.resize();
    picture.setOption(OPTIONS[chart.kind](chart, canvas.clientWidth, canvas.clientHeight), true);
    if (bar) {
      picture.off('datazoom').on('datazoom', measure);
      measure();
    }
    figure.dataset.drawn = 'true';
  };
}

function cellText(value) {
  if (typeof value === 'number') return formatNumber(value);
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return value === null ? '' : value;
}

// All figures of a column have the same decimals: as few as they need, and four digits at most.
function columnText(table, column) {
  const numbers = table.rows.map((row) => row[column]).filter((value) => typeof value === 'number');
  if (UNROUNDED.test(table.columns[column])) return (value) => (typeof value === 'number' ? String(Number(value.toPrecision(9))) : cellText(value));
  const sizes = numbers.map(Math.abs).filter((size) => size > 0).sort((a, b) => a - b);
  const most = Math.max(0, 3 - Math.floor(Math.log10(sizes[sizes.length >> 1] || 1)));
  const decimals = [...Array(most).keys()].find((few) => sizes.every((size) => Math.abs(size - Number(size.toFixed(few))) <= 1e-9 * size)) ?? most;
  if (decimals > 6) return cellText;
  const format = new Intl.NumberFormat('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  const fits = (value) => typeof value === 'number' && (value === 0 || Math.abs(value) >= 10 ** -decimals);
  return (value) => (fits(value) ? format.format(value) : cellText(typeof value === 'number' ? Number(value.toPrecision(2)) : value));
}

function placeTable(parent, table, units, open) {
  const details = add(parent, 'details');
  details.open = open;
  const title = table.name.replace(/[_-]/g, ' ');
  add(add(details, 'summary', title[0].toUpperCase() + title.slice(1)), 'small', `${formatNumber(table.rows.length)} ${table.rows.length === 1 ? 'row' : 'rows'}`);
  const element = add(details, 'table');
  const header = add(add(element, 'thead'), 'tr');
  const body = add(element, 'tbody');
  const pager = add(details, 'nav');
  const [back, forward, position] = [add(pager, 'button', 'Previous'), add(pager, 'button', 'Next'), add(pager, 'span')];
  const styles = table.columns.map((_, column) => (table.rows.some((row) => typeof row[column] === 'number') ? 'number' : ''));
  // A date or a name stays on one line, and a list of projects may wrap.
  const cellStyles = styles.map((style, column) => (table.rows.some((row) => String(row[column]).length > 30) ? 'long' : style));
  const texts = table.columns.map((_, column) => columnText(table, column));
  let first = 0;

  function show(start, rows = PAGE_ROWS) {
    first = start;
    body.replaceChildren();
    for (const row of table.rows.slice(first, first + rows)) {
      const line = add(body, 'tr');
      row.forEach((value, column) => add(line, 'td', texts[column](value), cellStyles[column]));
    }
    back.disabled = first === 0;
    forward.disabled = first + PAGE_ROWS >= table.rows.length;
    position.textContent = `Rows ${first + 1} to ${Math.min(first + rows, table.rows.length)}`;
  }

  function sortBy(column, cell) {
    const direction = cell.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
    const collator = new Intl.Collator('en', { numeric: true });
    const compare = (a, b) => (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(cellText(a), cellText(b)));
    table.rows.sort((a, b) => direction * compare(a[column], b[column]));
    for (const other of header.children) other.removeAttribute('aria-sort');
    cell.setAttribute('aria-sort', direction > 0 ? 'ascending' : 'descending');
    show(0);
  }

  table.columns.forEach((name, column) => {
    const cell = add(header, 'th', name.replace(/_/g, ' '), styles[column]);
    const key = [`${table.name}.${name}`, name].find((each) => Object.hasOwn(units, each));
    if (styles[column] && key) add(cell, 'small', units[key]);
    cell.tabIndex = 0;
    cell.onclick = () => sortBy(column, cell);
    cell.onkeydown = (event) => { if (event.key === 'Enter') sortBy(column, cell); };
  });
  back.onclick = () => show(first - PAGE_ROWS);
  forward.onclick = () => show(first + PAGE_ROWS);
  pagers.push(show);
  pager.hidden = table.rows.length <= PAGE_ROWS;
  show(0);
}

function placeHandout(parent, handout) {
  const page = add(parent, 'article', undefined, handout.amongPictures ? 'handout grid' : 'handout');
  add(page, 'h2', handout.title);
  const element = add(page, 'table');
  const header = add(add(element, 'thead'), 'tr');
  const body = add(element, 'tbody');
  const styles = handout.columns.map((_, column) => (handout.rows.some((row) => typeof row[column] === 'number') ? 'number' : ''));
  handout.columns.forEach((name, column) => add(header, 'th', name, styles[column]));
  handout.rows.forEach((row, place) => {
    const opens = place === 0 || row[0] !== handout.rows[place - 1][0];
    const line = add(body, 'tr', undefined, opens ? 'opens' : '');
    row.forEach((value, column) => add(line, 'td', column > 0 || opens ? cellText(value) : '', styles[column]));
  });
}

const isHandout = (chart) => chart.kind === 'handout';
const sections = document.querySelectorAll('section');
const painters = JSON.parse(document.getElementById('data').textContent).flatMap((data, index) => {
  const part = (name) => sections[index].querySelector(`.${name}`);
  data.tables.filter((table) => table.rows.length > 0).forEach((table, place) => placeTable(part('tables'), table, data.units, place === 0));
  data.charts.filter(isHandout).forEach((handout) => placeHandout(part(handout.amongPictures ? 'charts' : 'handouts'), handout));
  return ['charts', 'convergence'].flatMap((name) => data[name].filter((chart) => !isHandout(chart)).map((chart) => placeChart(part(name), chart)));
});
// Painting waits until all figures are placed, since their widths depend on each other.
const paintAll = () => painters.forEach((paint) => paint());
let resizing;
window.addEventListener('resize', () => { clearTimeout(resizing); resizing = setTimeout(paintAll, 150); });
// A canvas does not follow the paper, so the page takes the paper's width while it is painted.
const layOut = (forPaper) => {
  document.body.classList.toggle('paper', forPaper);
  pagers.forEach((show) => show(0, forPaper ? PRINTED_ROWS : PAGE_ROWS));
  paintAll();
  // Chromium prints a canvas's last batch of strokes, which for a busy map is only a few of them.
  document.querySelectorAll('.map canvas').forEach((canvas) => {
    const pen = canvas.getContext('2d');
    pen.putImageData(pen.getImageData(0, 0, canvas.width, canvas.height), 0, 0);
  });
};
window.addEventListener('beforeprint', () => layOut(true));
window.addEventListener('afterprint', () => layOut(false));
paintAll();
