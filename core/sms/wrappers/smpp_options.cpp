#include "core/sms/wrappers/smpp_options.h"

#include "core/base/bytes/bit_stream.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ems {

namespace {

constexpr SmppOptionKind numberOption(std::uint16_t tag, std::string_view name, std::size_t octets = 1) {
    return {tag, name, SmppValueKind::Number, octets};
}

constexpr auto kSmppOptionKinds = std::to_array<SmppOptionKind>({
    numberOption(0x0005, "dest_addr_subunit"),
    numberOption(0x0006, "dest_network_type"),
    numberOption(0x0007, "dest_bearer_type"),
    numberOption(0x0008, "dest_telematics_id", 2),
    numberOption(0x000D, "source_addr_subunit"),
    numberOption(0x000E, "source_network_type"),
    numberOption(0x000F, "source_bearer_type"),
    {0x0010, "source_telematics_id"},
    numberOption(0x0017, "qos_time_to_live", 4),
    numberOption(0x0019, "payload_type"),
    {0x001D, "additional_status_info_text", SmppValueKind::Text},
    {0x001E, "receipted_message_id", SmppValueKind::Text},
    numberOption(0x0030, "ms_msg_wait_facilities"),
    numberOption(0x0201, "privacy_indicator"),
    {0x0202, "source_subaddress"},
    {0x0203, "dest_subaddress"},
    numberOption(0x0204, "user_message_reference", 2),
    numberOption(0x0205, "user_response_code"),
    numberOption(0x020A, "source_port", 2),
    numberOption(0x020B, "destination_port", 2),
    numberOption(0x020C, "sar_msg_ref_num", 2),
    numberOption(0x020D, "language_indicator"),
    numberOption(0x020E, "sar_total_segments"),
    numberOption(0x020F, "sar_segment_seqnum"),
    numberOption(0x0302, "callback_num_pres_ind"),
    {0x0303, "callback_num_atag"},
    numberOption(0x0304, "number_of_messages"),
    {0x0381, "callback_num"},
    numberOption(0x0421, "set_dpf"),
    {0x0423, "network_error_code"},
    {0x0424, "message_payload"},
    numberOption(0x0426, "more_messages_to_send"),
    numberOption(0x0427, "message_state"),
    numberOption(0x0501, "ussd_service_op"),
    numberOption(0x1201, "display_time"),
    numberOption(0x1203, "sms_signal", 2),
    numberOption(0x1204, "ms_validity"),
    {0x130C, "alert_on_message_delivery"},
    numberOption(0x1380, "its_reply_type"),
    {0x1383, "its_session_info"},
});

}  // namespace

const SmppOptionKind* findSmppOption(SmppTag tag) {
    const auto found = std::ranges::find(kSmppOptionKinds, std::to_underlying(tag), &SmppOptionKind::tag);
    return found == kSmppOptionKinds.end() ? nullptr : &*found;
}

std::optional<unsigned> smppNumber(const SmppMessage& message, SmppTag tag) {
    const Bytes* value = message.find(tag);
    if (!value || value->empty() || value->size() > 2)
        return std::nullopt;
    return bitsAt(*value, 0, static_cast<unsigned>(8 * value->size()));
}

}  // namespace ems
