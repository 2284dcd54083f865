/** A part of the interface, and how to bring it up to date. */
export interface Control {
  readonly element: HTMLElement;
  refresh(): void;
}

/** Strokes on a 20 by 20 grid. */
const ICONS = {
  move: "M5 3v12.5l3.4-3 2.1 4.7 2.2-1-2.1-4.6 4.4-.5z",
  edit: "M3 16 8.8 7.5M11.5 7.2 17 14M8 3.5h4v4H8z",
  outer: "M3 8l7-5 7 4-2 9H5z",
  holes: "M3 3h14v14H3zM10 7l3.5 6h-7z",
  disks: "M3 3h14v14H3zM13.3 10a3.3 3.3 0 1 1-6.6 0 3.3 3.3 0 0 1 6.6 0",
  bend: "M4 14a6.2 6.2 0 1 1 12 0M2.5 14h3v3h-3zM14.5 14h3v3h-3z",
  slits: "M3 3h14v14H3zM10 17v-6l2.5-3.5",
  punctures: "M3 3h14v14H3zM8 8l4 4M12 8l-4 4",
  erase: "M8 16l-4.5-4.5 8-8L17 9l-7 7zM7 8l5.5 5.5M10 16h7",
  undo: "M7 4 3.5 7.5 7 11M4 7.5h8a4.2 4.2 0 0 1 0 8.5H8",
  redo: "M13 4l3.5 3.5L13 11M16 7.5H8A4.2 4.2 0 0 0 8 16h4",
  open: "M3 16V4h5l2 2.5h7V16z",
  link: "M8 12l4-4M9 6l1.5-1.5a3.5 3.5 0 0 1 5 5L14 11M11 14l-1.5 1.5a3.5 3.5 0 0 1-5-5L6 9",
  plus: "M10 5v10M5 10h10",
  minus: "M5 10h10",
  fit: "M4 8V4h4M12 4h4v4M16 12v4h-4M8 16H4v-4",
};

export type Icon = keyof typeof ICONS;

/** Text goes in as text nodes, so no markup is ever parsed. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  children: readonly (Node | string)[] = [],
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** With an icon, the label becomes the tooltip, and a caption may stand beside the icon. */
export function button(label: string, action: () => void, icon?: Icon, caption?: string): HTMLButtonElement {
  const element = icon
    ? create("button", { title: label, "aria-label": label }, [drawIcon(icon)])
    : create("button", {}, [label]);
  if (caption) element.append(create("span", {}, [caption]));
  element.addEventListener("click", action);
  return element;
}

export function drawIcon(icon: Icon): SVGElement {
  const [svg, path] = ["svg", "path"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
  svg.setAttribute("viewBox", "0 0 20 20");
  path.setAttribute("d", ICONS[icon]);
  svg.append(path);
  return svg;
}

/** Leaves unchanged text alone, which keeps a selection and spares screen readers. */
export function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}
