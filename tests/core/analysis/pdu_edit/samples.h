#pragma once

#include "core/sms/reassembly/pdu_sequence.h"
#include "tests/support/files.h"

namespace ems::test {

// SMS-SUBMITs to 1234, written out from 9.2.2.2: "hello", and "a", "b" and "c" as parts 1 to 3 of 3.
constexpr std::string_view kHello = "00 01 00 04812143 00 00 05 E8329BFD06";
constexpr std::string_view kPartA = "00 41 00 04812143 00 00 08 050003070301 C2";
constexpr std::string_view kPartB = "00 41 01 04812143 00 00 08 050003070302 C4";
constexpr std::string_view kPartC = "00 41 02 04812143 00 00 08 050003070303 C6";
constexpr std::string_view kDelivered = "00 04 04812143 00 00 62101021436500 05 E8329BFD06";

inline std::vector<RawPdu> rawPdus(std::initializer_list<std::string_view> pdus) {
    std::vector<RawPdu> all;
    for (const std::string_view pdu : pdus)
        all.push_back({.octets = hex(pdu)});
    return all;
}

inline DecodedPdu explainedPdu(std::string_view pdu) {
    return readPdu(hex(pdu), {.smsc = true}, Explain::Yes);
}

}  // namespace ems::test
