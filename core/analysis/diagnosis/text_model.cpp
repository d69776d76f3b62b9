#include "core/analysis/diagnosis/text_model.h"

#include "core/base/alphabet/text_codec.h"
#include "core/base/text/unicode.h"

#include <array>
#include <bitset>
#include <cmath>
#include <utility>

namespace ems::diagnosis {

namespace {

constexpr std::size_t kSeptets = 128;

/// The model counts the pairs of characters in this. It need only be like real messages, in the languages
/// that the default alphabet is for.
constexpr std::u16string_view kSampleText =
    u"Hi, are you still coming this evening? We could meet outside the station at half past seven and walk "
    u"there together. Let me know when you have left the office. Thanks! Your order 48213 has been shipped "
    u"and "
    u"will be delivered on Friday between 10:00 and 12:30. Track it at https://example.org/track?id=7Kq2 or "
    u"reply STOP to opt out. Your verification code is 905 716. Do not share this number with anyone. Sorry, "
    u"I "
    u"missed your call, the train was running late again. I'll phone you back in about five minutes. Happy "
    u"birthday, hope that you have a wonderful day with all the family! Reminder: you have an appointment "
    u"with "
    u"the doctor tomorrow morning (room 3). Please bring your card. Payment of £26.50 was received, and the "
    u"new "
    u"balance of your account is $174.98. Hello, this is just a quick test message to check that everything "
    u"works. What would you like for dinner? There's nothing much in the fridge, so maybe buy some bread, "
    u"milk, "
    u"eggs and cheese on the way home. Good luck with the exam, don't worry - it should be fine. The weather "
    u"looks great for the weekend, which means the whole world will be at the beach. Love you, see you soon "
    u":)\n"
    u"Hallo, wir sind gleich da. Kannst du bitte schon die Tür öffnen? Ihr Paket wird heute zwischen zwei "
    u"und "
    u"vier Uhr zugestellt. Ich komme etwas später, weil der Zug nicht fährt. Viele Grüße und bis morgen!\n"
    u"Bonjour, votre colis est arrivé au bureau de poste. Je suis déjà à la gare, on se retrouve après le "
    u"travail pour boire quelque chose? Merci beaucoup et très bonne journée.\n"
    u"Hola, ¿qué tal? Mañana vamos a comer con los abuelos y luego salimos para la playa. Su pedido ya ha "
    u"sido "
    u"enviado, muchas gracias por la compra. Ciao, ci vediamo questa sera alle otto, non fare tardi però. "
    u"Hej, jag kommer hem på lördag och kan hjälpa till. Vi ses i morgen, kjør forsiktig. Hoi, ik ben zo "
    u"thuis, "
    u"zullen wij samen eten? Czesc, bede w domu wieczorem. Terima kasih, sampai jumpa besok ya. Kiitos, "
    u"nähdään huomenna.\r\n"
    u"URGENT: THE MEETING HAS MOVED TO MONDAY. PLEASE CALL BACK WHEN YOU GET THIS MESSAGE AND CONFIRM YOUR "
    u"ADDRESS. THANK YOU FOR USING OUR SERVICE. KAΛHMEPA, ΘA EIMAI ΣTO ΣΠITI ΓIA ΦAΓHTO. ΔEN ΞEPΩ AΠOΨE. "
    u"Write to help@example.com or ring +44 20 7946 0958. TEMP=21.5;BAT=87%;ID=A3F09C *100# 2026-03-14 "
    u"\"OK\"";

enum class CharacterKind : std::uint8_t { Lower, Upper, Digit, Space, Punctuation, Other, Count };
constexpr std::size_t kCharacterKinds = std::to_underlying(CharacterKind::Count);

std::size_t kindOfSeptet(std::uint8_t septet) {
    const auto within = [septet](char first, char last) { return septet >= first && septet <= last; };
    using enum CharacterKind;
    return std::to_underlying(within('a', 'z')                                    ? Lower
                              : within('A', 'Z')                                  ? Upper
                              : within('0', '9')                                  ? Digit
                              : septet == ' ' || septet == '\n' || septet == '\r' ? Space
                              : within('!', '?')                                  ? Punctuation
                                                                                  : Other);
}

/// Counts with a prior, so that what the sample lacks is unlikely but possible.
template <std::size_t Size>
struct Tally {
    std::array<float, Size> counts{};
    float total = 0;

