// Reading the text form: a few headers, then one transition, rule, rectangle or table entry a line. docs/formats.md
// has the grammar.
//
//   initial: p          final: r             1 2 3 × a b          subset: 0
//   final: q            a -> x               3 4 × b c            plus(0, 0) = 0
//   p a,b q             f(x, x) -> r                              plus(0, 1) = 1 …
#pragma once

#include "automata/base/names.hpp"
#include "automata/formats/labels.hpp"
#include "automata/formats/value.hpp"
#include "automata/word/close_alphabet.hpp"
#include "automata/word/draft.hpp"

namespace automata {

struct TextReading {
  bool has_literal_labels = false;  ///< a-z and 0|1 are then one symbol each, and [a-z] is a block.
  bool needs_initial = true;        ///< Whether to warn if no state is initial.
  LabelMode labels = LabelMode::Text;
  bool has_alphabet = false;  ///< The result is going to be closed over an alphabet, so Σ is any symbol at all.
};

namespace text_form {

class Reader {
 public:
  Reader(std::string_view text, std::vector<Warning>& warnings, Budget& budget, TextReading options = {})
      : in_(text),
        warnings_(warnings),
        budget_(budget),
        options_(options),
        labels_mode_(options.has_literal_labels ? LabelMode::Plain : options.labels) {}

  Value read() {
    const std::string kind = find_kind();
    if (kind == "tree") return read_forest();
    if (kind == "relation") return read_relation();
    if (kind == "algebra") return read_algebra();
    if (kind == "buchi") return as_buchi(read_automaton());
    return read_automaton();
  }

  /// After `read`: the names and symbols that were quoted or declared, and so are meant as they stand.
  const Spelling& vouched() const { return vouched_; }
  const Ids& declared_states() const { return declared_states_; }

 private:
  /// The kind that a header names, or else that the first telling line shows.
  std::string find_kind() const {
    std::string kind;
    Scanner in = in_;
    for (in.skip_space(); !in.done(); in.skip_space()) {
      const std::string header = take_header(in);
      if (header == "kind") {
        const std::size_t begin = in.offset();
        std::string named = take_name(in, NameSetting::Alone, "a kind");
        if (named == "word" || named == "tree" || named == "relation" || named == "algebra") return named;
        if (named == "buchi" || named == "büchi") return "buchi";
        in.fail_at(begin, in.offset(),
                   "Expected word, buchi, tree, relation or algebra, but found " + cited(named) + ".");
      }
      const std::string_view line = in.take_line();
      const auto has = [&](std::string_view sign) {
        return header.empty() && line.substr(0, line.find_first_of("\"#")).find(sign) != std::string_view::npos;
      };
      if (!kind.empty()) continue;
      if (header == "subset" || header == "sort" || has(") =") || has(")=")) kind = "algebra";
      if (header == "initial" || header == "start") kind = "word";
      if (has(" ->") || has(")->") || has("→")) kind = "tree";
      if (has("×") || header == "rows" || header == "columns") kind = "relation";
    }
    return kind;
  }

  /// The word before a colon that begins the line, in lower case; empty if there is none.
  static std::string take_header(Scanner& in) {
    const std::size_t begin = in.offset();
    std::string name(in.take_while(is_letter));
    in.skip_blanks();
    if (name.empty() || !in.take(":")) {
      in.seek(begin);
      return "";
    }
    in.skip_blanks();
    for (char& c : name) c = static_cast<char>(c | ' ');
    return name;
  }

  bool at_end() const { return in_.at_line_end() || in_.sees("#"); }
  std::string name(const std::string& what, NameSetting setting = NameSetting::Alone) {
    return take_name(in_, setting, what);
  }

  bool take(std::string_view sign) {
    const bool taken = in_.take(sign);
    in_.skip_blanks();
    return taken;
  }

  /// Names apart by spaces or commas, up to the end of the line or a ×.
  Spelling list() {
    Spelling names;
    while (!at_end() && !in_.sees("×")) {
      names.push_back(name("a name"));
      take(",");
    }
    return names;
  }

  /// For each header, what reads the rest of its line.
  using Headers = std::map<std::string, std::function<void()>>;

