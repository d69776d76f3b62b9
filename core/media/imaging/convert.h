#pragma once

#include "core/media/imaging/dither.h"
#include "core/media/imaging/source.h"

namespace ems::imaging {

/// What is unset follows from the source.
struct Settings {
    std::optional<QRect> crop;
    /// One alone keeps the aspect. With neither: the size as it is, or scaled down to 255×255.
    std::optional<int> width, height;
    /// Unset: the least that holds the picture exactly, else grey for a grey one and colour for the rest.
    std::optional<Depth> depth;
    /// Unset: none for flat artwork; for photos diffusion, or ordered when they move, which does not flicker.
    std::optional<Dither> dither;
    int threshold = kNeutralThreshold;  ///< 0 to 255; higher is darker.
    std::optional<int> frames;          ///< Taken evenly over time; 1 gives a picture.

    bool operator==(const Settings&) const = default;
};

/// `settings` with the crop, size, depth and dithering that convert() would use.
Result<Settings> completed(const Source& source, const Settings& settings);

/// Of settings that are complete.
inline QSize sizeIn(const Settings& settings) {
    return {*settings.width, *settings.height};
}

/// A picture, or an animation when there are several frames. What had to change is added to `notes`.
Result<Media> convert(const Source& source, const Settings& settings, Problems& notes);

}  // namespace ems::imaging
