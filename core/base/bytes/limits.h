#pragma once

#include <cstddef>

/// Input that exceeds one of these is rejected early, with an error that names the limit
/// (docs/document-format.md).
namespace ems::limits {

constexpr std::size_t kSegments = 255;
constexpr int kPictureSide = 255;
/// Basic EMS and Nokia's bitmaps can be wider than an extended object: 254 strips of 8 pixels.
constexpr int kWidePictureSide = 2032;
/// More pixels than 255 segments hold.
constexpr int kWidePicturePixels = 300'000;
constexpr std::size_t kFrames = 255;
constexpr std::size_t kImportedPixels = 64'000'000;
constexpr std::size_t kFileBytes = std::size_t{64} << 20;
constexpr std::size_t kLogBytes = std::size_t{1} << 30;
constexpr std::size_t kNesting = 64;
constexpr std::size_t kExpandedElements = 1'000'000;

}  // namespace ems::limits
