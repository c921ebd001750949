// The label of an edge as people write it, in any file and in the editor: a, b   0|1   a–z   [^*]   [ab]   ε   Σ∖{a}
// Quotes keep any of that literal. docs/formats.md has the table. This is the one grammar of labels: the readers in
// TypeScript and the editor ask for it by the operation "labels".
#pragma once

#include "automata/formats/label_lists.hpp"
#include "automata/guessing/respell.hpp"
#include "automata/word/symbol_class.hpp"

namespace automata {

enum class LabelMode : std::uint8_t {
  Literal,      ///< The whole label is one symbol.
  Plain,        ///< Only commas, quotes, blocks and ε count, as in the first release.
  Exact,        ///< And classes and a–z. It is all that we write.
  Text,         ///< And the spellings, ranges and choices that have no space. It is for the text form.
  Auto,         ///< All that people write.
  Lists,        ///< The same, split at every doubt.
  Words,        ///< The same, with ab as a block.
  Expressions,  ///< The same, but a choice stays whole, to be read as an expression.
};

/// A word; or every symbol but some, which is known only once the whole alphabet is.
struct Meant {
  enum class Kind : std::uint8_t {
    Word,
    Rest,      ///< Among the symbols that are named anywhere.
    OpenRest,  ///< With those that are named nowhere, too.
  };

  Spelling symbols;
  Kind kind = Kind::Word;

  bool operator==(const Meant& other) const { return kind == other.kind && symbols == other.symbols; }
};

class LabelReader {
 public:
  using Labels = std::vector<Meant>;

  /// In the text form, which `is_in_text` says, a block holds single characters even if there are spaces in it.
  LabelReader(LabelMode mode, std::vector<Warning>& warnings, Budget& budget, bool is_in_text = false)
      : mode_(mode), warnings_(warnings), budget_(budget), is_in_text_(is_in_text) {}

  /// A whole label. Its errors have no place.
  Labels list(std::string_view written) {
    const std::string_view text = trimmed(written);
    if (mode_ == LabelMode::Literal || text == ",") return {{{std::string(text == "," ? text : written)}}};
    if (mode_ <= LabelMode::Exact || lists::is_quoted(text)) return items(lists::split(text));
    const std::string plain = lists::with_plain_marks(text);
    Scanner in(plain);
    const bool is_sigma = in.take("Σ");
    in.skip_space();
    const bool excludes = is_sigma && is_among(in.take_character(), R"(- − – ∖ \)") && !trimmed(in.rest()).empty();
    Labels meant = items(lists::with_dots_joined(lists::split(lists::unbraced(excludes ? in.rest() : plain))));
    return excludes ? Labels{rest_after(meant)} : meant;
  }

  /// What stands between two commas.
  Labels item(std::string_view written) {
    budget_.spend(Budget::kAllocation * 2 + written.size() * Budget::kLookup);
    if (written == "\"\"" || is_among(written, R"(ε ϵ λ \e)")) return {{}};
    if (lists::is_quoted(written)) return {{{Scanner(written).take_quoted()}}};
    if (written.size() >= 2 && written.starts_with('[') && written.ends_with(']') && (written != "[]" || is_in_text_))
      return in_brackets(written);
    const std::string symbol(written);
    if (mode_ <= LabelMode::Plain) return {{{symbol}}};
    if (mode_ == LabelMode::Exact)
      return written == "Λ" ? Labels{{}} : as_range(characters(symbol)).value_or(Labels{{{symbol}}});
    if (spells_epsilon(written)) return {{}};
    if (all_of(written, is_alphanumeric) || is_among(written, kSignsOrSymbols))
      return as_symbol(symbol, characters(symbol));
    const Spelling pieces = respelled(written);
    if (pieces.size() == 1 && spells_epsilon(pieces[0])) return {{}};
    if (auto meant = as_rest(pieces)) return *meant;
    if (auto meant = as_range(pieces)) return *meant;
    if (auto meant = as_ranges(pieces)) return *meant;
    if (auto meant = as_choice(symbol, pieces)) return *meant;
    return as_symbol(symbol, pieces);
  }

 private:
  bool is_wide() const { return mode_ >= LabelMode::Auto; }

