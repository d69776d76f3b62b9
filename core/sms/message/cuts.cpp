#include "core/sms/message/cuts.h"

#include <algorithm>

namespace ems {

Content withoutCuts(const Content& content) {
    Content rest;
    for (const ContentItem& item : content) {
        if (const auto* run = std::get_if<TextRun>(&item))
            appendText(rest, run->text, run->style);
        else if (!isCut(item))
            rest.push_back(item);
    }
    return rest;
}

CutPositions::CutPositions(const Content& written) {
    for (const PlacedObject& placed : objectsOf(written))
        if (std::holds_alternative<SegmentCut>(placed.object->media))
            m_positions.push_back(placed.position);
}

ContentRange CutPositions::toReceived(ContentRange written) const {
    const auto received = [this](std::size_t position) {
        return position - (std::ranges::lower_bound(m_positions, position) - m_positions.begin());
    };
    return {received(written.begin), received(written.end)};
}

std::size_t CutPositions::toWritten(std::size_t received) const {
    for (const std::size_t cut : m_positions)
        received += cut <= received ? 1 : 0;
    return received;
}

ContentRange CutPositions::toWritten(ContentRange received) const {
    const std::size_t begin = toWritten(received.begin);
    return {begin, received.empty() ? begin : toWritten(received.end - 1) + 1};
}

Problems CutPositions::toWritten(Problems found) const {
    for (Problem& each : found)
        if (each.place.position)
            each.place.position = toWritten(*each.place.position);
    return found;
}

}  // namespace ems