  template <class Body>
  void for_each_line(const Headers& headers, Body body) {
    for (in_.skip_space(); !in_.done(); in_.skip_space()) {
      const std::size_t begin = in_.offset();
      budget_.spend(Budget::kAllocation * 4);
      try {
        const std::string key = take_header(in_);
        if (key == "kind") {
          name("a kind");
        } else if (headers.contains(key)) {
          headers.at(key)();
        } else if (!key.empty()) {
          const std::string known = joined(headers, " ", [](const auto& entry) { return entry.first + ":"; });
          in_.fail_at(begin, begin + key.size(), "Expected one of " + known + " but found " + cited(key + ":") + ".");
        } else if (!at_end()) {
          body();
        }
      } catch (const Error& error) {
        if (error.place().line != 0) throw;
        in_.fail_at(begin, in_.offset(), error.what(), error.code());
      }
      if (!at_end()) in_.expected("the end of the line");
      in_.take_line();
    }
  }

  /// One item of a list of labels, as it is written.
  std::string_view take_label() {
    const std::size_t begin = in_.offset();
    if (in_.take("[")) {
      const bool is_class = labels_mode_ > LabelMode::Plain && classes::sees_class(in_);
      while (!in_.take("]")) {
        if (in_.at_line_end()) in_.fail_at(begin, begin + 1, "This bracket is never closed: expected “]”.");
        if (in_.sees("\"")) {
          in_.take_quoted();
        } else if (in_.take_character() == "\\" && is_class && !in_.at_line_end()) {
          in_.take_character();
        }
      }
    } else if (in_.sees("\"")) {
      in_.take_quoted();
    } else if (in_.sees("#") || take_bare_name(in_, NameSetting::Alone).empty()) {
      in_.expected("a label");
    }
    const std::string_view label = in_.text().substr(begin, in_.offset() - begin);
    in_.skip_blanks();
    return label;
  }

  /// a,b or -a,b-> or --a,b-->, without the arrow.
  std::vector<std::string_view> take_labels() {
    std::vector<std::string_view> items;
    do items.push_back(take_label());
    while (take(","));
    for (std::string_view shaft : {"--", "-"}) {
      const std::size_t least = items.size() == 1 ? 2 * shaft.size() + 2 : shaft.size() + 1;
      if (!items[0].starts_with(shaft) || items[0].size() < least || items.back().size() < shaft.size() + 2 ||
          !items.back().ends_with(std::string(shaft) + ">"))
        continue;
      items[0].remove_prefix(shaft.size());
      items.back().remove_suffix(shaft.size() + 1);
      break;
    }
    return items;
  }

  /// The first release took a label for one symbol where it now stands for others, so that is offered once.
  LabelReader::Labels meaning_of(std::string_view item) {
    LabelReader reader(labels_mode_, warnings_, budget_, true);
    LabelReader::Labels meant = labels_mode_ >= LabelMode::Auto ? reader.list(item) : reader.item(item);
    if (item.starts_with('"') && meant.size() == 1 && meant[0].symbols.size() == 1)
      vouched_.push_back(meant[0].symbols[0]);
    const bool is_plain = is_one_of(item[0], "\"[") || is_among(item, R"(ε ϵ λ \e Σ)") ||
                          meant == LabelReader::Labels{{{std::string(item)}}};
    if (is_plain || labels_mode_ != LabelMode::Text || std::exchange(has_warned_, true)) return meant;
    const std::string taken = meant.size() > 1           ? "a choice of symbols"
                              : meant[0].symbols.empty() ? "the empty word"
                                                         : cited(meant[0].symbols[0]);
    warnings_.push_back({cited(item) + " is read as " + taken + ". It could be one symbol, just as it is written.",
                         "labels", "literal", true});
    return meant;
  }

  /// The names under "alphabet:". One that no edge has may be a range, a set or a row of letters, if edges have those.
  void declare(const std::vector<std::string_view>& written, const Spelling& used, LabelDraft& labels,
               bool has_classes) {
    const auto is_used = [&](const std::string& symbol) {
      return std::binary_search(used.begin(), used.end(), symbol);
    };
    for (std::string_view item : written) {
      Spelling symbols{lists::unquoted(std::string(item))};
      if (labels_mode_ > LabelMode::Plain && !item.starts_with('"') && !is_used(symbols[0]) && item != kOther) {
        std::vector<Warning> unheard;
        const bool is_row = written.size() == 1 && all_of(item, is_alphanumeric);
        Spelling members = is_row ? characters(item) : Spelling{};
        for (const Meant& meant :
             is_row ? LabelReader::Labels{} : LabelReader(LabelMode::Auto, unheard, budget_).list(item))
          append(members, meant.symbols);
        if (has_classes || (members.size() > 1 && any_of(members, is_used))) symbols = members;
      }
      for (const std::string& symbol : symbols) labels.symbol(symbol);
      append(vouched_, symbols);
    }
  }

