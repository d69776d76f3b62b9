#include "core/sms/planner/sections.h"

#include "core/sms/planner/packer.h"

#include <algorithm>

namespace ems {

namespace {

ContentArrangement sectionOf(const ContentArrangement& whole, const SegmentBoundary& from,
                             const SegmentBoundary& to) {
    ContentArrangement section;
    const auto chunks = std::span(whole.chunks).first(to.chunk).subspan(from.chunk);
    section.chunks.assign(chunks.begin(), chunks.end());
    for (SplittableObject each : std::span(whole.splittables).first(to.splittable).subspan(from.splittable)) {
        each.chunksBefore -= from.chunk;
        each.requiredChunks -= std::min(each.requiredChunks, from.chunk);
        section.splittables.push_back(each);
    }
    return section;
}

Segmentation segmentSection(const ContentArrangement& section, const SegmentParameters& parameters,
                            std::size_t maxSegments, std::size_t workLimit) {
    auto inOrder = packInOrder(section.chunks, section.splittables, parameters, maxSegments);
    const std::size_t toBeat = inOrder ? inOrder->size() - 1 : maxSegments;
    if (section.chunks.empty() || section.splittables.empty() || toBeat <= 1)
        return {std::move(inOrder)};
    Segmentation woven = findBestSegmentation(section, parameters, toBeat, workLimit);
    if (!woven.boundaries)
        woven.boundaries = std::move(inOrder);
    return woven;
}

}  // namespace

Segmentation segmentSections(const ContentArrangement& arrangement, const SegmentParameters& parameters,
                             std::size_t maxSegments, std::size_t workLimit) {
    if (arrangement.cuts.empty())
        return findBestSegmentation(arrangement, parameters, maxSegments, workLimit);
    SegmentBoundaries ends = arrangement.cuts;
    ends.push_back(
        {arrangement.chunks.size(), parameters.text->text().size(), arrangement.splittables.size()});
    Segmentation whole;
    SegmentBoundaries all;
    for (SegmentBoundary from; const SegmentBoundary& to : ends) {
        if (all.size() == maxSegments)
            return whole;
        const Segmentation part =
            segmentSection(sectionOf(arrangement, from, to), parameters, maxSegments - all.size(),
                           workLimit - std::min(workLimit, whole.work));
        whole.exact = whole.exact && part.exact;
        whole.work += part.work;
        if (!part.boundaries)
            return whole;
        for (const SegmentBoundary& each : *part.boundaries)
            all.push_back({from.chunk + each.chunk, std::max(from.character, each.character),
                           from.splittable + each.splittable, each.octet});
        from = to;
    }
    whole.boundaries = std::move(all);
    return whole;
}

}  // namespace ems
