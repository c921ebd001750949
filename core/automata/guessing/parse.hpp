// Reading an expression as people type and paste it. A text with one sensible reading is just read. One with two gets
// the likelier, and a warning whose option takes the other. One with none is an error.
//
// wrappers.hpp takes off what stands around it, respell.hpp gives each sign its plain spelling, and doubts.hpp its
// meaning. What is left for this file is to tell a content model or a JavaScript pattern from the rest, and to try the
// other readings, the first release's among them. What is released here is frozen: see docs/expressions.md.
#pragma once

#include "automata/expression/print.hpp"
#include "automata/guessing/doubts.hpp"
#include "automata/guessing/first_release.hpp"
#include "automata/guessing/searching.hpp"
#include "automata/guessing/wrappers.hpp"

namespace automata {

struct ReadingOptions {
  std::optional<Notation> notation{};  ///< Without it, the text decides.
  Meanings signs{};
  std::optional<Spelling> alphabet{};  ///< Sorted. What Σ, ".", negated classes and complements range over.
  std::optional<bool> is_search{};     ///< Whether a regex need only be found in a word. Without it, that is offered.
};

namespace notations {

class Interpreter {
 public:
  Interpreter(std::string_view text, const ReadingOptions& options, std::vector<Warning>& warnings, Budget& budget)
      : text_(text), options_(options), warnings_(warnings), budget_(budget) {}

  Expression read() {
    if (options_.notation || !options_.signs.empty() || options_.is_search) return read_wrapped();
    first_ = first_release::read(text_, budget_);
    const std::size_t known = warnings_.size();
    try {
      Expression e = read_wrapped();
      if (first_ && !same_tree(*first_, e)) offer_first(e, known);
      return e;
    } catch (const Error& error) {
      if (!first_ || error.code() == ErrorCode::Limit || !error.alternative().option.empty()) throw;
      const char* notation = name_of(first_->notation());
      if (error.code() != ErrorCode::Syntax || has_command(text_)) throw error.offering("notation", notation, true);
      warnings_.resize(known);
      warnings_.push_back({std::string("Only the signs of the ") + notation +
                           " notation are read as signs, since otherwise: " + error.what()});
      return plainly(first_->notation());
    }
  }

 private:
  /// `known` is the number of warnings that are not about this text.
  void offer_first(const Expression& taken, std::size_t known) {
    const Expression& first = *first_;  // NOLINT(bugprone-unchecked-optional-access)
    Spelling doubted;
    for (Warning& warning : std::span(warnings_).subspan(known)) {
      if (!is_among(warning.option, "signs notation")) continue;
      ReadingOptions options = options_;
      if (warning.option == "signs") options.signs = read_meanings(warning.value);
      for (const auto& [sign, meaning] : options.signs) {
        if (meaning == "letter") doubted.push_back(sign);
      }
      for (const auto& [name, syntax] : kSyntaxes) {
        if (warning.option == "notation" && warning.value == name) options.notation = syntax.notation;
      }
      std::vector<Warning> unheard;
      const auto other = attempt([&] { return Interpreter(text_, options, unheard, budget_).read_wrapped(); });
      if (!other || !same_tree(first, *other)) continue;
      warning.is_former = true;
      return;
    }
    const auto is_given = [&](const std::string& symbol) { return contains_symbol(options_.alphabet, symbol); };
    if (!first_release::is_sensible(first, taken, doubted) ||
        (options_.alphabet && !all_of(first.alphabet().symbols(), is_given)))
      return;
    const std::string notation = name_of(first.notation());
    const auto shown = [](const Expression& e) {
      return e.size() <= 2000 ? cited(print_plainly(e)) : "something else";
    };
    warnings_.push_back({"This is read as " + shown(taken) + ". In the " + notation + " notation it is " +
                             shown(first) + ", as the first release read it.",
                         "notation", notation, true});
  }

  static bool contains_symbol(const std::optional<Spelling>& alphabet, const std::string& symbol) {
    return alphabet && std::binary_search(alphabet->begin(), alphabet->end(), symbol);
  }

