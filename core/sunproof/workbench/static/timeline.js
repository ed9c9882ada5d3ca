// The picture of a log: a panel for each channel, under a lane for each rule that excluded a stretch.

import { COLOURS, dateText, literal, STYLE } from "./plotting.js";

const PANEL = 92;
const LANE = 17;
const GAP = 20;
const PERIOD = "#2c7a4b";
const MOST_OUTLINED = 24;

/** Return Plotly's traces and layout. */
export function timeline(view, { only, tool, mark }) {
  const channels = view.channels.filter(({ name }) => !only || only.includes(name));
  const panel = Math.max(PANEL, 260 / channels.length);
  const lanes = view.exclusions.length * LANE;
  const height = lanes + channels.length * (panel + GAP);
  const domain = (top, size) => [Math.max(1 - (top + size) / height, 0), 1 - top / height];
  const rangebreaks = view.skipped.map((span) => ({ bounds: span.map(dateText) }));
  const layout = {
    ...STYLE,
    height: height + 50,
    margin: { l: 56, r: 8, t: 42, b: 8 },
    showlegend: false,
    hovermode: "closest",
    dragmode: tool === "declare" ? "select" : tool,
    selectdirection: "h",
    xaxis: { type: "date", range: view.span.map(dateText), side: "top", anchor: "free", position: 1, gridcolor: "#eceef0", rangebreaks },
    yaxis: { domain: domain(0, Math.max(lanes, 1)), range: [view.exclusions.length - 0.5, -0.5], fixedrange: true, visible: false },
    annotations: view.exclusions.map(({ rule }, lane) => label(rule, "y", lane, "middle")),
    shapes: [
      ...view.periods.map(({ start, end }) => ({ ...upright([start, end], `${PERIOD}22`), line: { color: PERIOD, width: view.periods.length > MOST_OUTLINED ? 0 : 0.7 } })),
      ...view.crowded.map((span) => upright(span, `${PERIOD}33`)),
      ...view.gaps.map((span) => upright(span, "#8888881f")),
    ],
  };
  if (mark) layout.shapes.push({ ...upright([mark, mark]), type: "line", layer: "above", line: { color: "#a82018", width: 1.5, dash: "dot" } });
  const traces = view.exclusions.map(laneTrace);
  channels.forEach((channel, index) => {
    const axis = `y${index + 2}`;
    const bands = view.bands.filter((band) => band.channel === channel.name);
    const range = rangeOf(channel, bands);
    layout[`yaxis${index + 2}`] = { domain: domain(lanes + index * (panel + GAP) + GAP, panel), range, fixedrange: true, gridcolor: "#eceef0", zeroline: false, nticks: 4 };
    layout.annotations.push(label(channel.unit ? `${channel.label} [${channel.unit}]` : channel.label, `${axis} domain`, 1, "bottom"));
    traces.push(...bandTraces(bands, axis, range), {
      x: channel.x.map(dateText),
      y: channel.y,
      yaxis: axis,
      mode: "lines",
      line: { color: COLOURS[0], width: 1.2 },
      hovertemplate: `%{y:.5~g} ${literal(channel.unit).replace("%", "&#37;")}<br>%{x|%Y-%m-%d %H:%M:%S}<extra></extra>`,
    });
  });
  return { traces, layout };
}

function label(words, yref, y, yanchor) {
  return { text: literal(words), xref: "paper", x: 0, xanchor: "left", yref, y, yanchor, showarrow: false, bgcolor: "#ffffffb0", borderpad: 0, font: { size: 11 } };
}

function upright([start, end], fillcolor) {
  return { type: "rect", yref: "paper", x0: dateText(start), x1: dateText(end), y0: 0, y1: 1, fillcolor, line: { width: 0 }, layer: "below" };
}

function laneTrace({ rule, stretches, good }, lane) {
  return {
    x: stretches.flatMap(([start, end]) => [dateText(start), dateText(end), null]),
    y: stretches.flatMap(() => [lane, lane, null]),
    mode: "lines",
    line: { width: LANE - 3, color: good ? "#b5dcc3" : "#f3c5c1" },
    hoverinfo: "text",
    text: literal(good ? rule : `Excluded: ${rule}`),
  };
}

/** Return a range that shows the readings, and the limits that lie near them. */
function rangeOf(channel, bands) {
  const readings = channel.y.filter((y) => y !== null);
  if (!readings.length) return [0, 1];
  const [low, high] = [Math.min(...readings), Math.max(...readings)];
  const reach = Math.max(3 * (high - low), 0.03 * Math.abs(high));
  const near = bands.flatMap((band) => [band.low, band.high]).filter((y) => y !== null && y > low - reach && y < high + reach);
  const [bottom, top] = [Math.min(low, ...near), Math.max(high, ...near)];
  const margin = (top - bottom || Math.abs(top) || 1) * 0.08;
  return [bottom - margin, top + margin];
}

/** Return, for each rule, the band that it allows; or a line where it has one side only. */
function bandTraces(bands, yaxis, [bottom, top]) {
  const byRule = Map.groupBy(bands, (band) => band.rule);
  return [...byRule].map(([rule, own]) => {
    const closed = own.every((band) => band.low !== null && band.high !== null);
    const corners = own.flatMap(({ span: [start, end], low, high }) =>
      closed
        ? [[start, low], [end, low], [end, high], [start, high], [start, low], [null, null]]
        : [[start, low ?? high], [end, low ?? high], [null, null]],
    );
    const reach = top - bottom;
    return {
      x: corners.map(([x]) => dateText(x)),
      y: corners.map(([, y]) => y && Math.min(Math.max(y, bottom - reach), top + reach)),
      yaxis,
      mode: "lines",
      line: { color: "#c2571a", width: 1, dash: closed ? "solid" : "dash" },
      ...(closed && { fill: "toself", fillcolor: "#f2a71b2e", hoveron: "points" }),
      hoverinfo: "text",
      text: literal(`Limit: ${rule}`),
    };
  });
}
