// A pattern from a program is often meant to be found somewhere in a word, and not to match all of it. The words in
// which it is found are those of another pattern: .* goes on each side that no anchor holds.
//
//   ab|^c   becomes   .*ab.*|^c.*          (^|-)a$   becomes   (^|.*-)a$
#pragma once

#include "automata/expression/regex.hpp"

namespace automata::searching {

/// A bracket, a bar or an anchor. The whole pattern has a pair of brackets that take no room.
struct Mark {
  char sign;
  std::size_t begin;
  std::size_t end;
  std::string anchors{};  ///< Of an anchor, itself; of a bracket, those inside it.
};

/// `pattern` is well formed.
inline std::vector<Mark> marks_in(std::string_view pattern) {
  Scanner in(pattern);
  notations::take_flags(in);
  std::vector<Mark> marks{{'(', in.offset(), in.offset()}};
  for (Ids open{0}; !open.empty();) {
    const std::size_t begin = in.offset();
    const bool is_start = notations::take_start_anchor(in);
    if (is_start || notations::take_end_anchor(in)) {
      marks.push_back({is_start ? '^' : '$', begin, in.offset(), is_start ? "^" : "$"});
    } else if (in.take("(")) {
      notations::take_group_kind(in);
      open.push_back(count_of(marks));
      marks.push_back({'(', begin, in.offset()});
    } else if (in.done() || in.take(")")) {
      marks.push_back({')', begin, in.offset(), marks[open.back()].anchors});
      open.pop_back();
      if (!marks.back().anchors.empty() && in.sees("?"))
        in.fail_at(begin, begin + 2, "A search is not read where an anchor is optional.", ErrorCode::Unsupported);
    } else if (in.take("|")) {
      marks.push_back({'|', begin, in.offset()});
    } else {
      const bool is_class = in.take("[");
      while (!in.done() && !(is_class && in.take("]"))) {
        in.take("\\");
        in.take(first_code_point(in.rest()));
        if (!is_class) break;
      }
    }
    for (char anchor : open.empty() ? "" : std::string(marks.back().anchors)) {
      if (!is_one_of(anchor, marks[open.back()].anchors)) marks[open.back()].anchors += anchor;
    }
  }
  return marks;
}

/// The offsets at which an alternative has no `anchor` on the side that `marks` come from.
inline Ids loose_ends(const std::vector<Mark>& marks, char anchor) {
  const bool is_forwards = anchor == '^';
  Ids loose;
  Flags is_outermost;  // for each open group: whether its alternatives reach this end of the pattern
  bool next_is_outermost = true;
  for (std::size_t at = 0; at + 1 < marks.size(); ++at) {
    const Mark& mark = marks[at];
    const bool opens = mark.sign == (is_forwards ? '(' : ')');
    if (opens) is_outermost.push_back(next_is_outermost);
    if (!opens && is_one_of(mark.sign, "()")) is_outermost.pop_back();
    next_is_outermost = false;
    if (!(opens || mark.sign == '|') || !is_outermost.back()) continue;
    const Mark& next = marks[at + 1];
    const std::size_t edge = is_forwards ? mark.end : mark.begin;
    next_is_outermost = edge == (is_forwards ? next.begin : next.end) && next.sign != (is_forwards ? ')' : '(') &&
                        is_one_of(anchor, next.anchors);
    if (!next_is_outermost) loose.push_back(static_cast<Id>(edge));
  }
  return loose;
}

inline bool has_anchor(std::string_view pattern) { return !marks_in(pattern)[0].anchors.empty(); }

inline std::string as_search(std::string_view pattern) {
  const std::vector<Mark> marks = marks_in(pattern);
  const Ids loose = as_set(concatenated(loose_ends(marks, '^'), loose_ends({marks.rbegin(), marks.rend()}, '$')));
  std::string text;
  std::size_t copied = 0;
  for (Id at : loose) {
    const std::string_view before = pattern.substr(0, at);
    if (pattern.substr(at).starts_with(".*") || (before.ends_with(".*") && !before.ends_with("\\.*"))) continue;
    (text += pattern.substr(copied, at - copied)) += ".*";
    copied = at;
  }
  return text += pattern.substr(copied);
}

}  // namespace automata::searching
