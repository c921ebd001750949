add_executable(fuzz_readers readers.cpp)
target_link_libraries(fuzz_readers PRIVATE automata::core)
target_compile_options(fuzz_readers PRIVATE -fsanitize=fuzzer)
target_link_options(fuzz_readers PRIVATE -fsanitize=fuzzer)
