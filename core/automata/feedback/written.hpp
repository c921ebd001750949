// An expression as the row of signs that a person has written, since that is what she edits, and what a hint points at.
#pragma once

#include "automata/expression/print.hpp"

namespace automata::written {

/// A letter is its own sign, and the others follow all letters.
using Sign = Id;
enum : Sign { kEmptyWord = kEpsilon, kEmptySet, kOpen, kClose, kOr, kStar, kPlus, kOptional };
using Row = Ids;

inline bool is_atom(Sign sign) { return sign <= kEmptySet; }
inline bool is_postfix(Sign sign) { return sign >= kStar; }
inline bool begins_factor(Sign sign) { return sign <= kOpen; }

/// Whether a factor ends before the place `at`.
inline bool follows_factor(const Row& row, Id at) { return at > 0 && row[at - 1] != kOpen && row[at - 1] != kOr; }

/// With no more brackets than it needs. `e` has no intersection or complement.
inline Row row_of(const Expression& e) {
  using Kind = Expression::Kind;
  struct Part {
    Row row;
    Kind kind;
  };
  std::vector<Part> stack;
  const auto pop = [&](Kind parent) {
    const Part part = std::move(stack.back());
    stack.pop_back();
    const bool is_bare = Expression::arity(part.kind) < 2 || parent == Kind::Union || parent == part.kind;
    return is_bare ? part.row : concatenated(concatenated({kOpen}, part.row), Row{kClose});
  };
  for (const Expression::Node& node : e.nodes()) {
    const Kind kind = node.kind;
    Part part{{kind == Kind::Empty ? kEmptySet : kEmptyWord}, kind};
    if (kind == Kind::Atom) part = {e.alphabet().word(node.label), is_symbol(node.label) ? kind : Kind::Concat};
    if (Expression::arity(kind) > 0) part.row = pop(kind);
    if (Expression::arity(kind) == 1)
      part.row.push_back(kind == Kind::Star ? kStar : kind == Kind::Plus ? kPlus : kOptional);
    if (kind == Kind::Union) part.row.insert(part.row.begin(), kOr);
    if (Expression::arity(kind) == 2) part.row = concatenated(pop(kind), part.row);
    stack.push_back(std::move(part));
  }
  return stack.back().row;
}

inline bool is_well_formed(const Row& row) {
  int depth = 0;
  for (Id at = 0; at < row.size(); ++at) {
    depth += row[at] == kOpen ? 1 : row[at] == kClose ? -1 : 0;
    if (depth < 0 || (!begins_factor(row[at]) && !follows_factor(row, at))) return false;
  }
  return depth == 0 && follows_factor(row, count_of(row));
}

/// Calls `visit(kind, letter)` for each node of a well-formed row, in postfix order. `waiting` is scratch space.
template <class Visit>
void parse(const Row& row, std::vector<Expression::Kind>& waiting, Visit visit) {
  using Kind = Expression::Kind;
  constexpr Kind kBracket = Kind::Empty;
  const auto finish = [&](Kind weakest) {
    for (; !waiting.empty() && waiting.back() >= weakest; waiting.pop_back()) visit(waiting.back(), 0);
    waiting.push_back(weakest);
  };
  waiting.clear();
  for (Id at = 0; at <= row.size(); ++at) {
    const Sign sign = at < row.size() ? row[at] : kClose;
    if (begins_factor(sign) && follows_factor(row, at)) finish(Kind::Concat);
    if (is_atom(sign)) visit(is_symbol(sign) ? Kind::Atom : sign == kEmptyWord ? Kind::Epsilon : Kind::Empty, sign);
    if (is_postfix(sign)) visit(sign == kStar ? Kind::Star : sign == kPlus ? Kind::Plus : Kind::Optional, 0);
    if (sign == kOpen) waiting.push_back(kBracket);
    if (sign == kOr || sign == kClose) finish(Kind::Union);
    if (sign == kClose) waiting.resize(waiting.size() - (at < row.size() ? 2 : 1));
  }
}

inline Expression expression_of(const Row& row, const Alphabet& alphabet) {
  std::vector<Expression::Node> nodes;
  std::vector<Expression::Kind> waiting;
  parse(row, waiting, [&](Expression::Kind kind, Sign letter) {
    Expression::push(nodes, kind, kind == Expression::Kind::Atom ? letter : 0, {});
  });
  return {alphabet, std::move(nodes)};
}

/// In the notation of `like`, and over its alphabet.
inline std::string text_of(IdSpan row, const Expression& like) {
  const bool is_textbook = like.notation() == Notation::Textbook;
  const std::array signs{"ε", "∅", "(", ")", is_textbook ? "+" : "|", "*", is_textbook ? "⁺" : "+", "?"};
  return joined(row, "", [&](Sign sign) -> std::string {
    return is_symbol(sign) ? print_symbol(like.alphabet()[sign]) : signs[sign - kEmptyWord];
  });
}

/// The signs [begin, end) of a row.
struct Stretch {
  Id begin, end;
};

/// The end of the factor that begins at `at`, with its postfix signs.
inline Id end_of_factor(const Row& row, Id at) {
  for (int depth = 0; (depth += row[at] == kOpen ? 1 : row[at] == kClose ? -1 : 0) > 0;) ++at;
  do ++at;
  while (at < row.size() && is_postfix(row[at]));
  return at;
}

/// The least stretch of whole factors that holds `part`. An empty part takes in its neighbours.
inline Stretch factors_around(const Row& row, Stretch part) {
  if (part.begin == part.end) part = {part.begin - (part.begin > 0 ? 1 : 0), std::min(part.end + 1, count_of(row))};
  for (;; part = {part.begin - (begins_factor(row[part.begin]) ? 0 : 1), part.end}) {
    if (!begins_factor(row[part.begin])) continue;
    Id end = part.begin;
    while (end < row.size() && row[end] != kClose && (end < part.end || !follows_factor(row, end)))
      end = row[end] == kOr ? end + 1 : end_of_factor(row, end);
    if (end >= part.end) return {part.begin, end};
    --part.begin;  // the brackets round it have ended too soon
  }
}

/// Whether a row has a word of up to 31 letters. A part's value says, for each place in the word, where it can end.
class Matcher {
 public:
  static constexpr std::size_t kLongest = 31;

