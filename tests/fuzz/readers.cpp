// libFuzzer's entry to every reader in the core. The variable READER chooses one, by the name of its folder of seeds.
// A reader may throw `Error` and nothing else, and what it has read must survive being written and read again.
#include <cstdlib>

#include "automata/block/attribution.hpp"
#include "automata/expression/print.hpp"
#include "automata/formats/dtd.hpp"
#include "automata/formats/grammar.hpp"
#include "automata/formats/mata.hpp"
#include "automata/formats/misreadings.hpp"
#include "automata/formats/particles.hpp"
#include "automata/formats/timbuk.hpp"
#include "automata/formats/write_text.hpp"
#include "automata/guessing/parse.hpp"
#include "automata/nonregular/reader.hpp"
#include "automata/rational/evaluate.hpp"
#include "automata/rational/inclusion.hpp"
#include "automata/tree/term.hpp"

using namespace automata;

namespace {

/// `rewrite` reads a text and writes it. Its own output must be read without fault, and come out as long again.
template <class Rewrite>
void round_trip(std::string_view text, Rewrite rewrite) {
  const std::string once = rewrite(text);
  try {
    ensure(rewrite(once).size() == once.size(), "what was written reads back the same");
  } catch (const Error& error) {
    ensure(error.code() == ErrorCode::Limit, "what was written can be read");
  }
}

void read(std::string_view reader, std::string_view text) {
  Budget budget({.states = 2000, .bytes = 4'000'000, .work = 3'000'000});
  std::vector<Warning> warnings;
  if (reader == "expression") {
    const Expression e = parse_expression(text, warnings, budget);
    automaton_of(e, budget);
    if (e.is_extended()) return;
    round_trip(print(e),
               [&](std::string_view each) { return print(parse_expression(each, Notation::Textbook, budget)); });
  } else if (reader == "regex") {
    const Expression e = parse_expression(text, Notation::Regex, budget);
    ensure(
        equivalent(automaton_of(e, budget),
                   automaton_of(parse_expression(print(e, Notation::Regex), Notation::Regex, budget), budget), budget),
        "a pattern that is written means the same");
  } else if (reader == "grammar") {
    const auto read_it = [&](std::string_view each) {
      return automaton_of(read_grammar(each, {}, warnings, budget), budget);
    };
    const Automaton a = read_it(text);
    ensure(equivalent(a, read_it(write_grammar(grammar_of(a, budget), budget)), budget),
           "a grammar that is written means the same");
  } else if (reader == "text") {
    const auto write = [&]<class Kind>(const Kind& value) -> std::string {
      if constexpr (std::is_same_v<Kind, std::shared_ptr<const Expression>>)
        std::abort();
      else
        return text_form::write(value, budget);
    };
    round_trip(text, [&](std::string_view each) { return std::visit(write, read_text_form(each, warnings, budget)); });
    const auto value = read_text_form(text, warnings, budget);
    if (!std::holds_alternative<Automaton>(value)) return;
    const Rereading options{.labels = text.size() % 2 == 0 ? LabelMode::Text : LabelMode::Expressions,
                            .has_label_last = text.size() % 3 == 0,
                            .splits_sets = text.size() % 5 == 0};
    checked_for_misreadings(std::get<Automaton>(value), options, warnings, budget);
  } else if (reader == "label") {
    for (LabelMode mode : {LabelMode::Plain, LabelMode::Exact, LabelMode::Auto, LabelMode::Lists, LabelMode::Words})
      LabelReader(mode, warnings, budget).list(text);
  } else if (reader == "timbuk") {
    round_trip(text, [&](std::string_view each) { return write_timbuk(*read_timbuk(each, budget), budget); });
  } else if (reader == "mata") {
    round_trip(text, [&](std::string_view each) { return write_mata(read_mata(each, budget), budget); });
  } else if (reader == "description") {
    const std::size_t end = std::min(text.find('\n'), text.size());
    const auto language = nonregular::read_description(text.substr(0, end));
    has_word(language, nonregular::read_word(text.substr(end), language), budget);
  } else if (reader == "particles") {
    const ListedModel listed = read_particles(text, budget);
    attribution::Test(listed.model, {listed.elements_win}, budget).clash();
  } else if (reader == "term") {
    round_trip(text, [&](std::string_view each) { return write_term(read_term(each, budget)); });
  } else {
    ensure(reader == "dtd", "READER names a reader");
    for (const ElementDeclaration& element : read_dtd(text, {{"self.mod", std::string(text)}}, warnings, budget))
      dtd::check_content_spec(element.model);
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  static const char* const reader = std::getenv("READER");
  try {
    // The engine's JSON parser lets nothing else through.
    if (is_utf8({data, size})) read(reader ? reader : "", {data, size});
  } catch (const Error& error) {
    ensure(*error.what() != '\0', "an error has a message");
  }
  return 0;
}
