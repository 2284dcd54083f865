import { button, type Control, create, setText } from "../stage/dom.js";
import type { Tool } from "../stage/editor.js";
import type { Stage } from "../stage/stage.js";
import { advisedOptions, OPTION_NAMES, sentence } from "../state/messages.js";
import type { Model } from "../state/model.js";
import { LAYER_NAMES } from "../state/settings.js";
import type { JobName } from "../state/solver.js";
import { FILE_OPTIONS } from "../worker/jobs.js";

const HINTS: Record<Tool, string> = {
  move: "Drag A or B, and the path follows.",
  edit: "Drag a vertex, or a side to add one. Shift moves the whole shape.",
  bend: "Drag a side to bend it into an arc.",
  outer: "Click the corners of a new domain.",
  holes: "Click the corners of a hole.",
  disks: "Click the centre of a round hole, and then its rim.",
  slits: "Click along a slit. It may start on a wall.",
  punctures: "Click to remove a point from the domain.",
  erase: "Click a vertex to erase it, or a side to erase its shape.",
};

/** What is wrong, and what to do next. They float on a wide picture, and stand under a narrow one. */
export function createNotices(model: Model, { editor, redraw }: Stage, isEditable: () => boolean): Control {
  const message = create("p", { class: "message", role: "alert" });
  const advice = create("span");
  const finish = button("Finish", () => {
    editor.finish();
    redraw();
  });
  const offers = FILE_OPTIONS.map((option) => button(OPTION_NAMES[option], () => model.reopen(option)));
  const hint = create("p", { class: "hint" }, [advice, ...offers, finish]);

  const refresh = (): void => {
    const { state, notice, remark, undos, redos } = model;
    // Without the list of layers, a layer's fault has no other place. The hyperbolic one is shown unasked, and may lack.
    const unlisted = isEditable() ? [] : LAYER_NAMES.filter((layer) => layer !== "hyperbolic");
    const fault = model.fault ?? unlisted.map((layer) => model.faultOf(layer as JobName)).find(Boolean);
    const complaint = notice ?? fault?.message ?? "";
    const advised = isEditable() ? advisedOptions(`${complaint} ${remark}`) : [];
    const isMoving = editor.tool === "move";
    setText(message, sentence(complaint, state));
    if (isMoving && remark) setText(advice, sentence(remark, state));
    else setText(advice, isMoving && complaint ? "" : HINTS[editor.tool]);
    for (const [i, option] of FILE_OPTIONS.entries()) offers[i].hidden = !isMoving || !advised.includes(option);
    finish.hidden = !editor.canFinish;
    hint.hidden = !state.domain || (!advice.textContent && advised.length === 0);
    // A reader who has changed something needs no more invitation.
    hint.classList.toggle("known", isMoving && !remark && !complaint && undos.length + redos.length > 0);
  };
  return { element: create("div", { class: "notices" }, [message, hint]), refresh };
}
