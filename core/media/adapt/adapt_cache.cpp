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

void AdaptCache::addFit(const Object& master, const AdaptTarget& target, Fits::value_type fit) {
    const std::scoped_lock lock(m_mutex);
    Fits& fits = entryFor(master, target).fits;
    if (fits.size() >= kMaxCachedFits)
        fits.clear();
    fits.insert(std::move(fit));
}

}  // namespace ems
