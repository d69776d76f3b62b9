#pragma once

#include "core/content/bitmap/bitmap.h"

namespace ems {

constexpr std::size_t packedSize(int width, int height, Depth depth) {
    return octetsFor(static_cast<std::size_t>(width) * height * bitsPerPixel(depth));
}

/// One run of bits from the top left, with fill bits only in the last octet (E.3 to E.5). At a width that
/// is a multiple of 8 this is also the coding of basic EMS (9.2.3.24.10.3.2).
Bytes packPixels(const Bitmap& bitmap);

/// Pixels that `bytes` is too short for stay white.
Bitmap unpackPixels(ByteSpan bytes, int width, int height, Depth depth);

/// A row as documents and the inspector write it. A pixel is "#" or ".", one digit for a grey, or three
/// digits for a colour, with a space between colours.
std::string rowText(const Bitmap& bitmap, int y);

}  // namespace ems
