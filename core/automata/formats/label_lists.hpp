// Cutting a label into its parts. labels.hpp gives them their meaning.
#pragma once

#include "automata/base/alphabet.hpp"
#include "automata/base/scanner.hpp"
#include "automata/expression/cases.hpp"

namespace automata::lists {

/// The length of the quotation that the text begins with; 0 if there is none, or it is not closed on its line.
inline std::size_t quotation_at(std::string_view text) {
  for (std::size_t at = 1; text.starts_with('"') && at < text.size() && !is_one_of(text[at], "\n\r");
       at += text[at] == '\\' ? 2 : 1) {
    if (text[at] == '"') return at + 1;
  }
  return 0;
}

inline bool is_quoted(std::string_view text) { return !text.empty() && quotation_at(text) == text.size(); }
inline std::string unquoted(const std::string& text) { return is_quoted(text) ? Scanner(text).take_quoted() : text; }

/// Characters, but a quotation is one piece.
inline Spelling pieces_of(std::string_view text) {
  Spelling pieces;
  bool may_quote = true;  // not after a quotation mark that is never closed
  for (; !text.empty(); text.remove_prefix(pieces.back().size())) {
    const std::size_t quoted = may_quote ? quotation_at(text) : 0;
    may_quote = text[0] == '\n' || (may_quote && (quoted > 0 || text[0] != '"'));
    pieces.emplace_back(quoted > 0 ? text.substr(0, quoted) : first_character(text));
  }
  return pieces;
}

/// At the commas and line ends that stand outside quotes and brackets. Items keep their quotes.
inline Spelling split(std::string_view text) {
  const Spelling pieces = pieces_of(text);
  std::size_t last_closer = 0;
  for (std::size_t at = 0; at < pieces.size(); ++at) last_closer = is_among(pieces[at], "] } )") ? at : last_closer;
  Spelling items{""};
  Id open = 0;
  bool in_class = false;  // in [^…], no other bracket counts
  for (std::size_t at = 0; at < pieces.size(); ++at) {
    const std::string& piece = pieces[at];
    if (in_class && piece == "\\" && at + 1 < pieces.size()) {
      items.back() += piece + pieces[++at];
      continue;
    }
    if (!in_class && is_among(piece, "[ { (") && at < last_closer) ++open;
    if (is_among(piece, in_class ? "]" : "] } )") && open > 0) --open;
    in_class = in_class ? piece != "]" : piece == "[" && at < last_closer && pieces[at + 1] == "^";
    if ((piece == "," || piece == "\n") && open == 0) {
      items.emplace_back();
    } else {
      items.back() += piece;
    }
  }
  return filtered(mapped(items, [](const std::string& item) { return std::string(trimmed(item)); }),
                  [](const std::string& item) { return !item.empty(); });
}

/// {a, b} is a, b.
inline std::string_view unbraced(std::string_view text) {
  text = trimmed(text);
  const bool is_set = text.size() > 2 && text.starts_with('{') && text.find_first_of("{}", 1) == text.size() - 1;
  return is_set && text.ends_with('}') ? text.substr(1, text.size() - 2) : text;
}

/// 0, …, 9 is the one item 0…9.
inline Spelling with_dots_joined(const Spelling& items) {
  Spelling result;
  for (std::size_t at = 0; at < items.size(); ++at) {
    if (at > 0 && at + 1 < items.size() && is_among(items[at], "… ...")) {
      result.back() += "…" + items[++at];
    } else {
      result.push_back(items[at]);
    }
  }
  return result;
}

/// 'a' and “a” as a program's or a word processor's quotes, and the commas of Chinese and Japanese.
inline std::string with_plain_marks(std::string_view text) {
  const Spelling pieces = pieces_of(text);
  const auto is_word = [&](std::size_t at) {
    return at < pieces.size() && (is_alphanumeric(pieces[at][0]) || pieces[at] == "_");
  };
  const auto closes = [&](std::size_t at) { return at < pieces.size() && is_among(pieces[at], "' ’ ”"); };
  std::string plain;
  for (std::size_t at = 0; at < pieces.size(); ++at) {
    std::size_t end = at + 1;
    const bool opens = is_among(pieces[at], "' ‘ “") && (at == 0 || !is_alphanumeric(pieces[at - 1][0]));
    while (opens && is_word(end)) ++end;
    if (opens && end == at + 1 && closes(end + 1)) ++end;
    if (opens && closes(end)) {
      const std::string inner = joined(Spelling(pieces.data() + at + 1, pieces.data() + end), "");
      plain += inner.size() == 1 && is_alphanumeric(inner[0]) ? inner : in_quotes(inner);
      at = end;
    } else {
      plain += is_among(pieces[at], "， 、") && at > 0 && at + 1 < pieces.size() ? "," : pieces[at];
    }
  }
  return plain;
}

/// What stands between the brackets of [ab] or ["if" "then"]. With `has_words`, [if then] has two letters too.
inline Spelling letters_of_block(std::string_view inner, bool has_words) {
  const Spelling pieces = pieces_of(inner);
  const auto is_blank = [](const std::string& piece) { return is_space(piece[0]) || piece == "\u00A0"; };
  const bool joins = has_words && any_of(pieces, is_blank);
  Spelling letters;
  bool is_open = false;
  for (const std::string& piece : pieces) {
    const bool is_bare = !is_blank(piece) && !is_quoted(piece);
    if (is_open && is_bare) letters.back() += piece;
    if (!(is_open && is_bare) && !is_blank(piece)) letters.push_back(unquoted(piece));
    is_open = joins && is_bare;
  }
  return letters;
}

/// The parts between the `signs`; with `has_weak_signs`, also between spaces and "or". Nothing if a part is empty.
inline Spelling alternatives(const Spelling& pieces, std::string_view signs, bool has_weak_signs) {
  Spelling parts{""};
  for (const std::string& piece : pieces) {
    if (is_among(piece, signs)) {
      parts.emplace_back();
    } else {
      parts.back() += piece;
    }
  }
  Spelling result;
  for (const std::string& part : parts) {
    if (trimmed(part).empty()) return {};
    const auto words = has_weak_signs ? automata::split(part, ' ') : std::vector{trimmed(part)};
    for (std::size_t at = 0; at < words.size(); ++at) {
      if (words[at] != "or" || at == 0 || at + 1 == words.size()) result.emplace_back(words[at]);
    }
  }
  return result;
}

/// For the ends of a range: 0 for a sign, and else a number that capitals share, and another for all other letters.
inline int group_beyond_ascii(char32_t c) {
  const bool is_sign =
      c < 0xC0 || c == 0xD7 || c == 0xF7 || (c >= 0x2000 && c < 0x2C00) || (c >= 0x1F000 && c < 0x20000);
  return is_sign ? 0 : classes::other_case(c) > c ? 2 : 3;
}

}  // namespace automata::lists
