// Calls made in this process, which is a hundred times quicker than starting jed for each.
import assert from "node:assert/strict";
import { Call } from "../../src/commands/call.ts";
import { runWords } from "../../src/commands/dispatch.ts";
import { failureOf } from "../../src/commands/permissions.ts";
import { Table } from "../../src/commands/table.ts";
import { splitScript } from "../../src/commands/words/script.ts";
import { foldersAt } from "../../src/io/folders.ts";
import { bytes, Sandbox } from "../support.ts";

const table = new Table();

function givingInput(text) {
  let left = bytes(text);
  Deno.stdin.isTerminal = () => false;
  Deno.stdin.readSync = (into) => {
    const piece = left.subarray(0, into.length);
    into.set(piece);
    left = left.subarray(piece.length);
    return piece.length || null;
  };
  return {
    [Symbol.dispose]() {
      delete Deno.stdin.isTerminal;
      delete Deno.stdin.readSync;
    },
  };
}

function textOf(output) {
  if ("json" in output) return `${JSON.stringify(output.json)}\n`;
  if ("lines" in output) return Array.from(output.lines, (line) => `${line}\n`).join("");
  const decoder = new TextDecoder();
  return Array.from(output.bytes, (piece) => decoder.decode(piece, { stream: true })).join("");
}

/** A sandbox whose calls run here. In their words, `~/` stands for its folder of files. */
export class Calls extends Sandbox {
  /** One call, given as a list of words or quoted as in a shell. */
  async jed(words, input = "") {
    const given = (Array.isArray(words) ? words : splitScript(words)[0].words)
      .map((word) => word.replace(/^~\//, `${this.work}/`));
    const call = new Call(foldersAt(this.home), { isOnTerminal: false });
    if (given.includes("--fresh")) call.beFresh();

    using _input = givingInput(input);
    const shorten = (text) => text.replaceAll(`${this.work}/`, "");
    try {
      using outcome = await runWords(given, call, table);
      const { outputs, notes, messages, failure } = outcome;
      const raw = outputs.map(textOf).join("");
      const err = shorten([...notes, ...messages, ...failure ? [failure.message] : []].join("\n"));
      return { code: failure?.exitCode ?? 0, raw, out: shorten(raw), err };
    } catch (error) {
      const { exitCode, message } = failureOf(error);
      return { code: exitCode, raw: "", out: "", err: shorten(message) };
    }
  }

  /** A pipeline, up to the first stage that fails. Its `err` is that of all stages. */
  async pipe(...stages) {
    let ran = { code: 0, raw: "", err: "" };
    for (const stage of stages) {
      const next = await this.jed(stage, ran.raw);
      ran = { ...next, err: ran.err + next.err };
      if (ran.code !== 0) break;
    }
    return ran;
  }

  /** Runs pipelines that must succeed, each a line with ` | ` between its stages. Gives the last. */
  async run(...lines) {
    let ran;
    for (const line of lines) {
      ran = await this.pipe(...line.split(" | "));
      assert.equal(ran.code, 0, `${line}: ${ran.err}`);
    }
    return ran;
  }
}
