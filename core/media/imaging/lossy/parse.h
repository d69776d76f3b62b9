#pragma once

#include "core/media/imaging/lossy/error_model.h"

namespace ems::imaging::lossy {

/// The fewest pixels that fill whole octets form a group. Slices start and end between groups.
struct Grouping {
    explicit Grouping(Depth depth);

    int pixels;
    int octets;
    int shortest;  ///< These three are in groups: the limits of a slice, and of its offset.
    int longest;
    int furthest;
};

/// In pixels. An offset of 0 marks literals.
struct Token {
    int begin = 0;
    int size = 0;
    int offset = 0;
};

struct Parse {
    std::vector<Pixel> pixels;
    std::vector<Token> tokens;
    int octets = 0;  ///< The compressor needs no more than about this.
};

/// Minimises the visible error plus `octetCost` for each octet, from the first pixel to the last.
Parse chooseParse(const ToneImage& wanted, const ErrorModel& model, float octetCost);

/// Chooses the literals and the offsets again, now that it is known where each pixel is copied to. The size
/// stays the same.
void refineParse(Parse& parse, const ToneImage& wanted, const ErrorModel& model, int rounds);

}  // namespace ems::imaging::lossy
