// The forms in which a text holds PDUs, other than plain hex and a modem's lines.
#include "core/io/logs/log_forms.h"
#include "tests/core/io/logs/logs.h"
#include "tests/support/random_message.h"

namespace ems::test {
namespace {

const std::string kNorthGate =
    "040B915155550501F000006221415190620038CD72990E0AD341747419E47ECBE968D0394C2F83C27490"
    "3BED2EB3406137192496A7DD67101D5D06CDE1617919B42EE7E7";
const std::string kGateSmsc = "07915155550591F9";

std::string formNotesIn(std::string_view contents) {
    Problems notes = readAllOf(contents).problems;
    std::erase_if(notes, [](const Problem& each) { return each.id != "form"; });
    return problemTextOf(notes);
}

/// Each octet through a format of printf.
std::string formatted(ByteSpan octets, const char* format, bool isSigned = false) {
    std::string text;
    for (const std::uint8_t each : octets)
        text += QString::asprintf(format, isSigned && each > 127 ? each - 256 : int{each}).toStdString();
    return text;
}

// Each file is named after the command that wrote it.
TEST(DumpForm, ReadsWhatTheUsualToolsWrite) {
    const auto files = filesIn(sourcePath("tests/cases/dumps"));
    EXPECT_GE(files.size(), 25U);
    for (const auto& file : files) {
        const bool isSim = file.filename().string().starts_with("sim-");
        const LogContents log = readAllOf(contentsOf(file));
        ASSERT_EQ(log.pdus.size(), 1U) << file;
        EXPECT_EQ(toHex(log.pdus[0].octets), (isSim ? kGateSmsc : "00") + kNorthGate) << file;
        EXPECT_EQ(problemBitsOf(log.problems), "form") << file;
    }
}

TEST(DumpForm, DoesNotTakeTheCharactersForCells) {
    // The last row's characters read "12 34".
    expectLogs({{"0000  01 00 04 81 21 43 00 04 0c 41 41 41 41 41 41 41   ....!C...AAAAAAA\n"
                 "0010  31 32 20 33 34                                    12 34",
                 "1:01000481214300040C414141414141413132203334"}});
}

TEST(DumpForm, ReadsDumpsBehindAPrefixAndInARow) {
    expectLogs({{"12:00:01 D ril: 0000: 04 04 81 21 43 00 00 62 10 10 00 00 00 00 05 e8\n"
                 "12:00:02 D ril: 0010: 32 9b fd 06\n"
                 "Frame 2\n"
                 "\t0x0000:  0100 0481 2143 0000 05e8 329b fd06  ....!C....2...",
                 "1:D 4:S"}});
}

TEST(DumpForm, FindsThePduThatEndsAPacket) {
    expectLogs({{"0000   45 00 00 2a 12 34 00 00 40 11 7c cd 7f 00 00 01\n"
                 "0010   7f 01 01 00 04 81 21 43 00 00 05 e8 32 9b fd 06",
                 "1:S"}});
}

TEST(DumpForm, GivesOneFaultyPduOrNone) {
    expectLogs({{"0000   04 04 81 21 43 00 00 62 10 10 00 00 00 00 05 e8\n0010   32 9b",
                 "1:040481214300006210100000000005E8329B"},
                {"0000   00 00 00 00 00 00 00 00\n0008   00 00 00 00 00 00 00 00\n0010   00 01",
                 "unknown-form@1 no-pdus@"}});
}

TEST(WrappedForm, JoinsLinesOfAnyWidth) {
    const std::string pdu = kGateSmsc + kNorthGate;
    for (std::size_t width = 16; width < pdu.size(); ++width) {
        for (const char* prefix : {"", "  ", "15:09:26 rx: "}) {
            const LogContents log = readAllOf(wrappedAt(pdu, width, prefix) + wrappedAt(pdu, width, prefix));
            ASSERT_EQ(log.pdus.size(), 2U) << width << prefix;
            EXPECT_EQ(toHex(log.pdus[0].octets) + toHex(log.pdus[1].octets), pdu + pdu) << width << prefix;
            EXPECT_EQ(problemBitsOf(log.problems), "form") << width << prefix;
        }
    }
}

TEST(WrappedForm, JoinsBehindAHeaderOrALabelAndInSourceCode) {
    expectLogs({{"+CMT: ,20\n000404812143000062101\n00000000005E8329BFD06\nOK", "2:00D<+"},
                {"PDU: 0404812143000062\n10100000000005E832\n9BFD06", "1:D"},
                {"String pdu = \"04048121430000621010\" +\n    \"0000000005E8329BFD06\";", "1:D"}});
}

TEST(WrappedForm, LeavesAFaultyPduAndTheNextApart) {
    expectLogs(
        {{"040481214300006210100000000005E8329B\n$S\n040481214300006210100000000005E8329B\n000000",
          "1:040481214300006210100000000005E8329B 2:S 3:040481214300006210100000000005E8329B 4:000000"}});
}

TEST(SourceForms, ReadArraysAndStrings) {
    const Bytes pdu = hex(kDeliverTpdu);
    for (const std::string& text :
         {"uint8_t a[20] = {" + formatted(pdu, "0x%02x, ") + "};",
          "new byte[] {\n" + formatted(pdu, "(byte) 0x%X,\n") + "};",
          "{ // start\n" + formatted(pdu, "%d, /* 1 */ // 2\n") + "}",
          "I/Sms (12): got [" + formatted(pdu, "%d, ", true) + "] ok", "[" + formatted(pdu, "%d ") + "]",
          "vec![" + formatted(pdu, "0x%02Xu8,") + "]", "pdu=" + formatted(pdu, "%d,", true),
          R"({"type":"Buffer","data":[)" + formatted(pdu, "%d,") + "]}",
          "it's \"" + formatted(pdu, "\\x%02x") + '"', "data " + formatted(pdu, "\\x%02X") + " end",
          '"' + formatted(pdu, "\\%o") + '"', '"' + formatted(pdu, "\\u%04x") + '"',
          std::string(R"(b'\x04\x04\x81!C\x00\x00b\x10\x10\x00\x00\x00\x00\x05\xe82\x9b\xfd\x06')"),
          std::string(R"(p = "\4\4\201!C\0\0b\20\20")"
                      "\n"
                      R"(    "\0\0\0\0\5\3502\233\375\6";)")})
        EXPECT_EQ(summarizeLog(text), "1:D") << text;
}

TEST(Base64Form, ReadsItAloneAndAmongText) {
    expectLogs({{"BASBIUMAAGIQEAAAAAAF6DKb/QY=\nAQAEgSFDAAAF6DKb/QY=", "1:D 2:S"},
                {"GET /sms?pdu=AQAEgSFDAAAF6DKb_QY HTTP/1.1", "1:S"},
                {"<pdu>AQAEgSFDAAAF6DKb/QY=</pdu>", "1:S"}});
}

TEST(LogForm, FindsHexBehindAnyPrefix) {
    for (const char* line :
         {"pdu=$D", "12:00:02 $D", "17 $D", "[rx] <$D>", "See `$D`.", "raw 0x$D", "msg #3: $D",
          "content://sms/1 $D", R"(b'\r\n$D\r\n')", "rx#015#012$D#015#012", "<pdu len=\"20\">$D</pdu>",
          "\x1B[32m$D\x1B[0m", "INSERT INTO t VALUES (1, x'$D');",
          "12-14 15:09:26 len 20 04 04 81 21 43 00 00 62 10 10 00 00 00 00 05 E8 32 9B FD 06",
          "gsm_sms = 04:04:81:21:43:00:00:62:10:10:00:00:00:00:05:e8:32:9b:fd:06 (20)",
          "url?d=%04%04%81%21%43%00%00%62%10%10%00%00%00%00%05%E8%32%9B%FD%06&x=1"})
        EXPECT_EQ(
            summarizeLog("Started\n" + withTpdus(line) + "\nkey 62178202412183022FE28A01058B032F0601\nDone"),
            "2:D")
            << line;
    expectLogs({{"a $S b $D", "1:S 1:D"}});
}

TEST(LogForm, NamesTheFaultOfAPduAmongOtherText) {
    expectLogs(
        {{"rx 040481214300006210100000000005E8329B\nok then", "1:040481214300006210100000000005E8329B"},
         {"rx 040481214300006210100000000005E8Z29BFD06", "not-hex@1"},
         {"rx $D0", "1:D odd-digits@1"},
         {"ack pdu: 00D300\nlength: 00D300\npdu: 23", "1:00D300"}});
}

TEST(TableForms, ReadAColumnOfAnyName) {
    expectLogs({{"id;raw;note\n1;$D;\"a; b\"\n2;000000;ack\n3;;none\n4;$S;x", "2:D 3:000000 5:S"},
                {"when\tPDU\n1\t00D300\n2\tAQAEgSFDAAAF6DKb/QY=\n3\t\\x$D", "2:00D300 3:S 4:D"},
                {"1,$D\n2,$D", "1:D 2:D"},
                {"id,pdu_length,pdu,note\n1,20,$D,\"two\nlines\"\n2,14,\"$S\",one", "2:D 4:S"}});
}

TEST(TableForms, NameARowWhosePduIsNone) {
    expectLogs({{"id,pdu\n1,?\n2,$D", "3:D unknown-form@2"},
                {"id,pdu\n1,$D\n2,lost?\n3,$S", "2:D 4:S unknown-form@3"},
                {"{\"pdu\":\"$D\"}\n{\"pdu\":\"lost?\"}\n{\"pdu\":null,\"x\":\"y\"}", "1:D unknown-form@2"}});
}

TEST(TableForms, ReadAKeyOfJson) {
    expectLogs({{R"({"sha":"da39a3ee5e6b4b0d3255bfef95601890afd80709","sms":{"raw":"$D"}})", "1:D"},
                {"[\n {\n  \"tpdu\": \"00D300\",\n  \"id\": \"000000\"\n },\n {\"b\": "
                 "\"AQAEgSFDAAAF6DKb\\/QY=\"}\n]",
                 "3:00D300 6:S"},
                {R"({"pdus":["$D","$S"]})", "1:D 1:S"},
                {R"({"log":"\r\n+CMT: \"\",20\r\n00$D\r\n"})", "1:00D<+"}});
}

TEST(KannelForm, RebuildsEachMessage) {
    const auto line = [](const std::string& event, const std::string& fields) {
        return "2026-12-25 08:19:16 " + event + " [SMSC:a] [SVC:] [from:+1555] [to:1234] " + fields + '\n';
    };
    EXPECT_EQ(summarizeLog("2026-12-25 08:19:15 Log begins\n" +
                           line("Sent SMS", "[flags:-1:0:-1:-1:-1] [msg:5:hello] [udh:0:]") +
                           line("Receive DLR", "[flags:-1:-1:-1:-1:1] [msg:4:id:1] [udh:0:]") +
                           line("Receive SMS", "[flags:1:1:-1:0:-1] [msg:2:C0DE] [udh:7:0605040B8423F0]") +
                           line("Sent SMS", "[flags:-1:2:-1:-1:-1] [msg:4:0041")),
              "2:00S>+ 4:00440491515500156221528091610009"
              "0605040B8423F0C0DE<+ kannel-field@5");
    const std::string text = "a] [udh:" + repeated("{", 200);
    EXPECT_EQ(textsInLog(line("Receive SMS", "[flags:-1:0:-1:0:-1] [msg:208:" + text + "] [udh:0:]")), text);
}

TEST(NokiaTextForm, TakesAHeaderAndLeavesAComment) {
    const auto portOf = [](const char* text) {
        const Reassembler inbox(readAllOf(text).pdus);
        EXPECT_EQ(inbox.groups().size(), 1U) << text;
        if (inbox.groups().empty())
            return std::string();
        const DecodedMessage decoded = inbox.message(inbox.groups().front());
        return toEnglish(describe(std::get<Object>(decoded.message.content.at(0)).media));
    };
    for (const char* text : {"//SCKL1581 024A3A4955C004000A4504D0550590610000",
                             "//SCKL1581\n024A3A4955C004000A4504D0550590610000",
                             "12:00 sent \"//SCKL1581 024A3A4955C004000A4504D0550590610000\""})
        EXPECT_THAT(portOf(text), HasSubstr("elody"));
    EXPECT_THAT(portOf("//SCKE2 BEGIN:VCARD\nN:Smith\nEND:VCARD"), HasSubstr("Smith"));
    expectLogs({{"//SCK is the clock pin\nWrite //SCKL1581 before it\n", "no-pdus@"}});
}

TEST(FormNotes, NameEachFormOnceAndWhatHoldsThePdu) {
    EXPECT_EQ(formNotesIn(withTpdus("$D\n+CMT: ,20\n00$D")), "");
    EXPECT_EQ(formNotesIn(withTpdus("a $S\nb $D\nAQAEgSFDAAAF6DKb/QY=\nc 0300$D")),
              "line 1: note: Recognised form: Hex among other text.\nline 3: note: Recognised form: Base64.\n"
              "line 4: note: Recognised form: SIM record.\n");
}

TEST(ChosenForm, IsTheOnlyOneAndTakesWhatIsUnlikely) {
    const auto as = [](const char* form, const char* text) {
        return summarizeLog(withTpdus(text), {.form = findLogForm(form)});
    };
    EXPECT_EQ(summarizeLog("{0, 0xD3, 0}"), "no-pdus@");
    EXPECT_EQ(as("array", "{0, 0xD3, 0}"), "1:00D300");
    EXPECT_EQ(as("base64", "ANMA"), "1:00D300");
    EXPECT_EQ(as("dump", "0000 00 d3 00"), "1:00D300");
    EXPECT_EQ(as("hex", "0000 00 d3 00\npdu=$D"), "1:000000D300 not-hex@2");
    EXPECT_EQ(as("array", "pdu: $D"), "no-pdus@");
    EXPECT_EQ(summarizeLog("FFEEDDCCBBAA998877665544"), "unknown-form@1 no-pdus@");
    EXPECT_EQ(as("hex", "FFEEDDCCBBAA998877665544"), "1:FFEEDDCCBBAA998877665544");
    EXPECT_EQ(summarizeLog("FFEEDDCCBBAA998877665544", {{.smsc = false}}), "1:FFEEDDCCBBAA998877665544");
}

void expectNoPdu(const std::string& text, const std::string& name) {
    const LogContents log = readAllOf(text);
    ASSERT_TRUE(log.pdus.empty()) << name << ", line " << log.pdus[0].line.value() << ": "
                                  << toHex(log.pdus[0].octets);
    EXPECT_TRUE(hasError(log.problems)) << name;
}

TEST(NoMessage, ComesFromProseOrSourceCode) {
    expectNoPdu(contentsOf(sourcePath("LICENSE")), "LICENSE");
    for (const char* folder : {"core/base/alphabet", "core/io/modem", "widgets/panes/logs"})
        for (const auto& file : filesIn(sourcePath(folder)))
            expectNoPdu(contentsOf(file), file.string());
    expectNoPdu(
        "void send() {\n  gsm.println(\"AT+CMGS=\\\"+15555550100\\\"\\r\");\n  gsm.print(\"Hello\");\n"
        "  gsm.println(\"AT+CUSD=1,\\\"*100#\\\",15\");\n}\nconst char blank[] = {\n0x00, 0x00,\n0x00, "
        "0x00\n};\n",
        "sketch");
    expectNoPdu("To send, type\nAT+CMGS=\"+15555550100\"\nand then the text.\nIn 2026\n1000\npeople did.\n",
                "manual");
}

TEST(NoMessage, ComesFromHashesNumbersOrOtherData) {
    RandomGenerator generator(7);
    const auto linesOf = [](const auto& line) {
        std::string text;
        for (int count = 0; count < 400; ++count)
            text += line() + '\n';
        return text;
    };
    const auto noise = [&] { return generator.octets(8 + generator.below(40)); };
    for (const std::size_t size : {4UZ, 16UZ, 20UZ, 32UZ, 88UZ})
        expectNoPdu(linesOf([&] { return toHex(generator.octets(size)); }), "hashes");
    expectNoPdu(linesOf([&] { return std::to_string(generator.below(100'000'000)); }), "numbers");
    expectNoPdu(linesOf([&] { return "00447700" + std::to_string(900'000 + generator.below(999)); }),
                "telephone numbers");
    expectNoPdu(
        linesOf([&] { return "Mar 14 sshd[812]: key " + toHex(noise()) + " token=" + toBase64(noise()); }),
        "log");
    expectNoPdu(linesOf([&] { return "7," + toHex(noise()) + ",x"; }), "table");
    expectNoPdu(linesOf([&] { return toBase64(generator.octets(48)); }), "certificate");
    expectNoPdu(linesOf([&] {
                    return "f({" + formatted(noise(), "%d, ") + "}, \"" + formatted(noise(), "\\x%02x") +
                           "\");";
                }),
                "code");
    expectNoPdu("order 11550685709719002055800000", "number");
    // Its time is valid only if the digits A to F count as 0.
    expectNoPdu("key 84048559B87F0B892AA1DC8A255A836C7A23F4FA73E8B6203B6CA577F80928", "key");
    expectNoPdu(std::string(asText(generator.octets(20'000))), "binary");
}

TEST(AnyForm, GivesBackThePdusOfRandomMessages) {
    using Writer = std::string (*)(ByteSpan);
    const auto writers = std::to_array<Writer>({
        [](ByteSpan pdu) { return "12:00:01 D/RILJ: got " + toHex(pdu) + " [SUB0]\n"; },
        [](ByteSpan pdu) { return wrappedAt(toHex(pdu), 64); },
        [](ByteSpan pdu) { return wrappedAt(toBase64(pdu), 76); },
        [](ByteSpan pdu) { return "{\n" + wrappedAt(formatted(pdu, "0x%02x, "), 72) + "};\n"; },
        [](ByteSpan pdu) { return '"' + formatted(pdu, "\\x%02x") + "\"\n"; },
        [](ByteSpan pdu) { return R"({"raw":")" + toHex(pdu) + "\"}\n"; },
        [](ByteSpan pdu) { return std::string(asText(pdu)); },
    });
    for (unsigned seed = 0; seed < 140; ++seed) {
        RandomGenerator generator(seed);
        std::vector<Bytes> sent;
        std::string log;
        while (sent.size() < 4) {
            const bool isData = generator.oneIn(2);
            Pdu pdu{.head = {.address = parseAddress("+1555" + std::to_string(generator.below(99'999)))},
                    .dcs = octet(isData ? 4 : 0),
                    .userData = {.body = generator.octets(generator.below(141), isData ? 256 : 0x1B)}};
            if (generator.oneIn(2))
                pdu.head.kind = Deliver{{2026, 3, 14, 15, 9, 26}};
            if (generator.oneIn(2))
                pdu.head.smsc = parseAddress("+15555550199");
            log += writers[seed % writers.size()](sent.emplace_back(writePdu(pdu).value()));
        }
        std::vector<Bytes> found;
        for (const RawPdu& pdu : readAllOf(log).pdus)
            found.push_back(pdu.octets);
        EXPECT_EQ(found, sent) << seed << '\n' << log;
    }
}

}  // namespace
}  // namespace ems::test
