#include "core/document/advice/fixes.h"

#include "core/media/adapt/adapt.h"
#include "core/sms/message/cuts.h"
#include "core/sms/message/link.h"
#include "core/sms/planner/bearer.h"
#include "core/sms/planner/plan_problems.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ems {

namespace {

Object& objectAtItem(Message& message, std::size_t item) {
    return std::get<Object>(message.content[item]);
}

Fix makeSimpleFix(SourceText label, std::function<void(Message&)> change) {
    return {label, [change = std::move(change)](Message& message) -> Result<void> {
                change(message);
                return {};
            }};
}

void removeItem(Message& message, std::size_t item) {
    message.content.erase(message.content.begin() + static_cast<std::ptrdiff_t>(item));
}

void convertLinkToText(Message& message, std::size_t item) {
    const Content given = std::exchange(message.content, {});
    for (const ContentItem& each : given)
        appendContent(message.content,
                      &each == &given[item] ? sentContentOf(*mediaIf<Link>(each)) : Content{each});
}

bool comesFromProfile(std::string_view id) {
    return id.starts_with("basic-") || id == problem::kNoStyles.id || id == problem::kNoObjects.id ||
           id == problem::kNoExtendedObjects.id || id == problem::kNoLinks.id;
}

/// Whether another form of the objects or the styles would end the problem.
bool endsByAdapting(const Problem& problem, const Message& message) {
    constexpr std::array kOfSize{problem::kTooManySegments.id, problem::kObjectTooLarge.id,
                                 problem::kPictureLimit.id, problem::kFrameLimit.id};
    if (message.options.adapt)
        return false;
    if (std::ranges::count(kOfSize, problem.id) > 0)
        return !objectsOf(message.content).empty();
    return problem.id.starts_with("handset-") ||
           (problem.severity == Severity::Error &&
            (comesFromProfile(problem.id) || problem.id == "smart-needs-nokia" ||
             (message.options.profile->nokiaMessaging && problem.place.position)));
}

void addObjectFixes(const Problem& problem, const Object& object, std::size_t item, std::vector<Fix>& fixes) {
    if (problem.id == problem::kBasicTiming.id && std::holds_alternative<Animation>(object.media))
        fixes.push_back(makeSimpleFix(say("Fix", "Leave them to the handset"), [item](Message& message) {
            auto& animation = std::get<Animation>(objectAtItem(message, item).media);
            animation.delayMs.reset();
            animation.repeat = 0;
        }));
    if (problem.severity != Severity::Error)
        return;
    if (std::holds_alternative<Link>(object.media) && problem.id.contains("link"))
        fixes.push_back(makeSimpleFix(say("Fix", "Send it as plain text"),
                                      [item](Message& message) { convertLinkToText(message, item); }));
    if (object.coding != CodingPreference::Auto)
        fixes.push_back(
            makeSimpleFix(say("Fix", "Choose its coding automatically"), [item](Message& message) {
                objectAtItem(message, item).coding = CodingPreference::Auto;
            }));
    if (fixes.empty())
        fixes.push_back(
            makeSimpleFix(say("Fix", "Remove it"), [item](Message& message) { removeItem(message, item); }));
}

void raiseBudget(Message& message) {
    message.options.budget =
        adaptMessage(message).leastSegments.or_else([&message] { return message.options.budget; });
}

}  // namespace

std::vector<Fix> fixesFor(const Problem& problem, const Message& message) {
    std::vector<Fix> fixes;
    const auto item =
        problem.place.position ? itemAt(message.content, *problem.place.position) : std::nullopt;
    if (endsByAdapting(problem, message))
        fixes.push_back(makeSimpleFix(say("Fix", "Adapt to the target"),
                                      [](Message& whole) { whole.options.adapt = true; }));
    if (problem.id == "over-budget" &&
        std::cmp_less(segmentBudgetOf(message), segmentLimit(message.options, bearerOf(message.envelope))))
        fixes.push_back(makeSimpleFix(say("Fix", "Raise the budget"), raiseBudget));
    if (const auto* object = item ? std::get_if<Object>(&message.content[*item]) : nullptr)
        addObjectFixes(problem, *object, *item, fixes);
    if (problem.id == problem::kSegmentsTooSmall.id)
        fixes.push_back(makeSimpleFix(say("Fix", "Allow full segments"),
                                      [](Message& whole) { whole.options.segmentOctets = kUserDataOctets; }));
    if (problem.id == problem::kCutsTooCostly.id)
        fixes.push_back(makeSimpleFix(say("Fix", "Cut anywhere"), [](Message& whole) {
            whole.options.cutAtWords = false;
            whole.content = withoutCuts(whole.content);
        }));
    if (problem.id == problem::kNotInAlphabet.id || problem.id == problem::kDataAlphabet.id)
        fixes.push_back(makeSimpleFix(say("Fix", "Choose the alphabet automatically"), [](Message& whole) {
            whole.options.alphabet = AlphabetChoice::Auto;
            whole.envelope.dcs.reset();
        }));
    if (!message.options.profile->extendedObjects && problem.severity == Severity::Error &&
        comesFromProfile(problem.id))
        fixes.push_back(makeSimpleFix(say("Fix", "Switch to Extended EMS"), [](Message& whole) {
            whole.options.profile = EncodingOptions{}.profile;
        }));
    return fixes;
}

}  // namespace ems