  static Labels each_of(const Spelling& symbols) {
    return mapped(symbols, [](const std::string& symbol) { return Meant{{symbol}}; });
  }

  static Meant rest_after(const Labels& excluded) {
    Meant rest{{}, Meant::Kind::Rest};
    for (const Meant& each : excluded) {
      if (each.kind == Meant::Kind::Word && each.symbols.size() == 1) rest.symbols.push_back(each.symbols[0]);
    }
    make_set(rest.symbols);
    return rest;
  }

  Labels items(const Spelling& written) {
    Labels all;
    for (const std::string& each : written) {
      append(all, item(each));
      budget_.hold(all.size() * sizeof(Meant) * 8);
    }
    return all;
  }

  void doubt(std::string_view written, const char* how, const char* other) {
    warnings_.push_back({cited(written) + " is read as " + how, "labels", other});
  }

  /// Characters in their plain spelling. A word such as eps stays in one piece, and so does an escape.
  Spelling respelled(std::string_view written) const {
    const bool is_typeset = mode_ == LabelMode::Text || written.find_first_of("\\$") != std::string_view::npos;
    if (is_typeset) {
      const Respelled text(written, budget_);
      if (mode_ == LabelMode::Text || text.is_latex())
        return mapped(text.pieces, [](const Respelled::Piece& piece) { return piece.text; });
    }
    Spelling pieces = characters(
        trimmed(joined(characters(written), "", [](const std::string& c) { return plain_spelling(c).value_or(c); })));
    return pieces.empty() ? characters(written) : pieces;
  }

  Labels as_symbol(const std::string& written, const Spelling& pieces) const {
    if (pieces.size() == 1 && first_character(pieces[0]) == pieces[0]) return {{pieces}};
    return {{mode_ == LabelMode::Words ? characters(joined(pieces, "")) : Spelling{written}}};
  }

  Labels in_brackets(std::string_view written) {
    Scanner in(written);
    in.take("[");
    const auto member = [&] { return in.sees("\"") ? in.take_quoted() : std::string(in.take_character()); };
    try {
      if (mode_ > LabelMode::Plain && classes::sees_class(in)) {
        const SymbolClass set =
            classes::take_class(in, false, [&] { return in.take("\\") ? classes::take_escaped(in) : member(); });
        budget_.spend(Budget::kAllocation * set.listed.size());
        if (!in.done()) return {{{std::string(written)}}};
        return set.is_negated ? Labels{{set.listed, Meant::Kind::OpenRest}} : each_of(set.listed);
      }
    } catch (const Error& error) {
      throw error.at({});
    }
    const std::string_view inner = written.substr(1, written.size() - 2);
    if (const Spelling parts = lists::split(inner); is_wide() && parts.size() > 1)
      return each_of(mapped(parts, lists::unquoted));
    const Spelling letters = lists::letters_of_block(inner, !is_in_text_);
    if (mode_ == LabelMode::Lists) return each_of(letters);
    if (mode_ == LabelMode::Auto && letters.size() > 1 && as_set(letters).size() == letters.size())
      doubt(written, "a block, letter after letter. It could be a choice.", "lists");
    return {{letters}};
  }

  /// Σ, ¬a and "not a". Where doubts are split, !a too.
  std::optional<Labels> as_rest(const Spelling& pieces) {
    if (pieces == Spelling{"Σ"}) return Labels{rest_after({})};
    if (!is_wide() || pieces.size() < 2) return std::nullopt;
    const std::string before = joined(Spelling(pieces.begin(), pieces.end() - 1), "");
    const bool negates =
        is_among(trimmed(before), mode_ == LabelMode::Lists ? "¬ ≠ ! ~ ^ !=" : "¬ ≠") || before == "not ";
    return negates ? std::optional(Labels{rest_after({{{pieces.back()}}})}) : std::nullopt;
  }

