#include "core/sms/nokia/forms.h"
#include "core/sms/nokia/kinds.h"
#include "tests/core/sms/nokia/nokia_round_trip.h"
#include "tests/support/random_message.h"

namespace ems::test {
namespace {

std::optional<nokia::TextHeader> headerIn(std::string_view latin1) {
    return nokia::textHeaderOf(asBytes(latin1), TextCodec(Alphabet::EightBit));
}

TEST(TextHeader, EachFormIsReadAndSpelt) {
    for (const auto& [spelt, header] : std::vector<std::pair<std::string, nokia::TextHeader>>{
             {"//SCKE2", {{226, 226, false}, {}}},
             {"//SCKE401", {{228, 1, false}, {}}},
             {"//SCKE4E4070302", {{228, 228, false}, Concatenation{7, 3, 2}}},
             {"//SCKL1581", {{5505, 5505}, {}}},
             {"//SCKL158A0000", {{5514, 0}, {}}},
             {"//SCKL23F423F4FF0A0A", {{9204, 9204}, Concatenation{255, 10, 10}}}}) {
        EXPECT_EQ(nokia::formatTextHeader(header), spelt);
        for (const char* end : {" x", "\n", "\r\nx", "//other x", "!x "})
            EXPECT_EQ(headerIn(spelt + end), header) << spelt << end;
    }
    EXPECT_EQ(headerIn("//SCKL158a ")->ports.destination, 5514);
    for (const char* other : {"", "//SC", "//SCK ", "//SCKE2", "//SCKE2x ", "//SCKE ", "//SCKL15811 ",
                              "//SCKE4E4070300 ", "//SCKE4E4070304 ", " //SCKE2 "})
        EXPECT_FALSE(headerIn(other)) << other;
}

TEST(TextHeader, CutsTextIntoFullSegments) {
    const auto lengths = [](const std::u16string& all, Alphabet alphabet, std::size_t units,
                            std::size_t grain = 1) {
        std::vector<std::size_t> sizes;
        const auto texts =
            nokia::withTextHeaders(all, TextCodec(alphabet), {{5505, 5505}, 9, ' ', units, grain});
        for (const std::u16string& each : texts.value_or(nokia::SegmentTexts{}))
            sizes.push_back(each.size());
        return sizes;
    };
    using testing::ElementsAre;
    EXPECT_THAT(lengths(std::u16string(149, u'a'), Alphabet::Gsm7, 160), ElementsAre(160));
    EXPECT_THAT(lengths(std::u16string(150, u'a'), Alphabet::Gsm7, 160), ElementsAre(160, 32));
    EXPECT_THAT(lengths(std::u16string(150, u'0'), Alphabet::Gsm7, 160, 2), ElementsAre(159, 33));
    EXPECT_THAT(lengths(std::u16string(80, u'€'), Alphabet::Gsm7, 160), ElementsAre(21 + 69, 21 + 11));
    EXPECT_THAT(lengths(fromUtf8(repeated("😀", 30)), Alphabet::Ucs2, 140), ElementsAre(21 + 48, 21 + 12));
    EXPECT_EQ(lengths(std::u16string(std::size_t{139} * 255, u'a'), Alphabet::Gsm7, 160).size(), 255U);
    EXPECT_THAT(lengths(std::u16string(std::size_t{139} * 255 + 1, u'a'), Alphabet::Gsm7, 160),
                ElementsAre());
    EXPECT_THAT(lengths(u"a", Alphabet::Gsm7, 5), ElementsAre());
}

TEST(SmartReading, TextThatIsNoFormatStaysText) {
    const auto problemsIn = [](const std::u16string& all) {
        const NokiaRoundTrip read(pdusCarrying(text(all), Alphabet::Gsm7, {}));
        EXPECT_FALSE(read.nokia);
        Problems moved = read.plainProblems;
        for (Problem& each : moved)
            each.place.bits->bit = (each.place.bits->bit - read.pdus[0].layout.body.bit) / 7;
        return problemBitsOf(moved);
    };
    EXPECT_EQ(problemsIn(u"Hello"), "");
    EXPECT_EQ(problemsIn(u"/\n"), "");
    EXPECT_EQ(problemsIn(u"\nHello"), "");
    EXPECT_EQ(problemsIn(u"//SCKL0B84 unknown"), "");
    EXPECT_EQ(problemsIn(u"//SCKE2E2010202 the second half"), "");
    EXPECT_EQ(problemsIn(u"//SCKL158 x"), "smart-text-header@6");
    EXPECT_EQ(problemsIn(u"//SCKL1581 024x"), "smart-not-hex@14");
    EXPECT_EQ(problemsIn(u"//SCKL1581 024"), "smart-not-hex@13");
    EXPECT_EQ(problemsIn(u"//SCKL1581 02FF"), "ringtone-reserved@13");
    EXPECT_EQ(problemsIn(u"//SCKE2 Hello"), "smart-not-a-card@8");
}

TEST(SmartReading, TracesSayWhichBitsArePixelsAndText) {
    const Bitmap bitmap = RandomGenerator(1).bitmap(72, 28, Depth::Mono);
    const NokiaRoundTrip read = roundTripOf({text(u"Hi"), object(Picture{bitmap})}, {});
    ASSERT_EQ(read.pdus.size(), 3U);
    Bytes pixels;
    std::string characters;
    for (const auto& [part, trace] : read.mappings) {
        const ByteSpan octets =
            ByteSpan(read.pdus[part].octets).subspan(trace.bits.firstOctet(), trace.bits.bits / 8);
        if (trace.isCharacter) {
            EXPECT_EQ(trace.content, (ContentRange{characters.size(), characters.size() + 1}));
            characters += asText(octets);
        } else if (trace.shape) {
            EXPECT_EQ(trace.content, (ContentRange{2, 3}));
            EXPECT_EQ(trace.packed, BitRange::ofOctets(pixels.size(), octets.size()));
            append(pixels, octets);
        }
    }
    EXPECT_EQ(characters, "Hi");
    EXPECT_EQ(pixels, packPixels(bitmap));
    EXPECT_THAT(read.starts, testing::ElementsAre(0, 3, 3));
    const Field* row = fieldAt(read.pdus[1].fields, {read.pdus[1].layout.body.bit, 1});
    EXPECT_EQ(toEnglish(row->meaning), "Continued: Row 13");
    EXPECT_EQ(row->clause, "Smart Messaging 3.7.1.2");
}

TEST(SmartReading, ALostPartDamagesWhatItCuts) {
    const Bitmap bitmap = RandomGenerator(2).bitmap(72, 28, Depth::Mono);
    std::vector<Bytes> pdus = pdusOf(*nokia::frameMessage({text(u"Hi"), object(Picture{bitmap})}, {}));
    pdus.erase(pdus.begin() + 1);
    const NokiaRoundTrip read(pdus);
    // Of the first segment's 128 octets, 13 are no pixels.
    const Bitmap kept = unpackPixels(ByteSpan(packPixels(bitmap)).first(115), 72, 28, Depth::Mono);
    EXPECT_EQ(read.content, (Content{text(u"Hi"), Object{.media = Picture{kept}, .damaged = true}}));
    EXPECT_THAT(idsOf(read.plainProblems), testing::ElementsAre("smart-after-loss"));

    pdus.erase(pdus.begin());
    EXPECT_FALSE(NokiaRoundTrip(pdus).nokia);
    EXPECT_TRUE(NokiaRoundTrip(pdus).problems.empty());
}

TEST(SmartReading, ACharacterMayBeCutBetweenSegments) {
    Bytes units;
    const TextCodec codec(Alphabet::Ucs2);
    codec.encode(u"1\nsubject:😀\n", units);
    for (std::size_t cut = 1; cut < units.size(); ++cut) {
        const ByteSpan all = units;
        const std::array<nokia::ReceivedSegmentBody, 2> parts{
            {{all.first(cut), codec, {0, cut * 8}, 1},
             {all.subspan(cut), codec, {0, (all.size() - cut) * 8}, 2}}};
        EXPECT_EQ(nokia::readNokiaMessage(Ports{5512, 0}, parts, 2).nokia->fields.back(),
                  (NokiaField{"subject", "😀"}))
            << cut;
    }
}

std::string randomLine(RandomGenerator& generator, bool ucs2) {
    std::u16string line = u"x" + generator.text(ucs2);
    std::erase(line, u'\n');
    return toUtf8(line);
}

std::pair<Content, NokiaMessageInfo> randomNokiaMessage(RandomGenerator& generator) {
    NokiaMessageInfo given{.kind = NokiaKind{octet(generator.below(nokia::formats().size()))}};
    given.addressing =
        NokiaAddressing{octet(generator.below(nokia::formatOf(given.kind).keyword.empty() ? 2 : 3))};
    Animation frames{{generator.bitmap(generator.between(1, 72), generator.between(1, 14), Depth::Mono)}};
    for (int more = generator.oneIn(3) ? generator.between(1, 3) : 0; more > 0; --more)
        frames.frames.push_back(
            generator.bitmap(frames.frames[0].width(), frames.frames[0].height(), Depth::Mono));
    const ContentItem picture = frames.frames.size() > 1 ? object(frames) : object(Picture{frames.frames[0]});
    const ContentItem tune = object(melodyWith("c2*5d3.r4V9*4e1", "NAME:Tü\r\nBEAT:160\r\n"));
    const std::string line = randomLine(generator, generator.oneIn(2));
    switch (given.kind) {
    case NokiaKind::Ringtone: return {{tune}, given};
    case NokiaKind::OperatorLogo:
        given.mcc = std::to_string(generator.between(1000, 1999)).substr(1);
        given.mnc = std::to_string(generator.between(1000, 1999)).substr(generator.between(1, 2));
        [[fallthrough]];
    case NokiaKind::CliIcon:
        given.header = NokiaLogoHeader{octet(generator.below(2))};
        return {{picture}, given};
    case NokiaKind::PictureMessage: return {{picture, text(fromUtf8(line))}, given};
    case NokiaKind::Profile: given.name = line; return {{tune, picture}, given};
    case NokiaKind::VCard:
        return {{object(VCard{"BEGIN:VCARD\r\nNOTE:" + line + "\r\nEND:VCARD\r\n"})}, given};
    case NokiaKind::VCalendar:
        return {{object(VCalendar{"BEGIN:VCALENDAR\nVERSION:1.0\nEND:VCALENDAR"})}, given};
    case NokiaKind::InternetSettings:
        given.fields = {
            {"Pname", "s"}, {"Ptype", "PPP"}, {"Pdata", toUtf8(generator.text(false))}, {"Padd", line}};
        return {{text(fromUtf8(randomLine(generator, false)))}, given};
    case NokiaKind::EmailNotification: given.fields = {{"count", "3"}, {"comment", "new"}, {"subject", line}};
    }
    return {{}, given};
}

TEST(SmartReading, RandomMessagesComeBack) {
    for (unsigned seed = 0; seed < 250; ++seed) {
        SCOPED_TRACE(seed);
        RandomGenerator generator(seed);
        const auto [content, given] = randomNokiaMessage(generator);
        const bool raw = nokia::formatOf(given.kind).binary && generator.oneIn(2);
        const NokiaRoundTrip read =
            roundTripOf(content, given, {.alphabet = raw ? std::optional(Alphabet::EightBit) : std::nullopt});
        EXPECT_EQ(problemTextOf(read.plainProblems), "");
        EXPECT_EQ(read.nokia, given);
        ASSERT_EQ(read.content, content);
        for (const DecodedPdu& pdu : read.pdus)
            forEachLeaf(pdu.fields, [](const Field& field) { EXPECT_NE(field.role, FieldRole::Unread); });
    }
}

void mutateBody(Bytes& body, RandomGenerator& generator) {
    const std::size_t at =
        generator.below(generator.oneIn(2) ? body.size() : std::min<std::size_t>(body.size(), 24));
    switch (generator.below(5)) {
    case 0: body.resize(at + 1); break;
    case 1: body.insert(body.begin() + static_cast<std::ptrdiff_t>(at), octet(generator.below(256))); break;
    case 2: body[at] = octet("\0\n:1 "[generator.below(5)]); break;
    default: body[at] ^= octet(1 << generator.below(8));
    }
}

TEST(SmartReading, MutatedPayloadsGiveAWholeTreeAndAReason) {
    for (unsigned seed = 0; seed < 1500; ++seed) {
        RandomGenerator generator(seed);
        auto [content, given] = randomNokiaMessage(generator);
        given.addressing = NokiaAddressing::PortElement;
        const auto body = nokia::frameMessage(content, given)->body;
        const auto* words = std::get_if<std::u16string>(&body);
        DecodedPdu holder{.octets = words ? toBytes(asBytes(toUtf8(*words))) : std::get<Bytes>(body)};
        for (int count = generator.between(1, 3); count > 0; --count)
            mutateBody(holder.octets, generator);
        const bool whole = !generator.oneIn(4);
        const nokia::NokiaPayload read =
            nokia::readPayload(given.kind, holder.octets, {.explain = true, .complete = whole});
        holder.fields = read.fields;
        holder.problems = read.problems;
        ASSERT_TRUE(fieldsCoverPdu(holder)) << seed;
        EXPECT_TRUE(read.nokia || hasError(read.problems) || !whole) << seed;
        const nokia::NokiaPayload quiet = nokia::readPayload(given.kind, holder.octets, {.complete = whole});
        EXPECT_EQ(quiet.content, read.content) << seed;
        EXPECT_EQ(problemBitsOf(quiet.problems), problemBitsOf(read.problems)) << seed;
    }
}

TEST(SmartReading, MutatedSegmentsKeepTheirTreesWhole) {
    for (unsigned seed = 0; seed < 300; ++seed) {
        SCOPED_TRACE(seed);
        RandomGenerator generator(seed);
        const auto [content, given] = randomNokiaMessage(generator);
        std::vector<Bytes> pdus = pdusOf(*nokia::frameMessage(content, given));
        Bytes& pdu = pdus[generator.below(pdus.size())];
        const std::size_t body = readPdu(pdu).layout.body.firstOctet();
        const std::size_t at =
            body + generator.below(std::min<std::size_t>(pdu.size() - body, generator.oneIn(2) ? 20 : 140));
        if (generator.oneIn(4))
            pdu.resize(at + 1);
        else
            pdu[at] ^= octet(1 << generator.below(8));
        if (pdus.size() > 1 && generator.oneIn(3))
            pdus.erase(pdus.begin() + static_cast<std::ptrdiff_t>(generator.below(pdus.size())));
        const NokiaRoundTrip read(pdus);
        for (const auto& [part, trace] : read.mappings) {
            EXPECT_LE(trace.content.end, lengthOf(read.content));
            EXPECT_LE(trace.bits.end(), read.pdus[part].layout.body.end());
        }
    }
}

}  // namespace
}  // namespace ems::test
