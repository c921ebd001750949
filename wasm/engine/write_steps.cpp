#include "write_steps.hpp"

#include "automata/tree/tree.hpp"
#include "automata/word/plans.hpp"
#include "write_value.hpp"

namespace automata::engine {
namespace {

constexpr Id kLargestShown = 400;  // nodes of an expression or a tree; rows, columns or rectangles

/// Spans count UTF-16 units, as JavaScript's strings do.
Json expression_figure(const Expression& e) {
  Ids units{0};
  for (char byte : e.text())
    units.push_back(units.back() + (is_continuation(byte) ? 0 : static_cast<unsigned char>(byte) >= 0xF0U ? 2 : 1));
  const auto span = [&](const Expression::Node& node) { return Ids{units[node.span.begin], units[node.span.end]}; };
  return Json::object()
      .set("kind", "expression")
      .set("text", e.text())
      .set("spans", mapped(e.nodes(), span))
      .set("atoms", e.atoms());
}

Json tree_figure(const Tree& tree) {
  const auto node = [](const Tree::Node& n) {
    return Json::object().set("label", n.label).set("children", n.children);
  };
  Json json = Json::object().set("kind", "term").set("nodes", mapped(tree.nodes, node));
  return tree.levels.empty() ? json : json.set("levels", tree.levels);
}

template <class T>
std::vector<std::vector<T>> as_lists(const std::vector<std::pair<T, T>>& pairs) {
  return mapped(pairs, [](const auto& pair) { return std::vector{pair.first, pair.second}; });
}

/// The automaton, with the parts of its plan that say anything.
Json automaton_figure(const Automaton& a, Budget& budget) {
  const Plan plan = plan_of(a);
  const auto piece = [](const Plan::Piece& p) {
    return Json::object()
        .set("shape", std::array{"link", "series", "parallel"}[static_cast<Id>(p.shape)])
        .set("ends", Ids{p.entry, p.exit})
        .set("parts", p.parts)
        .set("edges", as_lists(p.edges))
        .set("text", p.text);
  };
  Json parts = Json::object();
  if (!plan.cells.empty())
    parts.set("grid",
              Json::object().set("rows", plan.rows).set("columns", plan.columns).set("cells", as_lists(plan.cells)));
  if (!plan.pieces.empty()) parts.set("pieces", mapped(plan.pieces, piece));
  if (!plan.names.empty() && plan.names != a.names(all_ids(a.size()))) parts.set("names", plan.names);
  if (!plan.key.empty()) parts.set("key", as_lists(plan.key));
  if (!plan.labels.empty()) parts.set("labels", as_lists(plan.labels));
  if (plan.has_expressions) parts.set("hasExpressions", true);
  Json figure = to_json(a, budget);
  return parts.text() == "{}" ? figure : figure.set("plan", parts);
}

Json board_json(const Board& board) {
  const auto cell = [](const Board::Cell& c) {
    Json json = Json::object().set("text", c.text).set("stage", c.stage);
    if (c.word) json.set("word", *c.word);
    if (!c.number.empty()) json.set("number", c.number);
    return json;
  };
  Json json = Json::object();
  if (board.is_key) json.set("isKey", true);
  return json.set("style", std::array{"table", "triangle", "equations"}[static_cast<Id>(board.style)])
      .set("title", board.title)
      .set("head", board.head)
      .set("rows", mapped(board.rows, [&](const std::vector<Board::Cell>& row) { return mapped(row, cell); }));
}

class Figures {
 public:
  explicit Figures(Budget& budget) : budget_(budget) {}

  Json all() const { return figures_; }
  const std::vector<Json>& boards() const { return boards_; }
  const std::vector<Json>& workings() const { return workings_; }

  /// The place of a figure, or nothing if it is too large to show. With `sources`, those that it came from come too.
  std::optional<Id> add(const Figure& figure, bool sources = true) {
    return std::visit([&](const auto& shown) { return place(shown, sources); }, figure);
  }

  std::optional<Json> panel_json(const Panel& panel) {
    const std::optional<Id> figure = add(panel.figure);
    if (!figure) return std::nullopt;
    const auto mark = [](const Mark& m) {
      return Json::object()
          .set("role", std::array{"source", "focus", "fault"}[static_cast<Id>(m.role)])
          .set("items", m.items)
          .set("edges", m.edges);
    };
    Json json = Json::object().set("figure", figure).set("marks", mapped(panel.marks, mark));
    if (!panel.title.empty()) json.set("title", panel.title);
    if (!panel.groups.empty()) json.set("groups", panel.groups);
    if (!panel.notes.empty()) json.set("notes", panel.notes);
    if (panel.grows) json.set("grows", true);
    if (const auto frame = panel.frame ? add(*panel.frame, false) : std::nullopt) json.set("frame", frame);
    return json;
  }

