#include "core/document/steps/melody_steps.h"

#include "core/base/bytes/overloaded.h"
#include "core/content/melody/imelody.h"
#include "core/content/melody/lines.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ems::ui {

namespace {

constexpr std::size_t kMaxQuotedOctets = 40;

Phrase explainHeaderLine(const std::string& name, const melody::Tune& tune) {
    if (name == "BEGIN")
        return say("Steps", "A melody is plain text, one octet for each character. This line starts it.")();
    if (name == "END")
        return say("Steps", "This line ends the melody.")();
    if (name == "BEAT")
        return say("Steps", "This line sets the tempo: %1 quarter notes a minute.")(tune.beat);
    if (name == "VOLUME")
        return say("Steps", "This line sets the volume to %1 of 15.")(tune.volume);
    if (name == "STYLE")
        return say("Steps", "This line sets the gap between notes: S0 leaves a short one, S1 none and S2 a "
                            "long one.")();
    if (name == "MELODY")
        return say("Steps", "The notes follow “MELODY:”, with nothing between them.")();
    return say("Steps", "This line does not change the sound.")();
}

Phrase explainRepeat(const melody::MelodyBlock& block, bool once) {
    if (block.endless())
        return say("Steps", "What stands in the brackets repeats for ever; it is gone through once here.")();
    return once
               ? sayN("Steps", "What stands in the brackets plays %n time(s); it is gone through once here.")(
                     block.passes())
               : sayN("Steps",
                      "What stands in the brackets is sent once, and plays %n time(s).")(block.passes());
}

/// The instructions of a Nokia ringing tone that are notes or rests.
void collectNokiaNotes(const FieldTree& fields, std::size_t part, std::vector<PartBits>& notes) {
    for (const Field& field : fields) {
        if (std::ranges::count(field.children, "note-duration",
                               [](const Field& each) { return each.spec->name; }) > 0)
            notes.push_back({part, field.range});
        else
            collectNokiaNotes(field.children, part, notes);
    }
}

}  // namespace

MelodySteps::MelodySteps(const MessageSnapshot& snapshot, std::size_t position) {
    const DecodedMessage& decoded = *snapshot.decoded;
    for (const ObjectDataOrigin& piece : decoded.objectData)
        if (piece.position == position)
            addPiece(piece);
    if (!decoded.message.envelope.nokia || !m_text.empty())
        return;
    m_nokia = true;
    addPiece({position, toBytes(octetsOf(objectAtPosition(decoded, position)->media)), {}});
    placeNokiaNotes(decoded, position);
}

void MelodySteps::addPiece(const ObjectDataOrigin& piece) {
    const std::string_view text = asText(piece.octets);
    Problems problems;
    const Result<melody::Tune> tune = melody::readIMelody(text, problems, {}, OnFault::Skip);
    if (!tune) {
        add(piece, {0, text.size()}, {}, say("Steps", "The melody cannot be read. %1")(tune.error().cause));
        m_text += text;
        return;
    }
    m_settings.beat = tune->beat;
    m_settings.style = tune->style;
    m_settings.volume = tune->volume;
    bool notesAdded = false;
    for (const melody::MelodyHeaderLine& line : melody::splitHeaderLines(text)) {
        const bool notes = line.name == "MELODY";
        if (notes && std::exchange(notesAdded, true))
            continue;
        add(piece, {line.begin, notes ? line.value.begin : line.value.end}, {},
            explainHeaderLine(line.name, *tune));
        if (notes)
            for (const melody::MelodyBlock& block : tune->blocks)
                addBlock(piece, block);
    }
    // What the reader went past has no step of its own.
    if (!problems.empty())
        add(piece, {text.size(), text.size()}, {}, problems.front().cause);
    m_text += text;
}

void MelodySteps::addBlock(const ObjectDataOrigin& piece, const melody::MelodyBlock& block) {
    const bool once = m_steps.size() + (block.items.size() + 1) * block.passes() > kMaxRepeatedSteps;
    if (block.repeat)
        add(piece, block.repeat->source, {}, explainRepeat(block, once));
    for (const melody::MelodyItem& item : once ? block.items : melody::expandRepeat(block)) {
        // The change of volume after a pass is written before the closing bracket.
        const bool afterPass =
            block.repeat && item.source.begin == block.repeat->source.begin && !block.items.empty();
        add(piece,
            afterPass ? melody::SourceRange{block.items.back().source.end, item.source.end} : item.source,
            item.command);
    }
}

