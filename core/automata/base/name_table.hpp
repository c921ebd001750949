// Strings, each stored once and numbered in order of arrival.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "automata/base/hash_index.hpp"

namespace automata {

class NameTable {
 public:
  Id size() const { return index_.size(); }
  std::string_view operator[](Id id) const {
    return std::string_view(arena_).substr(starts_[id], starts_[id + 1] - starts_[id]);
  }

  Id find(std::string_view name) const {
    return index_.find(hash(name), [&](Id id) { return (*this)[id] == name; });
  }

  Interned intern(std::string_view name) {
    const Interned found = index_.intern(hash(name), [&](Id id) { return (*this)[id] == name; });
    if (found.is_new) {
      arena_ += name;
      starts_.push_back(count_of(arena_));
    }
    return found;
  }

  /// Adds `name` as a new entry, with a prime or a number after it if it is taken.
  Id add_distinct(const std::string& name) {
    if (!intern(name).is_new && !intern(name + "′").is_new) {
      for (Id number = size(); !intern(name + "′" + std::to_string(number)).is_new;) ++number;
    }
    return size() - 1;
  }

  std::vector<std::string> all() const {
    return mapped(all_ids(size()), [&](Id id) { return std::string((*this)[id]); });
  }

 private:
  static std::uint32_t hash(std::string_view name) {
    return static_cast<std::uint32_t>(std::hash<std::string_view>{}(name));
  }

  HashIndex index_;
  std::string arena_;
  Ids starts_{0};
};

}  // namespace automata
