// `run`: a macro as a job.
import { macroContext } from "../../editor/macros.ts";
import { keepingSearchSettings } from "../../editor/search_settings.ts";
import { failureIn, importDefault } from "../../editor/user_code.ts";
import type { View } from "../../editor/view.ts";
import { badInput } from "../../errors.ts";
import type { Checkout } from "../../session/checkout.ts";
import { loadExtra } from "../extras.ts";
import { isPreview, type SharedArgs } from "../shared_flags.ts";
import { HeldSaves } from "./held_saves.ts";
import type { Job, Plan } from "./job.ts";
import { scriptPlan } from "./script_plan.ts";
import { refuseStaleCaret } from "./step.ts";

type Macro = (view: View) => void | Promise<void>;

/** An error in a promise or timer that a macro leaves behind would end in a stack trace. */
async function withStrayErrors(run: () => unknown): Promise<void> {
  const strays: unknown[] = [];
  const keep = (event: Event): void => {
    event.preventDefault();
    if (event instanceof ErrorEvent) strays.push(event.error);
    if (event instanceof PromiseRejectionEvent) strays.push(event.reason);
  };

  using listening = new DisposableStack();
  for (const type of ["error", "unhandledrejection"]) {
    addEventListener(type, keep);
    listening.defer(() => removeEventListener(type, keep));
  }

  await run();
  // Rejections are reported only once the event loop has turned.
  await new Promise((resolve) => setImmediate(resolve));
  if (strays.length > 0) throw strays[0];
}

async function loadModule(path: string, args: readonly string[]): Promise<Macro> {
  const macro = await importDefault(path);
  if (typeof macro !== "function") {
    throw badInput(`the default export of ${path} is not a function`);
  }

  return async (view) => {
    try {
      await withStrayErrors(() => macro(macroContext(view, args)));
    } catch (error) {
      throw failureIn(path, error);
    }
  };
}

async function loadBeanShell(path: string, args: readonly string[]): Promise<Macro> {
  const { loadMacro } = await loadExtra("beanshell/beanshell");
  const macro = loadMacro(path);
  return (view) => macro(view, args);
}

function noteUnsaved({ view, file }: Checkout): void {
  for (const buffer of view.editor.getBuffers()) {
    if (buffer.file === file || !buffer.isDirty()) continue;
    const saver = buffer.isUntitled() ? "buffer.save(view, PATH)" : "jEdit.saveAllBuffers(view)";
    file.note(`the macro's edits to ${buffer.file.name} are not saved; ${saver} saves them`);
  }
}

export async function planMacro(
  path: string,
  macroArgs: readonly string[],
  args: SharedArgs,
): Promise<Plan> {
  const isBeanShell = /\.bsh$/i.test(path);
  const macro = await (isBeanShell ? loadBeanShell : loadModule)(path, macroArgs);
  // A module may go on to read what it has saved, or hand it to a program.
  const heldSaves = isBeanShell || isPreview(args) ? new HeldSaves() : undefined;
  const job: Job = {
    needsHistory: true,
    heldSaves,
    async run(checkout) {
      refuseStaleCaret(checkout);
      if (checkout.leftovers.selectsNothing) return;

      using _search = keepingSearchSettings();
      heldSaves?.watch(checkout);
      await macro(checkout.view);
      checkout.caretState = "placed";
      noteUnsaved(checkout);
    },
  };
  return scriptPlan(job, args);
}
