// Page elements. Text only ever enters the page as text nodes, so a name cannot become markup.

function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

const box = (className, ...children) => element("div", { className }, ...children);
const note = (text) => element("p", { className: "note" }, text);

function addSection(id, heading) {
  const section = element("section", { id }, element("h2", {}, heading));
  document.querySelector("main").append(section);
  document.querySelector("nav").append(element("a", { href: "#" + id }, heading));
  return section;
}

/** A drop-down list; read its selectedIndex. */
function menu(caption, labels, onchange) {
  const input = element("select", { onchange }, ...labels.map((text) => element("option", {}, text)));
  return { input, node: element("label", {}, caption, input) };
}

function slider(oninput) {
  const input = element("input", { type: "range", min: 0, oninput });
  const caption = element("span");
  const output = element("output");
  return { input, caption, output, node: element("label", {}, caption, input, output) };
}

function checkbox(caption, checked, onchange) {
  const input = element("input", { type: "checkbox", checked, onchange });
  return { input, node: element("label", {}, input, caption) };
}

/** A row of check boxes; chosen() gives the names that are ticked. */
function choices(caption, names, isChosen, onchange, describe = () => "") {
  const boxes = names.map((name, at) => checkbox(name, isChosen(name, at), onchange));
  boxes.forEach(({ node }, at) => (node.title = describe(names[at])));
  const setAll = (label, checked) =>
    element("button", {
      onclick() {
        boxes.forEach(({ input }) => (input.checked = checked));
        onchange();
      },
    }, label);
  const list = box("", ...boxes.map(({ node }) => node), setAll("All", true), setAll("None", false));
  return {
    node: box("choices", element("span", {}, caption), list),
    chosen: () => names.filter((_, at) => boxes[at].input.checked),
  };
}

function table(headings, rows) {
  const row = (tag, cells) => element("tr", {}, ...cells.map((cell) => element(tag, {}, cell)));
  const body = rows.map((cells) => row("td", cells));
  return box("scroll", element("table", { className: "list" }, row("th", headings), ...body));
}

function onWidthChange(node, redraw) {
  let width = node.clientWidth;
  addEventListener("resize", () => {
    if (node.clientWidth !== width) {
      width = node.clientWidth;
      redraw();
    }
  });
}
