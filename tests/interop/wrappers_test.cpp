// tshark dissects the relay messages and the SMPP PDUs that we write.
#include "core/analysis/journey/journey.h"
#include "core/sms/reassembly/read_back.h"
#include "tests/interop/wireshark.h"

namespace ems::test {
namespace {

/// A shell command that prints these fields for each line of hex.
QString dissectAs(const QString& dissector, const QString& fields) {
    return "text2pcap -q -r '^(?<data>[0-9A-F]+)$' -P " + dissector +
           " in out >&2 && tshark -n -r out -o gsm_sms.reassemble:FALSE -T fields -E separator='|' -e "
           "_ws.malformed -e " +
           fields.split(u' ').join(" -e ");
}

std::vector<DecodedPdu> partsTo1234(std::u16string words) {
    return readBack(planMessage({{.head = {.address = parseAddress("+1234")}, .reference = 42},
                                 {},
                                 {text(std::move(words))}}))
        .parts;
}

TEST_F(Wireshark, DissectsEachRelayMessageOfAJourney) {
    std::string lines;
    const journey::JourneyScenario scenario{
        .obstacle = journey::DeliveryObstacle::MemoryFull, .statusReport = false, .relay = true};
    const auto steps = journey::simulateJourney({.content = {text(u"Hi")}}, scenario).value();
    for (const journey::JourneyStep& step : steps)
        lines += step.relay.empty() ? "" : toHex(step.relay) + '\n';
    EXPECT_EQ(
        shell(dissectAs("gsm_a_rp",
                        "gsm_a.rp.msg_type gsm_a.rp.rp_message_reference gsm_a.dtap.cld_party_bcd_num "
                        "gsm_a.rp.cause gsm_sms.tp-fcs gsm_sms.sms_text"),
              lines),
        "|0x00|0x01|15555550199|||Hi\n|0x03|0x01||||\n|0x01|0x02|15555550199|||Hi\n|0x04|0x02||22|0xd3|\n"
        "|0x06|0x03||||\n|0x03|0x03||||\n|0x01|0x04|15555550199|||Hi\n|0x02|0x04||||\n");
}

TEST_F(Wireshark, DissectsEachStyleOfSmpp) {
    const std::vector<DecodedPdu> parts = partsTo1234(std::u16string(67, u'ж') + u"end!");
    std::string lines;
    for (const SmppStyle style : {SmppStyle{}, {.sar = true}, {.sar = true, .dataSm = true}})
        lines += handedOn(std::span(parts).last(1), "smpp-hex",
                          {.from = parseAddress("Shop"), .smppStyle = style});
    EXPECT_EQ(
        shell(
            dissectAs(
                "smpp",
                "smpp.command_id smpp.source_addr_ton smpp.source_addr smpp.destination_addr "
                "smpp.data_coding "
                "gsm_sms.udh.mm.msg_id smpp.sar_msg_ref_num smpp.sar_total_segments smpp.sar_segment_seqnum "
                "smpp.sm_length smpp.message_payload"),
            lines),
        "|0x00000004|0x05|Shop|1234|0x08|42||||14|\n|0x00000004|0x05|Shop|1234|0x08||42|2|2|8|\n"
        "|0x00000103|0x05|Shop|1234|0x08||42|2|2||0065006e00640021\n");
}

TEST_F(Wireshark, ReadsOurSeptetsPackedOrNot) {
    for (const bool packed : {false, true})
        EXPECT_EQ(shell(dissectAs("smpp", "smpp.message_text") + " -o 'smpp.decode_sms_over_smpp:GSM 7-bit" +
                            (packed ? " (packed)'" : "'"),
                        handedOn(partsTo1234(u"Grüße_€5"), "smpp-hex", {.smppStyle = {.packed = packed}})),
                  "|Grüße_€5\n");
}

TEST_F(Wireshark, DissectsOurDeliverSmAndReceipt) {
    const std::vector pdus{readPdu(hex("00 04 0481 2143 0000 62101000000000 02 C834")),
                           readPdu(hex("00 06 07 0481 2143 62101000000000 62101000100000 46"))};
    EXPECT_EQ(shell(dissectAs("smpp",
                              "smpp.command_id smpp.source_addr smpp.esm.submit.msg_type smpp.message_state "
                              "smpp.receipted_message_id"),
                    handedOn(pdus, "smpp-hex")),
              "|0x00000005|1234|0x00||\n|0x00000005|1234|0x01|3|7\n");
}

}  // namespace
}  // namespace ems::test
