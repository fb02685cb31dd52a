// Collections in general, lists, and their iterators.
import { assignable } from "../conversions.ts";
import { forwarded, harmless, javaClass, type Methods } from "../signatures.ts";
import {
  checkIndex,
  checkSpan,
  compare,
  equal,
  hash,
  JavaArray,
  type JavaClass,
  JavaException,
  Scripted,
  show,
  type Value,
} from "../values.ts";

export type Order = (a: Value, b: Value) => number;

/** A macro's own comparator, the state of one of jed's, or null for the natural order. */
export type Comparator = Scripted | Order | null;

export function orderOf(comparator: Comparator = null): Order {
  if (!(comparator instanceof Scripted)) return comparator ?? compare;
  return (a, b) => assignable(comparator.call("compare", [a, b]), "int") as number;
}

export const noSuchElement = (): JavaException => new JavaException("NoSuchElementException", null);

export abstract class Collection {
  abstract size(): number;
  /** In order. The array may be the collection's own. */
  abstract items(): readonly Value[];
  /** Removes an item that `items` has at that index. */
  abstract removeItem(item: Value, index: number): void;

  add(_item: Value): boolean {
    throw new JavaException("UnsupportedOperationException", null);
  }

  contains(item: Value): boolean {
    return this.items().some((one) => equal(item, one));
  }

  remove(item: Value): boolean {
    const index = this.items().findIndex((one) => equal(item, one));
    if (index >= 0) this.removeItem(this.items()[index], index);
    return index >= 0;
  }

  addAll(items: readonly Value[]): boolean {
    return items.slice().map((item) => this.add(item)).includes(true);
  }

  removeIf(test: (item: Value) => boolean): boolean {
    const doomed = [...this.items().entries()].filter(([, item]) => test(item));
    for (const [index, item] of doomed.reverse()) this.removeItem(item, index);
    return doomed.length > 0;
  }
}

export class List extends Collection {
  /** With `isFixed`, the values are an array's, and their number cannot change. */
  constructor(readonly values: Value[] = [], readonly isFixed = false) {
    super();
  }

  size(): number {
    return this.values.length;
  }

  items(): readonly Value[] {
    return this.values;
  }

  get(index: number): Value {
    return this.values[checkIndex(index, this.size())];
  }

  set(index: number, item: Value): Value {
    const old = this.get(index);
    this.values[index] = item;
    return old;
  }

  /** Every change of size passes through here. */
  splice(index: number, count: number, items: readonly Value[] = []): Value[] {
    if (this.isFixed) throw new JavaException("UnsupportedOperationException", null);
    checkSpan(index, index + count, this.size());
    if (items.length <= 1) return this.values.splice(index, count, ...items);

    const tail = this.values.splice(index);
    for (const item of [...items, ...tail.slice(count)]) this.values.push(item);
    return tail.slice(0, count);
  }

  override add(item: Value): boolean {
    this.splice(this.size(), 0, [item]);
    return true;
  }

  removeItem(_item: Value, index: number): void {
    this.splice(index, 1);
  }

  /** Puts as many items in the place of its own. */
  rearrange(items: readonly Value[]): void {
    for (const [index, item] of items.entries()) this.values[index] = item;
  }

  sort(comparator?: Comparator): void {
    this.rearrange(this.values.toSorted(orderOf(comparator)));
  }
}

/** A part of a list. Changes to it reach the whole. */
class SubList extends List {
  constructor(readonly whole: List, readonly start: number, end: number) {
    checkSpan(start, end, whole.size());
    super(whole.values.slice(start, end));
  }

  override set(index: number, item: Value): Value {
    this.whole.set(this.start + checkIndex(index, this.size()), item);
    return super.set(index, item);
  }

  override splice(index: number, count: number, items?: readonly Value[]): Value[] {
    super.splice(index, count, items);
    return this.whole.splice(this.start + index, count, items);
  }

  override rearrange(items: readonly Value[]): void {
    for (const [index, item] of items.entries()) this.set(index, item);
  }
}

export class Cursor {
  readonly #items: readonly Value[];
  #size: number;
  /** The index of the item that was returned last, or -1. */
  #last = -1;

  constructor(readonly source: Collection, public index = 0) {
    this.#items = source.items();
    this.#size = source.size();
  }

  hasNext(): boolean {
    return this.index !== this.#items.length;
  }

  next(): Value {
    return this.#visit(this.index++);
  }

  previous(): Value {
    return this.#visit(--this.index);
  }

