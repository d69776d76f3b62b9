#include "core/sms/planner/coding_choices.h"

namespace ems {

namespace {

Phrase describeSupport(std::span<const Iei> needed) {
    const std::size_t count = countHandsetsReading(needed);
    return count == 0
               ? say("Coding", "None of the %1 known handsets shows it.")(handsetProfiles().size())
               : sayN("Coding", "%n of the %1 known handsets show it.")(count, handsetProfiles().size());
}

Phrase describeBasicEncoding(const Object& object, const BasicForm& form) {
    std::size_t octets = 0;
    for (const std::vector<Element>& group : form.groups)
        octets += sizeOf(group);
    const Iei iei = ieiOf(form.groups.back().back());
    const std::array needed{iei, form.parts > 1 ? Iei::UserPrompt : iei};
    if (std::holds_alternative<Link>(object.media))
        return sayN("Coding", "Sent as text, with a hyperlink element of %n octet(s). %1")(
            octets, describeSupport(needed));
    const SourceText wording = std::holds_alternative<Drawing>(object.media)
                                   ? sayN("Coding", "Sent in one element: %1, %n octet(s). %2")
                                   : sayN("Coding", "Sent in basic EMS: %1, %n octet(s). %2");
    return wording(octets, nameOf(iei), describeSupport(needed));
}

/// Why basic EMS was no choice for an object. Empty if it was one.
Phrase obstacleToBasic(const Object& object, std::size_t room) {
    if (object.coding == CodingPreference::Extended)
        return say("Coding", "That coding was asked for.")();
    const auto form = basicFormOf(object, room, LongMelodyPolicy::Refuse);
    if (!form)
        return form.error().cause;
    return form->deviations.empty() ? Phrase{} : form->deviations.front().cause;
}

Phrase describeSaving(const Media& media) {
    // An animation that basic EMS could carry has no frame delay, but an extended object needs one.
    if (std::holds_alternative<Animation>(media))
        return say(
            "Coding",
            "That makes the message shorter than basic EMS would, and sets its pace to %1 ms a frame.")(
            Animation::kDefaultDelayMs);
    return std::holds_alternative<Drawing>(media)
               ? say("Coding", "That makes the message shorter.")()
               : say("Coding", "That makes the message shorter than basic EMS would.")();
}

CodingChoice extendedChoice(const PlannedObject& plannedObject, ObjectEncoding encoding,
                            ExtendedObjectRecord record, std::size_t room) {
    const Media& media = plannedObject.object->media;
    const Phrase obstacle = obstacleToBasic(*plannedObject.object, room);
    const Phrase support = describeSupport(std::array{Iei::ExtendedObject});
    const SourceText wording =
        encoding == ObjectEncoding::Compressed
            ? sayN("Coding", "Sent as an extended object of %n octet(s), then compressed. %1 %2")
            : sayN("Coding", "Sent as an extended object of %n octet(s). %1 %2");
    return {.position = plannedObject.position,
            .description =
                record.reuse
                    ? say("Coding",
                          "Sent as a reuse of the same extended object earlier in the message. %1")(support)
                    : wording(kExtendedHeaderOctets + plannedObject.packed->data().octets.size(),
                              obstacle.empty() ? describeSaving(media) : obstacle, support),
            .extendedToSave = obstacle.empty() && !std::holds_alternative<Drawing>(media)};
}

}  // namespace

void explainChoices(const FlattenedContent& flattened, const SearchResult& solution, PlanSummary& summary) {
    const ContentArrangement& arrangement = solution.arrangement;
    std::vector<std::size_t> shares;
    if (arrangement.stream)
        shares = compressedSizesOfParts(arrangement.stream->octets(),
                                        compressionInputOf(flattened, arrangement).ends);
    auto share = shares.begin();
    summary.choices.reserve(flattened.objects.size());
    for (std::size_t index = 0; index < flattened.objects.size(); ++index) {
        const PlannedObject& plannedObject = flattened.objects[index];
        const ObjectEncoding encoding = arrangement.assignment[index];
        if (encoding != ObjectEncoding::Basic) {
            summary.choices.push_back(extendedChoice(plannedObject, encoding, arrangement.records[index],
                                                     solution.parameters.room()));
            summary.choices.back().octets = encoding == ObjectEncoding::Compressed ? *share++ : 0;
            continue;
        }
        const BasicForm& form = *solution.parameters.forms[index];
        summary.choices.push_back(
            {plannedObject.position, describeBasicEncoding(*plannedObject.object, form)});
        for (Problem departure : form.deviations)
            summary.problems.push_back(std::move(departure).at({.position = plannedObject.position}));
    }
}

}  // namespace ems
