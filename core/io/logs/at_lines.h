#pragma once

#include "core/sms/reassembly/grouping.h"

/// The lines of a modem's log (TS 27.005).
namespace ems {

/// A command or a result that a message follows, such as "AT+CMGS=17" or "+CMT: ,23".
struct AtHeader {
    std::string_view name;  ///< Such as "+CMT".
    bool command = false;
    bool textMode = false;
    std::size_t length = 0;    ///< Of the TPDU. 0: no PDU follows.
    CaptureMetadata metadata;  ///< Excludes the SMSC prefix, which only the PDU's size reveals.
};

struct AtLine {
    std::string_view before;
    AtHeader header;
    std::string_view after;
};

/// The first header in a line, wherever it stands: logs put times before it, and modems leave out line
/// breaks.
std::optional<AtLine> findAtHeader(std::string_view line);

/// "AT+CUSD=1,"AA180C3602",15" or "+CUSD: 0,"C834",15" (TS 27.007).
struct UssdLine {
    std::string_view string;  ///< In hex, unless the modem has decoded it to text.
    std::uint8_t dcs = kDefaultCbsDcs;
};

/// Nothing for a +CUSD without a string.
std::optional<UssdLine> findUssdLine(std::string_view line);

/// Whether a line ends a command: "OK" or an error.
bool isFinalResult(std::string_view line);

/// Whether a line holds a command other than those that read, write or send messages.
bool isOtherCommand(std::string_view line);

/// Whether a line is a command or a result of any kind.
bool isModemLine(std::string_view line);

}  // namespace ems
