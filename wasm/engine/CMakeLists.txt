# Emscripten must not see the system's include folder, so the JSON library gets a folder to itself.
find_path(NLOHMANN_FOLDER nlohmann/json.hpp PATHS /usr/include /usr/local/include /opt/homebrew/include
  NO_CMAKE_FIND_ROOT_PATH REQUIRED)
file(COPY ${NLOHMANN_FOLDER}/nlohmann DESTINATION ${CMAKE_CURRENT_BINARY_DIR}/include FOLLOW_SYMLINK_CHAIN)

file(GLOB sources CONFIGURE_DEPENDS *.cpp operations/*.cpp)
list(FILTER sources EXCLUDE REGEX "(bindings|native_main).cpp")
add_library(automata_engine OBJECT ${sources})
target_link_libraries(automata_engine PUBLIC automata::core)
target_compile_definitions(automata_engine PUBLIC JSON_NO_IO)
target_include_directories(automata_engine PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(automata_engine SYSTEM PUBLIC ${CMAKE_CURRENT_BINARY_DIR}/include)

# The core is all headers, so each file would compile anew every construction that it uses. A few large units
# compile most of them once.
set_target_properties(automata_engine PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
set_source_files_properties(${sources} PROPERTIES UNITY_GROUP operations)
list(FILTER sources EXCLUDE REGEX "operations/(block|compaction|predictable|rectangles|reversible|trees|universal).cpp")
set_source_files_properties(${sources} PROPERTIES UNITY_GROUP requests)
set_source_files_properties(operations/textbook.cpp operations/closures.cpp operations/repair.cpp operations/hints.cpp
  operations/nonregular.cpp PROPERTIES UNITY_GROUP course)

if(EMSCRIPTEN)
  # What these headers define or include is compiled for speed, and all else for size, which halves the download.
  # Each function has the same attribute in every unit, so it does not matter which copy the linker keeps.
  set(for_speed rational/inclusion.hpp rational/product.hpp word/minimize.hpp)
  list(TRANSFORM for_speed REPLACE ".+" "#include \"automata/\\0\"\n")
  string(CONCAT before ${for_speed} "#pragma clang attribute push(__attribute__((minsize)), apply_to = function)")
  set_target_properties(automata_engine PROPERTIES
    UNITY_BUILD_CODE_BEFORE_INCLUDE "${before}" UNITY_BUILD_CODE_AFTER_INCLUDE "#pragma clang attribute pop")
  target_compile_options(automata_engine PUBLIC -O2 -msimd128 -fwasm-exceptions)
  add_executable(engine bindings.cpp)
  target_link_options(engine PRIVATE -O2 -msimd128 -fwasm-exceptions --bind -sMODULARIZE -sEXPORT_ES6
    -sUSE_ES6_IMPORT_META=0 -sALLOW_MEMORY_GROWTH -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
    -sTOTAL_STACK=5MB)
else()
  add_executable(engine native_main.cpp)
endif()
target_link_libraries(engine PRIVATE automata_engine)
