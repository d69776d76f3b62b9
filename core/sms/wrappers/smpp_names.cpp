// The commands and statuses of SMPP 3.4 (5.1.2 and 5.1.3), in words.
#include "core/sms/wrappers/smpp.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ems {

namespace {

struct SmppStatusRow {
    std::uint32_t status;
    std::string_view name;  ///< After "ESME_R".
    SourceText words;
};

constexpr SourceText kSmppInvalidField = say("Smpp", "The field %1 is invalid");

constexpr auto kSmppStatuses = std::to_array<SmppStatusRow>({
    {0x00, "OK", say("Smpp", "No error")},
    {0x01, "INVMSGLEN", say("Smpp", "The message’s length is invalid")},
    {0x03, "INVCMDID", say("Smpp", "The command is not known")},
    {0x04, "INVBNDSTS", say("Smpp", "The command is not allowed with this bind, or before one")},
    {0x05, "ALYBND", say("Smpp", "This account is already bound")},
    {0x08, "SYSERR", say("Smpp", "The service centre has an internal error")},
    {0x0A, "INVSRCADR", say("Smpp", "The sender’s address is invalid")},
    {0x0B, "INVDSTADR", say("Smpp", "The recipient’s address is invalid")},
    {0x0D, "BINDFAIL", say("Smpp", "The bind failed")},
    {0x0E, "INVPASWD", say("Smpp", "The password is wrong")},
    {0x0F, "INVSYSID", say("Smpp", "The system ID is not known")},
    {0x11, "CANCELFAIL", say("Smpp", "The message could not be cancelled")},
    {0x13, "REPLACEFAIL", say("Smpp", "The message could not be replaced")},
    {0x14, "MSGQFUL", say("Smpp", "The queue of messages is full")},
    {0x42, "INVSUBREP", say("Smpp", "Replacing a message is not allowed here")},
    {0x44, "CNTSUBDL", say("Smpp", "The distribution list cannot be sent to")},
    {0x45, "SUBMITFAIL", say("Smpp", "The message was not accepted")},
    {0x58, "THROTTLED", say("Smpp", "Too many messages were sent too fast")},
    {0x64, "X_T_APPN", say("Smpp", "The receiver has a temporary error")},
    {0x65, "X_P_APPN", say("Smpp", "The receiver has a permanent error")},
    {0x66, "X_R_APPN", say("Smpp", "The receiver rejects the message")},
    {0x67, "QUERYFAIL", say("Smpp", "The query failed")},
    {0xC0, "INVOPTPARSTREAM", say("Smpp", "The options cannot be read")},
    {0xC1, "OPTPARNOTALLWD", say("Smpp", "An option is not allowed")},
    {0xC2, "INVPARLEN", say("Smpp", "An option has an invalid length")},
    {0xC3, "MISSINGOPTPARAM", say("Smpp", "An option is missing")},
    {0xC4, "INVOPTPARAMVAL", say("Smpp", "An option has an invalid value")},
    {0xFE, "DELIVERYFAILURE", say("Smpp", "The delivery failed")},
    {0xFF, "UNKNOWNERR", say("Smpp", "Unknown error")},
    // From SMPP 5.0.
    {0x100, "SERTYPUNAUTH", say("Smpp", "This account may not use the service type")},
    {0x101, "PROHIBITED", say("Smpp", "This account may not use the command")},
    {0x102, "SERTYPUNAVAIL", say("Smpp", "The service type is not available")},
    {0x103, "SERTYPDENIED", say("Smpp", "The service type is denied")},
});

/// The statuses that only say which field is invalid.
struct SmppFieldStatus {
    std::uint32_t status;
    std::string_view name;
    std::string_view field;
};

constexpr auto kSmppFieldStatuses = std::to_array<SmppFieldStatus>({
    {0x02, "INVCMDLEN", "command_length"},
    {0x06, "INVPRTFLG", "priority_flag"},
    {0x07, "INVREGDLVFLG", "registered_delivery"},
    {0x0C, "INVMSGID", "message_id"},
    {0x15, "INVSERTYP", "service_type"},
    {0x33, "INVNUMDESTS", "number_of_dests"},
    {0x34, "INVDLNAME", "dl_name"},
    {0x40, "INVDESTFLAG", "dest_flag"},
    {0x43, "INVESMCLASS", "esm_class"},
    {0x48, "INVSRCTON", "source_addr_ton"},
    {0x49, "INVSRCNPI", "source_addr_npi"},
    {0x50, "INVDSTTON", "dest_addr_ton"},
    {0x51, "INVDSTNPI", "dest_addr_npi"},
    {0x53, "INVSYSTYP", "system_type"},
    {0x54, "INVREPFLAG", "replace_if_present_flag"},
    {0x55, "INVNUMMSGS", "number_of_messages"},
    {0x61, "INVSCHED", "schedule_delivery_time"},
    {0x62, "INVEXPIRY", "validity_period"},
    {0x63, "INVDFTMSGID", "sm_default_msg_id"},
    {0x104, "INVDCS", "data_coding"},
    {0x105, "INVSRCADDRSUBUNIT", "source_addr_subunit"},
    {0x106, "INVDSTADDRSUBUNIT", "dest_addr_subunit"},
});

}  // namespace

std::string smppCommandName(SmppCommand command) {
    using Row = std::pair<std::uint32_t, std::string_view>;
    static constexpr auto kRequests = std::to_array<Row>({
        {0x01, "bind_receiver"},
        {0x02, "bind_transmitter"},
        {0x03, "query_sm"},
        {0x04, "submit_sm"},
        {0x05, "deliver_sm"},
        {0x06, "unbind"},
        {0x07, "replace_sm"},
        {0x08, "cancel_sm"},
        {0x09, "bind_transceiver"},
        {0x0B, "outbind"},
        {0x15, "enquire_link"},
        {0x21, "submit_multi"},
        {0x102, "alert_notification"},
        {0x103, "data_sm"},
        {0x111, "broadcast_sm"},
        {0x112, "query_broadcast_sm"},
        {0x113, "cancel_broadcast_sm"},
    });
    if (command == SmppCommand::GenericNack)
        return "generic_nack";
    const auto found = std::ranges::find(kRequests, std::to_underlying(command) & 0x7FFF'FFFF, &Row::first);
    if (found == kRequests.end())
        return {};
    return std::string(found->second) + (isResponse(command) ? "_resp" : "");
}

Phrase smppStatusName(std::uint32_t status) {
    constexpr SourceText kWithName = say("Smpp", "%1 (ESME_R%2)");
    if (const auto row = std::ranges::find(kSmppStatuses, status, &SmppStatusRow::status);
        row != kSmppStatuses.end())
        return kWithName(row->words, row->name);
    if (const auto row = std::ranges::find(kSmppFieldStatuses, status, &SmppFieldStatus::status);
        row != kSmppFieldStatuses.end())
        return kWithName(kSmppInvalidField(row->field), row->name);
    const std::string hex =
        toHex(Bytes{octet(status >> 24), octet(status >> 16), octet(status >> 8), octet(status)});
    return (status >= 0x400 && status <= 0x4FF
                ? say("Smpp", "An error of the provider’s own, hex %1")
                : say("Smpp", "A status that SMPP does not define, hex %1"))(hex);
}

}  // namespace ems
