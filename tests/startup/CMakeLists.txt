# What bench/process_bench.cpp needs to time a whole start: a yardstick, and a probe that both programs load.
add_executable(ems_bare_window bare_window.cpp)
target_link_libraries(ems_bare_window PRIVATE Qt6::Widgets)
add_library(ems_paint_probe MODULE paint_probe.cpp)
target_link_libraries(ems_paint_probe PRIVATE Qt6::Core)
set_target_properties(ems_bare_window PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
