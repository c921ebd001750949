// How far a placement on a grid is from what an author would draw. It foresees what the router will do: a link is
// straight unless a state is in its way, and then it arches to one side. The unit is one cell of needless length.
#pragma once

#include <array>
#include <cmath>
#include <cstdlib>
#include <limits>

#include "automata/drawing/symmetry.hpp"

namespace automata::drawing {

struct Point {
  float x = 0;
  float y = 0;
  Point operator+(Point p) const { return {x + p.x, y + p.y}; }
  Point operator-(Point p) const { return {x - p.x, y - p.y}; }
  Point operator*(float factor) const { return {x * factor, y * factor}; }
};

inline float dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
inline float cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }
inline Point point_of(Cell cell) { return {static_cast<float>(cell.column), static_cast<float>(cell.row)}; }

struct Placement {
  Cells cells;  ///< No two are the same.
  Flags sides;  ///< For each link, the side to which it arches if it must.
};

/// The least and the greatest column and row.
inline std::pair<Cell, Cell> corners_of(const Cells& cells) {
  Cell low = cells[0];
  Cell high = low;
  for (const Cell& cell : cells) {
    low = {std::min(low.column, cell.column), std::min(low.row, cell.row)};
    high = {std::max(high.column, cell.column), std::max(high.row, cell.row)};
  }
  return {low, high};
}

class Untidiness {
 public:
  /// `room` is how many columns and rows a picture may span before it has to shrink.
  Untidiness(const Skeleton& s, Point room) : s_(s), room_(room), twins_(twins_of(s)), ways_(s.links().size()) {}

  const Ids& twins() const { return twins_; }

  /// The cheap terms come first, and the rest are not worked out once `limit` is passed.
  float operator()(const Placement& placement, float limit = std::numeric_limits<float>::infinity()) {
    const Cells& cells = placement.cells;
    const auto [low, high] = corners_of(cells);
    float cost = of_size(point_of(high) - point_of(low));
    Point heading{1, 0};
    for (const Link& link : s_.links()) {
      const Point d = point_of(cells[link.to]) - point_of(cells[link.from]);
      cost += of_direction(link, d);
      // A chain runs straight on for as long as it can.
      if (link.is_spine && (cross(heading, d) != 0 || dot(heading, d) < 0)) cost += 2.2F;
      if (link.is_spine) heading = d;
    }
    if (cost > limit) return cost;
    cost += of_states(cells, low, high) + of_asymmetry(cells, {low.column + high.column, low.row + high.row});
    for (Id at = 0; at < ways_.size() && cost <= limit; ++at) {
      cost += trace(at, placement);
      for (Id other = 0; other < at; ++other) cost += of_meeting(at, other);
    }
    for (State q = 0; q < cells.size() && cost <= limit; ++q)
      cost += s_.has_edge(q, q) && !has_a_free_side(q) ? kCrossing : 0;
    return cost;
  }

 private:
  static constexpr float kCrossing = 9;

  /// A link as it will be drawn: two corners if it is straight, four if it arches.
  struct Way {
    std::array<Point, 4> corners;
    Id last;
    Point low;
    Point high;
  };

  float of_size(Point span) const {
    const float excess = std::max({0.0F, (span.x + 1) / room_.x - 1, (span.y + 1) / room_.y - 1});
    return excess * (24 + 5 * static_cast<float>(ways_.size())) + 0.05F * (span.x + 1) * (span.y + 1);
  }

  /// Links are best short, and level, upright or diagonal. Those that lead on go to the right, or else down.
  static float of_direction(const Link& link, Point d) {
    const bool is_skew = d.x != 0 && d.y != 0 && std::abs(d.x) != std::abs(d.y);
    const float slant = (is_skew ? 0.7F : 0) + (d.x != 0 && d.y != 0 ? 0.5F : 0);
    const float cost = (std::sqrt(dot(d, d)) - 1) * (link.goes_back ? 0.6F : link.is_spine ? 2.0F : 1.0F) + slant;
    if (!link.leads_on || d.x > 0) return cost;
    return cost + (d.x < 0 ? (link.is_spine ? 0.3F : 1.6F) : d.y > 0 ? 0.8F : 0.9F);
  }

  /// The start is on the left and the end on the right, and each state is in line with another.
  float of_states(const Cells& cells, Cell low, Cell high) const {
    float cost = 0;
    for (State q = 0; q < cells.size(); ++q) {
      const Cell cell = cells[q];
      if (s_.is_initial(q) && cell.column != low.column) cost += 5;
      if (s_.is_final(q) && cell.column != high.column) cost += 0.1F;
      const auto is_in_line = [&](Cell other) { return (other.column == cell.column) != (other.row == cell.row); };
      if (!any_of(cells, is_in_line)) cost += 3;
    }
    return cost;
  }

