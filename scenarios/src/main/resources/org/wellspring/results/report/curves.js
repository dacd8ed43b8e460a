// The summary's columns against time: the field's, the wells' and all others.

const MOST_CHARTS = 24;
const MOST_LINES = 56;
const FLUIDS = { O: "Oil", W: "Water", G: "Gas", L: "Liquid", V: "Reservoir volume" };
const MEASURES = new Map(Object.entries({
  PR: "Pressure", BHP: "Bottom-hole pressure", WCT: "Water cut", GOR: "Gas-oil ratio",
  OIP: "Oil in place", WIP: "Water in place", GIP: "Gas in place", SWAT: "Water saturation",
  SOIL: "Oil saturation", SGAS: "Gas saturation", WSAT: "Water saturation",
  OSAT: "Oil saturation", GSAT: "Gas saturation",
}));
const DUAL = /^[FR](?:([OWG])(T[RT]|IP[MF])|PR([MF]))$/;
const CONTINUA = { M: "matrix", F: "fractures" };
const DUAL_MEASURES = { TR: "transfer rate", TT: "transfer total", IPM: "in the matrix", IPF: "in the fractures" };

/** What a mnemonic means, or "" if it is not a common one. */
function meaningOf(vector) {
  const dual = DUAL.exec(vector);
  if (dual) return dual[1] ? `${FLUIDS[dual[1]]} ${DUAL_MEASURES[dual[2]]}` : `Pressure in the ${CONTINUA[dual[3]]}`;
  const flow = /^([FGWRX])([OWGLV])([PI])([RT])$/.exec(vector);
  if (!flow) return (/^[FGWRB]/.test(vector) && MEASURES.get(vector.slice(1))) || "";
  const [, level, fluid, way, kind] = flow;
  const ways = level === "X" ? { P: "outflow", I: "inflow" } : { P: "production", I: "injection" };
  return `${FLUIDS[fluid]} ${ways[way]} ${kind === "R" ? "rate" : "total"}`;
}

const titleOf = (vector) => (meaningOf(vector) ? `${meaningOf(vector)} (${vector})` : vector);
const distinct = (items) => [...new Set(items)];

function readColumns({ columns, times, rows }) {
  const all = decode(rows, Float32Array);
  return columns.map(({ name, unit }, at) => {
    const [vector, ...rest] = name.split(":");
    let values = times.map((_, row) => all[row * columns.length + at]);
    // A shut well has no bottom-hole pressure; the summary writes 0.
    if (vector === "WBHP") values = values.map((value) => value || NaN);
    const place = /^R[A-Z]+:\d+$/.test(name) ? "Region " : /:\d+,\d+,\d+$/.test(name) ? "Cell " : "";
    return { name, vector, subject: place + rest.join(":"), unit, values, idle: !values.some(Boolean) };
  });
}

function showCurves(run) {
  const { times, timesReached, columnsLeftOut } = run.curves;
  if (run.curves.columns.length === 0) return;
  const section = addSection("field", run.labels ? "Summary" : "Field");
  if (times.length === 0) {
    section.append(note("The run reached no report time, so there are no curves."));
    return;
  }
  if (times.length < timesReached) {
    section.append(note(`To keep this file small, the curves show ${count(times.length)} of ` +
      `${count(timesReached)} report times. summary.csv has them all.`));
  }
  if (columnsLeftOut > 0) {
    section.append(note(`${count(columnsLeftOut)} columns are only in summary.csv.`));
  }
  const columns = readColumns(run.curves);
  const time = { label: withUnit("Time", run.timeUnit), values: times };
  if (run.labels) {
    showColumns(section, columns, run.labels, time);
    return;
  }
  const isWell = ({ vector }) => /^W[A-Z]+$/.test(vector);
  const named = columns.filter(({ subject }) => subject);
  const ofField = columns.filter(({ subject }) => !subject);
  showField(section, ofField.filter(({ vector }) => !DUAL.test(vector)), time);
  showContinua(ofField.filter(({ vector }) => DUAL.test(vector)), time);
  showSubjects("wells", "Wells", "Wells", named.filter(isWell), time);
  showSubjects("others", "Other curves", "Places", named.filter((column) => !isWell(column)), time);
}

/** Adds pickers and the charts that chartsOf(x) makes of their choice. Returns how to redraw. */
function addCharts(section, pickers, time, chartsOf) {
  const log = checkbox("Logarithmic time", false, draw);
  const remark = note("");
  section.append(...pickers.map(({ node }) => node), box("controls", log.node), remark);
  const charts = new Charts(section);
  function draw() {
    const all = chartsOf({ ...time, log: log.input.checked });
    const cut = all.length > MOST_CHARTS || all.some(({ lines }) => lines.length > MOST_LINES);
    remark.textContent = cut ? `Only the first ${MOST_CHARTS} charts and ${MOST_LINES} lines are drawn.` : "";
    charts.show(all.slice(0, MOST_CHARTS).map((chart) => ({ ...chart, lines: chart.lines.slice(0, MOST_LINES) })));
  }
  draw();
  return draw;
}

