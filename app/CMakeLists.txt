# ems_program(NAME FOLDER) makes a program from the folder's main.cpp and its library.
function(ems_program name folder)
    add_executable(${name} ${folder}/main.cpp)
    target_link_libraries(${name} PRIVATE ems_${folder})
    target_compile_definitions(${name} PRIVATE EMS_VERSION="${PROJECT_VERSION}")
    install(TARGETS ${name})
endfunction()

# Every program that imports SVG runs this one. It only calls libraries, so no sanitizer has anything to check.
add_executable(render-svg render_svg/main.cpp)
target_link_libraries(render-svg PRIVATE PkgConfig::Rsvg)
if(EMS_SANITIZE)
    target_compile_options(render-svg PRIVATE -fno-sanitize=all)
    target_link_options(render-svg PRIVATE -fno-sanitize=all)
endif()
set_target_properties(render-svg PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/libexec/ems-composer)
install(TARGETS render-svg DESTINATION libexec/ems-composer)
add_dependencies(ems_media_vector_svg render-svg)

set(EMS_PCH gui)
ems_module(cli USES analysis/journey document/advice document/lessons document/storage io/merge io/send io/testset)
ems_program(emsc cli)
# The threads of emsc free what others have allocated, which is slow with the C library's malloc.
# A sanitizer brings its own.
if(TCMALLOC AND NOT EMS_SANITIZE)
    target_link_libraries(emsc PRIVATE ${TCMALLOC})
endif()

set(EMS_PCH widgets)
ems_module(composer
           USES document/advice document/recovery
                panes/changes panes/editor panes/logs panes/preview panes/problems panes/segments
                editors/card editors/envelope editors/glyph editors/melody editors/midi editors/pickers
                editors/picture_import editors/pixel
                tools/compare tools/handsets tools/merge tools/send
                learn/gallery learn/help learn/lessons learn/slides learn/steps
           PRIVATE Qt6::PrintSupport)
ems_program(ems-composer composer)
