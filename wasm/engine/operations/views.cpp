// Operations that only look at a value, for a page that cannot hold it whole.
#include "../read_text.hpp"
#include "../table.hpp"
#include "../write_value.hpp"
#include "automata/word/diagnosis.hpp"
#include "automata/word/neighbourhood.hpp"
#include "automata/word/run.hpp"

namespace automata::engine {
namespace {

void list_properties(Call& call) {
  const Automaton a = call.automaton();
  call.result.set("stateCount", a.size())
      .set("transitionCount", a.transition_count())
      .set("alphabet", a.alphabet().symbols())
      .set("initialCount", a.initial().size())
      .set("finalCount", a.finals().size())
      .set("deterministic", is_dfa(a))
      .set("complete", is_complete(a))
      .set("hasEpsilon", has_epsilon(a))
      .set("hasBlocks", has_blocks(a));
}

void list_faults(Call& call) {
  const Automaton a = call.automaton();
  const Diagnosis found = diagnose(a, call.budget());
  const auto clash = [&](const Transition& t) {
    return Json::object()
        .set("from", a.name(t.from))
        .set("label", a.alphabet().spell_label(t.label))
        .set("to", a.name(t.to));
  };
  const auto gap = [&](const auto& pair) { return Spelling{a.name(pair.first), a.alphabet().symbols()[pair.second]}; };
  list_properties(call);
  call.result.set("clashes", mapped(found.clashes, clash))
      .set("missing", mapped(found.missing, gap))
      .set("missingCount", found.missing_count)
      .set("unreachable", a.names(found.unreachable));
}

void list_rows(Call& call) {
  constexpr std::size_t kMostEdges = 200;
  const Automaton a = call.automaton();
  Json rows = Json::array();
  for (State q = call.number("offset"); q < a.size() && q - call.number("offset") < call.number("take"); ++q) {
    const auto edge = [&](const Edge& e) {
      return Json::object().set("label", a.alphabet().spell_label(e.label)).set("to", a.name(e.to)).set("index", e.to);
    };
    rows.push(Json::object()
                  .set("state", a.name(q))
                  .set("index", q)
                  .set("initial", a.is_initial(q))
                  .set("final", a.is_final(q))
                  .set("edges", mapped(a.edges(q).first(std::min(a.edges(q).size(), kMostEdges)), edge)));
    call.budget().hold(rows.text().size() * 4);
  }
  call.result.set("rows", rows);
}

void show_neighbourhood(Call& call) {
  const Automaton a = call.automaton();
  if (a.size() == 0) return call.give(a);
  const State centre = call.has("state") ? call.state("state", a) : std::min(call.number("index"), a.size() - 1);
  const Automaton near = neighbourhood(a, centre, call.number("count"), call.budget());
  call.result.set("centre", centre).set("indices", mapped(all_ids(near.size()), [&](State q) {
                                          return near.origins(q)[0];
                                        }));
  call.give(near);
}

void accepts_each(Call& call) {
  const Automaton a = expand_blocks(call.automaton(), call.budget());
  const auto words =
      call.has("words") ? std::get<std::vector<GivenWord>>(call.options.at("words")) : std::vector<GivenWord>{};
  call.result.set("accepted", mapped(words, [&](const GivenWord& word) {
                    return Json(run(a, spell(word, a.alphabet()), call.budget()).accepted);
                  }));
}

}  // namespace

Topic view_operations() {
  const Kinds drawn = kLanguage | kBuchi;
  const std::string properties =
      "stateCount transitionCount alphabet initialCount finalCount deterministic complete hasEpsilon hasBlocks";
  return {"Views",
          {
              {"properties",
               "Properties",
               "The counts and the alphabet, and whether the automaton is deterministic and complete.",
               {drawn},
               tells(properties),
               {},
               list_properties},
              {"diagnose",
               "Diagnose",
               "The properties, with the transitions that clash or are missing, and the states that no word reaches.",
               {drawn},
               tells(properties + " clashes missing missingCount unreachable"),
               {},
               list_faults},
              {"rows",
               "Rows of the table",
               "A stretch of the transition table.",
               {drawn},
               tells("rows"),
               {number("offset", 0, 0, kNone - 1, "The first row."), number("take", 50, 0, 10'000, "How many rows.")},
               list_rows},
              {"neighbourhood",
               "Neighbourhood",
               "The states nearest to one, with the transitions among them.",
               {drawn},
               makes(kWord, "centre? indices?"),
               {{"state", Option::Type::State, "The state in the middle."},
                number("index", 0, 0, kNone - 1, "Its row, if its name is not given."),
                number("count", 9, 1, 150, "How many states.")},
               show_neighbourhood},
              {"accepts-each",
               "Test words",
               "Says of each of several words whether it is accepted.",
               {kLanguage},
               tells("accepted"),
               {{"words", Option::Type::Words, "The words."}},
               accepts_each},
              {"labels",
               "Labels",
               "What the label of an edge stands for: words, and classes of all symbols but some.",
               {},
               tells("meant"),
               {{"text", Option::Type::Text, "The label, as it is written."}},
               read_labels},
              {"operations",
               "Operations",
               "This table.",
               {},
               tells("operations commonOptions spellings"),
               {},
               [](Call& call) { call.result = describe_table(); }},
          }};
}

}  // namespace automata::engine
