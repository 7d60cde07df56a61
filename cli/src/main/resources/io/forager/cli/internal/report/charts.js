'use strict';
// Turns each kind of chart data into an ECharts option. Tooltips are drawn on the canvas, so
// users' text never becomes markup.
const PALETTE = ['#1f66b3', '#e07b1a', '#2e9462', '#c23b4b', '#7b5bb5', '#17a2b0', '#8a6240', '#d069a8', '#8c9a1f', '#56616f'];
const TONES = { FAINT: '#b9c2cd', GOOD: '#2e9462', STRAINED: '#e39b17', BAD: '#c23b4b', CHOSEN: '#1f66b3' };
const MANY = 3000;
const KM_PER_DEGREE = 111.195;
const MOST_NAMED = 200;
const MOST_NAMED_ON_A_MAP = 40;
// ECharts takes a line's height from a Chinese letter, and gets it wrong where no font has one.
const LINE_HEIGHT = 14;
const NAMES = { label: { show: true, position: 'top', fontSize: 11, lineHeight: LINE_HEIGHT, color: '#39434f', formatter: (item) => item.data[2] }, labelLayout: { hideOverlap: true } };
const ROADS = { type: 'lines', coordinateSystem: 'cartesian2d', polyline: true, silent: true, clip: true, progressive: 0, z: 1, lineStyle: { color: '#b4bdc9', width: 1, opacity: 1 } };
const YEARS = { min: 'dataMin', max: 'dataMax', minInterval: 1, axisLabel: { formatter: String, hideOverlap: true } };

function formatNumber(value) {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e15)) return Number(value.toPrecision(3)).toExponential();
  return value.toLocaleString('en', size >= 1e4 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 5 });
}

// Hours from the chart's start, as a day and perhaps a time on a second line.
function formatHours(clock, hours, separator) {
  const moment = new Date(clock.start + Math.round(hours * 60) * 60000);
  const day = clock.dated
    ? moment.toLocaleDateString('en-GB', { weekday: 'short', day: 'numeric', month: 'short', timeZone: 'UTC' }).replace(',', '')
    : `Day ${1 + Math.floor(moment.getTime() / 86400000)}`;
  return day + separator + moment.toISOString().slice(11, 16);
}

const formatAcross = (chart, value) => (chart.clock ? formatHours(chart.clock, value, ' ') : formatNumber(value));

// Ticks fall on midnights, or on whole hours within two days.
function clockAxis(chart, columns) {
  const hours = chart.series.flatMap(({ data }) => data.flatMap((row) => columns.map((column) => row[column])));
  const [first, last] = hours.reduce(([low, high], hour) => [Math.min(low, hour), Math.max(high, hour)], [Infinity, -Infinity]);
  const interval = [1, 3, 6].find((step) => last - first <= 8 * step) || 24 * Math.ceil((last - first) / 24 / 14);
  const sinceMidnight = (chart.clock.start / 3600000) % 24;
  const min = first - ((first + sinceMidnight) % Math.min(24, interval));
  const formatter = (value) => (interval < 24 ? formatHours(chart.clock, value, '\n') : formatHours(chart.clock, value, '\n').split('\n')[0]);
  return { name: '', min, max: min + interval * Math.ceil((last - min) / interval), interval, axisLabel: { formatter, lineHeight: LINE_HEIGHT, hideOverlap: true } };
}

function axis(name, gap, extra) {
  return { name, nameLocation: 'middle', nameGap: gap, axisLine: { onZero: false }, splitLine: { lineStyle: { color: '#eceff3' } }, ...extra };
}

function valueAxis(name, gap, extra) {
  return axis(name, gap, { type: 'value', axisLabel: { formatter: formatNumber, hideOverlap: true }, ...extra });
}

function categoryAxis(name, gap, data, extra) {
  return axis(name, gap, { type: 'category', data, axisLabel: { width: 110, overflow: 'truncate' }, ...extra });
}

// Names that do not fit side by side are slanted, since a bar without its name says nothing.
function crowdedLabels(names, width) {
  const longest = names.reduce((most, name) => Math.max(most, name.length), 0);
  const fitsSlanted = names.length * 18 < width;
  return fitsSlanted && 7 * longest * names.length > width - 80 ? { name: '', axisLabel: { interval: 0, rotate: 35, width: 130, overflow: 'truncate' } } : {};
}

function verticalAxis(name, extra) {
  return valueAxis(name, 12, { nameLocation: 'end', nameTextStyle: { align: 'left' }, ...extra });
}

function frame(chart, describe) {
  const legend = chart.series.length > 1;
  return {
    animation: false,
    color: PALETTE,
    legend: { show: legend, type: 'scroll', top: 4 },
    grid: { left: 16, right: 32, top: legend ? 58 : 36, bottom: 30, containLabel: true },
    tooltip: { renderMode: 'richText', confine: true, formatter: describe },
  };
}