  Json step(const Step& step) {
    Json panels = Json::array();
    for (const Panel& panel : step.panels) {
      if (const auto json = panel_json(panel)) panels.push(*json);
    }
    Json json = facts_of(step).set("depth", step.depth).set("panels", panels);
    if (const auto joint = step.joint ? panel_json(*step.joint) : std::nullopt) json.set("joint", joint);
    if (step.writing) json.set("writing", writing(*step.writing, boards_));
    if (step.working) json.set("working", writing(*step.working, workings_));
    return json;
  }

 private:
  Json writing(const Writing& shown, std::vector<Json>& boards) {
    const auto [known, is_new] = places_.emplace(shown.board.get(), count_of(boards));
    if (is_new) boards.push_back(board_json(*shown.board));
    return Json::object().set("board", known->second).set("stage", shown.stage).set("used", as_lists(shown.used));
  }

  template <class Make>
  Id once(const void* identity, Make make) {
    const auto [known, is_new] = places_.emplace(identity, count_of(figures_));
    const Id at = known->second;
    if (is_new) figures_.push_back(make());
    return at;
  }

  template <class Origins>
  void link(Id figure, std::optional<Id> source, Id size, Origins origins) {
    if (source)
      links_[figure].push_back(Json::object().set("figure", source).set("origins", mapped(all_ids(size), origins)));
  }

  std::optional<Id> place(const Automaton& a, bool with_sources) {
    if (!Trace::can_show(a)) return std::nullopt;
    const Id at = once(a.identity(), [&] { return automaton_figure(a, budget_); });
    if (!with_sources || !links_.emplace(at, std::vector<Json>{}).second) return at;
    const std::vector<Automaton>& sources = a.lineage().sources;
    for (Id i = 0; i < sources.size(); ++i)
      link(at, place(sources[i], false), a.size(), [&](State q) { return a.origins(q, i); });
    figures_[at].set("sources", links_[at]);
    return at;
  }

  std::optional<Id> place(const Forest& a, bool with_sources) {
    if (a->rules().size() > Trace::kMaxRules || a->size() > Trace::kMaxStates) return std::nullopt;
    const Id at = once(a.get(), [&] { return to_json(a, budget_); });
    if (!with_sources || !a->lineage().source || !links_.emplace(at, std::vector<Json>{}).second) return at;
    link(at, place(a->lineage().source, false), a->size(), [&](State q) { return a->origins(q); });
    figures_[at].set("sources", links_[at]);
    return at;
  }

  std::optional<Id> place(const std::shared_ptr<const Expression>& e, bool) {
    if (e->size() > 8 * kLargestShown || e->text().empty()) return std::nullopt;
    return once(e.get(), [&] { return expression_figure(*e); });
  }

  std::optional<Id> place(const std::shared_ptr<const Tree>& tree, bool) {
    if (tree->nodes.size() > kLargestShown) return std::nullopt;
    return once(tree.get(), [&] { return tree_figure(*tree); });
  }

  std::optional<Id> place(const std::shared_ptr<const Decomposition>& d, bool) {
    if (std::max({d->size(), d->rows->size(), d->columns->size()}) > kLargestShown) return std::nullopt;
    return once(d.get(), [&] { return to_json(*d, budget_); });
  }

  Budget& budget_;
  std::vector<Json> figures_;
  std::vector<Json> boards_;
  std::vector<Json> workings_;
  std::map<const void*, Id> places_;
  std::map<Id, std::vector<Json>> links_;
};

}  // namespace

Json facts_of(const Step& step) {
  Json facts = Json::object();
  for (const auto& [name, fact] : step.facts)
    facts.set(name, std::visit([](const auto& value) { return Json(value); }, fact));
  return Json::object().set("type", step.type).set("facts", facts);
}

void report_steps(Call& call, const Trace* trace) {
  const bool drawn = trace || call.flag("figures");
  Figures figures(call.budget());
  if (call.reason) call.result.set("reason", drawn ? figures.step(*call.reason) : facts_of(*call.reason));
  if (!drawn) return;
  if (const auto* a = call.value ? std::get_if<Automaton>(&*call.value) : nullptr)
    call.result.set("figure", figures.add(*a));
  if (const auto* a = call.value ? std::get_if<Forest>(&*call.value) : nullptr)
    call.result.set("figure", figures.add(*a));
  if (trace)
    call.result.set("steps", mapped(trace->steps(), [&](const Step& step) { return figures.step(step); }))
        .set("truncated", trace->truncated());
  call.result.set("figures", figures.all());
  if (!figures.boards().empty()) call.result.set("boards", figures.boards());
  if (!figures.workings().empty()) call.result.set("workings", figures.workings());
}

}  // namespace automata::engine
