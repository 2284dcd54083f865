import type { InputError } from "@hypath/geometry";
import { type Control, create, setText } from "../stage/dom.js";
import type { Model } from "../state/model.js";
import { POINT_KEYS, parseSetting, type ViewerSettings } from "../state/settings.js";
import { settingOf } from "../state/state.js";
import { METRIC_NAMES } from "../worker/jobs.js";

type Key = keyof ViewerSettings;

export interface Slider {
  /** In increasing order. */
  stops(): number[];
  /** For a setting that is not itself a number: the stop that it stands at, and its value at another. */
  position?(): number;
  valueAt?(stop: number): unknown;
}

const UNDOABLE: readonly Key[] = [...POINT_KEYS, "via"];

function shortened(value: number): string {
  // Fifteen digits leave out the rounding of a computed point.
  const text = String(Number(value.toPrecision(15)));
  return text.length > 12 && !text.includes("e") ? `${text.slice(0, Math.max(7, text.indexOf(".") + 3))}…` : text;
}

function textOf(value: unknown, isWhole: boolean): string {
  if (!Array.isArray(value)) return typeof value === "number" && !isWhole ? shortened(value) : String(value ?? "");
  return value.map((item) => textOf(item, isWhole)).join(Array.isArray(value[0]) ? ";  " : ", ");
}

function labelled(label: string, input: HTMLElement): HTMLElement {
  return create("label", { class: "input" }, [create("span", {}, [label]), input]);
}

/** A text box for a setting. What is typed is applied on Enter, and is not overwritten before that. */
export function createTextInput(model: Model, key: Key, label: string, placeholder = ""): Control {
  const input = create("input", {
    name: key,
    placeholder,
    spellcheck: "false",
    autocomplete: "off",
    autocapitalize: "off",
  });
  let shown: string | undefined;
  input.addEventListener("change", () => {
    try {
      // An empty box restores the default, which a point does not have.
      const isReset = input.value.trim() === "" && !(POINT_KEYS as readonly Key[]).includes(key);
      const changes = parseSetting(key, isReset ? undefined : input.value);
      shown = undefined;
      if (UNDOABLE.includes(key)) model.commit(changes);
      else model.update(changes);
    } catch (error) {
      const { message, argument } = error as InputError;
      model.tell(message.replace(argument as string, label));
    }
  });
  const refresh = (): void => {
    // All the digits appear when the box has the focus.
    const text = textOf(settingOf(model.state, key), input.matches(":focus"));
    if (text !== shown) input.value = text;
    shown = text;
  };
  for (const type of ["focus", "blur"]) input.addEventListener(type, refresh);
  return { element: labelled(label, input), refresh };
}

/** A text box with a slider over some round values beside it. */
export function createSliderInput(model: Model, key: Key, label: string, slider: Slider): Control {
  const { stops, position = () => Number(settingOf(model.state, key)), valueAt = (stop) => stop } = slider;
  const text = createTextInput(model, key, label);
  const range = create("input", { type: "range", "aria-label": `Slider for ${label}` });
  range.addEventListener("input", () => model.update({ [key]: valueAt(stops()[range.valueAsNumber]) }));
  text.element.append(range);
  const refresh = (): void => {
    text.refresh();
    const values = stops();
    const place = values.findLastIndex((stop) => stop <= position());
    range.max = String(values.length - 1);
    range.valueAsNumber = Math.max(0, place);
    range.ariaValueText = textOf(settingOf(model.state, key), false);
  };
  return { element: text.element, refresh };
}

/** The parameters of the example on show, such as the n of an asterisk. */
export function createParameterInput(model: Model): Control {
  const input = create("input", { name: "parameters", spellcheck: "false" });
  const element = labelled("", input);
  let shown: string | undefined;
  input.addEventListener("change", () => {
    model.load({ source: `${shown?.split(":")[0]}:${input.value}`, byUser: true });
  });
  const refresh = (): void => {
    const [family, values] = model.state.example?.split(":") ?? [];
    const example = model.examples.find(({ name }) => name === family);
    const names = example?.parameters.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`) ?? "";
    element.hidden = !names;
    setText(element.firstChild as HTMLElement, names);
    if (shown !== model.state.example) input.value = values ?? example?.defaults ?? "";
    shown = model.state.example;
  };
  return { element, refresh };
}

export function createMetricInput(model: Model): Control {
  const options = METRIC_NAMES.map((name) => create("option", {}, [name]));
  const select = create("select", { name: "metric" }, options);
  select.addEventListener("change", () => model.update(parseSetting("metric", select.value)));
  const element = labelled("metric", select);
  element.title = "One metric serves the balls, the distance from A, the grid path and the waypoints";
  const refresh = (): void => {
    select.value = settingOf(model.state, "metric");
  };
  return { element, refresh };
}
