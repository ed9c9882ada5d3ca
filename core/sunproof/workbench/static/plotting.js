// Plots, drawn by the script that the Python package plotly ships.

import { h } from "./dom.js";

export const COLOURS = ["#1f5f99", "#c2571a", "#2c7a4b", "#7b4ea3", "#8a6d00", "#b0365f"];
export const CONFIG = { displayModeBar: false, responsive: true, showTips: false };
export const STYLE = {
  font: { family: "system-ui, sans-serif", size: 12, color: "#1d2327" },
  paper_bgcolor: "#fff",
  plot_bgcolor: "#fff",
};

let loading = null;

/** Return Plotly, which is large and so is loaded only when the first plot is drawn. */
export function plotly() {
  loading ??= new Promise((resolve, reject) => {
    document.head.append(h("script", { src: "plotly.js", onload: () => resolve(window.Plotly), onerror: reject }));
  });
  return loading;
}

/** Plotly reads some tags in its labels, and a dossier's words must stay words. */
export function literal(text) {
  return String(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** Return milliseconds on the dossier's clock as its date and time, whatever zone the browser has. */
export function dateText(milliseconds) {
  return milliseconds === null ? null : new Date(milliseconds).toISOString().slice(0, 23).replace("T", " ");
}

export function milliseconds(text) {
  return Date.parse(`${text.length > 10 ? text.replace(/[ _]/, "T") : `${text}T00:00`}${text.length === 13 ? ":00" : ""}Z`);
}

/** Return a figure for one of a method's plots. It is drawn once it is on the page. */
export function figure(chart) {
  const area = h("div", { class: "chart", role: "img", "aria-label": chart.title });
  const along = (values) => (chart.x.is_time ? values.map(dateText) : values);
  const traces = chart.layers.flatMap((layer, index) => tracesOf(layer, along, COLOURS[index % COLOURS.length]));
  const layout = {
    ...STYLE,
    height: 320,
    margin: { l: 60, r: 10, t: 10, b: 45 },
    legend: { orientation: "h", y: 1, yanchor: "bottom" },
    xaxis: axisOf(chart.x),
    yaxis: { ...axisOf(chart.y), ...(chart.to_scale && { scaleanchor: "x" }) },
    shapes: chart.layers.flatMap((layer) => shapesOf(layer, along)),
  };
  plotly().then((Plotly) => area.isConnected && Plotly.newPlot(area, traces, layout, CONFIG));
  return h("figure", {}, h("figcaption", {}, h("b", {}, chart.title), h("small", {}, chart.caption)), area);
}

function axisOf(axis) {
  const named = axis.categories.length > 0;
  const ticks = named ? { tickvals: axis.categories.map((_, index) => index), ticktext: axis.categories.map(literal) } : {};
  return { title: { text: literal(axis.title) }, type: axis.is_time ? "date" : "linear", gridcolor: "#eceef0", zeroline: false, automargin: true, ...ticks };
}

function tracesOf(layer, along, color) {
  const name = literal(layer.label);
  if (!layer.x) return [];
  const x = along(layer.x);
  if (layer.kind === "band") {
    const edge = { x, mode: "lines", line: { width: 0 }, hoverinfo: "skip" };
    return [{ ...edge, y: layer.low, showlegend: false }, { ...edge, y: layer.high, name, fill: "tonexty", fillcolor: `${color}26` }];
  }
  const error_y = layer.error && { array: layer.error, thickness: 1, width: 2, color };
  const common = { x, y: layer.y, name, marker: { color }, ...(error_y && { error_y }) };
  if (layer.kind === "bars") return [{ ...common, type: "bar" }];
  const line = { color, width: 1.5, dash: layer.kind === "dashed" ? "dash" : "solid" };
  return [{ ...common, mode: layer.kind === "points" ? "markers" : "lines", line }];
}

function shapesOf(layer, along) {
  if (layer.kind === "level" && layer.y !== null) {
    const line = { color: "#a82018", width: 1, dash: "dot" };
    return [{ type: "line", xref: "paper", x0: 0, x1: 1, y0: layer.y, y1: layer.y, line, name: literal(layer.label), showlegend: true }];
  }
  if (!layer.start) return [];
  const fillcolor = layer.kind === "accepted" ? "#2c7a4b33" : "#88888822";
  const ends = along(layer.end);
  return along(layer.start).slice(0, 300).map((x0, index) => (
    { type: "rect", yref: "paper", x0, x1: ends[index], y0: 0, y1: 1, fillcolor, line: { width: 0 }, layer: "below" }
  ));
}
