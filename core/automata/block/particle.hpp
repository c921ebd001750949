// A content model as XML Schema has it (Part 1, 3.8 and 3.9): a tree of particles, each with how often it may occur.
// A DTD's models are those whose counts are ?, * and +.
#pragma once

#include <optional>

#include "automata/expression/expression.hpp"
#include "automata/word/builder.hpp"

namespace automata {

using Occurs = std::uint64_t;
inline constexpr Occurs kUnbounded = UINT64_MAX;

inline Occurs capped_sum(Occurs a, Occurs b) { return a > kUnbounded - b ? kUnbounded : a + b; }
inline Occurs capped_product(Occurs a, Occurs b) { return b != 0 && a > kUnbounded / b ? kUnbounded : a * b; }

/// Whoever makes one keeps it shallow enough to recurse on.
struct Particle {
  enum class Kind : std::uint8_t { Element, Wildcard, Sequence, Choice, All };

  Kind kind = Kind::Sequence;
  Occurs least = 1;
  Occurs most = 1;
  std::vector<Particle> parts{};
  Ids symbols{};            ///< Of an element or a wildcard: all the names that it matches, sorted.
  Id origin = kNone;        ///< The number that its reader gave it. A rewrite keeps that for what it takes over.
  bool is_changed = false;  ///< Whether its parts are no longer those of its origin.
  bool is_new = false;      ///< Of a leaf: whether the rewrite that is being tried has put it there.

  bool is_leaf() const { return kind <= Kind::Wildcard; }
  bool is_once() const { return least == 1 && most == 1; }

  /// Whether one occurrence can hold no element.
  bool has_empty_term() const {
    const auto can_be_empty = [](const Particle& p) { return p.least == 0 || p.has_empty_term(); };
    return !is_leaf() && (kind == Kind::Choice ? any_of(parts, can_be_empty) : all_of(parts, can_be_empty));
  }

  /// Whether the two are the same, but for their own counts and for where they come from.
  bool has_term_of(const Particle& other) const {
    const auto is_same = [](const Particle& a, const Particle& b) {
      return a.least == b.least && a.most == b.most && a.has_term_of(b);
    };
    return kind == other.kind && symbols == other.symbols &&
           std::equal(parts.begin(), parts.end(), other.parts.begin(), other.parts.end(), is_same);
  }

  Occurs size() const {
    return std::accumulate(parts.begin(), parts.end(), Occurs{1},
                           [](Occurs sum, const Particle& p) { return sum + p.size(); });
  }
};

template <class Tree, class Visit>
void for_each_leaf(Tree& particle, const Visit& visit) {
  if (particle.is_leaf()) visit(particle);
  for (auto& part : particle.parts) for_each_leaf(part, visit);
}

/// A model with its counts written out. `all` is refused, since its automaton is exponential.
class ParticleAutomaton {
 public:
  /// The letters that one occurrence of a particle reads, or nothing for a group that is to be gone into.
  using LettersOf = std::function<std::optional<Ids>(const Particle&)>;

  static Automaton of(const Particle& model, Alphabet alphabet, const LettersOf& letters_of, Budget& budget) {
    ParticleAutomaton maker(std::move(alphabet), letters_of, budget);
    maker.builder_.add_initial(maker.builder_.add_state());
    maker.builder_.set_final(maker.repeated(model, 0));
    return maker.builder_.build();
  }

  /// Over the names that the leaves match.
  static Automaton of(const Particle& model, Alphabet alphabet, Budget& budget) {
    const auto letters_of = [](const Particle& p) { return p.is_leaf() ? std::optional(p.symbols) : std::nullopt; };
    return of(model, std::move(alphabet), letters_of, budget);
  }

 private:
  ParticleAutomaton(Alphabet alphabet, const LettersOf& letters_of, Budget& budget)
      : builder_(std::move(alphabet), budget), letters_of_(letters_of) {}

  /// Each of these returns the state at its end. None leads back into `from`.
  State repeated(const Particle& p, State from) {
    const State end = builder_.add_state();
    const bool is_endless = p.most == kUnbounded;
    for (Occurs done = 0; done < (is_endless ? std::max<Occurs>(p.least, 1) : p.most); ++done) {
      if (done >= p.least) builder_.add(from, kEpsilon, end);
      const State start = builder_.add_state();
      builder_.add(from, kEpsilon, start);
      from = once(p, start);
      if (is_endless && done + 1 >= p.least) builder_.add(from, kEpsilon, start);
    }
    builder_.add(from, kEpsilon, end);
    return end;
  }

