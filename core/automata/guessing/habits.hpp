// What no notation has, but people write: quotation marks round letters, a full stop at the end, grep's backslashes.
// Each is rewritten as the usual sign. None of it is looked for under an explicit notation.
#pragma once

#include "automata/guessing/decisions.hpp"
#include "automata/guessing/ranges.hpp"

namespace automata::doubts {

class Habits : public Decisions {
 public:
  using Decisions::Decisions;

 protected:
  void habits() {
    quotes();
    look_alikes();
    if (is_from_code()) return;
    punctuation();
    escapes();
    const Ids dashes = range_dashes(in_);
    if (!dashes.empty() && prefers("-", "range", "letter", is_in_alphabet("-") ? Odds::Unlikely : Odds::Likely)) {
      for (Id at : dashes)
        in_.rewrite(at, union_between(in_.plain_symbol(in_.before(at)), in_.plain_symbol(in_.after(at))));
    }
    for (Id at : in_.places("^")) {
      Id close = at + 2;
      while (in_.is(close, kDigits) || (close == at + 2 && in_.is(close, "* +"))) ++close;
      if (!in_.is(at + 1, "(") || !in_.is(close, ")")) continue;
      in_.rewrite(at + 1, "{");
      in_.rewrite(close, "}");
    }
  }

  /// ∧, ○ and their like are symbols wherever no operator can stand, and may be symbols where one can.
  void signs_or_symbols() {
    const bool is_greek = in_.has_between(0x391, 0x3C9, "ε Σ φ Φ");
    for (std::string_view each : split(kSignsOrSymbols, ' ')) sign_or_symbol(std::string(each));
    if (is_greek || given_.contains("Λ") || is_in_alphabet("Λ")) sign_or_symbol("Λ");
    // Formulas that are words have all their connectives for symbols.
    const bool has_formulas = !in_.escaped("\\∧").empty() || !in_.escaped("\\∨").empty();
    const bool is_symbol = (has_formulas && !given_.contains("¬")) || is_in_alphabet("¬");
    if (is_symbol || (given_.contains("¬") && decide("¬", {}) == "letter")) {
      for (Id at : in_.written("¬")) in_.rewrite(at, "\\¬", false);
    }
  }

  void sign_or_symbol(const std::string& sign) {
    const Ids places = in_.written(sign);
    if (places.empty()) return;
    const std::string plain = plain_spelling(sign).value_or(sign);
    const bool fits = plain == "ε" || all_of(places, [&](Id at) {
                        return in_.follows_operand(at) && (plain == "*" || opens_operand(in_.after(at)));
                      });
    Names meanings{"letter"};
    for (const Meaning& usual : kMeanings) {
      if (fits && usual.sign == plain) meanings.insert(meanings.begin(), usual.name);
    }
    if (!fits && sign == "∧" && in_.written("∨").empty()) meanings.emplace_back("epsilon");
    const Meaning& meaning =
        meaning_named(decide(sign, is_in_alphabet(sign) ? Names{"letter"} : meanings, is_among(sign, "∘ ∙ ⋆")));
    const bool is_sign = !meaning.sign.empty();
    for (Id at : places) in_.rewrite(at, is_sign ? std::string(meaning.sign) : "\\" + sign, is_sign);
  }

  /// Whether an operand begins there, a set too.
  bool opens_operand(Id at) const { return at != kNone && (in_.is(at, "{") || in_.precedes_operand(at - 1)); }

  /// 'a'('b'|''), or else the prime of a complement, as in (a+b)'.
  void quotes() {
    const Ids marks = ids_where(in_.size(), [&](Id at) { return in_.is(at, "' ′ “ ”"); });
    if (marks.empty() || is_in_alphabet("'")) return;
    bool are_pairs = marks.size() % 2 == 0;
    for (Id at = 0; are_pairs && at < marks.size(); at += 2) {
      are_pairs = in_.plain_symbol(marks[at] - 1) == 0 && !in_.is(marks[at], "′");
      for (Id inner = marks[at] + 1; inner < marks[at + 1] && marks[at + 1] > marks[at] + 2; ++inner)
        are_pairs = are_pairs && in_.plain_symbol(inner) != 0;
    }
    if (are_pairs && prefers("'", "quote", "letter", is_from_code() ? Odds::Unlikely : Odds::Likely)) {
      for (Id at = 0; at < marks.size(); at += 2) {
        const Id inner = marks[at] + 1;
        if (inner + 1 == marks[at + 1] && in_[inner].is_bare) in_.rewrite(inner, in_quotes(in_[inner].text), false);
        in_.rewrite(marks[at], "(");
        in_.rewrite(marks[at + 1], inner == marks[at + 1] ? "ε)" : ")");
      }
    } else if (!are_pairs && all_of(marks, [&](Id at) { return in_.is(at, "' ′") && in_.is(at - 1, ") * }"); }) &&
               prefers("'", "complement", "letter", is_from_code() ? Odds::Never : Odds::Likely)) {
      for (Id at : marks) in_.rewrite(at, "^c");
    }
  }

