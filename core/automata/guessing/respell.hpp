// A text with every sign in its plain spelling, by the table in base/spellings.hpp:
//
//   $\left(a \mid b\right)^{\ast}$   is   (a | b)^{*}          a³∗   is   a^{3}*
//
// It is kept as pieces, each of which knows where it was written, so that an error can point there.
#pragma once

#include "automata/base/budget.hpp"
#include "automata/base/ids.hpp"
#include "automata/base/scanner.hpp"
#include "automata/base/spellings.hpp"

namespace automata {

/// The longest command of the table that the text begins with, or nothing. People forget the space in \epsilon a, but
/// any other command must end where its letters do.
inline std::string_view command_at(std::string_view text) {
  if (!text.starts_with('\\')) return {};
  const std::string_view whole = text.substr(0, 1 + Scanner(text.substr(1)).take_while(is_letter).size());
  if (whole.size() > 1 && plain_spelling(whole)) return whole;
  for (std::string_view command : {"\\epsilon", "\\varepsilon", "\\emptyset", "\\lambda"}) {
    if (whole.starts_with(command)) return command;
  }
  return {};
}

/// \e and \z, which are our own, do not count.
inline bool has_command(std::string_view text) {
  bool is_quoted = false;
  for (std::size_t at = 0; at < text.size(); at += text[at] == '\\' ? 2 : 1) {
    is_quoted = is_quoted != (text[at] == '"');
    if (!is_quoted && command_at(text.substr(at)).size() > 2) return true;
  }
  return false;
}

class Respelled {
 public:
  struct Piece {
    std::string text;
    Id begin;
    Id end;
    bool is_bare = true;  ///< Neither escaped nor quoted, so that it may be a sign.
  };

  /// Words that are one piece if no letter touches them, beside those of the table.
  static constexpr std::string_view kWords = "or OR union and AND phi empty null Sigma";

  Respelled(std::string_view text, Budget& budget) : text_(text) {
    budget.spend(text.size() * Budget::kLookup);
    budget.hold(text.size() * sizeof(Piece));
    const std::string_view body = unwrapped();
    Scanner in(text.substr(0, body.data() + body.size() - text.data()));
    in.seek(std::max<std::size_t>(in.offset(), body.data() - text.data()));
    while (!in.done()) piece(in);
  }

  std::vector<Piece> pieces;

  bool is_latex() const { return is_latex_; }
  std::string_view as_written(const Piece& piece) const { return text_.substr(piece.begin, piece.end - piece.begin); }
  std::string plain() const {
    return joined(pieces, "", [](const Piece& piece) -> const std::string& { return piece.text; });
  }

  [[noreturn]] void fail(std::size_t begin, std::size_t end, const std::string& message) const {
    throw Error(ErrorCode::Unsupported, message, place_of(text_, begin, end));
  }

  Place place_as_written(std::string_view plain, Place place) const {
    const std::size_t begin = offset_of(plain, place.line, place.column);
    const std::size_t end = offset_of(plain, place.line, place.column + place.length);
    std::size_t first = text_.size();
    std::size_t last = text_.size();
    std::size_t at = 0;
    for (const Piece& piece : pieces) {
      if (at <= begin && begin < at + piece.text.size()) first = piece.begin;
      if (at < end && end <= at + piece.text.size()) last = piece.end;
      at += piece.text.size();
    }
    return place_of(text_, first, last);
  }

 private:
  /// Whether there is a power in LaTeX's manner, or a list between \{ and \}.
  static bool has_latex_signs(std::string_view text) {
    bool in_class = false;
    bool in_braces = false;
    for (Scanner in(text); !in.done();) {
      if (in.take("\\")) {
        in_braces = in.sees("{") || (in_braces && !in.sees("}"));
      } else if (in.sees("\"")) {
        do in.take(in.take_character() == "\\" ? first_character(in.rest()) : "");
        while (!in.done() && !in.sees("\""));
      } else if (!in_class && (in.sees("^*") || in.sees("^{") || in.sees("^+") || (in_braces && in.sees(",")))) {
        return true;
      } else {
        in_class = in.sees("[") || (in_class && !in.sees("]"));
      }
      in.take_character();
    }
    return false;
  }

  /// Whether the dollars come in pairs, each round a piece of mathematics, as in $a^*$ + $b^*$.
  static bool has_formulas(std::string_view text) {
    std::size_t count = 0;
    for (std::size_t at = 0; at < text.size(); at += text[at] == '\\' ? 2 : 1) {
      if (text[at] != '$' || count++ % 2 == 1) continue;
      const std::string_view formula = trimmed(text.substr(at + 1, 8));
      if (formula.empty() || is_one_of(formula[0], "$+|)*")) return false;
    }
    return count > 0 && count % 2 == 0;
  }

  /// Without the marks that set mathematics or code off from prose.
  std::string_view unwrapped() {
    std::string_view body = trimmed(text_);
    if (body.ends_with('\\')) body = text_;  // the space after it is a symbol
    const auto strip = [&](std::string_view open, std::string_view close) {
      if (body.size() <= open.size() + close.size() || !body.starts_with(open) || !body.ends_with(close)) return false;
      const std::string_view inner = body.substr(open.size(), body.size() - open.size() - close.size());
      for (std::size_t at = 0; at < inner.size(); at += inner[at] == '\\' ? 2 : 1) {
        if (inner.substr(at).starts_with(close) || (inner[at] == '\\' && at + 1 == inner.size())) return false;
      }
      body = inner;
      return true;
    };
    strip("`", "`");
    is_latex_ = has_command(body) || has_latex_signs(body);
    if (strip("$$", "$$") || strip("$", "$")) is_latex_ = true;
    has_formulas_ = (is_latex_ || body.starts_with('$')) && has_formulas(body);
    is_latex_ = is_latex_ || has_formulas_;
    if (is_latex_ && !strip("\\(", "\\)")) strip("\\[", "\\]");
    return body;
  }

