import type { InputError } from "@hypath/geometry";
import type { Model } from "../state/model.js";
import { POINT_KEYS, type PointKey, parseSetting, type ViewerSettings } from "../state/settings.js";
import { type Control, create, setText } from "./dom.js";

export interface SettingInput {
  readonly key: keyof ViewerSettings;
  readonly label: string;
  value(): number | readonly number[] | undefined;
}

function shortened(value: number): string {
  const text = String(value);
  return text.length > 12 && !text.includes("e") ? `${text.slice(0, Math.max(7, text.indexOf(".") + 3))}…` : text;
}

/** A text box for a setting. What is typed is applied on Enter, and is not overwritten before that. */
export function createTextInput(model: Model, { key, label, value }: SettingInput): Control {
  const input = create("input", { name: key, spellcheck: "false", autocomplete: "off" });
  let shown: string | undefined;
  input.addEventListener("change", () => {
    try {
      const changes = parseSetting(key, input.value);
      if (POINT_KEYS.includes(key as PointKey)) model.remember();
      shown = undefined;
      model.update(changes);
    } catch (error) {
      const { message, argument } = error as InputError;
      model.tell(message.replace(argument as string, label));
    }
  });
  const refresh = (): void => {
    // All the digits appear when the box has the focus.
    const isFocused = input.matches(":focus");
    const numbers = [value() ?? []].flat();
    const text = numbers.map((number) => (isFocused ? number : shortened(number))).join(", ");
    if (text !== shown) input.value = text;
    shown = text;
  };
  for (const type of ["focus", "blur"]) input.addEventListener(type, refresh);
  return { element: create("label", { class: "input" }, [create("span", {}, [label]), input]), refresh };
}

/** The parameters of the example on show, such as the n of an asterisk. */
export function createParameterInput(model: Model): Control {
  const [label, input] = [create("span"), create("input", { name: "parameters", spellcheck: "false" })];
  const element = create("label", { class: "input" }, [label, input]);
  let shown: string | undefined;
  input.addEventListener("change", () => {
    model.load({ source: `${shown?.split(":")[0]}:${input.value}`, byUser: true });
  });
  const refresh = (): void => {
    const [family, values] = model.state.example?.split(":") ?? [];
    const example = model.examples.find(({ name }) => name === family);
    element.hidden = !example?.parameters;
    setText(label, example?.parameters ?? "");
    if (shown !== model.state.example) input.value = values ?? example?.defaults ?? "";
    shown = model.state.example;
  };
  return { element, refresh };
}

/** A text box with a slider over some round values beside it. */
export function createSliderInput(model: Model, setting: SettingInput, stops: () => number[]): Control {
  const text = createTextInput(model, setting);
  const slider = create("input", { type: "range", "aria-label": `Slider for ${setting.label}` });
  slider.addEventListener("input", () => model.update({ [setting.key]: stops()[slider.valueAsNumber] }));
  text.element.append(slider);
  const refresh = (): void => {
    text.refresh();
    const values = stops();
    slider.max = String(values.length - 1);
    slider.valueAsNumber = Math.max(
      0,
      values.findLastIndex((stop) => stop <= Number(setting.value())),
    );
  };
  return { element: text.element, refresh };
}
