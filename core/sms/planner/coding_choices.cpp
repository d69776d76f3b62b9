#include "core/sms/planner/coding_choices.h"

namespace ems {

namespace {

Phrase describeBasicEncoding(const Object& object, const BasicForm& form) {
    std::size_t octets = 0;
    for (const std::vector<Element>& group : form.groups)
        octets += sizeOf(group);
    if (std::holds_alternative<Link>(object.media))
        return sayN("Coding", "Sent as text, with a hyperlink element of %n octet(s).")(octets);
    return sayN("Coding", "Sent in basic EMS, which most handsets show: %1, %n octet(s).")(
        octets, nameOf(ieiOf(form.groups.back().back())));
}

Phrase reasonForExtended(const Object& object, std::size_t room) {
    if (object.coding == CodingPreference::Extended)
        return say("Coding", "That coding was asked for.")();
    const auto form = basicFormOf(object, room, LongMelodyPolicy::Refuse);
    if (!form)
        return form.error().cause;
    if (!form->deviations.empty())
        return form->deviations.front().cause;
    // An animation that basic EMS could carry has no frame delay, but an extended object needs one.
    if (std::holds_alternative<Animation>(object.media))
        return say(
            "Coding",
            "That makes the message shorter than basic EMS would, and sets its pace to %1 ms a frame.")(
            Animation::kDefaultDelayMs);
    return say("Coding", "That makes the message shorter than basic EMS would.")();
}

Phrase describeExtendedEncoding(const PlannedObject& plannedObject, ObjectEncoding encoding,
                                ExtendedObjectRecord record, std::size_t room) {
    if (record.reuse)
        return say("Coding", "Sent as a reuse of the same extended object earlier in the message.")();
    const SourceText wording =
        encoding == ObjectEncoding::Compressed
            ? sayN("Coding", "Sent as an extended object of %n octet(s), then compressed. %1")
            : sayN("Coding", "Sent as an extended object of %n octet(s). %1");
    return wording(kExtendedHeaderOctets + plannedObject.packed->data().octets.size(),
                   reasonForExtended(*plannedObject.object, room));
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
            summary.choices.push_back(
                {plannedObject.position,
                 describeExtendedEncoding(plannedObject, encoding, arrangement.records[index],
                                          solution.parameters.room()),
                 encoding == ObjectEncoding::Compressed ? *share++ : 0});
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
