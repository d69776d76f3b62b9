#pragma once

#include "core/media/adapt/candidates/candidate.h"

#include <list>
#include <map>
#include <mutex>

namespace ems {

struct AdaptEffort {
    /// Runs no long search, but uses those in the cache.
    bool quick = false;
    /// Once this is true, the rest is done as if `quick`.
    std::function<bool()> isCancelled = [] { return false; };
};

/// Keeps what was derived from the objects of the last few messages, so that typing does not derive them
/// again. Several threads may share one.
class AdaptCache {
public:
    using Candidates = std::shared_ptr<const std::vector<AdaptCandidate>>;
    /// What fitPicture() or fitDrawing() gave, by method and octets.
    using Fits = std::map<std::pair<AdaptMethod, int>, std::optional<Media>>;

    Candidates candidates(const Object& master, const AdaptTarget& target);

    Fits fits(const Object& master, const AdaptTarget& target);
    /// Runs that search unless its result is known. Nothing if `effort` does not allow it.
    std::optional<Fits::mapped_type> fit(const Object& master, const AdaptTarget& target, Fits::key_type key,
                                         const AdaptEffort& effort = {});

private:
    struct Entry {
        Object master;
        AdaptTarget target;
        Candidates candidates;
        Fits fits;
    };

    /// Call it with the mutex held. The entry becomes the most recently used.
    Entry& entryFor(const Object& master, const AdaptTarget& target);

    std::mutex m_mutex;
    std::list<Entry> m_entries;
};

}  // namespace ems
