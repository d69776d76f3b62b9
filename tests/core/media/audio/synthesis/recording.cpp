#include "tests/core/media/audio/synthesis/recording.h"

#include "core/media/audio/synthesis/wav.h"

#include <gtest/gtest.h>

#include <complex>
#include <numbers>
#include <numeric>

namespace ems::test {
namespace {

constexpr double kRate = 44100;

using Spectrum = std::vector<std::complex<double>>;

/// A Fourier transform that leaves its bins in bit-reversed order.
void transform(Spectrum& spectrum) {
    std::complex<double>* values = spectrum.data();
    for (std::size_t half = spectrum.size() / 2; half > 0; half /= 2) {
        for (std::size_t k = 0; k < half; ++k) {
            const auto turn =
                std::polar(1.0, -std::numbers::pi * static_cast<double>(k) / static_cast<double>(half));
            for (std::size_t i = k; i < spectrum.size(); i += 2 * half) {
                const auto difference = values[i] - values[i + half];
                values[i] += values[i + half];
                values[i + half] = difference * turn;
            }
        }
    }
}

}  // namespace

Recording Recording::ofPcm(ByteSpan pcm) {
    Recording recording;
    for (std::size_t i = 0; i + 4 <= pcm.size(); i += 4)
        recording.samples.push_back(static_cast<std::int16_t>(pcm[i] | pcm[i + 1] << 8) / 32768.0);
    return recording;
}

Recording Recording::of(const std::vector<Media>& sounds) {
    Problems notes;
    const auto wav = audio::renderWav(sounds, notes);
    EXPECT_TRUE(wav) << toEnglish(describe(wav.error()));
    return wav ? ofPcm(ByteSpan(*wav).subspan(44)) : Recording();
}

double Recording::seconds() const {
    return static_cast<double>(samples.size()) / kRate;
}

Recording Recording::part(double from, double to) const {
    const auto at = [this](double time) {
        return samples.begin() + std::lround(std::min(time, seconds()) * kRate);
    };
    return {{at(from), at(to)}};
}

Recording Recording::trimmed() const {
    const auto audible = [](double sample) { return std::abs(sample) > 0.005; };
    const auto first = std::ranges::find_if(samples, audible);
    return {{first, std::find_if(samples.rbegin(), std::reverse_iterator(first), audible).base()}};
}

double Recording::peak() const {
    double most = 0;
    for (const double sample : samples)
        most = std::max(most, std::abs(sample));
    return most;
}

double Recording::level() const {
    const double energy = std::inner_product(samples.begin(), samples.end(), samples.begin(), 1e-12);
    return 10 * std::log10(energy / static_cast<double>(samples.size()));
}

double Recording::loudness() const {
    double most = -200;
    for (int step = 0; step * 0.05 + 0.2 <= seconds(); ++step)
        most = std::max(most, part(step * 0.05, step * 0.05 + 0.2).level());
    return most;
}

double Recording::pitch() const {
    constexpr int kBits = 15;
    Spectrum spectrum(1 << kBits);
    const std::size_t count = std::min(samples.size(), spectrum.size());
    for (std::size_t i = 0; i < count; ++i)
        spectrum[i] =
            samples[i] *
            std::pow(std::sin(std::numbers::pi * static_cast<double>(i) / static_cast<double>(count)), 2);
    transform(spectrum);

    std::vector<double> levels;
    for (std::size_t bin = 0; bin < spectrum.size() / 2; ++bin) {
        std::size_t index = 0;
        for (int bit = 0; bit < kBits; ++bit)
            index = index << 1 | (bin >> bit & 1);
        levels.push_back(std::log(std::norm(spectrum[index]) + 1e-30));
    }
    // The top of the parabola through the strongest bin and its neighbours.
    const auto top = std::max_element(levels.begin() + 1, levels.end() - 1);
    const double shift = (top[-1] - top[1]) / (2 * (top[-1] - 2 * top[0] + top[1]));
    return (static_cast<double>(top - levels.begin()) + shift) * kRate / static_cast<double>(spectrum.size());
}

}  // namespace ems::test
