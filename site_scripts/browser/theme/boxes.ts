// Lets the keyboard reach a wide table, formula or listing, for as long as it scrolls.

import { onEachPage } from "./material";

const BOXES = {
  ".scrolls": "Table",
  "div.maths": "Formula",
  ".highlight > pre:not([tabindex]) > code": "Code",
};

function update(box: Element): void {
  const label = Object.entries(BOXES).find(([selector]) => box.matches(selector))?.[1];
  const attributes = { tabindex: "0", role: "group", "aria-label": `${label}, scrolls sideways` };
  const scrolls = box.scrollWidth > box.clientWidth;
  for (const [name, value] of Object.entries(attributes)) {
    if (scrolls) {
      box.setAttribute(name, value);
    } else {
      box.removeAttribute(name);
    }
  }
}

export function watchScrollingBoxes(): void {
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      update(target);
    }
  });
  onEachPage(() => {
    observer.disconnect();
    for (const box of document.querySelectorAll(Object.keys(BOXES).join())) {
      observer.observe(box);
    }
  });
}
