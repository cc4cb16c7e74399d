
// The slider, the charts, the buttons and the keys.

const DEGREES_PER_SECOND = 15;
const events = [...new Set([-90, 90, ...cells.flatMap((cell) => cell.slice(0, 2))])].sort((a, b) => a - b);
const buttons = [...document.querySelectorAll("nav button")];
const charts = document.querySelector("#charts svg");
let shownAngle = 0;
let animation;

const digits = (value, count) => String(Number(value.toPrecision(count)));
const wrapped = (angle) => (Math.abs(angle) <= 90 ? angle : angle - 180 * Math.round(angle / 180));

/** Shows an angle and its measures. `stop` is the number of its button, if it was reached by one. */
function show(angle, { area, perimeter, isEmpty, isLimit }, stop) {
  shownAngle = angle;
  byId("turning").classList.toggle("shown", stop === undefined);
  buttons.forEach((button, index) => {
    button.setAttribute("aria-pressed", index === stop);
    byId(`stop-${index}`).classList.toggle("shown", index === stop);
  });
  byId("slider").value = angle;
  byId("slider").setAttribute("aria-valuetext", `${angle.toFixed(2)}°`);
  if (document.activeElement !== byId("angle")) byId("angle").value = Number(angle.toFixed(6));
  byId("area-value").value = digits(area, 7) + data.units[1];
  byId("perimeter-value").value = digits(perimeter, 7) + data.units[0];
  byId("verdict").textContent = isEmpty
    ? "The kernel is empty."
    : area > 0
      ? `That is ${digits((100 * area) / data.wholeArea, 3)}% of the polygon.`
      : "The kernel exists, but has no area.";
  if (isLimit) byId("verdict").textContent = "This is a limit: at the angle itself the kernel is larger.";
  const shift = ((angle - data.charts.angle) / 180) * (data.charts.right - data.charts.left);
  for (const id of ["area-angle", "perimeter-angle"]) byId(id).setAttribute("transform", `translate(${shift})`);
}

function turnTo(wanted) {
  // 90° is the same line as −90°, under which its cell is listed.
  const listed = (angle) => (angle === 90 ? -90 : angle);
  let angle = wrapped(wanted);
  // A thinned page knows all about the multiples of its spacing.
  if (data.spacing > 0 && !cellAt(listed(angle))) angle = wrapped(Math.round(angle / data.spacing) * data.spacing);
  show(angle, drawAt(listed(angle)));
}

function pause() {
  animation = cancelAnimationFrame(animation);
  byId("play").setAttribute("aria-pressed", false);
  byId("play").textContent = "Play";
}

function play() {
  const [from, began] = [shownAngle, performance.now()];
  const frame = () => {
    turnTo(from + (DEGREES_PER_SECOND * (performance.now() - began)) / 1000);
    animation = requestAnimationFrame(frame);
  };
  byId("play").setAttribute("aria-pressed", true);
  byId("play").textContent = "Pause";
  frame();
}

function goTo(angle) {
  pause();
  if (Number.isFinite(angle)) turnTo(angle);
}

function stopAt(index) {
  pause();
  show(data.stops[index].angle, data.stops[index], index);
}

/** Goes to the next event, forwards (1) or backwards (−1). Those that print alike are one. */
function step(way) {
  const beyond = shownAngle + way * 1e-9;
  const index = bisect(events.length, (index) => events[index] > beyond) - (way < 0);
  const target = events[index] ?? events.at(way > 0 ? 1 : -2);
  pause();
  // A thinned page may have left out the cell at the very angle.
  const isKnown = data.spacing === 0 || cellAt(target);
  turnTo(isKnown ? target : way * Math.ceil((way * target) / data.spacing) * data.spacing);
}

function drag(event) {
  const { x } = new DOMPoint(event.clientX, event.clientY).matrixTransform(charts.getScreenCTM().inverse());
  const share = (x - data.charts.left) / (data.charts.right - data.charts.left);
  goTo(180 * Math.min(Math.max(share, 0), 1) - 90);
}

byId("play").onclick = () => (animation === undefined ? play() : pause());
byId("slider").oninput = byId("angle").oninput = (event) => goTo(event.target.valueAsNumber);
byId("angle").onblur = () => (byId("angle").value = Number(shownAngle.toFixed(6)));
buttons.forEach((button, index) => (button.onclick = () => stopAt(index)));
charts.onpointerdown = (event) => {
  charts.setPointerCapture(event.pointerId);
  byId("angle").blur();
  drag(event);
};
charts.onpointermove = (event) => charts.hasPointerCapture(event.pointerId) && drag(event);
document.onkeydown = (event) => {
  const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!way || event.target === byId("angle") || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  if (event.shiftKey) goTo(shownAngle + way * Math.max(1, data.spacing));
  else step(way);
};
stopAt(data.first);