  #visit(index: number): Value {
    if (this.source.size() !== this.#size) {
      throw new JavaException("ConcurrentModificationException", null);
    }
    if (index < 0 || index >= this.#items.length) throw noSuchElement();
    this.#last = index;
    return this.#items[index];
  }

  get last(): number {
    if (this.#last < 0) throw new JavaException("IllegalStateException", null);
    return this.#last;
  }

  remove(): void {
    this.source.removeItem(this.#items[this.last], this.last);
    // A list's items are its own, and have moved up. Those of a set are a copy.
    this.#changed(this.source instanceof List ? this.last : this.index);
  }

  add(item: Value): void {
    (this.source as List).splice(this.index, 0, [item]);
    this.#changed(this.index + 1);
  }

  #changed(index: number): void {
    this.index = index;
    this.#last = -1;
    this.#size = this.source.size();
  }

  *rest(): Generator<Value> {
    while (this.hasNext()) yield this.next();
  }
}

const ITERATOR = javaClass<Cursor>("java.util.Iterator", {
  implements: ["Enumeration"],
  iterate: (cursor) => cursor.rest(),
  methods: {
    ...forwarded<Cursor>(["boolean hasNext()", "Object next()", "void remove()"]),
    "boolean hasMoreElements()": (cursor) => cursor.hasNext(),
    "Object nextElement()": (cursor) => cursor.next(),
  },
});

const LIST_ITERATOR = javaClass<Cursor>("java.util.ListIterator", {
  extends: ITERATOR,
  methods: {
    ...forwarded<Cursor>(["Object previous()", "void add(Object)"]),
    "boolean hasPrevious()": ({ index }) => index > 0,
    "int nextIndex()": ({ index }) => index,
    "int previousIndex()": ({ index }) => index - 1,
    "void set(Object)": (cursor, item: Value) => (cursor.source as List).set(cursor.last, item),
  },
});

function copyInto(source: Collection, array = new JavaArray("Object", [])): JavaArray {
  const items = source.items().map((item) => assignable(item, array.element));
  if (items.length > array.items.length) return new JavaArray(array.element, items);
  new List(array.items).rearrange(items);
  return array;
}

export const showItems = (items: readonly Value[]): string => `[${items.map(show).join(", ")}]`;

export const haveEqualItems = (a: readonly Value[], b: readonly Value[]): boolean =>
  a.length === b.length && a.every((item, index) => equal(item, b[index]));

export const COLLECTION: JavaClass = javaClass<Collection>("java.util.Collection", {
  implements: ["Iterable"],
  show: (collection) => showItems(collection.items()),
  iterate: (collection) => new Cursor(collection).rest(),
  methods: {
    ...forwarded<Collection>([
      "int size()",
      "boolean add(Object)",
      "boolean contains(Object)",
      "boolean remove(Object)",
    ]),
    "boolean isEmpty()": (collection) => collection.size() === 0,
    "void clear()": (collection) => collection.removeIf(() => true),
    "boolean addAll(Collection)": (collection, other: Collection) =>
      collection.addAll(other.items()),
    "boolean containsAll(Collection)": (collection, other: Collection) =>
      other.items().every((item) => collection.contains(item)),
    "boolean removeAll(Collection)": (collection, other: Collection) =>
      collection.removeIf((item) => other.contains(item)),
    "boolean retainAll(Collection)": (collection, other: Collection) =>
      collection.removeIf((item) => !other.contains(item)),
    "Iterator iterator()": (collection) => new Cursor(collection),
    "Array toArray(Array?)": copyInto,
  },
});

const insert = (list: List, index: number, item: Value): unknown => list.splice(index, 0, [item]);
const removeAt = (list: List, index: number): Value => list.splice(index, 1)[0];

const LIST = javaClass<List>("java.util.List", {
  extends: COLLECTION,
  equals: (list, other) => other instanceof List && haveEqualItems(list.values, other.values),
  hash: ({ values }) =>
    values.reduce<number>((sum, one) => (Math.imul(sum, 31) + hash(one)) | 0, 1),
  methods: {
    ...forwarded<List>([
      "Object get(int)",
      "Object set(int, Object)",
      "void sort(Comparator|null)",
    ]),
    "void add(int, Object)": insert,
    "Object remove(int)": removeAt,
    "boolean addAll(int, Collection)": (list, index: number, other: Collection) => {
      list.splice(index, 0, other.items().slice());
      return other.size() > 0;
    },
    "int indexOf(Object)": ({ values }, item: Value) => values.findIndex((one) => equal(item, one)),
    "int lastIndexOf(Object)": ({ values }, item: Value) =>
      values.findLastIndex((one) => equal(item, one)),
    "List subList(int, int)": (list, start: number, end: number) => new SubList(list, start, end),
    "ListIterator listIterator(int?)": (list, index?: number) => new Cursor(list, index),
  },
});

function listClass(
  name: string,
  parent: JavaClass,
  methods: Methods<List>,
  ...also: string[]
): JavaClass {
  return javaClass<List>(`java.util.${name}`, {
    extends: parent,
    implements: also,
    statics: {
      "new(int?, int?)": () => new List(),
      "new(Collection)": (source: Collection) => new List(source.items().slice()),
    },
    methods: {
      ...harmless("ensureCapacity(int)", "trimToSize()"),
      [`${name} clone()`]: ({ values }) => new List(values.slice()),
      ...methods,
    },
  });
}

type AtEnd = (list: List) => Value;

const first: AtEnd = (list) => list.values[0];
const last: AtEnd = (list) => list.values.at(-1);
const takeFirst: AtEnd = (list) => list.values.shift();
const takeLast: AtEnd = (list) => list.values.pop();

/** The same, but an empty list is an exception and not null. */
const needing = (get: AtEnd, exception = "NoSuchElementException"): AtEnd => (list) => {
  if (list.size() === 0) throw new JavaException(exception, null);
  return get(list);
};

const VECTOR = listClass("Vector", LIST, {
  "void addElement(Object)": (list, item: Value) => list.add(item),
  "Object elementAt(int)": ({ values }, at: number) =>
    values[checkIndex(at, values.length, "Array")],
  "Object firstElement()": needing(first),
  "Object lastElement()": needing(last),
  "void insertElementAt(Object, int)": (list, item: Value, at: number) => insert(list, at, item),
  "void setElementAt(Object, int)": (list, item: Value, at: number) => list.set(at, item),
  "boolean removeElement(Object)": (list, item: Value) => list.remove(item),
  "void removeElementAt(int)": removeAt,
  "void removeAllElements()": (list) => list.splice(0, list.size()),
  "int indexOf(Object, int)": ({ values }, item: Value, from: number) =>
    values.findIndex((one, at) => at >= from && equal(item, one)),
  "int lastIndexOf(Object, int)": ({ values }, item: Value, from: number) =>
    values.findLastIndex((one, at) => at <= from && equal(item, one)),
  "void setSize(int)": (list, size: number) => {
    while (list.size() < size) list.add(null);
    list.splice(size, list.size() - size);
  },
  "void copyInto(Array)": copyInto,
  "Iterator elements()": (list) => new Cursor(list),
});

const STACK = listClass("Stack", VECTOR, {
  "boolean empty()": (list) => list.size() === 0,
  "Object peek()": needing(last, "EmptyStackException"),
  "Object pop()": needing(takeLast, "EmptyStackException"),
  "Object push(Object)": (list, item: Value) => {
    list.add(item);
    return item;
  },
});

const DEQUE_METHODS: Methods<List> = {
  "void addFirst(Object)": (list, item: Value) => insert(list, 0, item),
  "void push(Object)": (list, item: Value) => insert(list, 0, item),
  "void addLast(Object)": (list, item: Value) => list.add(item),
  "boolean offer(Object)": (list, item: Value) => list.add(item),
  "Object getFirst()": needing(first),
  "Object element()": needing(first),
  "Object getLast()": needing(last),
  "Object removeFirst()": needing(takeFirst),
  "Object remove()": needing(takeFirst),
  "Object pop()": needing(takeFirst),
  "Object removeLast()": needing(takeLast),
  "Object peek()": first,
  "Object peekFirst()": first,
  "Object peekLast()": last,
  "Object poll()": takeFirst,
  "Object pollFirst()": takeFirst,
  "Object pollLast()": takeLast,
};

export const LIST_CLASSES: readonly JavaClass[] = [
  ITERATOR,
  LIST_ITERATOR,
  COLLECTION,
  LIST,
  VECTOR,
  STACK,
  listClass("ArrayList", LIST, {}),
  listClass("LinkedList", LIST, DEQUE_METHODS, "Deque", "Queue"),
  listClass("ArrayDeque", COLLECTION, DEQUE_METHODS, "Deque", "Queue"),
];
