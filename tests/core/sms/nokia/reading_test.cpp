#include "core/sms/nokia/forms.h"
#include "core/sms/nokia/kinds.h"
#include "tests/core/sms/nokia/journey.h"
#include "tests/support/random_message.h"

namespace ems::test {
namespace {

std::optional<smart::TextHeader> headerIn(std::string_view latin1) {
    return smart::textHeaderOf(asBytes(latin1), TextCodec(Alphabet::EightBit));
}

TEST(TextHeader, EachFormIsReadAndSpelt) {
    for (const auto& [spelt, header] : std::vector<std::pair<std::string, smart::TextHeader>>{
             {"//SCKE2", {{226, 226, false}, {}}},
             {"//SCKE401", {{228, 1, false}, {}}},
             {"//SCKE4E4070302", {{228, 228, false}, Concatenation{7, 3, 2}}},
             {"//SCKL1581", {{5505, 5505}, {}}},
             {"//SCKL158A0000", {{5514, 0}, {}}},
             {"//SCKL23F423F4FF0A0A", {{9204, 9204}, Concatenation{255, 10, 10}}}}) {
        EXPECT_EQ(smart::spellTextHeader(header), spelt);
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
            smart::withTextHeaders(all, TextCodec(alphabet), {{5505, 5505}, 9, ' ', units, grain});
        for (const std::u16string& each : texts.value_or(smart::SegmentTexts{}))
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
        const SmartArrival read(pdusCarrying(text(all), Alphabet::Gsm7, {}));
        EXPECT_FALSE(read.smart);
        Problems moved = read.plainProblems;
        for (Problem& each : moved)
            each.place.bits->bit = (each.place.bits->bit - read.pdus[0].layout.body.bit) / 7;
        return bitsOf(moved);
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
    const Bitmap bitmap = Dice(1).bitmap(72, 28, Depth::Mono);
    const SmartArrival read = arrivalOf({text(u"Hi"), object(Picture{bitmap})}, {});
    ASSERT_EQ(read.pdus.size(), 3U);
    Bytes pixels;
    std::string characters;
    for (const auto& [part, trace] : read.traces) {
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
    EXPECT_EQ(english(row->meaning), "Continued: Row 13");
    EXPECT_EQ(row->clause, "Smart Messaging 3.7.1.2");
}

TEST(SmartReading, ALostPartDamagesWhatItCuts) {
    const Bitmap bitmap = Dice(2).bitmap(72, 28, Depth::Mono);
    std::vector<Bytes> pdus = pdusOf(*smart::carry({text(u"Hi"), object(Picture{bitmap})}, {}));
    pdus.erase(pdus.begin() + 1);
    const SmartArrival read(pdus);
    // Of the first segment's 128 octets, 13 are no pixels.
    const Bitmap kept = unpackPixels(ByteSpan(packPixels(bitmap)).first(115), 72, 28, Depth::Mono);
    EXPECT_EQ(read.content, (Content{text(u"Hi"), Object{.media = Picture{kept}, .damaged = true}}));
    EXPECT_THAT(idsOf(read.plainProblems), testing::ElementsAre("smart-after-loss"));

    pdus.erase(pdus.begin());
    EXPECT_FALSE(SmartArrival(pdus).smart);
    EXPECT_TRUE(SmartArrival(pdus).problems.empty());
}

TEST(SmartReading, ACharacterMayBeCutBetweenSegments) {
    Bytes units;
    const TextCodec codec(Alphabet::Ucs2);
    codec.encode(u"1\nsubject:😀\n", units);
    for (std::size_t cut = 1; cut < units.size(); ++cut) {
        const ByteSpan all = units;
        const std::array<smart::Part, 2> parts{{{all.first(cut), codec, {0, cut * 8}, 1},
                                                {all.subspan(cut), codec, {0, (all.size() - cut) * 8}, 2}}};
        EXPECT_EQ(smart::readParts(Ports{5512, 0}, parts, 2).smart->fields.back(),
                  (SmartField{"subject", "😀"}))
            << cut;
    }
}

std::string randomLine(Dice& dice, bool ucs2) {
    std::u16string line = u"x" + dice.text(ucs2);
    std::erase(line, u'\n');
    return toUtf8(line);
}

std::pair<Content, Smart> randomSmartMessage(Dice& dice) {
    Smart given{.kind = SmartKind{octet(dice.below(smart::formats().size()))}};
    given.addressing = Addressing{octet(dice.below(smart::formatOf(given.kind).keyword.empty() ? 2 : 3))};
    Animation frames{{dice.bitmap(dice.between(1, 72), dice.between(1, 14), Depth::Mono)}};
    for (int more = dice.oneIn(3) ? dice.between(1, 3) : 0; more > 0; --more)
        frames.frames.push_back(
            dice.bitmap(frames.frames[0].width(), frames.frames[0].height(), Depth::Mono));
    const Item picture = frames.frames.size() > 1 ? object(frames) : object(Picture{frames.frames[0]});
    const Item tune = object(melodyWith("c2*5d3.r4V9*4e1", "NAME:Tü\r\nBEAT:160\r\n"));
    const std::string line = randomLine(dice, dice.oneIn(2));
    switch (given.kind) {
    case SmartKind::Ringtone: return {{tune}, given};
    case SmartKind::OperatorLogo:
        given.mcc = std::to_string(dice.between(1000, 1999)).substr(1);
        given.mnc = std::to_string(dice.between(1000, 1999)).substr(dice.between(1, 2));
        [[fallthrough]];
    case SmartKind::CliIcon: given.header = LogoHeader{octet(dice.below(2))}; return {{picture}, given};
    case SmartKind::PictureMessage: return {{picture, text(fromUtf8(line))}, given};
    case SmartKind::Profile: given.name = line; return {{tune, picture}, given};
    case SmartKind::VCard:
        return {{object(VCard{"BEGIN:VCARD\r\nNOTE:" + line + "\r\nEND:VCARD\r\n"})}, given};
    case SmartKind::VCalendar:
        return {{object(VCalendar{"BEGIN:VCALENDAR\nVERSION:1.0\nEND:VCALENDAR"})}, given};
    case SmartKind::InternetSettings:
        given.fields = {
            {"Pname", "s"}, {"Ptype", "PPP"}, {"Pdata", toUtf8(dice.text(false))}, {"Padd", line}};
        return {{text(fromUtf8(randomLine(dice, false)))}, given};
    case SmartKind::EmailNotification: given.fields = {{"count", "3"}, {"comment", "new"}, {"subject", line}};
    }
    return {{}, given};
}

TEST(SmartReading, RandomMessagesComeBack) {
    for (unsigned seed = 0; seed < 250; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const auto [content, given] = randomSmartMessage(dice);
        const bool raw = smart::formatOf(given.kind).binary && dice.oneIn(2);
        const SmartArrival read =
            arrivalOf(content, given, {.alphabet = raw ? std::optional(Alphabet::EightBit) : std::nullopt});
        EXPECT_EQ(wordsOf(read.plainProblems), "");
        EXPECT_EQ(read.smart, given);
        ASSERT_EQ(read.content, content);
        for (const DecodedPdu& pdu : read.pdus)
            forEachLeaf(pdu.fields, [](const Field& field) { EXPECT_NE(field.role, FieldRole::Unread); });
    }
}

void mutateBody(Bytes& body, Dice& dice) {
    const std::size_t at = dice.below(dice.oneIn(2) ? body.size() : std::min<std::size_t>(body.size(), 24));
    switch (dice.below(5)) {
    case 0: body.resize(at + 1); break;
    case 1: body.insert(body.begin() + static_cast<std::ptrdiff_t>(at), octet(dice.below(256))); break;
    case 2: body[at] = octet("\0\n:1 "[dice.below(5)]); break;
    default: body[at] ^= octet(1 << dice.below(8));
    }
}

TEST(SmartReading, MutatedPayloadsGiveAWholeTreeAndAReason) {
    for (unsigned seed = 0; seed < 1500; ++seed) {
        Dice dice(seed);
        auto [content, given] = randomSmartMessage(dice);
        given.addressing = Addressing::PortElement;
        const auto body = smart::carry(content, given)->body;
        const auto* words = std::get_if<std::u16string>(&body);
        DecodedPdu holder{.octets = words ? toBytes(asBytes(toUtf8(*words))) : std::get<Bytes>(body)};
        for (int count = dice.between(1, 3); count > 0; --count)
            mutateBody(holder.octets, dice);
        const bool whole = !dice.oneIn(4);
        const smart::Payload read =
            smart::readPayload(given.kind, holder.octets, {.explain = true, .whole = whole});
        holder.fields = read.fields;
        holder.problems = read.problems;
        ASSERT_TRUE(isTiled(holder)) << seed;
        EXPECT_TRUE(read.smart || hasError(read.problems) || !whole) << seed;
        const smart::Payload quiet = smart::readPayload(given.kind, holder.octets, {.whole = whole});
        EXPECT_EQ(quiet.content, read.content) << seed;
        EXPECT_EQ(bitsOf(quiet.problems), bitsOf(read.problems)) << seed;
    }
}

TEST(SmartReading, MutatedSegmentsKeepTheirTreesWhole) {
    for (unsigned seed = 0; seed < 300; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const auto [content, given] = randomSmartMessage(dice);
        std::vector<Bytes> pdus = pdusOf(*smart::carry(content, given));
        Bytes& pdu = pdus[dice.below(pdus.size())];
        const std::size_t body = readPdu(pdu).layout.body.firstOctet();
        const std::size_t at =
            body + dice.below(std::min<std::size_t>(pdu.size() - body, dice.oneIn(2) ? 20 : 140));
        if (dice.oneIn(4))
            pdu.resize(at + 1);
        else
            pdu[at] ^= octet(1 << dice.below(8));
        if (pdus.size() > 1 && dice.oneIn(3))
            pdus.erase(pdus.begin() + static_cast<std::ptrdiff_t>(dice.below(pdus.size())));
        const SmartArrival read(pdus);
        for (const auto& [part, trace] : read.traces) {
            EXPECT_LE(trace.content.end, lengthOf(read.content));
            EXPECT_LE(trace.bits.end(), read.pdus[part].layout.body.end());
        }
    }
}

}  // namespace
}  // namespace ems::test
