# The gallery reads birthday.ems.json as :/examples/birthday.ems.json. Its titles are in widgets/learn/gallery/examples.cpp.
file(GLOB documents CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.ems.json)
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/generated/examples.cpp CONTENT "")
add_library(ems_examples STATIC ${PROJECT_BINARY_DIR}/generated/examples.cpp)
target_link_libraries(ems_examples PUBLIC Qt6::Core)
qt_add_resources(ems_examples examples PREFIX /examples FILES ${documents})
