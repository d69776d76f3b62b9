#include "core/sms/planner/encoding_candidates.h"

#include <algorithm>
#include <utility>

namespace ems {

namespace {

constexpr std::size_t kReuseElementOctets = 5;

std::size_t basicOctetsOf(const SegmentParameters& parameters, std::size_t plannedObject) {
    const auto& groups = parameters.forms[plannedObject]->groups;
    std::size_t octets = 0;
    for (std::size_t group = 0; group < groups.size(); ++group)
        octets += sizeOf(groups[group]) - parameters.sharedOctets(plannedObject, group);
    return octets;
}

bool isPredefined(const Media& media) {
    return traitsOf(media).transport == MediaTransport::Number;
}

}  // namespace

EncodingCandidates::EncodingCandidates(const FlattenedContent& flattened, const SegmentParameters& parameters,
                                       std::span<const std::size_t> compressedLowerBounds)
    : m_flattened(&flattened), m_freeBits(std::max<std::size_t>(parameters.freeBits, 1)),
      m_textBits(textBitsOf(flattened, *parameters.text) + repeatedFormatBitsOf(flattened, parameters)),
      m_octets(flattened.objects.size()), m_minOctetsFrom(flattened.objects.size() + 1) {
    for (std::size_t index = m_octets.size(); index-- > 0;) {
        const PlannedObject& plannedObject = flattened.objects[index];
        auto& [basic, plain, compressed] = m_octets[index];
        if (parameters.forms[index])
            basic = basicOctetsOf(parameters, index);
        if (plannedObject.packed && parameters.extendedObjects) {
            const std::size_t octets = kExtendedHeaderOctets + plannedObject.packed->data().octets.size();
            plain = octets + kElementHeaderOctets * fragmentsFor(octets, parameters);
        }
        if (plain && !compressedLowerBounds.empty())
            compressed =
                compressedLowerBounds[index] +
                kElementHeaderOctets * (fragmentsFor(compressedLowerBounds[index] + 1, parameters) - 1);
        std::size_t minimum = std::numeric_limits<std::size_t>::max();
        for (const ObjectEncoding encoding :
             {ObjectEncoding::Basic, ObjectEncoding::Extended, ObjectEncoding::Compressed})
            if (allows(index, encoding))
                minimum =
                    std::min(minimum, minOctets(index, encoding, plannedObject.firstIdentical != index));
        m_minOctetsFrom[index] = m_minOctetsFrom[index + 1] + minimum;
        m_choices += plain && (basic || compressed) ? 1 : 0;
    }
}

bool EncodingCandidates::allows(std::size_t plannedObject, ObjectEncoding encoding) const {
    return m_octets[plannedObject][std::to_underlying(encoding)].has_value();
}

std::size_t EncodingCandidates::minOctets(std::size_t plannedObject, ObjectEncoding encoding,
                                          bool reuse) const {
    return reuse && encoding == ObjectEncoding::Extended
               ? kReuseElementOctets
               : m_octets[plannedObject][std::to_underlying(encoding)].value_or(0);
}

std::size_t EncodingCandidates::minSegments(std::size_t next, std::size_t octets) const {
    return (m_textBits + 8 * (octets + m_minOctetsFrom[next]) + m_freeBits - 1) / m_freeBits;
}

std::size_t EncodingCandidates::minSegments(const EncodingAssignment& assignment) const {
    std::vector<bool> defined(assignment.size());
    std::size_t octets = 0;
    for (std::size_t index = 0; index < assignment.size(); ++index) {
        const std::size_t first = m_flattened->objects[index].firstIdentical;
        octets += minOctets(index, assignment[index], defined[first]);
        defined[first] = defined[first] || assignment[index] != ObjectEncoding::Basic;
    }
    return minSegments(assignment.size(), octets);
}

EncodingAssignment EncodingCandidates::assignmentFor(ExtendedScope scope, ObjectEncoding extended) const {
    const std::vector<PlannedObject>& objects = m_flattened->objects;
    std::vector<std::size_t> occurrences(objects.size());
    for (const PlannedObject& plannedObject : objects)
        ++occurrences[plannedObject.firstIdentical];
    EncodingAssignment assignment(objects.size(), ObjectEncoding::Basic);
    for (std::size_t index = 0; index < objects.size(); ++index) {
        const ExtendedScope needed = !allows(index, ObjectEncoding::Basic)        ? ExtendedScope::Needed
                                     : isPredefined(objects[index].object->media) ? ExtendedScope::All
                                     : occurrences[objects[index].firstIdentical] > 1
                                         ? ExtendedScope::Repeated
                                         : ExtendedScope::UserDefined;
        if (scope >= needed && allows(index, ObjectEncoding::Extended))
            assignment[index] = allows(index, extended) ? extended : ObjectEncoding::Extended;
    }
    repairAssignment(*m_flattened, assignment);
    return assignment;
}

std::vector<EncodingAssignment> EncodingCandidates::likelyAssignments() const {
    std::vector<EncodingAssignment> all;
    for (const ExtendedScope scope :
         {ExtendedScope::Needed, ExtendedScope::Repeated, ExtendedScope::UserDefined, ExtendedScope::All})
        for (const ObjectEncoding extended : {ObjectEncoding::Extended, ObjectEncoding::Compressed})
            if (EncodingAssignment each = assignmentFor(scope, extended);
                std::ranges::find(all, each) == all.end())
                all.push_back(std::move(each));
    return all;
}

EncodingAssignment simplestAssignment(const SegmentParameters& parameters) {
    EncodingAssignment assignment;
    assignment.reserve(parameters.forms.size());
    for (const auto& form : parameters.forms)
        assignment.push_back(form ? ObjectEncoding::Basic : ObjectEncoding::Extended);
    return assignment;
}

}  // namespace ems