function pointSeries({ style, name, data }) {
  if (style === 'track') return { type: 'line', name, data, showSymbol: false, silent: true, z: 3, lineStyle: { width: 2.5, opacity: 0.8 } };
  if (style === 'line' || style === 'steps') {
    return { type: 'line', name, data, step: style === 'steps' && 'end', showSymbol: data.length < 40, symbolSize: 4, lineStyle: { width: 2 } };
  }
  const crowded = data.length > MANY;
  const scatter = { type: 'scatter', name, data, large: crowded, progressive: 0 };
  const looks = {
    points: { symbolSize: crowded ? 4 : 11, z: 4, itemStyle: { opacity: 0.9 } },
    faint: { symbolSize: crowded ? 3 : 9, itemStyle: { color: '#a9b3bf' } },
    places: { symbolSize: crowded ? 1.5 : data.length > 300 ? 3 : 6, z: 4, itemStyle: { color: '#39434f', opacity: 1 } },
    alerts: { symbolSize: crowded ? 2 : 8, z: 4, itemStyle: { color: TONES.STRAINED } },
    landmarks: {
      symbol: 'diamond', symbolSize: data.length > 1000 ? 4 : data.length > 60 ? 9 : 16, z: 5,
      itemStyle: { color: '#15264f', opacity: 1, borderColor: '#fff', borderWidth: data.length > 1000 ? 0 : 1 },
      label: { show: data.length <= 30, position: 'top', fontWeight: 'bold', lineHeight: LINE_HEIGHT, textBorderColor: '#fff', textBorderWidth: 3, formatter: (item) => item.data[2] },
      labelLayout: { hideOverlap: true },
    },
  };
  return { ...scatter, ...looks[style] };
}

function linkSeries({ style, name, data }) {
  const crowded = data.length > 10 * MANY;
  return {
    type: 'lines', name, coordinateSystem: 'cartesian2d', clip: true, large: crowded, progressive: 0, z: 2,
    itemStyle: { color: TONES[style] },
    lineStyle: { color: TONES[style], opacity: 0.9, cap: 'round', width: 0.5 },
    data: data.map(([x1, y1, x2, y2, width, label]) => ({ coords: [[x1, y1], [x2, y2]], name: label, lineStyle: crowded ? undefined : { width } })),
  };
}

function mapSeries(chart) {
  const clusters = chart.series.filter(({ style }) => style === 'cluster');
  const dots = clusters.reduce((sum, { data }) => sum + data.length, 0);
  const isDot = ({ style }) => style === 'places' || style === 'alerts';
  const named = chart.series.filter(isDot).reduce((sum, { data }) => sum + data.length, dots) <= MOST_NAMED_ON_A_MAP;
  const roads = (chart.roads || []).map((coords) => ({ coords }));
  return [
    ...chart.series.map((series) => {
      if (series.style in TONES) return linkSeries(series);
      if (series.style !== 'cluster') return { ...pointSeries(series), ...(named && isDot(series) && NAMES) };
      const itemStyle = { color: PALETTE[clusters.indexOf(series)], opacity: 1 };
      // ECharts fails on a large series that is empty, as that of an unused colour is.
      return { ...pointSeries(series), large: dots > MANY, largeThreshold: 1, symbolSize: dots > MANY ? 2 : dots > 300 ? 4 : 8, z: 4, itemStyle };
    }),
    ...(roads.length > 0 ? [{ ...ROADS, data: roads }] : []),
  ];
}

// A round length of about a hundred pixels at the middle of the map.
function scaleBar(chart, picture) {
  const middle = [picture.getWidth() / 2, picture.getHeight() / 2];
  const [x, y] = picture.convertFromPixel('grid', middle);
  const across = picture.convertFromPixel('grid', [middle[0] + 1, middle[1]])[0] - x;
  const perPixel = chart.geographic ? across * KM_PER_DEGREE * Math.cos(y * Math.PI / 180) : across;
  const power = 10 ** Math.floor(Math.log10(130 * perPixel));
  const length = power * [5, 2, 1].find((step) => step * power <= 130.001 * perPixel);
  const [figure, unit] = !chart.geographic ? [length, chart.unit] : length < 1 ? [1000 * length, 'm'] : [length, 'km'];
  return { pixels: length / perPixel, text: `${formatNumber(figure)} ${unit}` };
}

// Axis ranges that show every point at one scale in both directions.
function mapRanges(chart, width, height) {
  const box = [Infinity, -Infinity, Infinity, -Infinity];
  const include = (x, y) => box.splice(0, 4, Math.min(box[0], x), Math.max(box[1], x), Math.min(box[2], y), Math.max(box[3], y));
  for (const series of chart.series) {
    for (const row of series.data) {
      include(row[0], row[1]);
      if (series.style in TONES) include(row[2], row[3]);
    }
  }
  const middle = [(box[0] + box[1]) / 2, (box[2] + box[3]) / 2];
  const squeeze = chart.geographic ? Math.max(0.1, Math.cos(middle[1] * Math.PI / 180)) : 1;
  const scale = 0.54 * Math.max((box[1] - box[0]) * squeeze / width, (box[3] - box[2]) / height) || 1;
  return [[middle[0], scale * width / squeeze], [middle[1], scale * height]].map(([at, half]) => ({ type: 'value', show: false, min: at - half, max: at + half }));
}

