// Every class that a macro can name.
import { COLLECTION_CLASSES } from "./java/collections.ts";
import { DATE_CLASSES } from "./java/dates.ts";
import { FORMAT_CLASSES } from "./java/format.ts";
import { IO_CLASSES } from "./java/io.ts";
import { LANG_CLASSES } from "./java/lang.ts";
import { LIST_CLASSES } from "./java/lists.ts";
import { MAP_CLASSES } from "./java/maps.ts";
import { NUMBER_CLASSES } from "./java/numbers.ts";
import { REGEX_CLASSES } from "./java/regex.ts";
import { SCANNER_CLASSES } from "./java/scanners.ts";
import { STRING_CLASSES } from "./java/strings.ts";
import { BUFFER_CLASSES } from "./jedit/buffer.ts";
import { EDITOR_CLASSES } from "./jedit/editor.ts";
import { TEXT_AREA_CLASSES } from "./jedit/text_area.ts";
import { UTILITY_CLASSES } from "./jedit/utilities.ts";
import { withoutPackage } from "./signatures.ts";
import type { JavaClass } from "./values.ts";

export const CLASSES: readonly JavaClass[] = [
  ...LANG_CLASSES,
  ...STRING_CLASSES,
  ...SCANNER_CLASSES,
  ...NUMBER_CLASSES,
  ...FORMAT_CLASSES,
  ...REGEX_CLASSES,
  ...LIST_CLASSES,
  ...MAP_CLASSES,
  ...COLLECTION_CLASSES,
  ...IO_CLASSES,
  ...DATE_CLASSES,
  ...BUFFER_CLASSES,
  ...TEXT_AREA_CLASSES,
  ...EDITOR_CLASSES,
  ...UTILITY_CLASSES,
];

const BY_NAME = new Map(CLASSES.flatMap((type) => [[type.name, type], [type.fullName, type]]));

/** By its short or full name. jEdit's own have moved between its packages, so any of those will do. */
export function classNamed(name: string): JavaClass | undefined {
  return BY_NAME.get(name.startsWith("org.gjt.sp.") ? withoutPackage(name) : name);
}
