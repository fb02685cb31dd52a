#!/usr/bin/env -S deno run --allow-read --allow-write --allow-env --allow-run
/**
 * The `jed` command.
 *
 * @module
 */
import { main } from "./cli.ts";

Deno.exitCode = await main();
// Leaving at once spares the few milliseconds that Deno takes to tear itself down.
addEventListener("unload", () => Deno.exit());
