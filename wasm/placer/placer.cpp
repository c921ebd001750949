// The search for a placement as JavaScript sees it. wasm/src/drawing/placer.ts is the only caller. A question and its
// answer are each a row of numbers, in the one buffer. A question begins with a skeleton: the number of states, whether
// each is initial, whether each is final, the number of edges, and the two ends of each.
#include "automata/drawing/placement.hpp"

namespace {

using namespace automata;
using namespace automata::drawing;

std::vector<float> buffer;

class Question {
 public:
  Id count() { return static_cast<Id>(buffer[at_++]); }
  Point point() { return {buffer[at_++], buffer[at_++]}; }

  Skeleton skeleton() {
    Flags initial(count());
    Flags final(initial.size());
    for (auto& flag : initial) flag = count();
    for (auto& flag : final) flag = count();
    std::vector<std::pair<State, State>> edges(count());
    for (auto& edge : edges) edge = {count(), count()};
    return {initial, final, edges};
  }

 private:
  std::size_t at_ = 0;
};

void write(const Cells& cells) {
  for (const Cell& cell : cells) append(buffer, std::array{point_of(cell).x, point_of(cell).y});
}

}  // namespace

/// The buffer, with room for so many numbers.
extern "C" float* numbers(Id count) {
  buffer.resize(count);
  return buffer.data();
}

/// After the skeleton come the room, the number of sketches, and those. The answer is the placements, each after its
/// untidiness. Returns its length.
extern "C" Id place() {
  Question question;
  const Skeleton skeleton = question.skeleton();
  const Point room = question.point();
  std::vector<Sketch> sketches(question.count(), Sketch(skeleton.size()));
  for (Sketch& sketch : sketches) {
    for (Point& point : sketch) point = question.point();
  }
  buffer.clear();
  for (const Found& found : placements(skeleton, room, sketches)) {
    buffer.push_back(found.untidiness);
    write(found.cells);
  }
  return count_of(buffer);
}

/// The answer is the cells, or nothing. Returns its length.
extern "C" Id lattice() {
  const std::optional<Cells> cells = lattice_of(Question().skeleton());
  buffer.clear();
  if (cells) write(*cells);
  return count_of(buffer);
}

/// The answer is the length of the tail, then the states of the tail and of the cycle. Returns its length.
extern "C" Id ring() {
  const Ring found = ring_of(Question().skeleton());
  buffer = mapped(concatenated(concatenated({count_of(found.tail)}, found.tail), found.cycle),
                  [](Id number) { return static_cast<float>(number); });
  return count_of(buffer);
}
