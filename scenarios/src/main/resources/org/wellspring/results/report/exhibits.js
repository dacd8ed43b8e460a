// What a model shows of its own: tables of figures, and x-y charts that may change with time.

const timeText = (run, time) => (time === null ? "" : `${format(time)} ${unitName(run.timeUnit)}`);

/** What to say of a chart or map that has lost frames. */
function thinningNote({ title, frames, timesReached }, elsewhere) {
  if (frames.length === timesReached) return "";
  const shown = frames.length === 0 ? "is left out" : `shows ${frames.length} of ${count(timesReached)} times`;
  return note(`To keep this file small, “${title}” ${shown}. ${elsewhere}`);
}

function showFigures({ exhibits: { tables } }) {
  if (tables.length === 0) return;
  const section = addSection("figures", "Figures");
  const labelsOf = ({ figures }) => JSON.stringify(figures.map(({ label, unit }) => [label, unit]));
  if (tables.length > 1 && distinct(tables.map(labelsOf)).length === 1) {
    const rows = tables[0].figures.map(({ label, unit }, at) => [
      unit ? withUnit(label, unit) : label,
      ...tables.map(({ figures }) => `${format(figures[at].value)} ${figures[at].remark}`),
    ]);
    section.append(table(["", ...tables.map(({ title }) => title)], rows));
    return;
  }
  for (const { title, figures } of tables) {
    const rows = figures.map(({ label, value, unit, remark }) => [label, format(value, 6), unitName(unit), remark]);
    section.append(element("h3", {}, title), table(["Figure", "Value", "Unit", ""], rows));
  }
}

function showCharts(run) {
  const { charts, chartsLeftOut } = run.exhibits;
  if (charts.length === 0) return;
  const section = addSection("charts", "Charts");
  const reels = charts.filter(({ frames }) => frames.length > 0).map(readReel);
  const moving = reels.filter(({ frames }) => frames.length > 1);
  const times = distinct(moving.flatMap(({ frames }) => frames.map(({ time }) => time))).sort((a, b) => a - b);
  const clock = slider(draw);
  const trail = checkbox("Earlier times", true, draw);
  clock.caption.textContent = "Time";
  Object.assign(clock.input, { max: times.length - 1, value: times.length - 1 });
  if (times.length > 1) section.append(box("controls", clock.node, trail.node));
  const grid = new Charts(section);
  function draw() {
    const now = times[clock.input.value] ?? null;
    clock.output.textContent = timeText(run, now);
    grid.show(reels.map(({ title, x, y, frames }) => {
      const at = Math.max(0, frames.findLastIndex(({ time }) => time <= now));
      const { time, curves } = frames[at];
      const every = Math.ceil(frames.length / 12);
      const earlier = frames.filter((_, other) => trail.input.checked && other < at && other % every === 0);
      return {
        title: time === null ? title : `${title} at ${timeText(run, time)}`,
        x, y, curves, earlier: earlier.flatMap((frame) => frame.curves),
      };
    }));
  }
  draw();
  section.append(...charts.map((chart) => thinningNote(chart, "The directory charts has all the data.")));
  if (reels.some(({ frames }) => frames.some(({ curves }) => curves.some(({ stride }) => stride > 1)))) {
    section.append(note("Long curves are drawn through evenly spaced points of theirs."));
  }
  if (chartsLeftOut > 0) section.append(note(`${count(chartsLeftOut)} more charts are left out.`));
}

/** Decodes a chart. Its axes span all times, and a curve keeps its colour throughout. */
function readReel({ title, x, y, frames }) {
  const labels = distinct(frames.flatMap(({ curves }) => curves.map(({ label }) => label)));
  const read = frames.map(({ time, curves }) => ({
    time,
    curves: curves.map((curve) => {
      const numbers = decode(curve.points, Float32Array);
      const usable = (value, { log }) => (log && value <= 0 ? NaN : value);
      const points = Array.from({ length: numbers.length / 2 }, (_, at) =>
        [usable(numbers[2 * at], x), usable(numbers[2 * at + 1], y)]);
      return { ...curve, points, style: labels.indexOf(curve.label) };
    }),
  }));
  const all = read.flatMap(({ curves }) => curves.flatMap(({ points }) => points));
  const scale = ({ label, unit, log, reversed }, along) => {
    const [low, high] = extent(all.map((point) => point[along]));
    const decades = [10 ** Math.floor(Math.log10(low || 1)), 10 ** Math.ceil(Math.log10(high) + (low === high))];
    const margin = 0.03 * (high - low);
    const plain = high - low > 1e-6 * Math.abs(high) ? [low - margin, high + margin] : valueRange(null, low, high);
    return { label: withUnit(label, unit), log, reversed, range: log ? decades : plain };
  };
  return { title, x: scale(x, 0), y: scale(y, 1), frames: read };
}
