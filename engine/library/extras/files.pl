% Names of files, and streams as a whole.

%! file_exists(+File)  SICStus's name for exists_file/1.
file_exists(File) :- exists_file(File).

%! exists_source(+Source)  use_module/1 would find this file or library(Name).
exists_source(Source) :-
    ( Source = library(Name) -> format(atom(Text), '~w', [Name]), library_exists(Text) ; format(atom(Text), '~w', [Source]), source_exists(Text) ).

%! absolute_file_name(+File, ?Path)  Path is File as an atom. The program's folder is all that a run knows.
absolute_file_name(File, Path) :- must_be(ground, File), format(atom(Path), '~w', [File]).

%! file_base_name(+Path, ?Name)  Name is Path without its folders.
file_base_name(Path, Name) :- atomic_list_concat(Parts, /, Path), last(Parts, Name).

%! file_directory_name(+Path, ?Folder)  Folder is Path without its last part.
file_directory_name(Path, Folder) :-
    atomic_list_concat(Parts, /, Path), append(Folders, [_], Parts), !,
    ( Folders == [] -> Folder = '.' ; Folders == [''] -> Folder = (/) ; atomic_list_concat(Folders, /, Folder) ).

%! directory_file_path(+Folder, +File, ?Path)  Path is File in Folder.
directory_file_path(Folder, File, Path) :-
    (   atom_string(Folder, Text), string_to_atom(Text, '.') -> atomic_list_concat([File], Path)
    ;   sub_string(Folder, _, 1, 0, /) -> atomic_list_concat([Folder, File], Path)
    ;   atomic_list_concat([Folder, File], /, Path)
    ).

%! file_name_extension(?Base, ?Extension, ?File)  File is Base with a full stop and Extension.
file_name_extension(Base, Extension, File) :-
    ( var(Extension) -> Plain = Extension ; split_string(Extension, '', '.', [Text]), string_to_atom(Text, Plain) ),
    (   nonvar(File)
    ->  atomic_list_concat(Parts, '.', File),
        (   append([First|Front], [Last], Parts), \+ sub_atom(Last, _, _, _, /)
        ->  atomic_list_concat([First|Front], '.', Base), Plain = Last
        ;   atomic_list_concat([File], Base), Plain = ''
        )
    ;   ( Plain == '' ; file_name_extension(_, Own, Base), Own == Plain ) -> atomic_list_concat([Base], File)
    ;   atomic_list_concat([Base, Plain], '.', File)
    ).

%! access_file(+File, +Mode)  File could be opened in Mode: read, write, append, exist or none.
access_file(File, Mode) :-
    must_be(oneof([read, write, append, exist, none]), Mode), ( memberchk(Mode, [read, exist]) -> exists_file(File) ; true ).

%! tmp_file(+Base, -File)  File is a new name for a file.
tmp_file(Base, File) :- atomic_list_concat([tmp, Base, ''], '_', Start), gensym(Start, File).

%! copy_stream_data(+From, +To)  Writes to To all that From has left.
copy_stream_data(From, To) :- read_string(From, _, Text), write(To, Text).

%! open_codes_stream(+Codes, -Stream)  Another name for open_string/2.
open_codes_stream(Codes, Stream) :- open_string(Codes, Stream).

%! autoload(:Files)  The same as use_module/1.
autoload(Files) :- use_module(Files).

%! autoload(:File, +Imports)  The same as use_module/2.
autoload(File, Imports) :- use_module(File, Imports).
