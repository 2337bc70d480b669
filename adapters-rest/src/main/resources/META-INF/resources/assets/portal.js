// Draws the charts. The table below each has the same figures.
"use strict";

const IN_TURN = ["#1f6f8b", "#b25e09", "#55626e", "#6a4c93"];
const COLORS = { steps: IN_TURN, bars: IN_TURN, dashed: ["#55626e", "#6a4c93", "#2e7d32"], price: ["#b25e09"] };
const figure = new Intl.NumberFormat("en-US", { maximumFractionDigits: 5 });
const brief = new Intl.NumberFormat("en-US", { notation: "compact", maximumFractionDigits: 2 });

function seriesOf(series, index, all) {
  const bars = series.look === "bars";
  const colors = COLORS[series.look];
  const color = colors[all.slice(0, index).filter((each) => each.look === series.look).length % colors.length];
  return {
    label: series.name,
    scale: series.look === "price" ? "price" : "y",
    stroke: color,
    fill: bars ? color : undefined,
    width: bars ? 0 : series.look === "price" ? 1 : 2,
    dash: series.look === "dashed" ? [5, 4] : undefined,
    points: { show: false },
    paths: bars
      ? uPlot.paths.bars(all.length === 2 ? { size: [0.35, 48], align: index ? 1 : -1 } : { size: [0.7, 64] })
      : uPlot.paths.stepped({ align: 1 }),
    value: (plot, value) => (value == null ? "" : figure.format(value)),
  };
}

const isNarrow = (box) => box.clientWidth < 500;

function draw(box) {
  const { unit, labels, series } = JSON.parse(box.dataset.chart);
  const bars = series.some((each) => each.look === "bars");
  const axis = { stroke: "#55626e", grid: { stroke: "#e8ecef", width: 1 }, ticks: { show: false } };
  const narrow = isNarrow(box);
  const money = { ...axis, size: narrow ? 48 : 60, labelSize: narrow ? 16 : 30, values: (plot, ticks) => ticks.map(brief.format) };
  const hour = Math.max(1, Math.round(labels.length / 24));
  const axes = [
    {
      ...axis,
      grid: { show: !bars, stroke: "#e8ecef", width: 1 },
      space: narrow ? 64 : 80,
      incrs: (bars ? [1, 2, 3, 5, 7, 10, 15] : [1, 2, 3, 4, 6, 12]).map((steps) => (bars ? steps : steps * hour)),
      values: (plot, ticks) => ticks.map((tick) => labels[tick] ?? ""),
    },
    { ...money, label: unit },
  ];
  if (series.some((each) => each.look === "price")) {
    axes.push({ ...money, scale: "price", side: 1, label: "$/MWh", stroke: COLORS.price[0], grid: { show: false } });
  }
  const size = () => ({ width: box.clientWidth, height: 280 });
  const plot = new uPlot(
    {
      ...size(),
      axes,
      padding: narrow ? [10, 20, 0, 0] : undefined,
      cursor: { drag: { x: false, y: false } },
      scales: {
        x: { time: false, range: bars ? [-0.6, labels.length - 0.4] : [0, labels.length - 1] },
        y: bars ? { range: (plot, low, high) => [Math.min(0, low * 1.05), Math.max(0, high * 1.05) || 1] } : {},
      },
      series: [{ label: "At", value: (plot, step) => labels[step] ?? "" }, ...series.map(seriesOf)],
    },
    [labels.map((label, step) => step), ...series.map((each) => each.values.map((text) => (text === "" ? null : Number(text))))],
    box,
  );
  const watcher = new ResizeObserver(() => requestAnimationFrame(resize));
  function resize() {
    if (!plot.root.isConnected) return;
    if (isNarrow(box) === narrow) return plot.setSize(size());
    // A phone that is turned needs other axes.
    watcher.disconnect();
    plot.destroy();
    draw(box);
  }
  watcher.observe(box);
}

htmx.onLoad((part) => part.querySelectorAll("[data-chart]:empty").forEach(draw));

// A calculation is printed whole.
addEventListener("beforeprint", () => document.querySelectorAll("details.step").forEach((step) => (step.open = true)));
