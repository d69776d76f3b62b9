#pragma once

#include "core/content/wvg/drawing.h"
#include "core/media/imaging/fit.h"
#include "core/media/vector/svg/artwork.h"

// All of these are safe on any thread, and too slow for the UI's.
namespace ems::svg {

/// Detail runs from 0, the smallest, to the most exact.
constexpr int kMaxDetail = 100;
constexpr int kDefaultDetail = 50;

struct FittedDrawing {
    wvg::WvgDrawing drawing;  ///< Looks exactly as the stream does.
    Bytes stream;
    int detail = 0;
    Problems notes;                             ///< What could not be kept, and what was done instead.
    bool losesShapes = false;                   ///< Even the least detail was too long.
    std::shared_ptr<const SvgArtwork> artwork;  ///< Set by an import, so that an editor can fit it again.
};

Result<FittedDrawing> fitAtDetail(const SvgArtwork& artwork, int detail = kDefaultDetail);

/// Keeps the units, structure, ids and animations. The drawing is returned unchanged if fitting would not
/// make it smaller, or if `detail` is the maximum.
Result<FittedDrawing> fitAtDetail(const wvg::WvgDrawing& drawing, int detail);

/// Fits at the highest detail whose stream has at most `octets`. If even the lowest is too long, the smallest
/// shapes are left out, with a warning. If that fails too, the error says how much the largest alone would
/// need.
Result<FittedDrawing> fitToOctets(const SvgArtwork& artwork, std::size_t octets);
Result<FittedDrawing> fitToOctets(const wvg::WvgDrawing& drawing, std::size_t octets);

/// The octets of the largest drawing that fits.
std::size_t roomForDrawing(const imaging::FitBudget& budget, bool characterSize = false);

}  // namespace ems::svg
