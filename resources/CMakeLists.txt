# Every file below this folder is compiled in, under the same path: icons/play.svg is :/icons/play.svg.
file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*)
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/generated/resources.cpp CONTENT "")
add_library(ems_resources STATIC ${PROJECT_BINARY_DIR}/generated/resources.cpp)
target_link_libraries(ems_resources PUBLIC Qt6::Core)
if(files)
    qt_add_resources(ems_resources resources PREFIX / FILES ${files})
endif()
