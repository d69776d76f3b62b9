// The parsers of what travels: PDUs, logs of them, and the binary streams within them.
#include "core/analysis/conformance/conformance.h"
#include "core/base/fields/field_reader.h"
#include "core/content/wvg/reader.h"
#include "core/io/json/document.h"
#include "core/io/logs/dissected_packets.h"
#include "core/io/logs/log_forms.h"
#include "core/io/logs/log_index.h"
#include "core/io/logs/pdu_list.h"
#include "core/io/pdu_export/export_formats.h"
#include "core/platform/files/files.h"
#include "core/sms/ems/lzss.h"
#include "core/sms/nokia/kinds.h"
#include "core/sms/nokia/payload.h"
#include "tests/core/content/wvg/support.h"
#include "tests/core/io/files/nokia_samples.h"
#include "tests/fuzz/invariants.h"
#include "tests/fuzz/targets.h"

#include <QBuffer>

#include <algorithm>

namespace ems::fuzz {

namespace {

/// 0 is no hint at all, and every PduType has a value.
DecodeOptions hintsFrom(std::size_t choice) {
    const auto take = [&choice](std::size_t values) {
        return std::exchange(choice, choice / values) % values;
    };
    DecodeOptions hints;
    if (const std::size_t type = take(std::variant_size_v<PduHead::Kind> + 1); type > 0)
        hints.type = static_cast<PduType>(type - 1);
    if (const std::size_t smsc = take(3); smsc > 0)
        hints.smsc = smsc == 1;
    if (const std::size_t direction = take(3); direction > 0)
        hints.direction = static_cast<Direction>(direction - 1);
    if (const std::size_t rpError = take(3); rpError > 0)
        hints.rpError = rpError == 1;
    return hints;
}

bool hasFailureCause(const PduHead& head) {
    return std::visit(
        [](const auto& kind) {
            if constexpr (requires { kind.failureCause; })
                return kind.failureCause.has_value();
            return false;
        },
        head.kind);
}

void tryOnePdu(const Bytes& octets, const DecodeOptions& hints) {
    const DecodedPdu plain = readPdu(octets, hints);
    const DecodedPdu named = readPdu(octets, hints, Explain::Yes);
    require(plain.pdu == named.pdu, "the PDU is the same with and without the tree");
    requireSameIds(plain.problems, named.problems);
    require(test::fieldsCoverPdu(named), "the leaves cover all bits");
    require(plain.pdu || hasError(plain.problems), "an unreadable PDU has an error");
    if (!plain.problems.empty())
        return;
    const Result<Bytes> written = writePdu(*plain.pdu);
    if (!accepted(written))
        return;
    const DecodeOptions known{
        .smsc = true, .type = plain.type, .rpError = hasFailureCause(plain.pdu->head), .dcs = plain.pdu->dcs};
    const DecodedPdu again = readPdu(*written, known);
    requireNoError(again.problems, "what was written can be read");
    require(again.pdu == plain.pdu, "a sound PDU writes and reads back equal");
}

void tryOneWrapper(const RawPdu& raw, const DecodeOptions& hints) {
    const DecodedPdu plain = readRawPdu(raw, hints);
    const DecodedPdu named = readRawPdu(raw, hints, Explain::Yes);
    require(plain.pdu == named.pdu, "the PDU is the same with and without the tree");
    requireSameIds(plain.problems, named.problems);
    require(test::fieldsCoverPdu(named), "the leaves cover all bits");
    require(plain.pdu || hasError(plain.problems), "an unreadable PDU has an error");
    for (const PduExportFormat& format : pduExportFormats()) {
        Problems problems;
        require(exportPdusAs({&plain, 1}, format, problems).has_value() != hasError(problems),
                "an export gives a file or an error");
    }
    if (raw.metadata.wrapper != Wrapper::Smpp)
        return;
    if (const auto message = readSmppMessage(raw.octets); accepted(message))
        if (const auto written = writeSmppMessage(*message); accepted(written))
            require(readSmppMessage(*written).value() == *message,
                    "an SMPP message writes and reads back equal");
}

void tryMessage(const Reassembler& inbox, const PduGroupIndices& group) {
    const DecodedMessage plain = inbox.message(group);
    const DecodedMessage named = inbox.message(group, Explain::Yes);
    require(plain.message == named.message, "the message is the same with and without the tree");
    requireSameIds(plain.problems, named.problems);
    for (const DecodedPdu& part : named.parts)
        require(test::fieldsCoverPdu(part), "the leaves still cover all bits");
    const std::size_t length = lengthOf(named.message.content);
    for (const ContentOrigin& origin : named.origins)
        require(origin.content.end <= length && origin.place.part < named.parts.size() &&
                    origin.place.bits.endOctet() <= named.parts[origin.place.part].octets.size(),
                "an origin lies within the content and within its PDU");
    requireProblemText(checkConformance(named));
    if (!plain.readable())
        return;
    const ParsedDocument document = readDocument(writeDocumentLine(plain), {});
    if (!hasError(plain.problems) &&
        std::ranges::all_of(plain.parts, &Problems::empty, &DecodedPdu::problems))
        requireNoError(document.problems, "what is decoded from sound PDUs is a document");
}

LzssExpansion expanded(ByteSpan stream, Problems& problems, FieldTree* fields = nullptr) {
    FieldReader in(stream, problems, fields);
    LzssExpansion expansion = expandLzss(in);
    in.skipRest();
    return expansion;
}

void tryNokiaPayload(NokiaKind kind, ByteSpan octets, bool whole) {
    const nokia::NokiaPayload plain = nokia::readPayload(kind, octets, {.complete = whole});
    const nokia::NokiaPayload named = nokia::readPayload(kind, octets, {.explain = true, .complete = whole});
    require(plain.nokia == named.nokia && plain.content == named.content,
            "the payload is the same with and without the tree");
    requireSameIds(plain.problems, named.problems);
    requireProblemText(plain.problems);
    requireCovered(named.fields, octets);
    for (const nokia::ContentBitMapping& trace : named.mappings)
        require(trace.bits.endOctet() <= octets.size() && trace.content.end <= lengthOf(named.content),
                "a trace lies within the payload and the content");
}

void tryNokiaFile(ByteSpan contents, const QString& suffix) {
    Problems notes;
    const auto file = test::importNokiaFile(contents, suffix, notes);
    if (!accepted(file, notes))
        return;
    for (const QString& other : test::nokiaSuffixes(file->media)) {
        Problems losses;
        const auto saved = test::exportNokiaFile(*file, other, losses);
        if (!accepted(saved, losses))
            continue;
        const test::NokiaFile back =
            valueOf(test::importNokiaFile(*saved, other, notes), "a saved file can be read");
        require(!losses.empty() || std::ranges::equal(framesOf(back.media), framesOf(file->media)),
                "the pixels are kept unless a loss is told");
    }
}

}  // namespace

void tryPdus(ByteSpan input) {
    if (input.empty())
        return;
    DecodeOptions hints = hintsFrom(input.front());
    ByteSpan rest = input.subspan(1);
    if (hints.type == PduType::Ussd && hints.direction && !rest.empty()) {
        hints.dcs = rest.front();
        rest = rest.subspan(1);
    }
    std::vector<RawPdu> pdus;
    while (!rest.empty()) {
        const std::size_t size = std::min<std::size_t>(rest.front(), rest.size() - 1);
        pdus.push_back({toBytes(rest.subspan(1, size))});
        tryOnePdu(pdus.back().octets, hints);
        rest = rest.subspan(1 + size);
    }
    const std::size_t given = pdus.size();
    const Reassembler inbox(std::move(pdus), hints);
    std::size_t grouped = 0;
    for (const PduGroupIndices& group : inbox.groups()) {
        grouped += group.parts.size() + group.duplicates;
        tryMessage(inbox, group);
    }
    require(grouped == given, "each PDU is a part or a duplicate");
}

void tryLog(ByteSpan input) {
    const PduList list = readPduList(asText(input));
    requireProblemText(list.problems);
    require(!list.pdus.empty() || hasError(list.problems), "a log gives a PDU or an error");
    require(std::ranges::is_sorted(list.pdus, {}, &RawPdu::line), "the PDUs come in the log's order");

    QBuffer buffer;
    buffer.setData(toByteArray(input));
    buffer.open(QIODevice::ReadOnly);
    const LogIndex index(buffer);
    const Reassembler inbox(list.pdus);
    const MessageSet all = index.find({});
    require(all.size() == inbox.groups().size() && all.size() == index.messageCount(),
            "the index has each message once");
    for (std::size_t row = 0; const PduGroupIndices& group : inbox.groups()) {
        require(all[row++] == group.first &&
                    index.summaryOf(group.first).missing == inbox.message(group).missing() &&
                    index.pdusOf(group.first).size() ==
                        group.parts.size() + std::min(group.duplicates, kMaxCopiesShown),
                "the index groups like the reassembler");
    }
    for (std::size_t number = 0; const RawPdu& raw : list.pdus) {
        const RawPdu kept = index.pdu(number++);
        require(kept.octets == raw.octets && kept.line == raw.line && kept.metadata == raw.metadata,
                "the index keeps each PDU as it came");
    }
}

void tryLogForm(ByteSpan input) {
    if (input.empty())
        return;
    LogOptions options{.form = &logForms()[input[0] % logForms().size()]};
    if (options.form->name == "capture")
        options.form = nullptr;
    if (const std::size_t choice = input[0] / logForms().size(); choice < wrapperChoices().size())
        wrapperChoices()[choice].applyTo(options);
    QBuffer buffer;
    buffer.setData(toByteArray(input.subspan(1)));
    buffer.open(QIODevice::ReadOnly);
    const LogIndex index(buffer, options);
    requireProblemText(index.problems);
    require(index.messageCount() > 0 || hasError(index.problems), "a log gives a message or an error");
}

void tryWrapper(ByteSpan input) {
    if (input.empty())
        return;
    const std::size_t count = allWrappers().size();
    const Wrapper wrapper = allWrappers()[input.front() % count];
    DecodeOptions hints;
    if (const std::size_t alphabet = input.front() / count % 4; alphabet > 0)
        hints.smppAlphabet = static_cast<SmppAlphabet>(alphabet - 1);
    const std::vector<RawPdu> pdus = wrappedPdus({toBytes(input.subspan(1))}, wrapper);
    for (const RawPdu& raw : pdus)
        tryOneWrapper(raw, hints);
    const Reassembler inbox(pdus, hints);
    for (const PduGroupIndices& group : inbox.groups())
        tryMessage(inbox, group);
}

void tryTsharkOutput(ByteSpan input) {
    const auto pdusByPieces = [input](std::size_t size) {
        std::vector<Bytes> pdus;
        std::size_t lastPacket = 0;
        const LogSink sink{[&](RawPdu raw) {
                               require(std::exchange(lastPacket, *raw.line) <= *raw.line,
                                       "the packets are in order");
                               pdus.push_back(std::move(raw.octets));
                           },
                           [](const Problem& problem) { requireProblemText(Problems{problem}); }};
        DissectedPacketReader packets(sink);
        TsharkJsonReader output([&packets](const DissectedPacket& packet) { packets.add(packet); });
        for (std::size_t start = 0; start < input.size(); start += size)
            output.add(asText(input).substr(start, size));
        packets.finish();
        return pdus;
    };
    require(pdusByPieces(7) == pdusByPieces(input.size()), "the size of the pieces does not matter");
}

void tryLzss(ByteSpan input) {
    Problems problems;
    Problems namedProblems;
    FieldTree fields;
    const LzssExpansion plain = expanded(input, problems);
    require(expanded(input, namedProblems, &fields).output == plain.output,
            "the output is the same with and without the tree");
    requireSameIds(problems, namedProblems);
    requireProblemText(problems);
    requireCovered(fields, input);
    require(plain.output.size() <= 32 * input.size(), "the output is at most 32 times the input");
    std::size_t end = 0;
    for (const LzssToken& token : plain.tokens)
        require(std::exchange(end, end + token.size) == token.offset, "the tokens follow each other");
    require(end == plain.output.size(), "the tokens cover the output");

    Problems none;
    const Bytes stream = compressLzss(input);
    require(std::ranges::equal(expanded(stream, none).output, input) && none.empty(),
            "what is compressed expands to the same");
    require(compressedSize(longestSlices(input)) == stream.size(), "the size is foreseen");
}

void tryWvg(ByteSpan input) {
    FieldTree fields;
    const wvg::WvgReadResult named = wvg::readDrawing(input, &fields);
    const wvg::WvgReadResult plain = wvg::readDrawing(input);
    require(plain.drawing == named.drawing, "the drawing is the same with and without the tree");
    requireSameIds(plain.problems, named.problems);
    requireProblemText(plain.problems);
    require(wvg::test::isCovered(input, fields, named.problems), "the leaves cover all bits");
    require(plain.drawing || hasError(plain.problems), "an unreadable drawing has an error");
    require(wvg::readDrawingHeader(input).has_value() == plain.drawing.has_value(), "a drawing has a header");
    if (plain.drawing)
        require(wvg::test::survivesWriting(*plain.drawing), "a drawing writes and reads back alike");
}

void tryNokia(ByteSpan input) {
    if (input.empty())
        return;
    const std::size_t kinds = nokia::formats().size();
    const QStringList suffixes = test::nokiaSuffixes();
    const std::size_t choice = input.front() % (2 * kinds + suffixes.size());
    if (choice < 2 * kinds)
        tryNokiaPayload(static_cast<NokiaKind>(choice % kinds), input.subspan(1), choice < kinds);
    else
        tryNokiaFile(input.subspan(1), suffixes[static_cast<qsizetype>(choice - 2 * kinds)]);
}

}  // namespace ems::fuzz
