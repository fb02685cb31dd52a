// jEdit's classes of static methods: search, registers, text and paths.
import { Abbrevs, CompleteWord } from "../../editor/completion.ts";
import {
  AllBufferSet,
  BufferListSet,
  CurrentBufferSet,
  DirectoryListSet,
  type SearchFileSet,
} from "../../editor/file_sets.ts";
import { HistoryModel } from "../../editor/history_model.ts";
import { MiscUtilities } from "../../editor/misc_utilities.ts";
import { CLIPBOARD, Registers } from "../../editor/registers.ts";
import { SearchAndReplace } from "../../editor/search_and_replace.ts";
import { setJavaSearchString, type Translate } from "../../editor/search_settings.ts";
import { StandardUtilities } from "../../editor/standard_utilities.ts";
import { TextUtilities } from "../../editor/text_utilities.ts";
import { isWindows } from "../../io/paths.ts";
import { tell } from "../../io/terminal.ts";
import { COMPARATOR } from "../java/collections.ts";
import type { Collection } from "../java/lists.ts";
import { translateSearch } from "../java/regex_syntax.ts";
import { sequenceMethods } from "../java/strings.ts";
import { forwarded, forwardedTo, harmless, javaClass } from "../signatures.ts";
import { equal, Instance, type JavaClass, type Members, show, type Value } from "../values.ts";

const PACKAGE = "org.gjt.sp.jedit";

/** The translation folds case itself, as Java does. */
const fromJava: Translate = (pattern, ignoreCase) => ({
  source: translateSearch(pattern, ignoreCase),
  ignoreCase: false,
});

const SEARCH = javaClass(`${PACKAGE}.search.SearchAndReplace`, {
  statics: {
    "void setSearchString(String)": (pattern: string) => setJavaSearchString(pattern, fromJava),
    "String escapeRegexp(String, boolean)": (text: string, isMultiline: boolean) =>
      text.replace(/[[\]()*+?{}^$|.\\]/g, "\\$&").replaceAll("\n", isMultiline ? "\n" : "\\n"),
    ...forwardedTo(SearchAndReplace, [
      "String getSearchString()",
      "void setReplaceString(String)",
      "String getReplaceString()",
      "void setBeanShellReplace(boolean)",
      "boolean getBeanShellReplace()",
      "void setSearchFileSet(SearchFileSet)",
      "SearchFileSet getSearchFileSet()",
      "void setRegexp(boolean)",
      "boolean getRegexp()",
      "void setIgnoreCase(boolean)",
      "boolean getIgnoreCase()",
      "void setWholeWord(boolean)",
      "boolean getWholeWord()",
      "void setReverseSearch(boolean)",
      "boolean getReverseSearch()",
      "void setAutoWrapAround(boolean)",
      "boolean getAutoWrapAround()",
      "boolean find(View)",
      "boolean find(View, Buffer, int, boolean?, boolean?)",
      "boolean replace(View)",
      "boolean replace(View, Buffer, int, int)",
      "boolean replaceAll(View, boolean?)",
      "boolean hyperSearch(View, boolean?)",
    ]),
  },
});

const FILE_SET = javaClass<SearchFileSet>(`${PACKAGE}.search.SearchFileSet`, {
  methods: forwarded<SearchFileSet>([
    "String[] getFiles(View)",
    "int getFileCount(View)",
    "String getFirstFile(View)",
    "String getNextFile(View, String|null)",
  ]),
});

const fileSet = (name: string, statics: Members): JavaClass =>
  javaClass(`${PACKAGE}.search.${name}`, { extends: FILE_SET, statics });

const FILE_SETS = [
  fileSet("CurrentBufferSet", { "new()": () => new CurrentBufferSet() }),
  fileSet("AllBufferSet", { "new(String, View?)": (glob: string) => new AllBufferSet(glob) }),
  fileSet("BufferListSet", {
    "new(String[])": (paths: string[]) => new BufferListSet(paths),
    "new(Buffer[])": (buffers: { getPath(): string }[]) => new BufferListSet(buffers),
  }),
  fileSet("DirectoryListSet", {
    "new(String, String, boolean)": (folder: string, glob: string, recurses: boolean) =>
      new DirectoryListSet(folder, glob, recurses),
  }),
];

const textIn = (register: string): string => Registers.getRegister(register) ?? "";

