// The parsers of what people bring: tunes, MIDI, cards and documents.
#include "core/content/melody/emelody.h"
#include "core/content/melody/imelody.h"
#include "core/content/melody/performance.h"
#include "core/content/melody/rtttl.h"
#include "core/content/melody/splitting.h"
#include "core/content/midi/check.h"
#include "core/content/midi/reduce.h"
#include "core/content/midi/smf.h"
#include "core/content/midi/tune_conversion.h"
#include "core/content/vcard/convert.h"
#include "core/content/vcard/reader.h"
#include "core/content/vcard/summary.h"
#include "core/content/vcard/writer.h"
#include "core/io/json/document.h"
#include "core/platform/files/files.h"
#include "core/sms/planner/plan.h"
#include "core/sms/reassembly/read_back.h"
#include "tests/fuzz/invariants.h"
#include "tests/fuzz/targets.h"

#include <algorithm>

namespace ems::fuzz {

namespace {

/// A few octets can ask for a million notes, and playing those would leave the fuzzer little time.
constexpr std::size_t kMaxPlayedItems = 2000;

void tryTune(const melody::Tune& tune) {
    require(valueOf(melody::readIMelody(melody::writeIMelodyLossless(tune)), "a tune in full can be read") ==
                tune,
            "a tune in full reads back equal");
    if (melody::expandedSize(tune) > kMaxPlayedItems)
        return;
    const std::string shortest = melody::writeIMelody(tune);
    const melody::Tune back = valueOf(melody::readIMelody(shortest), "the shortest text can be read");
    require(valueOf(melody::perform(back, 2), "it can be played") ==
                valueOf(melody::perform(tune, 2), "it can be played"),
            "the shortest text sounds the same");

    constexpr std::size_t kPieceOctets = 128;
    Problems splitNotes;
    if (const auto pieces = melody::splitIMelody(shortest, kPieceOctets, splitNotes); accepted(pieces))
        for (const std::string& piece : *pieces)
            require(piece.size() <= kPieceOctets && melody::readIMelody(piece),
                    "a piece fits and can be read");

    Problems notes;
    if (const auto line = melody::writeRtttl(tune, notes, melody::RtttlDialect::Rtx); accepted(line, notes))
        valueOf(melody::readRtttl(*line, notes), "the RTTTL that we write can be read");
}

bool haveSameValues(const card::Component& a, const card::Component& b) {
    const auto same = [](const card::CardProperty& x, const card::CardProperty& y) {
        const std::size_t count = std::max(x.parts.size(), y.parts.size());
        for (std::size_t index = 0; index < count; ++index)
            if (x.part(index) != y.part(index))
                return false;
        return x.name == y.name;
    };
    return a.name == b.name && std::ranges::equal(a.properties, b.properties, same) &&
           std::ranges::equal(a.children, b.children, haveSameValues);
}

card::Component readBackCard(const card::Component& component, card::NonAsciiEncoding octets) {
    Problems notes;
    return valueOf(card::read(card::write(component, octets), notes), "a card that we write can be read")
        .front();
}

}  // namespace

void tryIMelody(ByteSpan input) {
    Problems notes;
    if (const auto tune = melody::readIMelody(asText(input), notes); accepted(tune, notes))
        tryTune(*tune);
    if (const auto tune = melody::readIMelody(asText(input), notes, {}, OnFault::Skip); accepted(tune, notes))
        tryTune(*tune);
    if (const auto tune = melody::readEMelody(asText(input), notes); accepted(tune, notes))
        tryTune(*tune);
}

void tryRtttl(ByteSpan input) {
    Problems notes;
    if (const auto tune = melody::readRtttl(asText(input), notes); accepted(tune, notes))
        tryTune(*tune);
}

void tryMidi(ByteSpan input) {
    Problems notes;
    const auto smf = midi::readSmf(input, notes);
    const Problems findings = midi::check(input);
    requireProblemText(findings);
    if (!accepted(smf, notes)) {
        require(hasError(findings), "the check refuses what cannot be read");
        if (const auto repaired = midi::reduceFile(input, notes); accepted(repaired, notes))
            valueOf(midi::readSong(*repaired), "a repaired song can be read");
        return;
    }
    const Bytes written = midi::writeSmf(smf->song, midi::SmfType::OneTrack);
    const midi::Song back = valueOf(midi::readSong(written), "a song that we write can be read");
    require(midi::writeSmf(back, midi::SmfType::OneTrack) == written && back.end == smf->song.end,
            "a song writes and reads back equal");
    valueOf(midi::readSong(valueOf(midi::reduceFile(input, notes), "a song can be reduced")),
            "a reduced song can be read");
    // Hours of silence become thousands of rests.
    if (midi::TempoMap(back).timeOf(back.end) > std::chrono::minutes(10))
        return;
    if (const auto tune = midi::songToTune(back, {}, notes); accepted(tune, notes))
        valueOf(melody::readIMelody(melody::writeIMelody(*tune)), "its top voice is an iMelody");
}

void tryCards(ByteSpan input) {
    Problems notes;
    const auto components = card::read(asText(input), notes);
    if (accepted(components, notes))
        for (const card::Component& component : *components)
            readBackCard(component, card::NonAsciiEncoding::QuotedPrintable);
    card::summarize(asText(input));
    const auto entries = card::convertToVersit(asText(input), notes, {}, OnFault::Skip);
    if (!accepted(entries, notes))
        return;
    for (const card::Component& entry : *entries) {
        for (const card::NonAsciiEncoding octets :
             {card::NonAsciiEncoding::Utf8, card::NonAsciiEncoding::QuotedPrintable})
            require(haveSameValues(readBackCard(entry, octets), entry), "an entry reads back equal");
        if (entry.name == "VCALENDAR")
            readBackCard(card::convertToICalendar({&entry, 1}, {}, notes), card::NonAsciiEncoding::Utf8);
    }
}

void tryDocument(ByteSpan input) {
    // Without a folder, so that no input opens a file.
    const ParsedDocument document = readDocument(decodeText(toByteArray(input)).utf8, {});
    requireProblemText(document.problems);
    if (hasError(document.problems))
        return;
    const std::string saved = writeDocument(document.message);
    const ParsedDocument back = readDocument(saved, {});
    requireNoError(back.problems, "a saved document opens");
    require(writeDocument(back.message) == saved, "a document saves and opens equal");

    const Plan plan = planMessage(document.message);
    requireProblemText(plan.problems);
    require(plan.segments.empty() == hasError(plan.problems), "a plan has PDUs or an error");
    require(plan.segments.empty() || readBack(plan).readable(), "our PDUs can be read");
}

}  // namespace ems::fuzz
