% Dates, over the built-ins of dates.ts.

%! format_time(+Where, +Format, +Time)  Writes a stamp or a date as C's strftime does, with %Y %m %d %H %M %S and the like.
format_time(Where, Format, Time) :- time_as_text(Format, Time, Text), format(Where, '~a', [Text]).

%! format_time(+Where, +Format, +Time, +Locale)  Like format_time/3. Locale is posix.
format_time(Where, Format, Time, Locale) :- must_be(oneof([posix]), Locale), format_time(Where, Format, Time).

%! parse_time(+Text, ?Format, ?Stamp)  Like parse_time/2. Format is iso_8601.
parse_time(Text, Format, Stamp) :-
    ( Format = iso_8601 -> parse_time(Text, Stamp) ; domain_error(oneof([iso_8601]), Format) ).

%! date_time_value(?Key, +Date, ?Value)  Gives the year, month, day, hour, minute, second, utc_offset, time_zone, daylight_saving, date or time.
date_time_value(Key, date(Y, M, D, H, Min, S, Offset, Zone, Summer), Value) :-
    Parts = [year-Y, month-M, day-D, hour-H, minute-Min, second-S, utc_offset-Offset, time_zone-Zone,
             daylight_saving-Summer, date-date(Y, M, D), time-time(H, Min, S)],
    ( var(Key) -> member(Key-Part, Parts) ; memberchk(Key-Part, Parts) ),
    Part \== (-), Value = Part.

%! datime(?Datime)  Datime is datime(Year, Month, Day, Hour, Minute, Second) for the local time now.
datime(Datime) :- get_time(Now), datime(Now, Datime).

%! datime(?Stamp, ?Datime)  The stamp is that local time.
datime(Stamp, datime(Y, M, D, H, Min, S)) :-
    (   var(Stamp)
    ->  date_time_stamp(date(Y, M, D, H, Min, S, _, _, _), Exact), Stamp is floor(Exact)
    ;   stamp_date_time(Stamp, date(Y, M, D, H, Min, Exact, _, _, _), local), S is floor(Exact)
    ).

%! sleep(+Seconds)  Succeeds at once: a run never waits.
sleep(Seconds) :- must_be(number, Seconds).

%! day_of_the_year(+Date, ?Day)  Day is 1 for the first of January.
day_of_the_year(Date, Day) :- format_time(codes(Codes), '%j', Date), number_codes(Day, Codes).
