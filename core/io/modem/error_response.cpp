#include "core/io/modem/error_response.h"

#include "core/base/text/strings.h"
#include "core/io/logs/line_reader.h"
#include "core/sms/tpdu/outcomes.h"

#include <algorithm>
#include <array>

namespace ems::modem {

namespace {

constexpr int kNotSupported = 303;
constexpr int kNoNetwork = 331;

struct ModemErrorCode {
    int code;
    SourceText meaning;
};

/// Below 128 the network's causes (TS 24.011), and from 300 the modem's (TS 27.005). Between them is TP-FCS.
constexpr auto kServiceErrors = std::to_array<ModemErrorCode>({
    {1, say("Modem", "the number is not assigned")},
    {8, say("Modem", "the operator bars it")},
    {10, say("Modem", "calls are barred")},
    {17, say("Modem", "the network has failed")},
    {21, say("Modem", "the network rejected the message")},
    {22, say("Modem", "the receiver’s memory is full, or the network is congested")},
    {27, say("Modem", "the destination is out of service")},
    {28, say("Modem", "the subscriber is not identified")},
    {29, say("Modem", "the network rejected the facility")},
    {30, say("Modem", "the subscriber is unknown")},
    {38, say("Modem", "the network is out of order")},
    {41, say("Modem", "the network has failed for now")},
    {42, say("Modem", "the network is congested")},
    {47, say("Modem", "the network lacks resources")},
    {50, say("Modem", "the subscription does not include SMS")},
    {69, say("Modem", "the network does not have the facility")},
    {81, say("Modem", "the transfer’s reference is not valid")},
    {95, say("Modem", "the network found the message invalid")},
    {96, say("Modem", "mandatory information is not valid")},
    {97, say("Modem", "the network does not know the message type")},
    {98, say("Modem", "the message does not fit the protocol’s state")},
    {99, say("Modem", "the network does not know an information element")},
    {111, say("Modem", "a protocol error")},
    {127, say("Modem", "a failure between networks")},
    {300, say("Modem", "the modem has failed")},
    {301, say("Modem", "the modem’s SMS service is reserved")},
    {302, say("Modem", "the operation is not allowed")},
    {303, say("Modem", "the operation is not supported")},
    {304, say("Modem", "the modem finds the PDU invalid")},
    {305, say("Modem", "a parameter of text mode is not valid")},
    {310, say("Modem", "there is no SIM")},
    {311, say("Modem", "the SIM needs its PIN")},
    {312, say("Modem", "the phone needs its PH-SIM PIN")},
    {313, say("Modem", "the SIM has failed")},
    {314, say("Modem", "the SIM is busy")},
    {315, say("Modem", "the SIM is the wrong one")},
    {316, say("Modem", "the SIM needs its PUK")},
    {317, say("Modem", "the SIM needs its PIN2")},
    {318, say("Modem", "the SIM needs its PUK2")},
    {320, say("Modem", "the memory has failed")},
    {321, say("Modem", "the memory index is not valid")},
    {322, say("Modem", "the memory is full")},
    {330, say("Modem", "no service centre’s address is set")},
    {331, say("Modem", "there is no network")},
    {332, say("Modem", "the network did not answer in time")},
    {340, say("Modem", "no acknowledgement was expected")},
    {500, say("Modem", "the modem does not know why")},
});

/// Each +CME ERROR (TS 27.007) that sending can meet, with the +CMS ERROR of the same meaning.
constexpr auto kEquipmentErrors = std::to_array<std::pair<int, int>>({{0, 300},
                                                                      {3, 302},
                                                                      {4, 303},
                                                                      {5, 312},
                                                                      {10, 310},
                                                                      {11, 311},
                                                                      {12, 316},
                                                                      {13, 313},
                                                                      {14, 314},
                                                                      {15, 315},
                                                                      {17, 317},
                                                                      {18, 318},
                                                                      {20, 322},
                                                                      {21, 321},
                                                                      {23, 320},
                                                                      {30, 331},
                                                                      {31, 332},
                                                                      {100, 500}});

Phrase meaningOf(int code, bool equipment) {
    if (equipment) {
        const auto equivalent = std::ranges::find(kEquipmentErrors, code, &std::pair<int, int>::first);
        code = equivalent == kEquipmentErrors.end() ? -1 : equivalent->second;
    }
    if (code >= 0x80 && code <= 0xFF)
        return failureCauseName(code);
    const auto known = std::ranges::find(kServiceErrors, code, &ModemErrorCode::code);
    return known == kServiceErrors.end() ? say("Modem", "see the modem’s manual for this code")()
                                         : known->meaning();
}

}  // namespace

std::optional<int> numberAfterColon(std::string_view line) {
    const std::string_view rest = trimBlanks(line.substr(line.find(':') + 1));
    int number = 0;
    return readLeadingNumber(rest, number).error == std::errc() ? std::optional(number) : std::nullopt;
}

std::optional<Phrase> parseErrorResponse(std::string_view line) {
    constexpr SourceText kBoth{.source = "%1 (%2)"};
    if (line == "ERROR")
        return kBoth(say("Modem", "it gives no reason"), line);
    if (line == "COMMAND NOT SUPPORT")
        return kBoth(meaningOf(kNotSupported, false), line);
    if (line == "NO CARRIER")
        return kBoth(meaningOf(kNoNetwork, false), line);
    const bool equipment = line.starts_with("+CME ERROR");
    if (!equipment && !line.starts_with("+CMS ERROR"))
        return std::nullopt;
    // A modem can be configured to report errors as text.
    const std::optional<int> code = numberAfterColon(line);
    return code ? kBoth(meaningOf(*code, equipment), line) : verbatim(std::string(line));
}

bool isAboutRecipient(std::string_view line) {
    // An unassigned number, a destination out of service, an unknown subscriber, and TP-FCS C3 and C4.
    constexpr std::array kCodes{1, 27, 30, 0xC3, 0xC4};
    return line.starts_with("+CMS ERROR") && std::ranges::count(kCodes, numberAfterColon(line)) > 0;
}

std::optional<std::string_view> wordsOfNumericResult(std::string_view line) {
    if (line == "0")
        return "OK";
    if (line == "3")
        return "NO CARRIER";
    if (line == "4")
        return "ERROR";
    return std::nullopt;
}

}  // namespace ems::modem
