// What programs log of a modem, its text mode, and its character sets.
#include "tests/core/io/logs/logs.h"

namespace ems::test {
namespace {

/// As Gammu writes a frame.
std::string gammuFrame(const char* event, std::string_view bytes) {
    constexpr const char* kPrefix = "Fri 2026/04/24 13:08:01 gammu-smsd[383]: gammu: ";
    std::string text = QString::asprintf("%s%s frame type 0x00/length 0x%02zX/%zu\n", kPrefix, event,
                                         bytes.size(), bytes.size())
                           .toStdString();
    for (std::size_t at = 0; at < bytes.size(); at += 16) {
        std::string cells;
        std::string characters;
        for (const char each : bytes.substr(at, 16)) {
            cells += (cells.empty() ? "" : "|") + toHex(octet(each)) + (each >= ' ' ? each : ' ');
            characters += each >= ' ' ? each : '.';
        }
        cells.resize(64, ' ');
        text.append(kPrefix).append(cells).append(characters).append("\n");
    }
    return text;
}

TEST(PortTrace, JoinsPiecesThatEndAnywhere) {
    const std::string said = withTpdus("\n+CMT: ,20\n00$D\n");
    const auto escaped = [](const std::string& piece, const char* end) {
        return QString::fromStdString(piece).replace("\n", end).toStdString();
    };
    for (std::size_t size = 1; size <= said.size(); ++size) {
        std::string manager;
        std::string ofono;
        for (std::size_t at = 0; at < said.size(); at += size) {
            manager += "<debug> [1.2] [modem0/ttyUSB2/at] <-- '" +
                       escaped(said.substr(at, size), "<CR><LF>") +
                       "'\n<debug> [1.2] [modem1/ttyUSB5/at] <-- '<CR><LF>OK<CR><LF>'\n";
            ofono += "ofonod[655]: Aux: < " + escaped(said.substr(at, size), "\\r\\n") +
                     "\nofonod[655]: polling\n";
        }
        for (const std::string& log : {manager, ofono})
            EXPECT_THAT(summarizeLog(log), testing::MatchesRegex("[0-9]+:00D<\\+")) << log;
    }
}

TEST(PortTrace, ReadsWhatIsSent) {
    expectLogs({{"(ttyUSB0): --> 'AT+CMGS=14<CR>'\n(ttyUSB0): <-- '<CR><LF>> '\n(ttyUSB0): --> '00$S\\26'\n"
                 "(ttyUSB0): <-- '00$S<CR><LF>+CMGS: 1<CR><LF>OK<CR><LF>'",
                 "3:00S>+"},
                {"ofonod: > AT+CMGS=14\\r\nofonod: < \\r\\n> \nofonod: > 00$S<CtrlZ>", "3:00S>+"}});
}

TEST(PortTrace, ReadsGammusFramesAndEachMessageOnce) {
    const std::string reading =
        gammuFrame("SENDING", "AT+CMGR=1\r") + withTpdus("gammu: 2 \"+CMGR: 0,,20\"\ngammu: 3 \"00$D\"\n") +
        gammuFrame("RECEIVED", withTpdus("AT+CMGR=1\r\r\n+CMGR: 0,,20\r\n00$D\r\n\r\nOK\r\n")) +
        "gammu: Parsing +CMGR: 0,,20 with +CMGR: @i, @0\n";
    const std::string sending = gammuFrame("SENDING", "AT+CMGS=14\r") +
                                gammuFrame("RECEIVED", "AT+CMGS=14\r\r\n> ") +
                                gammuFrame("SENDING", withTpdus("00$S")) + gammuFrame("SENDING", "\x1A");
    EXPECT_EQ(summarizeLog(reading + sending), "4:00D 17:00S>+");
    EXPECT_EQ(textsInLog(reading + reading), "hello|hello");
}

TEST(LoggedModem, GivesAPduOnceThoughTheLoggerRepeatsIt) {
    expectLogs({{"D AT: AT< +CMT: ,20\nD AT: AT< 00$D\nD RILJ: pdu=$D\nD AT: AT< +CMT: ,20\nD AT: AT< 00$D",
                 "2:00D<+ 5:00D<+"},
                {"1 \"+CMGR: 0,,20\"\n2 \"00$D\"\n3 \"OK\"\nParsing +CMGR: 0,,20 with +CMGR: @i", "2:00D<+"},
                {"AT2[m]: --> AT+CMGS=14^M\nAT2[m]: <-- >\nAT2[m]: --> 00$S\nAT2[m]: --> ^Z", "3:00S>+"},
                {"box chat: #015#012+CMT: ,20#015#01200$D#015#012", "1:00D<+"}});
}

TEST(TextMode, RebuildsThePduFromTheFields) {
    expectLogs(
        {{"+CMT: \"1234\",,\"26/01/01,00:00:00+00\"\nhello\n\nRING", "1:00D<+ text-mode@1"},
         {"+CMGR: \"STO SENT\",\"1234\",\nhello\n\nOK", "1:00S>+ text-mode@1"},
         {"AT+CMGS=\"1234\"\n> hello\x1A\n+CMGS: 1", "1:00S>+ text-mode@1"},
         {"+CMGR: \"REC "
          "READ\",\"+1555\",\"Al\",\"26/03/14,15:09:26-04\",145,68,0,4,\"+12\",145,6\n050003010101\nOK",
          "1:0291214404915155000462304151906248"
          "06050003010101<+ text-mode@1"},
         {R"(+CDS: 6,5,"1234",129,"26/01/01,00:00:00+00","26/01/01,00:00:01+00",64)",
          "1:00060504812143621010000000006210100000100040<+ text-mode@1"},
         {"+CMT: \"1234\",,\"yesterday\"\nhello", "text-mode@1"}});
}

TEST(TextMode, FindsWhereEachTextEnds) {
    // "@" stands for the sender and the time.
    const auto textsIn = [](const std::string& log) {
        return textsInLog(
            QString::fromStdString(log).replace("@", R"("1",,"26/01/01,00:00:00+00")").toStdString());
    };
    EXPECT_EQ(textsIn("+CMGL: 1,\"REC READ\",@\nOK\n+CMGL: 2,\"REC READ\",@\n# one\n\nC:\\new\n\nOK"),
              "OK|# one\n\nC:\\new");
    EXPECT_EQ(textsIn("+CMT: @\none\ntwo\n\nNO CARRIER\n+CMT: @\n" + kDeliverTpdu),
              "one\ntwo|" + kDeliverTpdu);
    EXPECT_EQ(textsIn("12:00:01 < +CMT: @\n12:00:02 < Hi there\n12:00:03 poll"), "Hi there");
    EXPECT_EQ(textsIn(R"(rx b'\r\n+CMT: @\r\nHi\r\n\r\n')"), "Hi");
    EXPECT_EQ(textsIn("AT+CMGS=\"1\"\n> one\n> two^Z\nOK"), "one\ntwo");
    EXPECT_EQ(textsIn("+CBM: 16,50,1,1,1\nStorm\n"), "Storm");
    EXPECT_EQ(textsIn("+CMT: @\n" + repeated("ж", 100)), repeated("ж", 100));
}

TEST(TextMode, FollowsTheCharacterSetAndTheCodingScheme) {
    EXPECT_EQ(
        summarizeLog(
            "AT+CSCS=\"UCS2\"\n+CMT: \"0031003200330034\",,\"26/01/01,00:00:00+00\"\n00680065006C006C006F"),
        "2:00D<+ text-mode@2");
    EXPECT_EQ(textsInLog("AT+CSMP=17,167,0,8\nAT+CMGS=\"1\"\n> 0416\x1A"), "Ж");
    EXPECT_EQ(textsInLog("+CMT: \"1\",,\"26/01/01,00:00:00+00\"\n041F04400438043204350442"), "Привет");
    EXPECT_EQ(textsInLog("+CMT: \"1\",,\"26/01/01,00:00:00+00\"\n44174417"), "44174417");
    EXPECT_EQ(textsInLog("+CMT: \"1\",,\"26/01/01,00:00:00+00\",129,68,0,0,\"\",129,8\n050A030002109069"),
              "Hi");
}

TEST(UssdLines, AreReadInTheCharacterSetOfTheModem) {
    // "*100#" packs to AA180C3602 (GSM 03.38 6.1.2.3).
    expectLogs(
        {{"AT+CUSD=1,\"*100#\",15\nAT+CUSD=1,\"AA180C3602\",15", "1:AA180C3602 2:AA180C3602"},
         {"+CSCS: \"UCS2\"\nAT+CUSD=1,\"002A0031003000300023\",15", "2:AA180C3602"},
         {"AT+CSCS=\"HEX\"\nAT+CUSD=1,\"2A31303023\"\nAT+CUSD=1,\"AA180C3602\"", "2:AA180C3602 3:AA180C3602"},
         {"+CUSD: 0,\"2A31303023\",15", "1:AA180C3602 character-set-guessed@1"},
         {"+CUSD: 0,\"cut\nOK\n$D", "3:D ussd-unclosed@1"}});
    for (const auto& [log, texts] : std::initializer_list<LogCase>{
             {"AT+CSCS=\"UCS2\"\n+CUSD: 0,\"04160031\",15\n+CUSD: 0,\"0416\",72", "Ж1|Ж"},
             {"AT+CSCS=\"UCS2\"\nAT+CSCS=\"004900520041\"\nAT+CUSD=1,\"0031\",15\nAT+CUSD=1,\"12\",15",
              "0031|12"},
             {"+CUSD: 1,\"Menu, page 1\n1. Top up\n#. Back\",15", "Menu, page 1\n1. Top up\n#. Back"}})
        EXPECT_EQ(textsInLog(log), texts) << log;
}

}  // namespace
}  // namespace ems::test
