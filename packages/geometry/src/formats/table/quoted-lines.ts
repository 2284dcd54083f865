import { limits } from "../../domain/limits.js";
import type { Line } from "./row.js";

/** Whether a line ends within quotes, as RFC 4180 has them. Undefined if a closing quote does not end its cell. */
function endsQuoted(text: string, startsQuoted: boolean): boolean | undefined {
  let isQuoted = startsQuoted;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
    if (!isQuoted) isQuoted = at === 0 || /[,;|\t] *$/.test(text.slice(Math.max(0, at - 8), at));
    else if (text[at + 1] === '"') at++;
    else if (at === text.length - 1 || /[\s,;|]/.test(text[at + 1])) isQuoted = false;
    else return undefined;
  }
  return isQuoted;
}

/** Joins the lines that a quoted cell runs over. A quote that is never closed spoils its own line alone. */
export class QuotedLines {
  private held: Line[] = [];
  private length = 0;

  push(line: Line, emit: (line: Line) => void): void {
    const isOpen = this.held.length > 0;
    const staysOpen = endsQuoted(line.text, isOpen);
    if (!isOpen && (!staysOpen || /^\s*(?:[#%]\s|\/\/)/.test(line.text))) {
      emit(line);
      return;
    }
    this.held.push(line);
    this.length += line.text.length + 1;
    if (staysOpen === undefined || this.length > limits.rowLength) this.giveUp(emit);
    else if (!staysOpen) {
      const held = this.release();
      emit({ number: held[0].number, text: held.map(({ text }) => text).join(" ") });
    }
  }

  end(emit: (line: Line) => void): void {
    if (this.held.length) this.giveUp(emit);
    if (this.held.length) this.end(emit);
  }

  get isOpen(): boolean {
    return this.held.length > 0;
  }

  /** Only the last line can open a quote of its own: the others were read as ending within one. */
  private giveUp(emit: (line: Line) => void): void {
    const lines = this.release();
    const last = lines.length > 1 ? lines.pop() : undefined;
    for (const line of lines) emit(line);
    if (last) this.push(last, emit);
  }

  private release(): Line[] {
    const { held } = this;
    [this.held, this.length] = [[], 0];
    return held;
  }
}
