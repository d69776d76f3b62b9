// Hex and modems' logs.
#include "core/io/logs/block_source.h"
#include "tests/core/io/logs/logs.h"

#include <QStringEncoder>
#include <QTemporaryFile>

namespace ems::test {
namespace {

TEST(HexLog, TakesHexAsProgramsPrintIt) {
    expectLogs({{"0x00, 0X1f, 0xAB\n%00%1F\n'001f'", "1:001FAB 2:001F 3:001F"},
                {"My PDUs\nof Monday\n\n$S", "4:S title-line@1"},
                {"# +CMT: ,20\n$S // AT+CMGS=3", "2:S"},
                {"$S\r\r\r$D\r\r\n$S\n\r$D", "1:S 4:D 5:S 7:D"},
                {"\x1F\u008B", "no-pdus@"}});
    EXPECT_EQ(summarizeLog("\x1F\x8B\x08"), "compressed-file@");
}

TEST(ModemLog, GivesDirectionAndPrefix) {
    expectLogs(
        {{"+CMGL: 1,1,,20\r\n00$D\r\n+CMGL: 2,3,\"Al, #1\",14\r\n0281F1$S\r\nOK", "2:00D<+ 4:0281F1S>+"},
         {"+CMGR: 0,,20\n$D", "2:D<-"},
         {"+CMT: \"\",20\n00$D\n+cds: 20\n00$D", "2:00D<+ 4:00D<+"},
         {"+CBM: 7\n01100032011168", "2:01100032011168<*-"},
         {"AT+CMGS=14\r\r\n> 00$S\x1A\r\n+CMGS: 5\r\n\r\nOK", "2:00S>+"},
         {"AT+CMGW=14,2\n> 00$S", "2:00S>+"}});
}

TEST(ModemLog, TakesWhatRealModemsLeaveOut) {
    expectLogs({{"+CMGL: 17,3,14\n00$S+CMGL: 18,0,20\n00$D", "2:00S>+ 3:00D<+"},
                {"+CMGR: 0,20\n00$D\n+CMGR: ,,20\n00$D\n+CMGR: 20\n00$D\n+CMT: 20\n00$D",
                 "2:00D<+ 4:00D<+ 6:00D<+ 8:00D<+"},
                {"+CMT: ,99\n00$D", "2:00D< announced-length@2"}});
}

TEST(ModemLog, PassesOverAllElse) {
    expectLogs(
        {{"ATE1\nAT+CGSN\n490154203237518\n0\nAT+CCID\n89014103211118510720\n^BOOT:2,0\n+CMTI: \"SM\",3\n"
          "AT+CMGS=?\n+CMGL: (0-4)\n+CMGR: 0,,0\nOK\n+CMT: ,20\nRING\n+CREG: 1\n00$D",
          "16:00D<+"},
         {"12:00:01 +CMT: ,20\n12:00:02 00$D\n12:00:03 AT+CMGS=14\n12:00:04 >\n12:00:05 > 00$S^Z",
          "2:00D<+ 5:00S>+"},
         {"<-- '<CR><LF>+CMT: ,20<CR><LF>00$D<CR><LF>'", "1:00D<+"},
         {"AT+CMGS=14\nERROR\n00$S", "3:00S"}});
}

TEST(ModemLog, NamesShortDamagedHexThatNoHeaderAnnounces) {
    for (const char* line :
         {"0001000481214300", "000100048121430", "00010004812Z4300", "00 01 00 04", "0791AB"})
        for (const char* before : {"OK\n\n", "AT+CGSN\nOK\n", "OK\nAT+CMGL=4\n"})
            EXPECT_EQ(summarizeLog(std::string(before).append(line).append("\n").append(kSubmitTpdu)),
                      "4:S stray-hex@3")
                << before << line;
    expectLogs({{"OK\n12:00:05\n2026-03-14 12:00:05\n0\n^BOOT:20952548,0,0\n$S", "6:S"},
                {"ati\n490154203237518\nok\n12:00 AT+CIMI\n001010123456789\n$S", "6:S"}});
}

TEST(ModemLog, DropsAnEchoButNotAResend) {
    expectLogs({{"AT+CMGS=14\nAT+CMGS=14\n> 00$S\x1A\n00$S\n+CMGS: 1\nOK\nAT+CMGS=14\n> 00$S\x1A",
                 "3:00S>+ 8:00S>+"}});
}

TEST(ModemLog, SaysWhatIsWrongAndGoesOn) {
    expectLogs({{"+CMT: ,20\n+CMT: ,20\n00$D\n+CDS: 25", "3:00D<+ pdu-absent@1 pdu-absent@4"},
                {"+CMT: ,20\n00$Dx\n+CMT: ,20\n0O$D0\n+CMT: ,20\n00$D", "2:00D<+ 6:00D<+ not-hex@4"}});
}

TEST(ModemLog, TakesTheDirectionOfAStoredMessageFromItsType) {
    expectLogs(
        {{"+CMGR: 2,,20\n00$D\n+CMGL: 1,0,,14\n00$S\nAT+CMGW=20,3\n> 00$D", "2:00D<+ 4:00S>+ 6:00D<+"}});
}

TEST(ModemLog, ReadsTheReportsThatFollowAMessage) {
    expectLogs({{"AT+CNMA\nOK\nAT+CNMA=1\nOK\nAT+CNMA=1,2\n> 0000\x1A\nOK", "6:0000>-"},
                {"+CMGS: 5,\"010062101000000000\"\n+CMSS: 6,\"26/01/01,00:00:00+00\"\n+CMGS: 7",
                 "1:010062101000000000<-"}});
}

TEST(LogClues, YieldToFlawlessOctetsAndToTheUser) {
    const RawPdu counted{hex("00" + kDeliverTpdu), 1, {false, Direction::FromHandset}};
    EXPECT_EQ(readRawPdu(counted).pdu.value().head.type(), PduType::Deliver);
    EXPECT_TRUE(readRawPdu(counted).hasSmsc);
    EXPECT_FALSE(readRawPdu(counted, {.smsc = false}).hasSmsc);
    // Cut short, these octets alone would pass for a prefix and a first octet.
    EXPECT_FALSE(readRawPdu({hex("01 91 01"), 1, {.smsc = false}}).hasSmsc);
}

TEST(LogClues, YieldWhereTheyWouldGiveReservedValues) {
    // After AT+CMGS this could only be an SMS-DELIVER-REPORT, whose TP-PI would have a reserved bit set.
    const RawPdu sent{
        hex("00 04 0B915155550501F0 0000 62101000000000 05E8329BFD06"), 1, {true, Direction::FromHandset}};
    EXPECT_EQ(readRawPdu(sent).type, PduType::Deliver);
}

TEST(LogClues, SettleTheTypeOfAPduThatIsCutShort) {
    const auto typeAfter = [](const std::string& header) {
        return readRawPdu(readAllOf(header + "4\n0002070000").pdus.at(0)).type;
    };
    EXPECT_EQ(typeAfter("+CDS: "), PduType::StatusReport);
    EXPECT_EQ(typeAfter("AT+CMGC="), PduType::Command);
}

TEST(LogStream, GivesTheSameWhereverABlockEnds) {
    using Encoding = QStringConverter::Encoding;
    for (const auto& [encoding, width, mark] : {std::tuple{Encoding::Utf8, 1, true},
                                                {Encoding::Utf16LE, 2, true},
                                                {Encoding::Utf16BE, 2, false},
                                                {Encoding::Utf32LE, 4, true}}) {
        for (int shift = 0; shift < 48; ++shift) {
            const QString log = u'#' + QString(std::int64_t{BlockSource::kBlockBytes} / width - shift, u'-') +
                                QString::fromStdString(withTpdus("\r\r\n\u00A0$S\r\n😀\r$D"));
            QStringEncoder encoder(encoding,
                                   mark ? QStringConverter::Flag::WriteBom : QStringConverter::Flag::Default);
            const LogContents read = readAllOf(QByteArray(encoder(log)).toStdString());
            ASSERT_EQ(read.pdus.size(), 2U) << width << ' ' << shift;
            EXPECT_EQ(toHex(read.pdus[0].octets), kSubmitTpdu);
            EXPECT_EQ(read.pdus[1].line, 4U);
            EXPECT_THAT(problemTextOf(read.problems), testing::StartsWith("line 3, column 1: error: “😀”"));
        }
    }
}

TEST(LogStream, LeavesOutAnEndlessLine) {
    EXPECT_EQ(summarizeLog(std::string(1 << 20, '0') + '\n' + kSubmitTpdu), "2:S line-too-long@1");
}

TEST(LogStream, TellsProgressAndStopsAtACancelWithoutHalfALine) {
    const std::string log = repeated(kSubmitTpdu + '\n', 10'000);
    std::vector<std::size_t> steps;
    const LogContents read = readAllOf(*deviceWith(log), {[&](std::size_t done, std::size_t total) {
                                                              steps.push_back(done);
                                                              EXPECT_EQ(total, log.size());
                                                          },
                                                          [&] { return steps.size() == 2; }});
    EXPECT_THAT(steps, ElementsAre(65'536, 131'072));
    EXPECT_EQ(read.pdus.size(), 131'072U / 29);
    EXPECT_EQ(problemBitsOf(read.problems), "cancelled");
}

TEST(LogStream, RefusesALogPastTheLimit) {
    QTemporaryFile file;
    ASSERT_TRUE(file.open() && file.resize((1 << 30) + 1));
    EXPECT_THAT(problemTextOf(readAllOf(file).problems), HasSubstr("the limit of 1024 MB"));
}

}  // namespace
}  // namespace ems::test
