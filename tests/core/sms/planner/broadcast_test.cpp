// Cell Broadcast pages and USSD strings, against octets worked out from GSM 03.38 clauses 5 and 6.1.2.
#include "core/sms/reassembly/handset_behavior.h"
#include "tests/core/sms/reassembly/mutation.h"
#include "tests/support/field_coverage.h"
#include "tests/support/pdu_helpers.h"

namespace ems::test {
namespace {

using testing::Contains;
using testing::EndsWith;
using testing::StartsWith;

Message broadcastOf(Content content, std::string language = {}) {
    return {{.head = {Broadcast{0x4123, 50, std::move(language)}}}, {}, std::move(content)};
}

Message ussdOf(std::u16string characters) {
    return {{.head = {Ussd{}}}, {}, {text(std::move(characters))}};
}

std::vector<std::string> hexLinesOf(const Message& message) {
    std::vector<std::string> lines;
    for (const Bytes& pdu : pdusOf(planMessage(message)))
        lines.push_back(toHex(pdu));
    return lines;
}

std::vector<std::string> planIdsOf(const Message& message) {
    return idsOf(planMessage(message).problems);
}

std::vector<DecodedMessage> heardAll(const std::vector<Bytes>& pdus, const DecodeOptions& hints = {}) {
    std::vector<RawPdu> lines(pdus.size());
    std::ranges::transform(pdus, lines.begin(), [](const Bytes& each) { return RawPdu{each}; });
    const Reassembler inbox(std::move(lines), hints);
    std::vector<DecodedMessage> all;
    for (const PduGroupIndices& group : inbox.groups())
        all.push_back(inbox.message(group, Explain::Yes));
    return all;
}

DecodedMessage heard(const std::vector<Bytes>& pdus, const DecodeOptions& hints = {}) {
    std::vector<DecodedMessage> all = heardAll(pdus, hints);
    EXPECT_EQ(all.size(), 1U);
    return std::move(all.at(0));
}

const DecodeOptions kAsPage{.type = PduType::Broadcast};
const DecodeOptions kAsUssd{.type = PduType::Ussd};

TEST(Broadcast, PadsSeptetsWithCarriageReturnsAndFiveZeroBits) {
    // Eight CRs pack as 8D 46 A3 D1 68 34 1A, and the last five as 8D 46 A3 D1 00.
    EXPECT_THAT(hexLinesOf(broadcastOf({text(u"12345678")}, "en")),
                ElementsAre("412300320111"
                            "31D98C56B3DD70" +
                            repeated("8D46A3D168341A", 10) + "8D46A3D100"));
}

TEST(Broadcast, PadsUcs2AndData) {
    EXPECT_THAT(hexLinesOf(broadcastOf({text(u"Ж")})),
                ElementsAre("4123003248110416" + repeated("000D", 40)));
    EXPECT_THAT(hexLinesOf(broadcastOf({object(BinaryData{{1, 2}})})),
                ElementsAre("4123003244110102" + repeated("0D", 80)));
}

TEST(Broadcast, ChoosesTheCodingGroup) {
    const auto dcsOf = [](const char* language, const char16_t* characters, MessageHandling handling = {},
                          TextStyle style = {}) {
        Message message = broadcastOf({text(characters, style)}, language);
        message.envelope.handling = handling;
        return toHex(pdusOf(planMessage(message)).at(0).at(4));
    };
    std::string all;
    for (const char* language : {"de", "en", "it", "fr", "es", "nl", "sv", "da", "pt", "fi", "no", "el",
                                 "tr", "hu", "pl", "",   "cs", "he", "ar", "ru", "is", "uk", "DE"})
        all += dcsOf(language, u"a");
    EXPECT_EQ(all, "000102030405060708090A0B0C0D0E0F20212223241000");
    EXPECT_EQ(dcsOf("ru", u"Ж"), "11");
    EXPECT_EQ(dcsOf("", u"Ж", {.messageClass = 1}), "59");
    EXPECT_EQ(dcsOf("", u"a", {.messageClass = 2, .classGroup = true}), "F2");
    EXPECT_EQ(dcsOf("", u"a", {.messageClass = 0, .classGroup = true}), "50");
    EXPECT_EQ(dcsOf("", u"a", {}, kBold), "91");
    EXPECT_EQ(dcsOf("", u"Ж", {.messageClass = 3}, kBold), "9B");
}

TEST(Broadcast, PutsAnotherLanguageBeforeTheTextOfEachPage) {
    // "uk", CR: 75 6B 0D. With "a" behind them they pack as F5 75 23 and four bits.
    const Message septets = broadcastOf({text(std::u16string(91, u'a'))}, "uk");
    EXPECT_THAT(hexLinesOf(septets),
                ElementsAre(StartsWith("412300321012F575231C"), StartsWith("412300321022F57523DC")));
    const Message wide = broadcastOf({text(std::u16string(41, u'Ж'))}, "uk");
    EXPECT_THAT(hexLinesOf(wide), ElementsAre("412300321112F535" + repeated("0416", 40),
                                              "412300321122F5350416" + repeated("000D", 39)));
    EXPECT_TRUE(heard(pdusOf(planMessage(septets))).message == septets);
    EXPECT_TRUE(heard(pdusOf(planMessage(wide))).message == wide);
    EXPECT_EQ(problemBitsOf(readPdu(hex("4123 0032 10 11 31D98C56"), kAsPage).problems),
              "language-absent@48 page-shortened@80");
}

TEST(Broadcast, SendsEveryCodingSchemeAgainAsItCame) {
    for (unsigned dcs = 0; dcs <= 0xFF; ++dcs) {
        Message message = broadcastOf({text(u"Hello")}, "uk");
        message.envelope.dcs = octet(dcs);
        const std::vector<Bytes> pages = pdusOf(planMessage(message));
        const DecodedMessage received = heard(pages, kAsPage);
        EXPECT_EQ(pages.at(0).at(4), dcs);
        EXPECT_TRUE(fieldsCoverPdu(received.parts.at(0)));
        EXPECT_EQ(pdusOf(planMessage(received.message)), pages) << dcs;
    }
}

TEST(Broadcast, HoldsFifteenPages) {
    const Plan full = planMessage(broadcastOf({text(std::u16string(15UZ * 93, u'a'))}));
    ASSERT_EQ(full.segments.size(), 15U);
    EXPECT_EQ(full.segments.front().pdu[5], 0x1F);
    EXPECT_EQ(full.segments.back().pdu[5], 0xFF);
    EXPECT_THAT(problemTextOf(planMessage(broadcastOf({text(std::u16string(15UZ * 41 + 1, u'Ж'))})).problems),
                HasSubstr("needs 16 pages; the limit is 15"));
}

TEST(Broadcast, StartsEveryPageWithAHeaderOnceOneHasElements) {
    // Six octets of header take 7 septets and leave 86; a header with an empty filler takes 4 and leaves 89.
    const Message message = broadcastOf({text(u"Hi", kBold), text(std::u16string(84 + 89 + 1, u'a'))});
    EXPECT_THAT(hexLinesOf(message),
                ElementsAre(StartsWith("412300329113050A0300021390"), StartsWith("412300329123022600"),
                            StartsWith("412300329133022600")));
    EXPECT_EQ(heard(pdusOf(planMessage(message))).message.content, message.content);
}

TEST(Broadcast, SaysWhatItCannotCarry) {
    for (const unsigned iei : {0x00, 0x01, 0x06, 0x08, 0x20, 0x70, 0x7F, 0x80, 0x89}) {
        Message message = broadcastOf({text(u"a")});
        message.envelope.elements = {{RawElement{Iei{octet(iei)}, {1}}}};
        EXPECT_THAT(planIdsOf(message), ElementsAre("not-in-broadcast")) << iei;
    }
    Message message = broadcastOf({text(u"a", kBold)}, "en");
    EXPECT_THAT(planIdsOf(message), ElementsAre("language-not-sent"));
    message.envelope.dcs = 0x01;
    EXPECT_THAT(planIdsOf(message), ElementsAre("scheme-without-header"));
    message = broadcastOf({text(u"a")});
    message.envelope.dcs = 0x10;
    EXPECT_THAT(planIdsOf(message), ElementsAre("language-needed"));
    EXPECT_THAT(planIdsOf(broadcastOf({text(u"a\r")})), ElementsAre("end-like-padding"));
    EXPECT_THAT(planIdsOf(broadcastOf({text(u"a")}, "english")), ElementsAre("language-code"));
}

TEST(Broadcast, SaysWhatDoesNotFitAPage) {
    RandomGenerator generator(8);
    const Bitmap frame = generator.bitmap(16, 16, Depth::Mono);
    const Plan refused = planMessage(
        broadcastOf({object(Animation{.frames = {frame, frame, frame, frame}}, CodingPreference::Basic)}));
    EXPECT_THAT(problemTextOf(refused.problems),
                HasSubstr("takes 131 octets, and the other header elements leave 81"));
    EXPECT_THAT(refused.segments, IsEmpty());
    for (const CodingPreference coding : {CodingPreference::Basic, CodingPreference::Extended})
        EXPECT_THAT(planIdsOf(broadcastOf({object(Picture{generator.bitmap(32, 32, Depth::Mono)}, coding)})),
                    Contains("object-across-pages"));
    EXPECT_THAT(planIdsOf(broadcastOf({object(Picture{frame})})), IsEmpty());
}

TEST(Broadcast, KeepsAReturnThatEndsAFullPageOfData) {
    Bytes octets(82, 0x0D);
    octets.push_back(1);
    const Plan plan = planMessage(broadcastOf({object(BinaryData{octets})}));
    EXPECT_EQ(problemTextOf(plan.problems), "");
    EXPECT_EQ(readBack(plan).message.content, Content{object(BinaryData{octets})});
}

TEST(Broadcast, JoinsPagesInAnyOrderAndMarksThoseMissing) {
    const std::u16string characters = std::u16string(93, u'a') + std::u16string(93, u'b') + u"c";
    const std::vector<Bytes> pages = pdusOf(planMessage(broadcastOf({text(characters)})));
    EXPECT_EQ(plainText(heard({pages[2], pages[0], pages[0], pages[1]}).message.content), characters);
    const DecodedMessage partial = heard(without(pages, 1));
    EXPECT_THAT(partial.missing(), ElementsAre(2));
    EXPECT_THAT(problemTextOf(partial.problems), HasSubstr("Page 2 of 3 is missing"));
    EXPECT_EQ(handsetBehaviorFor(partial).disposition, HandsetBehavior::Disposition::Stored);
    EXPECT_THAT(toEnglish(handsetBehaviorFor(partial).outcome), "Channel 50. The whole network");
    for (const std::size_t changed : {1, 3}) {
        std::vector<Bytes> two = pages;
        ++two[1][changed];
        EXPECT_EQ(heardAll(two).size(), 2U);
    }
}

TEST(Broadcast, ReadsFaultyPagesAsFarAsTheyGo) {
    const auto problemsOf = [](const std::string& digits) {
        const DecodedPdu page = readPdu(hex(digits), kAsPage, Explain::Yes);
        EXPECT_TRUE(fieldsCoverPdu(page));
        return problemBitsOf(page.problems);
    };
    const std::string content = repeated("000D", 41);
    EXPECT_EQ(problemsOf("412300"), "cut-short@16");
    EXPECT_EQ(problemsOf("4123 0032 48 00" + content), "page-zero@40");
    EXPECT_EQ(problemsOf("4123 0032 48 32" + content), "part-number@40");
    EXPECT_EQ(problemsOf("4123 0032 48 11" + content + "00"), "trailing-octets@704");
    EXPECT_EQ(problemsOf("4123 0032 99 11 52" + content.substr(2)), "header-too-long@48");
    EXPECT_THAT(problemsOf("4123 0032 99 11 05 0A03"), EndsWith("user-data-cut-short@72"));
    EXPECT_EQ(readPdu(hex("4123 0032 48 12 0416"), kAsPage).problems.at(0).severity, Severity::Warning);
    EXPECT_EQ(readPdu(hex("4123 0032 48 22 0416"), kAsPage).problems.at(0).severity, Severity::Note);
    // Seven characters leave seven zero bits, which are no "@".
    EXPECT_EQ(plainText(heard({hex("4123 0032 0F 11 31D98C56B3DD00")}, kAsPage).message.content), u"1234567");
}

TEST(Broadcast, RandomMessagesComeBackUnaskedAndEveryBitIsNamed) {
    RandomGenerator generator(41);
    int sent = 0;
    for (int round = 0; round < 150; ++round) {
        Message message = broadcastOf(generator.message(generator.oneIn(2) ? "basic" : "extended").content);
        std::get<Broadcast>(message.envelope.head.kind) = {
            static_cast<std::uint16_t>(generator.below(0x10000)),
            static_cast<std::uint16_t>(generator.below(0x10000))};
        const Plan plan = planMessage(message);
        if (plan.segments.empty())
            continue;
        ++sent;
        std::vector<Bytes> pages = pdusOf(plan);
        const DecodedMessage received = heard(pages);
        ASSERT_EQ(received.parts.at(0).type, PduType::Broadcast) << toHex(pages[0]);
        const std::vector<std::string> ids = idsOf(plan.problems);
        if (std::ranges::count(ids, "end-like-padding") == 0) {
            EXPECT_EQ(plainText(received.message.content), plainText(message.content));
            EXPECT_EQ(objectsOf(received.message.content).size(), objectsOf(message.content).size());
        }
        for (int change = 0; change < 3; ++change)
            mutate(pages, generator);
        for (const DecodeOptions& hints :
             {kAsPage, kAsUssd, DecodeOptions{.type = PduType::Ussd, .dcs = octet(generator.below(256))}})
            for (const DecodedMessage& each : heardAll(pages, hints))
                ASSERT_TRUE(fieldsCoverPdu(each.parts.at(0)));
    }
    EXPECT_GT(sent, 50);
}

TEST(Broadcast, IsKnownEvenWhenFullOfData) {
    RandomGenerator generator(88);
    int flawlessTpdus = 0;
    for (int round = 0; round < 300; ++round) {
        Bytes page{octet(generator.below(256)),
                   octet(generator.below(256)),
                   octet(generator.below(0x12)),
                   octet(generator.below(256)),
                   0x44,
                   0x12};
        append(page, generator.octets(82));
        if (const DecodedPdu read = readPdu(page); read.type != PduType::Broadcast) {
            EXPECT_EQ(problemTextOf(read.problems), "") << toHex(page);
            ++flawlessTpdus;
        }
    }
    EXPECT_LE(flawlessTpdus, 2);
}

TEST(Broadcast, IsNotMistakenForAShortMessageCutAnywhere) {
    const std::u16string prose = u"The quick brown fox jumps over the lazy dog, and then it has a long rest "
                                 u"in the shade of a tree by the road";
    for (const char* address : {"", "1234", "+15555550100", "+447700900123"}) {
        for (const PduHead::Kind& kind : {PduHead::Kind(Submit{}), PduHead::Kind(Deliver{})}) {
            const Bytes pdu =
                pdusOf(planMessage({{.head = {kind, parseAddress("+447700900111"), parseAddress(address)}},
                                    {},
                                    {text(prose)}}))
                    .at(0);
            for (const std::size_t start : {0, 8})
                for (std::size_t size = 1; start + size <= pdu.size(); ++size)
                    ASSERT_TRUE(isTpdu(readPdu(toBytes(ByteSpan(pdu).subspan(start, size))).type))
                        << toHex(ByteSpan(pdu).subspan(start, size));
        }
    }
}

TEST(Ussd, PacksWithTheCarriageReturnRules) {
    const auto expectBothWays = [](const std::u16string& sent, const char* digits,
                                   const std::u16string& read) {
        EXPECT_THAT(hexLinesOf(ussdOf(sent)), ElementsAre(digits));
        EXPECT_EQ(plainText(heard({hex(digits)}, kAsUssd).message.content), read);
    };
    expectBothWays(u"*100#", "AA180C3602", u"*100#");
    expectBothWays(u"1234567", "31D98C56B3DD1A", u"1234567");
    expectBothWays(u"1234567@", "31D98C56B3DD00", u"1234567@");
    expectBothWays(u"123456\r", "31D98C56B3351A", u"123456\r");
    expectBothWays(u"1234567\r", "31D98C56B3DD1A0D", u"1234567\r\r");
    expectBothWays(u"12345€", "31D98C56DB941B", u"12345€");
    expectBothWays(u"Да", "04140430", u"Да");
    expectBothWays(u"余额不足", "4F59989D4E0D8DB3", u"余额不足");
    EXPECT_THAT(planIdsOf(ussdOf(u"1234567\r")), ElementsAre("return-doubled"));
}

TEST(Ussd, HoldsOneHundredAndSixtyOctets) {
    for (const auto& [character, most] :
         {std::pair(u'a', 182UZ), std::pair(u'€', 91UZ), std::pair(u'Ж', 80UZ)}) {
        EXPECT_EQ(pdusOf(planMessage(ussdOf(std::u16string(most, character)))).at(0).size(), 160U);
        EXPECT_THAT(planIdsOf(ussdOf(std::u16string(most + 1, character))), ElementsAre("too-many-segments"));
    }
    EXPECT_EQ(problemBitsOf(readPdu(Bytes(161, 0x41), kAsUssd).problems), "user-data-too-long@1280");
}

TEST(Ussd, HasNoHeader) {
    Message message = ussdOf(u"");
    EXPECT_THAT(planIdsOf(message), ElementsAre("empty-ussd"));
    message.content = {text(u"a", kBold), object(PredefinedSound{1})};
    EXPECT_THAT(planIdsOf(message), ElementsAre("no-styles", "not-in-ussd"));
    message = ussdOf(u"a");
    message.envelope.ports = Ports{1, 2};
    EXPECT_THAT(planIdsOf(message), ElementsAre("not-in-ussd"));
}

TEST(Ussd, IsKnownByItsText) {
    for (const char16_t* characters :
         {u"*100#", u"Your balance is $12.50. Reply 1 for more", u"Баланс: 100 р."})
        EXPECT_TRUE(heard(pdusOf(planMessage(ussdOf(characters)))).message == ussdOf(characters))
            << toUtf8(characters);
    EXPECT_EQ(heard({hex("04140430")}, {.type = PduType::Ussd, .dcs = 0x44}).message.content,
              Content{object(BinaryData{hex("04140430")})});
}

}  // namespace
}  // namespace ems::test