  /// Cyrillic letters among Latin ones, if all of them look Latin.
  void look_alikes() {
    constexpr std::string_view kCyrillic = "а с е о р х у А В С Е К М Н О Р Т Х";
    constexpr std::string_view kLatin = "aceopxyABCEKMHOPTX";
    if (!in_.has_between('a', 'z', "") && !in_.has_between('A', 'Z', "")) return;
    if (in_.has_between(0x410, 0x44F, kCyrillic)) return;
    std::size_t number = 0;
    for (std::string_view letter : split(kCyrillic, ' ')) {
      const std::string latin(1, kLatin[number++]);
      const Ids places = in_.places(letter);
      const std::string sign(letter);
      if (places.empty() || !prefers(sign, "latin", "letter", is_in_alphabet(sign) ? Odds::Never : Odds::Likely))
        continue;
      for (Id at : places) in_.rewrite(at, latin);
    }
  }

  /// The mark that ends a sentence. Beside a programmer's signs, a full stop is likelier to be any symbol.
  void punctuation() {
    const Id last = in_.before(in_.size());
    if (!in_.is(last, in_.text.is_latex() ? ". ; ," : ". ;") || in_.places(in_.sign(last)).size() > 1 ||
        in_.before(last) == kNone)
      return;
    const std::string sign(in_.sign(last));
    if (in_.is(in_.before(last), "( { | ∪ ∩ ∖ ¬ · ^") || is_in_alphabet(sign)) return;
    if (in_.is(in_.before(last), "+") && !in_.is(in_.before(in_.before(last)), "^")) return;
    may_end_in_dot_ = sign == "." && !is_typeset() && (alphabet_ || in_.has("| ?"));
    if (may_end_in_dot_ && !given_.contains(sign)) return;
    if (prefers(sign, "end", "letter", Odds::Likely)) in_.rewrite(last, " ");
  }

  /// grep's \( \| \), Markdown's \| and \*, LaTeX's \{ \}, and a backslash between spaces.
  void escapes() {
    const auto unescape = [&](std::string_view signs) {
      for (std::string_view sign : split(signs, ' ')) {
        for (Id at : in_.escaped(sign)) in_.rewrite(at, std::string(sign.substr(1)));
      }
    };
    const auto has_pairs = [&](std::string_view open, std::string_view close) {
      const Ids opens = in_.escaped(open);
      const Ids closes = in_.escaped(close);
      return !opens.empty() && opens.size() == closes.size() && opens[0] < closes[0];
    };
    const Ids bars = in_.escaped("\\|");
    const bool has_bars = !bars.empty() && !in_.has("|") && each(bars, &Surroundings::is_infix);
    if (has_pairs("\\(", "\\)") && !in_.has("( |")) {
      if (prefers("\\(", "group", "letter", has_bars ? Odds::Likely : Odds::Unlikely)) unescape("\\( \\) \\| \\+ \\?");
    } else if (has_bars && !in_.has("+ ∪") && prefers("\\|", "union", "letter", Odds::Unlikely)) {
      unescape("\\|");
    }
    const Ids stars = in_.escaped("\\*");
    const bool follow_groups = any_of(stars, [&](Id at) { return in_.is(at - 1, ")"); });
    if (follow_groups && !in_.has("*") && prefers("\\*", "star", "letter", Odds::Unlikely)) unescape("\\*");
    if (has_pairs("\\{", "\\}") && !is_in_alphabet("{") &&
        prefers("\\{", "group", "letter", in_.has(". | {") ? Odds::Unlikely : Odds::Likely)) {
      unescape("\\{ \\}");
    }
    const Ids slashes = ids_where(in_.size(), [&](Id at) {
      return in_.text.as_written(in_[at]) == "\\ " && at > 0 && in_.text.as_written(in_[at - 1]) == " " &&
             in_.is_infix(at);
    });
    if (slashes.empty() || !prefers("\\", "difference", "letter", Odds::Likely)) return;
    for (Id at : slashes) in_.rewrite(at, "∖");
  }

  /// (a|), (|a) and a|
  void empty_alternatives() {
    for (Id at : in_.places("|")) {
      const bool is_last = in_.is(in_.after(at), ")") || in_.after(at) == kNone;
      const bool is_first = in_.is(in_.before(at), "(") || in_.before(at) == kNone;
      if (is_last != is_first) in_.rewrite(at, is_last ? "|ε" : "ε|");
    }
  }

  bool may_end_in_dot_ = false;
};

}  // namespace automata::doubts