/** Its state is its name. */
const REGISTER = javaClass<string>(`${PACKAGE}.Registers.Register`, {
  implements: ["Register"],
  show: textIn,
  methods: {
    "void setValue(String)": Registers.setRegister,
    "void setTransferable(Transferable)": Registers.setRegister,
    "Transferable getTransferable()": textIn,
  },
});

const REGISTERS = javaClass(`${PACKAGE}.Registers`, {
  statics: {
    ...forwardedTo(Registers, [
      "void copy(TextArea, char)",
      "void cut(TextArea, char)",
      "void append(TextArea, char, String?, boolean?)",
      "void paste(TextArea, char, boolean?)",
      "void setRegister(char, String)",
      "void setRegister(char, Transferable)",
      "void clearRegister(char)",
    ]),
    "void setRegister(char, Registers.Register)": (name: string, source: string) =>
      Registers.setRegister(name, textIn(source)),
    "Registers.Register getRegister(char)": (name: string) =>
      name === CLIPBOARD || Registers.getRegister(name) !== null ? name : null,
  },
});

/** Its state is its text. */
const TRANSFERABLE = javaClass<string>("java.awt.datatransfer.Transferable", {
  methods: {
    "String getTransferData(DataFlavor)": (text) => text,
    "boolean isDataFlavorSupported(DataFlavor)": () => true,
  },
});

const FLAVOR: JavaClass = javaClass("java.awt.datatransfer.DataFlavor", {
  constants: { stringFlavor: () => new Instance(FLAVOR, "text") },
});

const CLIPBOARD_CLASSES = [
  TRANSFERABLE,
  FLAVOR,
  javaClass("java.awt.datatransfer.StringSelection", {
    extends: TRANSFERABLE,
    statics: { "new(String)": String },
  }),
  javaClass<string>("java.awt.datatransfer.Clipboard", {
    methods: {
      "void setContents(Transferable, Object)": Registers.setRegister,
      "Transferable getContents(Object)": textIn,
      "String getData(DataFlavor)": textIn,
    },
  }),
  javaClass("java.awt.Toolkit", {
    statics: { "Toolkit getDefaultToolkit()": () => true },
    methods: { ...harmless("beep()"), "Clipboard getSystemClipboard()": () => CLIPBOARD },
  }),
];

const HISTORY = javaClass<HistoryModel>(`${PACKAGE}.gui.HistoryModel`, {
  statics: forwardedTo(HistoryModel, ["HistoryModel getModel(String)"]),
  methods: {
    ...forwarded<HistoryModel>([
      "String getName()",
      "void addItem(String|null)",
      "String getItem(int)",
      "int getSize()",
      "void removeAllElements()",
    ]),
    "int size()": (model) => model.getSize(),
  },
});

const TEXT_UTILITIES = javaClass(`${PACKAGE}.TextUtilities`, {
  constants: {
    MIXED: TextUtilities.MIXED,
    LOWER_CASE: TextUtilities.LOWER_CASE,
    UPPER_CASE: TextUtilities.UPPER_CASE,
    TITLE_CASE: TextUtilities.TITLE_CASE,
  },
  statics: {
    ...forwardedTo(TextUtilities, [
      "int findMatchingBracket(Buffer, int, int)",
      "int findWordStart(CharSequence, int, String|null, boolean?, boolean?, boolean?, boolean?)",
      "int findWordEnd(CharSequence, int, String|null, boolean?, boolean?, boolean?)",
      "String format(String, int, int?)",
      "String spacesToTabs(String, int)",
      "String tabsToSpaces(String, int)",
      "int getStringCase(CharSequence)",
      "String toTitleCase(String)",
    ]),
    "String join(Collection, String)": (parts: Collection, between: string) =>
      parts.items().map(show).join(between),
  },
});

const STANDARD_STATICS: Members = {
  ...forwardedTo(StandardUtilities, [
    "String createWhiteSpace(int, int, int?)",
    "String getIndentString(String)",
    "int getLeadingWhiteSpace(CharSequence)",
    "int getLeadingWhiteSpaceWidth(CharSequence, int)",
    "int getTrailingWhiteSpace(String)",
    "String charsToEscapes(String, String?)",
    "int compareStrings(String, String, boolean)",
    "String globToRE(String)",
  ]),
  "boolean objectsEqual(Object, Object)": equal,
};

