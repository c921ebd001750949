#include "automata/expression/glushkov.hpp"
#include "automata/expression/print.hpp"
#include "automata/expression/reader.hpp"
#include "automata/expression/thompson.hpp"
#include "automata/geometry/minimize_residual.hpp"
#include "automata/rational/evaluate.hpp"
#include "automata/textbook/complete_subsets.hpp"
#include "automata/textbook/table_filling.hpp"
#include "automata/tree/run_tree.hpp"
#include "automata/word/complete.hpp"
#include "automata/word/minimize.hpp"
#include "automata/word/run.hpp"
#include "automata/word/shortest_words.hpp"
#include "on_trees.hpp"

namespace automata::engine {
namespace {

using on_trees::or_words;
using Construction = Automaton (*)(const Automaton&, Context);

void convert(Call& call) {
  if (!call.input_if<std::shared_ptr<const Expression>>()) return call.give(call.inputs[0]);
  const Expression& e = call.expression();
  call.result.set("reading", Json::object()
                                 .set("notation", name_of(e.notation()))
                                 .set("text", e.size() <= 2000 ? Json(print_plainly(e)) : Json())
                                 .set("symbols", e.alphabet().symbols())
                                 .set("isPlain", !e.is_extended())
                                 .set("strict", notations::strict_name(e.syntax()))
                                 .set("expression", e.text()));
  call.give(call.context.tracing() ? automaton_of(e, call.context) : call.automaton());
}

void determinize_words(Call& call) {
  call.give(
      (call.flag("complete") ? determinize_completely : Construction(determinize))(call.automaton(), call.context));
}

void minimize_words(Call& call) {
  const auto method = call.choice<Construction>("method", {{"hopcroft", minimize},
                                                           {"moore", minimize_moore},
                                                           {"brzozowski", minimize_brzozowski},
                                                           {"residual", minimize_residual},
                                                           {"table", minimize_by_table}});
  const Automaton a = call.automaton();
  const Automaton minimal = method(a, call.context);
  const bool lacks_sink =
      minimal.size() == 0 || minimal.transition_count() < std::uint64_t{minimal.size()} * minimal.alphabet().size();
  const bool is_left_out = lacks_sink && !call.flag("complete");
  call.result.set("sinkLeftOut", is_left_out);
  if (is_left_out && call.context.explains(minimal)) {
    call.context.record([&] {
      const StateSet partial = ids_where(minimal.size(), [&](State q) { return !missing_letters(minimal, q).empty(); });
      return Step("minimize.partial").with("count", minimal.size() + 1).show(Panel(minimal).mark(Role::Focus, partial));
    });
  }
  call.give(lacks_sink && !is_left_out ? complete(minimal, call.context) : minimal);
  if (method != minimize_by_table) return;
  Automaton shown;  // its origins are in the reason's own picture
  call.sum_up("pairs", [&](Context context) { shown = method(a, context); });
  if (call.reason) call.reason->show(Panel(call.flag("complete") ? complete(shown, call.budget()) : shown, "minimal"));
}

void accepts(Call& call) {
  Automaton a = call.automaton();
  const Spelling word = call.word("word", a.alphabet());
  if (const auto* buchi = call.input_if<Buchi>()) {
    const LassoRun lasso = run_lasso(*buchi, word, call.word("loop", a.alphabet()), call.context);
    return call.verdict(lasso.accepted, lasso.reason);
  }
  if (call.has("from")) a = a.with_ends({call.state("from", a)}, a.final_flags());
  std::optional<RunTree> runs;
  if (call.context.explains(a))
    runs = RunTree::of(expand_blocks(a, call.budget()), a.alphabet().read(word), call.budget());
  const Run outcome = run(a, word, call.context, [&](Step& step, Id read, bool is_end) {
    if (runs) step.show(runs->panel(read, is_end));
  });
  call.result.set("word", word).set("reached", outcome.reached);
  call.verdict(outcome.accepted, verdict_on(outcome, word, a.alphabet()));
}

void list_words(Call& call) {
  const Automaton a = call.automaton();
  call.result.set("words", mapped(shortest_words(a, call.number("count"), call.budget()),
                                  [&](const Word& word) { return a.alphabet().spell(word); }));
}

void is_finite(Call& call) {
  const Automaton a = call.automaton();
  const std::optional<Pump> pump = find_pump(a, call.context);
  if (!pump) return call.verdict(true, Step("finite.yes").show(Panel(a)));
  const Alphabet& alphabet = a.alphabet();
  call.result.set("witness", alphabet.spell(concatenated(concatenated(pump->u, pump->v), pump->w)));
  call.verdict(false, Step("finite.no")
                          .with("u", alphabet.spell(pump->u))
                          .with("v", alphabet.spell(pump->v))
                          .with("w", alphabet.spell(pump->w))
                          .show(Panel(a)));
}

}  // namespace

Topic classical_operations() {
  const Kinds words_or_trees = kLanguage | kTree;
  return {"Automata and expressions",
          {
              {"convert",
               "Convert",
               "Reads any value and returns it, or writes it in another format. An expression gives its Glushkov "
               "automaton.",
               {kAnyValue},
               makes(kAnyValue & ~kExpression, "reading? positions? bends?"),
               {},
               convert},
              {"determinize",
               "Determinize",
               "The subset construction: one state for each set of states that some input reaches.",
               {words_or_trees},
               makes(kWord | kTree),
               {flag("complete", false, "Keep the empty subset as a state, if it is reached.").for_kinds(kLanguage)},
               or_words(on_trees::determinize, determinize_words)},
              {"minimize",
               "Minimize",
               "The smallest deterministic automaton, without a sink unless one is asked for.",
               {words_or_trees},
               makes(kWord | kTree, "sinkLeftOut? reason?"),
               {choice("method", {"hopcroft", "moore", "brzozowski", "residual", "table"},
                       "All five give the same automaton.")
                    .for_kinds(kLanguage),
                flag("complete", false, "Keep the sink, so that no transition is missing.").for_kinds(kLanguage)},
               or_words(on_trees::minimize, minimize_words)},
              {"accepts",
               "Run",
               "Runs a word, a tree or an ω-word, and says whether it is accepted.",
               {words_or_trees | kBuchi},
               tells("holds reason word? reached? holeStates?"),
               {Option{"word", Option::Type::Word, "The word, or the u of u·v^ω."}.for_kinds(kLanguage | kBuchi),
                Option{"from", Option::Type::State, "The state to start in, in place of the initial ones."}.for_kinds(
                    kLanguage),
                Option{"loop", Option::Type::Word, "The v of u·v^ω."}.for_kinds(kBuchi),
                Option{"tree", Option::Type::Text,
                       "A term such as f(a,b). In a context, _ is the hole. By default, a smallest accepted tree."}
                    .for_kinds(kTree),
                Option{"hole", Option::Type::State,
                       "The state in the hole of a context. By default, one that is accepted there."}
                    .for_kinds(kTree),
                choice("direction", {"up", "down"}, "Whether the steps go from the leaves or from the root.")
                    .for_kinds(kTree)},
               or_words(on_trees::accepts, accepts)},
              {"glushkov",
               "Glushkov automaton",
               "One state for each position of the expression, and no ε-transitions.",
               {kExpression},
               makes(kWord),
               {},
               [](Call& call) { call.give(glushkov(call.expression(), call.context)); }},
              {"thompson",
               "Thompson automaton",
               "One piece for each operator, joined by ε-transitions.",
               {kExpression},
               makes(kWord),
               {},
               [](Call& call) { call.give(thompson(call.expression(), call.context)); }},
              {"remove-epsilon",
               "Remove ε-transitions",
               "Each state takes over the transitions of its ε-closure.",
               {kLanguage},
               makes(kWord),
               {},
               construct(remove_epsilon)},
              {"expand-blocks",
               "Spell blocks out",
               "Replaces each block by a path of single letters.",
               {kLanguage},
               makes(kWord),
               {},
               construct(expand_blocks)},
              {"trim",
               "Trim",
               "Keeps only the states that some accepted input uses.",
               {words_or_trees},
               makes(kWord | kTree),
               {},
               or_words(on_trees::trim, construct<Construction>(trim))},
              {"complete",
               "Complete",
               "Sends every missing transition to a sink.",
               {kLanguage},
               makes(kWord),
               {},
               construct(complete)},
              {"shortest-words",
               "Shortest words",
               "The first accepted words, by length and then alphabetically.",
               {kLanguage},
               tells("words"),
               {number("count", 20, 0, 100'000, "How many to list.")},
               list_words},
              {"is-finite",
               "Is it finite?",
               "Decides whether finitely many words are accepted, and if not, shows a loop.",
               {kLanguage},
               tells("holds reason witness?"),
               {},
               is_finite},
          }};
}

}  // namespace automata::engine