  /// Σ and negated classes, which had to wait until all symbols were known.
  void add_classes(const std::vector<std::tuple<State, Meant, State>>& waiting, bool is_closed, Draft& draft) {
    const Spelling own = draft.labels.symbols();
    const auto is_open = [&](const Meant& rest) {
      return !is_closed && (rest.kind == Meant::Kind::OpenRest || options_.has_alphabet);
    };
    for (const auto& [from, rest, to] : waiting) {
      for (const std::string& symbol : is_closed ? Spelling{} : rest.symbols) draft.labels.symbol(symbol);
      if (is_open(rest)) draft.labels.symbol(kOther);
    }
    const Spelling symbols = as_set(draft.labels.symbols());
    const bool has_caret = any_of(own, [](const std::string& symbol) { return symbol == "^"; });
    for (const auto& [from, rest, to] : waiting) {
      budget_.hold((draft.transitions.size() + symbols.size()) * sizeof(Transition) * 4);
      for (const std::string& symbol : SymbolClass{true, rest.symbols}.within(symbols))
        draft.transitions.push_back({from, draft.labels.symbol(symbol), to});
      const bool is_sigma = rest.kind == Meant::Kind::Rest;
      const bool is_doubtful = is_sigma ? !is_closed && !options_.has_alphabet : has_caret && !is_vouched("^");
      if (!is_doubtful || labels_mode_ != LabelMode::Text || std::exchange(has_warned_, true)) continue;
      warnings_.push_back(
          {is_sigma ? "“Σ” is read as any of {" + joined(symbols, ", ") + "}. It could be an ordinary symbol."
                    : "“[^” is read as “anything but”. It could begin a block.",
           "labels", "literal", true});
    }
  }

  bool is_vouched(std::string_view name) const {
    return std::find(vouched_.begin(), vouched_.end(), name) != vouched_.end();
  }

  Automaton read_automaton() {
    Draft draft;
    const auto state = [&](const char* what) {
      const bool is_quoted = in_.sees("\"");
      const std::string named = name(what);
      if (is_quoted && draft.states.find(named) == kNone) vouched_.push_back(named);
      return draft.state(named);
    };
    const auto states = [&] {
      Ids listed;
      for (; !at_end() && !in_.sees("×"); take(",")) listed.push_back(state("a name"));
      return listed;
    };
    std::vector<std::string_view> alphabet;
    const Headers headers{{"initial", [&] { append(draft.initial, states()); }},
                          {"start", [&] { append(draft.initial, states()); }},
                          {"final", [&] { append(draft.final, states()); }},
                          {"accept", [&] { append(draft.final, states()); }},
                          {"states", [&] { append(declared_states_, states()); }},
                          {"alphabet", [&] {
                             for (std::size_t begin = in_.offset(); !at_end(); take(","), begin = in_.offset()) {
                               name("a symbol");
                               alphabet.push_back(trimmed(in_.text().substr(begin, in_.offset() - begin)));
                             }
                           }}};
    std::vector<std::tuple<State, Meant, State>> waiting;
    for_each_line(headers, [&] {
      const State from = state("a state");
      const std::vector<std::string_view> items = take_labels();
      const State to = state("the state that this transition leads to");
      for (std::string_view item : items) {
        if (item.size() == 1 && is_alphanumeric(item[0])) {
          draft.transitions.push_back({from, draft.labels.symbol(item), to});
          continue;
        }
        for (Meant& meant : meaning_of(item)) {
          if (meant.kind == Meant::Kind::Word)
            draft.transitions.push_back({from, draft.labels.label(meant.symbols), to});
          if (meant.kind != Meant::Kind::Word) waiting.emplace_back(from, std::move(meant), to);
        }
      }
    });
    const Spelling used = alphabet.empty() ? Spelling{} : as_set(draft.labels.symbols());
    const bool is_closed = !alphabet.empty() && !any_of(alphabet, [](std::string_view item) {
      return lists::unquoted(std::string(item)) == kOther;
    });
    const bool has_other = is_closed && std::binary_search(used.begin(), used.end(), kOther);
    const Label other = has_other ? draft.labels.symbol(kOther) : kNone;
    for (const Transition& t : draft.transitions) {
      if (t.label == other) waiting.emplace_back(t.from, Meant{used, Meant::Kind::Rest}, t.to);
    }
    declare(alphabet, used, draft.labels, !waiting.empty());
    if (!waiting.empty()) add_classes(waiting, is_closed, draft);
    if (draft.initial.empty() && draft.states.size() > 0 && options_.needs_initial)
      warnings_.push_back({"No state is initial, so nothing is accepted. Add a line such as " +
                           cited("initial: " + std::string(draft.states[0])) + "."});
    const Automaton a = draft.finish(budget_);
    return is_closed ? close_alphabet(a, budget_) : a;
  }

