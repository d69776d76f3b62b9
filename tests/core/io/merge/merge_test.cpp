#include "core/io/logs/pdu_list.h"
#include "core/io/merge/batch_export.h"
#include "core/io/merge/merge.h"
#include "core/io/merge/phone_number.h"
#include "core/io/merge/placeholders.h"
#include "core/io/merge/recipient_sheet.h"
#include "tests/support/pdu_helpers.h"

#include <QStringEncoder>

#include <random>
#include <set>

namespace ems::test {
namespace {

Batch merged(Content content, std::string_view csv, const MergeOptions& options = {}) {
    return mergeMessages({.content = std::move(content)}, toByteArray(asBytes(csv)), "list.csv", options);
}

Batch mergedText(std::u16string characters, std::string_view csv) {
    return merged({text(std::move(characters))}, csv);
}

/// "number: text" for each row, as a receiver reads it.
std::vector<std::string> receivedOf(const Batch& batch) {
    EXPECT_TRUE(batch.isSendable()) << problemTextOf(batch.allProblems());
    std::vector<std::string> all;
    for (const BatchRow& row : batch.rows) {
        const Message message = receive(row.pdus).message;
        all.push_back(toString(message.envelope.head.address) + ": " + toUtf8(plainText(message.content)));
    }
    return all;
}

std::vector<Concatenation> concatenationsOf(const Batch& batch) {
    std::vector<Concatenation> all;
    all.reserve(batch.rows.size());
    for (const BatchRow& row : batch.rows)
        all.push_back(*receive(row.pdus).parts.at(0).concatenation());
    return all;
}

std::size_t differentReferencesOf(const Batch& batch) {
    std::set<int> references;
    for (const Concatenation& each : concatenationsOf(batch))
        references.insert(each.reference);
    return references.size();
}

TEST(Merge, GivesThePduOfTheStandardForEachRow) {
    const Batch batch = mergedText(u"hel{{ END }}", "To,End\n+1 (555) 555-0100,lo\n0123,p\n");
    EXPECT_THAT(batch.rows.at(0).pdus, ElementsAre(hex("00 01 00 0B 91 5155550501F0 00 00 05 E8329BFD06")));
    EXPECT_THAT(batch.rows.at(1).pdus, ElementsAre(hex("00 01 00 04 81 1032 00 00 04 E8321B0E")));
    EXPECT_EQ(problemTextOf(batch.allProblems()), "");
}

TEST(Merge, ReadsFilesAsSpreadsheetsSaveThem) {
    const QString tabs = QStringLiteral("to\tNAME\r\n+15550100\tRené €\r\n");
    const auto encoded = [&tabs](QStringConverter::Encoding encoding, QStringConverter::Flag flag) {
        return QByteArray(QStringEncoder(encoding, flag)(tabs)).toStdString();
    };
    for (const std::string& csv : std::vector<std::string>{
             "\xEF\xBB\xBFto;name\r\n+15550100;René €\r\n", "to,name\n+15550100,Ren\xE9 \x80\n",
             "to,name\n+15550100,Rene\u0301 €", "Guests;;\n;;\nNr;name;to\n\n1;\"René €\";+15550100\n;;\n",
             "Guests, 2027\nSaved, today\nBy, me\nto;name\n+15550100;René €\n",
             "To\nto, name\n+15550100 , René € ,,", "sep=;\nto;name\n=\"+15550100\";René €",
             encoded(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom),
             encoded(QStringConverter::Utf16BE, QStringConverter::Flag::Default)})
        EXPECT_THAT(receivedOf(mergedText(u"Hi {{name}}", csv)), ElementsAre("+15550100: Hi René €")) << csv;
}

TEST(Merge, ACellStaysText) {
    EXPECT_THAT(receivedOf(mergedText(u"{{{a}}}|{{Größe}}|{{to}}",
                                      "to,a,GRÖßE\n0100,{{to}} %1,=1+1\n0101,\"x\r\ny\",007\n")),
                ElementsAre("0100: {{{to}} %1}|=1+1|0100", "0101: {x\ny}|007|0101"));
}

TEST(Merge, ACellHasTheStyleOfTheName) {
    const Batch batch = merged({text(u"Hi {", kItalic), text(u"{ "), text(u"na", kBold), text(u"me}"),
                                text(u"}!", kItalic), object(PredefinedSound{1})},
                               "to,name\n0100,Annabel\n");
    EXPECT_THAT(contentOf(batch.rows.at(0).pdus),
                ElementsAre(text(u"Hi ", kItalic), text(u"Annabel", kBold), text(u"!", kItalic),
                            object(PredefinedSound{1})));
}

TEST(Merge, RunsThatBecomeEmptyCostNothing) {
    constexpr std::array kStyles{TextStyle{}, kBold, kItalic, TextStyle{.align = TextAlignment::Center}};
    const std::u16string whole = u"{{a}}Dear {{a}},\n{{b}}" + std::u16string(130, u'x') + u"\n{{b}}";
    std::mt19937 random(1);
    for (int round = 0; round < 100; ++round) {
        Content content;
        for (std::size_t at = 0, length = 0; at < whole.size(); at += length) {
            length = 1 + random() % (at < 24 ? 4 : 140);
            appendText(content, whole.substr(at, length), kStyles.at(random() % kStyles.size()));
        }
        content.push_back(object(PredefinedAnimation{1}));
        const Batch batch = merged(content, "to,a,b\n0100,Ann,\n0101,,Bob\n");
        ASSERT_EQ(batch.rows.size(), 2U);
        for (const BatchRow& row : batch.rows) {
            Message typed = batch.messageOf(row);
            appendContent(typed.content, std::exchange(typed.content, {}));
            EXPECT_EQ(row.pdus, pdusOf(planMessage(typed))) << round;
        }
    }
}

TEST(Merge, ACellInAUrlIsPercentEncoded) {
    const Batch batch = merged({object(Link(u"For {{name}}", u"https://example.org/?n={{name}}&x=1")),
                                text(u" "), object(Link(u"Map", u"{{site}}"))},
                               "to,name,site\n0100,A&B é/#,https://example.org/a b?c=%20\n");
    const Content content = contentOf(batch.rows.at(0).pdus);
    EXPECT_EQ(*mediaIf<Link>(content.front()),
              Link(u"For A&B é/#", u"https://example.org/?n=A%26B%20%C3%A9%2F%23&x=1"));
    EXPECT_EQ(mediaIf<Link>(content.back())->url, u"https://example.org/a%20b?c=%20");
}

TEST(Merge, SoIsACellInAUrlThatIsWrittenInTheText) {
    EXPECT_THAT(
        receivedOf(mergedText(u"{{a b}} https://example.org/{{a b}}?x={{a b}} {{a b}}", "to,a b\n0100,x &y")),
        ElementsAre("0100: x &y https://example.org/x%20%26y?x=x%20%26y x &y"));
}

TEST(Merge, WarnsOfARowThatExceedsTheBudget) {
    const Message message{.options = {.budget = 1}, .content = {text(std::u16string(158, u'x') + u"{{a}}")}};
    const Batch batch = mergeMessages(message, "to,a\n0100,Bo\n0101,Ann", "");
    EXPECT_THAT(batch.rows.at(0).problems, IsEmpty());
    EXPECT_THAT(idsOf(batch.rows.at(1).problems), ElementsAre("merge-costs-segment", "merge-over-budget"));
}

TEST(Merge, WarnsOfBracesThatAreSentAsTheyAre) {
    EXPECT_EQ(problemTextOf(mergedText(u"Hi {{name}, {{to}}", "to\n0100").problems),
              "warning: “{{name},” is not a whole placeholder such as {{name}}, and is sent as it is.\n");
    EXPECT_THAT(idsOf(findStrayBraces({object(VCard{"FN:{{name}}"})})), ElementsAre("merge-braces"));
    EXPECT_THAT(findStrayBraces({text(u"{a} {{{b}}}")}), IsEmpty());
}

TEST(Merge, NamesEachFaultyRow) {
    const Batch batch = mergedText(u"Hi {{name}}", "Guests\nto,name\n0100,\"A\nB\"\n,Bob\n\n1.5555E+10,Cy\n"
                                                   "0103,Doe, Jane\n0104,\"Eve\n0105,Flo\n");
    EXPECT_FALSE(batch.isSendable());
    std::vector<std::string> found;
    for (const Problem& problem : batch.allProblems())
        found.push_back(toEnglish(describe(problem.place)) + ' ' + std::string(problem.id));
    EXPECT_THAT(found, ElementsAre("list.csv, line 5, row 4 merge-no-number",
                                   "list.csv, line 7, row 6 merge-number-altered",
                                   "list.csv, line 8, row 7 merge-extra-cells",
                                   "list.csv, line 9, row 8 csv-quote"));
    EXPECT_EQ(batch.rows.back().pdus.size(), 1U);
}

TEST(Merge, RefusesWhatHasNoRows) {
    EXPECT_EQ(problemTextOf(mergedText(u"{{nmae}}", "List\nto,name\n0100,Ann").problems),
              "list.csv, row 2: error: There is no column “nmae”. The columns are: to, name.\n");
    for (const auto& [csv, id] : std::initializer_list<std::pair<std::string, std::string_view>>{
             {"", "merge-no-rows"},
             {"to,name\n,\n", "merge-no-rows"},
             {"phone,name\n0100,Ann", "merge-unknown-column"},
             {"to,name,Name\n0100,A,B", "merge-column-twice"},
             {"PK\x03\x04to,name", "merge-not-csv"},
             {"to,name\n" + repeated("1\n", kMaxSheetRows + 1), "csv-too-large"}}) {
        const Batch batch = mergedText(u"{{name}}", csv);
        EXPECT_THAT(idsOf(batch.problems), ElementsAre(id));
        EXPECT_FALSE(batch.isSendable());
    }
    EXPECT_THAT(idsOf(mergeMessages({.envelope = {.head = {.kind = Broadcast{}}}}, "to\n0100", "").problems),
                ElementsAre("merge-pdu-type"));
}

TEST(Merge, ReadsNumbersAsPeopleWriteThem) {
    const auto read = [](std::string_view cell) {
        const Result<Address> address = readPhoneNumber(cell);
        return address ? toString(*address) : std::string(address.error().id);
    };
    for (const char* cell :
         {"+44 (0)20 7946-0000", "'+442079460000", "(+44) 20.7946.0000", "+44\u00A020/79460000"})
        EXPECT_EQ(read(cell), "+442079460000") << cell;
    EXPECT_EQ(read("555.0100"), "5550100");
    for (const char* cell : {"1.5555E+10", "1,56e10", "2E+10", "15555550100.0", "15555550100,00", "-654"})
        EXPECT_EQ(read(cell), "merge-number-altered") << cell;
    for (const char* cell :
         {"Ann", "n/a", "#N/A", "####", "0", "0000", "+", "-", "+0123456", "555-0100 x12", "1+555",
          "+1555555010015555", "555 555 0100 / 555 555 0101", "0100\n0101", "12a"})
        EXPECT_EQ(read(cell), "merge-bad-number") << cell;
}

TEST(Merge, RemarksOnNumbersAndCells) {
    const Batch batch = mergedText(
        u"Hi {{a}}", "to,a\n15555550100,Ann\n0100,\n01-00,Bob\n0100,Bob\n12345,1.2E+15\n0102,#N/A\n0101," +
                         repeated("x", 200'000));
    std::vector<std::string> found;
    found.reserve(batch.rows.size());
    for (const BatchRow& row : batch.rows)
        found.push_back(problemBitsOf(row.problems));
    EXPECT_THAT(found, ElementsAre("merge-number-prefix", "merge-empty-cell", "merge-same-number",
                                   "merge-same-message", "merge-cell-altered", "merge-cell-altered",
                                   "too-many-segments"));
}

TEST(Merge, PointsOutTheCellThatCosts) {
    const Batch batch = mergedText(std::u16string(150, u'x') + u"{{a}}{{b}}",
                                   "to,a,b\n0100,Ann,1\n0101,Zoë,2\n0102,Maximiliane,3\n0103,René,4\n");
    EXPECT_EQ(
        problemTextOf(batch.allProblems()),
        "list.csv, row 3: warning: “Zoë” forces UCS-2 with its “ë” (U+00EB), which costs 2 more segments.\n"
        "list.csv, row 4: note: “Maximiliane” costs 1 more segment than “Ann” in row 2.\n");
    EXPECT_EQ(batch.segmentCount(), 7U);
    EXPECT_EQ(problemTextOf(mergedText(u"{{a}}", "to,a\n0100,Al 🎂").allProblems()),
              "list.csv, row 2: note: “Al 🎂” forces UCS-2 with its “🎂” (U+1F382).\n");
    EXPECT_EQ(problemTextOf(mergedText(u"Привет {{a}}", "to,a\n0100,Zoë").allProblems()), "");
}

TEST(Merge, TellsOnceWhatAllRowsShareAndCountsLongLists) {
    const Message tooRich{.options = optionsFor("basic"), .content = {object(VCard{"BEGIN:VCARD"})}};
    const Batch refused = mergeMessages(tooRich, "to\n0100\n0101\n0102", "list.csv");
    EXPECT_TRUE(hasError(refused.problems));
    EXPECT_EQ(refused.allProblems().size(), refused.problems.size());

    const Problems repeats = mergedText(u"Hi", "to\n" + repeated("0100\n", 31)).allProblems();
    ASSERT_EQ(repeats.size(), 10U);
    EXPECT_THAT(toEnglish(repeats.back().cause), HasSubstr("20 more rows"));
}

TEST(Merge, MessagesToOneNumberHaveDifferentReferences) {
    const Message message{.envelope = {.reference = 255}, .content = {text(std::u16string(200, u'x'))}};
    const Batch batch = mergeMessages(message, "to\n+442079460000\n020 7946 0000\n0100\n+442079460000", "");
    std::vector<int> references;
    for (const Concatenation& each : concatenationsOf(batch))
        references.push_back(each.reference);
    EXPECT_THAT(references, ElementsAre(255, 0, 255, 1));
}

TEST(Merge, PastTheShortReferencesTheyAreWide) {
    const Batch batch = mergedText(std::u16string(200, u'x'), "to\n" + repeated("0100\n", 300));
    EXPECT_EQ(differentReferencesOf(batch), 300U);
    EXPECT_EQ(std::ranges::count(concatenationsOf(batch), true, &Concatenation::wide), 44);
    EXPECT_THAT(idsOf(batch.rows.at(256).problems), testing::Contains("merge-wide-reference"));
    EXPECT_EQ(pdusOf(planMessage(batch.messageOf(batch.rows.back()))), batch.rows.back().pdus);
}

TEST(Merge, ExtendedObjectsAndNokiaMessagesHaveDifferentReferencesToo) {
    const Content picture{text(u"Hi"), object(Picture{Bitmap(72, 28, Depth::Mono)})};
    for (const char* profile : {"extended", "nokia"}) {
        Message message{.options = optionsFor(profile), .content = picture};
        ASSERT_TRUE(message.options.profile) << profile;
        message.options.compress = false;
        EXPECT_EQ(differentReferencesOf(mergeMessages(message, "to\n0100\n0100\n0100", "")), 3U) << profile;
    }
}

TEST(Merge, ANokiaTextHeaderHasOnly256References) {
    const Message message{.envelope = {.nokia = NokiaMessageInfo{.addressing = NokiaAddressing::TextHeader}},
                          .options = optionsFor("nokia"),
                          .content = {object(Picture{Bitmap(72, 14, Depth::Mono)}), text(u"Hi")}};
    const Batch batch = mergeMessages(message, toByteArray(asBytes("to\n" + repeated("0100\n", 258))), "");
    ASSERT_TRUE(batch.isSendable()) << problemTextOf(batch.allProblems());
    EXPECT_EQ(differentReferencesOf(batch), 256U);
    EXPECT_THAT(idsOf(batch.rows.at(256).problems), testing::Contains("merge-reference-repeats"));
    EXPECT_NE(batch.rows.at(256).pdus, batch.rows.at(257).pdus);
}

TEST(Merge, AnyFileGivesWholeMessagesOrAnError) {
    constexpr auto kPieces =
        std::to_array<std::string_view>({"\n0100,", "\n0100,", "\r\n0101,", "Ann", "\"", "\"\"", ",", ";",
                                         " ", "{{a}}", "ë", "\xE9", "\t", "€"});
    std::mt19937 random(1);
    int sendable = 0;
    for (int round = 0; round < 400; ++round) {
        std::string csv = "to,a\n0102,";
        while (random() % 6 != 0)
            csv += kPieces.at(random() % kPieces.size());
        const Batch batch = mergedText(u"<{{a}}>", csv);
        ASSERT_NE(batch.isSendable(), hasError(batch.allProblems())) << csv;
        if (!batch.isSendable())
            continue;
        ++sendable;
        for (const BatchRow& row : batch.rows)
            EXPECT_EQ(toUtf8(plainText(contentOf(row.pdus))), '<' + row.cells.at(0) + '>') << csv;
    }
    EXPECT_GT(sendable, 100);
}

TEST(Merge, MessageReferencesCountOnWhereDuplicatesAreRejected) {
    const Message message{.envelope = {.head = {.kind = Submit{.rejectDuplicates = true}}},
                          .content = {text(u"Hi")}};
    std::vector<int> references;
    for (const BatchRow& row : mergeMessages(message, "to\n0100\n0101\n0100", "").rows)
        references.push_back(row.pdus.at(0).at(2));
    EXPECT_THAT(references, ElementsAre(0, 0, 1));
}

TEST(Merge, TakesAnotherColumnOrOneAddress) {
    const Content content{text(u"{{name}}")};
    EXPECT_THAT(receivedOf(merged(content, "Mobile,name\n0100,Ann", {.addressColumn = "mobile"})),
                ElementsAre("0100: Ann"));
    EXPECT_THAT(receivedOf(merged(content, "name\nAnn\nBob", {.onlyAddress = parseAddress("0199")})),
                ElementsAre("0199: Ann", "0199: Bob"));
}

TEST(Merge, AStoppedBatchCannotBeSent) {
    std::stop_source stop;
    stop.request_stop();
    EXPECT_FALSE(merged({text(u"Hi")}, "to\n0100", {.stop = stop.get_token()}).isSendable());
}

TEST(Merge, ExportsAllMessagesInOneFile) {
    const Batch batch = mergedText(std::u16string(160, u'x') + u"{{a}}", "to,a\n0100,A\n0101,\n0100,B");
    for (const char* name : {"hex", "at", "pcap", "gammu"}) {
        Problems problems;
        const auto contents = exportBatch(batch, *findPduExportFormat(name), problems);
        ASSERT_TRUE(contents) << problemTextOf(problems);
        const Reassembler reassembler(readPduList(*contents).pdus, {});
        std::string ends;
        for (const PduGroupIndices& group : reassembler.groups())
            ends += toUtf8(plainText(reassembler.message(group, Explain::No).message.content)).back();
        EXPECT_EQ(ends, "AxB") << name;
    }
}

TEST(Merge, AnExportNamesTheRowThatItCannotCarry) {
    const Message message{.options = {.alphabet = AlphabetChoice::National},
                          .content = {text(std::u16string(100, u'x') + u"{{a}}")}};
    Problems problems;
    EXPECT_FALSE(exportBatch(mergeMessages(message, "to,a\n0100,Ann\n0101,Çağla\n", "list.csv"),
                             *findPduExportFormat("kannel"), problems, {.from = parseAddress("0199")}));
    EXPECT_THAT(problemTextOf(problems),
                testing::StartsWith("list.csv, row 3: error: This format would change"));
}

}  // namespace
}  // namespace ems::test
