// A finite algebra with a subset L (section 2). A linear operation is a term with one variable, which occurs once: a
// composition of translations, each an operation with all its arguments fixed but one. The relation holds (a, b) when
// the linear operation b takes the element a into L.
#pragma once

#include <map>

#include "automata/geometry/equivalences.hpp"

namespace automata {

struct Algebra {
  struct Operation {
    std::string name;
    Id arity;
    std::map<Ids, Id> table;  ///< Total.
  };

  std::vector<std::string> elements;
  Ids subset;
  std::vector<Operation> operations;
};

struct AlgebraDraft {
  NameTable elements{};
  Ids subset{};
  std::vector<Algebra::Operation> operations{};

  Id element(std::string_view name) { return elements.intern(name).id; }

  void define(const std::string& name, const Ids& arguments, Id value) {
    const Interned known = names_.intern(name);
    if (known.is_new) operations.push_back({name, count_of(arguments), {}});
    Algebra::Operation& operation = operations[known.id];
    if (operation.arity != arguments.size())
      throw Error(ErrorCode::Invalid, cited(name) + " has " + grouped(operation.arity) + " arguments elsewhere.");
    if (operation.table.emplace(arguments, value).first->second != value)
      throw Error(ErrorCode::Invalid, cited(spell(name, arguments)) + " is given two values.");
  }

  Algebra finish() const {
    for (const Algebra::Operation& operation : operations) {
      Ids expected(operation.arity);  // counts through the tuples, in the order of the table
      bool complete = false;
      for (auto entry = operation.table.begin(); entry != operation.table.end() && entry->first == expected; ++entry) {
        std::size_t at = expected.size();
        while (at > 0 && ++expected[at - 1] == elements.size()) expected[--at] = 0;
        complete = at == 0;
      }
      if (!complete)
        throw Error(ErrorCode::Invalid,
                    "The table of " + cited(operation.name) + " lacks " + cited(spell(operation.name, expected)) + ".");
    }
    return {elements.all(), as_set(subset), operations};
  }

 private:
  std::string spell(const std::string& name, const Ids& arguments) const {
    return name + "(" + joined(arguments, ",", [&](Id a) { return std::string(elements[a]); }) + ")";
  }

  NameTable names_{};
};

class AlgebraGrid {
 public:
  AlgebraGrid(Algebra algebra, Budget& budget)
      : algebra_(std::move(algebra)), linear_(count_of(algebra_.elements), translations(budget), budget) {
    budget.hold(std::uint64_t{linear_.size()} * (algebra_.elements.size() + Budget::kAllocation) * 16);
    std::vector<Rectangle> rectangles;
    for (Id a = 0; a < algebra_.elements.size(); ++a) {
      Ids into = ids_where(linear_.size(), [&](Id b) { return contains(algebra_.subset, linear_[b][a]); });
      if (!into.empty()) rectangles.push_back({algebra_.elements[a], {a}, std::move(into)});
    }
    const auto term = [&](Id b) {
      std::string text = "x";
      for (Id t : linear_.word(b)) text.insert(0, around_[t].first).append(around_[t].second);
      return text;
    };
    decomposition_ =
        arranged({shared(Axis{"elements", algebra_.elements}),
                  shared(Axis{"linear operations", mapped(all_ids(linear_.size()), term)}), std::move(rectangles)},
                 budget);
  }

  /// Its columns are the linear operations, each named by a shortest term.
  const Decomposition& decomposition() const { return decomposition_; }
  const TransformationMonoid& linear_operations() const { return linear_; }

  Equivalences equivalences(Budget& budget) const {
    const Ids class_of = congruence(budget).class_of;
    SequenceTable actions;
    const Ids action_of = mapped(all_ids(linear_.size()), [&](Id b) {
      return actions.intern(mapped(linear_[b], [&](Id a) { return class_of[a]; }), budget).id;
    });
    return {named_row_classes(decomposition_, budget), named_row_classes(inverse(decomposition_), budget),
            mapped(groups_of(action_of, actions.size()),
                   [&](const Ids& same) { return names_on(*decomposition_.columns, same); })};
  }

  /// The algebra modulo ∼, the coarsest congruence that saturates the subset (Lemma 2.3).
  Algebra quotient(Budget& budget) const {
    const Partition classes = congruence(budget);
    const auto image = [&](const Ids& elements) { return mapped(elements, [&](Id a) { return classes.class_of[a]; }); };
    Algebra result{
        mapped(classes.classes(),
               [&](const Ids& members) { return "{" + joined(names_on(*decomposition_.rows, members), ",") + "}"; }),
        as_set(image(algebra_.subset)),
        {}};
    for (const Algebra::Operation& operation : algebra_.operations) {
      result.operations.push_back({operation.name, operation.arity, {}});
      for (const auto& [arguments, value] : operation.table)
        result.operations.back().table[image(arguments)] = classes.class_of[value];
    }
    return result;
  }

 private:
  Partition congruence(Budget& budget) const {
    Partition partition{Ids(algebra_.elements.size())};
    for (const Ids& members : as_set(row_classes(decomposition_, budget))) {
      for (Id a : members) partition.class_of[a] = partition.count;
      ++partition.count;
    }
    return partition;
  }

  /// The distinct translations. Notes in `around_` the text before and after the variable of each.
  std::vector<Ids> translations(Budget& budget) {
    SequenceTable seen;
    std::vector<Ids> result;
    for (const Algebra::Operation& operation : algebra_.operations) {
      for (const auto& entry : operation.table) {
        for (Id hole = 0; hole < operation.arity; ++hole) {
          if (entry.first[hole] != 0) continue;
          Ids arguments = entry.first;
          budget.spend(algebra_.elements.size() * Budget::kAllocation);
          Ids images = mapped(all_ids(algebra_.elements.size()), [&](Id a) {
            arguments[hole] = a;
            return operation.table.at(arguments);
          });
          if (!seen.intern(images, budget).is_new) continue;
          result.push_back(std::move(images));
          around_.emplace_back(operation.name + "(", "");
          for (Id at = 0; at < hole; ++at) around_.back().first += algebra_.elements[arguments[at]] + ",";
          for (Id at = hole + 1; at < operation.arity; ++at)
            around_.back().second += "," + algebra_.elements[arguments[at]];
          around_.back().second += ")";
        }
      }
    }
    return result;
  }

  Algebra algebra_;
  std::vector<std::pair<std::string, std::string>> around_;
  TransformationMonoid linear_;
  Decomposition decomposition_;
};

}  // namespace automata
