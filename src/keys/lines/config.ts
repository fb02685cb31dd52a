// The rules that all files of `key = value` lines share.
import { Changes } from "../../buffer/changes.ts";
import { badInput, badState, count, miss, quoted } from "../../errors.ts";
import type { Config, Edit, Entry, Fact, Found, Span, Value } from "../format.ts";
import { indentAt, lineEnd, listLines, removeLines, withGaps } from "../layout.ts";

import { addSetting } from "./add.ts";
import type { Dialect } from "./dialect.ts";
import { find, type LinesFile, missingSection, type Place, sectionsNamed } from "./find.ts";
import { foldKey, foldSection, readSections, type Section, type Setting } from "./read.ts";

/** `a.b` is two steps, as a path would be typed. A name such as `*.md` is one. */
const stepsOf = (name: string): string[] =>
  /^[\w -]+(?:\.[\w -]+)*$/.test(name) ? name.split(".") : [name];

export class LinesConfig implements Config, LinesFile {
  readonly source: string;
  readonly dialect: Dialect;
  readonly sections: Section[];

  constructor(source: string, dialect: Dialect) {
    this.source = source;
    this.dialect = dialect;
    this.sections = readSections(source, dialect);
  }

  entries(): Entry[] {
    return this.sections.flatMap((section, at) => {
      const path = at === 0 ? [] : stepsOf(section.name);
      const keys = section.settings.map(({ name, from, to }): Entry => (
        { path: [...path, ...stepsOf(name)], kind: "key", from, to }
      ));
      return at === 0 ? keys : [{ path, kind: "section", ...this.#spanOf(section) }, ...keys];
    });
  }

  facts(): Fact[] {
    return this.sections.flatMap(({ settings }) => settings)
      .map(({ section, key, written }) => [[section, key], written]);
  }

  get(path: string): Found | null {
    const place = find(this, path);
    const setting = this.#choose(place, path);
    if (setting) return { text: this.dialect.read(setting.written), written: setting.written };

    const spans = sectionsNamed(this, path).map((section) => this.#spanOf(section));
    const written = spans.map(({ from, to }) => this.source.slice(from, to)).join("\n");
    return written === "" ? null : { text: written, written };
  }

  set(path: string, value: Value): Edit | null {
    const place = find(this, path);
    const old = this.#choose(place, path);
    if (old) return this.#holds(old, value) ? null : edit(this.#replace(old, value), [old]);

    const { length } = place.settings;
    if (place.index !== undefined && place.index > length) {
      throw miss(`the key is set ${count(length, "time")}; [${length}] adds one more`);
    }
    if (sectionsNamed(this, path).length > 0) {
      throw badInput(`it is a section; name a key in it, as in ${quoted(`${path}.KEY`)}`);
    }
    const key = foldKey(this.dialect, place.name);
    const changes = addSetting(this, place, (indent) => this.#write(value, "", key, indent));
    const sections = [
      foldSection(this.dialect, place.sectionName),
      ...place.sections.map((one) => one.key),
    ];
    return { changes, paths: [...new Set(sections)].map((section) => [section, key]) };
  }

  unset(path: string): Edit | null {
    const place = find(this, path);
    const { settings, index } = place;
    if (index !== undefined && index < settings.length - 1) {
      throw badInput(
        "later ones would move up, so a second run would remove another; " +
          "leave out the index to remove all, or use delete-line",
      );
    }
    const chosen = settings.slice(index);
    if (chosen.length > 0) return edit(removeLines(this.source, chosen), chosen);

    const sections = sectionsNamed(this, path);
    if (sections.length === 0) {
      const hint = missingSection(this, place);
      return hint ? { ...edit(new Changes(), []), notes: [`nothing was removed; ${hint}`] } : null;
    }
    const spans = withGaps(this.source, sections.map((section) => this.#spanOf(section)));
    return { changes: removeLines(this.source, spans), paths: [[sections[0].key]] };
  }

  #spanOf({ from, settings }: Section): Span {
    return { from, to: settings.at(-1)?.to ?? lineEnd(this.source, from) };
  }

  /** The one line that counts. */
  #choose({ settings, index }: Place, path: string): Setting | undefined {
    if (index !== undefined || settings.length <= 1) return settings[index ?? 0];
    const winner = this.dialect.winner?.(settings[0].key);
    if (winner) return settings.at(winner === "first" ? 0 : -1);
    throw badState(
      `the key is repeated, on lines ${listLines(this.source, settings)}; ` +
        `choose one, as in ${quoted(`${path}[0]`)}, or unset them all first`,
    );
  }

  #holds({ written, separator, to }: Setting, { text, as }: Value): boolean {
    const { source, dialect } = this;
    const withComment = source.slice(to - written.length, lineEnd(source, to)).trimEnd();
    if (as === "raw") return text.startsWith(written) && withComment.startsWith(text);
    if (dialect.hasUnknownReader && text !== "" && withComment === text) return true;
    return as === "auto" && separator !== "" && !dialect.expands && dialect.read(written) === text;
  }

  #replace(old: Setting, value: Value): Changes {
    const { source, dialect } = this;
    const from = old.to - old.written.length;
    const text = this.#write(value, old.written, old.key, indentAt(source, old.from));
    if (old.separator === "") return Changes.of(from, from, dialect.separator + text);

    // Where the line had no value, the blanks around one are missing too.
    const fillsLine = /^[^\n]/.test(text) && !/^[^\n]/.test(old.written);
    const before = fillsLine && /^[ \t]+[=:]$/.test(old.separator) ? " " : "";
    const after = fillsLine && /\S/.test(source.charAt(old.to)) ? " " : "";
    const blanks = text.startsWith("\n") ? /[ \t]*$/.exec(old.separator)![0] : "";
    return Changes.of(from - blanks.length, old.to, before + text + after);
  }

  #write(value: Value, old: string, key: string, indent: string): string {
    const { source, dialect } = this;
    if (value.as === "raw") return value.text;

    const text = dialect.write(value, old, { source, key, indent });
    const isWhole = dialect.endOfValue(`${text}\n`, 0, indent.length) === text.length;
    if (isWhole && !/^[ \t]|\r/.test(text) && dialect.read(text) === value.text) return text;
    throw badInput(
      `in ${dialect.name} a value cannot ${dialect.limits}; ` +
        "to write it in the form that your reader takes, use --raw",
    );
  }
}

/** An edit of some lines that all set one key. */
function edit(changes: Changes, settings: readonly Setting[]): Edit {
  const sections = new Set(settings.map(({ section }) => section));
  return { changes, paths: [...sections].map((section) => [section, settings[0].key]) };
}
