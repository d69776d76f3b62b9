#include "core/document/advice/fixes.h"

#include "core/base/bytes/limits.h"
#include "core/media/imaging/fit.h"
#include "core/sms/planner/manuscript.h"
#include "core/sms/planner/plan.h"
#include "core/sms/planner/plan_problems.h"

#include <algorithm>
#include <utility>

namespace ems {

namespace {

/// Strips of this height fit beside any concatenation, ports and indicators.
constexpr QSize kSafeStripArea(248, 112);

Object& objectIn(Message& message, std::size_t item) {
    return std::get<Object>(message.content[item]);
}

Result<void> convertObject(Object& object, const imaging::Settings& settings) {
    Problems notes;
    auto converted = imaging::convert(imaging::sourceFrom(object.media), settings, notes);
    if (!converted)
        return fail(converted.error());
    object.media = std::move(*converted);
    return {};
}

Fix converting(Wording label, std::size_t item, const imaging::Settings& settings) {
    return {label, [=](Message& message) { return convertObject(objectIn(message, item), settings); }};
}

Fix changing(Wording label, std::function<void(Message&)> change) {
    return {label, [change = std::move(change)](Message& message) -> Result<void> {
                change(message);
                return {};
            }};
}

void removeItem(Message& message, std::size_t item) {
    message.content.erase(message.content.begin() + static_cast<std::ptrdiff_t>(item));
}

void turnIntoText(Message& message, std::size_t item) {
    message.content[item] = TextRun{sentTextOf(std::get<Link>(objectIn(message, item).media)), {}};
    for (Item& each : std::exchange(message.content, {})) {
        if (const auto* run = std::get_if<TextRun>(&each))
            appendText(message.content, run->text, run->style);
        else
            message.content.push_back(std::move(each));
    }
}

/// Gives a picture the segments that the rest of the message leaves.
Result<void> shrinkToFit(Message& message, std::size_t item) {
    Object& object = objectIn(message, item);
    const auto count = [&](const Media& media) -> std::optional<int> {
        Message trial = message;
        objectIn(trial, item).media = media;
        const Plan plan = planMessage(trial);
        return plan.segments.empty() ? std::nullopt : std::optional(static_cast<int>(plan.segments.size()));
    };
    const auto settings =
        imaging::fitToSegments(imaging::sourceFrom(object.media), {}, limits::kSegments, count);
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
        return imaging::Settings{
            .width = std::max(size.width(), 1), .height = std::max(size.height(), 1), .depth = first.depth()};
    };
    const QSize size(first.width(), first.height());
    if (id == problem::kBasicDepth.id)
        return converting(say("Fix", "Reduce to black and white"), item, {.depth = Depth::Mono});
    if (id == problem::kBasicFrames.id)
        return converting(say("Fix", "Take four frames"), item,
                          {.depth = first.depth(), .frames = kBasicAnimationFrames});
    if (id == problem::kBasicAnimationSize.id && std::max(size.width(), size.height()) <= 8)
        return converting(say("Fix", "Resize to 8×8"), item, resized({8, 8}));
    if (id == problem::kBasicAnimationSize.id)
        return converting(say("Fix", "Resize to 16×16"), item, resized({16, 16}));
    if (id == problem::kBasicPictureSize.id || id == problem::kPictureLimit.id)
        return converting(say("Fix", "Resize to fit"), item,
                          resized(size.scaled(kSafeStripArea.boundedTo(size), Qt::KeepAspectRatio)));
    if (id == problem::kBasicTiming.id)
        return changing(say("Fix", "Leave them to the handset"), [item](Message& message) {
            auto& animation = std::get<Animation>(objectIn(message, item).media);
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
        fixes.push_back(changing(say("Fix", "Send it as plain text"),
                                 [item](Message& message) { turnIntoText(message, item); }));
    if (object.coding != Coding::Auto)
        fixes.push_back(changing(say("Fix", "Choose its coding automatically"), [item](Message& message) {
            objectIn(message, item).coding = Coding::Auto;
        }));
    if (fixes.empty())
        fixes.push_back(
            changing(say("Fix", "Remove it"), [item](Message& message) { removeItem(message, item); }));
}

void removeStyles(Message& message) {
    for (Item& item : message.content)
        if (auto* run = std::get_if<TextRun>(&item))
            run->style = {};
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
    if (problem.id == problem::kNoStyles.id)
        fixes.push_back(changing(say("Fix", "Remove all styles"), removeStyles));
    if (problem.id == problem::kNotInAlphabet.id || problem.id == problem::kDataAlphabet.id)
        fixes.push_back(changing(say("Fix", "Choose the alphabet automatically"), [](Message& whole) {
            whole.options.alphabet = AlphabetChoice::Auto;
            whole.envelope.dcs.reset();
        }));
    if (!message.options.profile->extendedObjects && problem.severity == Severity::Error &&
        comesFromProfile(problem.id))
        fixes.push_back(changing(say("Fix", "Switch to Extended EMS"),
                                 [](Message& whole) { whole.options.profile = Options{}.profile; }));
    return fixes;
}

}  // namespace ems
