#include "core/document/steps/compression_steps.h"

#include "core/sms/ems/extended_object.h"
#include "core/sms/reassembly/mapping.h"

#include <algorithm>

namespace ems::ui {

CompressionSteps::CompressionSteps(const MessageSnapshot& snapshot, std::size_t streamIndex)
    : m_stream(snapshot.decoded->expandedStreams[streamIndex]) {
    for (const LzssToken& each : m_stream.expansion.tokens) {
        // A literal block starts with its count.
        const std::size_t countBits = each.literal ? 8 : 0;
        addStep(placesOf(m_stream.mappings, {each.bits.bit - countBits, each.bits.bits + countBits}));
    }
}

std::size_t CompressionSteps::stepOfOctet(std::size_t offset) const {
    const std::vector<LzssToken>& tokens = m_stream.expansion.tokens;
    return std::ranges::upper_bound(tokens, offset, {}, &LzssToken::offset) - tokens.begin() - 1;
}

std::size_t CompressionSteps::octetsRead(std::size_t step) const {
    return token(step).bits.endOctet() - kCompressionHeaderOctets;
}

const ExpandedPixels* CompressionSteps::pixelsAt(std::size_t step) const {
    const std::size_t end = token(step).offset + token(step).size;
    const auto found = std::ranges::find_if(m_stream.pixels, [end](const ExpandedPixels& each) {
        return end > each.objectOffset && end <= each.offset + each.frames * each.shape.octets();
    });
    return found == m_stream.pixels.end() ? nullptr : &*found;
}

std::vector<Phrase> CompressionSteps::explain(std::size_t step) const {
    const LzssToken& own = token(step);
    std::vector<Phrase> sentences;
    if (own.literal)
        sentences.push_back(sayN("Steps", "The first bit is 1, so this is a literal block: it gives %n "
                                          "octet(s) to the output unchanged.")(own.size));
    else
        sentences.push_back(sayN("Steps", "The first bit is 0, so this is a slice: it goes back by %1, to "
                                          "octet %2 of the output, and copies %n octet(s) to octet %3.")(
            own.size, own.distance, own.offset - own.distance, own.offset));
    if (!own.literal && own.size > own.distance)
        sentences.push_back(say("Steps", "It runs on into what it has just written.")());
    if (step + 1 == count() && !m_stream.whole)
        sentences.push_back(
            say("Steps", "The stream is damaged after this, and nothing more can be expanded.")());
    return sentences;
}

}  // namespace ems::ui
