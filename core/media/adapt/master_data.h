#pragma once

#include "core/media/imaging/convert.h"
#include "core/sms/message/profile.h"

/// What a document keeps about an object besides the object itself (docs/adapt.md).
namespace ems {

struct OriginalFrame {
    Bytes file;  ///< PNG or JPEG.
    std::optional<int> delayMs;
    bool operator==(const OriginalFrame&) const = default;
};

struct OriginalImage {
    std::vector<OriginalFrame> frames;
    int repeat = 0;
    imaging::ImageSettings settings;  ///< Its crop counts in the pixels of `frames`.
    bool operator==(const OriginalImage&) const = default;
};

struct OriginalSvg {
    Bytes file;
    bool operator==(const OriginalSvg&) const = default;
};

using OriginalSource = std::variant<OriginalImage, OriginalSvg, Midi>;

/// What an object was imported from.
struct Original {
    OriginalSource source;
    std::string digest;  ///< digestOf() the object as it was imported.
    bool operator==(const Original&) const = default;
};

/// The ways in which an object can go to a target.
enum class AdaptMethod : std::uint8_t {
    AsIs,
    Reduced,  ///< The same kind of object in fewer octets.
    Still,    ///< One frame of an animation, in its colours.
    LineArt,
    Dithered,
    FourFrames,
    Melody,
    Text,
    LeftOut,
};

/// What the user has decided for one object and one target.
struct ObjectVariant {
    const TargetProfile* target = nullptr;
    AdaptMethod method = AdaptMethod::AsIs;
    /// Set once it is locked or touched up: exactly this is sent. Otherwise its size follows the budget.
    std::optional<Content> content;
    std::string digest;  ///< digestOf() the master that `content` was made from.
    bool operator==(const ObjectVariant&) const = default;
};

struct MasterData {
    std::optional<Original> original;
    std::vector<ObjectVariant> variants;
    bool operator==(const MasterData&) const = default;
};

/// Tells whether an object has changed. Documents hold these, so they must not change between releases.
std::string digestOf(const Media& media);

/// Null if there is none.
const Original* originalOf(const Object& object);
/// Also null if the object was edited after its import, since the original lacks those edits.
const Original* currentOriginalOf(const Object& object);
/// `object.media` must be what was made from `source`, unless it is `edited` already.
void setOriginal(Object& object, std::optional<OriginalSource> source, bool edited = false);

/// Null if there is none.
const ObjectVariant* variantOf(const Object& object, const TargetProfile& target);
/// Replaces the variant for the same target.
void setVariant(Object& object, ObjectVariant variant);
void removeVariant(Object& object, const TargetProfile& target);

void setMasterData(Object& object, MasterData data);
Content withoutMasterData(Content content);

}  // namespace ems