  State once(const Particle& p, State from) {
    builder_.budget().spend(Budget::kAllocation);
    const State end = builder_.add_state();
    if (const std::optional<Ids> letters = letters_of_(p)) {
      for (Symbol letter : *letters) builder_.add(from, letter, end);
    } else if (p.kind == Particle::Kind::All) {
      throw Error(ErrorCode::Limit, "This is too large: the orders of an “all” are not written out.");
    } else if (p.kind == Particle::Kind::Choice) {
      for (const Particle& part : p.parts) builder_.add(repeated(part, from), kEpsilon, end);
    } else {
      for (const Particle& part : p.parts) from = repeated(part, from);
      builder_.add(from, kEpsilon, end);
    }
    return end;
  }

  Builder builder_;
  const LettersOf& letters_of_;
};

/// Letters that have no names but their numbers, and sort as those do.
inline Alphabet numbered_alphabet(Id size) {
  return Alphabet(mapped(all_ids(size), [](Id at) { return std::to_string(1'000'000'000ULL + at); }));
}

/// `leaf_of(label)` gives the particle for an atom. The expression has no intersection or complement.
template <class LeafOf>
Particle particle_of(const Expression& e, LeafOf leaf_of) {
  constexpr Id kDeepest = 200;
  using Kind = Expression::Kind;
  std::vector<std::pair<Particle, Id>> stack;  // each with its depth
  const auto as_group = [](std::pair<Particle, Id>& top, Particle::Kind kind, bool must_wrap) {
    if (must_wrap) top = {Particle{.kind = kind, .parts = {std::move(top.first)}}, top.second + 1};
    if (top.second > kDeepest) throw Error(ErrorCode::Limit, "This is too large: it is nested too deeply.");
  };
  for (const Expression::Node& node : e.nodes()) {
    if (Expression::arity(node.kind) == 0) {
      const Particle empty{node.kind == Kind::Empty ? Particle::Kind::Choice : Particle::Kind::Sequence};
      stack.emplace_back(node.kind == Kind::Atom ? leaf_of(node.label) : empty, 0);
    } else if (Expression::arity(node.kind) == 1) {
      as_group(stack.back(), Particle::Kind::Sequence, !stack.back().first.is_once());
      stack.back().first.least = node.kind == Kind::Plus ? 1 : 0;
      stack.back().first.most = node.kind == Kind::Optional ? 1 : kUnbounded;
    } else {
      const auto kind = node.kind == Kind::Union ? Particle::Kind::Choice : Particle::Kind::Sequence;
      const auto goes_on = [&](const Particle& p) { return p.kind == kind && p.is_once() && p.origin == kNone; };
      auto [right, depth] = std::move(stack.back());
      stack.pop_back();
      stack.back().second = std::max(stack.back().second, depth + 1);
      as_group(stack.back(), kind, !goes_on(stack.back().first));
      std::vector<Particle>& parts = stack.back().first.parts;
      goes_on(right) ? append(parts, right.parts) : parts.push_back(std::move(right));
    }
  }
  return std::move(stack.back().first);
}

/// For a model of sequences and choices whose leaves match one name each, and whose counts are ?, * and +.
inline Expression expression_of(const Particle& model, Alphabet alphabet) {
  using Kind = Expression::Kind;
  std::vector<Expression::Node> nodes;
  const auto add = [&](const auto& self, const Particle& p) -> void {
    const bool is_choice = p.kind == Particle::Kind::Choice;
    if (p.parts.empty())
      Expression::push(nodes,
                       p.is_leaf() ? Kind::Atom
                       : is_choice ? Kind::Empty
                                   : Kind::Epsilon,
                       p.is_leaf() ? p.symbols[0] : 0, {});
    for (const Particle& part : p.parts) {
      self(self, part);
      if (&part != p.parts.data()) Expression::push(nodes, is_choice ? Kind::Union : Kind::Concat, 0, {});
    }
    if (!p.is_once())
      Expression::push(nodes, p.most == 1 ? Kind::Optional : p.least == 0 ? Kind::Star : Kind::Plus, 0, {});
  };
  add(add, model);
  return {std::move(alphabet), std::move(nodes)};
}

}  // namespace automata
