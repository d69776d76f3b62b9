// What octets are, whichever way they are written, and files of raw octets.
#include "core/io/logs/log_forms.h"
#include "core/io/logs/octets/tpdu_outline.h"
#include "core/sms/tpdu/wrapping.h"
#include "tests/core/io/logs/logs.h"

namespace ems::test {
namespace {

std::string simRecord(const std::string& start) {
    return start + std::string(352 - start.size(), 'F');
}

std::string summarizeBinary(const std::string& digits, const LogOptions& options = {}) {
    return summarizeLog(asText(hex(digits)), options);
}

const std::string kRelayData = "0111 029121 00 14" + kDeliverTpdu;
const std::string kSmppBind = "00000019 00000002 00000000 00000001 6100 6200 00 34 00 00 00";
const std::string kSmppSubmit =
    "00000025 00000004 00000000 00000002 00 0000 3100 0000 3200 000000 00 00 00000000 02 4869";

TEST(TpduOutline, GivesTheSizeThatEachTypeAnnounces) {
    EXPECT_EQ(announcedSize(hex(kDeliverTpdu + "FFFF"), false), 20U);
    EXPECT_EQ(announcedSize(hex("029121 11 00 04812143 00 08 A7 04"), true), 17U);
    EXPECT_EQ(announcedSize(hex("00 19 00 038121F3 00 F4 62101000000000 8C"), true), 157U);
    EXPECT_EQ(announcedSize(hex("06 05 04812143"), false), 21U);
    EXPECT_EQ(announcedSize(hex("01 00 04812143 00 00"), false), std::nullopt);
}

TEST(SimRecords, GiveTheirPdusAndTheFreeOnesNone) {
    const std::string file = simRecord("00") + simRecord("0100" + kDeliverTpdu) +
                             simRecord("0000" + kDeliverTpdu) + simRecord("0D029121" + kSubmitTpdu) +
                             simRecord("00");
    EXPECT_EQ(summarizeBinary(file), "2:00D+ 4:029121S+ deleted-record@packet 3");
    EXPECT_EQ(summarizeLog(file), "1:00D+ 1:029121S+ deleted-record@1");
    EXPECT_EQ(summarizeLog(simRecord("00") + '\n' + simRecord("0300" + kDeliverTpdu)), "2:00D+");
    EXPECT_EQ(summarizeLog("+CSIM: 356,\"" + simRecord("0700" + kSubmitTpdu) + "9000\""), "1:00S+");
    EXPECT_EQ(summarizeLog("AT+CRSM=176,12258,0,0,10\n+CRSM: 144,0,\"98101430121181157002\"\nOK"),
              "no-pdus@");
}

TEST(SimRecords, AreWhatTheUserSays) {
    const std::string record = simRecord("0100" + kDeliverTpdu);
    EXPECT_EQ(toHex(readAllOf(record, {{.wrapper = Wrapper::None}}).pdus.at(0).octets), record);
    EXPECT_EQ(summarizeLog("0100000000", {.simRecords = true}), "1:00000000+");
}

TEST(BinaryLog, ReadsPdusInARow) {
    EXPECT_EQ(summarizeBinary(kDeliverTpdu), "1:D");
    EXPECT_EQ(summarizeBinary("00" + kSubmitTpdu + kDeliverTpdu + "029121" + kDeliverTpdu),
              "1:00S 2:D 3:029121D");
    EXPECT_EQ(readAllOf(asText(hex(repeated(kDeliverTpdu, 8000)))).pdus.size(), 8000U);
    EXPECT_EQ(summarizeBinary("00D300"), "no-pdus@");
    EXPECT_EQ(summarizeBinary("00D300", {.form = findLogForm("binary")}), "1:00D300");
}

TEST(BinaryLog, NamesWhatIsNoPduAndGoesOn) {
    const LogContents log = readAllOf(asText(hex(kDeliverTpdu + "DEADBEEF77" + kDeliverTpdu)));
    EXPECT_EQ(log.pdus.size(), 2U);
    ASSERT_EQ(problemBitsOf(log.problems), "form unknown-form");
    EXPECT_EQ(log.problems[1].place.offset, 20U);
    EXPECT_THAT(toEnglish(log.problems[1].cause), HasSubstr("5 octets"));
}

TEST(Wrappers, AreFoundInEveryForm) {
    for (const auto& [digits, wrapper] : {std::pair{kRelayData, Wrapper::Relay},
                                          {"09011B" + kRelayData, Wrapper::CpData},
                                          {kSmppSubmit, Wrapper::Smpp}}) {
        const Bytes octets = hex(digits);
        for (const std::string& text :
             {toHex(octets), "sent " + toHex(octets), toBase64(octets), std::string(asText(octets)),
              "id,data\n1," + toHex(octets), wrappedAt(toHex(octets), 22)}) {
            const LogContents log = readAllOf(text);
            ASSERT_EQ(log.pdus.size(), 1U) << text;
            EXPECT_EQ(log.pdus[0].octets, octets) << text;
            EXPECT_EQ(log.pdus[0].metadata.wrapper, wrapper) << text;
        }
    }
}

TEST(Wrappers, GiveNoMessageForSignalling) {
    EXPECT_EQ(textsInLog(
                  asText(hex(kSmppBind + kSmppSubmit + "00000010 00000015 00000000 00000003" + kSmppSubmit))),
              "Hi|Hi");
    const LogContents log = readAllOf(toHex(hex(kSmppBind)) + '\n' + toHex(hex(kRelayData)) + "\n0211\n");
    EXPECT_EQ(log.pdus.size(), 1U);
    EXPECT_EQ(problemBitsOf(log.problems), "form");
}

TEST(Wrappers, KeepAnSmppPduThatIsCutShort) {
    const LogContents log = readAllOf(toHex(hex(kSmppSubmit)).substr(0, 70));
    ASSERT_EQ(log.pdus.size(), 1U);
    EXPECT_EQ(log.pdus[0].metadata.wrapper, Wrapper::Smpp);
    EXPECT_TRUE(hasError(readRawPdu(log.pdus[0]).problems));
}

}  // namespace
}  // namespace ems::test
