sentence --> subject, verb.

subject --> [the], animal.

animal --> [owl].
animal --> [fox].

verb --> [hunts].
verb --> [sleeps].

% ?- phrase(sentence, [the, fox, V]).
