# The catalogues are compiled in: ems_de.ts becomes :/translations/ems_de.qm.
file(GLOB sources CONFIGURE_DEPENDS *.ts)
foreach(source IN LISTS sources)
    get_filename_component(name ${source} NAME_WE)
    set(compiled ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${compiled} DEPENDS ${source} COMMAND ${EMS_LRELEASE} -silent ${source} -qm ${compiled})
    list(APPEND catalogues ${compiled})
endforeach()

file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/generated/translations.cpp CONTENT "")
add_library(ems_translations STATIC ${PROJECT_BINARY_DIR}/generated/translations.cpp)
target_link_libraries(ems_translations PUBLIC Qt6::Core)
qt_add_resources(ems_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
                 FILES ${catalogues} OPTIONS --no-compress)