/** Older macros find in it what jEdit has since moved to StandardUtilities. */
const MISC_UTILITIES = javaClass(`${PACKAGE}.MiscUtilities`, {
  statics: {
    ...STANDARD_STATICS,
    ...forwardedTo(MiscUtilities, [
      "String getFileName(String)",
      "String getFileNameNoExtension(String)",
      "String getBaseName(String)",
      "String getCompleteBaseName(String)",
      "String getFileExtension(String)",
      "String getParentOfPath(String)",
      "boolean isAbsolutePath(String)",
      "String canonPath(String)",
      "String concatPath(String, String)",
      "String constructPath(String|null, String, String?)",
      "String escapesToChars(String)",
    ]),
  },
});

const stringOrder = (ignoreCase = false) => (a: Value, b: Value): number =>
  StandardUtilities.compareStrings(show(a), show(b), ignoreCase);

const COMPARATORS = Object.entries<Members>({
  "org.gjt.sp.util.StandardUtilities.StringCompare": { "new(boolean?)": stringOrder },
  [`${PACKAGE}.MiscUtilities.StringCompare`]: { "new()": stringOrder },
  [`${PACKAGE}.MiscUtilities.StringICaseCompare`]: { "new()": () => stringOrder(true) },
}).map(([name, statics]) => javaClass(name, { extends: COMPARATOR, statics }));

/** Unlike jEdit's, it keeps surrogate pairs in order, since no file could hold them reversed. */
const REVERSED = javaClass<string>("org.gjt.sp.util.ReverseCharSequence", {
  implements: ["CharSequence"],
  show: (text) => text,
  statics: { "new(CharSequence)": (text: string) => [...text].reverse().join("") },
  methods: sequenceMethods(String),
});

const COMPLETION_CLASSES = [
  javaClass(`${PACKAGE}.Abbrevs`, {
    statics: forwardedTo(Abbrevs, ["boolean expandAbbrev(View, boolean)"]),
  }),
  javaClass(`${PACKAGE}.gui.CompleteWord`, {
    statics: forwardedTo(CompleteWord, ["void completeWord(View)"]),
  }),
];

const LOG_LEVELS = { DEBUG: 1, MESSAGE: 3, NOTICE: 5, WARNING: 7, ERROR: 9 };

/** As in jEdit, only warnings and errors reach stderr. */
const LOG = javaClass("org.gjt.sp.util.Log", {
  constants: LOG_LEVELS,
  statics: {
    "void log(int, Object, Object, Object?)": (level: number, _source: Value, message: Value) =>
      level >= LOG_LEVELS.WARNING && tell(show(message)),
  },
});

const OPERATING_SYSTEM = javaClass(`${PACKAGE}.OperatingSystem`, {
  statics: {
    "boolean isWindows()": () => isWindows,
    "boolean isWindowsNT()": () => isWindows,
    "boolean isDOSDerived()": () => isWindows,
    "boolean isUnix()": () => !isWindows,
    "boolean isMacOS()": () => Deno.build.os === "darwin",
  },
});

/** Beeps, waits for what is already done, and messages that nothing hears. */
const HARMLESS_CLASSES = [
  javaClass("javax.swing.UIManager", { statics: { "LookAndFeel getLookAndFeel()": () => true } }),
  javaClass("javax.swing.LookAndFeel", { methods: harmless("provideErrorFeedback(Object)") }),
  javaClass(`${PACKAGE}.io.VFSManager`, {
    statics: { ...harmless("waitForRequests()"), "VFS getVFSForPath(String)": () => true },
  }),
  javaClass("java.lang.Thread", { statics: harmless("sleep(long)") }),
  javaClass(`${PACKAGE}.EditBus`, { statics: harmless("send(PositionChanging)") }),
  javaClass(`${PACKAGE}.msg.PositionChanging`, { statics: { "new(Component)": () => true } }),
];

export const UTILITY_CLASSES: readonly JavaClass[] = [
  SEARCH,
  FILE_SET,
  ...FILE_SETS,
  REGISTER,
  REGISTERS,
  ...CLIPBOARD_CLASSES,
  HISTORY,
  TEXT_UTILITIES,
  javaClass("org.gjt.sp.util.StandardUtilities", { statics: STANDARD_STATICS }),
  MISC_UTILITIES,
  ...COMPARATORS,
  REVERSED,
  ...COMPLETION_CLASSES,
  LOG,
  OPERATING_SYSTEM,
  ...HARMLESS_CLASSES,
];