void MelodySteps::add(const ObjectDataOrigin& piece, melody::SourceRange source,
                      std::optional<melody::MelodyCommand> command, Phrase sentence) {
    addStep(placesOf(piece.mappings, BitRange::ofOctets(source.begin, source.end - source.begin)));
    m_steps.push_back({{m_text.size() + source.begin, m_text.size() + source.end},
                       command,
                       std::move(sentence),
                       m_settings.volume,
                       m_ticks});
    if (command) {
        m_settings.volume = melody::volumeAfter(*command, m_settings.volume);
        m_ticks += melody::ticksOf(*command);
    }
}

/// Notes get their own bits only if the tone has one instruction for each, which a looped pattern has not.
void MelodySteps::placeNokiaNotes(const DecodedMessage& decoded, std::size_t position) {
    std::vector<PartBits> notes;
    for (std::size_t part = 0; part < decoded.parts.size(); ++part)
        collectNokiaNotes(decoded.parts[part].fields, part, notes);
    const auto sounds = [](const MelodyStep& step) {
        return step.command && melody::lengthOf(*step.command);
    };
    if (std::ranges::count_if(m_steps, sounds) == std::ssize(notes)) {
        for (std::size_t step = 0, note = 0; step < m_steps.size(); ++step)
            if (sounds(m_steps[step]))
                addPlace(step, notes[note++]);
    }
    if (const auto focus = selectContent(decoded, {position, position + 1}).focus)
        addPlace(0, *focus);
}

std::optional<Melody> MelodySteps::soundOf(std::size_t first, std::size_t end) const {
    if (!m_steps[first].command || !melody::lengthOf(*m_steps[first].command))
        return std::nullopt;
    melody::Tune tune = m_settings;
    tune.volume = m_steps[first].volume;
    bool audible = false;
    for (const MelodyStep& step : steps().subspan(first, end - first)) {
        if (!step.command)
            continue;
        tune.add({*step.command, {}});
        audible = audible || std::holds_alternative<melody::Note>(*step.command);
    }
    return audible ? std::optional(Melody{melody::writeIMelody(tune), {}}) : std::nullopt;
}

int MelodySteps::millisecondsOf(int ticks) const {
    return static_cast<int>(std::int64_t{ticks} * 60'000 /
                            (std::int64_t{m_settings.beat} * melody::kTicksPerBeat));
}

/// From the start of the tune, so that rounding does not add up. Once it sounds, only notes and rests take
/// time.
std::chrono::milliseconds MelodySteps::durationOf(std::size_t step) const {
    const MelodyStep& own = m_steps[step];
    if (!own.command)
        return std::chrono::milliseconds(own.startTicks > 0 || m_nokia ? 0 : 700);
    return std::chrono::milliseconds(millisecondsOf(own.startTicks + melody::ticksOf(*own.command)) -
                                     millisecondsOf(own.startTicks));
}

/// Without the line breaks and spaces that fold it.
std::string MelodySteps::quote(melody::SourceRange source) const {
    std::string quoted = m_text.substr(source.begin, std::min(source.end - source.begin, kMaxQuotedOctets));
    std::erase_if(quoted, [](unsigned char character) { return character <= ' ' || character > '~'; });
    return quoted;
}

std::vector<Phrase> MelodySteps::explain(std::size_t step) const {
    using namespace melody;
    const MelodyStep& own = m_steps[step];
    if (m_nokia && step == 0)
        return {say("Steps",
                    "A Nokia ringing tone is sent as packed bits, not as text. It is written here as "
                    "the iMelody that sounds the same.")()};
    if (!own.command)
        return {own.sentence};
    const std::string written = quote(own.source);
    const int length = millisecondsOf(ticksOf(*own.command));
    const auto volume = [&](auto) {
        return say("Steps", "“%1” sets the volume to %2 of 15.")(written,
                                                                 volumeAfter(*own.command, own.volume));
    };
    return {std::visit(
        Overloaded{[&](Note note) {
                       return say("Steps",
                                  "“%1” is a note. Its letter and octave give the pitch, %2 Hz, and the "
                                  "digit after the letter gives the length, %3 ms at this tempo.")(
                           written, std::lround(440 * std::exp2((note.key - 69) / 12.0)), length);
                   },
                   [&](Rest) { return say("Steps", "“%1” is a rest: %2 ms of silence.")(written, length); },
                   [&](DeviceSwitch) {
                       return say("Steps",
                                  "“%1” switches a light or the vibration, and takes no time.")(written);
                   },
                   volume},
        *own.command)};
}

}  // namespace ems::ui
