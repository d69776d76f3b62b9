#include "core/sms/reassembly/assembly.h"

#include <algorithm>

namespace ems {

namespace {

constexpr ProblemKind kPastTheText{
    "past-the-text", Severity::Warning, "9.2.3.24.10.1",
    sayN("Problem", "Position %1 lies past the segment's %n character(s); the end of its text is used.")};

}  // namespace

bool AssemblyState::anyElement(bool (*test)(const Element&)) const {
    return std::ranges::any_of(result.parts, [test](const DecodedPdu& part) {
        return std::ranges::any_of(part.pdu->userData.header, test);
    });
}

bool AssemblyState::hasEms() const {
    return anyElement([](const Element& each) { return isEms(ieiOf(each)); });
}

std::size_t AssemblyState::lostBefore(std::size_t part) const {
    const std::size_t previous = part == 0 ? 0 : result.parts[part - 1].sequence();
    return (part == partCount() ? result.totalParts + 1 : result.parts[part].sequence()) - previous - 1;
}

std::size_t AssemblyState::characterAt(std::size_t position, const PartBits& place) {
    const std::size_t length = textStarts[place.part + 1] - textStarts[place.part];
    if (position > length)
        report(kPastTheText(length, position), place);
    return textStarts[place.part] + std::min(position, length);
}

void AssemblyState::report(Problem problem, const PartBits& place) {
    problem.place.bits = place.bits;
    result.parts[place.part].problems.push_back(std::move(problem));
}

}  // namespace ems
