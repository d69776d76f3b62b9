// What a peer can send over the network, to the listener and to the sender.
#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"
#include "core/io/smpp/awaited_receipts.h"
#include "core/io/smpp/server_session.h"
#include "core/sms/reassembly/reassembler.h"
#include "core/sms/wrappers/smpp_receipt.h"
#include "tests/fuzz/invariants.h"
#include "tests/fuzz/targets.h"

namespace ems::fuzz {

namespace {

constexpr std::string_view kSessionPassword = "secret";

std::vector<smpp::Frame> framesOf(ByteSpan stream, std::size_t pieceSize) {
    smpp::FrameReader reader;
    std::vector<smpp::Frame> frames;
    for (std::size_t start = 0; start < stream.size(); start += pieceSize) {
        reader.add(stream.subspan(start, std::min(pieceSize, stream.size() - start)));
        for (auto frame = reader.next(); accepted(frame) && *frame; frame = reader.next())
            frames.push_back(std::move(**frame));
    }
    return frames;
}

void requirePrintable(const std::string& text) {
    require(isUtf8(text) && std::ranges::none_of(text, isControl), "a peer's text is safe to show");
}

void readAsClient(const smpp::Frame& frame) {
    const std::string messageId = smpp::readMessageId(frame.body());
    requirePrintable(messageId);
    smpp::AwaitedReceipts receipts;
    receipts.add(messageId, 1);
    require(messageId.empty() || receipts.find(messageId) == 1U, "a message_id finds its segment");
    if (const auto message = readSmppMessage(frame.octets))
        if (const auto receipt = receiptIn(*message))
            require(receipts.find(receipt->messageId).value_or(1) == 1, "a receipt finds no other segment");
}

void requireAnswered(const smpp::Frame& request, const Bytes& response) {
    const auto header = smppHeaderOf(response);
    require(header.has_value() != isResponse(request.header.command),
            "each request is answered, and no more");
    require(!header || (header->length == response.size() && header->sequence == request.header.sequence &&
                        isResponse(header->command)),
            "a response is one PDU with the request's sequence number");
}

}  // namespace

void trySmppSession(ByteSpan input) {
    if (input.empty())
        return;
    const ByteSpan stream = input.subspan(1);
    const std::vector<smpp::Frame> frames = framesOf(stream, input.front() + 1);
    require(std::ranges::equal(frames, framesOf(stream, input.size()), {}, &smpp::Frame::octets,
                               &smpp::Frame::octets),
            "the PDUs do not depend on how the stream is cut");
    std::ranges::for_each(frames, readAsClient);

    smpp::ServerSession session{std::string(kSessionPassword)};
    PduGrouper grouper(
        {.message = [](PduGroup group) { requireProblemText(assembleGroup(std::move(group)).problems); }},
        PduGrouper::Repeats::NewMessages);
    for (const smpp::Frame& frame : frames) {
        const smpp::Reaction reaction = session.handle(frame, "1");
        requireAnswered(frame, reaction.response);
        requirePrintable(session.systemId());
        require(!session.isBound() || asText(stream).contains(kSessionPassword), "a bind needs the password");
        require(!reaction.message || session.isBound(), "a message needs a bind");
        if (reaction.dropReason)
            break;
        if (reaction.message)
            grouper.add(readRawPdu(
                {frame.octets, 1, {.direction = Direction::FromHandset, .wrapper = Wrapper::Smpp}}));
    }
    grouper.finish();
}

}  // namespace ems::fuzz
