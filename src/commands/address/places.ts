// Finding what an address names in a buffer. Lines and offsets come out counted from 0.
import { noteCutLine, scanLines } from "../../edit/scan_lines.ts";
import { Matcher } from "../../edit/search.ts";
import { linesIn } from "../../editor/places.ts";
import { badInput, count, miss, NoMatch, quoted } from "../../errors.ts";
import { characterEnd, countCharacters } from "../../selection/characters.ts";
import { LineSpans } from "../../selection/line_spans.ts";
import type { Pane } from "../../selection/pane.ts";
import type { Span } from "../../selection/selection.ts";
import { checkSelectionCount } from "../../selection/selection_set.ts";
import { loadExtra } from "../extras.ts";
import type { Address, Part, Pattern, Point } from "./syntax.ts";

export class Places {
  readonly #pane: Pane;
  /** A part of LINES may match nothing, so long as another matches. */
  readonly #allowsNone: boolean;
  readonly #named = new Map<string, Span | NoMatch>();

  constructor(pane: Pane, allowsNone = false) {
    this.#pane = pane;
    this.#allowsNone = allowsNone;
  }

  /** Looks up each `{NAME}` ahead of its use, since a grammar loads asynchronously. */
  async prepare(addresses: readonly Address[], use: "edit" | "query" = "edit"): Promise<void> {
    for (const base of addresses.flatMap(({ bases }) => bases)) {
      if (base.kind !== "name") continue;
      const { linesNamed } = await loadExtra("names/lookup");
      try {
        this.#named.set(base.name, await linesNamed(this.#pane.content, base.name, use));
      } catch (error) {
        if (!(error instanceof NoMatch)) throw error;
        this.#named.set(base.name, error);
      }
    }
  }

  /** The first and last line of each stretch that LINES names. */
  lines(address: Address): Span[] {
    return [...this.#find(address)];
  }

  select(address: Address, add = false): void {
    this.#pane.selectLines(this.#find(address), add);
  }

  line(address: Address): number {
    const { from } = address.parts[0];
    this.#noteCutWords(address);
    const [first, last] = this.#linesOf(from);
    return this.#shifted(from.shift > 0 ? last : first, from.shift);
  }

  offset(address: Address): number {
    const { text, caret } = this.#pane;
    const { base, shift } = address.parts[0].from;
    if (address.column === undefined && shift === 0) {
      if (base.kind === "marker") return this.markerOffset(base.shortcut);
      if (base.kind === "pattern") return this.#firstMatch(base);
      if (base.kind === "caret") return caret;
    }

    const line = this.line(address);
    if (address.column === "end") return text.lineEnd(line);
    return text.lineStart(line) + this.#indexOfColumn(line, address.column ?? 1);
  }

  markerOffset(shortcut: string): number {
    const marker = this.#pane.document.markers.named(shortcut);
    if (marker) return marker.position;
    throw new NoMatch(`${this.#name} has no marker ${quoted(shortcut)}; see 'jed markers list'`);
  }

  get #name(): string {
    return this.#pane.content.name;
  }

  /** An empty text has one place, which counts as a line. */
  get #lastLine(): number {
    return Math.max(0, linesIn(this.#pane.text) - 1);
  }

  #noteCutWords({ bases }: Address): void {
    for (const base of bases) {
      if (base.kind === "pattern") noteCutLine(this.#pane.content, base.regex);
    }
  }

  #find(address: Address): LineSpans {
    const { parts, shown } = address;
    this.#noteCutWords(address);

    const found: LineSpans[] = [];
    let noMatch: NoMatch | undefined;
    for (const part of parts) {
      try {
        found.push(part.isNegated ? this.#allBut(part, shown) : this.#spansOf(part, shown));
      } catch (error) {
        if (!(error instanceof NoMatch && this.#allowsNone)) throw error;
        noMatch = error;
      }
    }

    if (found.length === 0) throw noMatch;
    const spans = found.length === 1
      ? found[0]
      : LineSpans.from(found.values().flatMap((one) => one));
    checkSelectionCount(spans.size);
    return spans;
  }

  #shifted(line: number, shift: number): number {
    const shifted = line + shift;
    if (shift === 0 || (shifted >= 0 && shifted <= this.#lastLine)) return shifted;
    throw this.#noSuchLine(shifted + 1);
  }

  #noSuchLine(number: number): Error {
    if (number < 1) return badInput(`there is no line ${number}; lines count from 1`);
    const size = count(linesIn(this.#pane.text), "line");
    return badInput(`${this.#name} has ${size}; there is no line ${number}`);
  }

  #nextMatch({ regex }: Pattern, from: number): number | undefined {
    let found: number | undefined;
    scanLines(this.#pane.text, regex, from, (line) => {
      found = line;
      return false;
    });
    return found;
  }

  #noLineMatches({ shown }: Pattern): NoMatch {
    return new NoMatch(`no line of ${this.#name} matches ${shown}`);
  }

  /** The lines of a point before its shift. Only a name has more than one. */
  #linesOf({ base }: Point): Span {
    if (base.kind === "name") {
      const found = this.#named.get(base.name)!;
      if (found instanceof NoMatch) throw found;
      return found;
    }

    const line = this.#lineOf(base);
    return [line, line];
  }

  #lineOf(base: Point["base"]): number {
    switch (base.kind) {
      case "caret":
        return this.#pane.caretLine;
      case "marker":
        return this.#pane.text.lineAt(this.markerOffset(base.shortcut));
      case "number":
        if (base.line < 1 || base.line > this.#lastLine + 1) throw this.#noSuchLine(base.line);
        return base.line - 1;
      case "pattern": {
        const found = this.#nextMatch(base, 0);
        if (found === undefined) throw this.#noLineMatches(base);
        return found;
      }
      default:
        return this.#lastLine;
    }
  }

  #spansOf({ from, to, repeats }: Part, shown: string): LineSpans {
    if (to) return this.#between(from, to, repeats ?? false, shown);
    if (from.base.kind === "pattern") return this.#matchingLines(from.base, from.shift);

    const [first, last] = this.#linesOf(from);
    if (from.shift === 0) return new LineSpans().add(first, last);
    const line = this.#shifted(from.shift > 0 ? last : first, from.shift);
    return new LineSpans().add(line, line);
  }

