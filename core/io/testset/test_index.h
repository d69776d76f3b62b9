#pragma once

#include "core/io/testset/test_set.h"

namespace ems::testset {

// What follows the name of an entry in the names of its files.
constexpr const char* kPdusSuffix = ".txt";
constexpr const char* kDocumentSuffix = ".ems.json";
constexpr const char* kPictureSuffix = ".png";

/// For people, in their language.
std::string htmlIndex(std::span<const TestEntry> entries);

/// For scripts: a list with an entry a line.
std::string jsonIndex(std::span<const TestEntry> entries);

}  // namespace ems::testset
