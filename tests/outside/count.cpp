#include <automata/expression/glushkov.hpp>
#include <automata/expression/notations.hpp>
#include <automata/word/minimize.hpp>
#include <iostream>

int main() try {
  automata::Budget budget;
  const automata::Expression e = parse_expression("(a+b)*abb", automata::Notation::Textbook, budget);
  std::cout << minimize(glushkov(e, budget), budget).size() << "\n";
} catch (const std::exception& error) {
  std::cerr << error.what() << "\n";
  return 1;
}
