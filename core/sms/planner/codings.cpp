#include "core/sms/planner/codings.h"

#include <algorithm>
#include <utility>

namespace ems {

namespace {

constexpr std::size_t kReuseElementOctets = 5;

std::size_t basicOctetsOf(const Setting& setting, std::size_t subject) {
    const auto& groups = setting.forms[subject]->groups;
    std::size_t octets = 0;
    for (std::size_t group = 0; group < groups.size(); ++group)
        octets += sizeOf(groups[group]) - setting.sharedOctets(subject, group);
    return octets;
}

bool isPredefined(const Media& media) {
    return std::holds_alternative<PredefinedSound>(media) ||
           std::holds_alternative<PredefinedAnimation>(media);
}

}  // namespace

Codings::Codings(const Manuscript& manuscript, const Setting& setting,
                 std::span<const std::size_t> streamFloors)
    : m_manuscript(&manuscript), m_freeBits(std::max<std::size_t>(setting.freeBits, 1)),
      m_textBits(textBitsOf(manuscript, *setting.text) + repeatedFormatBitsOf(manuscript, setting)),
      m_octets(manuscript.subjects.size()), m_leastFrom(manuscript.subjects.size() + 1) {
    for (std::size_t index = m_octets.size(); index-- > 0;) {
        const Subject& subject = manuscript.subjects[index];
        auto& [basic, plain, compressed] = m_octets[index];
        if (setting.forms[index])
            basic = basicOctetsOf(setting, index);
        if (subject.packed && setting.extendedObjects) {
            const std::size_t octets = kExtendedHeadOctets + subject.packed->data().octets.size();
            plain = octets + kElementHeadOctets * fragmentsFor(octets, setting);
        }
        if (plain && !streamFloors.empty())
            compressed = streamFloors[index] +
                         kElementHeadOctets * (fragmentsFor(streamFloors[index] + 1, setting) - 1);
        std::size_t least = std::numeric_limits<std::size_t>::max();
        for (const Carriage carriage : {Carriage::Basic, Carriage::Plain, Carriage::Compressed})
            if (allows(index, carriage))
                least = std::min(least, leastOctets(index, carriage, subject.first != index));
        m_leastFrom[index] = m_leastFrom[index + 1] + least;
        m_choices += plain && (basic || compressed) ? 1 : 0;
    }
}

bool Codings::allows(std::size_t subject, Carriage carriage) const {
    return m_octets[subject][std::to_underlying(carriage)].has_value();
}

std::size_t Codings::leastOctets(std::size_t subject, Carriage carriage, bool reuse) const {
    return reuse && carriage == Carriage::Plain ? kReuseElementOctets
                                                : m_octets[subject][std::to_underlying(carriage)].value_or(0);
}

std::size_t Codings::leastSegments(std::size_t next, std::size_t octets) const {
    return (m_textBits + 8 * (octets + m_leastFrom[next]) + m_freeBits - 1) / m_freeBits;
}

std::size_t Codings::leastSegments(const Assignment& assignment) const {
    std::vector<bool> defined(assignment.size());
    std::size_t octets = 0;
    for (std::size_t index = 0; index < assignment.size(); ++index) {
        const std::size_t first = m_manuscript->subjects[index].first;
        octets += leastOctets(index, assignment[index], defined[first]);
        defined[first] = defined[first] || assignment[index] != Carriage::Basic;
    }
    return leastSegments(assignment.size(), octets);
}

Assignment Codings::reaching(Reach reach, Carriage extended) const {
    const std::vector<Subject>& subjects = m_manuscript->subjects;
    std::vector<std::size_t> occurrences(subjects.size());
    for (const Subject& subject : subjects)
        ++occurrences[subject.first];
    Assignment assignment(subjects.size(), Carriage::Basic);
    for (std::size_t index = 0; index < subjects.size(); ++index) {
        const Reach needed = !allows(index, Carriage::Basic)               ? Reach::Needed
                             : isPredefined(subjects[index].object->media) ? Reach::All
                             : occurrences[subjects[index].first] > 1      ? Reach::Repeated
                                                                           : Reach::UserDefined;
        if (reach >= needed && allows(index, Carriage::Plain))
            assignment[index] = allows(index, extended) ? extended : Carriage::Plain;
    }
    mendAssignment(*m_manuscript, assignment);
    return assignment;
}

std::vector<Assignment> Codings::likelyOnes() const {
    std::vector<Assignment> all;
    for (const Reach reach : {Reach::Needed, Reach::Repeated, Reach::UserDefined, Reach::All})
        for (const Carriage extended : {Carriage::Plain, Carriage::Compressed})
            if (Assignment each = reaching(reach, extended); std::ranges::find(all, each) == all.end())
                all.push_back(std::move(each));
    return all;
}

Assignment plainestIn(const Setting& setting) {
    Assignment assignment;
    assignment.reserve(setting.forms.size());
    for (const auto& form : setting.forms)
        assignment.push_back(form ? Carriage::Basic : Carriage::Plain);
    return assignment;
}

}  // namespace ems
