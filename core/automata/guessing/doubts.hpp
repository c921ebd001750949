// Signs that people use in two ways: + for union or for "one or more", U for union or for a letter, and so on. Each
// gets its likelier meaning from what stands around it, and is rewritten as a sign that has only that meaning. Unless
// the other meanings make no sense there, the doubt is noted, so that they can be offered.
#pragma once

#include "automata/guessing/descriptions.hpp"
#include "automata/guessing/habits.hpp"
#include "automata/guessing/notations.hpp"

namespace automata {

namespace doubts {

class Resolver : public Habits {
 public:
  /// What `given` says of a sign, and `notation` of + and [, is not in doubt. Nor is a symbol of the alphabet.
  Resolver(Respelled text, std::optional<Notation> notation, const Meanings& given,
           const std::optional<Spelling>& alphabet)
      : Habits(std::move(text), notation, given, alphabet) {
    if (!notation_) spell_out_dots(in_);
    square_brackets();
    definition();
    signs_or_symbols();
    if (!notation_) habits();
    braces();
    exponents();
    constants();
    operators();
    wildcards();
    pluses();
    blocks();
    if (!notation_) empty_alternatives();
  }

  notations::Syntax syntax() const { return syntax_; }

  /// Whether a comma is left over, which only a content model has a use for.
  bool has_comma() const { return in_.has(","); }
  bool has_names() const { return in_.has_names(); }

  /// Whether a + with nothing after it was read as "one or more".
  bool has_trailing_plus() const { return has_trailing_plus_; }

 private:
  enum class Square : std::uint8_t { Class, Group, Letters };

  /// What the bracket at `open` holds, up to the next bracket.
  Square look_into(Id open) const {
    if (in_.is(open + 1, "^")) return Square::Class;
    bool has_operator = false;
    Id at = open + 1;
    for (; at < in_.size() && !in_.is(at, "[ ]"); ++at) {
      const bool is_range = in_.is(at, "- –") && at > open + 1 && !in_.is(at + 1, "]");
      if (is_range || is_class_escape(at)) return Square::Class;
      has_operator = has_operator || (in_.is(at, "+ | ∪ , * (") && !in_.is(at + 1, "]"));
    }
    const bool may_be_expression = !in_.is(in_.after(open), "+ | ∪ , * ? . )") && !in_.is(in_.before(at), "+ | , (");
    return may_be_expression && (has_operator || in_.is(at, "[")) ? Square::Group : Square::Letters;
  }

  /// Where a block with a negated class in it ends, such as [a[^ab]]; else kNone.
  Id end_of_open_block(Id open) const {
    bool has_class = false;
    Id at = open + 1;
    for (; at < in_.size() && !in_.is(at, "]"); ++at) {
      if (in_.is(at, "[") && in_.is(at + 1, "^")) {
        has_class = true;
        while (at < in_.size() && !in_.is(at, "]")) ++at;
      } else if (in_.is(at, "[ ( ) * + | ^ - , ? ∪")) {
        return kNone;
      }
    }
    return has_class && at < in_.size() ? at : kNone;
  }

  bool is_class_escape(Id at) const { return is_among(in_.text.pieces[at].text, R"(\d \D \w \W \s \S)"); }

  /// Brackets round an expression become round ones. What is in the others is no sign, and is put back as written.
  void square_brackets() {
    const bool may_group = !notation_ && any_of(in_.places("["), [&](Id at) {
      return look_into(at) == Square::Group && end_of_open_block(at) == kNone;
    });
    const Odds odds = !may_group ? Odds::Never : in_.text.is_latex() ? Odds::Sure : Odds::Likely;
    const bool groups = (may_group || given_.contains("[")) && prefers("[", "group", "class", odds);
    Id open_groups = 0;
    for (Id at = 0; at < in_.size(); ++at) {
      has_classes_ = has_classes_ || is_class_escape(at) || (in_.is(at, "(") && in_.is(at + 1, "?"));
      if (open_groups > 0 && in_.is(at, ",")) in_[at].text = "∪";
      if (open_groups > 0 && in_.is(at, "]")) {
        in_[at].text = ")";
        --open_groups;
      }
      if (!in_.is(at, "[")) continue;
      if (const Id close = end_of_open_block(at); close != kNone) {
        while (++at < close) restore(at);
        has_open_blocks_ = true;
        continue;
      }
      const Square square = look_into(at);
      if (groups && square == Square::Group) {
        in_[at].text = "(";
        ++open_groups;
        continue;
      }
      const Id open = at;
      for (++at; at < in_.size() && !in_.is(at, "]"); ++at) {
        has_lists_ = has_lists_ || in_.is(at, "- [ ( ) * + | ^");
        restore(at);
      }
      has_classes_ = has_classes_ || square == Square::Class;
      has_lists_ = has_lists_ || square == Square::Group;
      squares_.push_back({open, at, square == Square::Class});
    }
  }

