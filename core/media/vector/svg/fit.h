#pragma once

#include "core/content/wvg/drawing.h"
#include "core/media/vector/svg/artwork.h"

// All of these are safe on any thread, and too slow for the UI's.
namespace ems::svg {

/// Detail runs from 0, the smallest, to the most exact.
constexpr int kMostDetail = 100;
constexpr int kDefaultDetail = 50;

struct Fitted {
    wvg::Drawing drawing;  ///< Looks exactly as the stream does.
    Bytes stream;
    int detail = 0;
    Problems notes;  ///< What could not be kept, and what was done instead.
};

Result<Fitted> fitAtDetail(const Artwork& artwork, int detail = kDefaultDetail);

/// Keeps the units, structure, ids and animations. If the drawing as it is can be written in no more octets,
/// or the detail is the most, it is left as it is.
Result<Fitted> fitAtDetail(const wvg::Drawing& drawing, int detail);

/// The most detail whose stream has at most `octets`. If even the least is too long, the smallest shapes are
/// left out, with a warning; an error says how much the largest alone would need.
Result<Fitted> fitToOctets(const Artwork& artwork, std::size_t octets);
Result<Fitted> fitToOctets(const wvg::Drawing& drawing, std::size_t octets);

/// readSvg() and fitAtDetail() in one.
Result<Fitted> importSvg(const QByteArray& file, int detail = kDefaultDetail);

}  // namespace ems::svg
