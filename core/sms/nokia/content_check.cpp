#include "core/sms/nokia/framing.h"

#include <array>
#include <set>

namespace ems::nokia {

namespace {

constexpr ProblemKind kNoPlaceForItem{"smart-item", Severity::Error, "",
                                      say("Smart", "%1: this format has no place for the %2.")};
constexpr ProblemKind kSecondItem{"smart-item", Severity::Error, "",
                                  say("Smart", "%1: this format has no place for a second %2.")};
constexpr ProblemKind kItemMissing{"smart-item-missing", Severity::Error, "",
                                   say("Smart", "%1: the %2 is missing.")};
constexpr ProblemKind kStyledText{"smart-style", Severity::Error, "",
                                  say("Smart", "Text in a Nokia message has no styles.")};
constexpr ProblemKind kFlaggedObject{
    "smart-flags", Severity::Error, "",
    say("Smart", "A Nokia message can neither prompt the user nor forbid forwarding.")};
constexpr ProblemKind kDamagedItem{
    "smart-damaged", Severity::Error, "",
    say("Smart", "Only a part of this %1 was received, so it is not sent on.")};
constexpr ProblemKind kSpaceOmitted{
    "smart-space", Severity::Note, "",
    say("Smart", "%1: this format has no text; the white space is left out.")};
constexpr ProblemKind kTextJoined{
    "smart-text-joined", Severity::Warning, "",
    say("Smart", "A picture message has one text, so this joins the text before the picture.")};
constexpr ProblemKind kUnusualSize{
    "smart-screen", Severity::Note, "Smart Messaging 3.7.1.1",
    say("Smart", "The usual size is %1×%2 pixels. A receiver may crop or garble a picture of another.")};

constexpr std::array<std::pair<NokiaItemRole, SourceText>, 4> kObjectRoles{{
    {NokiaItemRole::Picture, say("Object", "picture")},
    {NokiaItemRole::Melody, say("Object", "melody")},
    {NokiaItemRole::VCard, say("Object", "contact card")},
    {NokiaItemRole::VCalendar, say("Object", "calendar entry")},
}};

std::optional<Problem> checkRun(const TextRun& run, const NokiaFormat& format, bool isSecondText) {
    if (format.text == PartRequirement::Forbidden)
        return isBlank(run.text) ? kSpaceOmitted(format.title)
                                 : kNoPlaceForItem(format.title, say("Smart", "text"));
    if (!run.style.isPlain())
        return kStyledText();
    return isSecondText ? std::optional(kTextJoined()) : std::nullopt;
}

std::optional<Problem> checkObject(const Object& object, NokiaItemRole role, const NokiaFormat& format,
                                   bool isSecond) {
    if (format.requirement(role) == PartRequirement::Forbidden)
        return kNoPlaceForItem(format.title, kindOf(object.media));
    if (isSecond)
        return kSecondItem(format.title, kindOf(object.media));
    if (object.damaged)
        return kDamagedItem(kindOf(object.media));
    if (object.prompt || !object.forward)
        return kFlaggedObject();
    const auto frames = framesOf(object.media);
    const auto [width, height] = format.screen;
    if (!frames.empty() && (frames.front().width() != width || frames.front().height() != height))
        return kUnusualSize(width, height);
    return std::nullopt;
}

}  // namespace

Problems checkContent(const Content& content, const NokiaFormat& format) {
    Problems problems;
    std::set<NokiaItemRole> seen;
    std::size_t position = 0;
    NokiaItemRole previous = NokiaItemRole::Unsupported;
    for (const ContentItem& item : content) {
        if (lengthOf(item) == 0)
            continue;
        const NokiaItemRole role = roleOf(item);
        const bool again = !seen.insert(role).second;
        std::optional<Problem> problem;
        if (const auto* run = std::get_if<TextRun>(&item))
            problem = checkRun(*run, format, again && previous == NokiaItemRole::Picture);
        else
            problem = checkObject(std::get<Object>(item), role, format, again);
        if (problem)
            problems.push_back(std::move(*problem).at({.position = position}));
        position += lengthOf(item);
        previous = role;
    }
    for (const auto& [role, name] : kObjectRoles)
        if (format.requirement(role) == PartRequirement::Required && !seen.contains(role))
            problems.push_back(kItemMissing(format.title, name));
    return problems;
}

}  // namespace ems::nokia
