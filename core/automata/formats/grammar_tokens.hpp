// The tokens of a grammar: arrows, bars, line ends, quoted and bracketed names, and single signs. Comments are dropped.
#pragma once

#include <span>

#include "automata/guessing/respell.hpp"

namespace automata::grammars {

struct Token {
  enum class Kind : std::uint8_t { Plain, Terminal, Variable, Arrow, Bar, End };
  Kind kind;
  std::string text;
  Id begin;
  Id end;
};
using Kind = Token::Kind;
using Tokens = std::span<const Token>;

class Lexer {
 public:
  Lexer(std::string_view text, Budget& budget) : text_(text), respelled_(text, budget), pieces_(respelled_.pieces) {}

  std::vector<Token> tokens() {
    while (at_ < pieces_.size()) {
      const bool begins_line = tokens_.empty() || tokens_.back().kind == Kind::End;
      if (sees("\\begin{") || sees("\\end{")) {
        do skip_group();
        while (at_ < pieces_.size() && sees("{"));
      } else if (sees_comment(begins_line)) {
        while (at_ < pieces_.size() && !sees("\n")) ++at_;
      } else {
        token();
      }
    }
    tokens_.push_back({Kind::End, "", count_of(text_), count_of(text_)});
    return std::move(tokens_);
  }

 private:
  bool sees(std::string_view sign) const { return text_.substr(pieces_[at_].begin).starts_with(sign); }

  void skip_group() {
    while (at_ < pieces_.size() && pieces_[at_++].text != "}") continue;
  }

  /// After a rule, # and % may be terminals, unless a word follows.
  bool sees_comment(bool begins_line) const {
    if (!sees("#") && !sees("//") && !sees("%")) return false;
    if (begins_line) return true;
    if (!is_space(text_[pieces_[at_].begin - 1]) || tokens_.back().kind >= Kind::Arrow) return false;
    Scanner in(text_.substr(pieces_[at_].end));
    const std::string_view word = in.take(" ") ? in.take_while(is_letter) : "";
    return sees("//") || (word.size() > 2 && !is_capital(word.back()));
  }

  /// Takes all pieces up to a byte of the text.
  void add(Kind kind, std::string_view text, std::size_t end) {
    tokens_.push_back({kind, std::string(text), pieces_[at_].begin, static_cast<Id>(end)});
    do ++at_;
    while (at_ < pieces_.size() && pieces_[at_].end <= end);
  }

  /// Takes a name between two marks on one line, if there is one.
  bool take_between(char open, char close, Kind kind) {
    const std::string_view rest = text_.substr(pieces_[at_].begin, 200);
    const std::size_t end = rest[0] == open ? rest.find_first_of(std::string{close, '\n'}, 1) : std::string_view::npos;
    if (end == std::string_view::npos || end == 1 || rest[end] != close) return false;
    add(kind, rest.substr(1, end - 1), pieces_[at_].begin + end + 1);
    return true;
  }

  void token() {
    const Respelled::Piece& piece = pieces_[at_];
    const bool is_latex = respelled_.is_latex();
    for (std::string_view arrow : {"::=", "-->", "->", "=>", ":=", "→", "⇒"}) {
      if (sees(arrow)) return add(Kind::Arrow, arrow, piece.begin + arrow.size());
    }
    const bool is_prime = piece.begin > 0 && !is_space(text_[piece.begin - 1]) && text_[piece.begin - 1] != '|';
    if (piece.text != "ε" && take_between('<', '>', Kind::Variable)) return;
    if (!is_prime && take_between('\'', '\'', Kind::Terminal)) return;
    if (piece.text == "\n" || (is_latex && piece.text == "\\\\")) return add(Kind::End, "", piece.end);
    if (trimmed(piece.text).empty() || (is_latex && is_among(piece.text, "$ &"))) {
      ++at_;
    } else if (piece.text.starts_with('"') && piece.text.size() > 1) {
      const std::string name = Scanner(piece.text).take_quoted();
      add(sees("\"") ? Kind::Terminal : Kind::Plain, name.empty() ? "ε" : name, piece.end);
      if (name.empty()) tokens_.back().kind = Kind::Plain;
    } else if (!piece.is_bare) {
      if (is_letter(piece.text.back()))
        Scanner(text_).fail_at(piece.begin, piece.end, "This command has no meaning here.");
      add(Kind::Terminal, piece.text.substr(1), piece.end);
    } else {
      add(piece.text == "→" ? Kind::Arrow : piece.text == "|" ? Kind::Bar : Kind::Plain, piece.text, piece.end);
    }
  }

  std::string_view text_;
  Respelled respelled_;
  const std::vector<Respelled::Piece>& pieces_;
  std::vector<Token> tokens_;
  std::size_t at_ = 0;
};

}  // namespace automata::grammars