  /// f(p, q), a or a().
  std::pair<std::string, Spelling> application() {
    std::pair<std::string, Spelling> term{name("a symbol", NameSetting::InTerm), {}};
    if (!take("(") || take(")")) return term;
    do term.second.push_back(name("an argument", NameSetting::InTerm));
    while (take(","));
    if (!take(")")) in_.expected("“,” or “)”");
    return term;
  }

  Forest read_forest() {
    TreeDraft draft;
    const auto states = [&](const Spelling& names) {
      return mapped(names, [&](const std::string& state) { return draft.state(state); });
    };
    const auto symbols = [&] {
      for (; !at_end(); take(",")) {
        const auto [symbol, children] = application();
        draft.symbol(symbol, count_of(children));
      }
    };
    const Headers headers{{"final", [&] { append(draft.final, states(list())); }},
                          {"states", [&] { states(list()); }},
                          {"symbols", symbols}};
    for_each_line(headers, [&] {
      const auto [symbol, children] = application();
      if (!take("->") && !take("→")) in_.expected("“->”");
      const Ids below = states(children);
      draft.add(symbol, below, draft.state(name("a state")), budget_);
    });
    if (draft.final.empty() && in_.text().find("final") == std::string_view::npos)
      warnings_.push_back({"This is read as a tree automaton. No state is final, so nothing is accepted."});
    return draft.finish(budget_);
  }

  Decomposition read_relation() {
    RelationDraft draft;
    const Headers headers{{"rows", [&] { append(draft.rows, list()); }},
                          {"columns", [&] { append(draft.columns, list()); }}};
    for_each_line(headers, [&] {
      Spelling left = list();
      Spelling right;
      if (take("×")) {
        right = list();
      } else {  // a plain x will do
        const auto sign = std::find(left.begin(), left.end(), "x");
        if (sign == left.end()) in_.expected("“×” or “x”");
        right.assign(sign + 1, left.end());
        left.erase(sign, left.end());
      }
      if (left.empty() || right.empty())
        throw Error(ErrorCode::Syntax, "A rectangle needs at least one element on each side of the “×”.");
      draft.rectangles.push_back({"", std::move(left), std::move(right)});
    });
    return draft.finish(budget_);
  }

  Algebra read_algebra() {
    AlgebraDraft draft;
    const auto elements = [&](const Spelling& names) {
      return mapped(names, [&](const std::string& element) { return draft.element(element); });
    };
    const auto sort = [&] {
      const std::string named = name("the name of a sort", NameSetting::InTerm);
      if (!take("=")) in_.expected("“=” and the elements of this sort");
      draft.declare(named, elements(list()));
    };
    const Headers headers{{"elements", [&] { elements(list()); }},
                          {"sort", sort},
                          {"subset", [&] { append(draft.subset, elements(list())); }}};
    for_each_line(headers, [&] {
      const auto [operation, arguments] = application();
      if (!take("=")) in_.expected("“=”");
      const Ids given = elements(arguments);
      draft.define(operation, given, draft.element(name("an element")));
    });
    return draft.finish();
  }

  Scanner in_;
  std::vector<Warning>& warnings_;
  Budget& budget_;
  TextReading options_;
  LabelMode labels_mode_;
  Spelling vouched_;
  Ids declared_states_;
  bool has_warned_ = false;
};

}  // namespace text_form

inline Value read_text_form(std::string_view text, std::vector<Warning>& warnings, Budget& budget,
                            TextReading options = {}) {
  return text_form::Reader(text, warnings, budget, options).read();
}

}  // namespace automata
