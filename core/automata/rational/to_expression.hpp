// A short expression for a language. No one automaton is best to eliminate from: (a+b)*abb falls out of the minimal DFA
// of its mirror, while the minimal DFA itself gives three times as much. So a few are tried, and the shortest wins.
#pragma once

#include "automata/rational/state_elimination.hpp"
#include "automata/word/minimize.hpp"

namespace automata {

struct ExpressionOptions {
  std::optional<Ids> order{};         ///< If given, only this elimination is made.
  const Expression* known = nullptr;  ///< An expression for the language, to be simplified and bettered.
  bool pluses = false;                ///< Write x·x* as x⁺.
};

inline Expression to_expression(const Automaton& a, const ExpressionOptions& options, Context context) {
  constexpr Limits kShare{.states = 2000, .work = 30'000'000};
  const auto eliminate = [&](const Automaton& b, Context part) {
    Simplifier terms(b.alphabet(), part.budget());
    return terms.expression(eliminate_states(b, options.order.value_or(Ids{}), terms, part), options.pluses);
  };
  const auto length = [](const Expression& e) { return count_code_points(print(e)); };

  std::optional<Expression> best;
  std::string found_by;
  std::optional<Automaton> tried;
  std::optional<Automaton> found_in;
  const auto consider = [&](const char* route, auto make) {
    tried.reset();
    std::optional<Expression> candidate = context.quiet().attempt(kShare, make);
    if (!candidate || (best && length(*candidate) >= length(*best))) return;
    best = std::move(candidate);
    found_by = route;
    found_in = tried;
  };
  if (!options.order) {
    consider("minimal", [&](Context part) { return eliminate(tried.emplace(minimize(a, part)), part); });
    consider("mirror", [&](Context part) {
      return eliminate(tried.emplace(reverse(minimize(reverse(a, part), part), part)), part);
    });
    if (options.known && !options.known->is_extended()) {
      consider("given", [&](Context part) {
        Simplifier terms(options.known->alphabet(), part.budget());
        return terms.expression(terms.read(*options.known), options.pluses);
      });
    }
  }
  // With an answer in hand, eliminating from the given automaton is allowed to fail.
  const auto from_given = [&](Context part) { return eliminate(options.order ? a : trim(a, part), part); };
  std::optional<Expression> direct = best ? context.attempt(kShare, from_given) : from_given(context);
  if (!direct) context.stop_tracing();
  context.record([&] { return Step("eliminate.end").with("expression", print(*direct)); });
  if (direct && (!best || length(*direct) <= length(*best))) return std::move(*direct);
  context.record([&] {
    Step step("eliminate.shorter");
    if (found_in && Trace::can_show(*found_in)) step.show(Panel(*found_in, found_by));
    return step.with("expression", print(*best)).with("route", found_by);
  });
  return std::move(*best);
}

}  // namespace automata
