// Appended to a report: works every control, hovers over the map, and writes down what it saw.
(async () => {
  const settle = () => new Promise((done) => setTimeout(done));
  const fire = async (node, type) => {
    node.dispatchEvent(new Event(type));
    await settle();
  };
  await settle();
  const legends = [...document.querySelectorAll("#charts .u-series")]
    .filter((row) => getComputedStyle(row).visibility === "hidden").length;
  const over = document.querySelector(".map .u-over");
  const frame = over.getBoundingClientRect();
  over.dispatchEvent(new PointerEvent("pointermove", {
    clientX: frame.left + 0.95 * frame.width,
    clientY: frame.top + 0.1 * frame.height,
  }));
  const hovered = document.querySelector(".tip").textContent.replaceAll("\n", "; ");
  for (const menu of document.querySelectorAll("select")) {
    for (let at = 0; at < menu.length; at++) {
      menu.selectedIndex = at;
      await fire(menu, "change");
      for (const slider of document.querySelectorAll("input[type=range]")) {
        slider.value = at % 2 ? slider.max : 0;
        await fire(slider, "input");
      }
    }
  }
  for (const control of [...document.querySelectorAll(".controls [type=checkbox], button")].reverse()) {
    control.click();
    await settle();
  }
  const seen = document.createElement("pre");
  seen.textContent = `hovered: ${hovered}\nrequests: ${performance.getEntriesByType("resource").length}\n` +
    `hidden legends: ${legends}\ncharts: ${document.querySelectorAll(".uplot canvas").length}\nfinished`;
  document.body.append(seen);
  document.querySelectorAll("script").forEach((script) => script.remove());
})();
