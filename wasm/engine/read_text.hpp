// Values on their way in as text: expressions, words, and the formats that the core reads.
#pragma once

#include "call.hpp"

namespace automata::engine {

/// What a reader has made.
struct Reading {
  Value value;
  /// If it is to be checked for misreadings: the names and symbols that are meant as they stand.
  std::optional<Spelling> vouched{};
  Ids declared_states{};
  bool is_text_form = false;
};

/// Takes the call's options "notation", "strict", "signs", "match" and "alphabet".
Value read_expression(std::string_view text, Call& call);

/// In the format that the option "format" names. wasm/src/formats/formats.ts has told it from the content.
Reading read_text(std::string_view text, Call& call);

/// The check that follows every reader, and the other readings that it offers.
void check_reading(Reading& reading, Call& call);

/// The operation "labels".
void read_labels(Call& call);

/// Gives an automaton the initial and final states that the options name, where it has none or `overrides` holds.
void mark_ends(Value& value, Call& call, bool overrides);

/// The word that a text such as a³b, $\varepsilon$, "abb" or [a, b, b] spells, or nothing.
std::optional<Spelling> read_typeset_word(std::string_view text);

}  // namespace automata::engine
