% Directed graphs as ordered lists of Vertex-Neighbours, where the neighbours are an ordered set.

%! vertices_edges_to_ugraph(+Vertices, +Edges, ?Graph)  Graph has Vertices, the From-To pairs of Edges, and their ends.
vertices_edges_to_ugraph(Vertices, Edges, Graph) :-
    pairs_keys_values(Edges, Froms, Tos), append([Vertices, Froms, Tos], All), sort(All, Set), sort(Edges, Sorted),
    ugraph_rows(Set, Sorted, Graph).

ugraph_rows([], _, []).
ugraph_rows([V|Vs], Edges, [V-Ns|Graph]) :- values_under(V, Edges, Ns, Rest), ugraph_rows(Vs, Rest, Graph).

%! vertices(+Graph, ?Vertices)  Vertices are those of Graph.
vertices(Graph, Vertices) :- pairs_keys(Graph, Vertices).

%! edges(+Graph, ?Edges)  Edges has From-To for each edge of Graph.
edges([], []).
edges([V-Ns|Graph], Edges) :- each_under_key(Ns, V, Edges, More), edges(Graph, More).

%! add_vertices(+Graph, +Vertices, ?Larger)  Larger is Graph with Vertices.
add_vertices(Graph, Vertices, Larger) :- vertices_edges_to_ugraph(Vertices, [], Other), ugraph_union(Graph, Other, Larger).

%! add_edges(+Graph, +Edges, ?Larger)  Larger is Graph with Edges.
add_edges(Graph, Edges, Larger) :- vertices_edges_to_ugraph([], Edges, Other), ugraph_union(Graph, Other, Larger).

%! ugraph_union(+Graph, +Other, ?Union)  Union has the vertices and edges of both.
ugraph_union(Graph, Other, Union) :-
    append(Graph, Other, Rows), vertices(Rows, Vertices), edges(Rows, Edges), ugraph_of(Vertices, Edges, Union).

ugraph_of(Vertices, Edges, Graph) :- sort(Vertices, Set), sort(Edges, Sorted), ugraph_rows(Set, Sorted, Graph).

%! del_vertices(+Graph, +Vertices, ?Smaller)  Smaller is Graph without Vertices and their edges.
del_vertices(Graph, Vertices, Smaller) :-
    sort(Vertices, Gone), findall(V-Kept, ( member(V-Ns, Graph), \+ ord_memberchk(V, Gone), ord_subtract(Ns, Gone, Kept) ), Smaller).

%! del_edges(+Graph, +Edges, ?Smaller)  Smaller is Graph without Edges.
del_edges(Graph, Edges, Smaller) :-
    vertices(Graph, Vertices), edges(Graph, All), sort(Edges, Gone), ord_subtract(All, Gone, Kept), ugraph_rows(Vertices, Kept, Smaller).

%! neighbours(+Vertex, +Graph, ?Neighbours)  An edge leads from Vertex to each of Neighbours.
neighbours(Vertex, [V-Ns|Graph], Neighbours) :- ( V == Vertex -> Neighbours = Ns ; neighbours(Vertex, Graph, Neighbours) ).

%! neighbors(+Vertex, +Graph, ?Neighbours)  Another name for neighbours/3.
neighbors(Vertex, Graph, Neighbours) :- neighbours(Vertex, Graph, Neighbours).

%! transpose_ugraph(+Graph, ?Transposed)  Transposed is Graph with its edges turned round.
transpose_ugraph(Graph, Transposed) :-
    vertices(Graph, Vertices), edges(Graph, Edges), transpose_pairs(Edges, Turned), vertices_edges_to_ugraph(Vertices, Turned, Transposed).

%! symmetric_closure(+Graph, ?Closure)  Closure has the edges of Graph in both directions.
symmetric_closure(Graph, Closure) :- transpose_ugraph(Graph, Transposed), ugraph_union(Graph, Transposed, Closure).

%! reachable(+Vertex, +Graph, ?Vertices)  Vertices can be reached from Vertex, which is one of them.
reachable(Vertex, Graph, Vertices) :- ugraph_spread([Vertex], Graph, [Vertex], Vertices).

ugraph_spread([], _, Seen, Seen).
ugraph_spread([V|Vs], Graph, Seen, All) :-
    neighbours(V, Graph, Ns), ord_union(Seen, Ns, More, New), append(New, Vs, Next), ugraph_spread(Next, Graph, More, All).

%! transitive_closure(+Graph, ?Closure)  Closure has an edge for each path of Graph.
transitive_closure(Graph, Closure) :- findall(V-All, ( member(V-Ns, Graph), ugraph_spread(Ns, Graph, Ns, All) ), Closure).

%! complement(+Graph, ?Complement)  Complement joins the different vertices that Graph does not.
complement(Graph, Complement) :-
    vertices(Graph, All), findall(V-Others, ( member(V-Ns, Graph), sort([V|Ns], Own), ord_subtract(All, Own, Others) ), Complement).

%! compose(+Graph, +Other, ?Composed)  Composed has an edge for each edge of Graph followed by one of Other.
compose(Graph, Other, Composed) :-
    append(Graph, Other, Rows), vertices(Rows, Vertices),
    findall(A-C, ( member(A-Bs, Graph), member(B, Bs), neighbours(B, Other, Cs), member(C, Cs) ), Edges),
    ugraph_of(Vertices, Edges, Composed).

%! top_sort(+Graph, ?Vertices)  Vertices are in an order in which all edges lead forwards. It fails if Graph has a cycle.
top_sort(Graph, Vertices) :- top_sort(Graph, Vertices, []).

%! top_sort(+Graph, ?Vertices, ?Tail)  Like top_sort/2, but Vertices ends in Tail.
top_sort(Graph, Vertices, Tail) :-
    pairs_keys_values(Graph, All, Targets), append(Targets, Ends), msort(Ends, Sorted), clumped(Sorted, Counts),
    pairs_keys(Counts, Entered), ord_subtract(All, Entered, Free), list_to_assoc(Counts, Waiting), list_to_assoc(Graph, Rows),
    ugraph_released(Free, Rows, Waiting, Order), same_length(Order, All), append(Order, Tail, Vertices).

% Waiting counts the edges that still lead to each vertex. The one that was freed last comes next.
ugraph_released([], _, _, []).
ugraph_released([V|Free], Rows, Waiting, [V|Order]) :-
    get_assoc(V, Rows, Ns), ugraph_freed(Ns, Waiting, Fewer, Free, More), ugraph_released(More, Rows, Fewer, Order).

ugraph_freed([], Waiting, Waiting, Free, Free).
ugraph_freed([N|Ns], Waiting, Fewer, Free, More) :-
    get_assoc(N, Waiting, Count, Next, Left), Left is Count - 1,
    ( Left =:= 0 -> Now = [N|Free] ; Now = Free ), ugraph_freed(Ns, Next, Fewer, Now, More).

%! ugraph_layers(+Graph, ?Layers)  Layers are sets of vertices, and each edge leads to a later one.
ugraph_layers([], []).
ugraph_layers([Row|Rows], [Layer|Layers]) :-
    pairs_keys_values([Row|Rows], Vertices, Targets), ord_union(Targets, Entered), ord_subtract(Vertices, Entered, Layer),
    Layer \== [], del_vertices([Row|Rows], Layer, Rest), ugraph_layers(Rest, Layers).
