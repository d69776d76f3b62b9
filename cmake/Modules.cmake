# One folder is one target. These functions keep each folder's description to a line.

# Parsing the standard and Qt headers is most of a compile, so targets share a few precompiled headers.
function(ems_precompiled_header name)
    cmake_parse_arguments(ARG "" "" "HEADERS;USES" ${ARGN})
    set(source ${PROJECT_BINARY_DIR}/generated/pch_${name}.cpp)
    file(CONFIGURE OUTPUT ${source} CONTENT "")
    add_library(ems_pch_${name} OBJECT EXCLUDE_FROM_ALL ${source})
    target_link_libraries(ems_pch_${name} PRIVATE ${ARG_USES})
    target_precompile_headers(ems_pch_${name} PRIVATE ${ARG_HEADERS})
endfunction()

set(EMS_STD_HEADERS <algorithm> <array> <chrono> <expected> <functional> <map> <memory> <optional> <ranges>
                    <span> <string> <variant> <vector>)
set(EMS_GUI_HEADERS ${EMS_STD_HEADERS} <QCoreApplication> <QFile> <QImage> <QObject> <QPainter> <QVariant>)
set(EMS_WIDGET_HEADERS ${EMS_GUI_HEADERS} <QAbstractItemView> <QAction> <QApplication> <QBoxLayout> <QDialog>
                       <QKeyEvent> <QLabel> <QStyleOption> <QTextEdit> <QWidget>)
ems_precompiled_header(std HEADERS ${EMS_STD_HEADERS})
ems_precompiled_header(gui HEADERS ${EMS_GUI_HEADERS} USES Qt6::Gui)
ems_precompiled_header(widgets HEADERS ${EMS_WIDGET_HEADERS} USES Qt6::Widgets)

# GCC stops inlining once a unit has grown by 40%, which a unity build soon has: one more small function could
# then make a loop in another file five times as slow. A unit takes this limit from its precompiled header.
# The lint hands these commands to Clang, which has no such parameter.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND NOT EMS_STRICT)
    target_compile_options(ems_pch_std PRIVATE --param=inline-unit-growth=120)
    target_compile_options(ems_pch_gui PRIVATE --param=inline-unit-growth=120)
endif()

# Gives `target` every source under `folder`, and the precompiled header `pch`.
function(ems_folder_sources target folder pch)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    target_sources(${target} PRIVATE ${sources})
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    target_precompile_headers(${target} REUSE_FROM ems_pch_${pch})
endfunction()

# The target of the folder sms/tpdu is ems_sms_tpdu.
function(ems_targets_of result)
    list(TRANSFORM ARGN REPLACE "/" "_")
    list(TRANSFORM ARGN PREPEND ems_)
    set(${result} ${ARGN} PARENT_SCOPE)
endfunction()

# ems_module(FOLDER [USES folders...] [PUBLIC libraries...] [PRIVATE libraries...]) makes the folder's library,
# with the precompiled header that EMS_PCH names.
function(ems_module folder)
    cmake_parse_arguments(ARG "" "" "USES;PUBLIC;PRIVATE" ${ARGN})
    ems_targets_of(target ${folder})
    ems_targets_of(used ${ARG_USES})
    add_library(${target} STATIC)
    ems_folder_sources(${target} ${CMAKE_CURRENT_SOURCE_DIR}/${folder} ${EMS_PCH})
    target_link_libraries(${target} PUBLIC ${used} ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})
    if(NOT EMS_PCH STREQUAL "std")
        # moc 6.4 cannot parse <concepts> when it comes first; defining its guard skips it.
        set_target_properties(${target} PROPERTIES AUTOMOC ON AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
    endif()
endfunction()
