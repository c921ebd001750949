#include "call.hpp"

#include "automata/expression/glushkov.hpp"
#include "automata/expression/notations.hpp"
#include "automata/expression/print.hpp"
#include "automata/formats/names.hpp"
#include "automata/tree/words_as_trees.hpp"
#include "automata/word/minimize.hpp"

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

}  // namespace

Automaton Call::automaton(std::size_t index) const {
  const auto* e = input_if<std::shared_ptr<const Expression>>(index);
  const auto* buchi = input_if<Buchi>(index);
  Automaton a = e ? glushkov(**e, budget()) : buchi ? buchi->automaton : *input_if<Automaton>(index);
  if (!has("alphabet")) return a;
  const auto& given = std::get<GivenWord>(options.at("alphabet"));
  const Spelling names = listed(given);
  if (any_of(names, [](const std::string& name) { return name.empty(); }))
    throw Error(ErrorCode::Invalid, "A symbol cannot be the empty string.");
  return widen(a, names.size() == 1 ? spell(given, a.alphabet()) : names, budget());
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
  return input_if<Forest>(index) ? *input_if<Forest>(index) : as_forest(automaton(index), budget());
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
  const auto* one = std::get_if<std::string>(&options.at(option));
  const NameTable names = distinct_names(a, budget());
  Flags seen(a.size());
  return mapped(one ? Spelling{*one} : listed(std::get<GivenWord>(options.at(option))), [&](const std::string& name) {
    const State q = names.find(name);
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

void Call::give_expression(const Expression& e, Notation notation) {
  const std::string written = print(e, notation);
  result.set("expression", written).set("notation", name_of(notation));
  // Read back, it knows where its parts stand in the text. Only the textbook notation keeps blocks.
  give(written.size() <= kMaxNesting ? shared(parse_expression(written, notation, budget())) : shared(e));
}

Spelling spell(const GivenWord& word, const Alphabet& alphabet) {
  if (const auto* symbols = std::get_if<Spelling>(&word)) return *symbols;
  std::size_t longest = 0;
  for (const std::string& symbol : alphabet.symbols())
    longest = std::max(longest, std::min<std::size_t>(symbol.size(), 200));
  Spelling spelling;
  for (std::string_view rest = std::get<std::string>(word); !rest.empty();) {
    std::size_t length = std::min(longest, rest.size());
    while (length > 0 && alphabet.find(rest.substr(0, length)) == kNone) --length;
    const std::string_view next = length > 0 ? rest.substr(0, length) : first_character(rest);
    if (length > 0 || !(is_space(next[0]) || next == "," || next == "ε" || next == "λ")) spelling.emplace_back(next);
    rest.remove_prefix(next.size());
  }
  return spelling;
}

}  // namespace automata::engine
