#include "core/media/imaging/lossy/error_model.h"

#include <array>
#include <cmath>
#include <numbers>

namespace ems::imaging::lossy {

namespace {

constexpr int kPairReach = 3;
constexpr int kFilterReach = 2;
constexpr int kFrequencies = 24;

/// The weight of a pair of errors at some distance, for one channel.
struct PairWeight {
    double blur;
    double streaks;  ///< The share that is blurred only along a row or a column, where a pattern forms lines.
    double alone;    ///< The share that is seen with no blur.

    static double bell(int distance, double width) {
        const auto height = [width](int at) { return std::exp(-at * at / (4 * width * width)); };
        double sum = 0;
        for (int at = -kPairReach; at <= kPairReach; ++at)
            sum += height(at);
        return height(distance) / sum;
    }

    double operator()(int right, int down) const {
        const double blurred = bell(right, blur) * bell(down, blur);
        // Copying from the rows above makes vertical streaks the likelier ones.
        const double lined = (right == 0 ? 2 * bell(down, 1) : 0) + (down == 0 ? bell(right, 1) : 0);
        return (1 - alone) * (blurred + streaks * lined) + (right == 0 && down == 0 ? alone : 0);
    }
};

using Square = std::array<std::array<double, 2 * kFilterReach + 1>, 2 * kFilterReach + 1>;

/// The autocorrelation of noise whose spectrum is the inverse of the weights'.
Square inverseCorrelation(const PairWeight& weightOf) {
    constexpr double kLeastPower = 0.005;
    std::array<std::array<double, kPairReach + 1>, kPairReach + 1> weights{};
    for (int down = 0; down <= kPairReach; ++down)
        for (int right = 0; right <= kPairReach; ++right)
            weights[down][right] = weightOf(right, down) * (right > 0 ? 2 : 1) * (down > 0 ? 2 : 1);
    std::array<std::array<double, 2 * kFilterReach + 1>, kFrequencies> cosines{};
    for (int frequency = 0; frequency < kFrequencies; ++frequency)
        for (int distance = 0; distance <= 2 * kFilterReach; ++distance)
            cosines[frequency][distance] =
                std::cos(distance * std::numbers::pi * (frequency + 0.5) / kFrequencies);

    Square correlation{};
    for (int both = 0; both < kFrequencies * kFrequencies; ++both) {
        const auto& across = cosines[both % kFrequencies];
        const auto& along = cosines[both / kFrequencies];
        double power = 0;
        for (int down = 0; down <= kPairReach; ++down)
            for (int right = 0; right <= kPairReach; ++right)
                power += weights[down][right] * across[right] * along[down];
        const double inverse = 1 / (std::max(power, 0.0) + kLeastPower) / (kFrequencies * kFrequencies);
        for (int down = 0; down <= 2 * kFilterReach; ++down)
            for (int right = 0; right <= 2 * kFilterReach; ++right)
                correlation[down][right] += inverse * across[right] * along[down];
    }
    return correlation;
}

/// The best linear predictor of that noise whitens it, and so has the weights' spectrum. Returns its gain.
double solvePredictor(const Square& correlation, int channel, std::vector<ErrorModel::Tap>& taps) {
    const auto between = [&](const ErrorModel::Tap& one, const ErrorModel::Tap& other) {
        return correlation[std::abs(one.down - other.down)][std::abs(one.right - other.right)];
    };
    const auto residual = [&](const ErrorModel::Tap& at) {
        double sum = between(at, {});
        for (const ErrorModel::Tap& other : taps)
            sum += between(at, other) * static_cast<double>(other.weight[channel]);
        return sum;
    };
    constexpr int kGaussSeidelRounds = 200;
    for (int round = 0; round < kGaussSeidelRounds; ++round)
        for (ErrorModel::Tap& tap : taps)
            tap.weight[channel] -= static_cast<float>(residual(tap) / correlation[0][0]);
    return 1 / residual({});
}

}  // namespace

ErrorModel errorModelFor(double blur, double dithering) {
    const double alone = std::pow(1 - dithering, 3);
    const PairWeight luma{blur, 0.03, std::max(alone, 0.002)};
    const PairWeight chroma{blur, 0.25, std::max(alone, 0.02)};
    const std::array channels{luma, chroma, chroma};

    ErrorModel model{.pairs = {{}}};
    std::vector<ErrorModel::Tap> earlier{{-1, 0}, {-2, 0}};
    for (int down = -kPairReach; down <= kPairReach; ++down) {
        for (int right = -kPairReach; right <= kPairReach; ++right) {
            if ((right != 0 || down != 0) && chroma(right, down) > chroma(0, 0) / 200)
                model.pairs.push_back({right, down});
            if (down < 0 && down >= -kFilterReach && std::abs(right) <= kFilterReach)
                earlier.push_back({right, down});
        }
    }
    for (int channel = 0; channel < std::ssize(channels); ++channel) {
        for (ErrorModel::Tap& tap : model.pairs)
            tap.weight[channel] = static_cast<float>(channels[channel](tap.right, tap.down));
        model.gain[channel] =
            static_cast<float>(solvePredictor(inverseCorrelation(channels[channel]), channel, earlier));
    }
    model.left = earlier[0].weight;
    model.secondLeft = earlier[1].weight;
    model.above.assign(earlier.begin() + 2, earlier.end());
    return model;
}

}  // namespace ems::imaging::lossy
