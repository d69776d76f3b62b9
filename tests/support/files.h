#pragma once

#include "core/base/bytes/bytes.h"

#include <gtest/gtest.h>

#include <filesystem>
#include <vector>

namespace ems::test {

std::filesystem::path sourcePath(const std::filesystem::path& relative);

/// A path in the reference material: the folder `shared` beside the checkout, or $EMS_SHARED_DIR.
std::filesystem::path sharedPath(const std::filesystem::path& relative);

/// The files in `folder` whose names end in `suffix`, sorted.
std::vector<std::filesystem::path> filesIn(const std::filesystem::path& folder, std::string_view suffix = {});

std::string contentsOf(const std::filesystem::path& file);

/// Octets from hex digits, which spaces may separate.
Bytes hex(std::string_view digits);

}  // namespace ems::test

#define SKIP_WITHOUT_CORPUS()                                                                                \
    if (!std::filesystem::exists(ems::test::sharedPath("corpus")))                                           \
    GTEST_SKIP() << "the reference corpus is not beside this checkout"
