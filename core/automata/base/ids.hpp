// Dense integer ids, and sets of them as sorted arrays.
#pragma once

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <numeric>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

namespace automata {

using Id = std::uint32_t;
using Ids = std::vector<Id>;
using IdSpan = std::span<const Id>;
using State = Id;
using StateSet = Ids;  ///< Sorted, without repeats.
using Flags = std::vector<std::uint8_t>;

inline constexpr Id kNone = UINT32_MAX;

template <class Container>
Id count_of(const Container& items) {
  return static_cast<Id>(items.size());
}

template <class T>
void make_set(std::vector<T>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

template <class T>
std::vector<T> as_set(std::vector<T> items) {
  make_set(items);
  return items;
}

inline Ids to_ids(IdSpan ids) { return {ids.begin(), ids.end()}; }
inline bool contains(IdSpan set, Id id) { return std::binary_search(set.begin(), set.end(), id); }
inline bool includes(IdSpan set, IdSpan part) {
  return std::includes(set.begin(), set.end(), part.begin(), part.end());
}

/// The position of `id` in the sorted `set`, which holds it.
inline Id rank_in(IdSpan set, Id id) {
  return static_cast<Id>(std::lower_bound(set.begin(), set.end(), id) - set.begin());
}

inline Ids intersection(IdSpan a, IdSpan b) {
  Ids result;
  std::set_intersection(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(result));
  return result;
}

inline Ids without(IdSpan set, IdSpan part) {
  Ids result;
  std::set_difference(set.begin(), set.end(), part.begin(), part.end(), std::back_inserter(result));
  return result;
}

/// 0, 1, …, count − 1.
inline Ids all_ids(std::size_t count) {
  Ids ids(count);
  std::iota(ids.begin(), ids.end(), 0);
  return ids;
}

template <class Test>
Ids ids_where(std::size_t count, Test test) {
  Ids ids;
  for (Id id = 0; id < count; ++id) {
    if (test(id)) ids.push_back(id);
  }
  return ids;
}

inline Ids flagged(const Flags& flags) {
  return ids_where(flags.size(), [&](Id id) { return flags[id] != 0; });
}

inline Flags flags_of(IdSpan ids, std::size_t count) {
  Flags flags(count);
  for (Id id : ids) flags[id] = 1;
  return flags;
}

/// For each value from 0 to count − 1, the positions that hold it. Positions that hold kNone are left out.
inline std::vector<Ids> groups_of(IdSpan values, std::size_t count) {
  std::vector<Ids> groups(count);
  for (Id at = 0; at < values.size(); ++at) {
    if (values[at] != kNone) groups[values[at]].push_back(at);
  }
  return groups;
}

// Emscripten's standard library has no ranges, so these stand in for the few that are wanted.

template <class Range, class Item>
void append(std::vector<Item>& items, const Range& more) {
  items.insert(items.end(), more.begin(), more.end());
}

template <class Range, class Function>
auto mapped(const Range& items, Function function) {
  std::vector<std::decay_t<decltype(function(*items.begin()))>> result;
  result.reserve(items.size());
  for (const auto& item : items) result.push_back(function(item));
  return result;
}

template <class Item, class Test>
std::vector<Item> filtered(std::vector<Item> items, Test test) {
  std::erase_if(items, [&](const Item& item) { return !test(item); });
  return items;
}

template <class Range, class Test>
bool any_of(const Range& items, Test test) {
  return std::any_of(items.begin(), items.end(), test);
}

template <class Range, class Test>
bool all_of(const Range& items, Test test) {
  return std::all_of(items.begin(), items.end(), test);
}

/// Places, as a stable sort would order them. It is no template, since each copy of the library's sort takes 5 KB.
inline Ids stable_order(std::size_t count, bool (*precedes)(const void*, Id, Id), const void* subject) {
  Ids order = all_ids(count);
  std::stable_sort(order.begin(), order.end(), [&](Id a, Id b) { return precedes(subject, a, b); });
  return order;
}

/// Stable.
template <class Range, class Key>
void sort_by(Range& items, Key key) {
  const auto item = [&](Id at) -> decltype(auto) { return *std::next(items.begin(), at); };
  const auto precedes = [&](Id a, Id b) { return key(std::as_const(item(a))) < key(std::as_const(item(b))); };
  const auto ask = [](const void* test, Id a, Id b) { return (*static_cast<decltype(&precedes)>(test))(a, b); };
  Ids order = stable_order(items.size(), ask, &precedes);
  for (Id start = 0; start < order.size(); ++start) {
    Id at = start;
    for (; order[at] != start; at = std::exchange(order[at], at)) std::swap(item(at), item(order[at]));
    order[at] = at;
  }
}

inline Ids concatenated(Ids first, IdSpan second) {
  append(first, second);
  return first;
}

inline Ids reversed(Ids ids) {
  std::reverse(ids.begin(), ids.end());
  return ids;
}

}  // namespace automata
