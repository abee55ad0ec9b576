/**
 * Animates from one picture to the next, so that the eye can follow what moved.
 *
 * The new picture is in the page at once, and only its numbers are eased. So a
 * morph can be cut short at any moment, and the next starts from where things are.
 */

const GEOMETRY = [
  ...["transform", "d", "points", "viewBox", "width", "height"],
  ...["x", "y", "x1", "y1", "x2", "y2", "cx", "cy", "r"],
];
const NUMBER = /(-?\d*\.?\d+(?:e-?\d+)?)/;

/** Sets one attribute for a time between 0 and 1. */
type Tween = (time: number) => void;

export interface MorphOptions {
  /** In milliseconds; 0 switches at once. */
  duration?: number;
  /** The key that an element had in the old picture, where keys have changed. */
  formerKey?: (key: string) => string;
}

const running = new WeakMap<Element, { frame: number; tweens: Tween[] }>();

/** Puts `next` in the place of `old`, and moves its parts there by `data-key`. */
export function morph(
  old: SVGSVGElement,
  next: SVGSVGElement,
  { duration = 450, formerKey = (key) => key }: MorphOptions = {},
): void {
  cancelAnimationFrame(running.get(old)?.frame ?? 0);
  old.replaceWith(next);
  if (!duration || matchMedia("(prefers-reduced-motion: reduce)").matches) return;

  const before = keyed(old);
  const tweens = shift(old, next);
  for (const [key, element] of keyed(next)) {
    const former = before.get(formerKey(key));
    before.delete(formerKey(key));
    const moves = former && canBecome(former, element);
    tweens.push(...(moves ? shift(former, element) : [fadeIn(element)]));
  }
  for (const gone of before.values()) {
    if (gone.dataset.value) tweens.push(fadeOut(gone, next));
  }
  if (tweens.length) play(next, tweens, duration);
}

/** Ends a picture's morph at once, so that its parts can be measured. */
export function settle(svg: SVGSVGElement): void {
  const { frame = 0, tweens = [] } = running.get(svg) ?? {};
  cancelAnimationFrame(frame);
  running.delete(svg);
  for (const tween of tweens) tween(1);
}

/** Returns a copy that only looks like `element`: nothing finds it or focuses it. */
export function likeness(element: SVGElement): SVGElement {
  const copy = element.cloneNode(true) as SVGElement;
  for (const part of [copy, ...copy.querySelectorAll("*")]) {
    for (const name of part.getAttributeNames()) {
      if (/^(data-|aria-|role$|tabindex$)/.test(name)) part.removeAttribute(name);
    }
  }
  copy.setAttribute("aria-hidden", "true");
  copy.setAttribute("pointer-events", "none");
  return copy;
}

function keyed(svg: SVGSVGElement): Map<string, SVGElement> {
  const elements = svg.querySelectorAll<SVGElement>("[data-key]");
  return new Map([...elements].map((each) => [each.dataset.key ?? "", each]));
}

/** Splits an attribute into words, at even places, and numbers, at odd ones. */
function pieces(element: Element, name: string): string[] {
  return (element.getAttribute(name) ?? "").split(NUMBER);
}

function canBecome(from: Element, to: Element): boolean {
  const alike = (name: string) => pieces(from, name).length === pieces(to, name).length;
  return from.tagName === to.tagName && alike("d") && alike("points");
}

function shift(from: Element, to: Element): Tween[] {
  const tweens: Tween[] = [];
  for (const name of GEOMETRY) {
    if (from.getAttribute(name) === to.getAttribute(name)) continue;
    const [start, end] = [pieces(from, name), pieces(to, name)];
    if (start.length !== end.length) continue;
    tweens.push((time) => {
      const between = (piece: string, i: number) =>
        i % 2 && time < 1 ? Number(start[i]) * (1 - time) + Number(piece) * time : piece;
      to.setAttribute(name, end.map(between).join(""));
    });
  }
  return tweens;
}

function fadeIn(element: SVGElement): Tween {
  const opacity = Number(element.getAttribute("opacity") ?? 1);
  return (time) => {
    element.style.opacity = time < 1 ? String(time * opacity) : "";
  };
}

function fadeOut(element: SVGElement, svg: SVGSVGElement): Tween {
  const copy = svg.appendChild(likeness(element));
  return (time) => {
    if (time < 1) copy.style.opacity = String(1 - time);
    else copy.remove();
  };
}

function play(svg: SVGSVGElement, tweens: Tween[], duration: number): void {
  const start = performance.now();
  const draw = () => {
    const time = Math.min(1, (performance.now() - start) / duration);
    const eased = 1 - (1 - time) ** 3;
    for (const tween of tweens) tween(eased);
    if (time < 1) running.set(svg, { frame: requestAnimationFrame(draw), tweens });
    else running.delete(svg);
  };
  draw();
}
