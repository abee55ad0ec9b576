/** The keyboard on the boards: an equivalent for every drag. */

import { EDITABLE } from "./boards";
import type { Edit } from "./protocol";
import type { Session } from "./session";
import { pointsOf, valueAt } from "./shapes";

const ARROWS: Record<string, { right: number; up: number }> = {
  ArrowLeft: { right: -1, up: 0 },
  ArrowRight: { right: 1, up: 0 },
  ArrowUp: { right: 0, up: 1 },
  ArrowDown: { right: 0, up: -1 },
};

export function setUpKeys(root: HTMLElement, session: Session, signal: AbortSignal): void {
  function press(event: KeyboardEvent): void {
    const point = event.target as SVGElement;
    const board = point.closest<HTMLElement>("[data-view]");
    if (!board || !valueAt(point) || event.ctrlKey || event.metaKey || event.altKey) return;
    const edit = editFor(board.dataset.view ?? "", valueAt(point), event);
    const next = edit ? undefined : neighbour(pointsOf(board), point, event.key);
    if (!edit && !next) return;
    event.preventDefault();
    next?.focus();
    // A held key must not pile up work that goes on after it is let go.
    if (edit && event.repeat) session.send({ edit, source: "repeat", topic: "repeat" });
    else if (edit) session.send({ edit });
  }

  /** A board that only shows is one stop for Tab: the point that was focused last. */
  function rove(event: FocusEvent): void {
    const board = (event.target as Element).closest<HTMLElement>("[data-view]");
    if (!board || !valueAt(event.target) || EDITABLE.includes(board.dataset.view ?? "")) return;
    for (const point of pointsOf(board)) point.tabIndex = point === event.target ? 0 : -1;
  }

  root.addEventListener("keydown", press, { signal });
  root.addEventListener("focusin", rove, { signal });
}

function editFor(board: string, value: number, event: KeyboardEvent): Edit | undefined {
  const arrow = ARROWS[event.key];
  const deletes = event.key === "Delete" || event.key === "Backspace";
  if (event.key === "Enter" || event.key === " ") return { kind: "choose", value };
  if (board === "permutation") {
    if (arrow) return { kind: "nudge-point", value, ...arrow };
    if (deletes) return { kind: "remove", value };
  }
  if (board === "registry") {
    if (arrow?.up) return { kind: "nudge-divide", value, up: arrow.up };
    const kind = event.shiftKey ? "nudge-family" : "nudge-member";
    if (arrow) return { kind, value, right: arrow.right };
    if (deletes) return { kind: "member", value, host: null };
  }
  return undefined;
}

function neighbour(points: SVGElement[], point: SVGElement, key: string): SVGElement | undefined {
  if (key === "Home" || key === "End") return points.at(key === "Home" ? 0 : -1);
  const arrow = ARROWS[key];
  return arrow && (points[points.indexOf(point) + arrow.right - arrow.up] ?? point);
}
