#include "core/sms/planner/coding_choices.h"

#include "core/sms/tpdu/element_reader.h"

namespace ems {

namespace {

Phrase howBasic(const Object& object, const BasicForm& form) {
    std::size_t octets = 0;
    for (const std::vector<Element>& group : form.groups)
        octets += sizeOf(group);
    if (std::holds_alternative<Link>(object.media))
        return sayN("Coding", "Sent as text, with a hyperlink element of %n octet(s).")(octets);
    return sayN("Coding", "Sent in basic EMS, which most handsets show: %1, %n octet(s).")(
        octets, nameOf(ieiOf(form.groups.back().back())));
}

Phrase whyExtended(const Object& object, std::size_t room) {
    if (object.coding == Coding::Extended)
        return say("Coding", "That coding was asked for.")();
    const auto form = basicFormOf(object, room, LongMelodies::Refuse);
    if (!form)
        return form.error().cause;
    if (!form->departures.empty())
        return form->departures.front().cause;
    // An animation that basic EMS could carry has no pace, and now needs one.
    if (std::holds_alternative<Animation>(object.media))
        return say(
            "Coding",
            "That makes the message shorter than basic EMS would, and sets its pace to %1 ms a frame.")(
            Animation::kDefaultDelayMs);
    return say("Coding", "That makes the message shorter than basic EMS would.")();
}

Phrase howExtended(const Subject& subject, Carriage carriage, Record record, std::size_t room) {
    if (record.reuse)
        return say("Coding", "Sent as a reuse of the same extended object earlier in the message.")();
    const Wording wording =
        carriage == Carriage::Compressed
            ? sayN("Coding", "Sent as an extended object of %n octet(s), then compressed. %1")
            : sayN("Coding", "Sent as an extended object of %n octet(s). %1");
    return wording(kExtendedHeadOctets + subject.packed->data().octets.size(),
                   whyExtended(*subject.object, room));
}

}  // namespace

void explainChoices(const Manuscript& manuscript, const Solution& solution, PlanFacts& facts) {
    const Arrangement& arrangement = solution.arrangement;
    std::vector<std::size_t> shares;
    if (arrangement.stream)
        shares = sharesOfStream(arrangement.stream->octets(), streamInputOf(manuscript, arrangement).ends);
    auto share = shares.begin();
    facts.choices.reserve(manuscript.subjects.size());
    for (std::size_t index = 0; index < manuscript.subjects.size(); ++index) {
        const Subject& subject = manuscript.subjects[index];
        const Carriage carriage = arrangement.assignment[index];
        if (carriage != Carriage::Basic) {
            facts.choices.push_back(
                {subject.position,
                 howExtended(subject, carriage, arrangement.records[index], solution.setting.room()),
                 carriage == Carriage::Compressed ? *share++ : 0});
            continue;
        }
        const BasicForm& form = *solution.setting.forms[index];
        facts.choices.push_back({subject.position, howBasic(*subject.object, form)});
        for (Problem departure : form.departures)
            facts.problems.push_back(std::move(departure).at({.position = subject.position}));
    }
}

}  // namespace ems
