/** Puts Python's pictures on the boards, and makes their points focusable. */

import { morph } from "../morph";
import type { View } from "./protocol";
import { addGrips } from "./registry-handles";
import type { Update } from "./session";
import { pointsOf, shape, valueAt } from "./shapes";

/** The boards whose points move. Tab visits each point there, as the arrows are taken. */
export const EDITABLE = ["permutation", "registry"];

/** Past this size there is too much in motion to follow, or to draw smoothly. */
const LARGEST_ANIMATED = 50;

export class Boards {
  /** The board that keeps its picture for now, so that drop targets stay put. */
  frozen = "";
  private readonly stages: Map<string, HTMLElement>;
  private readonly sources = new Map<string, string>();

  constructor(root: HTMLElement, view: View) {
    const stages = [...root.querySelectorAll<HTMLElement>("[data-stage]")];
    this.stages = new Map(stages.map((stage) => [stage.dataset.stage ?? "", stage]));
    for (const name of this.stages.keys()) equip(name, this.picture(name), view);
  }

  stage(name: string): HTMLElement {
    return this.stages.get(name) as HTMLElement;
  }

  picture(name: string): SVGSVGElement {
    return this.stage(name).querySelector("svg") as SVGSVGElement;
  }

  show({ view, task, formerValue }: Update): void {
    const pace = task.topic === "drag" ? 140 : task.topic === "step" ? 600 : 320;
    const duration = view.step > LARGEST_ANIMATED || task.source === "address" ? 0 : pace;
    const formerKey = (key: string) => key.replace(/(?<=^v)\d+$/, (v) => `${formerValue(+v)}`);
    for (const [name, source] of Object.entries(view.boards)) {
      if (name === this.frozen) continue;
      const old = this.picture(name);
      if (this.sources.get(name) === source) {
        label(name, old, view);
        continue;
      }
      this.sources.set(name, source);
      const focused = old.contains(document.activeElement) ? valueAt(document.activeElement) : 0;
      const next = parse(source);
      equip(name, next, view);
      morph(old, next, name === "node" ? { duration: 0 } : { duration, formerKey });
      if (focused) refocus(next, focused, formerValue);
    }
  }
}

function parse(source: string): SVGSVGElement {
  const holder = document.createElement("template");
  holder.innerHTML = source;
  return document.adoptNode(holder.content.firstElementChild as SVGSVGElement);
}

function equip(name: string, svg: SVGSVGElement, view: View): void {
  // The node's points are a pattern's: their values are not the permutation's.
  if (name === "node") return;
  // A screen reader hands the arrow keys to an application.
  svg.setAttribute("role", "application");
  svg.setAttribute("aria-describedby", `playground-keys-${name}`);
  for (const [i, point] of pointsOf(svg).entries()) {
    point.setAttribute("role", "button");
    point.setAttribute("tabindex", i === 0 || EDITABLE.includes(name) ? "0" : "-1");
    point.prepend(shape("circle", { class: "playground-halo", r: view.size > 40 ? 5 : 12.5 }));
  }
  if (name === "registry") addGrips(svg);
  label(name, svg, view);
}

function label(name: string, svg: SVGSVGElement, view: View): void {
  if (name === "node") return;
  for (const point of pointsOf(svg)) {
    point.setAttribute("aria-label", view.labels[valueAt(point) - 1] ?? "");
  }
  for (const node of svg.querySelectorAll<SVGElement>(".pf-node")) {
    node.toggleAttribute("data-chosen", Number(node.dataset.family) === view.node);
  }
}

/** Keeps the keyboard on the same point, or on its nearest heir if it is gone. */
function refocus(svg: SVGSVGElement, was: number, formerValue: (value: number) => number): void {
  const points = pointsOf(svg);
  const withValue = (value: number) => points.find((point) => valueAt(point) === value);
  const same = points.find((point) => formerValue(valueAt(point)) === was);
  (same ?? withValue(Math.min(was, points.length)))?.focus({ preventScroll: true });
}
