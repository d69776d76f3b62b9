#pragma once

#include "core/media/adapt/master_data.h"

/// Turns an imported file into an original and back. These are too slow for the UI thread.
namespace ems {

/// Scales a large image down, and its crop with it. Nothing of the file but its pixels and timing is kept, so
/// a photo's place and date do not get into the document. Nothing if `made` shows all that the source has.
std::optional<OriginalSource> originalFrom(const imaging::SourceImage& source,
                                           imaging::ImageSettings settings, const Media& made);

/// Nothing for a file that would swell the document.
std::optional<OriginalSource> originalFromSvg(const QByteArray& file);

Result<imaging::SourceImage> readOriginal(const OriginalImage& original);

}  // namespace ems
