// Times as text: the directives of C's strftime, and ISO 8601.

import { domainError } from "../../core/terms/errors.ts";
import { atom } from "../../core/terms/term.ts";

export interface Moment {
  /** Seconds since the start of 1970. */
  readonly stamp: number;
  /** Seconds west of Greenwich. */
  readonly offset: number;
  readonly zone: string;
}

const DAY = 86_400_000;
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);
const SHORTHANDS: Record<string, string | undefined> = {
  c: "%a %b %e %T %Y",
  "+": "%c",
  D: "%m/%d/%y",
  x: "%D",
  F: "%Y-%m-%d",
  T: "%H:%M:%S",
  X: "%T",
  R: "%H:%M",
  r: "%I:%M:%S %p",
  h: "%b",
};

/** A date whose UTC fields are what a clock in that zone shows. */
export const clockOf = ({ stamp, offset }: Moment) => new Date(Math.floor(stamp - offset) * 1000);

export const localOffset = (stamp: number) =>
  Math.round(new Date(stamp * 1000).getTimezoneOffset() * 60) || 0;

/** Fields that are out of range carry over. Without an offset, the time is local. */
export function stampOf(
  [year, month = 1, day = 1, hour = 0, minute = 0, second = 0]: number[],
  offset?: number,
): number {
  const shown = new Date(0).setUTCFullYear(year, month - 1, day) / 1000 + hour * 3600 + minute * 60 + second;
  return shown + (offset ?? localOffset(shown + localOffset(shown)));
}

const padded = (value: number, width = 2, fill = "0") => String(value).padStart(width, fill);
const daysIntoYear = (date: Date) =>
  Math.floor((date.getTime() - stampOf([date.getUTCFullYear()], 0) * 1000) / DAY);

export function timeText(format: string, moment: Moment): string {
  const { stamp, offset, zone } = moment;
  const clock = clockOf(moment);
  const [year, month, day, hour, weekday] = [
    clock.getUTCFullYear(),
    clock.getUTCMonth(),
    clock.getUTCDate(),
    clock.getUTCHours(),
    clock.getUTCDay(),
  ];
  const sinceMonday = (weekday + 6) % 7;
  // An ISO week belongs to the year of its Thursday.
  const thursday = new Date(clock.getTime() + (3 - sinceMonday) * DAY);
  const week = (intoWeek: number) => padded(Math.floor((daysIntoYear(clock) + 7 - intoWeek) / 7));
  const minutes = Math.floor(Math.abs(offset) / 60);
  const fields: Record<string, string | number | undefined> = {
    a: WEEKDAYS[weekday].slice(0, 3),
    A: WEEKDAYS[weekday],
    b: MONTHS[month].slice(0, 3),
    B: MONTHS[month],
    C: padded(Math.floor(year / 100)),
    d: padded(day),
    e: padded(day, 2, " "),
    G: thursday.getUTCFullYear(),
    H: padded(hour),
    I: padded(hour % 12 || 12),
    j: padded(daysIntoYear(clock) + 1, 3),
    k: padded(hour, 2, " "),
    l: padded(hour % 12 || 12, 2, " "),
    m: padded(month + 1),
    M: padded(clock.getUTCMinutes()),
    n: "\n",
    p: hour < 12 ? "AM" : "PM",
    P: hour < 12 ? "am" : "pm",
    s: Math.floor(stamp),
    S: padded(clock.getUTCSeconds()),
    t: "\t",
    u: sinceMonday + 1,
    U: week(weekday),
    V: padded(Math.floor(daysIntoYear(thursday) / 7) + 1),
    w: weekday,
    W: week(sinceMonday),
    y: padded(year % 100),
    Y: year,
    Z: zone,
    "%": "%",
  };
  return format.replace(/%(\d?)(:?)(.?)/gs, (directive, digits: string, colon: string, letter: string) => {
    if (letter === "z")
      return `${offset > 0 ? "-" : "+"}${padded(Math.floor(minutes / 60))}${colon}${padded(minutes % 60)}`;
    if (letter === "f") {
      const width = Number(digits || 6);
      return padded(Math.min(Math.round((stamp - Math.floor(stamp)) * 10 ** width), 10 ** width - 1), width);
    }
    const shorthand = SHORTHANDS[letter];
    const text = shorthand ? timeText(shorthand, moment) : fields[letter];
    if (text === undefined) throw domainError("time_format", atom(directive));
    return String(text);
  });
}

const ISO_8601 =
  /^(\d{4})(?:-?(\d\d)(?:-?(\d\d)(?:[T ](\d\d)(?::?(\d\d)(?::?(\d\d(?:\.\d+)?))?)?(Z|([+-])(\d\d)(?::?(\d\d))?)?)?)?)?$/;

export function stampOfText(text: string): number | null {
  const found: (string | undefined)[] | null = ISO_8601.exec(text);
  if (!found) return null;
  const [zone, sign, hours = 0, minutes = 0] = found.slice(7);
  const offset = (sign === "+" ? -60 : 60) * (60 * Number(hours) + Number(minutes));
  const fields = found.slice(1, 7).filter((field) => field !== undefined);
  return stampOf(fields.map(Number), zone ? offset : undefined);
}
