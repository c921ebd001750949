// Rectangular decompositions of a finite relation (Courcelle, Niwinski and Podelski, section 1). A rectangle is a set
// of rows times a set of columns; the relation is the union of the rectangles.
//
// This one engine serves words, trees, algebras and ω-words: each cuts its infinite relation down to finitely many
// classes of rows and columns.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "automata/base/sequence_table.hpp"

namespace automata {

struct Rectangle {
  std::string name;
  Ids left;       ///< Rows, sorted, at least one.
  Ids right;      ///< Columns, likewise.
  Ids sources{};  ///< The rectangles that this one was made from, in the decomposition before.
};

/// The rows or the columns.
struct Axis {
  std::string title;
  std::vector<std::string> names;  ///< Each is an element, or a shortest one of its class.
  Ids order{};                     ///< How to draw them; see arrangement.hpp.

  Id size() const { return count_of(names); }
};

struct Decomposition {
  std::shared_ptr<const Axis> rows;
  std::shared_ptr<const Axis> columns;
  std::vector<Rectangle> rectangles;

  Id size() const { return count_of(rectangles); }
  Decomposition with(std::vector<Rectangle> others) const { return {rows, columns, std::move(others)}; }
};

/// 𝒟⁻¹: rows and columns change places. Each "co" notion below is its plain one, seen through this.
inline Decomposition inverse(Decomposition d) {
  std::swap(d.rows, d.columns);
  for (Rectangle& r : d.rectangles) std::swap(r.left, r.right);
  return d;
}

namespace rectangles {

/// Makes one rectangle of those with the same `key`, a sequence of ids.
template <class Key>
Decomposition merge_by(const Decomposition& d, Key key, const char* joiner, Budget& budget) {
  SequenceTable keys;
  std::vector<Rectangle> result;
  for (Id i = 0; i < d.size(); ++i) {
    const Rectangle& r = d.rectangles[i];
    const Interned found = keys.intern(key(r), budget);
    if (found.is_new) result.push_back({"", {}, r.right});
    Rectangle& merged = result[found.id];
    merged.name += (found.is_new ? "" : joiner) + r.name;
    append(merged.left, r.left);
    merged.sources.push_back(i);
  }
  for (Rectangle& r : result) make_set(r.left);
  return d.with(std::move(result));
}

}  // namespace rectangles

/// For each row, the rectangles that meet it.
inline std::vector<Ids> rectangles_by_row(const Decomposition& d) {
  std::vector<Ids> result(d.rows->size());
  for (Id i = 0; i < d.size(); ++i) {
    for (Id row : d.rectangles[i].left) result[row].push_back(i);
  }
  return result;
}

/// Equal rectangles count once.
inline Decomposition distinct(const Decomposition& d, Budget& budget) {
  return rectangles::merge_by(
      d, [](const Rectangle& r) { return concatenated(concatenated(r.left, Ids{kNone}), r.right); }, " = ", budget);
}

/// Merges the rectangles that have the same columns (Definition 1.4).
inline Decomposition red(const Decomposition& d, Budget& budget) {
  return rectangles::merge_by(
      d, [](const Rectangle& r) { return r.right; }, " ∪ ", budget);
}

/// Slices along the rows: those that meet the same rectangles make one new rectangle (Definition 1.6).
inline Decomposition det(const Decomposition& d, Budget& budget) {
  SequenceTable classes;
  std::vector<Rectangle> result;
  std::uint64_t cells = 0;
  const std::vector<Ids> met = rectangles_by_row(d);
  for (Id row = 0; row < met.size(); ++row) {
    if (met[row].empty()) continue;
    const Interned found = classes.intern(met[row], budget);
    if (found.is_new) {
      Flags columns(d.columns->size());
      for (Id i : met[row]) {
        budget.spend(d.rectangles[i].right.size());
        for (Id column : d.rectangles[i].right) columns[column] = 1;
      }
      result.push_back({"{" + joined(met[row], ",", [&](Id i) { return d.rectangles[i].name; }) + "}",
                        {},
                        flagged(columns),
                        met[row]});
      budget.spend(Budget::kAllocation * 4 + columns.size());
      budget.hold(cells += 4 * (result.back().right.size() * sizeof(Id) + result.back().name.size()));
    }
    result[found.id].left.push_back(row);
  }
  return d.with(std::move(result));
}

inline Decomposition cored(const Decomposition& d, Budget& budget) { return inverse(red(inverse(d), budget)); }
inline Decomposition codet(const Decomposition& d, Budget& budget) { return inverse(det(inverse(d), budget)); }

/// The one reduced deterministic decomposition of the relation (Proposition 1.7), and its dual.
inline Decomposition minimal(const Decomposition& d, Budget& budget) { return red(det(d, budget), budget); }
inline Decomposition cominimal(const Decomposition& d, Budget& budget) { return cored(codet(d, budget), budget); }

/// Each class of rows times each class of columns that the relation holds.
inline Decomposition syntactic(const Decomposition& d, Budget& budget) {
  const Decomposition by_rows = minimal(d, budget);
  const Decomposition by_columns = cominimal(d, budget);
  std::vector<Rectangle> result;
  std::uint64_t bytes = 0;
  for (const Rectangle& across : by_rows.rectangles) {
    budget.spend(by_columns.size() * 8ULL);
    for (const Rectangle& down : by_columns.rectangles) {
      if (!contains(across.right, down.right[0])) continue;
      budget.hold(bytes += 8 * (Budget::kAllocation + across.left.size() + down.right.size()));
      result.push_back({std::to_string(result.size() + 1), across.left, down.right});
    }
  }
  return d.with(std::move(result));
}

/// The same rectangles, called 1, 2, … with `prefix` before them.
inline Decomposition numbered(Decomposition d, const std::string& prefix, Id first) {
  for (Rectangle& r : d.rectangles) r.name = prefix + std::to_string(first++);
  return d;
}

/// Two distinct rectangles that share a row, or nothing if `d` is deterministic.
inline std::optional<std::pair<Id, Id>> find_shared_row(const Decomposition& d, Budget& budget) {
  const Decomposition once = distinct(d, budget);
  for (const Ids& met : rectangles_by_row(once)) {
    if (met.size() > 1) return std::pair(once.rectangles[met[0]].sources[0], once.rectangles[met[1]].sources[0]);
  }
  return std::nullopt;
}

/// Two distinct rectangles with the same columns, or nothing if `d` is reduced.
inline std::optional<std::pair<Id, Id>> find_same_columns(const Decomposition& d, Budget& budget) {
  const Decomposition once = distinct(d, budget);
  for (const Rectangle& r : red(once, budget).rectangles) {
    if (r.sources.size() > 1)
      return std::pair(once.rectangles[r.sources[0]].sources[0], once.rectangles[r.sources[1]].sources[0]);
  }
  return std::nullopt;
}

/// A rectangle of `finer` that lies in none of `coarser`, or nothing if coarser ≪ finer. Both are on the same axes.
inline std::optional<Id> find_uncontained(const Decomposition& coarser, const Decomposition& finer, Budget& budget) {
  const std::vector<Ids> met = rectangles_by_row(coarser);
  for (Id i = 0; i < finer.size(); ++i) {
    const Rectangle& r = finer.rectangles[i];
    const auto holds_it = [&](Id j) {
      const Rectangle& around = coarser.rectangles[j];
      budget.spend(around.left.size() + around.right.size());
      return includes(around.left, r.left) && includes(around.right, r.right);
    };
    if (!any_of(met[r.left[0]], holds_it)) return i;
  }
  return std::nullopt;
}

/// The classes of rows that are related to the same columns (Definition 1.2). Rows related to nothing are one class.
inline std::vector<Ids> row_classes(const Decomposition& d, Budget& budget) {
  const Decomposition least = minimal(d, budget);
  std::vector<Ids> classes = mapped(least.rectangles, [](const Rectangle& r) { return r.left; });
  const std::vector<Ids> met = rectangles_by_row(least);
  if (Ids idle = ids_where(met.size(), [&](Id row) { return met[row].empty(); }); !idle.empty())
    classes.push_back(std::move(idle));
  return classes;
}

}  // namespace automata
