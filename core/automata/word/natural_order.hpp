// The order in which people list states: q2 before q10. It is for steps and boards; results keep their own order.
#pragma once

#include "automata/base/automaton.hpp"
#include "automata/base/text.hpp"

namespace automata {

/// Texts in the order of their keys are in natural order: each number is given its length to begin with.
inline std::string natural_key(std::string_view text) {
  std::string key;
  for (std::size_t at = 0, end = 0; at < text.size(); at = end) {
    while (end < text.size() && is_digit(text[end])) ++end;
    if (end > at) key += {'0', static_cast<char>(std::min<std::size_t>(end - at, 127))};
    end = std::max(end, at + 1);
    key += text.substr(at, end - at);
  }
  return key;
}

inline Ids in_natural_order(const Automaton& a, const Ids& states) {
  const auto keyed = as_set(mapped(states, [&](State q) { return std::pair(natural_key(a.name(q)), q); }));
  return mapped(keyed, [](const auto& entry) { return entry.second; });
}

/// Each class in natural order, and the classes in that of their first states. None is empty.
inline std::vector<Ids> in_natural_order(const Automaton& a, std::vector<Ids> classes) {
  for (Ids& states : classes) states = in_natural_order(a, states);
  sort_by(classes, [&](const Ids& states) { return natural_key(a.name(states[0])); });
  return classes;
}

}  // namespace automata
