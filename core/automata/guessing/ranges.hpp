// Ranges as people write them outside a class: (0+1+…+9), {a,...,z}, [0..9] and (a-z). Each is spelled out.
#pragma once

#include "automata/guessing/surroundings.hpp"

namespace automata::doubts {

/// Whether both are digits, capitals or small letters, and in order.
inline bool are_range(char low, char high) {
  return low != 0 && low < high && is_digit(low) == is_digit(high) && is_capital(low) == is_capital(high);
}

/// "∪b∪c∪" for a and d.
inline std::string union_between(char low, char high) {
  std::string text = "∪";
  for (++low; low < high; ++low) text += std::string(1, low) + "∪";
  return text;
}

/// Whether the symbols at these places, and what is between them, are a whole alternative inside brackets.
inline bool is_enclosed(const Surroundings& in, Id low, Id high) {
  return in.is(in.before(low), "( { | + ∪ ,") && in.is(in.after(high), ") } | + ∪ ,");
}

/// The dashes of (a-z) and {0-9, a-f}.
inline Ids range_dashes(const Surroundings& in) {
  return ids_where(in.size(), [&](Id at) {
    if (!in.is(at, "- –") || !in.is_infix(at)) return false;
    const char low = in.plain_symbol(in.before(at));
    const char high = in.plain_symbol(in.after(at));
    return are_range(low, high) && low + 1 < high && is_enclosed(in, in.before(at), in.after(at));
  });
}

/// Dots that stand for something else than a range are refused, unless each of them can be any symbol.
inline void spell_out_dots(Surroundings& in) {
  constexpr std::string_view kSeparators = "+ | ∪ ,";
  bool in_class = false;
  for (Id at = 0, last = 0; at < in.size(); at = last + 1) {
    in_class = in.is(at, "[") || (in_class && !in.is(at, "]"));
    for (last = at; in.is(at, ".") && in.is(last + 1, ".");) ++last;
    if (last == at && !in.is(at, "…")) continue;
    const bool is_listed = in.is(in.before(at), kSeparators) && in.is(in.after(last), kSeparators);
    const Id first = is_listed ? in.before(at) : at;
    const Id end = is_listed ? in.after(last) : last;
    const Id from = in.before(first);
    const char low = in.plain_symbol(from);
    const char high = in.plain_symbol(in.after(end));
    const bool has_earlier = is_listed && low != 0 && in.is(in.before(from), kSeparators);
    const char earlier = has_earlier ? in.plain_symbol(in.before(in.before(from))) : '\0';
    const bool skips = are_range(earlier, low) && earlier + 1 < low;
    const bool is_whole = !is_listed || (in.is_alone(from) && in.is_alone(in.after(end))) || in_class;
    const bool is_range =
        are_range(low, high) && !skips && ((is_listed && is_whole) || in_class || is_enclosed(in, from, in.after(end)));
    if (is_range) {
      for (Id each = first; each <= end; ++each) in.rewrite(each, "", false);
      in.rewrite(first, in_class ? "-" : union_between(low, high));
    } else if (!in_class && (in.is(at, "…") || (is_listed && low != 0 && last > at + 1))) {
      in.text.fail(in[at].begin, in[last].end, "These dots make no range, as they do in 0+1+…+9. Write it all out.");
    }
  }
}

}  // namespace automata::doubts
