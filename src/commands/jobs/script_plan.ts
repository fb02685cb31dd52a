// What `do` and `run` share.
import type { Checkout } from "../../session/checkout.ts";
import type { SharedArgs } from "../shared_flags.ts";
import type { Job, Plan } from "./job.ts";
import { selectLines } from "./step.ts";

/** In a pipeline a script is one undo step, saves nothing, and ends in the buffer it began in. */
async function asOneStage({ view, file }: Checkout, run: () => unknown): Promise<void> {
  const { editor } = view;
  const { history } = file.document;
  const { depth } = history.compound;
  file.deferSave = () => {};
  history.begin();
  await run();

  history.compound = { depth, hasEdits: history.compound.hasEdits };
  file.deferSave = null;
  const buffer = editor.getBuffers().find((one) => one.file === file);
  view.setBuffer(buffer ?? editor.addBuffer(null, file));
}

export function scriptPlan(job: Job, args: SharedArgs): Plan {
  const run: Job["run"] = async (checkout, report) => {
    if (!await selectLines(checkout, args)) return;
    if (checkout.kind === "disk") await job.run(checkout, report);
    else await asOneStage(checkout, () => job.run(checkout, report));
  };
  return { args, job: { ...job, isScript: true, seeks: args.lines ? undefined : job.seeks, run } };
}
