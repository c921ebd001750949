// A set of small ids as a bit array, for when many sets over one range are intersected or probed.
#pragma once

#include <bit>

#include "automata/base/ids.hpp"

namespace automata {

class Bits {
 public:
  explicit Bits(std::size_t range, IdSpan ids = {}) : words_((range + 63) / 64) {
    for (Id id : ids) insert(id);
  }

  std::size_t word_count() const { return words_.size(); }
  void insert(Id id) { words_[id / 64] |= 1ULL << (id % 64); }
  bool has(Id id) const { return (words_[id / 64] >> (id % 64) & 1U) != 0; }

  void unite(const Bits& other) {
    for (std::size_t w = 0; w < words_.size(); ++w) words_[w] |= other.words_[w];
  }

  void intersect(const Bits& other) {
    for (std::size_t w = 0; w < words_.size(); ++w) words_[w] &= other.words_[w];
  }

  bool includes(const Bits& part) const {
    for (std::size_t w = 0; w < words_.size(); ++w) {
      if ((part.words_[w] & ~words_[w]) != 0) return false;
    }
    return true;
  }

  Ids ids() const {
    Ids result;
    for (Id w = 0; w < words_.size(); ++w) {
      for (std::uint64_t rest = words_[w]; rest != 0; rest &= rest - 1)
        result.push_back(w * 64 + std::countr_zero(rest));
    }
    return result;
  }

 private:
  std::vector<std::uint64_t> words_;
};

}  // namespace automata
