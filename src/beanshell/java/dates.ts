// Date, Calendar and SimpleDateFormat, in English.
import { badInput, quoted } from "../../errors.ts";
import { javaClass } from "../signatures.ts";
import type { JavaClass } from "../values.ts";

interface Moment {
  time: number;
}

/** What a calendar or a format holds besides. */
interface Zoned {
  zone: string;
}

type Time = Temporal.ZonedDateTime;

const localZone = (): string => Temporal.Now.timeZoneId();

const timeAt = (milliseconds: number, zone: string): Time =>
  Temporal.Instant.fromEpochMilliseconds(milliseconds).toZonedDateTimeISO(zone);

const offsetOf = (time: Time): number => time.offsetNanoseconds / 1e6;

/** Summer time only ever adds to it. */
const standardOffset = (time: Time): number =>
  Math.min(offsetOf(time.with({ month: 1 })), offsetOf(time.with({ month: 7 })));

/** Weeks start on Sunday, and the first holds 1 January. */
const saturdayOf = (time: Time): Time => time.add({ days: 6 - time.dayOfWeek % 7 });
const weekOf = (time: Time): number => Math.ceil(saturdayOf(time).dayOfYear / 7);

function nameOf(time: Time, part: "month" | "weekday" | "timeZoneName", width: number): string {
  const options = { [part]: width > 3 ? "long" : "short", timeZone: time.timeZoneId };
  const parts = new Intl.DateTimeFormat("en-US", options).formatToParts(time.epochMilliseconds);
  return parts.find(({ type }) => type === part)!.value;
}

const LETTERS: Record<string, (time: Time, width: number) => number | string> = {
  y: ({ year }, width) => width === 2 ? year % 100 : year,
  Y: (time, width) => LETTERS.y(saturdayOf(time), width),
  M: (time, width) => width > 2 ? nameOf(time, "month", width) : time.month,
  w: weekOf,
  D: ({ dayOfYear }) => dayOfYear,
  d: ({ day }) => day,
  E: (time, width) => nameOf(time, "weekday", width),
  u: ({ dayOfWeek }) => dayOfWeek,
  a: ({ hour }) => hour < 12 ? "AM" : "PM",
  H: ({ hour }) => hour,
  k: ({ hour }) => hour || 24,
  K: ({ hour }) => hour % 12,
  h: ({ hour }) => hour % 12 || 12,
  m: ({ minute }) => minute,
  s: ({ second }) => second,
  S: ({ millisecond }) => millisecond,
  z: (time, width) => nameOf(time, "timeZoneName", width),
  Z: ({ offset }) => offset.replace(":", ""),
  X: ({ offset }, width) => {
    if (offset === "+00:00") return "Z";
    return width > 2 ? offset : offset.replace(":", "").slice(0, 1 + 2 * width);
  },
};

function formatTime(pattern: string, time: Time): string {
  return pattern.replace(/'((?:[^']|'')*)'|([a-zA-Z])\2*/g, (part, text, letter) => {
    if (!letter) return text === "" ? "'" : text.replaceAll("''", "'");
    if (!LETTERS[letter]) throw badInput(`jed's date formats have no letter ${quoted(letter)}`);
    const value = LETTERS[letter](time, part.length);
    return typeof value === "number" ? String(value).padStart(part.length, "0") : value;
  });
}

const DATE = javaClass<Moment>("java.util.Date", {
  implements: ["Comparable"],
  show: ({ time }) => formatTime("EEE MMM dd HH:mm:ss zzz yyyy", timeAt(time, localZone())),
  equals: ({ time }, other) => time === (other as Partial<Moment> | null)?.time,
  compare: (a, b) => Math.sign(a.time - b.time),
  statics: { "new(long?)": (time?: bigint) => ({ time: Number(time ?? Date.now()) }) },
  methods: {
    "long getTime()": ({ time }) => time,
    "boolean before(Date)": (a, b: Moment) => a.time < b.time,
    "boolean after(Date)": (a, b: Moment) => a.time > b.time,
  },
});

