find_package(doctest REQUIRED)
find_package(Python3 3.9 COMPONENTS Interpreter)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS *.cpp)
list(FILTER test_sources EXCLUDE REGEX "/examples/[^/]*$")
add_executable(exactpath_tests ${test_sources})
exactpath_internal(exactpath_tests)
add_dependencies(exactpath_tests exactpath_program)
target_include_directories(exactpath_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(exactpath_tests PRIVATE exactpath doctest::doctest)
target_compile_options(exactpath_tests PRIVATE -O1)
target_compile_definitions(exactpath_tests PRIVATE
  DOCTEST_CONFIG_SUPER_FAST_ASSERTS
  EXACTPATH_PROGRAM="$<TARGET_FILE:exactpath_program>"
  EXACTPATH_ROOT="${PROJECT_SOURCE_DIR}")

# One CTest test for each file.
file(GLOB_RECURSE test_files RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS *_test.cpp)
foreach(file IN LISTS test_files)
  string(REPLACE "_test.cpp" "" name ${file})
  add_test(NAME ${name} COMMAND exactpath_tests --source-file=*/tests/${file})
  set_tests_properties(${name} PROPERTIES
    TIMEOUT 900 FAIL_REGULAR_EXPRESSION "test cases: +0 " SKIP_REGULAR_EXPRESSION "SKIPPED:.*Status: SUCCESS")
endforeach()

# Built as a user would build it, with the public headers alone.
add_executable(library_example examples/library.cpp)
target_link_libraries(library_example PRIVATE exactpath::exactpath)
add_test(NAME examples/library COMMAND library_example)
set_tests_properties(examples/library PROPERTIES PASS_REGULAR_EXPRESSION "^optimal 8/3")

if(Python3_FOUND)
  add_test(NAME bench/bench COMMAND Python3::Interpreter -B -m unittest discover
    --start-directory ${CMAKE_CURRENT_SOURCE_DIR}/bench --pattern "*_test.py")
  set_tests_properties(bench/bench PROPERTIES ENVIRONMENT EXACTPATH=$<TARGET_FILE:exactpath_program>)
endif()
