// Captures, Gammu's backups, and a header and body given apart.
#include "core/io/logs/user_data_parts.h"
#include "tests/core/io/logs/logs.h"
#include "tests/support/random_message.h"

namespace ems::test {
namespace {

const std::string kSmsTag = "000C 0008 67736D5F736D7300";

/// A little-endian pcap, from packets in hex.
std::string pcapOf(std::initializer_list<std::string> packets, const std::string& linkType = "FC") {
    Bytes file = hex("D4C3B2A1 02000400 00000000 00000000 FFFF0000" + linkType + "000000");
    for (const std::string& packet : packets) {
        const std::string size = toHex(octet(hex(packet).size())) + "000000";
        append(file, hex(std::string("00F15365 00000000").append(size).append(size).append(packet)));
    }
    return std::string(asText(file));
}

TEST(CaptureLog, GivesEachPacketOfSmsAndNamesTheOthers) {
    const OtherTshark none;
    EXPECT_EQ(summarizeLog(pcapOf(
                  {kSmsTag + "0023 0004 00000001 00000000" + kSubmitTpdu, "000C 0004 73697000 00000000 41",
                   kSmsTag + "0023 0009", kSmsTag + "0023 0004 00000000 00000000" + kDeliverTpdu,
                   "000C 0007 67736D5F636273 00000000 0110", kSmsTag + "00000000" + kSubmitTpdu})),
              "1:S>- 4:D<- 5:0110*- 6:S- broken-packet@packet 3 other-packets@packet 2");
}

TEST(CaptureLog, KeepsWhatCameBeforeItsEndWasCutOff) {
    const OtherTshark none;
    const std::string packet = kSmsTag + "00000000" + kSubmitTpdu;
    const std::string file = pcapOf({packet, packet});
    EXPECT_EQ(summarizeLog(file.substr(0, file.size() - 3)), "1:S- broken-capture@packet 2");
    EXPECT_EQ(summarizeLog(file.substr(0, 10)), "broken-capture@");
    EXPECT_EQ(summarizeLog(pcapOf({})), "no-pdus@");
    EXPECT_THAT(problemTextOf(readAllOf(pcapOf({}, "01")).problems),
                testing::AllOf(HasSubstr("link type “Ethernet”"), HasSubstr("Install the package “tshark”")));
}

TEST(CaptureLog, NamesThePacketOfAFaultyPdu) {
    const Reassembler inbox(readAllOf(pcapOf({kSmsTag + "00000000" + kSubmitTpdu.substr(0, 24)})).pdus);
    EXPECT_THAT(problemTextOf(inbox.message(inbox.groups().front()).problems),
                testing::StartsWith("packet 1, segment 1"));
}

constexpr std::string_view kBackup = R"(; Saved 20260101T000000

[SMSBackup000]
; Hi
PDU = Submit
Number = "1234"
Coding = Default_No_Compression
UDH = 050A03000210
Text00 = 00480069
Class = -1

[Other]
Number = 1

[smsbackup001]
SMSC = "+1"
Sent = 20260101T000000
number = "????"
NumberUnicode = 0031003200330034
Text00 = 01
Text01 = 02
Class = 1
ReplaceMessage = 2
)";

TEST(GammuLog, BuildsAPduFromEachSection) {
    EXPECT_EQ(summarizeLog(kBackup),
              "3:00410004812143000009050A030002109069>+ 15:0291F10404812143421562101000000000020102<+");
}

TEST(GammuLog, NamesABadSectionAndReadsTheOthers) {
    for (const auto& [keys, expected] : {std::pair{"Text00 = 0G", "backup-value@2"},
                                         {"Class = 9", "backup-value@2"},
                                         {"Coding = Default_Compression", "backup-value@2"},
                                         {"Coding = Unicode\nText00 = 00", "backup-value@3"},
                                         {"PDU = Deliver\nDateTime = soon", "backup-value@3"},
                                         {"Coding = Default\nText00 = 0436", "body-character@1"},
                                         {"UDH = 0901", "header-length@1"},
                                         {"PDU = Status_Report", "backup-status-report@1"}})
        EXPECT_THAT(summarizeLog(std::string("[SMSBackup000]\n") + keys + "\n[SMSBackup001]\nText00=41"),
                    testing::MatchesRegex(std::string("[34]:000100008100040141>. ") + expected));
    EXPECT_EQ(summarizeLog("[SMSBackup000]\nText00=41\nwords\nText00=42"),
              "1:000100008100040141>+ backup-line@3 backup-key@4");
}

std::string joined(const UserDataParts& parts) {
    const auto pdu = buildPduFromParts(parts, {.address = parseAddress("1234")});
    return pdu ? toHex(pdu->octets) : std::string(pdu.error().id);
}

TEST(UserDataParts, AreJoinedWithFillBits) {
    const std::string boldHi = "00410004812143000009050A030002109069";
    EXPECT_EQ(joined({hex("050A03000210"), hex("4869")}), boldHi);
    EXPECT_EQ(joined({hex("0A03000210"), hex("4869")}), boldHi);
    EXPECT_EQ(joined({hex("050A03000210"), hex("9069"), 0, true}), boldHi);
    EXPECT_EQ(joined({{}, hex("31D98C56B3DD00"), 0, true}), "0001000481214300000731D98C56B3DD00");
    EXPECT_EQ(joined({hex("020100"), hex("0436"), 8}), "004100048121430008050201000436");
}

TEST(UserDataParts, ThatMakeNoPduAreRefused) {
    EXPECT_EQ(joined({hex("060A03000210"), {}}), "header-length");
    EXPECT_EQ(joined({{}, hex("9069")}), "not-septets");
    EXPECT_EQ(joined({hex("050003010201"), Bytes(154)}), "user-data-too-long");
    EXPECT_EQ(joined({hex("050003010201"), Bytes(153)}).size(), 2U * (10 + 140));
}

TEST(DamagedLogs, GiveAPduOrAnErrorWhateverTheDamage) {
    const OtherTshark none;
    const std::array logs{pcapOf({kSmsTag + "00000000" + kSubmitTpdu}), std::string(kBackup),
                          withTpdus("+CMGL: 1,1,\"a\",20\r\n00$D\r\nAT+CMGS=14\r> 00$S\x1A")};
    for (unsigned seed = 0; seed < 1500; ++seed) {
        RandomGenerator generator(seed);
        std::string log = logs[seed % logs.size()];
        for (int count = generator.between(1, 4); count > 0; --count)
            log[generator.below(log.size())] = generator.oneIn(2) ? log[generator.below(log.size())]
                                                                  : static_cast<char>(generator.below(256));
        log.resize(generator.oneIn(3) ? generator.below(log.size()) : log.size());
        const LogContents read = readAllOf(log);
        EXPECT_TRUE(!read.pdus.empty() || hasError(read.problems)) << seed;
        EXPECT_LE(Reassembler(read.pdus).groups().size(), read.pdus.size());
    }
}

}  // namespace
}  // namespace ems::test
