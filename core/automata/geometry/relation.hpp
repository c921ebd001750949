// A finite relation, given as rectangles of named elements.
#pragma once

#include "automata/base/name_table.hpp"
#include "automata/geometry/arrangement.hpp"

namespace automata {

struct RelationDraft {
  struct Named {
    std::string name;
    std::vector<std::string> left;
    std::vector<std::string> right;
  };

  std::vector<std::string> rows{};  ///< Elements that come first, in this order, whether or not a rectangle has them.
  std::vector<std::string> columns{};
  std::vector<Named> rectangles{};

  Decomposition finish(Budget& budget) const {
    const NameTable row_names = elements(rows, &Named::left);
    const NameTable column_names = elements(columns, &Named::right);
    const auto ids = [](const NameTable& table, const std::vector<std::string>& names) {
      return as_set(mapped(names, [&](const std::string& name) { return table.find(name); }));
    };
    Decomposition d{std::make_shared<const Axis>(Axis{"A", row_names.all()}),
                    std::make_shared<const Axis>(Axis{"B", column_names.all()}),
                    {}};
    for (const Named& r : rectangles) {
      const std::string number = std::to_string(d.size() + 1);
      if (r.left.empty() || r.right.empty())
        throw Error(ErrorCode::Invalid, "Rectangle " + number + " needs at least one element on each side.");
      d.rectangles.push_back({r.name.empty() ? number : r.name, ids(row_names, r.left), ids(column_names, r.right)});
    }
    return arranged(d, budget);
  }

 private:
  /// Undeclared elements are sorted by length first, which puts numbers in their order.
  NameTable elements(const std::vector<std::string>& declared, std::vector<std::string> Named::*side) const {
    std::vector<std::string> used;
    for (const Named& r : rectangles) append(used, r.*side);
    make_set(used);
    sort_by(used, [](const std::string& name) { return name.size(); });
    NameTable table;
    for (const std::string& name : declared) table.intern(name);
    for (const std::string& name : used) table.intern(name);
    return table;
  }
};

inline std::vector<std::string> names_on(const Axis& axis, const Ids& ids) {
  return mapped(ids, [&](Id id) { return axis.names[id]; });
}

}  // namespace automata