const OPTIONS = {
  plot: (chart) => ({
    ...frame(chart, ({ seriesName, data }) => `${data[2] || seriesName}\n${chart.xLabel}: ${formatAcross(chart, data[0])}\n${chart.yLabel}: ${formatNumber(data[1])}`),
    xAxis: valueAxis(chart.xLabel, 28, { scale: !chart.fromZero, ...(chart.clock && clockAxis(chart, [0])) }),
    yAxis: verticalAxis(chart.yLabel, { scale: true, type: chart.logarithmic ? 'log' : 'value' }),
    series: chart.series.map((series) => ({ ...pointSeries(series), ...(chart.named && series.data.length <= MOST_NAMED && NAMES) })),
  }),

  bars: (chart, width) => ({
    ...frame(chart, ({ name, seriesName, value }) => `${name}\n${seriesName}: ${formatNumber(value)}`),
    xAxis: categoryAxis(chart.xLabel, 28, chart.categories, crowdedLabels(chart.categories, width)),
    yAxis: verticalAxis(chart.yLabel),
    series: chart.series.map(({ style, name, data }) => (style === 'limit'
      ? { type: 'line', name, data, step: 'middle', symbol: data.length > 1 ? 'none' : 'circle', color: TONES.BAD, lineStyle: { type: 'dashed' } }
      : { type: 'bar', name, data, stack: style === 'stacked' ? 'all' : undefined, barMaxWidth: 48, progressive: 0 })),
  }),

  map: (chart, width, height) => {
    const [xAxis, yAxis] = mapRanges(chart, width, height - 32);
    const zoom = { type: 'inside', filterMode: 'none', zoomOnMouseWheel: 'ctrl' };
    return {
      ...frame(chart, ({ name, seriesName, data }) => name || (data && data[2]) || seriesName),
      grid: { left: 0, right: 0, top: 32, bottom: 0 },
      xAxis, yAxis,
      dataZoom: [{ ...zoom, xAxisIndex: 0 }, { ...zoom, yAxisIndex: 0 }],
      series: mapSeries(chart),
    };
  },

  heat: (chart) => {
    const data = chart.values.flatMap((column, x) => column.map((value, y) => [x, y, value])).filter((cell) => typeof cell[2] === 'number');
    const [min, max] = data.reduce(([low, high], cell) => [Math.min(low, cell[2]), Math.max(high, cell[2])], data.length ? [Infinity, -Infinity] : [0, 1]);
    return {
      ...frame(chart, ({ data: [x, y, value] }) => `${chart.xLabel}: ${chart.columns[x]}\n${chart.yLabel}: ${chart.rows[y]}\n${formatNumber(value)}`),
      grid: { left: 16, right: 90, top: 36, bottom: 30, containLabel: true },
      xAxis: categoryAxis(chart.xLabel, 28, chart.columns),
      yAxis: categoryAxis(chart.yLabel, 12, chart.rows, { nameLocation: 'end', nameTextStyle: { align: 'left' } }),
      visualMap: { min, max, right: 0, top: 'middle', text: [max, min].map((end) => formatNumber(Number(end.toPrecision(3)))), inRange: { color: ['#f3f8e4', '#6fc0b8', '#1f66b3', '#15264f'] } },
      series: [{ type: 'heatmap', data, progressive: 0 }],
    };
  },

  timeline: (chart) => ({
    ...frame(chart, ({ seriesName, data }) => `${data[3] || seriesName}\n${chart.years ? `${data[1]} to ${data[2] - 1}` : `${formatAcross(chart, data[1])} to ${formatAcross(chart, data[2])}`}`),
    xAxis: valueAxis(chart.xLabel, 28, { scale: true, ...(chart.years && YEARS), ...(chart.clock && clockAxis(chart, [1, 2])) }),
    yAxis: categoryAxis('', 0, chart.lanes, { inverse: true }),
    series: chart.series.map(({ name, data }, index) => ({
      type: 'custom', name, data, progressive: 0, encode: { x: [1, 2], y: 0 },
      renderItem: (_, item) => {
        const [from, middle] = item.coord([item.value(1), item.value(0)]);
        const [to] = item.coord([item.value(2), item.value(0)]);
        const height = Math.min(24, 0.6 * item.size([0, 1])[1]);
        return { type: 'rect', shape: { x: from, y: middle - height / 2, width: Math.max(3, to - from), height }, style: { fill: PALETTE[index % PALETTE.length] } };
      },
    })),
  }),

  boxes: (chart) => ({
    ...frame(chart, ({ name, dataIndex }) => [name, ...['least', 'lower quartile', 'median', 'upper quartile', 'greatest'].map((label, at) => `${label}: ${formatNumber(chart.series[0].data[dataIndex][at])}`)].join('\n')),
    xAxis: categoryAxis('', 28, chart.categories),
    yAxis: verticalAxis(chart.yLabel, { scale: true }),
    series: [{ type: 'boxplot', data: chart.series[0].data.map((box) => [...box]), itemStyle: { color: '#dbe8f6', borderWidth: 1.5 } }],
  }),
};
