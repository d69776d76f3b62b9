#pragma once

#include "core/base/fields/field_reader.h"
#include "core/content/bitmap/packing.h"
#include "core/sms/tpdu/meanings.h"

/// The fields of pixel data, which basic elements and extended objects share.
namespace ems {

constexpr FieldSpec kWidthField{"width", say("Field", "Width"), "", 8, inPixels};
constexpr FieldSpec kHeightField{"height", say("Field", "Height"), "", 8, inPixels};

struct FrameShape {
    int width = 0;
    int height = 0;
    Depth depth = Depth::Mono;

    std::size_t octets() const { return packedSize(width, height, depth); }
    bool operator==(const FrameShape&) const = default;
};

/// Whether the value of the field is a row of pixels, as rowText() writes it.
bool isPixelRow(const Field& field);

/// Records one picture, row by row. The reader must hold all of it.
void readPixels(FieldReader& in, const FrameShape& shape);
void readFrames(FieldReader& in, const FrameShape& shape, std::size_t count);

}  // namespace ems
