/** On the registry, three things can be picked up: a member, a divide and a family. */

import type { Grasp, Pick } from "./drag";
import { distance, nearest, number, type Place, placeOf, pointsOf, shape, valueAt } from "./shapes";

/** A family as it is drawn: a column, with each member at the height of its value. */
interface Column {
  anchor: number;
  x: number;
  top: number;
  width: number;
  members: SVGElement[];
  /** Only where it has more than one place to be. */
  divide?: Place;
}

function columnsOf(svg: SVGSVGElement): Column[] {
  const points = pointsOf(svg);
  return [...svg.querySelectorAll(".pf-family")].map((frame) => {
    const [anchor, width] = [number(frame, "data-family"), number(frame, "width")];
    const members = points.filter((point) => point.dataset.family === String(anchor));
    const line = members.length > 2 && svg.querySelector(`.pf-divide[data-family="${anchor}"]`);
    const divide = line ? { x: number(line, "x2"), y: number(line, "y2") } : undefined;
    const x = number(frame, "x") + width / 2;
    return { anchor, x, top: number(frame, "y"), width, members, divide };
  });
}

/** Gives each family a grip at its top, and each divide that can move a knob. */
export function addGrips(svg: SVGSVGElement): void {
  const add = (role: string, family: number, { x, y }: Place, ...parts: SVGElement[]) => {
    const handle = shape("g", {
      class: `playground-${role}`,
      transform: `translate(${x} ${y})`,
      "data-family": family,
      "data-key": `${role}${family}`,
    });
    svg.appendChild(handle).append(...parts);
  };
  for (const { anchor, x, top, width, members, divide } of columnsOf(svg)) {
    if (members.length === 1) continue;
    const half = Math.min(13, 0.4 * width);
    const tab = shape("rect", { x: -half, y: -6, width: 2 * half, height: 12, rx: 4 });
    const ridges = shape("path", { d: `M${-half / 2} -1.8h${half}M${-half / 2} 1.8h${half}` });
    add("grip", anchor, { x, y: top - 2 }, tab, ridges);
    if (divide) add("knob", anchor, divide, shape("circle", { r: Math.min(4.5, width / 4) }));
  }
}

export const pickInRegistry: Pick = (svg, start, { reach, pixel, byFinger }) => {
  const columns = columnsOf(svg);
  const lanes = lanesOf(svg, columns);
  const handles: { cost: number; grasp: () => Grasp }[] = [];
  for (const column of columns) {
    const family = () => graspFamily(column, columns, lanes);
    for (const point of column.members) {
      // Its label lies to its right, and is as good to hold.
      const cost = distanceToRow(start, placeOf(point), column.width / 3);
      handles.push({ cost, grasp: () => graspMember(point, columns, lanes, pixel) });
    }
    if (column.divide) {
      const cost = distanceToRow(start, column.divide, byFinger ? 0 : -column.width);
      handles.push({ cost, grasp: () => graspDivide(column) });
    }
    if (column.members.length > 1) {
      handles.push({ cost: distance(start, { x: column.x, y: column.top - 2 }), grasp: family });
    }
    // A mouse can take a family anywhere. A finger there means to scroll.
    const foot = Math.max(...column.members.map((point) => placeOf(point).y));
    const isInside = Math.abs(start.x - column.x) <= column.width / 2 && start.y < foot;
    if (isInside && !byFinger) handles.push({ cost: Math.min(10, reach), grasp: family });
  }
  const best = nearest(handles, (handle) => handle.cost);
  return best.cost <= reach ? best.grasp() : undefined;
};

function distanceToRow(place: Place, end: Place, length: number): number {
  const [left, right] = [Math.min(end.x, end.x + length), Math.max(end.x, end.x + length)];
  return distance(place, { x: Math.max(left, Math.min(place.x, right)), y: end.y });
}

function lanesOf(svg: SVGSVGElement, columns: Column[]): SVGElement[] {
  const { y, height } = svg.viewBox.baseVal;
  return columns.map(({ x, top, width }) => {
    const box = { x: x - width / 2, y: top, width, height: y + height - top - 10 };
    return shape("rect", { class: "playground-target", rx: Math.min(8, width / 2), ...box });
  });
}

function mark(targets: SVGElement[], aimed: number): void {
  for (const [i, target] of targets.entries()) target.toggleAttribute("data-aimed", i === aimed);
}

const laneAt = (columns: Column[], x: number) =>
  columns.indexOf(nearest(columns, (column) => Math.abs(column.x - x)));

function graspMember(
  point: SVGElement,
  columns: Column[],
  lanes: SVGElement[],
  pixel: number,
): Grasp {
  const box = (point.ownerSVGElement as SVGSVGElement).viewBox.baseVal;
  const [left, right, top, bottom] = [box.x, box.x + box.width, box.y, box.y + box.height];
  const outside = shape("g", {
    class: "playground-outside",
    transform: `translate(${(left + right) / 2} ${top}) scale(${pixel})`,
  });
  outside.append(shape("rect", { x: -130, y: -32, width: 260, height: 30, rx: 8 }));
  outside.appendChild(shape("text", { y: -12 })).textContent = "Drop it out here to make a singlet";
  const targets = [...lanes, outside];
  const value = valueAt(point);
  return {
    value,
    parts: () => [point],
    freezes: true,
    targets,
    aim({ x, y }) {
      const isOut = x < left || x > right || y < top || y > bottom;
      const lane = isOut ? lanes.length : laneAt(columns, x);
      mark(targets, lane);
      return { kind: "member", value, host: columns[lane]?.anchor ?? null };
    },
  };
}

function graspFamily(column: Column, columns: Column[], lanes: SVGElement[]): Grasp {
  const home = columns.indexOf(column);
  return {
    value: column.anchor,
    parts: (svg) => [...svg.querySelectorAll<SVGElement>(`[data-family="${column.anchor}"]`)],
    axis: "x",
    targets: lanes,
    aim({ x }) {
      const lane = laneAt(columns, x);
      mark(lanes, lane);
      const before = columns[lane > home ? lane + 1 : lane]?.anchor ?? null;
      return { kind: "family", value: column.anchor, before };
    },
  };
}

function graspDivide({ anchor, x, width, members }: Column): Grasp {
  const heights = members.map((point) => placeOf(point).y).sort((a, b) => a - b);
  const gaps = heights.slice(1).map((y, i) => (y + (heights[i] as number)) / 2);
  const targets = gaps.map((y) => {
    const box = { x: x - 0.6 * width, y: y - 2, width: 1.2 * width, height: 4 };
    return shape("rect", { class: "playground-target", rx: 2, ...box });
  });
  const parts = `:is(.pf-divide, .playground-knob)[data-family="${anchor}"]`;
  return {
    value: anchor,
    parts: (svg) => [...svg.querySelectorAll<SVGElement>(parts)],
    axis: "y",
    targets,
    aim({ y }) {
      const gap = gaps.indexOf(nearest(gaps, (each) => Math.abs(each - y)));
      mark(targets, gap);
      return { kind: "divide", value: anchor, reds: gap + 1 };
    },
  };
}
