# A module of its own, of a few kilobytes and without glue, so that a layout needs neither the engine nor Graphviz.
add_executable(placer placer.cpp)
target_link_libraries(placer PRIVATE automata::core)
target_compile_options(placer PRIVATE -O3 -fno-exceptions)
target_link_options(placer PRIVATE -O3 --no-entry -sSTANDALONE_WASM -sMALLOC=emmalloc -sINITIAL_MEMORY=2MB
  -sTOTAL_STACK=64KB -sEXPORTED_FUNCTIONS=_numbers,_place,_ring,_lattice)
set_target_properties(placer PROPERTIES SUFFIX .wasm)