type Unit = "year" | "month" | "day" | "hour" | "minute" | "second" | "millisecond" | "week";

/** Calendar's fields: the number, how to read it, and the unit in which it counts. */
const FIELDS: Record<string, [number: number, read: (time: Time) => number, unit?: Unit]> = {
  YEAR: [1, ({ year }) => year, "year"],
  MONTH: [2, ({ month }) => month - 1, "month"],
  WEEK_OF_YEAR: [3, weekOf, "week"],
  DATE: [5, ({ day }) => day, "day"],
  DAY_OF_MONTH: [5, ({ day }) => day, "day"],
  DAY_OF_YEAR: [6, ({ dayOfYear }) => dayOfYear, "day"],
  DAY_OF_WEEK: [7, ({ dayOfWeek }) => dayOfWeek % 7 + 1, "day"],
  AM_PM: [9, ({ hour }) => Math.floor(hour / 12)],
  HOUR: [10, ({ hour }) => hour % 12, "hour"],
  HOUR_OF_DAY: [11, ({ hour }) => hour, "hour"],
  MINUTE: [12, ({ minute }) => minute, "minute"],
  SECOND: [13, ({ second }) => second, "second"],
  MILLISECOND: [14, ({ millisecond }) => millisecond, "millisecond"],
  ZONE_OFFSET: [15, standardOffset],
  DST_OFFSET: [16, (time) => offsetOf(time) - standardOffset(time)],
};

type Calendar = Moment & Zoned;

function fieldOf(number: number): typeof FIELDS[string] {
  const field = Object.values(FIELDS).find(([one]) => one === number);
  if (!field) throw badInput(`jed's Calendar has no field ${number}`);
  return field;
}

const read = ({ time, zone }: Calendar, field: number): number =>
  fieldOf(field)[1](timeAt(time, zone));

function add(calendar: Calendar, field: number, amount: number): void {
  const [, , unit] = fieldOf(field);
  if (!unit) throw badInput(`jed's Calendar cannot change field ${field}`);
  const moved = timeAt(calendar.time, calendar.zone).add({ [`${unit}s`]: amount });
  calendar.time = moved.epochMilliseconds;
}

const now = (zone = localZone()): Calendar => ({ time: Date.now(), zone });

const CALENDAR = javaClass<Calendar>("java.util.Calendar", {
  constants: Object.fromEntries(Object.entries(FIELDS).map(([name, [number]]) => [name, number])),
  statics: { "Calendar getInstance(TimeZone?)": now },
  methods: {
    "int get(int)": read,
    "void add(int, int)": add,
    "void set(int, int)": (calendar, field: number, value: number) =>
      add(calendar, field, value - read(calendar, field)),
    "Date getTime()": ({ time }) => ({ time }),
    "long getTimeInMillis()": ({ time }) => time,
    "void setTime(Date)": (calendar, { time }: Moment) => Object.assign(calendar, { time }),
    "void setTimeInMillis(long)": (calendar, time: bigint) =>
      Object.assign(calendar, { time: Number(time) }),
  },
});

export const DATE_CLASSES: readonly JavaClass[] = [
  DATE,
  CALENDAR,
  javaClass("java.util.GregorianCalendar", {
    extends: CALENDAR,
    constants: CALENDAR.constants,
    statics: { "new(TimeZone?)": now, ...CALENDAR.statics },
  }),
  javaClass<string>("java.util.TimeZone", {
    statics: { "TimeZone getDefault()": localZone, "TimeZone getTimeZone(String)": String },
    methods: { "String getID()": (zone) => zone },
  }),
  javaClass<Zoned & { pattern: string }>("java.text.SimpleDateFormat", {
    implements: ["DateFormat", "Format"],
    statics: { "new(String, Locale?)": (pattern: string) => ({ pattern, zone: localZone() }) },
    methods: {
      "String format(Date)": ({ pattern, zone }, { time }: Moment) =>
        formatTime(pattern, timeAt(time, zone)),
      "void setTimeZone(TimeZone)": (format, zone: string) => Object.assign(format, { zone }),
    },
  }),
];
