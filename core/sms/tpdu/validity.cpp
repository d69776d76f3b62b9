#include "core/sms/tpdu/validity.h"

#include "core/base/bytes/overloaded.h"
#include "core/sms/tpdu/meanings.h"
#include "core/sms/tpdu/read_problems.h"

#include <array>
#include <utility>

namespace ems {

namespace {

using EnhancedValidityForm = EnhancedValidity::Form;

constexpr int kDayMinutes = 24 * 60;
constexpr std::size_t kEnhancedOctets = 7;

constexpr int minutesOf(unsigned code) {
    const auto value = static_cast<int>(code);
    if (value <= 143)
        return (value + 1) * 5;
    if (value <= 167)
        return 12 * 60 + (value - 143) * 30;
    return value <= 196 ? (value - 166) * kDayMinutes : (value - 192) * 7 * kDayMinutes;
}

std::uint8_t codeOf(int minutes) {
    std::uint8_t code = 0;
    while (code < 255 && minutesOf(code) < minutes)
        ++code;
    return code;
}

Phrase relativeMeaning(unsigned code) {
    return periodName(minutesOf(code));
}

constexpr SourceText kValidityTitle = say("Field", "Validity period");
constexpr std::array kEnhancedForms{say("Field", "No period"), say("Field", "As in the relative format"),
                                    say("Field", "Seconds"), say("Field", "Hours, minutes and seconds")};

constexpr FieldSpec kRelativeField{"TP-VP", kValidityTitle,  "9.2.3.12.1",
                                   8,       relativeMeaning, FieldRole::Time};
constexpr FieldSpec kAbsoluteField{"TP-VP", kValidityTitle, "9.2.3.12.2", 0, nullptr, FieldRole::Time};
constexpr FieldSpec kEnhancedField{"TP-VP", kValidityTitle, "9.2.3.12.3", 0, nullptr, FieldRole::Time};
constexpr FieldSpec kSingleShot{"single-shot", say("Field", "One attempt only"), "", 1, yesOrNo};
constexpr FieldSpec kEnhancedForm{"format", say("Field", "Form of the period"), "", 3,
                                  nameFromList<kEnhancedForms>};
constexpr FieldSpec kRelativePeriod{"period", say("Field", "Period"), "", 8, relativeMeaning};
constexpr FieldSpec kSecondsPeriod{"period", say("Field", "Period"), "", 8, inSeconds};

void writeEnhanced(const EnhancedValidity& validity, Bytes& out) {
    const std::size_t end = out.size() + kEnhancedOctets;
    const int period = validity.period;
    out.push_back(octet((validity.singleShot ? 0x40 : 0) | std::to_underlying(validity.form)));
    switch (validity.form) {
    case EnhancedValidityForm::None: break;
    case EnhancedValidityForm::Relative: out.push_back(codeOf(period)); break;
    case EnhancedValidityForm::Seconds: out.push_back(octet(period)); break;
    case EnhancedValidityForm::Clock:
        for (const int number : {period / 3600, period / 60 % 60, period % 60})
            out.push_back(swappedDigits(number));
    }
    out.resize(end);
}

int readEnhancedPeriod(FieldReader& in, EnhancedValidityForm form) {
    switch (form) {
    case EnhancedValidityForm::None: return 0;
    case EnhancedValidityForm::Relative: return minutesOf(in.read(kRelativePeriod));
    case EnhancedValidityForm::Seconds: return in.readOctet(kSecondsPeriod);
    case EnhancedValidityForm::Clock: break;
    }
    int seconds = 0;
    for (const FieldSpec* spec : {&kHourField, &kMinuteField, &kSecondField})
        seconds = seconds * 60 + readSwappedDigits(in, *spec);
    return std::min(seconds, EnhancedValidity::kMaxClockSeconds);
}

EnhancedValidity readEnhanced(FieldReader& in) {
    const FieldReader::Group group(in, kEnhancedField);
    const std::size_t end = in.position() + kEnhancedOctets * 8;
    EnhancedValidity validity;
    {
        const FieldReader::Window window(in, kEnhancedOctets);
        bool more = in.readFlag(kIndicatorFollows);
        validity.singleShot = in.readFlag(kSingleShot);
        in.read(kSpareBits, 3);
        if (const unsigned form = in.read(kEnhancedForm); form < kEnhancedForms.size())
            validity.form = static_cast<EnhancedValidityForm>(form);
        else
            in.report(problem::kReservedValue(kEnhancedForm.title, form));
        while (more) {
            more = in.readFlag(kIndicatorFollows);
            in.read(kSpareBits, 7);
        }
        validity.period = readEnhancedPeriod(in, validity.form);
        in.readOctets(kSpareBits, (end - in.position()) / 8);
    }
    if (in.position() < end)
        in.stop();
    return validity;
}

}  // namespace

int roundedValidityMinutes(int minutes) {
    return minutesOf(codeOf(minutes));
}

Phrase periodName(int minutes) {
    if (minutes % (7 * kDayMinutes) == 0)
        return sayN("Field", "%n week(s)")(minutes / (7 * kDayMinutes));
    if (minutes % kDayMinutes == 0)
        return sayN("Field", "%n day(s)")(minutes / kDayMinutes);
    if (minutes % 60 == 0)
        return sayN("Field", "%n hour(s)")(minutes / 60);
    return sayN("Field", "%n minute(s)")(minutes);
}

void writeValidity(const Validity& validity, Bytes& out) {
    std::visit(Overloaded{[](std::monostate) {},
                          [&](const EnhancedValidity& enhanced) { writeEnhanced(enhanced, out); },
                          [&](RelativeValidity relative) { out.push_back(codeOf(relative.minutes)); },
                          [&](const Timestamp& time) { writeTimestamp(time, out); }},
               validity);
}

Validity readValidity(FieldReader& in, unsigned format) {
    switch (format) {
    case 1: return readEnhanced(in);
    case 2: return RelativeValidity{minutesOf(in.read(kRelativeField))};
    case 3: return readTimestamp(in, kAbsoluteField);
    default: return {};
    }
}

}  // namespace ems
