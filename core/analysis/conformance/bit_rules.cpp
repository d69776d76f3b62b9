// Rules for individual fields anywhere in the field tree.
#include "core/analysis/conformance/rules.h"
#include "core/base/text/strings.h"

#include <algorithm>

namespace ems::conformance {

namespace {

constexpr auto kSpareSet =
    shall("spare-bits", "", say("Check", "Unused bits in “%1” are set; they shall be 0."));
constexpr auto kPaddingSet = should("fill-bits", "", say("Check", "The bits that fill up “%1” are not 0."));
constexpr auto kFillerSet =
    shall("filler-octets", "9.2.3.24.17", say("Check", "The octets of a filler shall be 0."));
constexpr auto kTimeDigit =
    should("time-digit", "9.2.3.11",
           say("Check", "“%1” of a time has a digit above 9, which a handset takes as 0."));
constexpr auto kShortSlice =
    should("short-slice", "9.2.3.24.10.1.15.1",
           say("Check", "A slice of the compressed stream has the length %1; the standard gives 3 to 63."));

bool hasSetBits(const CheckedPdu& part, const BitRange& bits) {
    for (std::size_t index = bits.firstOctet(); index < bits.endOctet(); ++index)
        if ((part.decoded().octets[index] & bits.maskIn(index)) != 0)
            return true;
    return false;
}

std::int64_t numberOf(const Field& field) {
    const auto* number = std::get_if<std::int64_t>(&field.value);
    return number ? *number : 0;
}

bool isTimeField(const Field& field) {
    return isOneOf(field.spec->name, {"year", "month", "day", "hour", "minute", "second", "zone"});
}

Problem withClauseOf(Problem problem, const Field& field) {
    problem.clause = field.clause;
    return problem;
}

std::optional<Problem> checkLeaf(const CheckedPdu& part, const Field& leaf, const Field& parent) {
    const std::string_view name = leaf.spec->name;
    const bool inUserData =
        isOneOf(parent.spec->name, {"TP-UD", "content", "short_message", "message_payload"});
    // The standard fixes no value for two bits of TP-DCS without a class, nor for these reserved bits.
    const bool anyValue = parent.spec->name.ends_with("DCS") ||
                          isOneOf(parent.spec->name, {"smsc-control", "object-distribution", "extfield"});
    if (name == "spare" && !inUserData && hasSetBits(part, leaf.range))
        return withClauseOf((anyValue ? kPaddingSet : kSpareSet)(parent.spec->title), leaf);
    // The bits behind the last pixel "shall be ignored" (E.3), so they may be anything.
    if ((name == "padding" || (inUserData && name == "spare") ||
         (name == "fill" && (inUserData || isOneOf(parent.spec->name, {"image", "ringtone"})))) &&
        hasSetBits(part, leaf.range))
        return withClauseOf(kPaddingSet(parent.spec->title), leaf);
    if (name == "filler" && parent.spec->name == "filler" && hasSetBits(part, leaf.range))
        return kFillerSet();
    // The first digit of the time zone shares its half octet with the sign.
    if (const unsigned digits =
            part.decoded().octets[leaf.range.firstOctet()] & (name == "zone" ? 0xF7U : 0xFFU);
        leaf.role == FieldRole::Time && isTimeField(leaf) && (digits >> 4 > 9 || (digits & 0xF) > 9))
        return kTimeDigit(leaf.spec->title);
    if (name == "length" && parent.spec->name == "slice" && leaf.range.bits == 6 && numberOf(leaf) < 3)
        return kShortSlice(numberOf(leaf));
    return std::nullopt;
}

/// Expanded fields have no position in the PDU, so their problems are reported at `stream`.
void checkExpanded(const CheckedPdu& part, const FieldTree& fields, const Field& stream) {
    for (const Field& field : fields) {
        for (const Field& child : field.children)
            if (child.spec->name == "spare" && numberOf(child) != 0)
                part.report(withClauseOf(kSpareSet(field.spec->title), child), stream.range);
        checkExpanded(part, field.children, stream);
    }
}

void checkChildren(const CheckedPdu& part, const Field& parent) {
    checkExpanded(part, parent.expanded, parent);
    for (const Field& field : parent.children) {
        if (field.role == FieldRole::Text)
            continue;
        checkChildren(part, field);
        const auto reported = [&](const Problem& known) {
            return known.id == "unused-bits" && known.place.bits->overlaps(field.range);
        };
        if (auto fault = field.children.empty() ? checkLeaf(part, field, parent) : std::nullopt;
            fault && std::ranges::none_of(part.decoded().problems, reported))
            part.report(std::move(*fault), field.range);
    }
}

}  // namespace

void checkUnusedBits(const CheckedPdu& part) {
    for (const Field& field : part.decoded().fields)
        checkChildren(part, field);
}

}  // namespace ems::conformance
