#pragma once

#include "core/io/json/document.h"

#include <span>

namespace ems::ui {

/// A document of the folder examples/, which is compiled in.
struct Example {
    const char* name = "";  ///< The file name, without ".ems.json".
    SourceText title;
    SourceText description;
};

/// In the order of the gallery.
std::span<const Example> examples();

/// Thread-safe.
ParsedDocument readExample(const Example& example);

}  // namespace ems::ui