  bool matches(const Row& row, const Word& word) {
    using Kind = Expression::Kind;
    const std::size_t places = word.size() + 1;
    ends_.resize(std::max(ends_.size(), row.size() * places));
    std::size_t top = 0;
    parse(row, waiting_, [&](Kind kind, Sign letter) {
      const Id arity = Expression::arity(kind);
      top = top + places - arity * places;
      std::uint32_t* const x = &ends_[top - places];
      const std::uint32_t* const y = arity == 2 ? x + places : x;
      for (std::size_t at = places; at-- > 0;) {
        const std::uint32_t here = 1U << at;
        if (kind == Kind::Atom) x[at] = at < word.size() && word[at] == letter ? here << 1U : 0;
        if (kind == Kind::Empty || kind == Kind::Epsilon) x[at] = 0;
        if (kind == Kind::Union) x[at] |= y[at];
        if (kind == Kind::Concat) x[at] = going_on(x[at], y);
        if (kind == Kind::Star || kind == Kind::Plus) x[at] |= going_on(x[at], x);
        if (kind == Kind::Star || kind == Kind::Optional || kind == Kind::Epsilon) x[at] |= here;
      }
    });
    return (ends_[0] >> word.size()) != 0;
  }

 private:
  static std::uint32_t going_on(std::uint32_t from, const std::uint32_t* ends) {
    std::uint32_t reached = 0;
    for (; from != 0; from &= from - 1) reached |= ends[__builtin_ctz(from)];
    return reached;
  }

  std::vector<std::uint32_t> ends_;
  std::vector<Expression::Kind> waiting_;
};

}  // namespace automata::written
