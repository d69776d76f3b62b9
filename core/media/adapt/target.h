#pragma once

#include "core/sms/message/message.h"

#include <QSize>

namespace ems {

/// What objects are derived for.
struct AdaptTarget {
    EncodingOptions options;
    /// No object of more octets is derived. It is well above the budget and seldom changes with it, so that
    /// what was derived can be kept.
    int maxOctets = 0;
    /// For Nokia, the one picture that all pictures share.
    QSize canvas{0, 0};

    const TargetProfile& profile() const { return *options.profile; }
    bool isNokia() const { return profile().nokiaMessaging; }
    bool takesPictures() const;
    bool takesAnimations() const;
    bool takesMelodies() const;

    /// A derived picture of this size fits the screen and the handset's limits.
    bool holdsPicture(QSize size) const;
    /// Whether the handset presents this object. Only the planner can tell whether it can be sent.
    bool presents(const Media& media) const;

    /// `media` with those flags of `master` that the target has.
    Object objectWith(Media media, const Object& master) const;
    /// What the content takes when it is sent alone, without concatenation. Nothing if it cannot be sent.
    std::optional<int> octetsFor(const Content& content) const;

    bool operator==(const AdaptTarget&) const = default;
};

/// The user data of a segment, less its concatenation element.
constexpr int kOctetsPerSegment = 134;

AdaptTarget adaptTargetOf(EncodingOptions options, int segments);

}  // namespace ems
