// Maps and sets.
import { javaClass, type Methods } from "../signatures.ts";
import { equal, Instance, type JavaClass, type Members, show, type Value } from "../values.ts";
import { COLLECTION, Collection, type Comparator, Cursor, List, noSuchElement } from "./lists.ts";
import { type Entry, HashedTable, LegacyTable, LinkedTable, SortedTable, Table } from "./tables.ts";

/** A table's values or entries, as a collection that can remove them from it. */
class TableView extends Collection {
  /** What `items` last showed, since equal values may belong to different keys. */
  #shown: readonly Entry[] = [];

  constructor(readonly table: Table, readonly itemOf: (entry: Entry) => Value) {
    super();
  }

  size(): number {
    return this.table.size();
  }

  items(): readonly Value[] {
    this.#shown = this.table.entries().slice();
    return this.#shown.map(this.itemOf);
  }

  removeItem(_item: Value, index: number): void {
    this.table.delete(this.#shown[index]);
  }
}

/** A set, and also a map's keys. */
class KeySet extends TableView {
  constructor(table: Table) {
    super(table, ({ key }) => key);
  }

  override add(item: Value): boolean {
    return this.table.put(item, true) === null;
  }

  override contains(item: Value): boolean {
    return this.table.find(item) !== undefined;
  }

  override remove(item: Value): boolean {
    return this.table.remove(item) !== undefined;
  }

