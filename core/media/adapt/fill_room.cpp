#include "core/media/adapt/draft_search.h"

#include <algorithm>
#include <bit>
#include <random>
#include <ranges>

namespace ems {

namespace {

/// Each search takes about a second.
constexpr std::size_t kMaxSearches = 3;
/// The heads of an extended object and of its element (9.2.3.24.10.1.11).
constexpr int kObjectOverhead = 9;

/// An object that does not compress.
Object fillerOf(int octets) {
    std::minstd_rand random;  // NOLINT(bugprone-random-generator-seed): the result must be repeatable.
    Bytes data(octets);
    std::ranges::generate(data, [&random] { return octet(random() >> 8); });
    return {OpaqueObject{0xF0, std::move(data)}};
}

/// In steps of a few percent, so that most keystrokes leave the room, and so the picture, as it is.
int roundedRoom(int octets) {
    const int step = std::max(8, static_cast<int>(std::bit_floor(static_cast<unsigned>(octets))) / 32);
    return octets / step * step;
}

}  // namespace

/// The octets of data that an object could have in the place of the one at `index`.
int DraftSearch::roomFor(AdaptDraft draft, std::size_t index) {
    const auto sizes = std::views::iota(1, m_budget * int{kUserDataOctets});
    return *std::ranges::partition_point(sizes, [&](int octets) {
        draft.objects[index].content = {fillerOf(octets)};
        return fits(draft);
    }) - 1;
}

bool DraftSearch::replaceIfItFits(AdaptDraft& draft, std::size_t index, const Media& media) {
    AdaptDraft trial = draft;
    trial.objects[index].content = {draft.route.target.objectWith(media, *m_objects[index].object)};
    const bool fitting = fits(trial);
    if (fitting)
        draft = std::move(trial);
    return fitting;
}

/// Until the search has run, an earlier result looks more like its result than a candidate does.
void DraftSearch::useEarlierFit(AdaptDraft& draft, std::size_t index, int octets) {
    const AdaptCache::Fits known = m_cache.fits(*m_objects[index].object, draft.route.target);
    for (const auto& [key, media] : known | std::views::reverse)
        if (const auto [method, size] = key; media && method == draft.objects[index].method &&
                                             size < octets && 5 * size > 4 * octets &&
                                             replaceIfItFits(draft, index, *media))
            return;
}

bool DraftSearch::fillRoomOf(AdaptDraft& draft, std::size_t index, const AdaptEffort& effort) {
    const Object& master = *m_objects[index].object;
    const AdaptTarget target = draft.route.target;
    const int data = roomFor(draft, index);
    const int room = roundedRoom(std::holds_alternative<Drawing>(master.media)
                                     ? data
                                     : target.octetsFor({fillerOf(data)}).value_or(data + kObjectOverhead));
    // The room is an estimate where several objects are compressed together.
    for (const int octets : {room, roundedRoom(room * 15 / 16)}) {
        const auto fitted = m_cache.fit(master, target, {draft.objects[index].method, octets}, effort);
        if (!fitted) {
            useEarlierFit(draft, index, octets);
            return false;
        }
        if (!*fitted || replaceIfItFits(draft, index, **fitted))
            break;
    }
    return true;
}

bool DraftSearch::fillRoom(AdaptDraft& draft, const AdaptEffort& effort) {
    std::vector<std::size_t> reduced;
    for (std::size_t index = 0; index < m_objects.size(); ++index) {
        const Object& master = *m_objects[index].object;
        const AdaptMethod method = draft.objects[index].method;
        const ObjectVariant* variant = variantOf(master, draft.route.target.profile());
        if (isCustomImage(master.media) && (method == AdaptMethod::Reduced || method == AdaptMethod::Still) &&
            !(variant && variant->content))
            reduced.push_back(index);
    }
    std::ranges::stable_sort(reduced, std::greater(),
                             [&draft](std::size_t index) { return draft.objects[index].octets; });
    bool complete = true;
    for (const std::size_t index : reduced | std::views::take(kMaxSearches))
        complete = fillRoomOf(draft, index, effort) && complete;
    return complete;
}

}  // namespace ems
