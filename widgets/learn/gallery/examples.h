#pragma once

#include "core/io/json/document.h"

#include <span>

namespace ems::ui {

enum class ExampleCategory : std::uint8_t { Text, Pictures, Sounds, Drawings, Cards, Network, Nokia };
constexpr int kExampleCategories = 7;

SourceText nameOf(ExampleCategory category);

/// A document of the folder examples/, which is compiled in.
struct Example {
    const char* name = "";  ///< The file name, without ".ems.json".
    ExampleCategory category = ExampleCategory::Text;
    SourceText title;
    SourceText description;
};

/// In the order of the gallery.
std::span<const Example> examples();

/// Thread-safe.
ParsedDocument readExample(const Example& example);

}  // namespace ems::ui