  Expression read_wrapped() {
    const auto around = options_.signs.find("around");
    if (options_.notation || (around != options_.signs.end() && around->second == "letter")) return read_bare();
    const bool is_chosen = around != options_.signs.end();
    const doubts::Unwrapped inner(text_, is_chosen);
    if (inner.body.size() == text_.size()) {
      Expression e = read_bare();
      if (!is_chosen) offer_unwrapped();
      return e;
    }
    const std::size_t begin = inner.body.data() - text_.data();
    if (inner.is_doubtful && !is_chosen) {
      const std::string said = "Only " + cited(trimmed(inner.body)) + " is read as the expression.";
      if (makes_sense_if("around", "letter"))
        offer_around({"around", "dropped", "letter"}, said + " What stands around it could be symbols too.");
      else if (!inner.is_regex)
        warnings_.push_back({said});
    }
    try {
      const bool is_string = is_chosen && text_.substr(0, begin).ends_with('"') && !inner.is_regex;
      const std::string body = is_string ? doubts::unescaped(inner.body) : std::string(inner.body);
      Interpreter bare(body, options_, warnings_, budget_);
      return inner.is_regex ? bare.as_regex(inner.flags) : bare.read_bare();
    } catch (const Error& error) {
      const Place place = error.place();
      if (place.line == 0) throw;
      const Place whole = place_of(text_, begin + offset_of(inner.body, place.line, place.column),
                                   begin + offset_of(inner.body, place.line, place.column + place.length));
      throw error.at(whole);
    }
  }

  bool makes_sense_if(const std::string& sign, const std::string& meaning) const {
    ReadingOptions options = options_;
    options.signs[sign] = meaning;
    std::vector<Warning> unheard;
    return attempt([&] { return Interpreter(text_, options, unheard, budget_).read_wrapped(); }).has_value();
  }

  void offer_unwrapped() {
    const std::string_view body = doubts::Unwrapped(text_, true).body;
    if (body.size() == text_.size() || !makes_sense_if("around", "dropped")) return;
    offer_around({"around", "letter", "dropped"},
                 "All of the text is read. The expression could be " + cited(trimmed(body)) + " alone.");
  }

  void offer_around(const doubts::Doubt& doubt, const std::string& message) {
    offer_sign(doubt);
    warnings_.back().message = message;
  }

  /// `flags` are there if it was copied from a program, slashes and all.
  Expression as_regex(std::optional<std::string_view> flags = {}) {
    Expression whole = plainly(Notation::Regex);
    Scanner in(text_);
    const std::string all_flags = std::string(flags.value_or("")) + std::string(take_flags(in));
    const std::string pattern = (is_one_of('i', all_flags) ? "(?i)" : "") + std::string(in.rest());
    const auto read_pattern = [&](const std::string& text) {
      try {
        return notations::read(text, {Notation::Regex}, options_.alphabet, budget_);
      } catch (const Error& error) {
        throw error.at(place_of(text_, 0, text_.size()));
      }
    };
    const auto search = [&] {
      if (is_one_of('m', all_flags) && searching::has_anchor(pattern))
        throw Error(ErrorCode::Unsupported,
                    "A search is not read where the flag “m” makes anchors hold at every line.");
      return read_pattern(searching::as_search(pattern));
    };
    if (options_.is_search == true) return search();
    if (!all_flags.empty()) whole = read_pattern(pattern);
    const auto other = options_.is_search
                           ? std::nullopt
                           : attempt([&] { return flags || searching::has_anchor(pattern) ? search() : whole; });
    if (other && !same_tree(whole, *other)) {
      warnings_.push_back(
          {"The pattern must match the whole word here. It is not anchored at both ends, so it may be "
           "meant for searching, which finds it anywhere in a word.",
           "match", "search"});
    }
    return whole;
  }

