#pragma once

#include "core/media/imaging/convert.h"
#include "widgets/editors/kit/cost.h"

/// The slow work of the import dialog, for any thread.
namespace ems::ui {

/// What a picture that cannot be sent as it is starts at.
constexpr int kModestSegments = 10;

struct Conversion {
    imaging::Settings settings;  ///< Complete, when there is media.
    std::optional<Media> media;
    Problems notes;  ///< Also why there is no media.
};

Conversion conversionOf(const imaging::Source& source, const imaging::Settings& settings);

/// Where nothing fits, the conversion by `settings`, with a note that says so.
Conversion fittedConversionOf(const imaging::Source& source, const imaging::Settings& settings,
                              std::optional<int> frames, int segments, const CostFunction& cost);

/// By `initial` if that names a size, depth or dithering; else as it is if that can be sent; else modest.
Conversion firstConversionOf(const imaging::Source& source, const imaging::Settings& initial,
                             const CostFunction& cost);

}  // namespace ems::ui
