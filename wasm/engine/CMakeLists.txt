# Emscripten must not see the system's include folder, so the JSON library gets a folder to itself.
find_path(NLOHMANN_FOLDER nlohmann/json.hpp PATHS /usr/include /usr/local/include /opt/homebrew/include
  NO_CMAKE_FIND_ROOT_PATH REQUIRED)
file(COPY ${NLOHMANN_FOLDER}/nlohmann DESTINATION ${CMAKE_CURRENT_BINARY_DIR}/include FOLLOW_SYMLINK_CHAIN)

add_library(engine_settings INTERFACE)
target_link_libraries(engine_settings INTERFACE automata::core)
target_compile_definitions(engine_settings INTERFACE JSON_NO_IO)
target_include_directories(engine_settings INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(engine_settings SYSTEM INTERFACE ${CMAKE_CURRENT_BINARY_DIR}/include)

file(GLOB sources CONFIGURE_DEPENDS *.cpp operations/*.cpp)
list(FILTER sources EXCLUDE REGEX "(bindings|native_main).cpp")
add_library(automata_engine OBJECT ${sources})
target_link_libraries(automata_engine PUBLIC engine_settings)

# The core is all headers, so each unit compiles anew every construction that it uses. Two units, of equal weight, take
# half the time that eight do.
set_target_properties(automata_engine PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
set_source_files_properties(${sources} PROPERTIES UNITY_GROUP requests)
list(FILTER sources INCLUDE REGEX
  "operations/(block|compaction|predictable|rational|rectangles|reversible|textbook|trees|universal).cpp")
set_source_files_properties(${sources} PROPERTIES UNITY_GROUP research)

if(NOT EMSCRIPTEN)
  add_executable(engine native_main.cpp)
  target_link_libraries(engine PRIVATE automata_engine)
  return()
endif()

# The library's usual std::function takes a sixth of a second to compile, for each lambda. Its own copy of
# std::string is compiled without inlining, which makes a small request slow.
target_compile_definitions(engine_settings INTERFACE _LIBCPP_ABI_OPTIMIZED_FUNCTION _LIBCPP_DISABLE_EXTERN_TEMPLATE)
target_compile_options(engine_settings INTERFACE -O2 -msimd128 -fwasm-exceptions)
# The first line leaves out wasm-opt, which would take half a minute.
target_link_options(engine_settings INTERFACE -O1 -sASSERTIONS=0 -sWASM_BIGINT -Wl,--strip-all -Wl,--compress-relocations
  -msimd128 -fwasm-exceptions --bind -sMODULARIZE -sEXPORT_ES6 -sUSE_ES6_IMPORT_META=0 -sALLOW_MEMORY_GROWTH
  -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sTOTAL_STACK=5MB)

# See preamble.hpp. Only Embind needs RTTI.
function(compile_for_size target)
  target_compile_options(${target} PRIVATE -fno-rtti)
  set(for_size "#pragma clang attribute push(__attribute__((minsize)), apply_to = function)")
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON
    UNITY_BUILD_CODE_BEFORE_INCLUDE "#include \"preamble.hpp\"\n${for_size}"
    UNITY_BUILD_CODE_AFTER_INCLUDE "#pragma clang attribute pop")
endfunction()
compile_for_size(automata_engine)

add_executable(engine bindings.cpp)
target_link_libraries(engine PRIVATE automata_engine)

# The same engine, from the units of an earlier build and the files of operations that have changed since. Of two weak
# or inline definitions the linker takes the first. scripts/compile-engine.mjs says when that is sound.
if(AUTOMATA_CHANGED)
  add_executable(patched EXCLUDE_FROM_ALL ${AUTOMATA_CHANGED})
  compile_for_size(patched)
  set_target_properties(patched PROPERTIES UNITY_BUILD_BATCH_SIZE 1)
  target_precompile_headers(patched PRIVATE preamble.hpp)
  file(GLOB earlier ${CMAKE_BINARY_DIR}/whole/*.o)
  target_link_libraries(patched PRIVATE engine_settings ${earlier})
endif()
