"use strict";
const byId = id => document.getElementById(id);
const all = selector => [...document.querySelectorAll(selector)];
const steps = JSON.parse(byId("run").textContent).steps;

// Lengths are decimal strings, and may be beyond any number type.
const log10 = text => Math.max(0, Math.log10(Number(text.slice(0, 15)))) + Math.max(0, text.length - 15);

function draw(name, attributes, text, parent = byId("plot")) {
  const element = document.createElementNS(parent.namespaceURI, name);
  Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
  element.textContent = text ?? "";
  parent.append(element);
  return element;
}

function plot(phase) {
  const lastOfPhase = [...new Map(steps.map(step => [step.phase, step])).values()].sort((a, b) => a.phase - b.phase);
  const series = [["equation", step => String(step.equationLength)], ["solution", step => step.solutionLength]]
    .filter(([, length]) => length(lastOfPhase[0]) !== null);
  const decades = Math.ceil(Math.max(1, ...series.flatMap(([, length]) => lastOfPhase.map(step => log10(length(step))))));
  const phases = Math.max(1, lastOfPhase.at(-1).phase);
  const x = number => 55 + 330 * number / phases, y = height => 200 - 165 * height / decades;
  byId("plot").replaceChildren();
  for (let power = 0; power <= decades; power += Math.ceil(decades / 5)) {
    draw("line", { x1: x(0), x2: x(phases), y1: y(power), y2: y(power), stroke: "var(--faint)" });
    const label = draw("text", { x: 47, y: y(power) + 4, "text-anchor": "end" }, power < 4 ? 10 ** power : 10);
    draw("tspan", { dy: -6, "font-size": 10 }, power < 4 ? "" : power, label);
  }
  for (let number = 0; number <= phases; number += Math.ceil(phases / 8)) {
    draw("text", { x: x(number), y: 218, "text-anchor": "middle" }, number);
  }
  draw("text", { x: x(phases / 2), y: 236, "text-anchor": "middle" }, "after phase");
  draw("line", { x1: x(phase ?? phases), x2: x(phase ?? phases), y1: y(0), y2: y(decades), stroke: "var(--faint)", "stroke-width": 8 });
  series.forEach(([name, length], index) => {
    const pen = { fill: "none", stroke: `var(--v${index})`, "stroke-width": 2.5, "stroke-dasharray": index === 0 ? "none" : "6 4" };
    draw("polyline", { ...pen, points: lastOfPhase.map(step => `${x(step.phase)},${y(log10(length(step)))}`).join(" ") });
    draw("line", { ...pen, x1: 55 + 130 * index, x2: 81 + 130 * index, y1: 12, y2: 12 });
    draw("text", { x: 87 + 130 * index, y: 16 }, name);
  });
}

function showStep(wanted) {
  const index = Math.max(0, Math.min(steps.length, wanted || 0)), sections = all(".step");
  sections.forEach((section, number) => section.hidden = number !== index);
  const rules = sections.slice(0, index + 1).flatMap(section => [...section.querySelectorAll("dd.fresh > span")]);
  byId("grammar").replaceChildren(rules.length === 0 ? "None yet." : "");
  rules.forEach(rule => byId("grammar").appendChild(document.createElement("li")).append(rule.cloneNode(true)));
  byId("position").textContent = `${index} of ${steps.length}`;
  Object.assign(byId("slider"), { max: steps.length, value: index });

  // A button that is disabled would lose the keyboard's focus.
  byId("back").ariaDisabled = index === 0;
  byId("next").ariaDisabled = index === steps.length;
  plot(steps[index]?.phase);
}

function startRun() {
  const move = distance => showStep(byId("slider").valueAsNumber + distance);
  byId("back").onclick = () => move(-1);
  byId("next").onclick = () => move(1);
  byId("slider").oninput = () => move(0);
  document.onkeydown = event => {
    const distance = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity }[event.key];
    const scrolls = event.target.matches?.(".board") && event.target.scrollWidth > event.target.clientWidth;
    if (distance && !scrolls && event.target !== byId("slider") && !(event.altKey || event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      move(distance);
    }
  };
  document.querySelector("nav").hidden = false;
  window.onhashchange = () => showStep(Number(location.hash.slice(1)));
  window.onhashchange();
}

function reveal(id) {
  for (let element = byId(id); element; element = element.parentElement) {
    element.open = true;
  }
  byId(id)?.querySelector(":scope > summary")?.focus();
}

function startTree() {
  byId("unfold").onclick = () => all("details").forEach(each => each.open = true);
  byId("fold").onclick = () => all("details").forEach(each => each.open = false);
  all(".repeats a").forEach(link => link.onclick = () => reveal(link.hash.slice(1)));
  byId("folding").hidden = false;
  reveal(location.hash.slice(1));
}

if (byId("slider")) {
  startRun();
} else if (byId("folding")) {
  startTree();
}
