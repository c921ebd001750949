// The steps by which the BW-test's expression is built, from the innermost cut outwards. E(q) is for the words that are
// accepted from q. It gets a prime for each cut that is not yet undone.
#pragma once

#include "automata/base/context.hpp"
#include "automata/block/orbits.hpp"
#include "automata/expression/print.hpp"
#include "automata/expression/simplifier.hpp"

namespace automata::bw {

class ExpressionSteps {
 public:
  explicit ExpressionSteps(Context context) : context_(context) {}

  /// For the automaton that is left when an orbit is cut.
  ExpressionSteps within_cut() const {
    ExpressionSteps inner = *this;
    inner.context_ = context_.deeper();
    inner.primes_ += "′";
    return inner;
  }

  /// The cut edges of the orbit automaton `b` come back, as `star`.
  void put_back(const Automaton& b, const std::vector<Edge>& consistent, Term star, Simplifier& terms) const {
    if (!can_write(star, terms)) return;
    const std::string rounds = within_cut().sum(b, consistent, terms);
    context_.record([&] {
      return Step("bw.star")
          .with("orbit", b.names(all_ids(b.size())))
          .with("labels", spell_labels(b, consistent))
          .with("star", text(star, terms))
          .show(Panel(b, "orbit").shade({all_ids(b.size())}).mark_edges(Role::Focus, synchronizing(b, consistent)))
          .write(line(star_name(b, all_ids(b.size())), "(" + rounds + ")*", text(star, terms)));
    });
  }

  /// E(q) is `whole`: the way to a gate, the orbit's star, and the ways out.
  void join(const Automaton& a, const Orbits& orbits, State q, Term whole, Simplifier& terms) const {
    if (!can_write(whole, terms)) return;
    const Id orbit = orbits.of(q);
    const State gate = orbits.gates(orbit)[0];
    const std::vector<Edge> exits = orbits.exits(gate);
    std::string rule = sum(a, exits, terms) + (!a.is_final(gate) ? "" : exits.empty() ? "ε" : " + ε");
    Panel panel(a, primes_.empty() ? "" : "cut");
    if (!orbits.is_trivial(orbit)) {
      const std::string ways_out = exits.empty()                            ? ""
                                   : exits.size() == 1 && !a.is_final(gate) ? rule
                                                                            : "(" + rule + ")";
      rule = trimmed(within_cut().unknown(a, q) + " " + star_name(a, orbits[orbit]) + " " + ways_out);
      panel.shade({orbits[orbit]});
    }
    const auto is_exit = [&](const Transition& t) { return orbits.of(t.from) == orbit && !orbits.is_internal(t); };
    context_.record([&] {
      return Step("bw.exits")
          .with("state", a.name(q))
          .with("isInOrbit", !orbits.is_trivial(orbit))
          .with("isFinal", a.is_final(gate))
          .with("exits", exits.size())
          .with("expression", text(whole, terms))
          .show(panel.mark(Role::Focus, {q}).mark_edges(Role::Focus, a.transitions_where(is_exit)))
          .write(line(unknown(a, q), rule, text(whole, terms)));
    });
  }

 private:
  static constexpr std::uint64_t kLongestShown = 200;

  static std::string text(Term t, Simplifier& terms) { return print(terms.expression(t)); }

  bool can_write(Term t, const Simplifier& terms) const {
    return context_.tracing() && terms.length(t) <= kLongestShown;
  }

  std::string unknown(const Automaton& a, State q) const { return "E" + primes_ + "(" + a.name(q) + ")"; }
  std::string star_name(const Automaton& a, const Ids& orbit) const {
    return "S" + primes_ + "(" + a.name(orbit[0]) + ")";
  }

  std::string sum(const Automaton& a, const std::vector<Edge>& edges, Simplifier& terms) const {
    return joined(edges, " + ",
                  [&](const Edge& e) { return text(terms.atom(e.label), terms) + " " + unknown(a, e.to); });
  }

  Writing line(const std::string& left, const std::string& rule, const std::string& value) const {
    const Id stage = count_of(board_->rows) + 1;
    board_->rows.push_back({{left, stage}, {rule == value ? rule : rule + " = " + value, stage}});
    return {board_, stage};
  }

  Context context_;
  std::string primes_;
  std::shared_ptr<Board> board_ = std::make_shared<Board>(Board{Board::Style::Equations, "building"});
};

}  // namespace automata::bw
