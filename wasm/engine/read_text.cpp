#include "read_text.hpp"

#include "automata/formats/grammar.hpp"
#include "automata/formats/mata.hpp"
#include "automata/formats/misreadings.hpp"
#include "automata/formats/read_text.hpp"
#include "automata/formats/timbuk.hpp"
#include "automata/guessing/write.hpp"
#include "automata/tree/words_as_trees.hpp"

namespace automata::engine {
namespace {

/// Nothing of a test word may be dropped as punctuation, since its answer has no warnings.
constexpr std::string_view kWordSigns = "around=letter .=letter ;=letter '=letter";

Meanings signs_of(const Call& call) { return call.has("signs") ? read_meanings(call.text("signs")) : Meanings{}; }

Value read_timbuk_file(std::string_view text, Call& call) {
  Forest forest = read_timbuk(text, call.budget());
  const auto on_words = call.text("timbuk") == "tree" ? std::nullopt : as_word_automaton(forest, call.budget());
  if (!on_words) return forest;
  call.warnings.push_back(
      {"The only leaf is “x” and every other symbol is unary, which is how Timbuk stores an automaton on words. It is "
       "read as one.",
       "timbuk", "tree"});
  return *on_words;
}

Value read_grammar_file(std::string_view text, Call& call) {
  GrammarReading options{.signs = signs_of(call), .has_named_terminals = call.text("labels") == "literal"};
  if (call.has("initial")) options.start = joined(call.names("initial"), " ");
  call.options.erase("initial");
  return automaton_of(read_grammar(text, options, call.warnings, call.budget()), call.budget());
}

LabelMode label_mode(const Call& call, bool is_text_form) {
  return call.choice<LabelMode>("labels", {{"auto", is_text_form ? LabelMode::Text : LabelMode::Auto},
                                           {"literal", is_text_form ? LabelMode::Plain : LabelMode::Literal},
                                           {"plain", LabelMode::Plain},
                                           {"exact", LabelMode::Exact},
                                           {"lists", LabelMode::Lists},
                                           {"words", LabelMode::Words},
                                           {"expressions", LabelMode::Expressions}});
}

Reading read_in_text_form(std::string_view text, Call& call) {
  const auto read = [&](LabelMode labels, std::vector<Warning>& warnings) {
    text_form::Reader reader(text, warnings, call.budget(),
                             {false, !call.has("initial"), labels, call.has("alphabet")});
    Value value = reader.read();
    return Reading{std::move(value), reader.vouched(), reader.declared_states(), true};
  };
  try {
    return read(label_mode(call, true), call.warnings);
  } catch (const Error& error) {
    // What is no class was a block to the first release.
    if (error.code() == ErrorCode::Limit || text.find('[') == std::string_view::npos) throw;
    try {
      std::vector<Warning> unheard;
      read(LabelMode::Plain, unheard);
    } catch (const Error&) {
      throw Error(error);
    }
    throw error.offering("labels", "literal", true);
  }
}

/// "abb", or the letters of [a, b, b] and ("a", "b"), without what is around and between them.
std::optional<std::string> without_wrappers(std::string_view text) {
  const Spelling all = characters(trimmed(text));
  if (all.size() < 2 || !is_among(all.front() + all.back(), R"("" '' “” ‘’ [] () ⟨⟩)")) return std::nullopt;
  const bool is_list = is_among(all.front(), "[ ( ⟨");
  const Spelling inner(all.begin() + 1, all.end() - 1);
  if (is_list && any_of(inner, [](const std::string& c) { return is_among(c, "( ) [ ]"); })) return std::nullopt;
  return joined(filtered(inner, [&](const std::string& c) { return !is_list || !is_among(c, "\" ' “ ” ‘ ’ ,"); }), "");
}

}  // namespace

Value read_expression(std::string_view text, Call& call) {
  ReadingOptions options{.signs = signs_of(call)};
  if (call.text("notation") != "auto") options.notation = call.notation("notation");
  if (call.has("alphabet")) options.alphabet = as_set(call.given_alphabet({}));
  if (call.has("match")) options.is_search = call.text("match") == "search";
  for (const auto& [name, syntax] : notations::kSyntaxes) {
    if (call.has("strict") && call.text("strict") == name)
      return shared(notations::read(text, syntax, options.alphabet, call.budget()));
  }
  return shared(automata::read_expression(text, options, call.warnings, call.budget()));
}

Reading read_text(std::string_view text, Call& call) {
  const std::string& format = call.text("format");
  Reading reading = format == "mata"      ? Reading{read_mata(text, call.budget())}
                    : format == "timbuk"  ? Reading{read_timbuk_file(text, call)}
                    : format == "grammar" ? Reading{read_grammar_file(text, call)}
                                          : read_in_text_form(text, call);
  // In the other formats, what is a name and what a symbol is never in doubt.
  const auto* a = std::get_if<Automaton>(&reading.value);
  if (!a || reading.vouched) return reading;
  reading.vouched = a->alphabet().symbols();
  append(*reading.vouched, a->names(all_ids(std::min(a->size(), misreadings::kMostStates))));
  return reading;
}

void check_reading(Reading& reading, Call& call) {
  auto* buchi = std::get_if<Buchi>(&reading.value);
  Automaton* a = buchi ? &buchi->automaton : std::get_if<Automaton>(&reading.value);
  if (!a) return;
  Rereading options{label_mode(call, reading.is_text_form), signs_of(call),
                    call.text("labelAt") == "last",         call.text("sets") == "split",
                    reading.vouched.value_or(Spelling{}),   reading.declared_states};
  if (buchi) append(options.vouched, a->alphabet().symbols());
  const Automaton checked = checked_for_misreadings(*a, std::move(options), call.warnings, call.budget());
  reading.value = buchi ? Value(as_buchi(checked)) : Value(checked);
}

void read_labels(Call& call) {
  const auto write = [](const Meant& meant) {
    if (meant.kind == Meant::Kind::Word)
      return meant.symbols.size() == 1 ? Json(meant.symbols[0]) : Json(meant.symbols);
    return Json::object().set("except", meant.symbols).set("isOpen", meant.kind == Meant::Kind::OpenRest);
  };
  LabelReader reader(label_mode(call, false), call.warnings, call.budget());
  call.result.set("meant", mapped(reader.list(call.has("text") ? call.text("text") : ""), write));
}

void mark_ends(Value& value, Call& call, bool overrides) {
  auto* buchi = std::get_if<Buchi>(&value);
  Automaton* a = buchi ? &buchi->automaton : std::get_if<Automaton>(&value);
  if (!a || !(call.has("initial") || call.has("final"))) return;
  const auto states = [&](const char* option, const StateSet& own) {
    return call.has(option) && (overrides || own.empty()) ? call.states(option, *a) : own;
  };
  *a = a->with_ends(states("initial", a->initial()), flags_of(states("final", a->finals()), a->size()))
           .with_lineage(a->lineage());
}

std::optional<Spelling> read_typeset_word(std::string_view text) {
  using Kind = Expression::Kind;
  const std::optional<std::string> bare = without_wrappers(text);
  if (bare && trimmed(*bare).empty()) return Spelling{};
  if (bare) text = *bare;
  Budget budget({.bytes = 16U << 20U, .work = 20'000'000});
  try {
    const Respelled respelled(text, budget);
    const std::string plain = respelled.plain();
    const bool is_typeset = respelled.is_latex() || plain.find('^') != std::string::npos;
    if (!is_typeset && plain.find_first_of("([{\"\\") != std::string::npos) return std::nullopt;
    std::vector<Warning> warnings;
    const Expression e = automata::read_expression(text, {.signs = read_meanings(kWordSigns)}, warnings, budget);
    Spelling word;
    for (const Expression::Node& node : e.nodes()) {
      if (node.kind != Kind::Atom && node.kind != Kind::Concat && node.kind != Kind::Epsilon) return std::nullopt;
      if (node.kind == Kind::Atom) append(word, e.alphabet().spell_label(node.label));
    }
    return word;
  } catch (const Error&) {
    return std::nullopt;
  }
}

void Call::give_expression(const Expression& e, Notation notation) {
  const std::string written = write_expression(e, notation, budget());
  result.set("expression", written).set("notation", name_of(notation));
  // Read back, it knows where its parts stand in the text. Only the textbook notation keeps blocks.
  give(written.size() <= kMaxNesting ? shared(parse_expression(written, notation, budget()))
                                     : shared(Expression(e.alphabet(), e.nodes(), notation, written)));
}

}  // namespace automata::engine
