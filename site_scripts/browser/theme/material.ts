// Where the theme's script meets Material's.

interface Material {
  document$: { subscribe(listener: () => void): void };
}

/** Call the listener now, and after each instant navigation. */
export function onEachPage(listener: () => void): void {
  (window as unknown as Material).document$.subscribe(listener);
}

/** Name the search dialog, and let the keyboard work the header's menu and search icons. */
export function mendMaterial(): void {
  document.querySelector(".md-search")?.setAttribute("aria-label", "Search");
  for (const [toggle, name] of Object.entries({ __drawer: "Menu", __search: "Search" })) {
    const icon = document.querySelector<HTMLElement>(`.md-header__button[for="${toggle}"]`);
    if (icon) {
      // Material clicks a focused label on Enter.
      icon.tabIndex = 0;
      icon.querySelector("svg")?.setAttribute("role", "img");
      icon.querySelector("svg")?.setAttribute("aria-label", name);
    }
  }
}
