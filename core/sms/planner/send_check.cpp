#include "core/sms/planner/send_check.h"

#include "core/base/bytes/limits.h"
#include "core/base/bytes/overloaded.h"
#include "core/base/text/unicode.h"
#include "core/sms/ems/extended_object.h"
#include "core/sms/ems/melody_check.h"
#include "core/sms/message/cuts.h"
#include "core/sms/planner/basic_form.h"
#include "core/sms/planner/bearer.h"
#include "core/sms/planner/flattened_content.h"
#include "core/sms/planner/plan_problems.h"
#include "core/sms/tpdu/predefined.h"
#include "core/sms/tpdu/read_problems.h"

#include <algorithm>

namespace ems {

namespace {

constexpr ProblemKind kNoDrawings{"no-drawings", Severity::Error, "9.2.3.24.10.1.11",
                                  say("Problem", "The target “%1” has no vector drawings.")};
constexpr ProblemKind kEmptyDrawing{"empty-drawing", Severity::Error, "G.6",
                                    say("Problem", "The drawing has no data.")};
constexpr ProblemKind kGlyphNotExtended{
    "glyph-not-extended", Severity::Error, "E.13",
    say("Problem", "The drawing is pinned to extended coding, which has no character-size drawings.")};

constexpr ProblemKind kNotInTitle{
    "link-title", Severity::Error, "9.2.3.24.12",
    say("Problem", "A link's title holds text, pictures and animations, but no %1.")};
constexpr ProblemKind kSpaceBeforeTitle{
    "link-title-space", Severity::Note, "9.2.3.24.12",
    say("Problem", "A title starts with a character, so a space is sent before its picture.")};
constexpr ProblemKind kAlignmentUnused{
    "align-unused", Severity::Warning, "9.2.3.24.10.1.1",
    say("Problem", "The %1 is aligned as the text on its line is; its own alignment is not used.")};
constexpr ProblemKind kMarkedForDeletion{
    "request-marked", Severity::Note, "6.3",
    say("Problem", "A delivered data request is marked for automatic deletion, as it must be.")};

constexpr ProblemKind kCutUnused{
    "cut-unused", Severity::Note, "",
    say("Problem", "This cut has no effect until there is something on both sides of it.")};

void checkCuts(const Message& message, Problems& problems) {
    const CutPositions cuts(message.content);
    const PduType type = message.envelope.head.type();
    const std::size_t length = lengthOf(message.content) - cuts.all().size();
    for (std::size_t previous = 0; const std::size_t position : cuts.all()) {
        const std::size_t received = cuts.toReceived({position, position}).begin;
        if (std::exchange(previous, received) == received || received == length)
            problems.push_back(kCutUnused().at({.position = position}));
        else if (bearerOf(message.envelope).maxSegments == 1)
            problems.push_back(problem::kCutImpossible(say("Problem", "%1 has no segments")(nameOf(type)))
                                   .at({.position = position}));
    }
}

void checkMinutes(int minutes, Problems& problems) {
    if (minutes > RelativeValidity::kMaxMinutes)
        problems.push_back(problem::kValidityTooLong());
    else if (const int sent = roundedValidityMinutes(minutes); sent != minutes)
        problems.push_back(problem::kValidityRounded(periodName(minutes), periodName(sent)));
}

void checkTime(const Timestamp& time, Problems& problems) {
    if (!time.isValid())
        problems.push_back(problem::kImpossibleTime(toString(time)));
}

void checkValidity(const Validity& validity, Problems& problems) {
    if (const auto* relative = std::get_if<RelativeValidity>(&validity))
        checkMinutes(relative->minutes, problems);
    if (const auto* until = std::get_if<Timestamp>(&validity))
        checkTime(*until, problems);
    const auto* enhanced = std::get_if<EnhancedValidity>(&validity);
    if (enhanced && enhanced->form == EnhancedValidity::Form::Relative)
        checkMinutes(enhanced->period, problems);
}

void checkEnvelope(const Envelope& envelope, Problems& problems) {
    Bytes scratch;
    if (auto written = writeAddress(envelope.head.address, scratch); !written)
        problems.push_back(std::move(written.error()).at({.key = "envelope.address"}));
    if (auto written = writeSmsc(envelope.head.smsc, scratch); !written)
        problems.push_back(std::move(written.error()).at({.key = "envelope.smsc"}));
    if (const auto* submit = std::get_if<Submit>(&envelope.head.kind))
        checkValidity(submit->validity, problems);
    std::visit(
        [&](const auto& kind) {
            if constexpr (requires { kind.timestamp; })
                checkTime(kind.timestamp, problems);
            if constexpr (requires { kind.dischargeTime; })
                checkTime(kind.dischargeTime, problems);
        },
        envelope.head.kind);
    if (needsAutoDelete(envelope) && !envelope.dcs && !envelope.handling.autoDelete)
        problems.push_back(kMarkedForDeletion());
    if (const auto& ports = envelope.ports;
        ports && !ports->wide && (ports->destination | ports->source) > 0xFF)
        problems.push_back(problem::kPortTooLarge().at({.key = "envelope.ports"}));
}

std::optional<Problem> findNumberProblem(const Media& media, std::uint8_t number, int count) {
    if (number >= count)
        return problem::kNoSuchNumber(kindOf(media), number, count - 1);
    return std::nullopt;
}

std::optional<Problem> findFramesProblem(const Object& object, std::size_t room) {
    const Media& media = object.media;
    const auto frames = framesOf(media);
    if (frames.empty() || frames[0].pixels().empty())
        return problem::kNoPixels(kindOf(media));
    if (frames.size() > limits::kFrames)
        return problem::kFrameLimit(frames.size());
    // The limit is that of extended objects.
    if (!hasExtendedForm(media) &&
        (object.coding == CodingPreference::Extended || !basicFormOf(object, room)))
        return problem::kPictureLimit(kindOf(media), frames[0].width(), frames[0].height());
    return std::nullopt;
}

std::optional<Problem> findDrawingProblem(const Drawing& drawing, CodingPreference coding,
                                          const TargetProfile& profile) {
    if (!profile.extendedObjects)
        return kNoDrawings(profile.title);
    if (drawing.stream.empty())
        return kEmptyDrawing();
    if (drawing.isCharacterSize() && coding == CodingPreference::Extended)
        return kGlyphNotExtended();
    return std::nullopt;
}

std::optional<Problem> findFlagsProblem(const Object& object, const ProblemKind& kind) {
    const bool hasFlags = object.prompt || !object.forward || object.coding != CodingPreference::Auto;
    return hasFlags ? std::optional(kind()) : std::nullopt;
}

/// The index of the first unpaired surrogate.
std::optional<std::size_t> findHalfSurrogate(std::u16string_view text) {
    // Most texts have no surrogate at all, and this loop is vectorised.
    char16_t highest = 0;
    for (const char16_t unit : text)
        highest = std::max(highest, unit);
    for (std::size_t i = 0; highest >= 0xD800 && i < text.size(); i += unitsAt(text, i))
        if (unitsAt(text, i) == 1 && (isHighSurrogate(text[i]) || isLowSurrogate(text[i])))
            return i;
    return std::nullopt;
}

std::optional<Problem> findLinkProblem(const Object& object, const Link& link,
                                       const EncodingOptions& options) {
    if (!allowsLinks(options))
        return problem::kNoLinks(options.profile->title);
    if (link.url.empty())
        return problem::kLinkWithoutUrl();
    if (std::max(titleLengthOf(link), link.url.size()) > 0xFF)
        return problem::kLinkTooLong(titleLengthOf(link), link.url.size());
    for (const PlacedObject& inner : objectsOf(link.title))
        if (!fitsInLinkTitle(inner.object->media))
            return kNotInTitle(kindOf(inner.object->media));
    const std::u16string text = sentTextOf(link);
    if (const auto half = findHalfSurrogate(text))
        return problem::kHalfSurrogate(codePointName(text[*half]));
    return findFlagsProblem(object, problem::kLinkFlags);
}

/// What keeps an object from being sent in any coding.
std::optional<Problem> findMediaProblem(const Object& object, const EncodingOptions& options,
                                        std::size_t room) {
    const Media& media = object.media;
    if (!options.profile->basicEms && !std::holds_alternative<Link>(media) &&
        !std::holds_alternative<SegmentCut>(media))
        return problem::kNoObjects(options.profile->title, kindOf(media));
    return std::visit<std::optional<Problem>>(
        Overloaded{
            [&](const OneOf<Picture, Animation> auto&) { return findFramesProblem(object, room); },
            [&](PredefinedSound each) { return findNumberProblem(media, each.number, kPredefinedSounds); },
            [&](PredefinedAnimation each) {
                return findNumberProblem(media, each.number, kPredefinedAnimations);
            },
            [&](const Drawing& each) { return findDrawingProblem(each, object.coding, *options.profile); },
            [&](const Link& each) { return findLinkProblem(object, each, options); },
            [&](const BinaryData&) { return findFlagsProblem(object, problem::kDataFlags); },
            [](const OneOf<Melody, Midi, VCard, VCalendar, OpaqueObject, SegmentCut> auto&) {
                return std::nullopt;
            }},
        media);
}

std::optional<Problem> findObjectProblem(const Object& object, const EncodingOptions& options,
                                         std::size_t room) {
    if (auto found = findMediaProblem(object, options, room);
        found || traitsOf(object.media).transport == MediaTransport::Body)
        return found;
    if (object.coding == CodingPreference::Extended && !allowsExtendedCoding(options))
        return problem::kNoExtendedObjects(kindOf(object.media), options.profile->title);
    if (object.coding == CodingPreference::Basic || !allowsExtendedCoding(options) ||
        !hasExtendedForm(object.media)) {
        const auto form = basicFormOf(object, room);
        return form ? std::nullopt : std::optional(form.error());
    }
    if (const std::size_t size = extendedSizeOf(object.media); size > kMaxExtendedOctets)
        return problem::kObjectTooLarge(kindOf(object.media), size);
    const auto* animation = std::get_if<Animation>(&object.media);
    if (animation && animation->repeat > kMaxRepeat)
        return problem::kRepeatLimit(animation->repeat);
    if (animation && animation->delayMs && nearestEncodableDelayMs(*animation->delayMs) != animation->delayMs)
        return problem::kDelayRounded(*animation->delayMs, nearestEncodableDelayMs(*animation->delayMs));
    return std::nullopt;
}

void checkText(const TextRun& run, const TargetProfile& profile, std::size_t position, Problems& problems) {
    if (!profile.basicEms && !run.style.isPlain() && !run.text.empty())
        problems.push_back(problem::kNoStyles(profile.title).at({.position = position}));
    if (const auto half = findHalfSurrogate(run.text))
        problems.push_back(
            problem::kHalfSurrogate(codePointName(run.text[*half])).at({.position = position + *half}));
}

void checkObject(const Object& object, const EncodingOptions& options, std::size_t room, std::size_t position,
                 Problems& problems) {
    const auto report = [&](std::optional<Problem> found) {
        if (found)
            problems.push_back(std::move(*found).at({.position = position}));
    };
    report(findObjectProblem(object, options, room));
    report(findMelodyProblem(object));
    if (object.damaged)
        report(problem::kDamagedObject(kindOf(object.media)));
    const auto* link = std::get_if<Link>(&object.media);
    if (!link || !allowsLinks(options))
        return;
    if (needsLeadingSpace(*link))
        report(kSpaceBeforeTitle());
    for (const PlacedObject& inner : objectsOf(link->title))
        checkObject(*inner.object, options, room, position, problems);
}

}  // namespace

Problems checkSendable(const Message& message, std::size_t room) {
    Problems problems;
    checkEnvelope(message.envelope, problems);
    checkCuts(message, problems);
    const TargetProfile& profile = *message.options.profile;
    const bool hasOthers = std::ranges::any_of(message.content, [](const ContentItem& item) {
        return !mediaIf<BinaryData>(item) && !isCut(item) && lengthOf(item) > 0;
    });
    const auto lastLine = findLastLineWithoutText(message.content);
    std::size_t position = 0;
    for (const ContentItem& item : message.content) {
        if (const auto* run = std::get_if<TextRun>(&item)) {
            checkText(*run, profile, position, problems);
        } else {
            const auto& object = std::get<Object>(item);
            checkObject(object, message.options, room, position, problems);
            if (object.align && (!lastLine || &item < &message.content[lastLine->firstItem]))
                problems.push_back(kAlignmentUnused(kindOf(object.media)).at({.position = position}));
            if (hasOthers && mediaIf<BinaryData>(item))
                problems.push_back(problem::kDataNotAlone().at({.position = position}));
        }
        position += lengthOf(item);
    }
    return problems;
}

}  // namespace ems
