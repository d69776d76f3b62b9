#pragma once

#include "core/media/imaging/convert.h"
#include "widgets/editors/kit/cost.h"

/// The slow work of the import dialog, for any thread.
namespace ems::ui {

/// A picture that cannot be sent as it is starts fitted to this many segments.
constexpr int kDefaultSegmentBudget = 10;

struct PictureConversion {
    imaging::ImageSettings settings;  ///< Complete, when there is media.
    std::optional<Media> media;
    Problems notes;  ///< Includes the error if there is no media.
};

PictureConversion convertWithSettings(const imaging::SourceImage& source,
                                      const imaging::ImageSettings& settings);

/// Where nothing fits, the conversion by `settings`, with a note that says so.
PictureConversion convertToFit(const imaging::SourceImage& source, const imaging::ImageSettings& settings,
                               std::optional<int> frames, int segments, const CostFunction& cost);

/// Uses `initial` if it sets a size, depth or dithering. Otherwise keeps the picture as it is if it can be
/// sent, or else fits it to kDefaultSegmentBudget.
PictureConversion initialConversion(const imaging::SourceImage& source, const imaging::ImageSettings& initial,
                                    const CostFunction& cost);

}  // namespace ems::ui