  void restore(Id at) {
    const std::string_view written = in_.text.as_written(in_[at]);
    const bool is_range = in_[at].text.empty() || (in_[at].text == "-" && written != "-");
    const bool may_be_symbol = is_among(written, kSignsOrSymbols) || written == "Λ";
    if ((!in_.text.is_latex() || may_be_symbol) && !is_range)
      in_[at].text = in_[at].begin == in_[at - 1].begin ? "" : written;
    in_[at].is_bare = false;
  }

  /// Whether the text begins as L=, L₁= or r= do, with a letter that the expression has no use for.
  bool begins_with_name(Id equals) const {
    const std::string_view first = in_.text.as_written(in_.text.pieces[in_.after(kNone)]);
    const Side name(in_, 0, equals);
    const Side rest(in_, equals + 1, in_.size());
    const bool is_usual = is_one_of(first[0], "LRrE") || (in_.text.is_latex() && is_capital(first[0]));
    const bool is_one_letter = std::none_of(name.text.begin() + 1, name.text.end(), is_letter) ||
                               name.text.ends_with(')') || name.text.ends_with('"');
    return is_usual && is_one_letter && !is_one_of(first[0], rest.letters) && !is_from_code() &&
           (rest.has_operator || in_.text.is_latex() || rest.text.starts_with('{'));
  }

  /// "L = …"
  void definition() {
    const Ids places = in_.places("=");
    if (places.size() != 1 || places[0] > 8 || in_.before(places[0]) == kNone || !opens_operand(in_.after(places[0])))
      return;
    if (!in_.is_spaced(places[0]) && !begins_with_name(places[0])) return;
    if (!prefers("=", "name", "letter", is_in_alphabet("=") ? Odds::Never : Odds::Likely)) return;
    in_.text.pieces.erase(in_.text.pieces.begin(), in_.text.pieces.begin() + places[0] + 1);
    std::erase_if(squares_, [&](const Brackets& each) { return each.open < places[0]; });
    for (Brackets& each : squares_) each = {each.open - places[0] - 1, each.close - places[0] - 1, each.is_class};
  }

  /// Where {2} or {2,5} ends, or kNone if the brace at `open` cannot be a number of repetitions.
  Id end_of_count(Id open) const {
    const bool follows =
        in_.follows_operand(open) || (in_.is(in_.before(open), "+") && !in_.is_blank(open - 1) && has_classes_);
    const Id first = in_.is(in_.after(open), ",") ? in_.after(in_.after(open)) : in_.after(open);
    if (!follows || !in_.is(first, kDigits)) return kNone;
    Id commas = 0;
    Id at = in_.after(open);
    for (; in_.is(at, kDigits) || in_.is(at, ","); at = in_.after(at)) commas += in_.is(at, ",") ? 1 : 0;
    return in_.is(at, "}") && commas <= 1 ? at : kNone;
  }

