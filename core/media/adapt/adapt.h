#pragma once

#include "core/media/adapt/adapt_cache.h"
#include "core/media/adapt/adapted_positions.h"

/// Derives, from a master, the best message that a target presents within a budget (docs/adapt.md).
namespace ems {

/// What became of one object of the master.
struct AdaptedObject {
    std::size_t position = 0;  ///< In the master.
    Object master;
    AdaptMethod method = AdaptMethod::AsIs;
    Content result;
    double quality = 1;                ///< As in AdaptCandidate.
    std::vector<AdaptMethod> methods;  ///< Those that are open to it. Empty where nothing had to be derived.
    Problems changes;                  ///< None if it goes as it is.

    /// A variant that keeps `content` for the target, whatever becomes of the budget and the master.
    ObjectVariant lockedAs(Content content, const TargetProfile& target) const {
        return {&target, method, std::move(content), digestOf(master.media)};
    }
};

struct Adaptation {
    Message message;  ///< Has no originals or variants. Not to be sent after a `failure`.
    std::vector<AdaptedObject> objects;
    Problems otherChanges;  ///< To the text and the envelope.
    AdaptedPositions positions;
    std::optional<Problem> failure;
    std::optional<int> leastSegments;  ///< Set if a larger budget would end the failure.
    bool isFinal = true;               ///< False if AdaptEffort::quick has left out a search.

    /// All of them, at their positions in the master.
    Problems changes() const;
};

/// The budget of the options, or what the target and the type of PDU allow if that is less.
int segmentBudgetOf(const Message& message);

/// What new content is made for. A master that is adapted may hold all of EMS, whatever its target.
inline EncodingOptions optionsForMaster(EncodingOptions options) {
    options.profile = options.adapt ? EncodingOptions{}.profile : options.profile;
    return options;
}

/// For the profile and the budget in the master's options. A final result is the same on each run, whatever
/// the cache holds. Too slow for the UI thread.
Adaptation adaptMessage(const Message& master, AdaptCache& cache, const AdaptEffort& effort = {});
Adaptation adaptMessage(const Message& master);

SourceText nameOf(AdaptMethod method);

}  // namespace ems
