#include "core/sms/tpdu/pixel_fields.h"

namespace ems {

namespace {

constexpr FieldSpec kPixelsField{"pixels", say("Field", "Pixels")};
constexpr FieldSpec kFrameField{"frame", say("Field", "Frame")};
constexpr FieldSpec kRowField{"row", say("Field", "Row")};

void readRows(FieldReader& in, const FieldSpec& spec, const FrameShape& shape) {
    if (!in.recording()) {
        in.recordField(spec, shape.octets() * 8);
        return;
    }
    const FieldReader::Group group(in, spec);
    const Bitmap bitmap = unpackPixels(in.rest(), shape.width, shape.height, shape.depth);
    for (int y = 0; y < shape.height; ++y) {
        in.recordField(kRowField, std::size_t{bitsPerPixel(shape.depth)} * shape.width, rowText(bitmap, y));
        in.annotate([y](Field& field) { field.meaning = say("Field", "Row %1")(y + 1); });
    }
    in.recordField(kFillBits, in.bitsLeft() % 8);
}

}  // namespace

bool isPixelRow(const Field& field) {
    return field.spec->name == kRowField.name;
}

void readPixels(FieldReader& in, const FrameShape& shape) {
    readRows(in, kPixelsField, shape);
}

void readFrames(FieldReader& in, const FrameShape& shape, std::size_t count) {
    for (std::size_t frame = 1; frame <= count; ++frame) {
        readRows(in, kFrameField, shape);
        in.annotate([frame](Field& field) { field.value = static_cast<std::int64_t>(frame); });
    }
}

}  // namespace ems
