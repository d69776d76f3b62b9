#pragma once

#include "core/sms/tpdu/timestamp.h"

namespace ems {

/// 9.2.3.12.1. A period between two that the field can hold is written as the longer.
struct RelativeValidity {
    static constexpr int kMaxMinutes = 63 * 7 * 24 * 60;

    int minutes = 24 * 60;
    bool operator==(const RelativeValidity&) const = default;
};

/// 9.2.3.12.3.
struct EnhancedValidity {
    enum class Form : std::uint8_t { None, Relative, Seconds, Clock };
    static constexpr int kMaxClockSeconds = 100 * 3600 - 1;

    bool singleShot = false;
    Form form = Form::None;
    int period = 0;  ///< In minutes for Relative, else in seconds.
    bool operator==(const EnhancedValidity&) const = default;
};

/// TP-VP. The index of each alternative is its TP-VPF (9.2.3.3).
using Validity = std::variant<std::monostate, EnhancedValidity, RelativeValidity, Timestamp>;

/// The shortest period of the relative format that is not shorter than `minutes`.
int roundedValidityMinutes(int minutes);

/// Such as "3 days".
Phrase periodName(int minutes);

void writeValidity(const Validity& validity, Bytes& out);
Validity readValidity(FieldReader& in, unsigned format);

}  // namespace ems
