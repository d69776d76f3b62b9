# The help window reads docs/glossary.md as :/manual/docs/glossary.md.
file(GLOB pages CONFIGURE_DEPENDS *.md images/*.png ${PROJECT_SOURCE_DIR}/CONTRIBUTING.md)
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/generated/manual.cpp CONTENT "")
add_library(ems_manual STATIC ${PROJECT_BINARY_DIR}/generated/manual.cpp)
target_link_libraries(ems_manual PUBLIC Qt6::Core)
qt_add_resources(ems_manual manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR} FILES ${pages})
