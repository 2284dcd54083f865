import type { Figure } from "@hypath/viewer/figure";
import type { Comparison } from "./comparison.js";

/** One of the paper's experiments. In all of its texts, `r_k` stands for r with the subscript k. */
export interface Experiment {
  readonly name: string;
  readonly title: string;
  /** Where the paper has it. */
  readonly source: string;
  readonly setting: string;
  run(): Outcome;
}

export interface Outcome {
  readonly tables: readonly Table[];
  readonly remarks: readonly string[];
  /** Called only if they are to be drawn. */
  pictures(): Picture[];
}

export interface Table {
  /** The name of its file, without the extension. */
  readonly name: string;
  readonly caption: string;
  readonly rows: readonly Row[];
}

/** The keys are the headings. Every row of a table has the same inputs. */
export interface Row {
  readonly inputs: Readonly<Record<string, string | number>>;
  readonly values: Readonly<Record<string, Comparison>>;
}

export interface Picture {
  /** The name of its file, without the extension. */
  readonly name: string;
  readonly caption: string;
  /** The share of the page's width that it takes. */
  readonly size: "full" | "half" | "third";
  readonly figure: Figure;
}
