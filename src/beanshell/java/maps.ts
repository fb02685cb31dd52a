// Maps and sets. They keep Java's orders, since a macro's output shows them.
import { firstIndex } from "../../buffer/changes.ts";
import { javaClass, type Methods } from "../signatures.ts";
import {
  equal,
  hash,
  Instance,
  type JavaClass,
  type Members,
  show,
  type Value,
} from "../values.ts";
import {
  COLLECTION,
  Collection,
  type Comparator,
  Cursor,
  List,
  noSuchElement,
  type Order,
  orderOf,
} from "./lists.ts";

interface Entry {
  readonly key: Value;
  value: Value;
}

abstract class Table {
  abstract size(): number;
  abstract entries(): readonly Entry[];
  abstract find(key: Value): Entry | undefined;
  abstract insert(entry: Entry): void;
  abstract delete(entry: Entry): void;

  /** Returns the earlier value, or null. */
  put(key: Value, value: Value): Value {
    const entry = this.find(key);
    const old = entry?.value ?? null;
    if (entry) entry.value = value;
    else this.insert({ key, value });
    return old;
  }

  remove(key: Value): Entry | undefined {
    const entry = this.find(key);
    if (entry) this.delete(entry);
    return entry;
  }

  putAll(source: Table): this {
    for (const { key, value } of source.entries()) this.put(key, value);
    return this;
  }
}

/** In the order of insertion. */
class LinkedTable extends Table {
  readonly #buckets = new Map<number, Entry[]>();
  readonly #all = new Set<Entry>();

  size(): number {
    return this.#all.size;
  }

  entries(): readonly Entry[] {
    return [...this.#all];
  }

  find(key: Value): Entry | undefined {
    return this.#buckets.get(hash(key))?.find((entry) => equal(key, entry.key));
  }

  insert(entry: Entry): void {
    const code = hash(entry.key);
    this.#buckets.set(code, [...this.#buckets.get(code) ?? [], entry]);
    this.#all.add(entry);
  }

  delete(entry: Entry): void {
    const bucket = this.#buckets.get(hash(entry.key))!;
    bucket.splice(bucket.indexOf(entry), 1);
    this.#all.delete(entry);
  }
}

/** In a HashMap's order: by the low bits of each hash, and then by age. */
class HashedTable extends LinkedTable {
  #capacity = 1;

  constructor(capacity = 16) {
    super();
    while (this.#capacity < capacity) this.#capacity *= 2;
  }

  override insert(entry: Entry): void {
    super.insert(entry);
    if (this.size() > this.#capacity * 0.75) this.#capacity *= 2;
  }

  override entries(): readonly Entry[] {
    const place = (code: number): number => (code ^ (code >>> 16)) & (this.#capacity - 1);
    return super.entries()
      .map((entry) => ({ entry, at: place(hash(entry.key)) }))
      .sort((a, b) => a.at - b.at)
      .map(({ entry }) => entry);
  }
}

/** In a Hashtable's order: the last bucket first, and in each the latest to arrive. */
class LegacyTable extends LinkedTable {
  constructor(readonly capacity = 11) {
    super();
  }

  override entries(): readonly Entry[] {
    let capacity = Math.max(1, this.capacity);
    let arrivals: Entry[] = [];
    const place = ({ key }: Entry): number => (hash(key) & 0x7fffffff) % capacity;
    const inOrder = (): Entry[] => arrivals.toReversed().sort((a, b) => place(b) - place(a));
    for (const entry of super.entries()) {
      if (arrivals.length >= Math.floor(capacity * 0.75)) {
        arrivals = inOrder();
        capacity = 2 * capacity + 1;
      }
      arrivals.push(entry);
    }
    return inOrder();
  }
}

class SortedTable extends Table {
  readonly sorted: Entry[] = [];
  readonly #order: Order;

  constructor(comparator?: Comparator) {
    super();
    this.#order = orderOf(comparator);
  }

  #indexOf(key: Value): number {
    return firstIndex(this.size(), (at) => this.#order(key, this.sorted[at].key) <= 0);
  }

  size(): number {
    return this.sorted.length;
  }

  entries(): readonly Entry[] {
    return this.sorted;
  }

  find(key: Value): Entry | undefined {
    const entry = this.sorted[this.#indexOf(key)];
    return entry && this.#order(key, entry.key) === 0 ? entry : undefined;
  }

  insert(entry: Entry): void {
    this.sorted.splice(this.#indexOf(entry.key), 0, entry);
  }

  delete(entry: Entry): void {
    this.sorted.splice(this.#indexOf(entry.key), 1);
  }
}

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
  forCopy(size: number): Table;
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
  forCopy: () => new SortedTable(),
};

function mapClass(name: string, kind: Kind, methods: Methods<Table>, ...also: string[]): JavaClass {
  const copy = (source: Table): Table => kind.forCopy(source.size()).putAll(source);
  return javaClass<Table>(`java.util.${name}`, {
    extends: MAP,
    implements: also,
    statics: { ...kind.constructors, "new(Map)": copy },
    methods,
  });
}

function setClass(
  name: string,
  kind: Kind,
  methods: Methods<KeySet>,
  ...also: string[]
): JavaClass {
  const statics: Members = {
    "new(Collection)": (source: Collection) => {
      // A HashSet never starts with less room than 11 items need.
      const set = new KeySet(kind.forCopy(Math.max(source.size(), 11)));
      set.addAll(source.items());
      return set;
    },
  };
  for (const [signature, make] of Object.entries(kind.constructors)) {
    statics[signature] = (argument: never) => new KeySet(make(argument));
  }
  return javaClass(`java.util.${name}`, { extends: SET, implements: also, statics, methods });
}

function keyAt(table: Table, index: number): Value {
  if (table.size() === 0) throw noSuchElement();
  return table.entries().at(index)!.key;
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
  mapClass("TreeMap", SORTED, {
    "Object firstKey()": (table) => keyAt(table, 0),
    "Object lastKey()": (table) => keyAt(table, -1),
  }, "SortedMap"),
  setClass("HashSet", HASHED, {}),
  setClass("LinkedHashSet", LINKED, {}, "HashSet"),
  setClass("TreeSet", SORTED, {
    "Object first()": ({ table }) => keyAt(table, 0),
    "Object last()": ({ table }) => keyAt(table, -1),
    "Iterator descendingIterator()": (set) => new Cursor(new List(set.items().toReversed(), true)),
    "List descendingSet()": (set) => new List(set.items().toReversed(), true),
  }, "SortedSet"),
];
