find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(GoogleTest)

ems_precompiled_header(test HEADERS ${EMS_STD_HEADERS} <gmock/gmock.h> <gtest/gtest.h> USES GTest::gmock)
ems_precompiled_header(qt_test HEADERS ${EMS_WIDGET_HEADERS} <QTest> <gmock/gmock.h> <gtest/gtest.h>
                       USES GTest::gmock Qt6::Widgets Qt6::Test)

add_library(ems_test_support STATIC)
ems_folder_sources(ems_test_support ${CMAKE_CURRENT_SOURCE_DIR}/support test)
target_link_libraries(ems_test_support PUBLIC ems_message GTest::gmock)
set_property(SOURCE support/files.cpp PROPERTY COMPILE_DEFINITIONS EMS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

add_library(ems_qt_test_main STATIC qt_main.cpp)
target_include_directories(ems_qt_test_main PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(ems_qt_test_main PUBLIC ems_qt GTest::gmock Qt6::Widgets Qt6::Test)
target_precompile_headers(ems_qt_test_main REUSE_FROM ems_pch_qt_test)

# ems_tests(core/bits [QT] USES targets...) makes the program test_core_bits from that folder.
function(ems_tests folder)
    cmake_parse_arguments(ARG "QT" "" "USES" ${ARGN})
    string(REPLACE "/" "_" name test_${folder})
    add_executable(${name})
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    if(ARG_QT)
        ems_folder_sources(${name} ${CMAKE_CURRENT_SOURCE_DIR}/${folder} qt_test)
        target_link_libraries(${name} PRIVATE ems_qt_test_main)
    else()
        ems_folder_sources(${name} ${CMAKE_CURRENT_SOURCE_DIR}/${folder} test)
        target_link_libraries(${name} PRIVATE GTest::gmock_main)
    endif()
    target_link_libraries(${name} PRIVATE ems_test_support ${ARG_USES})
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES)
endfunction()

ems_tests(core/bits USES ems_bits)
ems_tests(core/bitmap USES ems_bitmap)
ems_tests(core/qt QT USES ems_qt)
ems_tests(core/artwork QT USES ems_artwork)
