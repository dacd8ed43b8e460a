// The head of the page: how the run ended, and its figures.

function showOverview(run) {
  document.title = run.name + " – Wellspring report";
  document.getElementById("name").textContent = run.name;
  document.getElementById("title").textContent = run.title;
  const failed = "failure" in run;
  document.getElementById("failure").hidden = !failed;
  document.querySelector("#failure span").textContent = run.failure ?? "";
  const facts = {
    Status: failed ? "failed" : "completed",
    ...(run.periods > 0 && {
      Schedule: `${run.start} to ${run.end}`,
      "Report times": `${count(run.reports)} of ${count(run.periods)}`,
    }),
    ...(run.maps
      ? { Grid: run.maps.size.join(" × "), "Active cells": count(run.cells), Wells: count(run.wells) }
      : { Model: run.model }),
    "Wall time": format(run.wallSeconds, 3) + " s",
    "Mass balance error": format(run.massBalanceError, 2),
  };
  for (const [term, value] of Object.entries(facts)) {
    document.getElementById("facts").append(box("", element("dt", {}, term), element("dd", {}, value)));
  }
}
