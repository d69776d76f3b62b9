#pragma once

#include "core/media/imaging/lossy/tones.h"

namespace ems::imaging::lossy {

/// How visible a pattern of errors is. The eye blurs neighbouring pixels, so errors of opposite sign cancel.
struct ErrorModel {
    struct Tap {
        int right = 0;
        int down = 0;
        PixelTone weight{};
    };

    /// The visible error is the sum, over all pairs of pixels, of their errors times the weight for their
    /// distance. The first tap is that of a pixel with itself.
    std::vector<Tap> pairs;

    /// Nearly the same sum, in a form that needs only earlier pixels: each error, plus those before it times
    /// these weights, is squared and multiplied by `gain`.
    PixelTone left{};
    PixelTone secondLeft{};
    std::vector<Tap> above;
    PixelTone gain{};
};

/// `blur` is the eye's, in pixels. `dithering` runs from 0, where each pixel counts alone, to 1.
ErrorModel errorModelFor(double blur, double dithering);

}  // namespace ems::imaging::lossy
