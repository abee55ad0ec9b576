// Where the theme's script meets Material's.

interface Material {
  document$: { subscribe(listener: () => void): void };
  location$: { next(url: URL): void };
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

/**
 * Material fetches a page anew at the first move within it, which would lose its outputs
 * and the playground's undo. So until it has fetched one, the browser makes such moves.
 */
export function spareFirstPage(): void {
  const { location$ } = window as unknown as Material;
  const { pathname } = location;
  const next = location$.next.bind(location$);
  let isFirst = true;
  location$.next = (url) => {
    if (isFirst && url.pathname === pathname && window.event?.type === "popstate") return;
    isFirst = false;
    next(url);
  };
  const leaveToBrowser = ({ target }: Event) => {
    const link = target instanceof Element ? target.closest("a") : null;
    const isWithin = link?.hash && link.href.split("#")[0] === location.href.split("#")[0];
    // Material passes over a link that has a target.
    if (isFirst && isWithin) link.target ||= "_self";
  };
  document.addEventListener("click", leaveToBrowser, { capture: true });
}
