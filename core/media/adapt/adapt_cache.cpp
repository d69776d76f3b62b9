#include "core/media/adapt/adapt_cache.h"

#include <algorithm>

namespace ems {

namespace {

constexpr std::size_t kMaxCachedObjects = 300;
constexpr std::size_t kMaxCachedFits = 32;

/// Variants do not change what can be derived.
bool derivesAlike(const Object& one, const Object& other) {
    const Original* first = originalOf(one);
    const Original* second = originalOf(other);
    return one.media == other.media && one.prompt == other.prompt && one.forward == other.forward &&
           one.coding == other.coding && one.damaged == other.damaged && one.align == other.align &&
           (first == second || (first && second && *first == *second));
}

}  // namespace

AdaptCache::Entry& AdaptCache::entryFor(const Object& master, const AdaptTarget& target) {
    const auto found = std::ranges::find_if(m_entries, [&](const Entry& each) {
        return each.target == target && derivesAlike(each.master, master);
    });
    if (found != m_entries.end())
        m_entries.splice(m_entries.begin(), m_entries, found);
    else
        m_entries.push_front({master, target});
    if (m_entries.size() > kMaxCachedObjects)
        m_entries.pop_back();
    return m_entries.front();
}

AdaptCache::Candidates AdaptCache::candidates(const Object& master, const AdaptTarget& target) {
    std::unique_lock lock(m_mutex);
    if (Candidates known = entryFor(master, target).candidates)
        return known;
    lock.unlock();
    Candidates made = std::make_shared<const std::vector<AdaptCandidate>>(candidatesFor(master, target));
    lock.lock();
    return entryFor(master, target).candidates = std::move(made);
}

AdaptCache::Fits AdaptCache::fits(const Object& master, const AdaptTarget& target) {
    const std::scoped_lock lock(m_mutex);
    return entryFor(master, target).fits;
}

std::optional<AdaptCache::Fits::mapped_type> AdaptCache::fit(const Object& master, const AdaptTarget& target,
                                                             Fits::key_type key, const AdaptEffort& effort) {
    using Known = std::optional<Fits::mapped_type>;
    const auto [method, octets] = key;
    if (octets <= 0)
        return Known(std::in_place);
    std::unique_lock lock(m_mutex);
    if (const Fits& known = entryFor(master, target).fits; known.contains(key))
        return Known(std::in_place, known.at(key));
    if (effort.quick)
        return std::nullopt;
    lock.unlock();
    const std::optional<Media> media = std::holds_alternative<Drawing>(master.media)
                                           ? fitDrawing(master, octets)
                                           : fitPicture(master, method, target, octets, effort.isCancelled);
    if (effort.isCancelled())
        return std::nullopt;
    lock.lock();
    Fits& fits = entryFor(master, target).fits;
    if (fits.size() >= kMaxCachedFits)
        fits.clear();
    fits[key] = media;
    return Known(std::in_place, media);
}

}  // namespace ems
