// The engine as a native program, one request a line. The benchmark holds the wasm build against it.
#include <iostream>

#include "engine.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  automata::engine::Engine engine;
  for (std::string line; std::getline(std::cin, line);) std::cout << engine.respond(line) << std::endl;
}
