find_path(CATCH_FOLDER catch2/catch.hpp REQUIRED)
file(GLOB suites CONFIGURE_DEPENDS *.cpp)
add_executable(core_tests ${suites})
target_include_directories(core_tests SYSTEM PRIVATE ${CATCH_FOLDER})
target_compile_definitions(core_tests PRIVATE CATCH_CONFIG_FAST_COMPILE CATCH_CONFIG_DISABLE_MATCHERS)
# A few large units compile each construction once, and not once for every suite that uses it.
set_target_properties(core_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 11)
set_source_files_properties(main.cpp nonregular.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# It works on strings, and would take minutes without inlining.
set_source_files_properties(nonregular.cpp PROPERTIES COMPILE_OPTIONS -O1)
target_link_libraries(core_tests PRIVATE automata::core)

# One test for each folder of the core. Its suite is the file of that name, and its cases bear that tag.
foreach(topic word expression rational textbook nonregular feedback block reversible predictable geometry tree formats
    drawing)
  add_test(NAME ${topic} COMMAND core_tests "[${topic}]~[long]" --warn NoTests)
endforeach()
# For npm run sweep: the cases that those leave out, and those of which npm test runs a share.
foreach(kind shared long)
  add_test(NAME sweep-${kind} COMMAND core_tests "[${kind}]" --warn NoTests)
endforeach()