  #matchingLines(pattern: Pattern, shift: number): LineSpans {
    const spans = new LineSpans();
    const lastLine = this.#lastLine;
    let outside: string | undefined;
    scanLines(this.#pane.text, pattern.regex, 0, (match) => {
      const line = match + shift;
      if (line >= 0 && line <= lastLine) spans.add(line, line);
      else outside = `line ${match + 1} of ${this.#name} matches, but there is no line ${line + 1}`;
    });

    if (spans.size === 0) throw outside ? new NoMatch(outside) : this.#noLineMatches(pattern);
    if (outside) this.#pane.content.note(outside);
    return spans;
  }

  #between(from: Point, to: Point, repeats: boolean, shown: string): LineSpans {
    const spans = new LineSpans();
    for (let start: number | undefined = this.#linesOf(from)[0]; start !== undefined;) {
      const end = this.#endOf(to, start);
      if (end < start) {
        throw badInput(`${quoted(shown)} runs backwards, from line ${start + 1} to ${end + 1}`);
      }

      // As in /BEGIN/+1-/END/^1, where END may follow BEGIN at once.
      const isEmpty = end + to.shift < start + from.shift;
      const last = isEmpty ? end : this.#shifted(end, to.shift);
      if (!isEmpty) spans.add(this.#shifted(start, from.shift), last);

      const next: number = to.base.kind === "start" ? last + 1 : end + 1;
      const isOneOfMany = repeats && from.base.kind === "pattern";
      start = isOneOfMany ? this.#nextMatch(from.base, next) : undefined;
    }

    if (spans.size === 0) throw new NoMatch(`no line of ${this.#name} lies in ${shown}`);
    return spans;
  }

  /** A span that begins and never ends is no mere absence, so `--allow-none` does not cover it. */
  #endOf(to: Point, start: number): number {
    const { base } = to;
    if (base.kind === "start") return start;
    if (base.kind !== "pattern") return this.#linesOf(to)[1];

    const end = this.#nextMatch(base, start + 1);
    if (end !== undefined) return end;
    throw miss(`no line of ${this.#name} after line ${start + 1} matches ${base.shown}`);
  }

  /** As with `/x/`, each line that `!/x/` names stands alone. Other negations name stretches. */
  #allBut(part: Part, shown: string): LineSpans {
    const isByLine = part.from.base.kind === "pattern" && !part.to;
    let excluded = new LineSpans();
    try {
      excluded = this.#spansOf(part, shown);
    } catch (error) {
      if (!(error instanceof NoMatch && isByLine)) throw error;
    }

    const spans = new LineSpans();
    const lineCount = linesIn(this.#pane.text);
    let next = 0;
    for (const [first, last] of excluded.add(lineCount, lineCount)) {
      if (!isByLine && next < first) spans.add(next, first - 1);
      for (; isByLine && next < first; next++) spans.add(next, next);
      next = Math.max(next, last + 1);
    }

    if (spans.size === 0) throw new NoMatch(`no line of ${this.#name} is left by ${shown}`);
    return spans;
  }

  #firstMatch(pattern: Pattern): number {
    const { text } = this.#pane;
    const { source, regex } = pattern;
    noteCutLine(this.#pane.content, regex);

    let offset: number | undefined;
    if (source.includes("\\n")) {
      const query = { pattern: source, regex: true, ignoreCase: regex.ignoreCase };
      new Matcher(query).scan(text, [[0, text.length]], (from) => {
        offset = from;
        return false;
      });
    } else {
      const line = this.#nextMatch(pattern, 0);
      if (line !== undefined) offset = text.lineStart(line) + text.line(line).search(regex);
    }

    if (offset === undefined) throw this.#noLineMatches(pattern);
    return offset;
  }

  #indexOfColumn(line: number, column: number): number {
    if (column === 0) throw badInput("there is no column 0; columns count from 1");
    if (column === 1) return 0;

    const content = this.#pane.text.line(line);
    let index = 0;
    for (let passed = 1; passed < column; passed++) {
      if (index >= content.length) {
        const size = count(countCharacters(content), "character");
        const place = `line ${line + 1} of ${this.#name}`;
        throw badInput(`${place} has ${size}; there is no column ${column}`);
      }
      index = characterEnd(content, index);
    }
    return index;
  }
}
