#include "core/sms/nokia/common_fields.h"

#include "core/base/bytes/bit_stream.h"
#include "core/base/text/unicode.h"

#include <algorithm>

namespace ems::nokia {

namespace {

constexpr ProblemKind kTrailingData{
    "smart-surplus", Severity::Warning, "Smart Messaging 3",
    sayN("Smart", "The data goes on for %n octet(s) past its end; that is not read.")};
constexpr ProblemKind kHalfPair{
    "half-character", Severity::Warning, "Smart Messaging 3.1.1",
    say("Smart", "Half of a surrogate pair stands here alone; it is shown as “�”.")};

constexpr FieldSpec kZeroPadding{
    .name = "padding", .title = say("Field", "Padding"), .role = FieldRole::Padding};
constexpr FieldSpec kCharacterField{
    .name = "character", .title = say("Field", "Character"), .role = FieldRole::Text};

}  // namespace

void reportFatal(FieldReader& in, Problem problem) {
    if (in.ok())
        in.report(std::move(problem));
    in.stop();
}

void readTrailingData(FieldReader& in) {
    if (!in.ok())
        return;
    if (std::ranges::all_of(in.rest(), [](std::uint8_t each) { return each == 0; }))
        in.recordField(kZeroPadding, in.bitsLeft());
    else
        in.report(kTrailingData(in.octetsLeft()), {in.position(), in.bitsLeft()});
    in.skipRest();
}

std::u16string readCharacters(FieldReader& in, std::size_t count, unsigned width) {
    if (!in.ok())
        return {};
    std::u16string text;
    for (std::size_t bit = 0; text.size() < count && bit + width <= in.bitsLeft(); bit += width)
        text += static_cast<char16_t>(bitsAt(in.rest(), in.position() % 8 + bit, width));
    for (std::size_t index = 0; index < text.size(); index += unitsAt(text, index)) {
        const std::size_t units = unitsAt(text, index);
        in.recordField(kCharacterField, units * width, toUtf8(text.substr(index, units)));
        if (units == 1 && (isHighSurrogate(text[index]) || isLowSurrogate(text[index]))) {
            in.report(kHalfPair());
            text[index] = kReplacementCharacter;
        }
    }
    if (text.size() < count)
        in.recordField(kCharacterField, width);
    return text;
}

}  // namespace ems::nokia
