#pragma once

#include "core/media/imaging/fit.h"

/// The slow work of the import dialog, for any thread.
namespace ems::ui {

struct PictureConversion {
    imaging::ImageSettings settings;  ///< Complete, when there is media.
    std::optional<Media> media;
    Problems notes;  ///< Includes the error if there is no media.
};

PictureConversion convertWithSettings(const imaging::SourceImage& source,
                                      const imaging::ImageSettings& settings);

/// Keeps what `given` sets. Where nothing fits, the conversion by `current`, with a note that says so.
PictureConversion convertToFit(const imaging::SourceImage& source, const imaging::ImageSettings& given,
                               const imaging::ImageSettings& current, const imaging::FitBudget& budget);

/// Uses `initial` if it sets a size, depth or dithering. Otherwise keeps the picture as it is if it can be
/// sent and is no wider than the screen, or else fits it.
PictureConversion initialConversion(const imaging::SourceImage& source, const imaging::ImageSettings& initial,
                                    const imaging::FitBudget& budget);

/// A drawing of the source that takes as many segments as `picture`, but no more than the budget's.
PictureConversion traceAtCostOf(const Media& picture, const imaging::SourceImage& source,
                                const imaging::ImageSettings& settings, imaging::FitBudget budget);

}  // namespace ems::ui
