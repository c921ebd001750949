// Thompson's construction: each subexpression gets a piece with one way in and one way out, and operators join pieces
// with ε-transitions. A piece holds consecutive states, entered at the first and left at the last. Linear time.
#pragma once

#include "automata/base/context.hpp"
#include "automata/expression/expression.hpp"
#include "automata/word/builder.hpp"

namespace automata {
namespace pieces {

using Kind = Expression::Kind;

struct Piece {
  State entry = 0;
  Id size = 2;
  State exit() const { return entry + size - 1; }
};

inline std::vector<Piece> lay_out(const Expression& e) {
  std::vector<Piece> pieces(e.size());
  for (Id node = 0; node < e.size(); ++node) {
    const Id arity = Expression::arity(e[node].kind);
    if (e[node].kind == Kind::Concat) pieces[node].size = 0;
    if (arity > 0) pieces[node].size += pieces[Expression::right(node)].size;
    if (arity > 1) pieces[node].size += pieces[e.left(node)].size;
  }
  for (Id node = e.size(); node-- > 0;) {
    const Id arity = Expression::arity(e[node].kind);
    State next = pieces[node].entry + (e[node].kind == Kind::Concat ? 0 : 1);
    if (arity > 1) {
      pieces[e.left(node)].entry = next;
      next += pieces[e.left(node)].size;
    }
    if (arity > 0) pieces[Expression::right(node)].entry = next;
  }
  return pieces;
}

/// The transitions that one node adds.
inline Transitions wiring(const Expression& e, const std::vector<Piece>& pieces, Id node) {
  const Kind kind = e[node].kind;
  const State in = pieces[node].entry;
  const State out = pieces[node].exit();
  if (kind == Kind::Empty) return {};
  if (Expression::arity(kind) == 0) return {{in, kind == Kind::Atom ? e[node].label : kEpsilon, out}};
  const Piece right = pieces[Expression::right(node)];
  if (kind == Kind::Concat) return {{pieces[e.left(node)].exit(), kEpsilon, right.entry}};
  Transitions wires{{in, kEpsilon, right.entry}, {right.exit(), kEpsilon, out}};
  if (kind == Kind::Union)
    append(wires,
           Transitions{{in, kEpsilon, pieces[e.left(node)].entry}, {pieces[e.left(node)].exit(), kEpsilon, out}});
  if (kind == Kind::Star || kind == Kind::Plus) wires.push_back({right.exit(), kEpsilon, right.entry});
  if (kind == Kind::Star || kind == Kind::Optional) wires.push_back({in, kEpsilon, out});
  return wires;
}

/// The pieces, as boxes within boxes.
inline Plan plan(const Expression& e) {
  using Shape = Plan::Piece::Shape;
  const std::vector<Piece> laid = lay_out(e);
  Plan plan;
  for (Id node = 0; node < e.size(); ++node) {
    const Id arity = Expression::arity(e[node].kind);
    const Shape shape = arity == 0 ? Shape::Link : e[node].kind == Kind::Concat ? Shape::Series : Shape::Parallel;
    Ids parts = arity == 2 ? Ids{e.left(node)} : Ids{};
    if (arity > 0) parts.push_back(Expression::right(node));
    const auto edges = mapped(wiring(e, laid, node), [](const Transition& t) { return std::pair(t.from, t.to); });
    plan.pieces.push_back({shape, laid[node].entry, laid[node].exit(), parts, edges, std::string(e.text_of(node))});
  }
  return plan;
}

}  // namespace pieces

inline Automaton thompson(const Expression& e, Context context) {
  e.need_plain();
  const std::vector<pieces::Piece> laid = pieces::lay_out(e);
  Builder builder(e.alphabet(), context.budget());
  builder.add_states(laid.back().size);
  builder.add_initial(0);
  builder.set_final(laid.back().exit());
  for (Id node = 0; node < e.size(); ++node) {
    for (const Transition& t : pieces::wiring(e, laid, node)) builder.add(t);
  }
  Lineage lineage{[](State q) { return std::to_string(q); }};
  if (builder.size() <= Trace::kMaxStates) lineage.plan = [e](const Automaton&) { return pieces::plan(e); };
  Automaton result = builder.build(std::move(lineage));

  if (!context.explains(result)) return result;
  const auto figure = shared(e);
  for (Id node = 0; node < e.size(); ++node) {
    context.record([&] {
      const std::vector<std::string> kinds{"empty", "epsilon", "atom", "star", "plus", "optional", "union", "concat"};
      return Step("thompson.piece")
          .with("kind", kinds[static_cast<Id>(e[node].kind)])
          .with("text", std::string(e.text_of(node)))
          .show(Panel(figure).mark(Role::Focus, {node}))
          .show(Panel(result)
                    .growing()
                    .mark(Role::Focus, {laid[node].entry, laid[node].exit()})
                    .mark_edges(Role::Focus, pieces::wiring(e, laid, node)));
    });
  }
  return result;
}

}  // namespace automata
