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
    const all = (selector: string) => this.root.querySelectorAll(`[data-view] ${selector}`);
    // Not the registry's point: that picture stands still while a member is dragged.
    const point = this.root.querySelector<SVGElement>(`[data-view] [data-value="${value}"]`);
    this.onLight(point?.getAttribute("aria-label") ?? "");
    const { family, friend } = point?.dataset ?? {};
    const lit = new Map<Element, string>();
    for (const element of all(`[data-family="${family}"]`)) lit.set(element, "family");
    for (const element of all(`[data-value="${friend}"]`)) lit.set(element, "friend");
    for (const element of all(`[data-value="${value}"]`)) lit.set(element, "value");
    // Only what changes is touched, since each touch has a shape styled again.
    for (const element of all("[data-lit]")) {
      if (!lit.has(element)) element.removeAttribute("data-lit");
    }
    for (const [element, why] of lit) {
      if (element.getAttribute("data-lit") !== why) element.setAttribute("data-lit", why);
    }
  }
}

function boardValue(target: EventTarget | null): number {
  return target instanceof Element && target.closest("[data-view]") ? valueAt(target) : 0;
}
