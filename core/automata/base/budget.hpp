// What a computation may use. One budget passes through everything that can explode, and ends it with a limit error.
//
// Work is counted, not timed, so that a request has the same outcome on every machine. A unit is roughly one
// operation on data that is in the cache; a hash table lookup is charged several.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <string>
#include <utility>

#include "automata/base/text.hpp"

namespace automata {

struct Limits {
  std::uint64_t states = 3'000'000;     ///< States of one automaton, or elements of one table.
  std::uint64_t bytes = 256ULL << 20U;  ///< The size of one automaton or table.
  std::uint64_t work = 2'000'000'000;   ///< Units of work, all told.
};

class Budget {
 public:
  /// Called now and then during long work, with the size of what is being built.
  using Progress = std::function<void(std::uint64_t states)>;

  static constexpr std::uint64_t kLookup = 16;      ///< The work charged for a lookup in a large table.
  static constexpr std::uint64_t kAllocation = 64;  ///< The work charged for making a small container.

  explicit Budget(Limits limits = {}, Progress progress = {})
      : limits_(limits), progress_(std::move(progress)), next_check_(std::min(limits.work, kProgressInterval)) {}

  const Limits& limits() const { return limits_; }
  std::uint64_t spent() const { return spent_; }

  void spend(std::uint64_t work) {
    spent_ += work;
    if (spent_ > next_check_) check_work();
  }

  /// Declares that something under construction has reached `count` states.
  void count_states(std::uint64_t count) {
    states_ = count;
    if (count > limits_.states) exceed(grouped(limits_.states) + " states (the option maxStates sets this limit)");
  }

  /// Declares that something under construction has reached, or is about to reach, this size.
  void hold(std::uint64_t bytes) const {
    if (bytes > limits_.bytes) exceed(grouped(limits_.bytes >> 20U) + " MB for one table");
  }

  /// Held by each level of the few algorithms that recurse, as their papers do, on the nesting of orbits.
  class Level {
   public:
    explicit Level(Budget& budget) : budget_(budget) {
      if (budget_.depth_ == kMaxDepth) exceed(grouped(kMaxDepth) + " nested levels");
      ++budget_.depth_;
    }
    ~Level() { --budget_.depth_; }
    Level(const Level&) = delete;
    Level& operator=(const Level&) = delete;

   private:
    Budget& budget_;
  };

 private:
  static constexpr std::uint64_t kProgressInterval = 20'000'000;
  static constexpr std::uint32_t kMaxDepth = 600;

  [[noreturn]] static void exceed(const std::string& what) {
    throw Error(ErrorCode::Limit, "This is too large: it needs more than " + what + ".");
  }

  void check_work() {
    if (spent_ > limits_.work) exceed(grouped(limits_.work) + " units of work (the option maxWork sets this limit)");
    if (progress_) progress_(states_);
    next_check_ = std::min(limits_.work, spent_ + kProgressInterval);
  }

  Limits limits_;
  Progress progress_;
  std::uint64_t next_check_;
  std::uint64_t spent_ = 0;
  std::uint64_t states_ = 0;
  std::uint32_t depth_ = 0;
};

}  // namespace automata
