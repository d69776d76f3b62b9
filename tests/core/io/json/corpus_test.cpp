// PDUs that others wrote, against the values that tshark and Gammu give for them.
#include "core/io/json/document.h"
#include "core/io/json/names.h"
#include "core/io/logs/pdu_list.h"
#include "core/sms/message/link.h"
#include "core/sms/reassembly/handset_behavior.h"
#include "core/sms/reassembly/read_back.h"
#include "tests/core/sms/reassembly/mutation.h"
#include "tests/support/content.h"
#include "tests/support/field_coverage.h"
#include "tests/support/files.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace ems::test {
namespace {

struct CorpusCase {
    std::string name;
    std::vector<RawPdu> pdus;
    QJsonObject expected;
};

std::vector<CorpusCase> corpusCases() {
    std::vector<CorpusCase> cases;
    for (std::filesystem::path file : filesIn(sharedPath("corpus/pdus"), ".txt")) {
        const std::string name = file.stem();
        // Their content is compared in nokia_corpus_test.cpp.
        if (name.starts_with("nokia-"))
            continue;
        const PduList list = readPduList(contentsOf(file));
        const std::string json = contentsOf(file.replace_extension(".expected.json"));
        const QJsonArray messages =
            QJsonDocument::fromJson(QByteArray::fromStdString(json))[u"messages"].toArray();
        EXPECT_EQ(messages.size(), 1) << name;
        cases.push_back({name, list.pdus, messages.first().toObject()});
    }
    EXPECT_GE(cases.size(), 54U);
    return cases;
}

DecodedMessage onlyMessage(std::vector<RawPdu> pdus) {
    const Reassembler inbox(std::move(pdus));
    EXPECT_EQ(inbox.groups().size(), 1U);
    return inbox.message(inbox.groups().front(), Explain::Yes);
}

std::string textAt(const QJsonObject& json, const char* key) {
    return json[QLatin1String(key)].toString().toStdString();
}

int numberAt(const QJsonObject& json, const char* key, int absent = -1) {
    return json[QLatin1String(key)].toInt(absent);
}

void expectEnvelope(const DecodedMessage& received, const QJsonObject& expected) {
    const Envelope& envelope = received.message.envelope;
    EXPECT_EQ(names::kPduType(envelope.head.type()), textAt(expected, "type"));
    EXPECT_EQ(toString(envelope.head.address), textAt(expected, "address"));
    if (const auto* report = std::get_if<StatusReport>(&envelope.head.kind)) {
        EXPECT_EQ(report->status, numberAt(expected, "status"));
        EXPECT_EQ(report->messageReference, numberAt(expected, "messageReference"));
    } else {
        EXPECT_EQ(names::kAlphabet(received.alphabet), textAt(expected, "alphabet"));
        EXPECT_EQ(received.parts.front().pdu->dcs, numberAt(expected, "dcs"));
    }
    EXPECT_EQ(std::ssize(received.parts), numberAt(expected, "segments"));
    EXPECT_EQ(static_cast<int>(received.totalParts),
              numberAt(expected, "segmentsAnnounced", numberAt(expected, "segments")));
    EXPECT_EQ(envelope.ports ? envelope.ports->destination : -1, numberAt(expected, "destinationPort"));
    EXPECT_EQ(envelope.ports ? envelope.ports->source : -1, numberAt(expected, "sourcePort"));
    QJsonArray ieis;
    for (const DecodedPdu& part : received.parts) {
        QJsonArray own;
        for (const Element& element : part.pdu->userData.header)
            own.append(std::to_underlying(ieiOf(element)));
        ieis.append(own);
    }
    EXPECT_TRUE(ieis == expected[u"ieis"].toArray());
}

/// With each link as the characters that it came as, which is how the outside decoders give it.
Content withLinksAsText(Content content) {
    for (ContentItem& item : content)
        if (const auto* each = std::get_if<Object>(&item))
            if (const auto* link = std::get_if<Link>(&each->media))
                item = text(sentTextOf(*link));
    return content;
}

void expectText(const Content& content, const QJsonObject& expected) {
    const std::u16string characters = plainText(content);
    const bool linked = expected[u"ieis"][0].toArray().contains(0x21);
    if (!expected[u"text"].isNull() || expected[u"alphabet"].isNull())
        EXPECT_EQ(toUtf8(characters), textAt(expected, "text"));
    else if (expected[u"objects"].toArray().isEmpty() && expected[u"formats"].toArray().isEmpty() && !linked)
        EXPECT_EQ(content, Content{object(BinaryData{hex(textAt(expected, "dataHex"))})});
    else
        EXPECT_EQ(Bytes(characters.begin(), characters.end()), hex(textAt(expected, "dataHex")));
}

void expectStyles(const Content& content, const QJsonObject& expected) {
    std::vector<TextStyle> shown;
    for (const ContentItem& item : content)
        if (const auto* run = std::get_if<TextRun>(&item))
            shown.insert(shown.end(), run->text.size(), run->style);
    std::vector<TextStyle> styles(shown.size());
    for (const auto& entry : expected[u"formats"].toArray()) {
        const QJsonObject format = entry.toObject();
        const TextStyle style{format[u"bold"].toBool(),
                              format[u"italic"].toBool(),
                              format[u"underline"].toBool(),
                              format[u"strikethrough"].toBool(),
                              names::kSize.find(textAt(format, "size")).value(),
                              names::kAlignment.find(textAt(format, "align")).value(),
                              TextColor{octet(numberAt(format, "foreground", 0))},
                              TextColor{octet(numberAt(format, "background", 9))}};
        for (int index = 0; index < numberAt(format, "length"); ++index)
            styles.at(numberAt(format, "start") + index) = style;
    }
    EXPECT_TRUE(shown == styles);
}

Media mediaFrom(const QJsonObject& json) {
    const std::string kind = textAt(json, "kind");
    const Bytes data = hex(textAt(json, "dataHex"));
    if (kind == "predefined-sound")
        return PredefinedSound{octet(numberAt(json, "number"))};
    if (kind == "predefined-animation")
        return PredefinedAnimation{octet(numberAt(json, "number"))};
    if (kind == "melody")
        return Melody{textAt(json, "imelody").append(asText(data))};
    std::vector<Bitmap> frames;
    for (std::size_t at = 0; at < data.size(); at += frames.back().pixels().size() / 8)
        frames.push_back(unpackPixels(ByteSpan(data).subspan(at), numberAt(json, "width"),
                                      numberAt(json, "height"), Depth::Mono));
    return kind == "picture" ? Media(Picture{frames.at(0)}) : Animation{.frames = frames};
}

/// Each object, with the number of characters before it.
using Placement = std::vector<std::pair<std::size_t, Object>>;

void expectObjects(const Content& content, const QJsonObject& expected) {
    Placement objects;
    for (const auto& entry : expected[u"objects"].toArray())
        objects.emplace_back(numberAt(entry.toObject(), "position"), Object{mediaFrom(entry.toObject())});
    std::ranges::stable_sort(objects, {}, &Placement::value_type::first);
    Placement shown;
    for (const PlacedObject& placed : objectsOf(content))
        if (!std::holds_alternative<BinaryData>(placed.object->media))
            shown.emplace_back(placed.position - shown.size(), Object{placed.object->media});
    EXPECT_EQ(shown, objects);
}

TEST(Corpus, DecodesToItsExpectedValuesWithAndWithoutTheSmscPrefix) {
    SKIP_WITHOUT_CORPUS();
    for (CorpusCase& each : corpusCases()) {
        for (const bool prefix : {true, false}) {
            SCOPED_TRACE(each.name + (prefix ? "" : ", bare"));
            for (RawPdu& pdu : each.pdus)
                pdu.octets.erase(pdu.octets.begin(), pdu.octets.begin() + (prefix ? 0 : pdu.octets[0] + 1));
            const DecodedMessage received = onlyMessage(each.pdus);
            ASSERT_TRUE(received.readable());
            EXPECT_FALSE(hasError(received.problems)) << problemTextOf(received.problems);
            expectEnvelope(received, each.expected);
            const Content content = withLinksAsText(received.message.content);
            expectText(content, each.expected);
            expectStyles(content, each.expected);
            expectObjects(content, each.expected);
        }
    }
}

TEST(Corpus, HasEveryBitNamedWholeAndMutated) {
    SKIP_WITHOUT_CORPUS();
    RandomGenerator generator(1);
    for (const std::filesystem::path& file : filesIn(sharedPath("corpus/pdus"), ".txt")) {
        SCOPED_TRACE(file.stem());
        const std::vector<RawPdu> pdus = readPduList(contentsOf(file)).pdus;
        for (const RawPdu& raw : pdus) {
            const DecodedPdu part = readPdu(raw.octets, {}, Explain::Yes);
            EXPECT_TRUE(fieldsCoverPdu(part));
            forEachLeaf(part.fields, [](const Field& leaf) {
                EXPECT_NE(leaf.role, FieldRole::Unread);
                EXPECT_FALSE(leaf.clause.empty()) << leaf.spec->name;
            });
        }
        std::vector<Bytes> mutated{pdus.front().octets};
        for (int round = 0; round < 8; ++round) {
            mutate(mutated, generator);
            EXPECT_TRUE(
                fieldsCoverPdu(assemble({readPdu(mutated[0], {}, Explain::Yes)}, Explain::Yes).parts[0]));
        }
    }
}

/// An animation gains a pace where the planner sends it as an extended object.
Content withPace(Content content) {
    for (ContentItem& item : content)
        if (auto* each = std::get_if<Object>(&item))
            if (auto* animation = std::get_if<Animation>(&each->media))
                animation->delayMs = animation->delayMs.value_or(Animation::kDefaultDelayMs);
    return content;
}

TEST(Corpus, EncodesAgainFromItsDocuments) {
    SKIP_WITHOUT_CORPUS();
    for (const CorpusCase& each : corpusCases()) {
        SCOPED_TRACE(each.name);
        const DecodedMessage received = onlyMessage(each.pdus);
        const ParsedDocument document = readDocument(writeDocumentLine(received), {});
        EXPECT_EQ(problemTextOf(document.problems), "");
        const Plan plan = planMessage(document.message);
        ASSERT_FALSE(hasError(plan.problems)) << problemTextOf(plan.problems);
        const Message again = readBack(plan).message;
        EXPECT_EQ(withPace(again.content), withPace(received.message.content));
        EXPECT_TRUE(again.envelope.head == received.message.envelope.head);
        EXPECT_LE(plan.segments.size(), received.parts.size());
    }
}

TEST(Corpus, KeepsItsPrefixOrItsLackWhenCutShort) {
    SKIP_WITHOUT_CORPUS();
    for (const CorpusCase& each : corpusCases()) {
        const Bytes& whole = each.pdus.front().octets;
        const auto tpdu = whole.begin() + whole[0] + 1;
        for (auto end = tpdu + 10; end < whole.end(); ++end) {
            // What is left can be a faultless report by chance.
            const DecodedPdu cut = readPdu({whole.begin(), end});
            EXPECT_TRUE(cut.hasSmsc || (cut.type == PduType::DeliverReport && cut.problems.empty()))
                << each.name << ' ' << end - tpdu;
            EXPECT_FALSE(readPdu({tpdu, end}).hasSmsc) << each.name << ' ' << end - tpdu;
        }
    }
}

DecodedMessage corpusMessage(const std::string& name) {
    return onlyMessage(readPduList(contentsOf(sharedPath("corpus/pdus/" + name + ".txt"))).pdus);
}

TEST(Corpus, StatusReportsAndControlElementsAreExplained) {
    SKIP_WITHOUT_CORPUS();
    const std::map<std::string, std::string> cases{
        {"status-report-delivered", "Message 4. Completed: received by the recipient|"},
        {"status-report-failed", "Message 39. Failed permanently: not obtainable|"},
        {"status-report-temporary-error", "Message 187. Still trying: congestion|"},
        {"udh-email-header", "E-mail|"},
        {"udh-four-message-waiting-indications",
         "Voicemail: 8 waiting|Fax: 3 waiting|E-mail: 1 waiting|Video: 2 waiting|"},
        {"udh-reply-address", "A reply goes to +447700900036|"}};
    for (const auto& [name, expected] : cases) {
        const DecodedMessage received = corpusMessage(name);
        EXPECT_EQ(problemTextOf(received.problems), "");
        std::string lines;
        for (const Phrase& line : describe(handsetBehaviorFor(received)))
            lines += toEnglish(line) + '|';
        EXPECT_EQ(lines, expected);
    }
    EXPECT_EQ(handsetBehaviorFor(corpusMessage("udh-email-header")).email->body, "BBBBBB");
    EXPECT_EQ(corpusMessage("udh-hyperlink").message.content,
              (Content{text(u"HyperLink message, "), object(Link{u"Symbian.", u"http://www.symbian.com"}),
                       text(u" Some content Intranet http://web.intra/homes")}));
}

}  // namespace
}  // namespace ems::test
