#include "core/sms/reassembly/email_chain.h"

#include "core/base/bytes/limits.h"
#include "core/base/text/unicode.h"
#include "core/sms/tpdu/email.h"

#include <algorithm>

namespace ems {

namespace {

bool startsChain(const Pdu& pdu) {
    if (chainMarksOf(pdu).opening > 0)
        return false;
    const std::string text = toUtf8(pdu.userData.codec(pdu.alphabet()).decode(pdu.userData.body));
    const Email email = parseGatewayText(text, pdu.head.type() == PduType::Submit);
    return pdu.head.protocol == kEmailProtocol || !email.from.empty() || !email.to.empty();
}

}  // namespace

ChainMarks chainMarksOf(const Pdu& pdu) {
    const Bytes& body = pdu.userData.body;
    // Nearly every PDU of a log fails this first test.
    if (body.size() < 2 || (body[0] != '+' && body[1] != '+' && body.back() != '+') ||
        !traitsOf(pdu.head.type()).isMessage || pdu.coding().compressed)
        return {};
    const TextCodec codec = pdu.userData.codec(pdu.alphabet());
    const std::u16string text = codec.decode(body);
    const std::size_t units = codec.unitsFor(u'+');
    return {text.starts_with(u'+') ? units : 0, text.size() > 1 && text.ends_with(u'+') ? units : 0};
}

bool numberEmailChain(std::span<DecodedPdu> parts) {
    const auto continues = [](const DecodedPdu& part) {
        return part.pdu && chainMarksOf(*part.pdu).opening > 0;
    };
    if (parts.size() < 2 || parts.front().concatenation() ||
        !std::ranges::all_of(parts.subspan(1), continues))
        return false;
    const std::size_t total =
        std::min(parts.size() + (chainMarksOf(*parts.back().pdu).closing > 0 ? 1 : 0), limits::kSegments);
    for (std::size_t index = 0; index < parts.size(); ++index)
        parts[index].textConcatenation = Concatenation{0, octet(total), octet(index + 1)};
    return true;
}

EmailChainGrouper::Key EmailChainGrouper::keyOf(const DecodedPdu& decoded) {
    return {decoded.type, toString(decoded.pdu->head.address)};
}

void EmailChainGrouper::add(IndexedPdu&& indexedPdu, const Handler& deliver) {
    const ChainMarks marks = chainMarksOf(*indexedPdu.decoded.pdu);
    const bool starts = startsChain(*indexedPdu.decoded.pdu);
    const Key key = keyOf(indexedPdu.decoded);
    const std::size_t index = indexedPdu.index;
    if (!starts && (marks.opening == 0 || !m_lastIndex.contains(key)))
        return deliver(makeGroup(std::move(indexedPdu)));

    PduGroup chain;
    if (const auto last = m_lastIndex.extract(key))
        chain = std::move(m_open.extract(last.mapped()).mapped());
    if (starts && !chain.parts.empty())
        deliver(std::exchange(chain, {}));
    if (starts)
        chain.first = index;
    chain.parts.push_back(std::move(indexedPdu));
    if (marks.closing == 0 || chain.parts.size() == limits::kSegments)
        return deliver(std::move(chain));
    m_lastIndex[key] = index;
    m_open[index] = std::move(chain);
}

void EmailChainGrouper::closeBefore(std::size_t index, const Handler& deliver) {
    while (!m_open.empty() && m_open.begin()->first < index) {
        PduGroup chain = std::move(m_open.extract(m_open.begin()).mapped());
        m_lastIndex.erase(keyOf(chain.parts.front().decoded));
        deliver(std::move(chain));
    }
}

}  // namespace ems
