#pragma once

#include "core/base/text/phrase.h"
#include "core/sms/message/handset.h"
#include "core/sms/tpdu/elements.h"

#include <span>

namespace ems {

/// What the receiving handsets are assumed to support.
struct TargetProfile {
    std::string_view name;  ///< As in documents and on the command line.
    SourceText title;
    bool basicEms = false;
    bool extendedObjects = false;
    bool nokiaMessaging = false;
    std::optional<Handset> handset;  ///< For the profile of one model.
};

/// The default comes first.
std::span<const TargetProfile> profiles();

/// The last of profiles(): those that have a `handset`.
std::span<const TargetProfile> handsetProfiles();

/// Null for an unknown name.
const TargetProfile* findProfile(std::string_view name);

/// Whether the handset acts on such an element. If not, it skips it (9.2.3.24).
bool reads(const Handset& handset, Iei iei);

/// How many of handsetProfiles() read all of these elements.
std::size_t countHandsetsReading(std::span<const Iei> needed);

}  // namespace ems
