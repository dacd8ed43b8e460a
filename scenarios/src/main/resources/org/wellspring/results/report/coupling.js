// What the coupling did. An attempt is [start, length, iterations, cause of rejection].

function showCoupling(run) {
  const { accepted, rejected, actors } = run.coupling;
  // A study has no periods, and does not tell of the attempts of its plans.
  const study = run.periods === 0;
  if (study && actors.length === 0) return;
  const section = addSection("coupling", "Coupling");
  section.append(element("p", {}, `${count(run.steps)} steps accepted and ${count(run.rejectedSteps)} rejected; ` +
    `${count(run.couplingIterations)} coupling and ${count(run.linearIterations)} linear iterations.`));
  if (!study && (accepted.length < run.steps || rejected.length < run.rejectedSteps)) {
    section.append(note(`To keep this file small, ${count(accepted.length)} accepted and ` +
      `${count(rejected.length)} rejected steps are shown, evenly spaced. run.log has them all.`));
  }
  if (accepted.length + rejected.length > 0) {
    new Charts(section).show(stepCharts(accepted, rejected, run.timeUnit));
  }
  if (actors.length > 0) {
    section.append(element("h3", {}, "Time per actor"), actorTable(actors));
  }
  if (rejected.length > 0) {
    const headings = [withUnit("From", run.timeUnit), withUnit("Step", run.timeUnit), "Iterations", "Cause"];
    const rows = rejected.map(([start, length, iterations, cause]) =>
      [format(start, 8), format(length, 3), count(iterations), cause]);
    section.append(element("h3", {}, "Rejected steps"), table(headings, rows));
  }
}

function stepCharts(accepted, rejected, timeUnit) {
  // Attempts share their starts, and uPlot needs distinct times.
  const end = ([start, length]) => start + length;
  const attempts = [...rejected, ...accepted].sort((one, other) => end(one) - end(other));
  const x = { label: withUnit("End of step", timeUnit), values: attempts.map(end), sparse: true };
  const lines = (column) => {
    const values = (wanted) => attempts.map((attempt) => (attempt.length > 3 === wanted ? attempt[column] : NaN));
    return [
      { label: "Accepted", values: values(false), style: 0 },
      { label: "Rejected", values: values(true), style: 1, dots: true },
    ];
  };
  const [shortest, longest] = extent(attempts.map(([, length]) => length));
  const log = shortest > 0 && longest > 100 * shortest;
  return [
    { title: "Step size", x, y: { label: withUnit("Step", timeUnit), log }, lines: lines(1) },
    { title: "Coupling iterations", x, y: { label: "Iterations a step", whole: true }, lines: lines(2) },
  ];
}

function actorTable(actors) {
  const longest = extent(actors.map(({ seconds }) => seconds))[1] || 1;
  return table(["Actor", "Kind", "Time (s)", ""], actors.map(({ name, kind, seconds }) => {
    const bar = box("share");
    bar.style.width = (100 * seconds) / longest + "%";
    return [name, kind, format(seconds, 3), bar];
  }));
}
