import { create } from "../stage/dom.js";

/** A list that drops down from its summary, and closes when one of its buttons is pressed. */
export function createMenu(summary: HTMLElement, items: readonly HTMLElement[]): HTMLDetailsElement {
  const list = create("div", { class: "menu" }, items);
  const menu = create("details", { class: "dropdown" }, [summary, list]);
  // Safari gives a clicked button no focus, which would close the menu before the click.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  list.addEventListener("click", ({ target }) => {
    menu.open &&= !(target as Element).closest("button");
  });
  menu.addEventListener("focusout", ({ relatedTarget }) => {
    menu.open &&= menu.contains(relatedTarget as Node);
  });
  menu.addEventListener("keydown", ({ key }) => {
    menu.open &&= key !== "Escape";
  });
  return menu;
}
