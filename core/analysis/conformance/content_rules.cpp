// Rules for the reassembled content.
#include "core/analysis/conformance/rules.h"
#include "core/content/midi/check.h"

namespace ems::conformance {

namespace {

constexpr ProblemKind kAlignedWithinLine{
    "alignment-within-line", Severity::Note, "9.2.3.24.10.1.1",
    say("Check", "The alignment changes within a line; a handset keeps that of the line's start.")};

void checkAlignment(const Content& content, Problems& findings) {
    std::optional<TextAlignment> lineAlignment;
    std::size_t position = 0;
    for (const ContentItem& item : content) {
        if (const auto* run = std::get_if<TextRun>(&item); run && !run->text.empty()) {
            if (lineAlignment && run->style.align != *lineAlignment && run->text.front() != u'\n') {
                findings.push_back(kAlignedWithinLine().at({.position = position}));
                return;
            }
            lineAlignment = run->text.back() == u'\n' ? std::nullopt : std::optional(run->style.align);
        }
        position += lengthOf(item);
    }
}

}  // namespace

void checkContent(const Content& content, Problems& findings) {
    checkAlignment(content, findings);
    for (const PlacedObject& placed : objectsOf(content))
        if (const auto* tune = std::get_if<Midi>(&placed.object->media); tune && !placed.object->damaged)
            for (Problem& found : midi::check(tune->file))
                findings.push_back(std::move(found).at({.position = placed.position}));
}

}  // namespace ems::conformance
