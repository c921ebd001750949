// States in rows and columns, as authors put them. From each of a few rough drawings, simulated annealing looks for the
// placement on a grid that is least untidy. The work is bounded, and the same automaton always gets the same answer.
#pragma once

#include <random>

#include "automata/drawing/first_placements.hpp"

namespace automata::drawing {

struct Found {
  float untidiness;
  Cells cells;
};

class Annealer {
 public:
  Annealer(const Skeleton& s, Point room) : s_(s), untidiness_(s, room) {}

  /// The best placement met in so many moves, while the heat falls from `heat` to nearly nothing.
  Found run(Cells start, Id moves, float heat) {
    Placement now{std::move(start), Flags(s_.links().size())};
    float cost = untidiness_(now);
    Found best{cost, now.cells};
    const float cooling = std::pow(0.15F / heat, 1 / static_cast<float>(moves));
    for (Placement next; moves-- > 0; heat *= cooling) {
      next = now;
      if (!change(next)) continue;
      // The chance is drawn first, so that a hopeless move need not be judged to the end.
      const float limit = cost - heat * std::log(static_cast<float>(below(1000) + 1) / 1000);
      const float next_cost = untidiness_(next, limit);
      if (next_cost > limit) continue;
      std::swap(now, next);
      cost = next_cost;
      if (cost < best.untidiness - 0.001F) best = {cost, now.cells};
    }
    return best;
  }

 private:
  Id below(std::size_t bound) { return static_cast<Id>(random_() % bound); }
  int within(int reach) { return static_cast<int>(below(2 * reach + 1)) - reach; }

  /// A state that stands there takes the place of `q`.
  static void put(Cells& cells, State q, Cell cell) {
    const Cell old = cells[q];
    std::replace(cells.begin(), cells.end(), cell, old);
    cells[q] = cell;
  }

  /// Returns false if two states now share a cell.
  bool change(Placement& placement) {
    Cells& cells = placement.cells;
    const State q = below(s_.size());
    const Id kind = below(20);
    if (kind >= 17) return push(cells, cells[q]);
    if (kind == 16) {
      turn(cells);
    } else if (kind >= 13) {
      flip_an_arch(placement);
    } else {
      const Ids& around = s_.around(q);
      const Cell near = cells[kind < 4 || around.empty() ? q : around[below(around.size())]];
      const int reach = kind % 4 == 0 ? 2 : 1;
      put(cells, q, {near.column + within(reach), near.row + within(reach)});
      if (kind % 2 == 0) mirror(cells, q);
      if (kind % 3 == 0) flip_an_arch(placement);
    }
    return true;
  }

  void flip_an_arch(Placement& placement) {
    if (!placement.sides.empty()) placement.sides[below(placement.sides.size())] ^= 1U;
  }

  /// The twin of `q` goes to its image.
  void mirror(Cells& cells, State q) {
    const State twin = untidiness_.twins()[q];
    if (twin == q) return;
    const auto [low, high] = corners_of(cells);
    const Cell image{low.column + high.column - cells[q].column, low.row + high.row - cells[q].row};
    const Id kind = below(3);
    put(cells, twin, {kind == 0 ? cells[q].column : image.column, kind == 1 ? cells[q].row : image.row});
  }

  void turn(Cells& cells) {
    const Id kind = below(3);
    for (Cell& cell : cells) {
      if (kind == 0) std::swap(cell.column, cell.row);
      if (kind == 1) cell.column = -cell.column;
      if (kind == 2) cell.row = -cell.row;
    }
  }

  /// Moves by one step all the states of a line through `at`, or all from that line on.
  bool push(Cells& cells, Cell at) {
    const auto axis = below(2) == 0 ? &Cell::column : &Cell::row;
    const auto along = below(2) == 0 ? &Cell::column : &Cell::row;
    const bool is_line = below(2) == 0;
    const int step = below(2) == 0 ? 1 : -1;
    for (Cell& cell : cells) cell.*along += (is_line ? cell.*axis == at.*axis : cell.*axis >= at.*axis) ? step : 0;
    return all_of(cells, [&](Cell cell) { return std::count(cells.begin(), cells.end(), cell) == 1; });
  }

  const Skeleton& s_;
  Untidiness untidiness_;
  std::minstd_rand random_;  // never seeded: a picture must not change from visit to visit
};

/// Different placements, the tidiest first, each from column 0 and row 0. `sketches` are further places to begin.
inline std::vector<Found> placements(const Skeleton& s, Point room, std::vector<Sketch> sketches = {}) {
  constexpr std::size_t kWork = 9'000'000;  // for each beginning, in pairs of things that are held against each other
  if (s.size() == 0) return {};
  append(sketches, std::array{from_corners(s), in_layers(s), in_lines(s, room.x)});
  const std::size_t parts = s.size() + s.links().size();
  const auto moves = static_cast<Id>(std::min(10 * parts * parts, kWork / (parts * parts / 4 + 30)));
  Annealer annealer(s, room);
  std::vector<Found> found =
      mapped(sketches, [&](const Sketch& each) { return annealer.run(pressed(s, each), moves, 4); });
  // A good beginning can be lost in the heat, so each also gets a short, cool run.
  for (const Sketch& sketch : sketches) found.push_back(annealer.run(pressed(s, sketch), moves / 6, 0.4F));
  sort_by(found, [](const Found& each) { return each.untidiness; });

  std::vector<Found> result;
  for (Found& each : found) {
    const Cell low = corners_of(each.cells).first;
    for (Cell& cell : each.cells) cell = {cell.column - low.column, cell.row - low.row};
    if (all_of(result, [&](const Found& other) { return other.cells != each.cells; })) result.push_back(each);
  }
  return result;
}

}  // namespace automata::drawing
