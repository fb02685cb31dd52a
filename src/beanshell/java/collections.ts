// Arrays, Collections and Comparator.
import { firstIndex } from "../../buffer/changes.ts";
import { assignable, initialValue, newArray } from "../conversions.ts";
import { javaClass } from "../signatures.ts";
import {
  checkSpan,
  compare,
  equal,
  Instance,
  JavaArray,
  type JavaClass,
  show,
  type Value,
} from "../values.ts";
import {
  type Collection,
  type Comparator,
  Cursor,
  haveEqualItems,
  List,
  noSuchElement,
  type Order,
  orderOf,
  showItems,
} from "./lists.ts";
import { emptyMap, setOf } from "./maps.ts";
import { Random } from "./numbers.ts";

function reversed(comparator?: Comparator): Order {
  const order = orderOf(comparator);
  return (a, b) => order(b, a);
}

export const COMPARATOR: JavaClass = javaClass<Order>("java.util.Comparator", {
  statics: {
    "Comparator naturalOrder()": () => compare,
    "Comparator reverseOrder()": reversed,
  },
  methods: {
    "int compare(Object, Object)": (order, a: Value, b: Value) => order(a, b),
    "Comparator reversed()": reversed,
  },
});

export const comparatorOf = (order: Order): Instance => new Instance(COMPARATOR, order);

/** The item's index, or else -1 less the index where it belongs. */
function binarySearch(items: readonly Value[], item: Value, comparator?: Comparator): number {
  const order = orderOf(comparator);
  const index = firstIndex(items.length, (at) => order(items[at], item) >= 0);
  return index < items.length && order(items[index], item) === 0 ? index : -1 - index;
}

function copyOfRange({ element, items }: JavaArray, start: number, end: number): JavaArray {
  checkSpan(start, Math.min(end, items.length), items.length, "Array");
  const copy = newArray(element, [end - start]).items;
  return new JavaArray(element, copy.map((_, at) => items[start + at] ?? initialValue(element)));
}

function sortPart({ items }: JavaArray, start: number, end: number, comparator?: Comparator): void {
  checkSpan(start, end, items.length, "Array");
  const sorted = items.slice(start, end).sort(orderOf(comparator));
  for (const [index, item] of sorted.entries()) items[start + index] = item;
}

const showDeeply = (value: Value): string =>
  value instanceof JavaArray ? showItems(value.items.map(showDeeply)) : show(value);

const ARRAYS = javaClass("java.util.Arrays", {
  statics: {
    "List asList(Array)": ({ items }: JavaArray) => new List(items, true),
    "List asList(Object...)": (...items: Value[]) => new List(items, true),
    "void sort(Array, Comparator|null?)": (array: JavaArray, comparator?: Comparator) =>
      sortPart(array, 0, array.items.length, comparator),
    "void sort(Array, int, int, Comparator|null?)": sortPart,
    "void fill(Array, Object)": ({ element, items }: JavaArray, item: Value) =>
      items.fill(assignable(item, element)),
    "void fill(Array, int, int, Object)": (
      { element, items }: JavaArray,
      start: number,
      end: number,
      item: Value,
    ) => {
      checkSpan(start, end, items.length, "Array");
      items.fill(assignable(item, element), start, end);
    },
    "String deepToString(Array|null)": showDeeply,
    "Array copyOf(Array, int)": (array: JavaArray, length: number) => copyOfRange(array, 0, length),
    "Array copyOfRange(Array, int, int)": copyOfRange,
    "boolean equals(Array, Array)": (a: JavaArray, b: JavaArray) =>
      haveEqualItems(a.items, b.items),
    "int binarySearch(Array, Object, Comparator?)": (
      { items }: JavaArray,
      item: Value,
      comparator?: Comparator,
    ) => binarySearch(items, item, comparator),
    "String toString(Array|null)": (array: JavaArray | null) =>
      array ? showItems(array.items) : "null",
  },
});

function swap(list: List, first: number, second: number): void {
  list.set(first, list.set(second, list.get(first)));
}

function greatest(collection: Collection, order: Order): Value {
  if (collection.size() === 0) throw noSuchElement();
  return collection.items().reduce((best, item) => order(item, best) > 0 ? item : best);
}

const COLLECTIONS = javaClass("java.util.Collections", {
  statics: {
    "void sort(List, Comparator|null?)": (list: List, order?: Comparator) => list.sort(order),
    "void reverse(List)": (list: List) => list.rearrange(list.values.toReversed()),
    "void swap(List, int, int)": swap,
    "void shuffle(List, Random?)": (list: List, random = new Random()) => {
      for (let size = list.size(); size > 1; size--) swap(list, size - 1, random.below(size));
    },
    "void rotate(List, int)": (list: List, by: number) => {
      const cut = -by % list.size();
      list.rearrange([...list.values.slice(cut), ...list.values.slice(0, cut)]);
    },
    "Comparator reverseOrder(Comparator|null?)": reversed,
    "Object max(Collection, Comparator?)": (all: Collection, order?: Comparator) =>
      greatest(all, orderOf(order)),
    "Object min(Collection, Comparator?)": (all: Collection, order?: Comparator) =>
      greatest(all, reversed(order)),
    "int frequency(Collection, Object)": (all: Collection, item: Value) =>
      all.items().filter((one) => equal(item, one)).length,
    "int binarySearch(List, Object, Comparator?)": (list: List, item: Value, order?: Comparator) =>
      binarySearch(list.values, item, order),
    "boolean addAll(Collection, Array)": (all: Collection, { items }: JavaArray) =>
      all.addAll(items),
    "boolean addAll(Collection, Object...)": (all: Collection, ...items: Value[]) =>
      all.addAll(items),
    "List nCopies(int, Object)": (count: number, item: Value) =>
      new List(newArray("Object", [count]).items.fill(item), true),
    "List emptyList()": () => new List([], true),
    "Set emptySet()": () => setOf(),
    "Set singleton(Object)": setOf,
    "Map emptyMap()": emptyMap,
    "List synchronizedList(List)": (list: List) => list,
    "void fill(List, Object)": (list: List, item: Value) =>
      list.rearrange(list.values.map(() => item)),
    "List singletonList(Object)": (item: Value) => new List([item], true),
    "List unmodifiableList(List)": (list: List) => new List(list.values, true),
    "Iterator enumeration(Collection)": (all: Collection) => new Cursor(all),
    "ArrayList list(Iterator)": (cursor: Cursor) => new List([...cursor.rest()]),
  },
});

export const COLLECTION_CLASSES: readonly JavaClass[] = [COMPARATOR, ARRAYS, COLLECTIONS];