  override removeItem(item: Value): void {
    this.remove(item);
  }
}

const showEntry = ({ key, value }: Entry): string => `${show(key)}=${show(value)}`;
const valuesOf = (table: Table): Collection => new TableView(table, ({ value }) => value);

const ENTRY = javaClass<Entry>("java.util.Map.Entry", {
  implements: ["Entry"],
  show: showEntry,
  methods: {
    "Object getKey()": ({ key }) => key,
    "Object getValue()": ({ value }) => value,
    "Object setValue(Object)": (entry, value: Value) => {
      const old = entry.value;
      entry.value = value;
      return old;
    },
  },
});

const MAP = javaClass<Table>("java.util.Map", {
  show: (table) => `{${table.entries().map(showEntry).join(", ")}}`,
  equals: (table, other) =>
    other instanceof Table && table.size() === other.size() &&
    table.entries().every(({ key, value }) => equal(value, other.find(key)?.value)),
  methods: {
    "int size()": (table) => table.size(),
    "boolean isEmpty()": (table) => table.size() === 0,
    "Object get(Object)": (table, key: Value) => table.find(key)?.value,
    "Object getOrDefault(Object, Object)": (table, key: Value, value: Value) =>
      (table.find(key) ?? { value }).value,
    "boolean containsKey(Object)": (table, key: Value) => table.find(key) !== undefined,
    "boolean containsValue(Object)": (table, value: Value) => valuesOf(table).contains(value),
    "Object put(Object, Object)": (table, key: Value, value: Value) => table.put(key, value),
    "Object putIfAbsent(Object, Object)": (table, key: Value, value: Value) =>
      table.find(key)?.value ?? table.put(key, value),
    "void putAll(Map)": (table, source: Table) => table.putAll(source),
    "Object remove(Object)": (table, key: Value) => table.remove(key)?.value,
    "void clear()": (table) => valuesOf(table).removeIf(() => true),
    "Set keySet()": (table) => new KeySet(table),
    "Collection values()": valuesOf,
    "Set entrySet()": (table) => new TableView(table, (entry) => new Instance(ENTRY, entry)),
  },
});

const SET = javaClass<Collection>("java.util.Set", {
  extends: COLLECTION,
  equals: (set, other) =>
    other instanceof KeySet && set.size() === other.size() &&
    set.items().every((item) => other.contains(item)),
});

/** How to make a table: empty, and with room for a copy of so many entries. */
interface Kind {
  readonly constructors: Record<string, (argument: never) => Table>;
  forCopy(size: number, source?: Table): Table;
}

const roomFor = (size: number): number => Math.floor(size / 0.75) + 1;

const LINKED: Kind = {
  constructors: { "new(int?, double?)": () => new LinkedTable() },
  forCopy: () => new LinkedTable(),
};
const HASHED: Kind = {
  constructors: { "new(int?, double?)": (capacity?: number) => new HashedTable(capacity) },
  forCopy: (size) => new HashedTable(roomFor(size)),
};
const LEGACY: Kind = {
  constructors: { "new(int?, double?)": (capacity?: number) => new LegacyTable(capacity) },
  forCopy: (size) => new LegacyTable(Math.max(2 * size, 11)),
};
const SORTED: Kind = {
  constructors: { "new(Comparator|null?)": (order?: Comparator) => new SortedTable(order) },
  forCopy: (_, source) => new SortedTable(source instanceof SortedTable ? source.comparator : null),
};

function mapClass(name: string, kind: Kind, methods: Methods<Table>, ...also: string[]): JavaClass {
  const copy = (source: Table): Table => kind.forCopy(source.size(), source).putAll(source);
  return javaClass<Table>(`java.util.${name}`, {
    extends: MAP,
    implements: also,
    statics: { ...kind.constructors, "new(Map)": copy },
    methods: { ...methods, [`${name} clone()`]: copy },
  });
}

function setClass(
  name: string,
  kind: Kind,
  methods: Methods<KeySet>,
  ...also: string[]
): JavaClass {
  const copy = (source: Collection): KeySet => {
    const table = source instanceof KeySet ? source.table : undefined;
    // A HashSet never starts with less room than 11 items need.
    const set = new KeySet(kind.forCopy(Math.max(source.size(), 11), table));
    set.addAll(source.items());
    return set;
  };

  const statics: Members = { "new(Collection)": copy };
  for (const [signature, make] of Object.entries(kind.constructors)) {
    statics[signature] = (argument: never) => new KeySet(make(argument));
  }
  return javaClass(`java.util.${name}`, {
    extends: SET,
    implements: also,
    statics,
    methods: { ...methods, [`${name} clone()`]: copy },
  });
}

function keyAt(table: Table, index: number): Value {
  if (table.size() === 0) throw noSuchElement();
  return table.entries().at(index)!.key;
}

function poll(table: Table, index: number): Entry | undefined {
  const entry = table.entries().at(index);
  if (entry) table.delete(entry);
  return entry;
}

const NEIGHBOURS = [
  ["lower", -1, false],
  ["floor", -1, true],
  ["ceiling", 1, true],
  ["higher", 1, false],
] as const;

const TREE_MAP_METHODS: Methods<Table> = {
  "Object firstKey()": (table) => keyAt(table, 0),
  "Object lastKey()": (table) => keyAt(table, -1),
  "Map.Entry firstEntry()": (table) => table.entries().at(0),
  "Map.Entry lastEntry()": (table) => table.entries().at(-1),
  "Map.Entry pollFirstEntry()": (table) => poll(table, 0),
  "Map.Entry pollLastEntry()": (table) => poll(table, -1),
};

const TREE_SET_METHODS: Methods<KeySet> = {
  "Object first()": ({ table }) => keyAt(table, 0),
  "Object last()": ({ table }) => keyAt(table, -1),
  "Object pollFirst()": ({ table }) => poll(table, 0)?.key,
  "Object pollLast()": ({ table }) => poll(table, -1)?.key,
  "Iterator descendingIterator()": (set) => new Cursor(new List(set.items().toReversed(), true)),
  "List descendingSet()": (set) => new List(set.items().toReversed(), true),
};

for (const [name, side, orEqual] of NEIGHBOURS) {
  const near = (table: Table, key: Value): Entry | undefined =>
    (table as SortedTable).beside(key, side, orEqual);
  TREE_MAP_METHODS[`Map.Entry ${name}Entry(Object)`] = near;
  TREE_MAP_METHODS[`Object ${name}Key(Object)`] = (table, key: Value) => near(table, key)?.key;
  TREE_SET_METHODS[`Object ${name}(Object)`] = ({ table }, key: Value) => near(table, key)?.key;
}

export const emptyMap = (): Table => new LinkedTable();

export function setOf(...items: Value[]): Collection {
  const set = new KeySet(new LinkedTable());
  set.addAll(items);
  return set;
}

const LEGACY_METHODS: Methods<Table> = {
  "Iterator keys()": (table) => new Cursor(new KeySet(table)),
  "Iterator elements()": (table) => new Cursor(valuesOf(table)),
  "boolean contains(Object)": (table, value: Value) => valuesOf(table).contains(value),
};

export const MAP_CLASSES: readonly JavaClass[] = [
  ENTRY,
  MAP,
  SET,
  mapClass("HashMap", HASHED, {}),
  mapClass("LinkedHashMap", LINKED, {}, "HashMap"),
  mapClass("Hashtable", LEGACY, LEGACY_METHODS, "Dictionary"),
  mapClass("Properties", HASHED, {
    ...LEGACY_METHODS,
    "Object getProperty(String, Object?)": (table, key: string, fallback?: Value) =>
      table.find(key)?.value ?? fallback,
    "Object setProperty(String, String)": (table, key: string, text: string) =>
      table.put(key, text),
  }, "Hashtable"),
  mapClass("TreeMap", SORTED, TREE_MAP_METHODS, "SortedMap", "NavigableMap"),
  setClass("HashSet", HASHED, {}),
  setClass("LinkedHashSet", LINKED, {}, "HashSet"),
  setClass("TreeSet", SORTED, TREE_SET_METHODS, "SortedSet", "NavigableSet"),
];