  /// {0,1} is a set at the start, and may be a number of repetitions after an operand.
  void braces() {
    const Ids opens = filtered(in_.places("{"), [&](Id at) { return !in_.is(in_.before(at), "^"); });
    const Ids counts = filtered(opens, [&](Id at) { return end_of_count(at) != kNone; });
    const bool may_be_sets = any_of(counts, [&](Id at) {
      const bool is_pair = in_.is(in_.after(in_.after(at)), ",") && in_.is(in_.before(end_of_count(at)), kDigits);
      return is_pair && in_.is(in_.after(at), "0 1") && in_.is(in_.before(end_of_count(at)), "0 1");
    });
    const bool has_digits =
        any_of(all_ids(in_.size()), [&](Id at) { return in_.is(at, "0 1") && !in_.is(in_.before(at), "{ ,"); });
    const bool is_starred = any_of(counts, [&](Id at) { return in_.is(in_.after(end_of_count(at)), "* ^ ⁺"); });
    const bool is_escaped = any_of(counts, [&](Id at) { return in_.text.as_written(in_[at]) != "{"; });
    const bool is_typeset_set = is_escaped && in_.text.is_latex();
    const bool beside_sets = counts.size() < opens.size();
    const Odds odds = is_typeset_set && (is_starred || beside_sets)  ? Odds::Sure
                      : is_typeset_set                               ? (may_be_sets ? Odds::Likely : Odds::Unlikely)
                      : is_starred || (may_be_sets && beside_sets)   ? Odds::Likely
                      : may_be_sets && has_digits && !is_from_code() ? Odds::Unlikely
                                                                     : Odds::Never;
    const bool are_sets = !counts.empty() && prefers("{", "set", "count", odds);
    has_counts_ = !counts.empty() && !are_sets;

    Flags are_open_sets;
    for (Id at = 0; at < in_.size(); ++at) {
      if (in_.is(at, "{")) {
        are_open_sets.push_back(contains(opens, at) && (are_sets || !contains(counts, at)));
        const bool is_empty = in_.is(in_.after(at), "}");
        if (are_open_sets.back()) in_[at].text = is_empty ? "(∅" : "(";
      } else if (!are_open_sets.empty() && in_.is(at, ", }")) {
        const bool closes = in_.is(at, "}");
        if (are_open_sets.back()) in_[at].text = closes ? ")" : "∪";
        if (in_.is(at, ",")) in_[at].is_bare = false;
        if (closes) are_open_sets.pop_back();
      }
    }
  }

  /// LaTeX sets 0^21 as 0²1.
  void exponents() {
    const Ids places =
        filtered(in_.places("^"), [&](Id at) { return in_.is(at + 1, kDigits) && in_.is(at + 2, kDigits); });
    const bool has_digits = any_of(all_ids(in_.size()), [&](Id at) {
      return in_.is(at, kDigits) && !in_.is(at - 1, kDigits) && !in_.is(in_.before(at), "^ {");
    });
    if (places.empty() || !prefers("^", "digit", "number",
                                   !has_digits           ? Odds::Never
                                   : in_.text.is_latex() ? Odds::Likely
                                                         : Odds::Unlikely))
      return;
    for (Id at : places) in_[at + 1].text += " ";
  }

  void constants() {
    const auto if_alone = [&](Odds odds) {
      return [=, this](std::string_view, const Ids& places) {
        return each(places, &Surroundings::is_alone) ? odds : Odds::Never;
      };
    };
    const bool has_greek = in_.has_between(0x391, 0x3C9, "ε Σ φ Φ");
    settle_each("eps Eps EPS epsilon Epsilon EPSILON lambda Lambda LAMBDA", "epsilon",
                [&](auto, auto) { return in_.has_names() ? Odds::Likely : Odds::Sure; });
    settle_each("e E", "epsilon", if_alone(in_.has("d f D F") ? Odds::Never : Odds::Unlikely));
    settle_each("$ _ # ! @ empty null", "epsilon", if_alone(is_from_code() ? Odds::Never : Odds::Unlikely));
    settle_each("є Є €", "epsilon", if_alone(Odds::Likely));
    settle_each("∈", "epsilon", [](auto, auto) { return Odds::Likely; });
    settle_each("ϕ φ Φ phi", "empty", [&](auto, auto) { return has_greek ? Odds::Unlikely : Odds::Likely; });
    settle_each("Ø ø", "empty", [&](auto, const Ids& places) {
      if (in_.has_between(0xC0, 0xFF, "Ø ø ×")) return Odds::Unlikely;
      return each(places, &Surroundings::is_alone) ? Odds::Sure : in_.has_names() ? Odds::Never : Odds::Unlikely;
    });
  }

