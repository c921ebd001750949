// Values that a caller has asked to keep under a key, so that what depends on them need not make them again. The one
// that was used longest ago goes first.
#pragma once

#include <list>

#include "automata/formats/value.hpp"

namespace automata::engine {

class KeptValues {
 public:
  const Value* find(const std::string& key) {
    const auto found =
        std::find_if(entries_.begin(), entries_.end(), [&](const auto& entry) { return entry.first == key; });
    if (found == entries_.end()) return nullptr;
    entries_.splice(entries_.begin(), entries_, found);
    return &found->second;
  }

  void keep(const std::string& key, const Value& value) {
    if (find(key)) entries_.pop_front();
    entries_.emplace_front(key, value);
    std::uint64_t total = 0;
    for (auto entry = std::next(entries_.begin()); entry != entries_.end();) {
      total += weight(entry->second);
      entry = total > kMostWeight ? entries_.erase(entry) : std::next(entry);
    }
  }

  void clear() { entries_.clear(); }

 private:
  static constexpr std::uint64_t kMostWeight = 8'000'000;
  static constexpr std::uint64_t kLeastWeight = kMostWeight / 40;

  /// Roughly, the states and transitions that a value holds on to.
  static std::uint64_t weight(const Value& value) {
    std::uint64_t total = kLeastWeight;
    for (const Automaton* a = std::get_if<Automaton>(&value); a;
         a = a->lineage().sources.empty() ? nullptr : a->lineage().sources.data()) {
      total += a->size() + a->transition_count();
    }
    if (const auto* forest = std::get_if<Forest>(&value)) total += 8 * (*forest)->rules().size();
    if (const auto* e = std::get_if<std::shared_ptr<const Expression>>(&value)) total += 2ULL * (*e)->size();
    return total;
  }

  std::list<std::pair<std::string, Value>> entries_;
};

}  // namespace automata::engine