  void add(std::string_view plain, std::size_t begin, const Scanner& in, bool is_bare = true) {
    pieces.push_back({std::string(plain), static_cast<Id>(begin), static_cast<Id>(in.offset()), is_bare});
  }

  void add_each(std::string_view plain, std::size_t begin, const Scanner& in) {
    for (const std::string& character : characters(plain)) add(character, begin, in);
  }

  /// A run of raised or lowered digits, as ordinary ones.
  static std::string take_digits(Scanner& in, std::u32string_view digits) {
    std::string number;
    for (std::size_t digit = 0; (digit = digits.find(decode(first_code_point(in.rest())))) < 10; in.take_character())
      number += static_cast<char>('0' + digit);
    return number;
  }

  /// A phone may ask for a letter or a sign to be drawn as an emoji.
  static std::string_view without_selector(std::string_view character) {
    const std::string_view base = first_code_point(character);
    const bool has_selector = is_among(character.substr(base.size()), "\uFE0E \uFE0F");
    return has_selector && (base.size() == 1 || plain_spelling(base)) ? base : character;
  }

  void piece(Scanner& in) {
    const std::size_t begin = in.offset();
    if (in.sees("\\")) return backslash(in);
    if (has_formulas_ && in.take("$")) return;
    if (take_name(in) || take_word(in) || take_index(in)) return;
    if (const std::string power = take_digits(in, U"⁰¹²³⁴⁵⁶⁷⁸⁹"); !power.empty())
      return add_each("^{" + power + "}", begin, in);
    const std::string_view character = without_selector(in.take_character());
    if (character == "{") closers_.emplace_back("}");
    if (character != "}" || closers_.empty())
      return add_each(plain_spelling(character).value_or(std::string(character)), begin, in);
    add_each(closers_.back(), begin, in);
    closers_.pop_back();
  }

  bool take_name(Scanner& in) {
    const std::size_t begin = in.offset();
    if (!in.sees("\"") || !may_have_names_) return false;
    std::size_t end = begin + 1;
    while (end < in.text().size() && text_[end] != '"') end += text_[end] == '\\' ? 2 : 1;
    may_have_names_ = end < in.text().size();
    if (!may_have_names_) return false;
    in.seek(end + 1);
    add(text_.substr(begin, end + 1 - begin), begin, in, false);
    return true;
  }

  /// A word such as eps stays as it is, since it may be letters. <eps> and its like can mean only one thing.
  bool take_word(Scanner& in) {
    const std::size_t begin = in.offset();
    if (is_one_of(in.peek(), "<@&")) {
      for (auto row = spellings().lower_bound(in.rest().substr(0, 1)); row->first[0] == in.peek(); ++row) {
        if (!in.take(row->first)) continue;
        add_each(row->second, begin, in);
        return true;
      }
    }
    if (begin > 0 && is_letter(text_[begin - 1])) return false;
    const std::string_view word = Scanner(in).take_while(is_letter);
    if (word.size() < 2 || !(plain_spelling(word) || is_among(word, kWords))) return false;
    in.take(word);
    add(word, begin, in);
    return true;
  }

  /// a₁, and LaTeX's a_1 and a_{12}, are one symbol.
  bool take_index(Scanner& in) {
    if (pieces.empty() || !pieces.back().is_bare || !is_letter(pieces.back().text[0])) return false;
    const std::size_t begin = in.offset();
    std::string_view index;
    if (is_latex_ && in.take("_")) {
      const bool is_braced = in.take("{");
      index = is_braced ? in.take_while(is_alphanumeric) : in.take_character();
      if (index.empty() || !is_alphanumeric(index[0]) || (is_braced && !in.take("}"))) index = {};
    } else if (!take_digits(in, U"₀₁₂₃₄₅₆₇₈₉").empty()) {
      index = text_.substr(begin, in.offset() - begin);
    }
    if (index.empty()) in.seek(begin);
    if (index.empty()) return false;
    Piece& letter = pieces.back();
    letter = {in_quotes(letter.text + std::string(index)), letter.begin, static_cast<Id>(in.offset()), false};
    return true;
  }

  void backslash(Scanner& in) {
    const std::size_t begin = in.offset();
    std::string_view command = command_at(in.rest());
    const std::string_view pair = in.rest().substr(0, 1 + first_character(in.rest().substr(1)).size());
    if (command.empty() && (is_among(pair, "\\e \\z") || (is_latex_ && plain_spelling(pair)))) command = pair;
    in.take(command.empty() ? pair : command);
    if (is_latex_ && pair == "\\ ") return add(" ", begin, in);
    if (command.empty()) return add(pair, begin, in, false);
    const std::string plain = *plain_spelling(command);
    if (plain != kItsArgument && plain != kItsComplement) return add_each(plain, begin, in);
    in.skip_space();
    const bool is_braced = in.take("{");
    if (plain == kItsComplement) add_each(is_braced ? "(¬(" : "¬", begin, in);
    if (is_braced) closers_.emplace_back(plain == kItsComplement ? "))" : "");
  }

  std::string_view text_;
  bool is_latex_ = false;
  bool has_formulas_ = false;
  bool may_have_names_ = true;             // false after a quotation mark that is never closed
  std::vector<std::string_view> closers_;  // what each open brace ends with
};

}  // namespace automata
