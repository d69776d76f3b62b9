// Rules for the reassembled content.
#include "core/analysis/conformance/rules.h"
#include "core/content/midi/check.h"
#include "core/sms/message/link.h"

#include <algorithm>

namespace ems::conformance {

namespace {

/// min_eo_msg, in segments that each have a 16-bit reference and one element.
constexpr std::size_t kSegmentsEveryReceiverTakes = 8;
constexpr std::size_t kExtendedOctetsPerSegment = 131;

constexpr auto kAlignedWithinLine =
    should("alignment-within-line", "9.2.3.24.10.1.1",
           say("Check", "The alignment changes within a line; a handset keeps that of the line's start."));
constexpr auto kOverEightSegments = should(
    "extended-over-eight", "9.2.3.24.10.1.13",
    sayN("Check", "Uncompressed, the extended objects fill %n segment(s); a receiver need only take 8."));
constexpr ProblemKind kEarlyMidi{
    "early-release-5", Severity::Note, "E.13",
    say("Check", "This drawing holds a MIDI file. Early versions of Release 5 gave MIDI the format 0B.")};

/// A link counts as the text that it is sent as.
void checkAlignment(const Content& content, Problems& findings) {
    std::optional<TextAlignment> lineAlignment;
    const auto changes = [&lineAlignment](const ContentItem& item) {
        const auto* run = std::get_if<TextRun>(&item);
        if (!run || run->text.empty())
            return false;
        const bool changed =
            lineAlignment && run->style.align != *lineAlignment && run->text.front() != u'\n';
        lineAlignment = run->text.back() == u'\n' ? std::nullopt : std::optional(run->style.align);
        return changed;
    };
    std::size_t position = 0;
    for (const ContentItem& item : content) {
        if (const auto* link = mediaIf<Link>(item);
            link ? std::ranges::any_of(sentContentOf(*link), changes) : changes(item)) {
            findings.push_back(kAlignedWithinLine().at({.position = position}));
            return;
        }
        position += lengthOf(item);
    }
}

}  // namespace

void checkContent(const DecodedMessage& decoded, Problems& findings) {
    checkAlignment(decoded.message.content, findings);
    if (const std::size_t segments =
            (decoded.extendedOctets + kExtendedOctetsPerSegment - 1) / kExtendedOctetsPerSegment;
        segments > kSegmentsEveryReceiverTakes)
        findings.push_back(kOverEightSegments(segments).at({.line = decoded.parts.front().line}));
    for (const PlacedObject& placed : objectsOf(decoded.message.content)) {
        const Media& media = placed.object->media;
        if (const auto* tune = std::get_if<Midi>(&media); tune && !placed.object->damaged)
            for (Problem& found : midi::check(tune->file))
                findings.push_back(std::move(found).at({.position = placed.position}));
        if (std::holds_alternative<Drawing>(media) && asText(octetsOf(media)).starts_with("MThd"))
            findings.push_back(kEarlyMidi().at({.position = placed.position}));
    }
}

}  // namespace ems::conformance