  void operators() {
    const bool has_brackets = in_.has("(");
    const auto if_infix = [&](auto odds_of) {
      return [=, this](std::string_view sign, const Ids& places) {
        return each(places, &Surroundings::is_infix) && !is_from_code()
                   ? odds_of(sign, each(places, &Surroundings::is_spaced))
                   : Odds::Never;
      };
    };
    settle_each("U", "union", if_infix([&](auto, bool is_spaced) {
                  if (!in_.has_between('A', 'Z', "U")) return is_spaced ? Odds::Sure : Odds::Likely;
                  return !is_spaced ? Odds::Never : has_brackets ? Odds::Likely : Odds::Unlikely;
                }));
    const auto if_spaced = if_infix([&](std::string_view sign, bool is_spaced) {
      return !is_spaced ? Odds::Never : has_brackets || sign.size() > 1 ? Odds::Likely : Odds::Unlikely;
    });
    settle_each("u or OR", "union", if_spaced);
    if (!notation_) {
      settle_each("v V union ⊕", "union", if_spaced);
      settle_each("and AND", "intersection", if_spaced);
      settle_each("o ×", "product", if_spaced);
    }
    settle_each("/", "union", if_infix([&](auto, auto) {
                  return in_.has("+ | ∪") ? Odds::Never : has_brackets ? Odds::Likely : Odds::Unlikely;
                }));
    settle_each("-", "difference", if_infix([&](auto, bool is_spaced) {
                  return !is_spaced ? Odds::Never : in_.has("*") ? Odds::Likely : Odds::Unlikely;
                }));
    settle_each("~ !", "complement", [&](std::string_view sign, const Ids& places) {
      if (!each(places, &Surroundings::precedes_operand)) return Odds::Never;
      const bool is_bracketed = all_of(places, [&](Id at) { return in_.is(in_.after(at), "("); });
      return is_bracketed && sign == "~" ? Odds::Likely : is_bracketed || sign == "~" ? Odds::Unlikely : Odds::Never;
    });
    settle_each("&", "intersection", [&](auto, const Ids& places) {
      const auto joins_wholes = [&](Id at) {
        return in_.is_spaced(at) || in_.is(at - 1, ") * }") || in_.is(at + 1, "( ¬");
      };
      return !each(places, &Surroundings::is_infix) ? Odds::Never
             : all_of(places, joins_wholes)         ? Odds::Likely
                                                    : Odds::Unlikely;
    });
    const Ids dollars = in_.places("$");
    if (dollars.size() == 1 && in_.after(dollars[0]) == kNone && in_.follows_operand(dollars[0]))
      settle("$", {"letter", "anchor"}, false);
    if (in_.has("$")) settle("$", {"letter"}, true);
  }

  void wildcards() {
    for (const char* sigma : {"Σ", "Sigma"}) {
      const bool is_letter = in_.has_between(0x391, 0x3A9, "Σ Φ");
      if (in_.has(sigma))
        settle(sigma, is_letter ? Names{"letter", "any"} : Names{"any", "letter"}, alphabet_.has_value());
    }
    const Ids dots = in_.places(".");
    if (dots.empty()) return;
    const bool is_code = is_from_code() || notation_ == Notation::Programmer;
    const bool may_be_product = !is_code && each(dots, &Surroundings::is_infix);
    const bool is_any =
        is_code || alphabet_ || in_.has("| ?") || any_of(dots, [&](Id at) { return in_.is(at + 1, "* {"); });
    Names meanings = is_any ? Names{"any", "letter"} : Names{"letter", "any"};
    if (alphabet_) meanings.pop_back();
    const bool joins_wholes = !is_any && !notation_ && any_of(dots, [&](Id at) {
      return in_.is_spaced(at) || in_.is(at - 1, ") * }") || in_.is(at + 1, "(");
    });
    if (may_be_product) meanings.insert(meanings.begin() + (joins_wholes ? 0 : 1), "product");
    if (may_end_in_dot_ && !alphabet_) meanings.emplace_back("end");
    settle(".", meanings, is_code);
  }

  /// Whether some pair of brackets has a + between operands, and nothing that a programmer would write beside it.
  bool has_textbook_group(const Ids& infixes) const {
    std::vector<std::pair<bool, bool>> open;  // has such a +; has another sign
    for (Id at = 0; at < in_.size(); ++at) {
      if (in_.is(at, "(")) open.emplace_back();
      if (open.empty()) continue;
      if (in_.is(at, "+ | ?")) (contains(infixes, at) ? open.back().first : open.back().second) = true;
      if (!in_.is(at, ")")) continue;
      if (open.back().first && !open.back().second) return true;
      open.pop_back();
    }
    return false;
  }

