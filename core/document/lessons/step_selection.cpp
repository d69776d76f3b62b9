#include "core/document/lessons/step_selection.h"

#include "core/base/text/strings.h"

#include <algorithm>

namespace ems::ui {

namespace {

void collectOnPath(const FieldTree& tree, std::string_view path, std::vector<const Field*>& found) {
    const std::size_t slash = path.find('/');
    for (const Field& field : tree) {
        const bool named = equalsIgnoringCase(field.spec->name, path.substr(0, slash));
        const bool last = slash == std::string_view::npos;
        if (named && last)
            found.push_back(&field);
        collectOnPath(field.children, named && !last ? path.substr(slash + 1) : path, found);
    }
}

std::vector<const Field*> fieldsOnPath(const FieldTree& tree, std::string_view path) {
    std::vector<const Field*> found;
    collectOnPath(tree, path, found);
    return found;
}

/// Empty if `wanted` is not in the tree.
std::string pathToField(const FieldTree& tree, const Field* wanted) {
    for (const Field& field : tree) {
        if (&field == wanted)
            return std::string(field.spec->name);
        if (const std::string rest = pathToField(field.children, wanted); !rest.empty())
            return std::string(field.spec->name) + '/' + rest;
    }
    return {};
}

std::optional<FoundField> findInPart(const MessageSnapshot& snapshot, std::size_t part,
                                     const FieldAddress& address) {
    const DecodedPdu& pdu = snapshot.pdu(part);
    FoundField found{.place = {part, BitRange::ofOctets(0, pdu.octets.size())}};
    if (!address.path.empty()) {
        const std::vector<const Field*> fields = fieldsOnPath(pdu.fields, address.path);
        if (address.occurrence >= fields.size())
            return std::nullopt;
        found.field = fields[address.occurrence];
        found.place.bits = found.field->range;
    }
    BitRange& bits = found.place.bits;
    if (address.within.end() > bits.bits)
        return std::nullopt;
    if (address.within.bits > 0)
        bits = {bits.bit + address.within.bit, address.within.bits, address.within.order};
    return found;
}

}  // namespace

std::optional<FoundField> findField(const MessageSnapshot& snapshot, const FieldAddress& address) {
    for (std::size_t position = 0; position < snapshot.arrivalOrder.size(); ++position)
        if (address.pdu.value_or(position) == position)
            if (const auto found = findInPart(snapshot, snapshot.arrivalOrder[position], address))
                return found;
    return std::nullopt;
}

FieldAddress addressOf(const MessageSnapshot& snapshot, const PartBits& place) {
    const FieldTree& tree = snapshot.pdu(place.part).fields;
    FieldAddress address{.pdu = snapshot.positionOf(place.part), .within = place.bits};
    const Field* field = fieldAt(tree, place.bits);
    if (!field || place.bits.bit < field->range.bit || place.bits.end() > field->range.end())
        return address;
    address.path = pathToField(tree, field);
    const std::vector<const Field*> alike = fieldsOnPath(tree, address.path);
    address.occurrence = std::ranges::find(alike, field) - alike.begin();
    address.within.bit -= field->range.bit;
    if (place.bits == field->range)
        address.within = {};
    return address;
}

std::optional<MessageSelection> resolveSelection(const MessageSnapshot& snapshot,
                                                 const StepSelection& selection) {
    const DecodedMessage& decoded = *snapshot.decoded;
    if (const auto* address = std::get_if<FieldAddress>(&selection))
        return findField(snapshot, *address).transform([&](const FoundField& found) {
            return selectBits(decoded, found.place);
        });
    const auto* given = std::get_if<ContentRange>(&selection);
    const ContentRange range = given ? *given : ContentRange{};
    if (range.end > lengthOf(decoded.message.content))
        return std::nullopt;
    return selectContent(decoded, range);
}

StepSelection toStepSelection(const MessageSnapshot& snapshot, const MessageSelection& selection) {
    if (!selection.focus)
        return {};
    const auto samePlace = [](const PartBits& one, const PartBits& other) {
        return one.part == other.part && one.bits == other.bits;
    };
    if (std::ranges::equal(selectContent(*snapshot.decoded, selection.content).bits, selection.bits,
                           samePlace))
        return selection.content;
    return addressOf(snapshot, *selection.focus);
}

}  // namespace ems::ui
