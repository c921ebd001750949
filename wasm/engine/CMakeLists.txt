# Emscripten must not see the system's include folder, so the JSON library gets a folder to itself.
find_path(NLOHMANN_FOLDER nlohmann/json.hpp PATHS /usr/include /usr/local/include /opt/homebrew/include
  NO_CMAKE_FIND_ROOT_PATH REQUIRED)
file(COPY ${NLOHMANN_FOLDER}/nlohmann DESTINATION ${CMAKE_CURRENT_BINARY_DIR}/include FOLLOW_SYMLINK_CHAIN)

# The order matters: see inner_loops.cpp.
set(hot inner_loops.cpp)
file(GLOB cold CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp operations/*.cpp)
list(REMOVE_ITEM cold ${hot} bindings.cpp native_main.cpp)
add_library(automata_engine OBJECT ${hot} ${cold})
target_link_libraries(automata_engine PUBLIC automata::core)
target_compile_definitions(automata_engine PUBLIC JSON_NO_IO)
target_include_directories(automata_engine PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(automata_engine SYSTEM PUBLIC ${CMAKE_CURRENT_BINARY_DIR}/include)

if(EMSCRIPTEN)
  # Emscripten 3.1.6 turns inlining off altogether with -Oz, which makes the code both slower and larger.
  set_source_files_properties(${cold} PROPERTIES COMPILE_OPTIONS "-Oz;-finline-functions")
  target_compile_options(automata_engine PUBLIC -msimd128 -fwasm-exceptions)
  add_executable(engine bindings.cpp)
  target_link_options(engine PRIVATE -O2 -msimd128 -fwasm-exceptions --bind -sMODULARIZE -sEXPORT_ES6
    -sUSE_ES6_IMPORT_META=0 -sALLOW_MEMORY_GROWTH -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
    -sTOTAL_STACK=5MB)
else()
  add_executable(engine native_main.cpp)
endif()
target_link_libraries(engine PRIVATE automata_engine)