  Expression read_bare() {
    if (options_.notation == Notation::Regex || (!options_.notation && options_.is_search == true)) return as_regex();
    if (options_.is_search == true) throw Error(ErrorCode::Invalid, "Only the regex notation can search.");
    if (options_.notation == Notation::Dtd) return plainly(Notation::Dtd);
    const Respelled respelled(text_, budget_);
    Expression e = options_.notation ? in_notation(respelled) : in_any_notation(respelled);
    warn_of_unknown_commands(respelled);
    const bool has_arrow = text_.find("->") != std::string_view::npos || e.alphabet().find("→") != kNone;
    if (!options_.notation && is_capital(trimmed(text_)[0]) && has_arrow && text_.find("\\→") == std::string_view::npos)
      warnings_.push_back({"This looks like a rule of a grammar, but is read as an expression. Give it as a file."});
    if (e.has(Kind::Complement) && e.alphabet().size() < 2 && !options_.alphabet) {
      warnings_.push_back({"The complement is taken over {" + joined(e.alphabet().symbols(), ", ") +
                           "}, since the expression names no other symbol. Give an alphabet for more."});
    }
    return e;
  }

  /// Nothing if the text makes no sense that way.
  template <class Read>
  static std::optional<Expression> attempt(Read read) {
    try {
      return read();
    } catch (const Error&) {
      return std::nullopt;
    }
  }

  Expression plainly(Notation notation) const { return notations::read(text_, {notation}, options_.alphabet, budget_); }
  std::optional<Expression> try_plainly(Notation notation) const {
    return attempt([&] { return plainly(notation); });
  }

  doubts::Resolver resolve(const Respelled& text, const Meanings& signs) const {
    budget_.spend(text.pieces.size() * Budget::kAllocation * 4);
    return {text, options_.notation, signs, options_.alphabet};
  }
  Expression read(const doubts::Resolver& resolved) const {
    return notations::read(resolved.text(), resolved.syntax(), options_.alphabet, budget_);
  }

  /// Whatever the notation can read by itself keeps that meaning. Only the rest is respelled.
  Expression in_notation(const Respelled& text) {
    std::optional<Expression> e =
        has_command(text_) || !options_.signs.empty() ? std::nullopt : try_plainly(*options_.notation);
    if (!e) return with_doubts(text, resolve(text, options_.signs));
    for (const Respelled::Piece& piece : text.pieces) {
      const std::string_view sign = text.as_written(piece);
      if (!piece.is_bare || e->alphabet().find(sign) == kNone || (piece.text == sign && !is_among(sign, "Σ ∩ ∖ ¬")))
        continue;
      warnings_.push_back({cited(sign) + " is an ordinary symbol in the " + name_of(*options_.notation) +
                               " notation. It is read as a sign when the notation is detected.",
                           "notation", "auto"});
      break;
    }
    return std::move(*e);
  }

  Expression in_any_notation(const Respelled& text) {
    refuse_foreign_classes(text);
    const doubts::Resolver resolved = resolve(text, options_.signs);
    const std::string_view body = trimmed(text_);
    if (begins_as_regex(body)) return as_regex();
    doubts::refuse_calls(text, text_);
    if (!resolved.is_from_code()) {
      const doubts::Surroundings whole(text);
      doubts::refuse_descriptions(whole, text_);
      doubts::refuse_claims(whole, [&](const std::string& sign) {
        return options_.signs.contains(sign) || contains_symbol(options_.alphabet, sign);
      });
    }
    const bool has_odd_quotes = resolved.is_from_code() && any_of(text.pieces, is_odd_quote);
    const bool are_names = first_ && !any_of(text.pieces, quotes_pattern);
    if (is_regex(text, resolved) || (has_odd_quotes && !are_names)) {
      Expression e = as_regex();
      if (has_odd_quotes && !any_of(text.pieces, quotes_pattern))
        offer(e, Notation::Programmer, "Quotation marks are read as symbols. They could stand round a symbol.");
      return e;
    }
    if (body == "EMPTY" || body.find("#PCDATA") != std::string_view::npos) return plainly(Notation::Dtd);
    if (resolved.has_comma() && !resolved.is_from_code()) return with_commas(text);
    try {
      Expression e = with_doubts(text, resolved);
      if (body.starts_with('(') && body.find('|') != std::string_view::npos && resolved.has_names())
        offer(e, Notation::Dtd, "Each character is read as a symbol. In the dtd notation, each name would be one.");
      if (body.ends_with('$') && any_of(resolved.doubts(), [](const auto& doubt) { return doubt.other == "anchor"; }) &&
          try_plainly(Notation::Regex))
        warnings_.push_back({"With its “$”, this could be a pattern for searching at the end.", "match", "search"});
      if (has_lazy_sign())
        offer(e, Notation::Regex, "“?” is read as “or nothing”. In a regex it would only be lazy.");
      else if (resolved.is_from_code())
        offer(e, Notation::Regex, "Spaces and quotation marks are not read as symbols. In a regex they would be.",
              has_odd_quotes);
      return e;
    } catch (const Error& error) {
      if (!resolved.is_from_code() || !try_plainly(Notation::Regex)) throw;
      warnings_.push_back({std::string("This is read as a JavaScript regex, since otherwise: ") + error.what()});
      return as_regex();
    }
  }

