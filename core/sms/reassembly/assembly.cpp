#include "core/sms/reassembly/assembly.h"

#include "core/base/text/unicode.h"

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
    return anyElement([](const Element& each) { return isPlanned(each) && isEms(ieiOf(each)); });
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

void AssemblyState::appendStyledText(std::size_t from, std::size_t to, Content& content) const {
    const std::u16string_view all = text;
    if (styles.empty())
        return appendText(content, all.substr(from, to - from), {});
    // A surrogate pair has the style of its first half.
    for (std::size_t end = from; from < to; from = end) {
        while (end < to && styles[end] == styles[from])
            end += unitsAt(all, end);
        appendText(content, all.substr(from, end - from), styles[from]);
    }
}

}  // namespace ems
