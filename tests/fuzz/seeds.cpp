// The table of targets, and the inputs that each starts from.
#include "core/base/text/unicode.h"
#include "core/content/melody/imelody.h"
#include "core/content/midi/mip.h"
#include "core/content/midi/smf.h"
#include "core/content/midi/tune_conversion.h"
#include "core/content/wvg/rounding.h"
#include "core/io/json/document.h"
#include "core/io/logs/pdu_list.h"
#include "core/io/pdu_export/export_formats.h"
#include "core/io/pdu_export/smpp_export.h"
#include "core/sms/ems/lzss.h"
#include "core/sms/nokia/framing.h"
#include "core/sms/nokia/kinds.h"
#include "core/sms/planner/plan.h"
#include "core/sms/reassembly/read_back.h"
#include "core/sms/wrappers/relay.h"
#include "core/sms/wrappers/smpp_receipt.h"
#include "tests/core/content/wvg/support.h"
#include "tests/core/io/files/nokia_samples.h"
#include "tests/fuzz/targets.h"
#include "tests/support/content.h"
#include "tests/support/files.h"
#include "tests/support/random_message.h"
#include "tests/support/smpp_peers.h"

#include <algorithm>
#include <array>
#include <filesystem>

namespace ems::fuzz {

namespace {

void addFiles(Inputs& inputs, const std::filesystem::path& folder, std::string_view suffix = {}) {
    if (std::filesystem::exists(folder))
        for (const auto& file : test::filesIn(folder, suffix))
            inputs.push_back(toBytes(asBytes(test::contentsOf(file))));
}

Inputs corpusFiles(const char* folder, std::string_view suffix = {}) {
    Inputs inputs;
    addFiles(inputs, test::sharedPath("corpus") / folder, suffix);
    return inputs;
}

Bytes afterOctet(std::size_t first, ByteSpan rest) {
    Bytes input{octet(first)};
    append(input, rest);
    return input;
}

std::vector<Message> seedMessages() {
    Inputs documents;
    addFiles(documents, test::sourcePath("tests/fuzz/seeds/document"));
    addFiles(documents, test::sourcePath("tests/core/io/json/format-1"));
    std::vector<Message> messages;
    for (const Bytes& text : documents)
        messages.push_back(readDocument(asText(text), {}).message);
    return messages;
}

Inputs documentSeeds() {
    Inputs inputs;
    addFiles(inputs, test::sourcePath("tests/core/io/json/format-1"));
    for (const Bytes& log : corpusFiles("pdus", ".txt")) {
        const Reassembler inbox(readPduList(asText(log)).pdus);
        for (const PduGroupIndices& group : inbox.groups())
            inputs.push_back(toBytes(asBytes(writeDocumentLine(inbox.message(group)))));
    }
    return inputs;
}

Inputs pduSeeds() {
    std::vector<Message> messages = seedMessages();
    test::RandomGenerator generator(1);
    for (int round = 0; round < 12; ++round)
        messages.push_back(generator.message(round % 2 == 0 ? "basic" : "extended"));
    Inputs inputs;
    for (const Message& message : messages) {
        Bytes& input = inputs.emplace_back(1, octet(message.envelope.head.kind.index() + 1));
        for (const Segment& segment : planMessage(message).segments)
            append(input, afterOctet(segment.pdu.size(), segment.pdu));
    }
    for (const char* folder : {"pdus", "cbs"}) {
        for (const Bytes& log : corpusFiles(folder, ".txt")) {
            Bytes& input = inputs.emplace_back(1, 0);
            for (const RawPdu& pdu : readPduList(asText(log)).pdus)
                append(input, afterOctet(pdu.octets.size(), pdu.octets));
        }
    }
    return inputs;
}

Inputs logSeeds() {
    Inputs inputs = corpusFiles("pdus", ".txt");
    addFiles(inputs, test::sourcePath("tests/cases/logs"));
    addFiles(inputs, test::sourcePath("tests/cases/dumps"));
    for (const char* name : {"ef-sms-one.txt", "cp-data-mt.txt", "smpp-pdu-hex.txt"})
        for (const RawPdu& pdu :
             readPduList(test::contentsOf(test::sourcePath("tests/cases/logs") / name)).pdus)
            inputs.push_back(pdu.octets);
    const DecodedMessage sent = readBack(planMessage({.content = {TextRun{std::u16string(170, u'a')}}}));
    for (const PduExportFormat& format : pduExportFormats()) {
        Problems unused;
        if (const auto file = exportPdusAs(sent.parts, format, unused))
            inputs.push_back(toBytes(asBytes(*file)));
    }
    // A pcapng: section, interface, and one packet with the tag "gsm_sms".
    inputs.push_back(test::hex("0A0D0D0A 1C000000 4D3C2B1A 01000000 FFFFFFFF FFFFFFFF 1C000000"
                               "01000000 14000000 FC000000 00000000 14000000"
                               "06000000 3C000000 00000000 00000000 00000000 1C000000 1C000000"
                               "000C0008 67736D5F736D7300 00000000 01000081000005E8329BFD06 3C000000"));
    return inputs;
}

Inputs logFormSeeds() {
    Inputs inputs;
    for (const Bytes& log : logSeeds())
        if (log.size() < 1000)
            inputs.push_back(afterOctet(inputs.size() * 7, log));
    return inputs;
}

Inputs wrapperSeeds() {
    Inputs inputs;
    const auto add = [&inputs](Wrapper wrapper, ByteSpan octets) {
        inputs.push_back(
            afterOctet(std::ranges::find(allWrappers(), wrapper) - allWrappers().begin(), octets));
    };
    for (unsigned style = 0; const Message& message : seedMessages()) {
        const DecodedMessage sent = readBack(planMessage(message));
        Problems unused;
        Bytes run;
        ++style;
        for (const SmppMessage& each :
             toSmppMessages(sent.parts, {},
                            {(style & 1) != 0, (style & 2) != 0, (style & 4) != 0, (style & 8) != 0}, unused))
            append(run, writeSmppMessage(each).value());
        add(Wrapper::Smpp, run);
        if (!sent.parts.empty() && isTpdu(sent.parts.front().type))
            add(Wrapper::Relay, writeRelayMessage(relayMessageFor(sent.parts.front(), 1)).value());
    }
    add(Wrapper::Smpp, writeSmppMessage(makeReceipt({}, {"1F", SmppState::Delivered})).value());
    add(Wrapper::CpData, test::hex("09 01 09 04 07 01 16 41 03 00D300"));
    add(Wrapper::UmtsBroadcast,
        test::hex("01 1112 4010 0F 02" + test::repeated(test::repeated("E8", 82) + "20", 2)));
    add(Wrapper::EtwsWarning, test::hex("3000 1101 0380"));
    return inputs;
}

Inputs lzssSeeds() {
    Inputs inputs;
    addFiles(inputs, test::sourcePath("tests/fuzz/seeds/imelody"));
    test::RandomGenerator generator(2);
    for (const std::size_t values : {1, 2, 16})
        inputs.push_back(generator.octets(600, values));
    for (std::size_t index = 0, plain = inputs.size(); index < plain; ++index)
        inputs.push_back(compressLzss(inputs[index]));
    return inputs;
}

Inputs wvgSeeds() {
    Inputs inputs = corpusFiles("wvg", ".wvg");
    std::mt19937 random(3);
    for (int round = 0; round < 30; ++round) {
        const wvg::Precision precision{14 + round * 9, static_cast<wvg::ColorDepth>(round % 6)};
        inputs.push_back(wvg::encode(wvg::test::randomDrawing(random), precision).value().stream);
    }
    return inputs;
}

Inputs midiSeeds() {
    Inputs inputs = corpusFiles("files/midi");
    Problems unused;
    const auto tune = melody::readIMelody("BEAT:90\nMELODY:vibeon(c3#d4.r5@2V+)vibeoff*5g1").value();
    const midi::Song song = midi::withMip(midi::tuneToSong(tune, 1, unused).value(), {{0, 1}, {1, 2}});
    for (const midi::SmfType type : {midi::SmfType::OneTrack, midi::SmfType::SeveralTracks})
        inputs.push_back(midi::writeSmf(song, type));
    // In RIFF and in SMPTE time, with a reset, a copyright, a pedal and a bend.
    inputs.push_back(
        test::hex("52494646 48000000 524D4944 64617461 3C000000 4D546864 00000006 00000001 E728"
                  "4D54726B 00000026 00F0057E7F0901F7 00FF020141 00B0407F 00903C40 283C00 00E00050"
                  "00C005 00FF2F00 000000"));
    return inputs;
}

Inputs nokiaSeeds() {
    Inputs inputs;
    const QStringList suffixes = test::nokiaSuffixes();
    const auto addFile = [&](const QString& suffix, ByteSpan file) {
        inputs.push_back(afterOctet(2 * nokia::formats().size() + suffixes.indexOf(suffix), file));
    };
    for (const Message& message : seedMessages()) {
        const auto carriage = nokia::frameMessage(message.content, message.envelope.nokia);
        if (!carriage)
            continue;
        const auto kind = static_cast<std::size_t>(carriage->kind);
        if (const auto* data = std::get_if<Bytes>(&carriage->body))
            inputs.push_back(afterOctet(kind, *data));
        else if (const auto* text = std::get_if<std::u16string>(&carriage->body))
            inputs.push_back(afterOctet(kind, asBytes(toUtf8(*text))));
        for (const PlacedObject& placed : objectsOf(message.content)) {
            Problems unused;
            for (const QString& suffix : test::nokiaSuffixes(placed.object->media))
                if (const auto file = test::exportNokiaFile({placed.object->media}, suffix, unused))
                    addFile(suffix, *file);
        }
    }
    for (const char* folder : {"files/pictures", "files/rtttl"})
        for (const QString& suffix : suffixes)
            for (const Bytes& file : corpusFiles(folder, suffix.toStdString()))
                addFile(suffix, file);
    return inputs;
}

Inputs svgSeeds() {
    Inputs inputs;
    addFiles(inputs, test::sourcePath("tests/cases/files"), ".svg");
    return inputs;
}

/// Two frames of 2×2 that loop: the first is cleared after it, and the second is interlaced and transparent.
Inputs gifSeeds() {
    return {
        test::hex("474946383961 0200 0200 80 00 00 000000 FFFFFF 21FF0B 4E45545343415045322E30 03010000 00"
                  "21F904 08 0A00 00 00 2C 0000 0000 0200 0200 00 02 03 440205 00"
                  "21F904 0D 0A00 01 00 2C 0100 0000 0100 0200 C0 FF0000 00FF00 02 02 440A 00 3B")};
}

Inputs xbmSeeds() {
    return {
        toBytes(asBytes(std::string_view("#define a_width 10\n#define a_height 2\n/* two rows */\n"
                                         "static unsigned char a_bits[] = {\n 0x01, 0x02, 0xff, 3 };\n"))),
        toBytes(asBytes(std::string_view(
            "#define b_width 16\n#define b_height 1\nstatic short b_bits[] = {0x8001};\n")))};
}

Inputs smppSessionSeeds() {
    using test::submitSm;
    const std::string messages = submitSm(2, "55", "one", std::string("\5\0\3\7\2\1", 6)).octets() +
                                 submitSm(3, "55", "two", std::string("\5\0\3\7\2\2", 6), true).octets() +
                                 test::WirePdu{0x8000'0004, 0, 2, "00ABCDEF"}.octets() +
                                 test::receiptSm(4, "11259375", "UNDELIV").octets();
    Inputs inputs;
    for (const std::uint32_t bind : {1U, 2U, 9U})
        for (const char* password : {"secret", "wrong"})
            inputs.push_back(
                toBytes(asBytes('\5' + test::bindPdu(bind, "gw", password).octets() + messages)));
    return inputs;
}

constexpr auto kTargets = std::to_array<Target>({
    {"pdu", tryPdus, pduSeeds},
    {"log", tryLog, logSeeds},
    {"log_form", tryLogForm, logFormSeeds},
    {"smpp_session", trySmppSession, smppSessionSeeds},
    {"wrapper", tryWrapper, wrapperSeeds},
    {"tshark", tryTsharkOutput, [] { return Inputs(); }},
    {"lzss", tryLzss, lzssSeeds},
    {"wvg", tryWvg, wvgSeeds},
    {"imelody", tryIMelody, [] { return corpusFiles("files/imelody"); }},
    {"rtttl", tryRtttl, [] { return corpusFiles("files/rtttl", ".rtttl"); }},
    {"midi", tryMidi, midiSeeds},
    {"card", tryCards, [] { return corpusFiles("files/cards"); }},
    {"nokia", tryNokia, nokiaSeeds},
    {"document", tryDocument, documentSeeds},
    {"svg", trySvg, svgSeeds},
    {"gif", tryGif, gifSeeds},
    {"xbm", tryXbm, xbmSeeds},
});

}  // namespace

std::span<const Target> targets() {
    return kTargets;
}

Inputs seedsOf(const Target& target) {
    Inputs inputs = target.generatedSeeds();
    for (const char* folder : {"tests/fuzz/seeds", "tests/fuzz/findings"})
        addFiles(inputs, test::sourcePath(folder) / target.name);
    return inputs;
}

}  // namespace ems::fuzz
