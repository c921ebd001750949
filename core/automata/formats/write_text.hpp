// Writing the text form, so that read_text.hpp reads the same value back, with its states in the same order.
#pragma once

#include "automata/formats/misreadings.hpp"
#include "automata/formats/read_text.hpp"

namespace automata {
namespace text_form {

inline std::string line(const std::string& header, const Spelling& names) {
  return header + ":" +
         joined(names, "", [](const std::string& name) { return " " + write_name(name, NameSetting::Alone); }) + "\n";
}

inline std::string write_label(const Spelling& letters) {
  Budget budget;
  const auto in_block = [](const std::string& s) {
    const bool stands_alone =
        first_character(s) == s && first_character("a" + s) == "a" && !s.ends_with("\u200D") && s != "\u00A0";
    return stands_alone && !is_space(s[0]) && !is_among(s, "] \" # × → - – ) ^ \\") ? s : in_quotes(s);
  };
  if (letters.size() != 1) return letters.empty() ? "ε" : "[" + joined(letters, "", in_block) + "]";
  const bool misleads = letters[0][0] == '[' || is_among(letters[0], "Σ =") || labels_meant(letters[0], budget);
  return misleads ? in_quotes(letters[0]) : write_name(letters[0], NameSetting::Alone);
}

/// Sorted labels. Symbols that include `kOther` are written as a negated class.
inline std::string write_labels(const Ids& labels, const Alphabet& alphabet) {
  const bool is_open = contains(labels, alphabet.other());
  Spelling symbols;
  Spelling items;
  for (Label label : labels) {
    const bool is_in_class = is_open && is_symbol(label);
    (is_in_class ? symbols : items).push_back(is_in_class ? alphabet[label] : write_label(alphabet.spell_label(label)));
  }
  if (is_open)
    items.insert(items.begin(), classes::write_class(classes::class_of(std::move(symbols), alphabet), false));
  return joined(items, ",");
}

inline std::string write_application(const std::string& symbol, const Spelling& arguments) {
  const auto write = [](const std::string& name) { return write_name(name, NameSetting::InTerm); };
  return write(symbol) + (arguments.empty() ? "" : "(" + joined(arguments, ", ", write) + ")");
}

/// The line "states:" is needed unless the states appear, in this order, in `mentioned`.
inline std::string states_line(const Spelling& names, const Ids& mentioned) {
  Id next = 0;
  for (State q : mentioned) {
    if (q > next) return line("states", names);
    next += q == next ? 1 : 0;
  }
  return next == names.size() ? "" : line("states", names);
}

inline Spelling names_of(const Spelling& names, const Ids& ids) {
  return mapped(ids, [&](Id id) { return names[id]; });
}

inline std::string write(const Automaton& a, Budget& budget) {
  const Spelling names = distinct_names(a, budget).all();
  Ids mentioned = concatenated(a.initial(), a.finals());
  Flags used(a.alphabet().size());
  std::string body;
  for (State q = 0; q < a.size(); ++q) {
    std::map<State, Ids> labels;
    Ids targets;
    for (const Edge& edge : a.edges(q)) {
      for (Symbol letter : a.alphabet().word(edge.label)) used[letter] = 1;
      if (!labels.contains(edge.to)) targets.push_back(edge.to);
      labels[edge.to].push_back(edge.label);
    }
    for (State to : targets) {
      mentioned.insert(mentioned.end(), {q, to});
      body += write_name(names[q], NameSetting::Alone) + " " + write_labels(labels[to], a.alphabet()) + " " +
              write_name(names[to], NameSetting::Alone) + "\n";
    }
    budget.spend(Budget::kAllocation * 8 * a.edges(q).size());
    budget.hold(body.size() * 2);
  }
  // What is declared is not doubted. A plain name such as ab is not declared, since the editor's text would grow a
  // header that the next symbol typed has to be added to.
  const Spelling& symbols = a.alphabet().symbols();
  const auto is_doubted = [&](const std::string& symbol) {
    const std::optional<Warning> doubt = misreadings::doubt_about(symbol, a.alphabet(), budget);
    return misreadings::odds_of_epsilon(symbol, a.alphabet()) || (doubt && doubt->value != "words");
  };
  const bool is_implied = flagged(used).size() == used.size() && !any_of(symbols, is_doubted);
  const auto declare = [](const std::string& symbol) {
    return " " + (symbol == kOther || first_character(symbol) == symbol ? write_label({symbol}) : in_quotes(symbol));
  };
  return (is_implied ? "" : "alphabet:" + joined(symbols, "", declare) + "\n") + states_line(names, mentioned) +
         line("initial", names_of(names, a.initial())) + line("final", names_of(names, a.finals())) + body;
}

inline std::string write(const Buchi& buchi, Budget& budget) {
  return "kind: buchi\n" + write(buchi.automaton, budget);
}

inline std::string write(const Forest& a, Budget& budget) {
  const Spelling names = distinct_names(*a, budget).all();
  Ids mentioned = a->finals();
  std::string body;
  for (const Rule& rule : a->rules()) {
    append(mentioned, concatenated(rule.children, Ids{rule.to}));
    body += write_application(a->label(rule), names_of(names, rule.children)) + " -> " +
            write_name(names[rule.to], NameSetting::Alone) + "\n";
    budget.hold(body.size() * 2);
  }
  const Ids unused = ids_where(a->signature().size(), [&](Symbol f) { return a->rules_for(f).empty(); });
  const auto declare = [&](Symbol f) {
    return write_application(a->signature()[f].name, Spelling(a->signature()[f].arity, "_"));
  };
  return "kind: tree\n" + (unused.empty() ? "" : "symbols: " + joined(unused, " ", declare) + "\n") +
         states_line(names, mentioned) + line("final", names_of(names, a->finals())) + body;
}

inline std::string write(const Decomposition& d, Budget& budget) {
  std::string text = "kind: relation\n" + line("rows", d.rows->names) + line("columns", d.columns->names);
  const auto side = [](const Axis& axis, const Ids& ids) {
    return joined(ids, " ", [&](Id id) { return write_name(axis.names[id], NameSetting::Alone); });
  };
  for (const Rectangle& r : d.rectangles) {
    text += side(*d.rows, r.left) + " × " + side(*d.columns, r.right) + "\n";
    budget.hold(text.size() * 2);
  }
  return text;
}

inline std::string write(const Algebra& algebra, Budget&) {
  std::string text = "kind: algebra\n" + line("elements", algebra.elements) +
                     line("subset", names_of(algebra.elements, algebra.subset));
  const std::vector<Ids> domains = algebra.domains();
  for (Id sort = 0; sort < algebra.sorts.size(); ++sort) {
    text += "sort: " + write_name(algebra.sorts[sort], NameSetting::InTerm) + " =";
    for (Id a : domains[sort]) text += " " + write_name(algebra.elements[a], NameSetting::Alone);
    text += "\n";
  }
  for (const Algebra::Operation& operation : algebra.operations) {
    for (const auto& [arguments, value] : operation.table) {
      text += write_application(operation.name, names_of(algebra.elements, arguments)) + " = " +
              write_name(algebra.elements[value], NameSetting::Alone) + "\n";
    }
  }
  return text;
}

}  // namespace text_form
}  // namespace automata
