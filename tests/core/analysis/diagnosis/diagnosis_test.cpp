#include "core/analysis/diagnosis/broken_parts.h"
#include "core/analysis/diagnosis/diagnosis.h"
#include "core/sms/wrappers/wrappers.h"
#include "tests/support/pdu_helpers.h"
#include "tests/support/random_message.h"

#include <sstream>

namespace ems::test {
namespace {

using testing::AllOf;

/// None of these is in the model's sample.
constexpr auto kLatinTexts = std::to_array<std::u16string_view>({
    u"Meet at the north gate after lunch",
    u"Your table for four is ready now.",
    u"Gate code is 4417, valid until noon",
    u"CALL THE OFFICE BEFORE FRIDAY PLEASE",
    u"Der Schlüssel liegt unter der Matte",
    u"Le dîner sera servi vers vingt heures",
    u"Llegamos al aeropuerto a las nueve",
    u"Il treno parte dal binario sette",
    u"Bussen går klockan åtta från torget",
    u"De winkel sluit vandaag om zes uur",
    u"Paket anda sedang dalam perjalanan",
    u"Habari za asubuhi, tutaonana kesho",
});

constexpr auto kOtherTexts = std::to_array<std::u16string_view>({
    u"Встретимся у входа в семь",
    u"Το δέμα σας έφτασε σήμερα",
    u"وصلت شحنتك إلى المستودع",
    u"החבילה שלך הגיעה היום",
    u"आपका पार्सल आ गया है",
    u"พัสดุของคุณมาถึงแล้ว",
    u"Gói hàng của bạn đã đến",
    u"Przesyłka czeka w skrytce",
    u"ამანათი მოვიდა",
    u"お荷物が届きました。よろしくお願いします",
    u"您的包裹已经到达，请在今天下午五点以前来取，谢谢合作",
    u"택배가 도착했습니다. 오늘 오후에 찾아가세요",
    u"See you 😀🎂👍",
});

Bytes unitsOf(std::u16string_view characters, Alphabet alphabet = Alphabet::Gsm7) {
    const TextCodec codec(alphabet);
    std::u16string known(characters);
    std::erase_if(known, [&](char16_t each) { return codec.unitsFor(each) == 0; });
    Bytes units;
    codec.encode(known, units);
    return units;
}

std::string quoted(std::u16string_view characters, Alphabet alphabet = Alphabet::Gsm7) {
    return "“" + toUtf8(TextCodec(alphabet).decode(unitsOf(characters, alphabet))) + "”";
}

Bytes packedBehind(std::string_view header, std::size_t fillBits, ByteSpan septets) {
    Bytes data = hex(header);
    packSeptets(septets, fillBits, data);
    return data;
}

Bytes submitWith(bool hasHeader, std::uint8_t dcs, std::size_t length, ByteSpan data) {
    Bytes pdu = hex(hasHeader ? "00 41 00 04812143 00" : "00 01 00 04812143 00");
    pdu.insert(pdu.end(), {dcs, octet(length)});
    append(pdu, data);
    return pdu;
}

std::string noteOf(const DecodedMessage& decoded) {
    const auto note = diagnose(decoded);
    return note ? std::string(note->id) + ": " + toEnglish(note->cause) : "";
}

std::string noteOf(const Bytes& pdu) {
    return noteOf(receive({pdu}));
}

TEST(Diagnosis, FindsAHeaderBehindAClearFlag) {
    EXPECT_THAT(noteOf(hex("0001070B915155550521F30000140500032A0201906536FB0DA2A3CBF2320B04")),
                AllOf(HasSubstr("likely-udhi-clear"), HasSubstr("part 1 of 2"), HasSubstr("“Hello there,”")));
    EXPECT_THAT(noteOf(submitWith(false, 8, 10, hex("05 0A03000210 0416 0436"))), HasSubstr("“Жж”"));
    EXPECT_THAT(noteOf(submitWith(false, 4, 9, hex("06 05040B8423F0 0106"))), HasSubstr("likely-udhi-clear"));
    // As a gateway packs it when esm_class does not announce the header.
    Bytes septets = hex("0500032A0202");
    append(septets, unitsOf(u"world"));
    EXPECT_THAT(noteOf(submitWith(false, 0, septets.size(), packedBehind("", 0, septets))),
                AllOf(HasSubstr("part 2 of 2"), HasSubstr("“world”")));
}

TEST(Diagnosis, FindsTheClearFlagOfEveryPartOfRandomMessages) {
    for (unsigned seed = 0; seed < 60; ++seed) {
        const Plan plan = planMessage(RandomGenerator(seed).message("extended"));
        for (Bytes pdu : plan.segments.size() > 1 ? pdusOf(plan) : std::vector<Bytes>()) {
            pdu[pdu[0] + 1] &= ~0x40;
            EXPECT_THAT(noteOf(pdu), HasSubstr("likely-udhi-clear")) << seed << ' ' << toHex(pdu);
        }
    }
}

TEST(Diagnosis, FindsMissingAndWrongFillBits) {
    for (const std::u16string_view meant : kLatinTexts) {
        const Bytes septets = unitsOf(meant);
        EXPECT_THAT(noteOf(submitWith(true, 0, 7 + septets.size(), packedBehind("0500032A0101", 0, septets))),
                    AllOf(HasSubstr("without its 1 fill bit."), HasSubstr(quoted(meant))));
        EXPECT_THAT(noteOf(submitWith(true, 0, 6 + septets.size(), packedBehind("040B020001", 0, septets))),
                    AllOf(HasSubstr("without its 2 fill bits."), HasSubstr(quoted(meant))));
        // Gammu's fault.
        EXPECT_THAT(noteOf(submitWith(true, 0, 13 + septets.size(),
                                      packedBehind("0A00032A01010A03000210", 5, septets))),
                    AllOf(HasSubstr("after 5 fill bits, but this header needs 3"), HasSubstr(quoted(meant))));
    }
    EXPECT_THAT(noteOf(submitWith(true, 0, 18, packedBehind("0500032A0101", 0, unitsOf(u"Hello world")))),
                HasSubstr("“Hello world”"));
}

TEST(Diagnosis, FindsSeptetsThatWereNotPacked) {
    for (const std::u16string_view meant : kLatinTexts) {
        const Bytes septets = unitsOf(meant);
        for (const std::size_t length : {septets.size(), septets.size() * 8 / 7})
            EXPECT_THAT(noteOf(submitWith(false, 0, length, septets)),
                        AllOf(HasSubstr("likely-not-packed"), HasSubstr(quoted(meant))));
    }
    EXPECT_THAT(noteOf(submitWith(false, 0, 11, asBytes("Hello world"))), HasSubstr("“Hello world”"));
    EXPECT_THAT(noteOf(submitWith(false, 0, 27, asBytes("Write to the caf\xE9 at me@home"))),
                HasSubstr("café at me@home"));
}

TEST(Diagnosis, FindsSeptetsThatWerePackedTwice) {
    std::size_t characters = 0;
    std::size_t right = 0;
    std::size_t missed = 0;
    for (const std::u16string_view meant : kLatinTexts) {
        Bytes once = packedBehind("", 0, unitsOf(meant));
        const std::string digits = toHex(once);
        EXPECT_THAT(noteOf(submitWith(false, 0, digits.size(), packedBehind("", 0, asBytes(digits)))),
                    AllOf(HasSubstr("likely-packed-twice"), HasSubstr(quoted(meant))));
        for (const bool carries : {false, true}) {
            Bytes cut(once.size());
            for (std::size_t at = 0; at < once.size(); ++at)
                cut[at] = octet((once[at] & 0x7F) | (carries && at > 0 ? once[at - 1] >> 7 : 0));
            const std::string note = noteOf(submitWith(false, 0, cut.size(), packedBehind("", 0, cut)));
            // A carried bit spoils a second one, and then a text can be too short to tell.
            if (carries && note.empty() && ++missed <= 2)
                continue;
            EXPECT_THAT(note, HasSubstr("likely-packed-twice")) << quoted(meant) << carries;
            const std::u16string guessed = fromUtf8(note.substr(std::min(note.find("“"), note.size())));
            const std::u16string wanted = fromUtf8(quoted(meant));
            characters += wanted.size();
            for (std::size_t at = 0; at < std::min(guessed.size(), wanted.size()); ++at)
                right += guessed[at] == wanted[at] ? 1 : 0;
        }
    }
    EXPECT_GT(100 * right / characters, 75U);
}

TEST(Diagnosis, FindsUcs2InTheWrongByteOrder) {
    const auto swapped = [](std::u16string_view meant) {
        Bytes units = unitsOf(meant, Alphabet::Ucs2);
        for (std::size_t at = 0; at < units.size(); at += 2)
            std::swap(units[at], units[at + 1]);
        return noteOf(submitWith(false, 8, units.size(), units));
    };
    for (const auto texts : {std::span<const std::u16string_view>(kLatinTexts), {kOtherTexts}})
        for (const std::u16string_view meant : texts)
            EXPECT_THAT(swapped(meant),
                        AllOf(HasSubstr("likely-byte-order"), HasSubstr(quoted(meant, Alphabet::Ucs2))));
    EXPECT_THAT(swapped(u"Hi"), HasSubstr("“Hi”"));
    EXPECT_THAT(swapped(u"\uFEFF好"), HasSubstr("“好”"));
}

TEST(Diagnosis, LooksIntoAnSmppPdu) {
    const auto noteOfSmpp = [](std::string_view coding, std::string_view message) {
        Bytes pdu = hex("00000000 00000004 00000000 00000001 00 000000 0001313200 000000 0000 0000");
        append(pdu, hex(coding));
        pdu.insert(pdu.end(), {0, octet(hex(message).size())});
        append(pdu, hex(message));
        pdu[3] = octet(pdu.size());
        return noteOf(assemble({readWrapped(pdu, {.wrapper = Wrapper::Smpp})}));
    };
    EXPECT_THAT(noteOfSmpp("00", "0500032A0201 48656C6C6F"),
                AllOf(HasSubstr("likely-udhi-clear"), HasSubstr("“Hello”")));
    EXPECT_THAT(noteOfSmpp("08", "480065006C006C006F00"),
                AllOf(HasSubstr("likely-byte-order"), HasSubstr("“Hello”")));
    EXPECT_EQ(noteOfSmpp("00", "48656C6C6F20776F726C64"), "");
}

TEST(Diagnosis, GivesOneNoteWithTheTextOfAllParts) {
    const Bytes first = unitsOf(u"The parcel is waiting at the front de");
    const DecodedMessage decoded =
        receive({submitWith(true, 0, 7 + first.size(), packedBehind("0500032A0201", 0, first)),
                 submitWith(true, 0, 10, packedBehind("0500032A0202", 0, unitsOf(u"sk.")))});
    EXPECT_THAT(noteOf(decoded), HasSubstr("“The parcel is waiting at the front desk.”"));
}

TEST(Diagnosis, SaysNothingOfCleanText) {
    const auto expectClean = [](std::u16string_view characters, AlphabetChoice alphabet,
                                TextStyle style = {}) {
        const Plan plan = planOf({text(std::u16string(characters), style)}, {.alphabet = alphabet});
        EXPECT_EQ(noteOf(readBack(plan)), "") << toUtf8(characters);
    };
    RandomGenerator random(1);
    for (const auto texts : {std::span<const std::u16string_view>(kLatinTexts), {kOtherTexts}}) {
        for (const std::u16string_view whole : texts) {
            for (int trial = 0; trial < 60; ++trial) {
                const std::u16string_view piece =
                    whole.substr(random.below(whole.size()), 1 + random.below(30));
                std::u16string shuffled;
                for (int count = random.between(1, 200); count > 0; --count)
                    shuffled += whole[random.below(whole.size())];
                for (const std::u16string_view characters : {piece, std::u16string_view(shuffled)})
                    expectClean(characters,
                                std::array{AlphabetChoice::Auto, AlphabetChoice::National,
                                           AlphabetChoice::Ucs2}[trial % 3],
                                trial % 2 == 0 ? kBold : TextStyle{});
            }
        }
    }
    for (const std::u16string_view odd :
         {u"一一一一一一一一", u"一开一开一开一开", u"\uE056\uE057\uE058\uE059", u"@@@@@@@@@@@@@@@@",
          u"48656C6C6F20776F726C64", u"ΔΦΓΛΩΠΨΣΘΞ", u"{[|~^]}€€€", u"ⴰⵣⵓⵍ ⴼⵍⵍⴰⵡⵏ", u"ᐊᐃᓐᖓᐃ"})
        expectClean(odd, AlphabetChoice::Auto);
}

TEST(Diagnosis, SaysNothingOfRandomMessagesTokensAndData) {
    for (unsigned seed = 0; seed < 150; ++seed)
        EXPECT_EQ(noteOf(readBack(planMessage(RandomGenerator(seed).message("extended")))), "") << seed;
    RandomGenerator random(2);
    for (int trial = 0; trial < 2000; ++trial) {
        const Bytes noise = random.octets(1 + random.below(trial % 2 == 0 ? 12 : 70));
        EXPECT_EQ(noteOf(submitWith(false, 4, noise.size(), noise)), "") << toHex(noise);
        for (const std::string& token :
             {toBase64(noise), toHex(noise), std::string(asText(random.octets(noise.size(), 128)))})
            EXPECT_EQ(noteOf(submitWith(true, 0, 7 + token.size(),
                                        packedBehind("0500032A0101", 1, asBytes(token)))),
                      "")
                << toHex(asBytes(token));
    }
}

TEST(Diagnosis, SaysNothingOfPatternsOfAFewCharacters) {
    RandomGenerator random(3);
    for (int trial = 0; trial < 3000; ++trial) {
        Bytes characters = random.octets(1 + random.below(6), 95);
        for (std::uint8_t& each : characters)
            each += ' ';
        if (trial % 2 == 0)
            append(characters, asBytes("0123456789"));
        Pdu pdu{.userData = {{FillerElement{octet(trial % 7)}}, {}}};
        Bytes& body = pdu.userData.body;
        for (const std::size_t length = random.below(130), longestRun = 1 + random.below(9);
             body.size() < length;)
            body.insert(body.end(), 1 + random.below(longestRun),
                        characters[random.below(characters.size())]);
        EXPECT_EQ(noteOf(writePdu(pdu).value()), "") << asText(body);
    }
}

TEST(Diagnosis, SaysNothingOfTheCorpus) {
    SKIP_WITHOUT_CORPUS();
    std::size_t messages = 0;
    for (const auto& file : filesIn(sharedPath("corpus/pdus"), ".txt")) {
        std::vector<RawPdu> pdus;
        std::istringstream lines(contentsOf(file));
        for (std::string line; std::getline(lines, line);)
            if (auto octets = fromHex(line); octets && !octets->empty())
                pdus.push_back({std::move(*octets)});
        const Reassembler reassembler(std::move(pdus));
        for (const PduGroupIndices& group : reassembler.groups()) {
            EXPECT_EQ(noteOf(reassembler.message(group)), "") << file;
            ++messages;
        }
    }
    EXPECT_GT(messages, 50U);
}

/// The notes by the index of each message's first PDU.
std::map<std::size_t, std::string> referenceNotesOf(const std::vector<Bytes>& pdus) {
    std::vector<PduGroup> messages;
    PduGrouper grouper({.message = [&](PduGroup message) { messages.push_back(std::move(message)); }});
    for (const Bytes& pdu : pdus)
        grouper.add(readPdu(pdu));
    grouper.finish();
    std::map<std::size_t, std::string> notes;
    for (const auto& [first, note] : diagnoseReferences(messages))
        notes[first] = toEnglish(note.cause);
    return notes;
}

TEST(Diagnosis, FindsPartsWhoseReferencesDiffer) {
    using testing::Pair;
    const auto joinedAs = [](const char* meant) { return HasSubstr("“" + std::string(meant) + "”"); };
    EXPECT_THAT(
        referenceNotesOf({part("00032B0303", u"c"), part("00032A0301", u"a"), part("00032A0302", u"b")}),
        ElementsAre(Pair(0, AllOf(HasSubstr("(43, 42)"), joinedAs("abc"))), Pair(1, joinedAs("abc"))));
    EXPECT_THAT(referenceNotesOf({part("0003010201", u"a"), part("0003020201", u"x"),
                                  part("0003030202", u"b"), part("0003040202", u"y")}),
                ElementsAre(Pair(0, joinedAs("ab")), Pair(1, joinedAs("xy")), Pair(2, joinedAs("ab")),
                            Pair(3, joinedAs("xy"))));
    EXPECT_THAT(referenceNotesOf({part("0003070201", u"a"), part("080400070202", u"b")}).at(0),
                HasSubstr("(7, 7/16 bit)"));

    EXPECT_THAT(referenceNotesOf({part("0003010201"), part("0003020201")}), IsEmpty());
    EXPECT_THAT(referenceNotesOf({part("0003010201"), part("0003020302")}), IsEmpty());
    EXPECT_THAT(referenceNotesOf({part("0003010301"), part("0003020302")}), IsEmpty());
    EXPECT_THAT(referenceNotesOf({part("0003010201"), part("0003020202"), part("0003010202")}), IsEmpty());
    std::vector<Bytes> farApart(100, part("0B020001"));
    farApart.front() = part("0003010201");
    farApart.back() = part("0003020202");
    EXPECT_THAT(referenceNotesOf(farApart), IsEmpty());
}

TEST(BrokenParts, AreToldByTheOctetsOfTheirElement) {
    DecodedMessage message = receive({part("00032A0401", u"a"), part("00032A0403", u"c")});
    const auto broken = [](std::string_view element) {
        Bytes pdu = part(element, u"b");
        pdu[8] = 0xFF;
        return readPdu(pdu, {.smsc = true, .type = PduType::Submit});
    };
    EXPECT_EQ(likelyPartNumber(broken("00032A0402"), message), 2U);
    EXPECT_EQ(likelyPartNumber(broken("00032B0402"), message), std::nullopt);
    EXPECT_EQ(likelyPartNumber(broken("00032A0403"), message), std::nullopt);
    explainGaps(message.problems, message, std::array{broken("00032A0404")});
    EXPECT_THAT(problemTextOf(message.problems),
                AllOf(HasSubstr("Part 2 of 4 is missing"), HasSubstr("Part 4 of 4 came")));
}

}  // namespace
}  // namespace ems::test
