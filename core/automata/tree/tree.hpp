// Trees and contexts. A context is a tree with one hole, written □.
#pragma once

#include <string>
#include <vector>

#include "automata/base/budget.hpp"
#include "automata/base/ids.hpp"

namespace automata {

inline constexpr const char* kHole = "□";

/// Children come before their parent, so the root is last.
struct Tree {
  struct Node {
    std::string label;
    Ids children{};
  };

  std::vector<Node> nodes;
  std::vector<std::string> levels{};  ///< In a picture, what is written beside the branches of each level.

  Id root() const { return count_of(nodes) - 1; }
};

/// Trees that share their subtrees, for searches that build many out of one another.
class TreePool {
 public:
  static constexpr std::uint64_t kLargest = 200'000;  ///< Nodes of a tree that is written out.

  Id add(std::string label, Ids children = {}) {
    sizes_.push_back(size_over(children));
    nodes_.push_back({std::move(label), std::move(children)});
    return count_of(nodes_) - 1;
  }

  std::uint64_t size(Id tree) const { return sizes_[tree]; }

  /// The size of a tree with these children.
  std::uint64_t size_over(const Ids& children) const {
    std::uint64_t size = 1;
    for (Id child : children) size = std::min<std::uint64_t>(size + sizes_[child], 1ULL << 62U);
    return size;
  }

  /// Writes a tree out.
  Tree tree(Id root, Budget& budget) const {
    const std::uint64_t total = size(root);
    if (total > kLargest)
      throw Error(ErrorCode::Limit, "The tree that shows this has more than " + grouped(kLargest) + " nodes.");
    budget.spend(total * Budget::kAllocation * 2);
    struct Frame {
      Id node;
      Ids done{};
    };
    Tree result;
    for (std::vector<Frame> path{{root}}; !path.empty();) {
      const Tree::Node& node = nodes_[path.back().node];
      if (path.back().done.size() < node.children.size()) {
        path.push_back({node.children[path.back().done.size()]});
        continue;
      }
      result.nodes.push_back({node.label, std::move(path.back().done)});
      path.pop_back();
      if (!path.empty()) path.back().done.push_back(result.root());
    }
    return result;
  }

  /// The context with `filling`, a tree or a context, in its hole. Only the way to the hole is copied.
  Id fill(Id context, Id filling, Budget& budget) {
    std::vector<std::pair<Id, Id>> way;  // a node, and which child leads on
    for (Id node = context; nodes_[node].label != kHole; node = nodes_[node].children[way.back().second]) {
      const Ids& children = nodes_[node].children;
      way.emplace_back(node, std::find_if(children.begin(), children.end(), [&](Id child) { return has_hole(child); }) -
                                 children.begin());
    }
    budget.spend(way.size() * Budget::kAllocation * 2);
    budget.hold((nodes_.size() + way.size()) * Budget::kAllocation * 2);
    for (; !way.empty(); way.pop_back()) {
      Tree::Node node = nodes_[way.back().first];
      node.children[way.back().second] = filling;
      filling = add(std::move(node.label), std::move(node.children));
    }
    return filling;
  }

 private:
  bool has_hole(Id tree) {
    while (holes_.size() <= tree) {
      const Tree::Node& node = nodes_[holes_.size()];
      holes_.push_back(node.label == kHole || any_of(node.children, [&](Id child) { return holes_[child]; }));
    }
    return holes_[tree] != 0;
  }

  std::vector<Tree::Node> nodes_;
  std::vector<std::uint64_t> sizes_;
  Flags holes_;
};

}  // namespace automata
