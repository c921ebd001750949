// Brzozowski's derivatives. a⁻¹E denotes what is left of the words of E that begin with a:
//
//   a⁻¹a = ε     a⁻¹(E+F) = a⁻¹E + a⁻¹F     a⁻¹(E*) = (a⁻¹E)E*     a⁻¹(EF) = (a⁻¹E)F, + a⁻¹F if ε ∈ E
//
// The derivatives of an expression are the states of a DFA, and those that accept ε are final. There may be
// exponentially many. Each subterm is derived once for each letter.
#pragma once

#include <set>

#include "automata/textbook/explain_derivatives.hpp"
#include "automata/textbook/kinship.hpp"

namespace automata {
namespace brzozowski {

using Kind = Expression::Kind;

class Deriver {
 public:
  explicit Deriver(PlainTerms& terms) : terms_(terms) {}

  Term derive(Term root, Symbol letter) {
    for (Ids todo{root}; !todo.empty();) {
      const Term t = todo.back();
      if (known(t, letter) != kNone) {
        todo.pop_back();
        continue;
      }
      const Ids parts = parts_of(t);
      const Ids derived = mapped(parts, [&](Term part) { return known(part, letter); });
      const std::size_t before = todo.size();
      for (Id at = 0; at < parts.size(); ++at) {
        if (derived[at] == kNone) todo.push_back(parts[at]);
      }
      if (todo.size() > before) continue;
      derivatives_.push_back(combine(t, letter, derived));
      asked_.intern({t, letter}, terms_.budget());
    }
    return known(root, letter);
  }

  /// The derivative just as the rules write it. `laws` gets the identities that then shorten it. `t` is short.
  std::string by_the_rules(Term t, Symbol letter, std::set<std::string>& laws) {
    const Ids parts = parts_of(t);
    if (parts.empty()) return derive(t, letter) == TermPool::kOne ? "ε" : "∅";
    std::vector<std::string> written = mapped(parts, [&](Term part) { return by_the_rules(part, letter, laws); });
    Ids summands = mapped(parts, [&](Term part) { return derive(part, letter); });
    if (terms_.kind(t) != Kind::Union) {
      if (summands[0] <= TermPool::kOne) laws.insert(summands[0] == TermPool::kZero ? "∅E = ∅" : "εE = E");
      const Term after = terms_.kind(t) == Kind::Star ? t : terms_.rest(t);
      written[0] = bracketed(written[0], is_sum(parts[0])) + bracketed(terms_.text(after), is_union(after));
      summands[0] = terms_.times(summands[0], after);
    }
    Ids all;
    for (Term summand : summands) append(all, terms_.alternatives(summand));
    if (summands.size() > 1 && as_set(summands)[0] == TermPool::kZero) laws.insert("∅+E = E");
    if (as_set(all).size() < all.size()) laws.insert("E+E = E");
    return joined(written, "+");
  }

 private:
  static std::string bracketed(const std::string& text, bool needed) { return needed ? "(" + text + ")" : text; }
  bool is_union(Term t) const { return terms_.kind(t) == Kind::Union; }
  bool is_sum(Term t) const { return parts_of(t).size() > 1; }

  Term known(Term t, Symbol letter) const {
    terms_.budget().spend(Budget::kLookup);
    const Id at = asked_.find(std::array{t, letter});
    return at == kNone ? kNone : derivatives_[at];
  }

  /// The subterms whose derivatives the rule for `t` asks for.
  Ids parts_of(Term t) const {
    if (is_union(t)) return terms_.alternatives(t);
    if (terms_.kind(t) == Kind::Star) return {terms_.operand(t)};
    if (terms_.kind(t) != Kind::Concat) return {};
    return terms_.nullable(terms_.first(t)) ? Ids{terms_.first(t), terms_.rest(t)} : Ids{terms_.first(t)};
  }

  Term combine(Term t, Symbol letter, Ids derived) {
    if (terms_.kind(t) == Kind::Atom) return terms_.label(t) == letter ? TermPool::kOne : TermPool::kZero;
    if (terms_.kind(t) == Kind::Star) derived[0] = terms_.times(derived[0], t);
    if (terms_.kind(t) == Kind::Concat) derived[0] = terms_.times(derived[0], terms_.rest(t));
    return derived.size() == 1 ? derived[0] : terms_.plus(derived);
  }

  PlainTerms& terms_;
  SequenceTable asked_;  // (term, letter)
  Ids derivatives_;      // for each of those
};

}  // namespace brzozowski

/// The derivative ∅ is a state only with `keep_empty`, or if it is the expression itself.
inline Automaton derivatives(const Expression& e, bool keep_empty, Context context) {
  Budget& budget = context.budget();
  PlainTerms terms(e, budget);
  brzozowski::Deriver deriver(terms);
  Builder builder(e.alphabet(), budget);
  TermStates states(terms, builder);
  for (State from = 0; from < builder.size(); ++from) {
    for (Symbol letter = 0; letter < e.alphabet().size(); ++letter) {
      const Term to = deriver.derive(states.all()[from], letter);
      if (to != TermPool::kZero || keep_empty) builder.add(from, letter, states.of(to));
    }
  }
  Automaton result = builder.build(with_plan(terms.naming(states.all()), plan_of_expressions));
  if (const auto positions = positions_beside(e, result, budget))
    result = result.with_lineage(reached_together(result.lineage(), result, *positions, budget));

  explain_derivatives(result, states.all(), terms, context, [&](State q, Symbol letter, const std::string& shown) {
    std::set<std::string> laws;
    const std::string raw = deriver.by_the_rules(states.all()[q], letter, laws);
    // E may be the short name of a state, and then the laws speak of X.
    std::vector<std::string> used(laws.begin(), laws.end());
    for (std::string& law : used) std::replace(law.begin(), law.end(), 'E', ShownNames(result).are_short() ? 'X' : 'E');
    const std::string simplified = terms.text(deriver.derive(states.all()[q], letter));
    return Derivation{shown + "⁻¹(" + result.name(q) + ")", raw == simplified ? raw : raw + " = " + simplified,
                      Step("derivative.edge").with("raw", raw).with("derivative", simplified).with("laws", used)};
  });
  return result;
}

}  // namespace automata
