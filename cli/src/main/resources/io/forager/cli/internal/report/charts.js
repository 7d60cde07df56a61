'use strict';
// Turns each kind of chart data into an ECharts option. Tooltips are drawn on the canvas, so
// users' text never becomes markup.
const PALETTE = ['#1f66b3', '#e07b1a', '#2e9462', '#c23b4b', '#7b5bb5', '#17a2b0', '#8a6240', '#d069a8', '#8c9a1f', '#56616f'];
const TONES = { FAINT: '#b9c2cd', GOOD: '#2e9462', STRAINED: '#e39b17', BAD: '#c23b4b', CHOSEN: '#1f66b3' };
const MANY = 3000;
const MOST_NAMED = 200;
const NAMES = { label: { show: true, position: 'top', fontSize: 11, color: '#39434f', formatter: (item) => item.data[2] }, labelLayout: { hideOverlap: true } };
const YEARS = { min: 'dataMin', max: 'dataMax', minInterval: 1, axisLabel: { formatter: String, hideOverlap: true } };

function formatNumber(value) {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e15)) return Number(value.toPrecision(3)).toExponential();
  return value.toLocaleString('en', size >= 1000 ? { maximumFractionDigits: 2 } : { maximumSignificantDigits: 6 });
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

function verticalAxis(name, extra) {
  return valueAxis(name, 12, { nameLocation: 'end', nameTextStyle: { align: 'left' }, ...extra });
}

function frame(chart, describe) {
  const legend = chart.series.length > 1;
  return {
    animation: false,
    color: PALETTE,
    legend: { show: legend, type: 'scroll', top: 4 },
    grid: { left: 16, right: 24, top: legend ? 58 : 36, bottom: 30, containLabel: true },
    tooltip: { renderMode: 'richText', confine: true, formatter: describe },
  };
}

function pointSeries({ style, name, data }) {
  if (style === 'line' || style === 'steps') {
    return { type: 'line', name, data, step: style === 'steps' && 'end', showSymbol: data.length < 40, symbolSize: 4, lineStyle: { width: 2 } };
  }
  const crowded = data.length > MANY;
  const scatter = { type: 'scatter', name, data, large: crowded, progressive: 0 };
  const looks = {
    points: { symbolSize: crowded ? 4 : 11, z: 4, itemStyle: { opacity: 0.9 } },
    faint: { symbolSize: crowded ? 3 : 9, itemStyle: { color: '#a9b3bf' } },
    places: { symbolSize: crowded ? 1.5 : data.length > 300 ? 3 : 6, z: 4, itemStyle: { color: '#5d92c9' } },
    alerts: { symbolSize: crowded ? 2 : 8, z: 4, itemStyle: { color: TONES.STRAINED } },
    landmarks: {
      symbol: 'diamond', symbolSize: data.length > 1000 ? 4 : data.length > 60 ? 9 : 16, z: 5,
      itemStyle: { color: '#15264f', opacity: 1, borderColor: '#fff', borderWidth: data.length > 1000 ? 0 : 1 },
      label: { show: data.length <= 30, position: 'top', fontWeight: 'bold', textBorderColor: '#fff', textBorderWidth: 3, formatter: (item) => item.data[2] },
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
    ...frame(chart, ({ seriesName, data }) => `${data[2] || seriesName}\n${chart.xLabel}: ${formatNumber(data[0])}\n${chart.yLabel}: ${formatNumber(data[1])}`),
    xAxis: valueAxis(chart.xLabel, 28, { scale: !chart.fromZero }),
    yAxis: verticalAxis(chart.yLabel, { scale: true, type: chart.logarithmic ? 'log' : 'value' }),
    series: chart.series.map((series) => ({ ...pointSeries(series), ...(chart.named && series.data.length <= MOST_NAMED && NAMES) })),
  }),

  bars: (chart) => ({
    ...frame(chart, ({ name, seriesName, value }) => `${name}\n${seriesName}: ${formatNumber(value)}`),
    xAxis: categoryAxis(chart.xLabel, 28, chart.categories),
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
      series: chart.series.map((series) => (series.style in TONES ? linkSeries(series) : pointSeries(series))),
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
    ...frame(chart, ({ seriesName, data }) => `${data[3] || seriesName}\n${chart.years ? `${data[1]} to ${data[2] - 1}` : `${formatNumber(data[1])} to ${formatNumber(data[2])}`}`),
    xAxis: valueAxis(chart.xLabel, 28, { scale: true, ...(chart.years && YEARS) }),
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
