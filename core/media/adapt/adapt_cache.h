#pragma once

#include "core/media/adapt/candidates/candidate.h"

#include <list>
#include <map>
#include <mutex>

namespace ems {

/// Keeps what was derived from the objects of the last few messages, so that typing does not derive them
/// again. Several threads may share one.
class AdaptCache {
public:
    using Candidates = std::shared_ptr<const std::vector<AdaptCandidate>>;
    /// What fitPicture() or fitDrawing() gave, by method and octets.
    using Fits = std::map<std::pair<AdaptMethod, int>, std::optional<Media>>;

    Candidates candidates(const Object& master, const AdaptTarget& target);

    Fits fits(const Object& master, const AdaptTarget& target);
    void addFit(const Object& master, const AdaptTarget& target, Fits::value_type fit);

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
