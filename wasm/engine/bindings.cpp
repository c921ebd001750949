// The engine as JavaScript sees it. wasm/src/engine.ts is the only caller.
#include <emscripten/bind.h>
#include <emscripten/heap.h>
#include <malloc.h>

#include "engine.hpp"

namespace {

using emscripten::val;

/// Takes UTF-8 bytes. `deliver` gets the response as a view of the heap, which is good only during the call.
val respond(const std::string& request, const val& deliver, const val& progress) {
  static automata::engine::Engine engine;
  const std::string response =
      engine.respond(request, [&](std::uint64_t states) { progress(static_cast<double>(states)); });
  return deliver(
      emscripten::typed_memory_view(response.size(), reinterpret_cast<const std::uint8_t*>(response.data())));
}

double heap_size() { return static_cast<double>(emscripten_get_heap_size()); }
double heap_in_use() { return static_cast<unsigned>(mallinfo().uordblks); }

}  // namespace

EMSCRIPTEN_BINDINGS(automata) {
  emscripten::function("respond", &respond);
  emscripten::function("heapSize", &heap_size);
  emscripten::function("heapInUse", &heap_in_use);
}
