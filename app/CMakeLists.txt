# ems_program(NAME FOLDER) makes a program from the folder's main.cpp and its library.
function(ems_program name folder)
    add_executable(${name} ${folder}/main.cpp)
    target_link_libraries(${name} PRIVATE ems_${folder})
    target_compile_definitions(${name} PRIVATE EMS_VERSION="${PROJECT_VERSION}")
    install(TARGETS ${name})
endfunction()

ems_module(cli PCH gui USES ems_exchange)
ems_program(emsc cli)
