set(CMAKE_CXX_STANDARD 23)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# Else moc would wait for a target's libraries to be built, and the lint would have to build them.
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
# With -fPIC, GCC inlines no exported function unless told that none is replaced at run time.
string(REPLACE "-O3" "-O2 -ftree-vectorize -fno-semantic-interposition" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

# A few sources at a time share the work on their templates. Names private to a file must be unique in its folder.
set(CMAKE_UNITY_BUILD ON CACHE BOOL "Compile several sources of a folder as one")
set(CMAKE_UNITY_BUILD_BATCH_SIZE 12 CACHE STRING "How many; 0 for all")

# Qt needs -fPIC, and a shared precompiled header needs the same flags in every target.
add_compile_options(-fPIC)
# What a newer Qt deprecates often has no replacement in 6.4, the oldest that is supported.
add_compile_definitions(QT_NO_KEYWORDS QT_DISABLE_DEPRECATED_BEFORE=0x060400 QT_DEPRECATED_WARNINGS_SINCE=0x060400)

# GCC clears a structure of a few hundred octets with `rep stos`, which is slow to start, and a decoded PDU has
# several. The lint hands these commands to Clang, which has no such option.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_SYSTEM_PROCESSOR STREQUAL "x86_64" AND NOT EMS_STRICT)
    add_compile_options(-mstringop-strategy=libcall)
endif()

if(EMS_STRICT)
    # Designated initialisers leave members at their defaults on purpose.
    add_compile_options(-Werror -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                        -Wold-style-cast -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough
                        -Wno-missing-field-initializers)
endif()

# Clang reports a deprecated call within std::stable_sort of GCC 12's library. The lint finds our own, with GCC.
if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    add_compile_options(-Wno-deprecated-declarations)
endif()

if(EMS_FUZZ)
    set(EMS_SANITIZE address,undefined)
    add_compile_options(-O1 -fsanitize=fuzzer-no-link)
endif()

if(EMS_SANITIZE)
    # The assertions catch an index past the size of a vector or view, where ASan sees only the allocation.
    add_compile_definitions(EMS_SANITIZED _GLIBCXX_ASSERTIONS)
    add_compile_options(-g1 -fno-omit-frame-pointer -fsanitize=${EMS_SANITIZE} -fno-sanitize-recover=all)
    add_link_options(-fsanitize=${EMS_SANITIZE})
endif()