  /// [:digit:], and a macro such as \set or \Sig that begins like a class.
  void refuse_foreign_classes(const Respelled& text) const {
    for (const Respelled::Piece& piece : text.pieces) {
      Scanner in(text_.substr(piece.end));
      if (piece.text == "[" && in.take(":") && in.take_while(is_letter).size() > 3 && in.take(":]"))
        text.fail(piece.begin, piece.end + in.offset(), "POSIX classes are not read: write a range such as [0-9].");
      if (!is_among(piece.text, kClassEscapes) || in.take_while(is_letter).empty()) continue;
      const bool has_argument = in.sees("{") && in.rest().size() > 1 && !is_digit(in.rest()[1]);
      const std::string_view command = text_.substr(piece.begin, 2 + in.offset());
      if (text.is_latex() || has_argument)
        text.fail(piece.begin, piece.begin + command.size(), cited(command) + " is no command that is known.");
    }
  }

  bool has_lazy_sign() const {
    return text_.find("+?") != std::string_view::npos || text_.find("}?") != std::string_view::npos;
  }

  /// An anchor, flags, or Python's own signs.
  static bool begins_as_regex(std::string_view text) {
    Scanner in(text);
    const bool has_start = in.sees("^") || (in.sees("\\A") && !in.sees("\\Alpha"));
    const bool has_end = text.ends_with("\\Z") || (text.ends_with("\\b") && !text.ends_with("\\\\b"));
    return has_start || has_end || !take_flags(in).empty() || text.find("(?P<") != std::string_view::npos;
  }

  /// Quotation marks round something else than a name, as in "." and "<=".
  static bool is_odd_quote(const Respelled::Piece& piece) {
    const bool is_name = piece.text.size() > 3 && all_of(piece.text.substr(1, piece.text.size() - 2), is_name_byte);
    return piece.text.starts_with('"') && !is_name;
  }

  /// Quotation marks round a pattern, as in ".*" and "\w+".
  static bool quotes_pattern(const Respelled::Piece& piece) {
    const std::size_t sign = piece.text.starts_with('"') ? piece.text.find_first_of("*+?", 2) : std::string::npos;
    return sign != std::string::npos &&
           (is_alphanumeric(piece.text[sign - 1]) || is_one_of(piece.text[sign - 1], ".)]"));
  }

  /// Code with a closing anchor or a lazy quantifier, or with a class between quotation marks.
  bool is_regex(const Respelled& text, const doubts::Resolver& resolved) const {
    const auto hides_class = [](const Respelled::Piece& piece) {
      const std::size_t open = piece.text.starts_with('"') ? piece.text.find('[') : std::string::npos;
      return open != std::string::npos && piece.text.find_first_of("^-", open) != std::string::npos;
    };
    if (!resolved.is_typeset() && any_of(text.pieces, hides_class)) return true;
    return resolved.is_from_code() && (text.pieces.back().text == "$" || has_lazy_sign());
  }

  /// A content model, unless it cannot be one and has no bracket to show that it was meant as one.
  Expression with_commas(const Respelled& text) {
    const Meanings& signs = options_.signs;
    Respelled rewritten = text;
    const bool is_union = signs.contains(",") && signs.at(",") == "union";
    std::optional<Expression> e = is_union ? std::nullopt : try_plainly(Notation::Dtd);
    if (!e && !is_union && trimmed(text_).starts_with('(')) plainly(Notation::Dtd);
    if (!e) {
      for (Respelled::Piece& piece : rewritten.pieces) {
        if (piece.is_bare && piece.text == ",") piece = {is_union ? "∪" : "\\,", piece.begin, piece.end, is_union};
      }
      if (!is_union) offer_sign({",", "letter", "union"});
      return with_doubts(rewritten, resolve(rewritten, signs));
    }
    const bool has_names = any_of(e->alphabet().symbols(), [](const std::string& name) { return name.size() > 1; });
    if (!has_names && text_.find_first_of("|?") == std::string_view::npos) offer_sign({",", "product", "union"});
    return std::move(*e);
  }

