// Pressure and flow along a well: a choice of well and time.

const [OPENING, NODE] = [0, 1];

/** Each frame as {time, wells}, where wells holds a function that reads each well's stations. */
function readProfiles({ phases, frames }) {
  const width = 6 + 2 * phases.length;
  return frames.map(({ time, counts, stations }) => {
    const values = decode(stations, Float32Array);
    let next = 0;
    const wells = Array.from(decode(counts, Int32Array), (length) => {
      const first = next;
      next += length;
      return () => Array.from({ length }, (_, at) => {
        const [kind, branch, outlet, distance, pressure, rock, ...rates] =
          values.subarray(width * (first + at), width * (first + at + 1));
        return { kind, branch, outlet, distance, pressure, rock, inflow: rates, flow: rates.slice(phases.length) };
      });
    });
    return { time, wells };
  });
}

/** The charts of a well. A measure is [label, kind of station, value], and has a curve for each branch. */
function profileCharts({ profiles: { phases, pressureUnit }, lengthUnit }, stations) {
  const segmented = stations.some(({ kind }) => kind === NODE);
  const moving = phases.map((phase, at) => ({ ...phase, at }))
    .filter(({ at }) => stations.some(({ inflow }) => inflow[at]))
    .sort((one, other) => one.name.localeCompare(other.name)); // oil first, as in the field's charts
  const families = [false, true].map((gas) => moving.filter(({ name }) => (name === "gas") === gas));
  const rates = (title, kind, key, per) => families.filter((some) => some.length > 0).map((some) => ({
    title: `${title}: ${some.map(({ name }) => name).join(" and ")}`,
    label: withUnit(title, some[0].unit + per),
    measures: some.map(({ name, at }) => [name, kind, (one) => one[key][at]]),
  }));
  const label = withUnit("Pressure", pressureUnit);
  const pressure = (one) => one.pressure;
  return [
    { title: "Pressure at the openings", label, measures: [["well", OPENING, pressure], ["rock", OPENING, (one) => one.rock]] },
    ...(segmented ? [{ title: "Pressure in the pipe", label, measures: [["pipe", NODE, pressure]] }] : []),
    ...rates("Inflow per length", OPENING, "inflow", "/" + lengthUnit),
    ...rates("Flow in the pipe", segmented ? NODE : OPENING, "flow", ""),
  ];
}

/** A node for each branch where it leaves its parent: the parent's pressure, and its own flow. */
function junctions(stations) {
  const segments = stations.filter(({ kind }) => kind !== OPENING);
  return segments.flatMap((node) => {
    const outlet = segments[node.outlet];
    return node.kind === NODE && outlet && outlet.branch !== node.branch
      ? [{ ...node, distance: outlet.distance, pressure: outlet.pressure }]
      : [];
  });
}

function showProfiles(run) {
  const { wells, timesReached, wellsLeftOut } = run.profiles;
  const frames = readProfiles(run.profiles);
  if (frames.length === 0 || wells.length + wellsLeftOut === 0) return;
  const section = addSection("profiles", "Along wells");
  const well = menu("Well", wells, choose);
  const clock = slider(draw);
  const range = menu("Axes span", ["this time", "the whole run"], draw);
  clock.caption.textContent = "Time";
  Object.assign(clock.input, { max: frames.length - 1, value: frames.length - 1 });
  section.append(box("controls", well.node, clock.node, range.node));
  const shut = section.appendChild(note("The well is shut at this time."));
  const grid = new Charts(section);
  let history = [];
  function choose() {
    history = frames.map((frame) => frame.wells[well.input.selectedIndex]?.() ?? [])
      .map((stations) => [...junctions(stations), ...stations]);
    draw();
  }
  function draw() {
    const now = history[clock.input.value];
    const all = history.flat();
    const spanned = range.input.selectedIndex === 0 ? now : all;
    clock.output.textContent = timeText(run, frames[clock.input.value].time);
    const everyBranch = distinct(all.filter(({ kind }) => kind <= NODE).map(({ branch }) => branch)).sort((a, b) => a - b);
    // A branch keeps its colour from chart to chart, and its measures differ by their dashes.
    const styleOf = (branch, nth) => (everyBranch.length === 1
      ? nth
      : (everyBranch.indexOf(branch) % LINE_COLOURS.length) + nth * LINE_COLOURS.length);
    shut.hidden = now.length > 0;
    grid.show(now.length === 0 ? [] : profileCharts(run, all).map(({ title, label, measures }) => {
      const of = (stations, kind) => stations.filter((one) => one.kind === kind);
      const branches = everyBranch.filter((branch) => of(all, measures[0][1]).some((one) => one.branch === branch));
      const curves = branches.flatMap((branch) => measures.map(([name, kind, value], nth) => ({
        label: everyBranch.length > 1 ? `${name}, branch ${branch}` : name,
        style: styleOf(branch, nth),
        joined: true,
        points: of(now, kind).filter((one) => one.branch === branch)
          .map((one) => [one.distance, value(one)]).sort(([one], [other]) => one - other),
      })));
      const span = (values) => valueRange(null, ...extent(values));
      const distances = extent(of(all, measures[0][1]).map(({ distance }) => distance));
      const margin = 0.03 * (distances[1] - distances[0]) || 1;
      return {
        title,
        x: { label: withUnit("Distance along the well", run.lengthUnit), range: [distances[0] - margin, distances[1] + margin] },
        y: { label, range: span(measures.flatMap(([, kind, value]) => of(spanned, kind).map(value))) },
        curves,
        earlier: [],
      };
    }));
  }
  choose();
  section.append(...[
    "Rates are at surface conditions, and positive toward the wellhead: injection is negative.",
    frames.length < timesReached &&
      `To keep this file small, the wells are shown at ${frames.length} of ${count(timesReached)} report times.`,
    wellsLeftOut > 0 && `${count(wellsLeftOut)} wells are only in well-profiles.csv.`,
  ].filter(Boolean).map(note));
}
