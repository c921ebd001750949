// Where the search for a placement begins: at rough drawings, each pressed onto the grid.
#pragma once

#include <optional>

#include "automata/drawing/untidiness.hpp"

namespace automata::drawing {

using Sketch = std::vector<Point>;  ///< A place for each state, with neighbours about 1 apart.

/// Each state in turn takes the free cell that is nearest to its place.
inline Cells pressed(const Skeleton& s, const Sketch& sketch) {
  Cells cells(s.size());
  Cells taken;
  for (State q : s.order()) {
    const Point wanted = sketch[q] - sketch[s.order()[0]];
    const Cell middle{static_cast<int>(std::lround(wanted.x)), static_cast<int>(std::lround(wanted.y))};
    float least = -1;
    for (int reach = 0; least < 0; ++reach) {
      for (int row = middle.row + reach; row >= middle.row - reach; --row) {
        for (int column = middle.column + reach; column >= middle.column - reach; --column) {
          const Cell cell{column, row};
          const Point off = point_of(cell) - wanted;
          if (std::count(taken.begin(), taken.end(), cell) > 0 || (least >= 0 && dot(off, off) >= least)) continue;
          least = dot(off, off);
          cells[q] = cell;
        }
      }
    }
    taken.push_back(cells[q]);
  }
  return cells;
}

/// A column for each distance from the start.
inline Sketch in_layers(const Skeleton& s) {
  Sketch sketch(s.size());
  std::vector<int> filled(s.size());
  for (State q : s.order()) {
    const int at = filled[s.depth(q)]++;
    sketch[q] = point_of({static_cast<int>(s.depth(q)), at % 2 == 0 ? -at / 2 : (at + 1) / 2});
  }
  return sketch;
}

/// Like lines of text that run there and back, in as few even lines as `width` allows.
inline Sketch in_lines(const Skeleton& s, float width) {
  const auto count = static_cast<int>(s.size());
  const int most = std::max(2, static_cast<int>(width));
  const int lines = (count + most - 1) / most;
  const int length = (count + lines - 1) / lines;
  Sketch sketch(s.size());
  for (int at = 0; at < count; ++at)
    sketch[s.order()[at]] = point_of({at / length % 2 == 0 ? at % length : length - 1 - at % length, at / length});
  return sketch;
}

/// Each state by its distances from four far corners, along the links that lead on. This recovers a lattice exactly.
inline Sketch from_corners(const Skeleton& s) {
  const auto distances = [&](State from) {
    std::vector<int> distance(s.size(), static_cast<int>(s.size()));
    distance[from] = 0;
    for (Id round = 0; round < s.size(); ++round) {
      for (const Link& link : s.links()) {
        if (!link.leads_on) continue;
        distance[link.to] = std::min(distance[link.to], distance[link.from] + 1);
        distance[link.from] = std::min(distance[link.from], distance[link.to] + 1);
      }
    }
    return distance;
  };
  const auto greatest = [&](auto key) {
    return *std::max_element(s.order().begin(), s.order().end(), [&](State p, State q) { return key(p) < key(q); });
  };
  const auto links_on = [&](State q) {
    return std::count_if(s.links().begin(), s.links().end(),
                         [&](const Link& link) { return link.leads_on && (link.from == q || link.to == q); });
  };
  const auto start = distances(s.order()[0]);
  const auto end = distances(greatest([&](State q) { return start[q]; }));
  const auto top = distances(greatest([&](State q) { return std::pair(-links_on(q), std::min(start[q], end[q])); }));
  const auto bottom = distances(greatest([&](State q) { return top[q]; }));
  return mapped(all_ids(s.size()), [&](State q) {
    const int along = start[q] - end[q];
    const int across = bottom[q] - top[q];
    return point_of({along + across, along - across}) * 0.25F;
  });
}

/// The rows and columns of an automaton that fills a rectangle, with each link along one of them: two counters, say.
/// That says more than a placement with fewer crossings would. Nothing for any other automaton.
inline std::optional<Cells> lattice_of(const Skeleton& s) {
  Cells cells = pressed(s, from_corners(s));
  for (Cell& cell : cells) cell = {std::abs(cell.column), std::abs(cell.row)};
  const Cell far = corners_of(cells).second;
  const auto is_straight = [&](const Link& link) {
    const Point d = point_of(cells[link.to]) - point_of(cells[link.from]);
    return (d.x == 0 || d.y == 0) && (!link.leads_on || d.x + d.y == 1);
  };
  const bool fills = as_set(cells).size() == s.size() && (far.column + 1) * (far.row + 1) == static_cast<int>(s.size());
  if (!fills || std::min(far.column, far.row) < 1 || s.size() < 6 || !all_of(s.links(), is_straight))
    return std::nullopt;
  const auto onward = std::count_if(s.links().begin(), s.links().end(), [](const Link& link) { return link.leads_on; });
  if (onward != far.column * (far.row + 1) + far.row * (far.column + 1)) return std::nullopt;
  for (Cell& cell : cells) cell = far.column < far.row ? Cell{cell.row, cell.column} : cell;
  return cells;
}

}  // namespace automata::drawing
