// Building the page. Strings only ever become text nodes, so a name from a user's file stays text.

function fill(node, attributes, children) {
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) node.addEventListener(key.slice(2), value);
    else if (key === "style") Object.assign(node.style, value);
    else if (value !== false && value != null) node.setAttribute(key, value === true ? "" : value);
  }
  node.append(...children.flat(Infinity).filter(Boolean));
  return node;
}

export const h = (tag, attributes = {}, ...children) =>
  fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const button = (label, onclick, attributes = {}) =>
  h("button", { type: "button", onclick, ...attributes }, label);

export function checkbox(label, checked, change) {
  const onchange = ({ target }) => change(target.checked);
  return h("label", { class: "chip" }, h("input", { type: "checkbox", checked, onchange }), label);
}

export const dot = (colour) => h("span", { class: "dot", style: { background: colour } });

export function table(head, rows) {
  const line = (tag, cells) => h("tr", {}, ...cells.map((cell) => h(tag, {}, cell)));
  return h("table", {}, line("th", head), ...rows.map((row) => line("td", row)));
}

export const clamp = (value, low, high) => Math.min(high, Math.max(low, value));

/** A row of buttons of which one is pressed. `options` maps values to labels. */
export function choice(label, options, current, onchange) {
  const buttons = Object.entries(options).map(([value, text]) =>
    button(text, () => (press(value), onchange(value)), { value }),
  );
  const press = (value) =>
    buttons.forEach((b) => b.setAttribute("aria-pressed", b.value === value));
  press(current);
  const group = h("div", { class: "choice", role: "group", "aria-label": label }, buttons);
  return Object.assign(group, { press });
}

/** Where a pointer is in an element, as fractions of its width and height from the top left. */
export function within(element, { clientX, clientY }) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [clamp((clientX - left) / width, 0, 1), clamp((clientY - top) / height, 0, 1)];
}

/** Calls `move` with the pointer's place in `element`, from a press until its release. The press
 * may be anywhere in `area` for which `accepts(event)` holds. */
export function onDrag(element, move, area = element, accepts = () => true) {
  let start = null;
  area.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !accepts(event)) return;
    getSelection().removeAllRanges(); // or the browser would drag that text, and end this drag
    area.setPointerCapture(event.pointerId);
    start = within(element, event);
    move(start, start);
  });
  area.addEventListener("pointermove", (event) => start && move(within(element, event), start));
  area.addEventListener("lostpointercapture", () => (start = null));
}

export function save(blob, name) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

let noticeTimer;

/** Shows a line at the foot of the window. An error stays until a click or a success. */
export function notify(message, isError = false) {
  const notice = document.getElementById("notice");
  notice.textContent = message;
  notice.className = isError ? "error" : "";
  notice.hidden = false;
  notice.onclick = () => (notice.hidden = true);
  clearTimeout(noticeTimer);
  if (!isError) noticeTimer = setTimeout(notice.onclick, 4000);
}

/** Takes away an error that is on show: something has worked since. */
export function succeeded() {
  const notice = document.getElementById("notice");
  if (notice.className === "error") notice.hidden = true;
}

/** A button for slow work: disabled while `work` runs, and saying why if it fails. */
export function task(label, work, attributes = {}) {
  const run = async () => {
    element.disabled = true;
    try {
      await work();
      succeeded();
    } catch (error) {
      notify(error.message, true);
    }
    element.disabled = false;
  };
  const element = button(label, run, attributes);
  return element;
}
