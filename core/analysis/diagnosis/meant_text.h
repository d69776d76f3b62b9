#pragma once

#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"
#include "core/sms/tpdu/pdu.h"

namespace ems::diagnosis {

/// Empty for 8-bit data.
inline std::u16string textIn(const UserData& userData, Alphabet alphabet) {
    return alphabet == Alphabet::EightBit ? std::u16string() : userData.codec(alphabet).decode(userData.body);
}

/// Puts the text as it was meant behind the cause, as far as two segments go.
inline Problem withMeantText(Problem note, std::u16string_view text) {
    constexpr std::size_t kQuotedCharacters = 320;
    if (const std::string quoted = excerpt(toUtf8(text), kQuotedCharacters); !quoted.empty())
        note.cause =
            say("Problem", "%1 Probably meant: “%2”")(std::move(note.cause), withVisibleControls(quoted));
    return note;
}

}  // namespace ems::diagnosis
