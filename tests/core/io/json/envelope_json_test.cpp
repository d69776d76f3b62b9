// The envelope's keys for each type and element, against the PDUs that they stand for.
#include "core/io/json/document.h"
#include "core/io/json/document_parts.h"
#include "core/sms/reassembly/decoded_message.h"
#include "tests/core/io/json/json_of.h"
#include "tests/support/content.h"
#include "tests/support/files.h"

#include <boost/json/serialize.hpp>

namespace ems::test {
namespace {

ParsedDocument withEnvelope(const std::string& keys) {
    return readDocument(R"({"content": [], "envelope": )" + keys + '}', {});
}

/// `keys` give the PDU, and the PDU gives `keys` in just this spelling.
void expectKeysFor(const std::string& keys, std::string_view digits) {
    const ParsedDocument document = withEnvelope(keys);
    EXPECT_EQ(problemTextOf(document.problems), "") << keys;
    Pdu pdu{document.message.envelope.head};
    for (const ExtraElement& extra : document.message.envelope.elements)
        pdu.userData.header.emplace_back(extra.element);
    EXPECT_EQ(toHex(writePdu(pdu).value()), toHex(hex(digits))) << keys;
    EXPECT_EQ(jsonOf(assemble({readPdu(hex(digits))}).message.envelope), keys);
}

TEST(EnvelopeKeys, StandForEachType) {
    expectKeysFor(
        R"({"type":"status-report","address":"123","status":70,"messageReference":42,"timestamp":"2026-03-14T15:09:26+01:00",)"
        R"("dischargeTime":"2026-03-14T15:10:00+01:00","ofCommand":true})",
        "00 26 2A 038121F3 62304151906240 62304151010040 46");
    expectKeysFor(
        R"({"type":"status-report","status":0,"messageReference":0,"moreMessages":true,"loopPrevention":true,"parameters":{}})",
        "00 0A 00 0081 00101000000000 00101000000000 00 00");
    expectKeysFor(
        R"({"type":"status-report","status":0,"messageReference":0,"parameters":{"protocol":true,"dcs":true,"userData":true,)"
        R"("reserved":8,"extension":"01","additional":"AB"}})",
        "00 06 00 0081 00101000000000 00101000000000 00 C7 01 00 00 00 AB");
    expectKeysFor(
        R"({"type":"command","address":"123","command":"enquiry","messageNumber":42,"messageReference":7})",
        "00 22 07 00 00 2A 038121F3 00");
    expectKeysFor(R"({"type":"command","command":224,"protocol":65})", "00 02 00 41 E0 00 0000 00");
    expectKeysFor(R"({"type":"command","addressType":129,"command":"enquiry","statusReport":false})",
                  "00 02 00 00 00 00 0081 00");
    expectKeysFor(R"({"type":"submit-report","failureCause":197,"timestamp":"2026-03-14T15:09:26+01:00"})",
                  "00 01 C5 00 62304151906240");
    expectKeysFor(R"({"type":"deliver-report"})", "00 00 00");
    expectKeysFor(R"({"type":"deliver-report","smsc":"+12","failureCause":211})", "02 91 21 00 D3 00");
}

TEST(EnvelopeKeys, StandForEachElement) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {R"("type":"message-waiting","kind":"other","extendedKind":1,"count":2,"store":false,"profile":2)",
         "0102 2702"},
        {R"("type":"smsc-control","completed":true,"permanentError":true,"includeHeader":true)", "0601 83"},
        {R"("type":"smsc-control","givenUp":true,"stillTrying":true,"cancelRest":true)", "0601 4C"},
        {R"("type":"source-indicator","source":"smsc")", "0701 03"},
        {R"("type":"wcmp","hex":"3304")", "0902 3304"},
        {R"("type":"toolkit-security","number":1)", "7100"},
        {R"("type":"email-header","length":6)", "2001 06"},
        {R"("type":"hyperlink","position":20,"titleLength":8,"urlLength":22)", "2104 0014 0816"},
        {R"("type":"reply-address","address":"12","addressType":161)", "2203 02A121"},
        {R"("type":"voice-mail","mailbox":"12","unread":3,"full":true,"messages":[{"id":5,"caller":"+34","seconds":9,"retentionDays":7,"urgent":true}])",
         "230D 50 028121 03 01 0005 09 47 029143"},
        {R"("type":"voice-mail","deleted":true,"unread":0,"extension":"","messages":[{"id":5}])",
         "2309 91 0081 00 01 00 0005 00"},
        {R"("type":"filler","length":2)", "2602 0000"},
        {R"("type":"data-request")", "1A00"},
        {R"("type":"data-formats","formats":[1,8],"reference":255)", "1409 FF 0002 00 FF 0000 0201"},
        // Readable keys would lose these bits.
        {R"("iei":6,"hex":"30")", "0601 30"},
        {R"("iei":128,"hex":"")", "8000"},
    };
    for (const auto& [keys, digits] : cases) {
        const Bytes element = hex(digits);
        Bytes pdu = hex("00 41 00 0081 00 00");
        writeUserData({{RawElement{Iei{element[0]}, toBytes(ByteSpan(element).subspan(2))}}, {}},
                      Alphabet::Gsm7, pdu);
        expectKeysFor(R"({"type":"submit","elements":[{)" + keys + "}]}", toHex(pdu));
    }
}

TEST(EnvelopeKeys, ThatAreWrongNameTheirPlace) {
    const std::map<std::string, std::string> cases{
        {R"({"type":"deliver-report","address":"1"})", "unknown-key envelope"},
        {R"({"type":"command","class":0})", "unknown-key envelope"},
        {R"({"type":"command","command":"undo"})", "wrong-value envelope.command"},
        {R"({"type":"status-report","status":256})", "wrong-value envelope.status"},
        {R"({"type":"status-report","parameters":{"extension":"80"}})",
         "wrong-value envelope.parameters.extension"},
        {R"({"elements":[{"type":"fax","count":1}]})", "wrong-value envelope.elements[0].type"},
        {R"({"elements":[{}]})", "missing-key envelope.elements[0]"},
        {R"({"elements":[{"type":"reply-address","address":"+1x"}]})",
         "address-character envelope.elements[0]"},
        {R"({"elements":[{"type":"data-formats","formats":[256]}]})",
         "wrong-value envelope.elements[0].formats"},
        {R"({"elements":[{"type":"voice-mail","messages":[{"retentionDays":32}]}]})",
         "wrong-value envelope.elements[0].messages[0].retentionDays"},
    };
    for (const auto& [keys, expected] : cases) {
        const Problems problems = withEnvelope(keys).problems;
        ASSERT_EQ(problems.size(), 1U) << keys;
        EXPECT_EQ(std::string(problems[0].id) + ' ' + problems[0].place.key, expected);
    }
}

}  // namespace
}  // namespace ems::test
