#include "core/media/imaging/loss_search.h"

#include "core/base/bytes/limits.h"

#include <algorithm>
#include <cmath>
#include <random>
#include <ranges>

namespace ems::imaging {

namespace {

constexpr int kMostPictureOctets = limits::kPictureSide * limits::kPictureSide * 3 / 4;

/// A colour picture of at least that many octets, and few more.
Picture pictureOfOctets(int octets, bool noisy) {
    const int pixels = std::min(octets, kMostPictureOctets) * 4 / 3;
    const int width = std::min(pixels / limits::kPictureSide + 1, limits::kPictureSide);
    return {generateBitmap(width, (pixels + width - 1) / width, Depth::Color,
                           [noisy, random = std::minstd_rand()](int, int) mutable {
                               return octet(noisy ? random() >> 8 & 0x3F : 0);
                           })};
}

}  // namespace

int compressedRoomOf(const FitBudget& budget) {
    // The head of the stream, and the length of the literals that hold the object's head.
    constexpr int kStreamOverhead = 4;
    const auto fits = [&budget](int octets, bool noisy) {
        const auto segments = budget.count(pictureOfOctets(octets, noisy));
        return segments && *segments <= budget.segments;
    };
    const auto sizes = std::views::iota(1, std::min(budget.segments * 140, kMostPictureOctets));
    const auto room = static_cast<int>(
        std::ranges::partition_point(sizes, [&](int octets) { return fits(octets, true); }) - sizes.begin());
    return room > kStreamOverhead && fits(room * 3 / 2, false) ? room - kStreamOverhead : 0;
}

std::optional<int> findLoss(const lossy::Encoder& encoder, int room, int guess, int most,
                            const FitBudget& budget) {
    constexpr int kMostTrials = 7;
    constexpr double kFullEnough = 0.98;
    /// Roughly how many steps of loss halve the size.
    constexpr double kStepsToHalve = 64;
    int tooLow = 0;
    int enough = most + 1;
    for (int trial = 0, loss = guess; trial < kMostTrials && tooLow + 1 < enough && !budget.isCancelled();
         ++trial) {
        loss = std::clamp(loss, tooLow + 1, enough - 1);
        const double fill = static_cast<double>(encoder.octetsAt(loss)) / room;
        (fill <= 1 ? enough : tooLow) = loss;
        if (fill <= 1 && fill > kFullEnough)
            break;
        // Until both sides are known, each step is bolder than the one before.
        const bool bracketed = tooLow > 0 && enough <= most;
        loss += qRound(kStepsToHalve * (bracketed ? 1 : 1 << trial / 2 * 2) * std::log2(fill / 0.992));
        if (bracketed && (loss <= tooLow || loss >= enough))
            loss = (tooLow + enough) / 2;
    }
    return enough <= most ? std::optional(enough) : std::nullopt;
}

}  // namespace ems::imaging
