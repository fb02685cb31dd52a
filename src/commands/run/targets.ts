// The buffers that a call's job runs on.
import { badInput } from "../../errors.ts";
import { absolute } from "../../io/paths.ts";
import { statIfPresent } from "../../io/system.ts";
import type { DiskTarget, Target } from "../../session/target.ts";
import type { Call } from "../call.ts";
import type { Plan } from "../jobs/job.ts";
import type { SharedArgs } from "../shared_flags.ts";

interface DiskTargets {
  readonly files: readonly DiskTarget[];
  /** Several files or a directory were named, however many that came to. */
  readonly isMany: boolean;
  readonly warnings: readonly string[];
}

export type Targets = { readonly session: Target } | DiskTargets;

async function fromDisk(names: readonly string[], args: SharedArgs): Promise<Targets> {
  const { listFiles } = await import("../../io/walk/list_files.ts");
  const { files, hasFolder, warnings } = await listFiles(names, args);
  return {
    files: files.map(({ path, isWalked }) => ({ kind: "disk", name: path, isWalked })),
    isMany: hasFolder || files.length > 1,
    warnings,
  };
}

function namesBatch({ files, include, exclude }: SharedArgs): boolean {
  if (files.length === 0 || files[0] === "-" || files[0] === "") return false;
  if (files.length > 1 || include.length + exclude.length > 0) return true;
  return statIfPresent(absolute(files[0]))?.isDirectory ?? false;
}

export async function findTargets({ job, args, target }: Plan, call: Call): Promise<Targets> {
  const { files } = args;
  if (files.length > 1 && files.includes("-")) throw badInput("- must be the only FILE");
  if (!target && namesBatch(args)) return await fromDisk(files, args);

  const only = target ?? call.findTarget(files[0]);
  if (job.isScript && only.kind === "stored") return await fromDisk([files[0] ?? only.name], args);
  return { session: only };
}
