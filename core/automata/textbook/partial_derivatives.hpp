// Antimirov's partial derivatives. Where Brzozowski's derivative is a sum, this keeps its terms apart, each as a state
// of its own: ∂a((a+b)*ab) = {(a+b)*ab, b}. The result is an NFA with at most one state more than there are letters.
//
// A product is unfolded at its first factor, (E+F)K into EK and FK, and E*K into EE*K and K, until it begins with a
// letter. What follows that letter is a partial derivative. Each product is unfolded once, for all states and letters.
#pragma once

#include "automata/textbook/explain_derivatives.hpp"
#include "automata/textbook/kinship.hpp"

namespace automata {
namespace antimirov {

using Kind = Expression::Kind;

class Unfolder {
 public:
  explicit Unfolder(PlainTerms& terms) : terms_(terms) {}

  /// Calls `visit(letter, term)` for each partial derivative of `root`.
  template <class Visit>
  void for_each_derivative(Term root, Visit visit) {
    ++walk_;
    for (todo_ = {root}; !todo_.empty();) {
      const Term t = todo_.back();
      todo_.pop_back();
      if (t >= entries_.size()) entries_.resize(t + 1);
      Entry& entry = entries_[t];
      if (entry.walk == 0) unfold(t, entry);
      if (std::exchange(entry.walk, walk_) == walk_) continue;
      terms_.budget().spend(8 + entry.next.size());
      if (entry.letter != kNone) {
        visit(entry.letter, entry.next[0]);
      } else {
        for (Term next : entry.next) todo_.push_back(next);
      }
    }
  }

 private:
  struct Entry {
    Id walk = 0;            ///< The last one that came by.
    Symbol letter = kNone;  ///< With which the term begins, if it does.
    Ids next;               ///< What follows that letter, or what the term unfolds into, last first.
  };

  void unfold(Term t, Entry& entry) {
    const Term first = terms_.first(t);
    const Term rest = terms_.rest(t);
    if (terms_.kind(first) == Kind::Atom) entry = {0, terms_.label(first), {rest}};
    if (terms_.kind(first) == Kind::Star) entry.next = {rest, terms_.times(terms_.operand(first), t)};
    if (terms_.kind(first) == Kind::Union)
      entry.next = mapped(reversed(terms_.alternatives(first)), [&](Term part) { return terms_.times(part, rest); });
  }

  PlainTerms& terms_;
  std::vector<Entry> entries_;  // by term
  Ids todo_;
  Id walk_ = 0;
};

}  // namespace antimirov

inline Automaton partial_derivatives(const Expression& e, Context context) {
  Budget& budget = context.budget();
  PlainTerms terms(e, budget);
  antimirov::Unfolder unfolder(terms);
  Builder builder(e.alphabet(), budget);
  TermStates states(terms, builder);
  for (State from = 0; from < builder.size(); ++from) {
    unfolder.for_each_derivative(states.all()[from],
                                 [&](Symbol letter, Term to) { builder.add(from, letter, states.of(to)); });
  }
  Automaton result = builder.build(with_plan(terms.naming(states.all()), plan_of_expressions));
  if (const auto positions = positions_beside(e, result, budget))
    result = result.with_lineage(going_on_alike(result.lineage(), result, *positions, budget));

  explain_derivatives(result, states.all(), terms, context, [&](State q, Symbol letter, const std::string& shown) {
    const std::vector<std::string> parts = result.names(targets_of(result.edges(q, letter)));
    return Derivation{"∂" + shown + "(" + result.name(q) + ")", parts.empty() ? "∅" : "{" + joined(parts, ", ") + "}",
                      Step("derivative.partial")};
  });
  return result;
}

}  // namespace automata
