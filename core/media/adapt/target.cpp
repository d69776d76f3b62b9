#include "core/media/adapt/target.h"

#include "core/analysis/handsets/handset_simulation.h"
#include "core/base/bytes/limits.h"
#include "core/media/render/screen_layout.h"
#include "core/sms/nokia/kinds.h"
#include "core/sms/planner/plan.h"

namespace ems {

namespace {

/// What one header element holds beside a concatenation element (9.2.3.24.10.3.1 and .2).
constexpr int kOctetsInOnePiece = 128;
/// Strips of this height fit beside any concatenation, ports and indicators.
constexpr int kMaxStripHeight = 112;

bool isWithinHandsetLimits(const Handset& handset, QSize size, bool basic) {
    const int width = basic ? (size.width() + 7) / 8 * 8 : size.width();
    const int pixels = width * size.height();
    return width <= handset.screen.value.width && (handset.maxPixels == 0 || pixels <= handset.maxPixels) &&
           (handset.has(HandsetFeature::Joining) || pixels <= 8 * kOctetsInOnePiece);
}

bool presentsOnNokia(const Media& media, QSize canvas) {
    if (const auto frames = framesOf(media); !frames.empty())
        return frames.size() == 1 && frames.front().depth() == Depth::Mono &&
               frames.front().width() <= canvas.width() && frames.front().height() <= canvas.height();
    return nokia::roleOf(Object{media}) != nokia::NokiaItemRole::Unsupported;
}

}  // namespace

bool AdaptTarget::takesPictures() const {
    return isNokia() ? !canvas.isEmpty() : handsetOf(profile()).has(HandsetFeature::Pictures);
}

bool AdaptTarget::takesAnimations() const {
    return handsetOf(profile()).has(HandsetFeature::Animations);
}

bool AdaptTarget::takesMelodies() const {
    return isNokia() || handsetOf(profile()).has(HandsetFeature::Melodies);
}

bool AdaptTarget::holdsPicture(QSize size) const {
    if (isNokia())
        return size.width() <= canvas.width() && size.height() <= canvas.height();
    const Handset handset = handsetOf(profile());
    const bool basic = !profile().extendedObjects;
    return size.width() <= screenWidthOf(profile()) && size.height() <= handset.screen.value.height &&
           (!basic || size.height() <= kMaxStripHeight) && isWithinHandsetLimits(handset, size, basic);
}

bool AdaptTarget::presents(const Media& media) const {
    if (profile().extendedObjects || std::holds_alternative<BinaryData>(media))
        return true;
    if (std::holds_alternative<SegmentCut>(media))
        return !isNokia();
    if (isNokia())
        return presentsOnNokia(media, canvas);
    const Handset handset = handsetOf(profile());
    if (std::holds_alternative<PredefinedAnimation>(media))
        return reads(handset, Iei::PredefinedAnimation);
    if (const auto feature = traitsOf(media).basicFeature; !feature || !handset.has(*feature))
        return false;
    if (const auto* tune = std::get_if<Melody>(&media))
        return handset.has(HandsetFeature::Joining) || std::ssize(tune->imelody) <= kOctetsInOnePiece;
    const auto frames = framesOf(media);
    return frames.empty() ||
           isWithinHandsetLimits(handset, {frames.front().width(), frames.front().height()}, true);
}

Object AdaptTarget::objectWith(Media media, const Object& master) const {
    Object object{.media = std::move(media), .damaged = master.damaged};
    if (isNokia() || traitsOf(object.media).transport == MediaTransport::Body)
        return object;
    object.prompt = master.prompt;
    object.forward = master.forward;
    object.align = master.align;
    if (profile().extendedObjects || master.coding == CodingPreference::Basic)
        object.coding = master.coding;
    return object;
}

std::optional<int> AdaptTarget::octetsFor(const Content& content) const {
    if (content.empty())
        return 0;
    const Plan plan = planMessage({.options = options, .content = content});
    if (plan.segments.empty())
        return std::nullopt;
    const int concatenation = plan.segments.size() > 1 ? int{kUserDataOctets} - kOctetsPerSegment : 0;
    int octets = 0;
    for (const Segment& segment : plan.segments)
        octets += static_cast<int>(segment.octets) - concatenation;
    return octets;
}

AdaptTarget adaptTargetOf(EncodingOptions options, int segments) {
    options.adapt = false;
    options.budget.reset();
    int most = 12;
    while (most < segments)
        most *= 3;
    return {options, std::min(most, int{limits::kSegments}) * kOctetsPerSegment};
}

}  // namespace ems