/** Rates share a chart if they share a unit, and so do totals. */
function showField(section, columns, time) {
  const usual = /^F([OWG][PI][RT]|PR|WCT|GOR)$|^(?!F[A-Z]+$)/;
  const names = columns.map(({ vector }) => vector);
  const isUsual = (name, at) => usual.test(name) && !columns[at].idle;
  const vectors = choices("Vectors", names, isUsual, () => draw(), meaningOf);
  const draw = addCharts(section, [vectors], time, (x) => {
    const charts = new Map();
    const chosen = new Set(vectors.chosen());
    for (const { vector, unit, values } of columns.filter(({ vector }) => chosen.has(vector))) {
      const flow = /^F([OWGLV])[PI]([RT])$/.exec(vector);
      const quantity = flow ? { R: "Rate", T: "Total" }[flow[2]] : meaningOf(vector) || vector;
      const family = flow && ({ G: "Gas", V: "Reservoir" }[flow[1]] ?? "Liquid");
      const title = flow ? `${family} ${quantity.toLowerCase()}s` : titleOf(vector);
      if (!charts.has(title)) charts.set(title, { title, x, y: { label: withUnit(quantity, unit) }, lines: [] });
      const { lines } = charts.get(title);
      lines.push({ label: flow ? titleOf(vector).replace(/ (rate|total)/, "") : vector, values, style: lines.length });
    }
    return [...charts.values()];
  });
}

/** What passes between the continua of fractured rock, and what each holds. */
function showContinua(columns, time) {
  if (columns.length === 0) return;
  const section = addSection("continua", "Matrix and fractures");
  section.append(note("A transfer is positive from the matrix to the fractures."));
  addCharts(section, [], time, (x) => {
    const charts = new Map();
    for (const { vector, unit, values } of columns) {
      const [, fluid, measure] = DUAL.exec(vector);
      const quantity = { TR: "Rate", TT: "Total" }[measure] ?? (fluid ? "In place" : "Pressure");
      const title = !fluid ? "Pressure" : measure.startsWith("IP") ? `${FLUIDS[fluid]} in place`
        : `${fluid === "G" ? "Gas" : "Liquid"} ${DUAL_MEASURES[measure]}s`;
      if (!charts.has(title)) charts.set(title, { title, x, y: { label: withUnit(quantity, unit) }, lines: [] });
      const { lines } = charts.get(title);
      lines.push({ label: titleOf(vector), values, style: lines.length });
    }
    return [...charts.values()];
  });
}

/** A chart for each vector, with a line for each subject that is not zero throughout. */
function showSubjects(id, heading, caption, columns, time) {
  if (columns.length === 0) return;
  const active = columns.filter(({ idle }) => !idle);
  const busy = distinct(active.map(({ vector }) => vector));
  const usual = id === "wells" ? busy.filter((name) => /^W(BHP|[OWG][PI]R)$/.test(name)) : busy.slice(0, 6);
  const names = distinct(columns.map(({ subject }) => subject));
  const vectors = choices("Vectors", distinct(columns.map(({ vector }) => vector)),
    (name) => usual.includes(name), () => draw(), meaningOf);
  const subjects = choices(caption, names, (_, at) => at < 14, () => draw());
  const draw = addCharts(addSection(id, heading), [vectors, subjects], time, (x) => {
    const styles = new Map(subjects.chosen().map((name, at) => [name, at]));
    return vectors.chosen().map((vector) => {
      const all = columns.filter((column) => column.vector === vector);
      const chosen = all.filter(({ subject }) => styles.has(subject));
      const shown = chosen.some(({ idle }) => !idle) ? chosen.filter(({ idle }) => !idle) : chosen;
      const lines = shown.map(({ subject, values }) => ({ label: subject, values, style: styles.get(subject) }));
      return { title: titleOf(vector), x, y: { label: withUnit(vector, all[0].unit) }, lines };
    }).filter(({ lines }) => lines.length > 0);
  });
}

/** A stand-alone model's columns share a chart if they differ only after a colon. */
function showColumns(section, columns, labels, time) {
  const labelOf = new Map(labels.map(({ name, label }) => [name, label]));
  const families = distinct(columns.map(({ vector }) => vector));
  // A plain number that never changes, such as a count of unknowns, is not worth a chart.
  const tells = ({ unit, values }) => unit || values.length < 2 || distinct(values).length > 1;
  const isUsual = (name) => columns.some((column) => column.vector === name && tells(column));
  const vectors = choices("Columns", families, isUsual, () => draw());
  const draw = addCharts(section, [vectors], time, (x) => vectors.chosen().flatMap((vector) => {
    const family = columns.filter((column) => column.vector === vector);
    return distinct(family.map(({ unit }) => unit)).map((unit) => {
      const members = family.filter((column) => column.unit === unit);
      const names = members.map(({ name }) => labelOf.get(name));
      const alike = distinct(names).length === 1;
      const lines = members.map(({ name, values }, at) => ({ label: alike ? name : names[at], values, style: at }));
      return { title: alike ? names[0] : vector, x, y: { label: withUnit(vector, unit) }, lines };
    });
  }));
}