  /// If the likeliest reading makes no sense, another that does is taken.
  Expression with_doubts(const Respelled& text, const doubts::Resolver& resolved) {
    const auto other_reading = [&](const doubts::Doubt& doubt) {
      Meanings signs = options_.signs;
      signs[doubt.sign] = doubt.other;
      return attempt([&] { return read(resolve(text, signs)); });
    };
    std::optional<Expression> e;
    try {
      e = read(resolved);
    } catch (const Error& error) {
      for (const doubts::Doubt& doubt :
           error.code() == ErrorCode::Syntax ? resolved.doubts() : std::vector<doubts::Doubt>{}) {
        if (!(e = other_reading(doubt))) continue;
        warnings_.push_back({doubts::said(doubt.sign, doubt.other) + "."});
        return std::move(*e);
      }
      throw;
    }
    for (const doubts::Doubt& doubt : resolved.doubts()) {
      const std::optional<Expression> other = other_reading(doubt);
      if (!other || same_tree(*e, *other)) continue;
      offer_sign(doubt, is_among(doubt.sign, "Σ Sigma") && doubt.taken == "any" ? &e->alphabet() : nullptr);
      const auto as_code =
          is_among(doubt.sign, "+ [") && options_.signs.empty() ? try_plainly(Notation::Programmer) : std::nullopt;
      if (as_code && same_tree(*as_code, *other))
        warnings_.back() = {warnings_.back().message, "notation", "programmer"};
    }
    if (options_.notation && resolved.has_trailing_plus())
      warnings_.push_back({"A “+” with nothing after it is read as “one or more”."});
    return std::move(*e);
  }

  void offer_sign(const doubts::Doubt& doubt, const Alphabet* range = nullptr) {
    const std::string over = range ? " of {" + joined(range->symbols(), ", ") + "}, since no alphabet is given" : "";
    warnings_.push_back(doubts::warning_of(doubt, options_.signs, over));
  }

  void offer(const Expression& taken, Notation notation, const std::string& message, bool is_former = false) {
    if (notation == Notation::Regex && !has_lazy_sign() && text_.find_first_of(" \"") == std::string_view::npos) return;
    const std::optional<Expression> other = try_plainly(notation);
    if (other && !same_tree(taken, *other)) warnings_.push_back({message, "notation", name_of(notation), is_former});
  }

  /// \eab is ε and two letters, but \exists is not meant so.
  void warn_of_unknown_commands(const Respelled& text) {
    for (const Respelled::Piece& piece : text.pieces) {
      const bool is_class = !options_.notation && is_among(piece.text, kClassEscapes);
      if (!is_class && !is_among(text.as_written(piece), "\\e \\z")) continue;
      const std::string_view rest = Scanner(text_.substr(piece.end)).take_while(is_letter);
      if (rest.size() < 2 || all_of(rest, [](char c) { return c <= 'd'; })) continue;
      warnings_.push_back({cited(text_.substr(piece.begin, 2 + rest.size())) +
                           " is no command that is known. It is read as " + piece.text + " followed by letters."});
      return;
    }
  }

  static constexpr std::string_view kClassEscapes = R"(\d \D \w \W \s \S)";

  std::string_view text_;
  const ReadingOptions& options_;
  std::vector<Warning>& warnings_;
  Budget& budget_;
  std::optional<Expression> first_;  // the first release's reading
};

}  // namespace notations

inline Expression read_expression(std::string_view text, const ReadingOptions& options, std::vector<Warning>& warnings,
                                  Budget& budget) {
  return notations::Interpreter(text, options, warnings, budget).read();
}

inline Expression parse_expression(std::string_view text, std::vector<Warning>& warnings, Budget& budget) {
  return read_expression(text, {}, warnings, budget);
}

}  // namespace automata
