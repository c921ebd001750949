#pragma once

#include "automata/geometry/decomposition.hpp"

/// The rectangles, whatever their names and order.
inline std::vector<std::pair<automata::Ids, automata::Ids>> shapes(const automata::Decomposition& d) {
  return automata::as_set(
      automata::mapped(d.rectangles, [](const automata::Rectangle& r) { return std::pair(r.left, r.right); }));
}