  /// Twins should be each other's images in a level, upright or diagonal mirror, or by half a turn. `sum` is twice the
  /// middle of the picture.
  float of_asymmetry(const Cells& cells, Cell sum) const {
    std::array<Id, 4> astray{};
    const int shift = (sum.column - sum.row) / 2;
    Id moved = 0;
    for (State q = 0; q < cells.size(); ++q) {
      const Cell cell = cells[q];
      const Cell image{sum.column - cell.column, sum.row - cell.row};
      const Cell twin = cells[twins_[q]];
      moved += twins_[q] != q ? 1 : 0;
      astray[0] += twin != Cell{cell.column, image.row} ? 1 : 0;
      astray[1] += twin != Cell{image.column, cell.row} ? 1 : 0;
      astray[2] += twin != image ? 1 : 0;
      astray[3] += twin != Cell{cell.row + shift, cell.column - shift} ? 1 : 0;
    }
    const Id least = std::min({astray[0], astray[1], astray[2], astray[3], moved});
    if (least == 0 && std::min({astray[0], astray[1], astray[2], moved}) > 0) return 0.9F;  // a diagonal is hard to see
    return least == 0 ? 0 : 1 + 0.5F * static_cast<float>(least);
  }

  /// Whether a state other than the link's ends is within `reach` of the segment.
  static bool is_blocked(const Link& link, const Cells& cells, Point from, Point to, float reach) {
    const Point d = to - from;
    const float square = dot(d, d);
    for (State q = 0; q < cells.size(); ++q) {
      const Point p = point_of(cells[q]) - from;
      const float along = dot(p, d);
      const float aside = cross(d, p);
      if (along >= 0 && along <= square && aside * aside < reach * reach * square && q != link.from && q != link.to)
        return true;
    }
    return false;
  }

  /// Notes the way of a link, and returns what its arch costs.
  float trace(Id at, const Placement& placement) {
    const Link& link = s_.links()[at];
    const Cells& cells = placement.cells;
    const Point from = point_of(cells[link.from]);
    const Point to = point_of(cells[link.to]);
    const Point d = to - from;
    Way& way = ways_[at];
    way = {{from, to}, 1, from, from};
    float cost = 0;
    if (dot(d, d) > 2 && is_blocked(link, cells, from, to, 0.36F)) {
      const float height = 0.21F + 0.003F * std::sqrt(dot(d, d));  // so that arches from one state nest
      const Point aside = Point{d.y, -d.x} * (placement.sides[at] != 0 ? -height : height);
      way.corners = {from, from + d * 0.25F + aside, from + d * 0.75F + aside, to};
      way.last = 3;
      cost = (link.is_two_way ? 3.0F : 0.5F) + (d.x != 0 && d.y != 0 ? 1.5F : 0);
      for (Id piece = 0; piece < 3; ++piece)
        cost += is_blocked(link, cells, way.corners[piece], way.corners[piece + 1], 0.3F) ? kCrossing : 0;
    }
    for (Id corner = 1; corner <= way.last; ++corner) {
      const Point p = way.corners[corner];
      way.low = {std::min(way.low.x, p.x), std::min(way.low.y, p.y)};
      way.high = {std::max(way.high.x, p.x), std::max(way.high.y, p.y)};
    }
    const Point start = point_of(cells[s_.order()[0]]);
    const bool bars_the_entry = way.low.x < start.x && way.low.y < start.y && way.high.y > start.y;
    return cost + (bars_the_entry ? kCrossing : 0);
  }

  static bool do_cross(Point a, Point b, Point c, Point d) {
    return cross(b - a, c - a) * cross(b - a, d - a) < 0 && cross(d - c, a - c) * cross(d - c, b - c) < 0;
  }

  /// The direction in which a link leaves one of its ends.
  Point leaving(Id at, State end) const {
    const Way& way = ways_[at];
    return s_.links()[at].from == end ? way.corners[1] - way.corners[0]
                                      : way.corners[way.last - 1] - way.corners[way.last];
  }

  /// Whether a loop has room: some side or corner of the state from which every link keeps 45° away.
  bool has_a_free_side(State q) const {
    constexpr std::array<Point, 8> kSides{{{0, 1}, {0, -1}, {1, 0}, {-1, 0}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}}};
    return s_.around(q).size() < 4 || any_of(kSides, [&](Point side) {
             for (Id at = 0; at < ways_.size(); ++at) {
               if (s_.links()[at].from != q && s_.links()[at].to != q) continue;
               const Point d = leaving(at, q);
               if (dot(d, side) > std::abs(cross(d, side))) return false;
             }
             return true;
           });
  }

  /// Two links should not cross, nor leave a state at a sharp angle.
  float of_meeting(Id first, Id second) const {
    const Way& a = ways_[first];
    const Way& b = ways_[second];
    if (a.high.x < b.low.x || b.high.x < a.low.x || a.high.y < b.low.y || b.high.y < a.low.y) return 0;
    const Link& x = s_.links()[first];
    const Link& y = s_.links()[second];
    const float edges = (x.is_two_way ? 2.0F : 1.0F) * (y.is_two_way ? 2.0F : 1.0F);
    float cost = 0;
    for (Id i = 0; i < a.last; ++i) {
      for (Id j = 0; j < b.last; ++j)
        cost += do_cross(a.corners[i], a.corners[i + 1], b.corners[j], b.corners[j + 1]) ? kCrossing * edges : 0;
    }
    const State shared = x.from == y.from || x.from == y.to ? x.from : x.to == y.from || x.to == y.to ? x.to : kNone;
    if (shared == kNone) return cost;
    const Point u = leaving(first, shared);
    const Point v = leaving(second, shared);
    return cost + (dot(u, v) > 2 * std::abs(cross(u, v)) ? edges : 0);
  }

  const Skeleton& s_;
  Point room_;
  Ids twins_;
  std::vector<Way> ways_;
};

}  // namespace automata::drawing
