// The forms of a decomposition, reached one rectangle at a time. Every picture on the way is a decomposition of the
// same relation: the rectangles made so far, and what they have left of the old ones.
#pragma once

#include "automata/base/context.hpp"
#include "automata/geometry/decomposition.hpp"

namespace automata {

enum class Form : std::uint8_t { Given, Det, Codet, Red, Cored, Min, Comin, Syntactic, DetOfCodet };

/// The picture to show beside a decomposition, such as the automaton that has one state for each of its rectangles.
using Companion = std::function<std::optional<Panel>(const Decomposition&)>;

class Reshaper {
 public:
  static constexpr Id kMostShown = 60;

  Reshaper(Companion companion, Context context) : companion_(std::move(companion)), context_(context) {}

  Decomposition run(const Decomposition& d, Form form) {
    Budget& budget = context_.budget();
    const auto slice = [&](const Decomposition& e) {
      return explain("rectangles.det", e, det(e, budget), &Rectangle::left);
    };
    const auto coslice = [&](const Decomposition& e) {
      return explain("rectangles.codet", e, codet(e, budget), &Rectangle::right);
    };
    const auto merge = [&](const Decomposition& e) {
      return explain("rectangles.red", e, red(e, budget), &Rectangle::left);
    };
    const auto comerge = [&](const Decomposition& e) {
      return explain("rectangles.cored", e, cored(e, budget), &Rectangle::right);
    };
    whole("rectangles.given", d);
    switch (form) {
      case Form::Given:
        return distinct(d, budget);
      case Form::Det:
        return slice(d);
      case Form::Codet:
        return coslice(d);
      case Form::Red:
        return merge(d);
      case Form::Cored:
        return comerge(d);
      case Form::Min:
        return merge(rename(slice(d)));
      case Form::Comin:
        return comerge(rename(coslice(d)));
      case Form::DetOfCodet:
        return slice(rename(coslice(d)));
      case Form::Syntactic:
        break;
    }
    whole("rectangles.min", numbered(minimal(d, budget), "", 1));
    whole("rectangles.comin", numbered(cominimal(d, budget), "", 1));
    return whole("rectangles.syntactic", syntactic(d, budget));
  }

  /// A step that shows `d` beside its companion.
  Step show(const char* type, const Decomposition& d) const {
    Step step(type);
    if (const std::optional<Panel> beside = companion_(d)) step.show(*beside);
    return step.with("count", d.size()).show(Panel(shared(d)));
  }

 private:
  bool explains(const Decomposition& d) const {
    if (std::max({d.size(), d.rows->size(), d.columns->size()}) > kMostShown) context_.stop_tracing();
    return context_.tracing();
  }

  Decomposition whole(const char* type, Decomposition d) const {
    if (explains(d)) context_.record([&] { return show(type, d); });
    return d;
  }

  Decomposition rename(const Decomposition& d) const { return whole("rectangles.rename", numbered(d, "r", 0)); }

  Decomposition explain(const char* type, const Decomposition& before, Decomposition after,
                        Ids Rectangle::*side) const {
    if (!explains(after)) return after;
    const std::optional<Panel> beside = companion_(after);
    std::vector<Rectangle> remains = before.rectangles;
    for (Id made = 0; made < after.size(); ++made) {
      const Rectangle& r = after.rectangles[made];
      for (Id source : r.sources) remains[source].*side = without(remains[source].*side, r.*side);
      context_.record([&] {
        std::vector<Rectangle> now(after.rectangles.begin(), after.rectangles.begin() + made + 1);
        append(now, filtered(remains, [&](const Rectangle& old) { return !(old.*side).empty(); }));
        Step step(type);
        if (beside) step.show(grown(*beside, made));
        return step.with("name", r.name)
            .with("sources", mapped(r.sources, [&](Id i) { return before.rectangles[i].name; }))
            .with("elements",
                  mapped(r.*side,
                         [&](Id id) { return (side == &Rectangle::left ? before.rows : before.columns)->names[id]; }))
            .show(Panel(shared(before.with(std::move(now)))).mark(Role::Focus, {made}));
      });
    }
    return after;
  }

  static Panel grown(Panel panel, State made) {
    if (const auto* a = std::get_if<Automaton>(&panel.figure)) {
      panel.growing().mark_edges(
          Role::Focus, a->transitions_where([&](const Transition& t) { return std::max(t.from, t.to) == made; }));
    }
    return panel.mark(Role::Focus, {made});
  }

  Companion companion_;
  Context context_;
};

}  // namespace automata