  void pluses() {
    const Ids all = filtered(in_.places("+"), [&](Id at) {
      return !in_.is(in_.before(at), "^") && !(in_.is(in_.before(at), "{") && in_.is(in_.before(in_.before(at)), "^"));
    });
    const Ids infixes = filtered(all, [&](Id at) { return in_.precedes_operand(at); });
    const Ids trailing = without(all, infixes);
    has_code_signs_ = has_classes_ || has_lists_ || has_counts_ || !trailing.empty() || in_.has("| ? .");
    const bool is_spaced = !infixes.empty() && each(infixes, &Surroundings::is_spaced);
    const bool follows_sign = any_of(infixes, [&](Id at) { return in_.is(in_.before(at), "* ⁺ ε ∅"); });
    const bool follows_class = !has_plain_blocks() && any_of(infixes, [&](Id at) { return in_.is(at - 1, "]"); });
    const bool looks_typeset = in_.text.is_latex() || in_.has("∪ ∩ ⁺ Σ") || follows_sign;
    const Odds odds = notation_                           ? (notation_ == Notation::Textbook ? Odds::Sure : Odds::Never)
                      : has_open_blocks_                  ? Odds::Sure
                      : infixes.empty()                   ? (has_code_signs_ ? Odds::Never : Odds::Sure)
                      : looks_typeset && trailing.empty() ? Odds::Sure
                      : !has_code_signs_                  ? (follows_class ? Odds::Likely : Odds::Sure)
                      : is_from_code()                    ? (is_spaced ? Odds::Unlikely : Odds::Never)
                      : is_spaced || looks_typeset || has_textbook_group(infixes) ? Odds::Likely
                                                                                  : Odds::Unlikely;
    const bool is_union = prefers("+", "union", "repeat", odds);
    syntax_ = {is_union ? Notation::Textbook : Notation::Programmer, true};
    for (Id at : is_union ? trailing : Ids{}) {
      if (notation_ && in_.is(at + 1, "*")) continue;  // in a+*, an operand is missing
      if (in_.follows_operand(at)) in_[at].text = "⁺";
      has_trailing_plus_ = true;
    }
  }

  /// A letter twice in one pair of brackets shows them to be a block.
  bool has_plain_blocks() const {
    return any_of(squares_, [&](const Brackets& each) {
      Spelling letters;
      for (Id at = each.open + 1; at < each.close && !each.is_class; ++at) letters.push_back(in_.text.pieces[at].text);
      std::erase(letters, " ");
      return as_set(letters).size() < letters.size();
    });
  }

  void blocks() {
    const bool has_letters =
        any_of(squares_, [](const Brackets& each) { return !each.is_class && each.close > each.open + 2; });
    if (syntax_.notation == Notation::Textbook && has_letters && !notation_ && !has_open_blocks_) {
      const bool follows_star = any_of(in_.places("+"), [&](Id at) { return in_.is(at - 1, "*"); });
      const Odds odds = has_plain_blocks() || (follows_star && !has_code_signs_) ? Odds::Sure
                        : has_code_signs_                                        ? Odds::Unlikely
                                                                                 : Odds::Likely;
      syntax_.has_blocks = given_.contains("[") ? given_.at("[") != "class" : prefers("[", "block", "class", odds);
    }
    for (const Brackets& each : squares_) {
      if (each.is_class || !syntax_.has_blocks) keep_spaces(each);
    }
  }

  struct Brackets {
    Id open;
    Id close;
    bool is_class;
  };

  /// A space is a member of a class, unless spaces only keep the members apart, as in [a b c] and [ a-z ].
  void keep_spaces(const Brackets& square) {
    const auto is_space_at = [&](Id at) { return in_[at].text == " "; };
    const Id first = square.open + 1;
    const Id last = square.close - 1;
    if (first > last || (first < last && is_space_at(first) && is_space_at(last))) return;
    const Ids spaces = filtered(mapped(all_ids(last + 1 - first), [&](Id at) { return first + at; }), is_space_at);
    if (spaces.size() * 2 == last - first && !is_space_at(first) && !is_space_at(last)) return;
    for (Id at : spaces) in_[at].text = "\\ ";
  }

  std::vector<Brackets> squares_;
  notations::Syntax syntax_;
  bool has_lists_ = false;  // classes with signs in them, such as [a+b]
  bool has_counts_ = false;
  bool has_open_blocks_ = false;
  bool has_code_signs_ = false;
  bool has_trailing_plus_ = false;
};

}  // namespace doubts
}  // namespace automata
