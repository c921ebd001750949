#include "call.hpp"

#include "automata/base/names.hpp"
#include "automata/rational/evaluate.hpp"
#include "automata/tree/words_as_trees.hpp"
#include "automata/word/draft.hpp"
#include "automata/word/minimize.hpp"
#include "automata/word/plans.hpp"
#include "read_text.hpp"

namespace automata::engine {
namespace {

Spelling listed(const GivenWord& given) {
  if (const auto* names = std::get_if<Spelling>(&given)) return *names;
  Spelling names;
  Scanner in(std::get<std::string>(given));
  for (in.skip_space(); !in.done(); in.skip_space()) {
    if (!in.take(","))
      names.push_back(in.sees("\"") ? in.take_quoted() : std::string(take_bare_name(in, NameSetting::Alone)));
  }
  return names;
}

/// Over an open alphabet every code point is a symbol. Otherwise spaces, commas and ε are passed over.
Spelling divided(std::string_view text, const Alphabet& alphabet) {
  const bool is_open = alphabet.other() != kNone;
  std::size_t longest = 0;
  for (const std::string& symbol : alphabet.symbols())
    longest = std::max(longest, std::min<std::size_t>(symbol.size(), 200));
  Spelling spelling;
  while (!text.empty()) {
    std::size_t length = std::min(longest, text.size());
    while (length > 0 && alphabet.find(text.substr(0, length)) == kNone) --length;
    const std::string_view next = length > 0 ? text.substr(0, length)
                                  : is_open  ? first_code_point(text)
                                             : first_character(text);
    if (length > 0 || is_open || !(is_space(next[0]) || is_among(next, ", ε λ"))) spelling.emplace_back(next);
    text.remove_prefix(next.size());
  }
  return spelling;
}

}  // namespace

Automaton Call::automaton(std::size_t index) const {
  const auto* e = input_if<std::shared_ptr<const Expression>>(index);
  const auto* buchi = input_if<Buchi>(index);
  return e ? automaton_of(**e, budget()) : buchi ? buchi->automaton : *input_if<Automaton>(index);
}

Spelling Call::given_alphabet(const Alphabet& known) const {
  const auto& given = std::get<GivenWord>(options.at("alphabet"));
  Spelling all = listed(given);
  if (any_of(all, [](const std::string& name) { return name.empty(); }))
    throw Error(ErrorCode::Invalid, "A symbol cannot be the empty string.");
  const auto* text = std::get_if<std::string>(&given);
  if (!text || all.size() != 1) return all;
  const bool is_set = text->size() > 2 && text->starts_with('{') && text->ends_with('}');
  return is_set ? listed(text->substr(1, text->size() - 2)) : divided(*text, known);
}

Notation Call::notation(const std::string& option) const {
  return choice<Notation>(option, {{"textbook", Notation::Textbook},
                                   {"programmer", Notation::Programmer},
                                   {"dtd", Notation::Dtd},
                                   {"regex", Notation::Regex}});
}

Spelling Call::names(const std::string& option) const {
  const auto* one = std::get_if<std::string>(&options.at(option));
  return one ? Spelling{*one} : listed(std::get<GivenWord>(options.at(option)));
}

Automaton Call::letters() const { return letters_only(automaton(), budget()); }
Automaton Call::block_automaton() const {
  Automaton a = automaton();
  if (has_epsilon(a))
    throw Error(ErrorCode::Invalid, "A block is never empty, but this automaton has ε-transitions. Remove them first.");
  return a;
}

Automaton Call::minimal() const { return minimize(automaton(), budget()); }
Forest Call::forest(std::size_t index) const {
  if (input_if<Forest>(index)) return *input_if<Forest>(index);
  const Automaton a = automaton(index);
  if (any_of(a.edges(), [other = a.alphabet().other()](const Edge& edge) { return edge.label == other; }))
    throw Error(ErrorCode::Unsupported, "Trees have no symbol for “any other character”. Give an alphabet.");
  return as_forest(a, budget());
}

const Setting& Call::required(const std::string& option) const {
  if (!has(option)) throw Error(ErrorCode::Invalid, "The option " + cited(option) + " is needed here.");
  return options.at(option);
}

const std::string& Call::text(const std::string& option) const { return std::get<std::string>(required(option)); }
Spelling Call::word(const std::string& option, const Alphabet& alphabet) const {
  return spell(std::get<GivenWord>(required(option)), alphabet);
}

Ids Call::states(const std::string& option, const Automaton& a) const {
  if (!has(option)) return {};
  const NameTable known = distinct_names(a, budget());
  Flags seen(a.size());
  return mapped(names(option), [&](const std::string& name) {
    State q = known.find(name);
    // A state may also be called as its picture calls it.
    const Spelling shown = q == kNone && Trace::can_show(a) ? plan_of(a).names : Spelling{};
    if (const auto found = std::find(shown.begin(), shown.end(), name); found != shown.end()) q = found - shown.begin();
    if (q == kNone)
      throw Error(ErrorCode::Invalid,
                  "The option " + cited(option) + " names " + cited(name) + ", which is not a state.");
    if (std::exchange(seen[q], 1))
      throw Error(ErrorCode::Invalid, "The option " + cited(option) + " names " + cited(name) + " twice.");
    return q;
  });
}

State Call::state(const std::string& option, const Automaton& a) const {
  if (a.size() == 0) throw Error(ErrorCode::Invalid, "This automaton has no state to choose.");
  return has(option) ? states(option, a)[0] : 0;
}

void Call::sum_up(std::string_view title, const std::function<void(Context)>& work) {
  if (!flag("figures")) return;
  Trace trace;
  Context(budget(), &trace).attempt({.states = Trace::kMaxStates, .work = 20'000'000}, [&](Context part) {
    work(part);
    return true;
  });
  if (trace.truncated()) return;
  for (const Step& step : trace.steps()) {
    if (step.writing && step.writing->board->title == title) reason = step;
  }
}

Spelling spell(const GivenWord& word, const Alphabet& alphabet) {
  if (const auto* symbols = std::get_if<Spelling>(&word)) return *symbols;
  const std::string& text = std::get<std::string>(word);
  Spelling spelling = divided(text, alphabet);
  const auto is_known = [&](const std::string& symbol) { return alphabet.find(symbol) != kNone; };
  if (alphabet.other() != kNone) return text == "ε" && !is_known(text) ? Spelling{} : spelling;
  if (all_of(spelling, is_known)) return spelling;
  const std::optional<Spelling> typeset = read_typeset_word(text);
  const Spelling meant = divided(joined(typeset.value_or(spelling), ""), alphabet);
  return typeset && all_of(meant, is_known) ? meant : spelling;
}

}  // namespace automata::engine
