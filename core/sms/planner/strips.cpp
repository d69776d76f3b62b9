#include "core/sms/planner/strips.h"

namespace ems {

namespace {

void splitIntoStrips(const PlannedObject& plannedObject, std::span<const int> columns, std::size_t room,
                     std::shared_ptr<const BasicForm>& form) {
    // Cannot fail: the picture has already been split into strips with the same room.
    form = std::make_shared<const BasicForm>(stripsOf(*plannedObject.object, room, columns).value());
}

}  // namespace

std::optional<SegmentParameters> withColumns(const FlattenedContent& flattened,
                                             const SegmentParameters& parameters) {
    std::optional<SegmentParameters> narrowed;
    for (std::size_t index = 0; index < parameters.forms.size(); ++index) {
        const PlannedObject& plannedObject = flattened.objects[index];
        const auto* picture = std::get_if<Picture>(&plannedObject.object->media);
        if (!picture || !parameters.forms[index] || parameters.forms[index]->parts < 2)
            continue;
        if (!narrowed)
            narrowed = parameters;
        narrowed->columns = true;
        splitIntoStrips(plannedObject, std::vector((picture->bitmap.width() + 7) / 8, 1), parameters.room(),
                        narrowed->forms[index]);
    }
    return narrowed;
}

void joinColumns(const FlattenedContent& flattened, SearchResult& solution) {
    ContentArrangement& arrangement = solution.arrangement;
    std::vector<std::vector<int>> columns(flattened.objects.size());
    std::vector<InlineChunk> kept;
    std::vector<std::size_t> keptBefore;
    auto boundary = solution.boundaries.begin();
    for (InlineChunk chunk : arrangement.chunks) {
        const std::size_t index = keptBefore.size();
        keptBefore.push_back(kept.size());
        while (boundary->chunk < index)
            ++boundary;
        if (!chunk.isText() && chunk.sharedOctets > 0) {
            std::vector<int>& strips = columns[chunk.objectIndex];
            strips.resize(std::max<std::size_t>(strips.size(), 1), 1);
            if (boundary->chunk != index) {
                ++strips.back();
                continue;
            }
            strips.push_back(1);
            chunk.group = kept.back().group + 1;
        }
        kept.push_back(chunk);
    }
    keptBefore.push_back(kept.size());

    for (std::size_t index = 0; index < columns.size(); ++index)
        if (!columns[index].empty())
            splitIntoStrips(flattened.objects[index], columns[index], solution.parameters.room(),
                            solution.parameters.forms[index]);
    for (InlineChunk& chunk : kept)
        if (chunk.objectIndex != InlineChunk::kNoObject)
            chunk.octets = sizeOf(solution.parameters.forms[chunk.objectIndex]->groups[chunk.group]);
    for (SegmentBoundary& each : solution.boundaries)
        each.chunk = keptBefore[each.chunk];
    for (SegmentBoundary& each : arrangement.cuts)
        each.chunk = keptBefore[each.chunk];
    for (SplittableObject& splittable : arrangement.splittables)
        splittable.chunksBefore = keptBefore[splittable.chunksBefore];
    arrangement.chunks = std::move(kept);
}

}  // namespace ems
