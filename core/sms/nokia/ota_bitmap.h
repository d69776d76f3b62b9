#pragma once

#include "core/sms/message/object.h"
#include "core/sms/tpdu/pixel_fields.h"

/// The OTA bitmap (Smart Messaging 3.7.1).
namespace ems::nokia {

constexpr std::string_view kOtaClause = "Smart Messaging 3.7.1";
constexpr std::size_t kMaxOtaFrames = 16;

/// Writes a picture or an animation in black and white or, with `planes`, in greys. Omissions are reported in
/// `problems`.
Result<Bytes> writeOtaBitmap(const Media& media, bool planes, Problems& problems);

struct OtaBitmap {
    Media media;                   ///< The first plane of each frame. What is cut off is white.
    std::vector<BitRange> pixels;  ///< Where those planes lie, as far as they are there.
};

/// Reads all of `in`. Nothing unless the header is whole and can be used.
std::optional<OtaBitmap> readOtaBitmap(FieldReader& in);

/// Whether `octets` are exactly one complete bitmap.
bool isCompleteOtaBitmap(ByteSpan octets);

}  // namespace ems::nokia
