// The constructions whose speed matters most, compiled once for speed. The linker keeps the first copy that it meets
// of each inline function, and this file comes first; so the rest of the engine can be compiled for size.
#include <tuple>

#include "automata/rational/inclusion.hpp"
#include "automata/word/minimize.hpp"

namespace automata::engine {

/// Taking the addresses is what makes the compiler emit the functions here.
extern const auto kInnerLoops =
    std::tuple(static_cast<Automaton (*)(const Automaton&, Context)>(&determinize),
               static_cast<Automaton (*)(const Automaton&, Context)>(&trim),
               static_cast<Automaton (*)(const Automaton&, const Automaton&, Context)>(&intersect), &hopcroft_partition,
               static_cast<Automaton (*)(const Automaton&, Partition, Context)>(&quotient), &antichains::compare);

}  // namespace automata::engine
