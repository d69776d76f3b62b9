# ems_program(NAME FOLDER) makes a program from the folder's main.cpp and its library.
function(ems_program name folder)
    add_executable(${name} ${folder}/main.cpp)
    target_link_libraries(${name} PRIVATE ems_${folder})
    target_compile_definitions(${name} PRIVATE EMS_VERSION="${PROJECT_VERSION}")
    install(TARGETS ${name})
endfunction()

ems_module(cli PCH gui USES ems_advice ems_exchange ems_journey ems_modem)
ems_program(emsc cli)
# The threads of emsc free what others have allocated, which is slow with the C library's malloc.
target_link_libraries(emsc PRIVATE ${TCMALLOC})

ems_module(composer PCH widgets
           USES ems_advice ems_drawing_editor ems_journey_chart ems_editor ems_handsets ems_preview ems_problems ems_segments ems_compare ems_logs ems_send
                ems_card_editor ems_envelope ems_gallery ems_learn ems_melody_editor ems_midi_panel ems_pickers ems_picture_import ems_pixel)
ems_program(ems-composer composer)
