// libFuzzer's entry to every reader in the core. The variable READER chooses one, by the name of its folder of seeds.
// A reader may throw `Error` and nothing else, and what it has read must survive being written and read again.
#include <cstdlib>

#include "automata/expression/glushkov.hpp"
#include "automata/expression/parse.hpp"
#include "automata/expression/print.hpp"
#include "automata/formats/dtd.hpp"
#include "automata/formats/mata.hpp"
#include "automata/formats/term.hpp"
#include "automata/formats/timbuk.hpp"
#include "automata/formats/write_text.hpp"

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
    glushkov(e, budget);
    round_trip(print(e),
               [&](std::string_view each) { return print(parse_expression(each, Notation::Textbook, budget)); });
  } else if (reader == "text") {
    const auto write = [&]<class Kind>(const Kind& value) -> std::string {
      if constexpr (std::is_same_v<Kind, std::shared_ptr<const Expression>>)
        std::abort();
      else
        return text_form::write(value, budget);
    };
    round_trip(text, [&](std::string_view each) { return std::visit(write, read_text_form(each, warnings, budget)); });
  } else if (reader == "timbuk") {
    round_trip(text, [&](std::string_view each) { return write_timbuk(*read_timbuk(each, budget), budget); });
  } else if (reader == "mata") {
    round_trip(text, [&](std::string_view each) { return write_mata(read_mata(each, budget), budget); });
  } else if (reader == "term") {
    round_trip(text, [&](std::string_view each) { return write_term(read_term(each, budget)); });
  } else {
    ensure(reader == "dtd", "READER names a reader");
    read_dtd(text, {{"self.mod", std::string(text)}}, warnings, budget);
  }
}

/// The engine's JSON parser lets nothing else through.
bool is_utf8(std::string_view text) {
  for (std::string_view rest = text; !rest.empty(); rest.remove_prefix(first_code_point(rest).size())) {
    const std::string_view bytes = first_code_point(rest);
    if (encode(decode(bytes)) != bytes) return false;
  }
  return true;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  static const char* const reader = std::getenv("READER");
  try {
    if (is_utf8({data, size})) read(reader ? reader : "", {data, size});
  } catch (const Error& error) {
    ensure(*error.what() != '\0', "an error has a message");
  }
  return 0;
}
