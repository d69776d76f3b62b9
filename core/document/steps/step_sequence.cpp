#include "core/document/steps/step_sequence.h"

#include "core/sms/reassembly/mapping.h"

#include <algorithm>

namespace ems::ui {

std::optional<PartBits> StepSequence::placeOf(std::size_t step) const {
    const auto found = std::ranges::lower_bound(m_places, step, {}, &StepPlace::step);
    return found != m_places.end() && found->step == step ? std::optional(found->place) : std::nullopt;
}

std::optional<std::size_t> StepSequence::stepFor(std::span<const PartBits> selected) const {
    for (std::size_t index = m_places.size(); index-- > 0;) {
        const PartBits& place = m_places[index].place;
        if (std::ranges::any_of(selected, [&](const PartBits& each) {
                return each.part == place.part && place.bits.overlaps(each.bits);
            }))
            return m_places[index].step;
    }
    return std::nullopt;
}

std::chrono::milliseconds StepSequence::durationOf(std::size_t) const {
    return std::chrono::milliseconds(1200);
}

std::size_t StepSequence::addStep(std::span<const PartBits> places) {
    for (const PartBits& place : places)
        m_places.push_back({m_count, place});
    return m_count++;
}

void StepSequence::addPlace(std::size_t step, const PartBits& place) {
    m_places.insert(std::ranges::upper_bound(m_places, step, {}, &StepPlace::step), {step, place});
}

std::vector<PartBits> placesOf(std::span<const OctetMapping> mappings, const BitRange& bits) {
    std::vector<PartBits> places;
    for (const OctetMapping& mapping : mappingsFrom(mappings, bits.firstOctet())) {
        const BitRange mapped = BitRange::ofOctets(mapping.offset, mapping.size);
        if (mapped.bit >= bits.end())
            break;
        PartBits place = mapping.place;
        if (const std::size_t from = std::max(bits.bit, mapped.bit); mapping.octetForOctet)
            place.bits = {place.bits.bit + from - mapped.bit, std::min(bits.end(), mapped.end()) - from};
        places.push_back(place);
    }
    return places;
}

const Object* objectAtPosition(const DecodedMessage& decoded, std::size_t position) {
    const auto item = itemAt(decoded.message.content, position);
    return item ? std::get_if<Object>(&decoded.message.content[*item]) : nullptr;
}

}  // namespace ems::ui
