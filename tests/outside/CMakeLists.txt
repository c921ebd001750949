# A program outside the project, which finds the installed core.
cmake_minimum_required(VERSION 3.20)
project(count LANGUAGES CXX)
find_package(automata 1.0 REQUIRED)
add_executable(count count.cpp)
target_link_libraries(count PRIVATE automata::core)
