#include "core/document/advice/fixes.h"

#include "core/base/bytes/limits.h"
#include "core/media/imaging/fit.h"
#include "core/sms/message/cuts.h"
#include "core/sms/message/link.h"
#include "core/sms/planner/flattened_content.h"
#include "core/sms/planner/plan.h"
#include "core/sms/planner/plan_problems.h"

#include <algorithm>
#include <utility>

namespace ems {

namespace {

/// Strips of this height fit beside any concatenation, ports and indicators.
constexpr QSize kSafeStripArea(248, 112);

Object& objectAtItem(Message& message, std::size_t item) {
    return std::get<Object>(message.content[item]);
}

Result<void> convertObject(Object& object, const imaging::ImageSettings& settings) {
    Problems notes;
    auto converted = imaging::convert(imaging::sourceFrom(object.media), settings, notes);
    if (!converted)
        return fail(converted.error());
    object.media = std::move(*converted);
    return {};
}

Fix makeConvertFix(SourceText label, std::size_t item, const imaging::ImageSettings& settings) {
    return {label, [=](Message& message) { return convertObject(objectAtItem(message, item), settings); }};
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

/// Shrinks a picture to fit the segments that the rest of the message leaves free.
Result<void> shrinkToFit(Message& message, std::size_t item) {
    Object& object = objectAtItem(message, item);
    const auto count = [&](const Media& media) -> std::optional<int> {
        Message trial = message;
        objectAtItem(trial, item).media = media;
        const Plan plan = planMessage(trial);
        return plan.segments.empty() ? std::nullopt : std::optional(static_cast<int>(plan.segments.size()));
    };
    const auto settings =
        imaging::fitToSegments(imaging::sourceFrom(object.media), {}, {limits::kSegments, count});
    return settings ? convertObject(object, *settings) : fail(settings.error());
}

std::optional<std::size_t> largestPicture(const Content& content) {
    std::optional<std::size_t> largest;
    std::size_t mostBits = 0;
    for (std::size_t item = 0; item < content.size(); ++item) {
        const auto* object = std::get_if<Object>(&content[item]);
        const auto frames = object ? framesOf(object->media) : std::span<const Bitmap>{};
        const std::size_t bits =
            frames.empty() ? 0 : frames.size() * frames[0].pixels().size() * bitsPerPixel(frames[0].depth());
        if (bits > mostBits) {
            largest = item;
            mostBits = bits;
        }
    }
    return largest;
}

std::optional<Fix> pictureFix(std::string_view id, std::size_t item, const Bitmap& first) {
    const auto resized = [&](QSize size) {
        return imaging::ImageSettings{
            .width = std::max(size.width(), 1), .height = std::max(size.height(), 1), .depth = first.depth()};
    };
    const QSize size(first.width(), first.height());
    if (id == problem::kBasicDepth.id)
        return makeConvertFix(say("Fix", "Reduce to black and white"), item, {.depth = Depth::Mono});
    if (id == problem::kBasicFrames.id)
        return makeConvertFix(say("Fix", "Take four frames"), item,
                              {.depth = first.depth(), .frames = kBasicAnimationFrames});
    if (id == problem::kBasicAnimationSize.id && std::max(size.width(), size.height()) <= 8)
        return makeConvertFix(say("Fix", "Resize to 8×8"), item, resized({8, 8}));
    if (id == problem::kBasicAnimationSize.id)
        return makeConvertFix(say("Fix", "Resize to 16×16"), item, resized({16, 16}));
    if (id == problem::kBasicPictureSize.id || id == problem::kPictureLimit.id)
        return makeConvertFix(say("Fix", "Resize to fit"), item,
                              resized(size.scaled(kSafeStripArea.boundedTo(size), Qt::KeepAspectRatio)));
    if (id == problem::kBasicTiming.id)
        return makeSimpleFix(say("Fix", "Leave them to the handset"), [item](Message& message) {
            auto& animation = std::get<Animation>(objectAtItem(message, item).media);
            animation.delayMs.reset();
            animation.repeat = 0;
        });
    return std::nullopt;
}

void addObjectFixes(const Problem& problem, const Object& object, std::size_t item, std::vector<Fix>& fixes) {
    const auto frames = framesOf(object.media);
    if (auto fix = frames.empty() ? std::nullopt : pictureFix(problem.id, item, frames.front()))
        fixes.push_back(std::move(*fix));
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

void removeStyles(Message& message) {
    for (ContentItem& item : message.content) {
        if (auto* run = std::get_if<TextRun>(&item)) {
            run->style = {};
            continue;
        }
        auto& object = std::get<Object>(item);
        object.align.reset();
        if (auto* link = std::get_if<Link>(&object.media))
            restyle(*link, [](TextStyle& style) { style = {}; });
    }
}

bool comesFromProfile(std::string_view id) {
    return id.starts_with("basic-") || id == problem::kNoStyles.id || id == problem::kNoObjects.id ||
           id == problem::kNoExtendedObjects.id || id == problem::kNoLinks.id;
}

}  // namespace

std::vector<Fix> fixesFor(const Problem& problem, const Message& message) {
    std::vector<Fix> fixes;
    const auto item =
        problem.place.position ? itemAt(message.content, *problem.place.position) : std::nullopt;
    if (problem.id == problem::kTooManySegments.id || problem.id == problem::kObjectTooLarge.id)
        if (const auto picture = largestPicture(message.content);
            picture && item.value_or(*picture) == *picture)
            fixes.push_back({say("Fix", "Shrink the largest picture"),
                             [=](Message& whole) { return shrinkToFit(whole, *picture); }});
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
    if (problem.id == problem::kNoStyles.id)
        fixes.push_back(makeSimpleFix(say("Fix", "Remove all styles"), removeStyles));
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
