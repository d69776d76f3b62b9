#include "core/analysis/diagnosis/diagnosis.h"
#include "core/analysis/diagnosis/meant_text.h"

#include <algorithm>
#include <bitset>
#include <tuple>

namespace ems {

namespace {

constexpr ProblemKind kLikelyReferences{
    "likely-references-differ", Severity::Note, "9.2.3.24.1",
    say("Problem",
        "These seem to be parts of one message whose references differ (%1), so no receiver joins them.")};

/// Parts further apart than this many PDUs are not taken for one message.
constexpr std::size_t kMaxPartDistance = 32;

using PartSet = std::bitset<256>;

/// Messages that have different parts.
struct Fragments {
    std::vector<const PduGroup*> messages;
    PartSet parts;
    std::size_t lastIndex = 0;
};

/// All that must agree between the parts of a message, other than the reference.
auto keyWithoutReference(const PduGroup& message) {
    const DecodedPdu& part = message.parts.front().decoded;
    return std::tuple(part.type, toString(part.pdu->head.address), part.concatenation()->total,
                      part.pdu->dcs);
}

bool lacksParts(const PduGroup& message) {
    const DecodedPdu& part = message.parts.front().decoded;
    return part.pdu && !part.paging && part.concatenation() &&
           message.parts.size() < part.concatenation()->total;
}

/// Such as "42, 43". The same number in 8 and in 16 bits is two references.
std::string referencesOf(const Fragments& fragments) {
    constexpr std::size_t kListed = 6;
    std::vector<std::string> references;
    const Concatenation& first = *fragments.messages.front()->parts.front().decoded.concatenation();
    for (const PduGroup* message : fragments.messages) {
        const Concatenation& own = *message->parts.front().decoded.concatenation();
        references.push_back(std::to_string(own.reference) + (own.wide == first.wide ? ""
                                                              : own.wide             ? "/16 bit"
                                                                                     : "/8 bit"));
    }
    if (references.size() > kListed) {
        references.resize(kListed);
        references.emplace_back("…");
    }
    return joined(references);
}

void addNotes(const Fragments& fragments, GroupNotes& notes) {
    std::map<std::size_t, const Pdu*> parts;
    for (const PduGroup* message : fragments.messages)
        for (const IndexedPdu& part : message->parts)
            parts[part.decoded.sequence()] = &*part.decoded.pdu;
    std::u16string text;
    for (const auto& [sequence, pdu] : parts)
        text += diagnosis::textIn(pdu->userData, pdu->alphabet());
    const Problem note = diagnosis::withMeantText(kLikelyReferences(referencesOf(fragments)), text);
    for (const PduGroup* message : fragments.messages) {
        const IndexedPdu& first = message->parts.front();
        notes.emplace(message->first, locatedAt(note, first.decoded.line, first.metadata));
    }
}

/// Adds `message` to the oldest of `open` that lacks its parts, and notes that if it is then whole.
void addFragment(const PduGroup& message, std::vector<Fragments>& open, GroupNotes& notes) {
    const Concatenation& concatenation = *message.parts.front().decoded.concatenation();
    PartSet parts;
    std::size_t lastIndex = 0;
    for (const IndexedPdu& part : message.parts) {
        parts.set(part.decoded.sequence());
        lastIndex = std::max(lastIndex, part.index);
    }
    std::erase_if(open,
                  [&](const Fragments& each) { return each.lastIndex + kMaxPartDistance < message.first; });
    auto fragments =
        std::ranges::find_if(open, [&](const Fragments& each) { return (each.parts & parts).none(); });
    if (fragments == open.end())
        fragments = open.emplace(open.end());
    fragments->messages.push_back(&message);
    fragments->parts |= parts;
    fragments->lastIndex = std::max(fragments->lastIndex, lastIndex);
    if (fragments->parts.count() < concatenation.total)
        return;
    // With one reference they were kept apart for another reason, such as a limit.
    if (std::ranges::any_of(fragments->messages, [&](const PduGroup* other) {
            const Concatenation& theirs = *other->parts.front().decoded.concatenation();
            return theirs.reference != concatenation.reference || theirs.wide != concatenation.wide;
        }))
        addNotes(*fragments, notes);
    open.erase(fragments);
}

}  // namespace

GroupNotes diagnoseReferences(std::span<const PduGroup> messages) {
    std::vector<const PduGroup*> incomplete;
    for (const PduGroup& message : messages)
        if (lacksParts(message))
            incomplete.push_back(&message);
    std::ranges::sort(incomplete, {}, &PduGroup::first);
    GroupNotes notes;
    std::map<decltype(keyWithoutReference(messages.front())), std::vector<Fragments>> open;
    for (const PduGroup* message : incomplete)
        addFragment(*message, open[keyWithoutReference(*message)], notes);
    return notes;
}

}  // namespace ems
