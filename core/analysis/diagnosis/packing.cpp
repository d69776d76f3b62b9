#include "core/analysis/diagnosis/lost_bits.h"
#include "core/analysis/diagnosis/repairs.h"
#include "core/analysis/diagnosis/text_model.h"
#include "core/base/text/unicode.h"

#include <algorithm>

namespace ems::diagnosis {

namespace {

/// This many septets tell clean text from text that is worth a closer look.
constexpr std::size_t kSampledSeptets = 24;
/// Garbled text shorter than this can look ordinary by chance. It is too short to convince on its own.
constexpr std::size_t kShortPart = 6;

// The score that a repair must reach, and by how much it must beat the text as it reads. Less is asked where
// the PDU is odd in a way that a clean one never is.
constexpr float kScoreForLegalPdu = 20;
constexpr float kScoreForOddPdu = 5;
constexpr float kLeadForConviction = 12;
constexpr float kMeanScoreForConviction = 0.5;

/// Tries other ways to read the text of one PDU, and keeps the best.
class PackingSearch {
public:
    explicit PackingSearch(const DecodedPdu& part)
        : m_part(part), m_body(part.pdu->userData.body),
          m_headerOctets((part.layout.body.bit - part.layout.all.bit) / 8),
          m_fillBits((part.layout.body.bit - part.layout.all.bit) % 8),
          m_octets(userDataOctetsOf(part).subspan(m_headerOctets)), m_scoreAsRead(textScore(m_body)) {}

    std::optional<Repair> run() && {
        // Digits that are shifted by one bit read as letters, so a code must not be taken for garbled text.
        if (!startsWithZeros(m_fillBits) || isTooLong() || hasUnusualSeptet(m_body) ||
            m_body.size() < kShortPart) {
            tryOtherFillBits();
            tryNotPacked();
            tryPackedTwice();
        }
        tryPackedAsHex();
        return std::move(m_best);
    }

private:
    bool startsWithZeros(std::size_t bits) const { return (m_octets.front() & ((1U << bits) - 1)) == 0; }
    bool isTooLong() const { return userDataOctetsOf(m_part).size() > m_part.layout.all.bits / 8; }

    void offer(Mistake mistake, Bytes septets, float score, bool oddPdu, std::size_t fillBits = 0) {
        if (septets.empty() || score <= m_scoreAsRead)
            return;
        const float repeats = textScore(septets) - scoreWithoutRepeats(septets);
        const float margin = score - repeats - (oddPdu ? kScoreForOddPdu : kScoreForLegalPdu);
        if (m_best && margin <= m_bestMargin)
            return;
        m_bestMargin = margin;
        const bool convincing = margin >= 0 && score - m_scoreAsRead >= kLeadForConviction &&
                                score >= kMeanScoreForConviction * static_cast<float>(septets.size());
        m_best = Repair{mistake, {m_part.pdu->userData.header, std::move(septets)}, convincing, fillBits};
    }

    /// Seven zero bits at the end are spare, not an "@".
    static Bytes unpackAll(ByteSpan packed, std::size_t fillBits) {
        Bytes septets = unpackSeptets(packed, fillBits, (8 * packed.size() - fillBits) / 7);
        if (!septets.empty() && septets.back() == 0)
            septets.pop_back();
        return septets;
    }

    void tryOtherFillBits() {
        for (std::size_t fillBits = 0; fillBits < 7 && m_headerOctets > 0 && startsWithZeros(fillBits);
             ++fillBits) {
            if (fillBits == m_fillBits)
                continue;
            Bytes septets = unpackAll(m_octets, fillBits);
            const float score = textScore(septets);
            offer(fillBits == 0 ? Mistake::FillBitsMissing : Mistake::FillBitsWrong, std::move(septets),
                  score, !startsWithZeros(m_fillBits), fillBits);
        }
    }

    /// The octets may be codes of the default alphabet, or Latin-1.
    void tryNotPacked() {
        // Seven bits of each octet are scored. That its top bit is clear is one more.
        const auto offerOctets = [&](Bytes septets) {
            const float score = textScore(septets) + static_cast<float>(septets.size());
            offer(Mistake::NotPacked, std::move(septets), score, isTooLong());
        };
        if (std::ranges::all_of(m_octets, [](std::uint8_t each) { return each < 0x80; }))
            offerOctets(toBytes(m_octets));
        const std::u16string latin1(m_octets.begin(), m_octets.end());
        if (const TextCodec codec; codec.findMissing(latin1) == std::u16string::npos) {
            Bytes septets;
            codec.encode(latin1, septets);
            offerOctets(std::move(septets));
        }
    }

    void tryPackedTwice() {
        for (std::size_t fillBits = 0;; fillBits = m_fillBits) {
            for (const TopBit topBit : {TopBit::Dropped, TopBit::AddedToNext}) {
                GuessedText text = unpackGuessingTopBits(m_body, fillBits, topBit);
                offer(Mistake::PackedTwice, std::move(text.septets), text.score, false);
            }
            if (fillBits == m_fillBits)
                return;
        }
    }

    /// Hex digits have the same codes as in ASCII.
    void tryPackedAsHex() {
        const auto packed = fromHex(asText(m_body));
        if (!packed || packed->empty())
            return;
        for (const std::size_t fillBits : {0UZ, m_fillBits}) {
            Bytes septets = unpackAll(*packed, fillBits);
            const float score = textScore(septets);
            offer(Mistake::PackedAsHex, std::move(septets), score, false);
        }
    }

    const DecodedPdu& m_part;
    ByteSpan m_body;
    std::size_t m_headerOctets;
    std::size_t m_fillBits;
    ByteSpan m_octets;  ///< All that follows the header.
    float m_scoreAsRead;
    std::optional<Repair> m_best;
    float m_bestMargin = 0;
};

}  // namespace

std::optional<Repair> repairPacking(const DecodedPdu& part) {
    const ByteSpan body = part.pdu->userData.body;
    const ByteSpan sample = body.first(std::min(body.size(), kSampledSeptets));
    const auto isHexLetter = [](char each) { return isHexDigit(each) && each > '9'; };
    const bool isHex =
        std::ranges::all_of(asText(sample), isHexDigit) && std::ranges::any_of(asText(sample), isHexLetter);
    // The model knows nothing of the scripts of the national tables.
    if (body.empty() || !isTpdu(part.type) || (!isHex && textScore(sample) > 0) ||
        part.pdu->userData.codec(Alphabet::Gsm7).tables().locking != 0)
        return std::nullopt;
    return PackingSearch(part).run();
}

}  // namespace ems::diagnosis