  /// a–z, or with the dashes and dots that people type; within digits, capitals or small letters.
  std::optional<Labels> as_range(const Spelling& pieces) const {
    if (pieces.size() < 3) return std::nullopt;
    const std::string between = joined(Spelling(pieces.begin() + 1, pieces.end() - 1), "");
    const std::string_view dash = trimmed(between);
    const char32_t low = classes::code_of(pieces.front());
    const char32_t high = classes::code_of(pieces.back());
    const auto group = [](char32_t c) {
      const char ascii = c < 0x80 ? static_cast<char>(c) : '\0';
      return is_digit(ascii) ? 1 : is_capital(ascii) ? 2 : is_letter(ascii) ? 3 : lists::group_beyond_ascii(c);
    };
    if (low >= high || high == kNone || group(low) == 0 || group(high) == 0) return std::nullopt;
    const bool is_typed = mode_ > LabelMode::Exact && is_among(dash, is_wide() ? "- – … .. ..." : "- – …");
    const bool is_range = mode_ == LabelMode::Text ? is_typed && high < 0x80 && group(low) == group(high)
                                                   : dash == "–" || (is_typed && group(low) == group(high));
    if (!is_range) return std::nullopt;
    if (high - low > kMaxClassSize)
      throw Error(ErrorCode::Limit, "A class may list at most " + grouped(kMaxClassSize) + " symbols.");
    budget_.spend(Budget::kAllocation * (high - low));
    Spelling symbols;
    classes::add_range(symbols, low, high);
    return each_of(symbols);
  }

  /// a-zA-Z0-9_ and \d
  std::optional<Labels> as_ranges(const Spelling& pieces) const {
    if (!is_wide() || pieces.size() > 24) return std::nullopt;
    if (const std::string whole = joined(pieces, ""); is_among(whole, R"(\d \w \s)"))
      return each_of(classes::named(whole[1]).value_or(SymbolClass{}).listed);
    Labels all;
    for (auto at = pieces.begin(); at != pieces.end(); at += *at == "_" ? 1 : 3) {
      const auto range = *at == "_" ? each_of({"_"}) : pieces.end() - at >= 3 ? as_range({at, at + 3}) : std::nullopt;
      if (!range) return std::nullopt;
      append(all, *range);
    }
    const bool has_range = any_of(pieces, [](const std::string& c) { return c != "_"; });
    return has_range ? std::optional(all) : std::nullopt;
  }

  /// Parts with |, ∪ or a weaker sign between them.
  std::optional<Labels> as_choice(const std::string& written, const Spelling& pieces) {
    const auto has = [&](std::string_view signs) {
      return any_of(pieces, [&](auto& c) { return is_among(c, signs); });
    };
    const bool is_strong = has("| ∪");
    const Spelling parts = lists::alternatives(pieces,
                                               !is_wide()  ? "| ∪ +"
                                               : is_strong ? "| ∪"
                                                           : "+ ; /",
                                               is_wide() && !is_strong);
    if (parts.size() < 2 || mode_ == LabelMode::Expressions) return std::nullopt;
    const bool are_single = all_of(parts, [&](const std::string& part) {
      return first_character(part) == part || spells_epsilon(part) || (is_wide() && as_range(characters(part)));
    });
    const bool is_sure = mode_ == LabelMode::Lists || (are_single && is_strong);
    const bool is_likely = are_single ? !has("/") || !is_wide() : is_strong && is_wide() && !has("( *");
    if (!is_sure && !is_likely) return std::nullopt;
    if (!is_sure && is_wide()) doubt(written, "a choice of symbols. It could be one symbol.", "literal");
    const Budget::Level level(budget_);
    return items(parts);
  }

  LabelMode mode_;
  std::vector<Warning>& warnings_;
  Budget& budget_;
  bool is_in_text_;
};

namespace text_form {

inline bool is_epsilon(std::string_view name) { return spells_epsilon(name); }

/// The words that a name without quotes stands for, or nothing if it stands for itself or for a class.
inline std::optional<std::vector<Spelling>> labels_meant(const std::string& name, Budget& budget) {
  std::vector<Warning> warnings;
  if (name.starts_with('[') || name.starts_with('"')) return std::nullopt;
  const LabelReader::Labels meant = LabelReader(LabelMode::Text, warnings, budget).item(name);
  if (meant == LabelReader::Labels{{{name}}} || meant[0].kind != Meant::Kind::Word) return std::nullopt;
  return mapped(meant, [](const Meant& each) { return each.symbols; });
}

}  // namespace text_form
}  // namespace automata