    void add(std::size_t value) {
        ++counts[value];
        ++total;
    }
    float chanceOf(std::size_t value, float prior, float priorWeight) const {
        return (counts[value] + prior * priorWeight) / (total + priorWeight);
    }
};

/// A pair that the sample has seldom or never is judged by the kinds of its two characters.
class PairModel {
public:
    PairModel() {
        Bytes sample;
        TextCodec().encode(kSampleText, sample);
        std::vector<Tally<kSeptets>> afterSeptet(kSeptets);
        std::array<Tally<kCharacterKinds>, kCharacterKinds> afterKind;
        std::array<Tally<kSeptets>, kCharacterKinds> withinKind;
        for (std::uint8_t previous = ' '; const std::uint8_t septet : sample) {
            afterSeptet[previous].add(septet);
            afterKind[kindOfSeptet(previous)].add(kindOfSeptet(septet));
            withinKind[kindOfSeptet(septet)].add(septet);
            previous = septet;
        }
        std::array<float, kCharacterKinds> kindSizes{};
        for (std::uint8_t septet = 0; septet < kSeptets; ++septet)
            ++kindSizes[kindOfSeptet(septet)];
        for (std::uint8_t septet = 0; septet < kSeptets; ++septet) {
            const std::size_t kind = kindOfSeptet(septet);
            const float share = withinKind[kind].chanceOf(septet, 1 / kindSizes[kind], kindSizes[kind]);
            for (std::uint8_t previous = 0; previous < kSeptets; ++previous) {
                const float byKind = share * afterKind[kindOfSeptet(previous)].chanceOf(
                                                 kind, 1.0F / kCharacterKinds, kKindWeight);
                m_scores[previous][septet] =
                    std::log2(kSeptets * afterSeptet[previous].chanceOf(septet, byKind, kPairWeight));
            }
        }
    }

    float score(std::uint8_t previous, std::uint8_t septet) const {
        return m_scores[previous & 0x7F][septet & 0x7F];
    }

private:
    static constexpr float kKindWeight = 12;
    static constexpr float kPairWeight = 25;

    std::array<std::array<float, kSeptets>, kSeptets> m_scores{};
};

const PairModel& pairModel() {
    static const PairModel model;
    return model;
}

// What a 16-bit unit costs, in bits.
constexpr int kAsciiCost = 8;
constexpr int kSameRowCost = 9;
constexpr int kIdeographCost = 14;
constexpr int kNewRowCost = 15;
constexpr int kRareCost = 24;

/// Chinese, Japanese and Korean in everyday use.
constexpr bool isIdeograph(char16_t unit) {
    return (unit >= 0x4E00 && unit < 0xA000) || (unit >= 0xAC00 && unit < 0xD7A4);
}

/// The alphabets, punctuation, symbols, kana, variation selectors and full-width forms.
constexpr bool isInCommonRow(char16_t unit) {
    return (unit >= 0xA0 && unit < 0x1400) || (unit >= 0x1780 && unit < 0x1800) ||
           (unit >= 0x1E00 && unit < 0x2800) || (unit >= 0x3000 && unit < 0x3200) ||
           (unit >= 0xFE00 && unit < 0xFFF0);
}

constexpr int costAlone(char16_t unit) {
    if (isIdeograph(unit))
        return kIdeographCost;
    return isInCommonRow(unit) ? kNewRowCost : kRareCost;
}

}  // namespace

float septetScore(std::uint8_t previous, std::uint8_t septet) {
    return pairModel().score(previous, septet);
}

float textScore(ByteSpan septets) {
    const PairModel& model = pairModel();
    float sum = 0;
    for (std::uint8_t previous = ' '; const std::uint8_t septet : septets)
        sum += model.score(std::exchange(previous, septet), septet);
    return sum;
}

float scoreWithoutRepeats(ByteSpan septets) {
    constexpr float kThirdInARow = -4;
    std::bitset<kSeptets * kSeptets> seen;
    float sum = 0;
    for (std::size_t at = 0; at < septets.size(); ++at) {
        const std::uint8_t previous = at > 0 ? septets[at - 1] : ' ';
        const std::size_t pair = (previous & 0x7FU) * kSeptets + (septets[at] & 0x7FU);
        const float score = septetScore(previous, septets[at]);
        const bool third = at > 1 && septets[at] == previous && previous == septets[at - 2];
        sum += third ? kThirdInARow : seen[pair] ? std::min(score, 0.0F) : score;
        seen.set(pair);
    }
    return sum;
}

bool hasUnusualSeptet(ByteSpan septets) {
    return std::ranges::any_of(septets, [](std::uint8_t septet) {
        return kindOfSeptet(septet) == std::to_underlying(CharacterKind::Other);
    });
}

/// A script keeps to one row of 256 units, so a unit in the row of the one before is cheap even if that is
/// rare.
Ucs2Cost ucs2CostOf(ByteSpan octets, ByteOrder order) {
    const std::size_t high = order == ByteOrder::HighFirst ? 0 : 1;
    const auto unitAt = [&](std::size_t at) {
        return static_cast<char16_t>(at + 1 < octets.size() ? octets[at + high] << 8 | octets[at + 1 - high]
                                                            : 0);
    };
    Ucs2Cost cost;
    int lastRow = -1;
    for (std::size_t at = 0; at + 1 < octets.size(); at += 2) {
        const char16_t unit = unitAt(at);
        if ((unit >= ' ' && unit < 0x7F) || unit == '\n' || unit == '\r') {
            cost.bits += kAsciiCost;
        } else if (isHighSurrogate(unit) && isLowSurrogate(unitAt(at + 2))) {
            cost.bits += 2 * kSameRowCost;
            at += 2;
        } else {
            const bool sameRow = std::exchange(lastRow, unit >> 8) == unit >> 8;
            const int alone = costAlone(unit);
            cost.bits += sameRow ? kSameRowCost : alone;
            cost.rareUnits += alone == kRareCost ? 1 : 0;
            cost.ideographs += isIdeograph(unit) ? 1 : 0;
        }
    }
    return cost;
}

}  // namespace ems::diagnosis
