#include "automata/formats/grammar.hpp"
#include "automata/textbook/count_words.hpp"
#include "automata/textbook/grammar_rules.hpp"
#include "automata/textbook/nerode.hpp"
#include "automata/textbook/partial_derivatives.hpp"
#include "automata/textbook/pumping.hpp"
#include "automata/textbook/pumping_length.hpp"
#include "automata/textbook/random_instance.hpp"
#include "automata/textbook/sample_words.hpp"
#include "automata/textbook/spoil.hpp"
#include "call.hpp"

namespace automata::engine {
namespace {

std::vector<Spelling> spelled(const std::vector<Word>& words, const Alphabet& alphabet) {
  return mapped(words, [&](const Word& word) { return alphabet.spell(word); });
}

/// There may be millions of entries, so they are written straight into one text.
Json separated_pairs(const SeparationTable& table, const Spelling& names, Budget& budget) {
  const auto quoted = [](const std::string& text) { return Json(text).text(); };
  const Alphabet& alphabet = table.dfa().alphabet();
  const Spelling letters = mapped(alphabet.spell(all_ids(alphabet.size())), quoted);
  const Spelling closings = mapped(names, [&](const std::string& name) { return quoted(name) + R"(],"word":[)"; });
  std::string text = "[";
  for (State p = 0; p < names.size(); ++p) {
    const std::string opening = R"({"states":[)" + quoted(names[p]) + ",";
    const std::size_t before = text.size();
    for (State q = p + 1; q < names.size(); ++q) {
      if (!table.differ(p, q)) continue;
      (text += opening) += closings[q];
      for (Symbol letter : table.word(p, q)) (text += letters[letter]) += ',';
      if (text.back() == ',') text.pop_back();
      text += "]},";
    }
    budget.spend(4 * (text.size() - before));
    budget.hold(4ULL * text.size());  // it is copied on its way out
  }
  if (text.back() == ',') text.pop_back();
  return Json::verbatim(std::move(text += ']'));
}

Step try_pair(Call& call, const SeparationTable& table, const Ids& pair) {
  const Automaton& a = table.dfa();
  Step step = Step(table.differ(pair[0], pair[1]) ? "table.differ" : "table.alike").with("pair", a.names(pair));
  Transitions paths;
  if (table.differ(pair[0], pair[1])) {
    const Word word = table.word(pair[0], pair[1]);
    call.result.set("word", a.alphabet().spell(word));
    for (State q : pair) append(paths, path_of(a, q, word));
    step.with("separator", a.alphabet().spell(word)).with("side", a.is_final(a.walk(pair[0], word)) ? 0U : 1U);
    explain_pair(table, pair[0], pair[1], call.context);
  }
  return step.show(Panel(a).mark(Role::Focus, as_set(pair)).mark_edges(Role::Focus, paths));
}

void distinguish(Call& call) {
  const Automaton given = call.automaton();
  const Automaton a = has_deterministic_transitions(given) ? given : determinize(given, call.context);
  const Ids pair = call.states("pair", a);
  if (pair.size() != 2 && !pair.empty()) throw Error(ErrorCode::Invalid, "The option “pair” should name two states.");
  const SeparationTable table = fill_table(a, pair.empty() ? call.context : call.context.quiet());

  const Spelling names = distinct_names(a, call.budget()).all();
  std::uint64_t count = std::uint64_t{a.size()} * (a.size() - 1) / 2;
  std::vector<Ids> alike = table.partition().classes();
  for (Ids& states : alike) {
    std::erase(states, a.size());  // the sink, if one was added
    count -= states.size() * (states.size() - 1) / 2;
  }
  std::erase_if(alike, [](const Ids& states) { return states.size() < 2; });
  const auto named_alike =
      mapped(alike, [&](const Ids& set) { return mapped(set, [&](State q) { return names[q]; }); });
  call.result.set("separatedCount", count).set("alike", named_alike);
  if (!call.flag("summary") && (!call.has("summaryAbove") || a.size() <= call.number("summaryAbove")))
    call.result.set("separated", separated_pairs(table, names, call.budget()));

  call.reason = pair.empty() ? Step("table.whole").with("classes", named_alike).show(Panel(table.dfa()).shade(alike))
                             : try_pair(call, table, pair);
  if (table.dfa().size() > Triangle::kMaxStates) return;
  call.reason->write(Triangle(table).whole());
  if (!pair.empty()) call.reason->writing->used = {Triangle::place(pair[0], pair[1])};
}

void list_classes(Call& call) {
  const NerodeClasses classes = nerode_classes(call.automaton(), call.context);
  const Alphabet& alphabet = classes.dfa.alphabet();
  call.result.set("members", spelled(classes.members, alphabet)).set("suffixes", spelled(classes.suffixes, alphabet));
  call.reason = classes.reason;
  call.give(classes.dfa);
}

/// The rules beside the automaton or, if a word is given, its derivation.
void explain_grammar(Call& call, const Grammar& grammar, const Automaton& a, GrammarBeside::Made made) {
  const GrammarBeside both(grammar, a);
  if (!call.has("word")) {
    call.reason = both.explain_rules(made, call.context);
    return;
  }
  const GrammarBeside::Derived derived = both.derive(call.word("word", a.alphabet()), call.context);
  if (!derived.forms.empty()) call.result.set("derivation", derived.forms);
  call.verdict(!derived.forms.empty(), derived.reason);
}

void to_grammar(Call& call) {
  const Automaton a = call.automaton();
  const Grammar grammar = (call.text("side") == "left" ? left_linear_grammar_of : grammar_of)(a, call.context);
  call.result.set("grammar", write_grammar(grammar, call.budget()));
  explain_grammar(call, grammar, a, GrammarBeside::Made::Grammar);
}

void from_grammar(Call& call) {
  const Grammar grammar = read_grammar(call.text("rules"), {}, call.warnings, call.budget());
  for (Warning& warning : call.warnings) warning = {warning.message};  // the other readings are options of a file
  const Automaton a = automaton_of(grammar, call.context);
  explain_grammar(call, grammar, a, GrammarBeside::Made::Automaton);
  call.give(a);
}

void pump_word(Call& call) {
  const Automaton a = letters_only(call.automaton(), call.context);
  const Alphabet& alphabet = a.alphabet();
  std::optional<Spelling> word;
  if (call.has("word")) {
    word = call.word("word", alphabet);
  } else if (const std::optional<Pump> some = find_pump(a, call.budget())) {
    word = alphabet.spell(concatenated(concatenated(some->u, some->v), some->w));
  }
  const Pumping found =
      word ? pump(a, *word, call.number("power"), call.context) : Pumping{{}, Step("pump.finite").show(Panel(a))};
  if (found.split) {
    call.result.set("pumping", Json::object()
                                   .set("u", found.split->u)
                                   .set("v", found.split->v)
                                   .set("w", found.split->w)
                                   .set("state", a.name(found.state))
                                   .set("power", call.number("power"))
                                   .set("pumped", found.pumped));
  }
  call.verdict(found.split.has_value(), found.reason);

  const auto least = call.context.quiet().attempt({.states = 100'000, .work = 200'000'000},
                                                  [&](Context part) { return least_pumping_length(a, part.budget()); });
  call.result.set("pumpingLength", least ? Json(least->length) : Json());
  if (!least) return;
  if (least->stubborn) call.result.set("stubborn", alphabet.spell(*least->stubborn));
  call.context.record([&] {
    return Step("pump.length")
        .with("length", least->length)
        .with("less", least->length - 1)
        .with("stubborn", alphabet.spell(least->stubborn.value_or(Word{})))
        .show(Panel(a));
  });
}

void count_words(Call& call) {
  const Automaton a = call.automaton();
  if (a.alphabet().other() != kNone)
    call.warnings.push_back(
        {"All characters that the input does not name count as one. Give an alphabet to count them."});
  const WordCounts counts(a, call.number("length"), call.context);
  call.result.set("counts", counts.counts());
  Dice dice(call.number("seed"));
  if (const std::optional<Word> word = counts.draw(dice)) call.result.set("word", a.alphabet().spell(*word));
}

void pick_samples(Call& call) {
  Dice dice(call.number("seed"));
  const std::vector<SampleWord> samples = sample_words(call.automaton(), call.number("count"), dice, call.context);
  call.result.set("words", mapped(samples, [](const SampleWord& sample) { return sample.word; }))
      .set("accepted", mapped(samples, [](const SampleWord& sample) { return Json(sample.is_accepted); }));
}

void draw_instance(Call& call) {
  Instances instances(call.number("seed"), call.number("level"), call.budget());
  if (call.text("method") == "derivatives") return call.give_expression(instances.for_deriving());
  if (call.text("method") == "product") {
    const std::pair<Automaton, Automaton> both = instances.for_product();
    return call.give(call.flag("second") ? both.second : both.first);
  }
  const auto draw = call.choice<Automaton (Instances::*)()>("method", {{"subsets", &Instances::for_subsets},
                                                                       {"words", &Instances::for_running},
                                                                       {"epsilon", &Instances::for_removing_epsilon},
                                                                       {"splits", &Instances::for_minimizing},
                                                                       {"table", &Instances::for_minimizing},
                                                                       {"elimination", &Instances::for_expressing},
                                                                       {"arden", &Instances::for_expressing}});
  call.give((instances.*draw)());
}

}  // namespace

Topic textbook_operations() {
  const Option seed = number("seed", 1, 0, kNone, "The same seed gives the same outcome.");
  const Option derived{"word", Option::Type::Word, "A word to derive."};
  return {
      "Textbook methods",
      {
          {"distinguish",
           "Tell states apart",
           "Fills the table of pairs of states, each with a shortest word that is accepted from just one of the two.",
           {kLanguage},
           tells("reason separatedCount alike separated? word?"),
           {{"pair", Option::Type::States, "Two states, from both of which their word is run."}},
           distinguish},
          {"nerode",
           "Myhill–Nerode classes",
           "The classes of words, each with a shortest member, and suffixes that tell them apart.",
           {kLanguage},
           makes(kWord, "reason members suffixes"),
           {},
           list_classes},
          {"derivatives",
           "Derivatives",
           "Brzozowski's DFA, whose states are expressions for what may still be read.",
           {kExpression},
           makes(kWord),
           {flag("complete", false, "Keep ∅ as a state, if it is reached.")},
           [](Call& call) { call.give(derivatives(call.expression(), call.flag("complete"), call.context)); }},
          {"partial-derivatives",
           "Partial derivatives",
           "Antimirov's NFA, whose states are the terms of the derivatives.",
           {kExpression},
           makes(kWord),
           {},
           [](Call& call) { call.give(partial_derivatives(call.expression(), call.context)); }},
          {"to-grammar",
           "To a grammar",
           "A regular grammar with a rule for each transition, and the derivation of a word.",
           {kLanguage},
           tells("reason grammar holds? derivation?"),
           {choice("side", {"right", "left"}, "Whether the rules are right-linear or left-linear."), derived},
           to_grammar},
          {"from-grammar",
           "From a grammar",
           "An automaton with a transition for each rule of a regular grammar, and the derivation of a word.",
           {},
           makes(kWord, "reason holds? derivation?"),
           {{"rules", Option::Type::Text, "The grammar, with line ends or semicolons between its rules.",
             std::string("S -> aS | bA; A -> aS | b")},
            derived},
           from_grammar},
          {"pump",
           "Pump a word",
           "Splits an accepted word into uvw at its first repeated state, and finds the least pumping length.",
           {kLanguage},
           tells("holds reason pumpingLength pumping? stubborn?"),
           {{"word", Option::Type::Word, "By default, a short word whose path has a loop."},
            number("power", 2, 0, 1000, "How often v is read.")},
           pump_word},
          {"count-words",
           "Count the words",
           "Counts the accepted words of each length exactly, and draws one of the longest uniformly.",
           {kLanguage},
           tells("counts word?"),
           {number("length", 10, 0, 100'000, "The greatest length."), seed},
           count_words},
          {"sample-words",
           "Words to try",
           "Some short accepted words, mixed with near misses.",
           {kLanguage},
           tells("words accepted"),
           {number("count", 6, 1, 100, "How many to pick."), seed},
           pick_samples},
          {"spoil",
           "Spoil it",
           "The minimal DFA with one transition led elsewhere, so that a counterexample has to be looked for.",
           {kLanguage},
           makes(kWord),
           {seed},
           [](Call& call) {
             Dice dice(call.number("seed"));
             call.give(spoil(complete(call.minimal(), call.context.quiet()), dice, call.budget()));
           }},
          {"random",
           "Random instance",
           "A small automaton or expression that is worth carrying a method out on by hand.",
           {},
           makes(kWord | kExpression),
           {choice("method",
                   {"subsets", "words", "epsilon", "product", "splits", "table", "elimination", "arden", "derivatives"},
                   "The method that it is to suit."),
            number("level", 1, 1, 3, "How much work it is."), seed,
            flag("second", false, "For the product, give the second of the two automata.")},
           draw_instance},
      }};
}

}  // namespace automata::engine
