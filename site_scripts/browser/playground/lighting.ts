/** Lights a value, its friend and its family on every board. */

import { valueAt } from "./shapes";

export class Lighting {
  /** While a point is dragged it stays lit, whatever the pointer passes over. */
  held = 0;
  private pointed = 0;

  constructor(
    private readonly root: HTMLElement,
    signal: AbortSignal,
    private readonly onLight: (label: string) => void,
  ) {
    const point = (value: number) => {
      if (value === this.pointed) return;
      this.pointed = value;
      this.refresh();
    };
    root.addEventListener("pointermove", (event) => point(boardValue(event.target)), { signal });
    root.addEventListener("pointerleave", () => point(0), { signal });
    // The keyboard takes the light from a pointer that lies still.
    root.addEventListener("keydown", () => point(0), { signal });
    root.addEventListener("focusin", () => this.refresh(), { signal });
    root.addEventListener("focusout", (event) => this.refresh(event.relatedTarget), { signal });
  }

  refresh(focused: EventTarget | null = document.activeElement): void {
    const value = this.held || this.pointed || boardValue(focused);
    const all = (selector: string) =>
      this.root.querySelectorAll<SVGElement>(`[data-view] ${selector}`);
    const light = (selector: string, why: string) => {
      for (const element of all(selector)) element.dataset.lit = why;
    };
    for (const element of all("[data-lit]")) delete element.dataset.lit;
    // Not the registry's point: that picture stands still while a member is dragged.
    const point = all(`[data-value="${value}"]`)[0];
    this.root.toggleAttribute("data-lighting", Boolean(point));
    this.onLight(point?.getAttribute("aria-label") ?? "");
    if (!point) return;
    light(`[data-family="${point.dataset.family}"]`, "family");
    light(`[data-value="${point.dataset.friend}"]`, "friend");
    light(`[data-value="${value}"]`, "value");
  }
}

function boardValue(target: EventTarget | null): number {
  return target instanceof Element && target.closest("[data-view]") ? valueAt(target) : 0;
}
