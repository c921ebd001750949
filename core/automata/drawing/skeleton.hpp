// What placing an automaton's states goes by: which of them are joined, and where one begins to read. Labels
// play no part, and two states with edges both ways have one link.
#pragma once

#include <utility>

#include "automata/base/ids.hpp"

namespace automata::drawing {

struct Cell {
  int column = 0;
  int row = 0;
  auto operator<=>(const Cell&) const = default;
};
using Cells = std::vector<Cell>;

struct Link {
  State from;
  State to;
  bool is_two_way = false;
  bool leads_on = false;   ///< `to` is one step further from the start than `from`.
  bool goes_back = false;  ///< It is nearer to the start.
  bool is_spine = false;   ///< It leads on, and no other state is as far from the start as either end.
};

class Skeleton {
 public:
  Skeleton(Flags initial, Flags final, const std::vector<std::pair<State, State>>& edges)
      : initial_(std::move(initial)), final_(std::move(final)), edges_(std::size_t{size()} * size()), around_(size()) {
    for (const auto& [from, to] : edges) edges_[std::size_t{from} * size() + to] = 1;
    search();
    for (State p : order_) {
      for (State q : order_) {
        if (p == q) break;
        if (!has_edge(p, q) && !has_edge(q, p)) continue;
        const auto [from, to] = has_edge(q, p) ? std::pair(q, p) : std::pair(p, q);
        const bool leads_on = depth_[to] == depth_[from] + 1;
        links_.push_back({from, to, has_edge(to, from), leads_on, depth_[to] < depth_[from],
                          leads_on && is_alone(from) && is_alone(to)});
        around_[p].push_back(q);
        around_[q].push_back(p);
      }
    }
  }

  Id size() const { return count_of(initial_); }
  bool is_initial(State q) const { return initial_[q] != 0; }
  bool is_final(State q) const { return final_[q] != 0; }
  bool has_edge(State from, State to) const { return edges_[std::size_t{from} * size() + to] != 0; }
  const std::vector<Link>& links() const { return links_; }
  const Ids& around(State q) const { return around_[q]; }

  /// The states breadth first, from the initial ones and then from what is left; and how far down each is.
  const Ids& order() const { return order_; }
  Id depth(State q) const { return depth_[q]; }

 private:
  bool is_alone(State q) const { return std::count(depth_.begin(), depth_.end(), depth_[q]) == 1; }

  void search() {
    depth_.assign(size(), kNone);
    const auto meet = [&](State q, Id depth) {
      if (depth_[q] != kNone) return;
      depth_[q] = depth;
      order_.push_back(q);
    };
    for (State q : flagged(initial_)) meet(q, 0);
    for (Id next = 0, root = 0; next < size(); ++next) {
      while (next == order_.size()) meet(root++, 0);
      const State from = order_[next];
      for (State to = 0; to < size(); ++to) {
        if (has_edge(from, to)) meet(to, depth_[from] + 1);
      }
    }
  }

  Flags initial_;
  Flags final_;
  Flags edges_;  // a square matrix
  std::vector<Ids> around_;
  std::vector<Link> links_;
  Ids order_;
  Ids depth_;
};

}  // namespace automata::drawing
