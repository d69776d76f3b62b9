#pragma once

#include "core/io/json/document.h"

#include <span>

namespace ems::ui {

/// A document of the folder examples/, which is compiled in.
struct Example {
    const char* name = "";  ///< Of its file, without ".ems.json".
    Wording title;
    Wording description;
};

/// In the order of the gallery.
std::span<const Example> examples();

/// Safe in any thread.
Document readExample(const Example& example);

}  // namespace ems::ui
