#pragma once

#include "core/sms/message/object.h"

/// Measures rendered sound.
namespace ems::test {

/// The left channel at 44.1 kHz, from -1 to 1.
struct Recording {
    std::vector<double> samples;

    /// From 16-bit little-endian stereo.
    static Recording ofPcm(ByteSpan pcm);

    /// Fails the test unless the sounds render.
    static Recording of(const std::vector<Media>& sounds);

    double seconds() const;
    Recording part(double from, double to) const;

    /// Without the silence at either end.
    Recording trimmed() const;
    double peak() const;

    /// The root mean square, in dB below full scale.
    double level() const;

    /// The level of the loudest 200 ms.
    double loudness() const;

    /// The frequency of the strongest partial, in Hz.
    double pitch() const;
};

}  // namespace ems::test
