// Time stamps, and date(Year, Month, Day, Hour, Minute, Second, Offset, Zone, DaylightSaving).

import { domainError, representationError, typeError } from "../../core/terms/errors.ts";
import {
  atom,
  Atom,
  deref,
  Float,
  isInteger,
  isNumeric,
  struct,
  Struct,
  Var,
  type Term,
} from "../../core/terms/term.ts";
import { toFloat } from "../arithmetic/numbers.ts";
import { anInteger, aNumber, anyTerm, bound } from "../checks.ts";
import { builtin } from "../declare.ts";
import { anyText } from "../text/text.ts";
import { clockOf, localOffset, stampOf, stampOfText, timeText, type Moment } from "./time-text.ts";

/** The host's dates reach a little further. */
const MAX_STAMP = 8e12;
const UNKNOWN = atom("-");

function inRange(stamp: number): number {
  if (!(Math.abs(stamp) < MAX_STAMP)) throw representationError("time");
  return stamp;
}

const aStamp = (term: Term) => inRange(toFloat(aNumber(term)));
const anOffset = (term: Term) => inRange(Number(anInteger(term)) * 1000) / 1000;

function local(stamp: number): Moment {
  const parts = new Intl.DateTimeFormat("en", { timeZoneName: "short" }).formatToParts(stamp * 1000);
  return {
    stamp,
    offset: localOffset(stamp),
    zone: parts.find(({ type }) => type === "timeZoneName")?.value ?? "-",
  };
}

function isDaylightSaving({ stamp, offset }: Moment): boolean {
  const year = new Date(stamp * 1000).getUTCFullYear();
  return offset < Math.max(...[1, 7].map((month) => localOffset(stampOf([year, month], 0))));
}

function aDate(term: Term): Moment {
  const isDate =
    bound(term) instanceof Struct && ["date/3", "date/9"].includes(String((term as Struct).functor));
  if (!isDate) throw typeError("date", term);
  const args = (term as Struct).args.map(deref);
  // Fields after the year may be left unbound, and then have their least value.
  const fields = args
    .slice(0, 6)
    .map((field, i) =>
      field instanceof Var && i > 0 ? Number(i < 3) : toFloat(i === 5 ? aNumber(field) : anInteger(field)),
    );
  const [offset = UNKNOWN, zone = UNKNOWN] = args.slice(6);
  const name = zone instanceof Atom ? zone.name : "-";
  const known = isInteger(offset) ? anOffset(offset) : name === "UTC" ? 0 : undefined;
  const stamp = inRange(stampOf(fields, known));
  return known === undefined ? local(stamp) : { stamp, offset: known, zone: name };
}

function dateTerm(moment: Moment, daylightSaving: Term = UNKNOWN): Term {
  const clock = clockOf(moment);
  const seconds = new Float(clock.getUTCSeconds() + (moment.stamp - Math.floor(moment.stamp)));
  const fields = [
    clock.getUTCFullYear(),
    clock.getUTCMonth() + 1,
    clock.getUTCDate(),
    clock.getUTCHours(),
    clock.getUTCMinutes(),
  ];
  return struct("date", ...fields, seconds, moment.offset, atom(moment.zone), daylightSaving);
}

function dateIn(zone: Term, stamp: number): Term {
  if (isInteger(zone)) return dateTerm({ stamp, offset: anOffset(zone), zone: "-" });
  if (zone === atom("UTC")) return dateTerm({ stamp, offset: 0, zone: "UTC" });
  if (zone !== atom("local")) throw domainError("timezone", zone);
  const moment = local(stamp);
  return dateTerm(moment, atom(String(isDaylightSaving(moment))));
}

const aTime = (term: Term) => (isNumeric(term) ? local(aStamp(term)) : aDate(term));

export const dates = [
  builtin(
    "stamp_date_time(+Stamp, ?Date, +Zone)",
    "Date is date(Y, M, D, H, Min, S, Offset, Name, Summer) in Zone: local, 'UTC', or seconds west of Greenwich.",
    [aStamp, anyTerm, anyTerm],
    (machine, stamp, date, zone) =>
      (!(zone instanceof Var) || machine.unify(zone, atom("local"))) &&
      machine.unify(date, dateIn(deref(zone), stamp)),
  ),
  builtin(
    "date_time_stamp(+Date, ?Stamp)",
    "Stamp is the seconds from the start of 1970 to a date/9 or date/3.",
    [aDate, anyTerm],
    (machine, { stamp }, result) => machine.unify(result, new Float(stamp)),
  ),
  builtin(
    "day_of_the_week(+Date, ?Day)",
    "Day is 1 for a Monday, and 7 for a Sunday.",
    [aDate, anyTerm],
    (machine, moment, day) => machine.unify(day, clockOf(moment).getUTCDay() || 7),
  ),
  builtin(
    "parse_time(+Text, ?Stamp)",
    "Text is a time in ISO 8601's calendar form, such as 2024-02-29T12:00:00Z.",
    [anyText, anyTerm],
    (machine, text, result) => {
      const stamp = stampOfText(text);
      return stamp !== null && machine.unify(result, new Float(stamp));
    },
  ),
  builtin(
    "time_as_text(+Format, +Time, -Text)",
    "Fills in the directives of Format.",
    [anyText, aTime, anyTerm],
    (machine, format, moment, text) => machine.unify(text, atom(timeText(format, moment))),
  ).with({ isPrivate: true }),
];
