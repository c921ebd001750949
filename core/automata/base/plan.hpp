// How a construction would have its automaton drawn. Each part may be empty.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "automata/base/ids.hpp"

namespace automata {

struct Plan {
  /// A subautomaton that is entered at one state and left at another.
  struct Piece {
    enum class Shape : std::uint8_t {
      Link,      ///< Just its two ends.
      Series,    ///< Its parts, one after the other.
      Parallel,  ///< Its parts, one above the other, between two ends of its own.
    };
    Shape shape;
    State entry;
    State exit;
    Ids parts;                                   ///< Earlier pieces.
    std::vector<std::pair<State, State>> edges;  ///< Those that it adds to its parts.
    std::string text;
  };

  /// A grid: the headings along its two axes, and the row and column of each state.
  std::vector<std::string> rows{};
  std::vector<std::string> columns{};
  std::vector<std::pair<Id, Id>> cells{};

  std::vector<Piece> pieces{};  ///< The last is the whole.

  std::vector<std::string> names{};                           ///< What is written in each state.
  std::vector<std::pair<std::string, std::string>> key{};     ///< Short names of states, and what they stand for.
  std::vector<std::pair<std::string, std::string>> labels{};  ///< The same for long labels.
  bool has_expressions = false;                               ///< Its labels are expressions, and no names of symbols.
};

}  // namespace automata
