#include "core/content/midi/reduce.h"

#include "core/content/midi/mip.h"
#include "core/content/midi/smf.h"

#include <algorithm>
#include <map>
#include <utility>

namespace ems::midi {
namespace {

constexpr ProblemKind kSaved{
    "midi-reduced", Severity::Note, "H.3",
    say("Midi", "Reduced from %1 to %2 octets with every note kept: %3 saved on texts and other meta events, "
                "%4 on messages that are not heard, %5 by running status and the layout of tracks")};

/// Something of a channel that keeps its value until the next message: the kind and a controller's number.
using Setting = std::pair<Message::Kind, int>;

constexpr Setting kProgramSetting{Message::Kind::Program, 0};
constexpr Setting kBendSetting{Message::Kind::PitchBend, 0};
constexpr Setting kDamperSetting{Message::Kind::Control, control::kDamper};

struct Change {
    Setting setting;
    int value = 0;
    std::optional<int> initial;  ///< As General MIDI starts, where every device agrees.
};

std::optional<Change> changeOf(const Message& message) {
    using enum Message::Kind;
    if (message.kind == Program)
        return Change{kProgramSetting, message.first};
    if (message.kind == PitchBend)
        return Change{kBendSetting, message.second << 7 | message.first, kCentre << 7};
    if (message.kind == ChannelPressure)
        return Change{{ChannelPressure, 0}, message.first, 0};
    for (const auto& [controller, initial] : {std::pair{control::kModulation, 0},
                                              {control::kVolume, 100},
                                              {control::kPan, kCentre},
                                              {control::kExpression, 127},
                                              {control::kDamper, 0}})
        if (message.controls(controller))
            return Change{{Control, controller}, message.second, initial};
    return std::nullopt;
}

bool isParameterMessage(const Message& message) {
    return message.controls(control::kDataHigh) || message.controls(control::kDataLow) ||
           (message.kind == Message::Kind::Control && message.first >= control::kDataUp &&
            message.first <= control::kParameterHigh);
}

/// Selects a parameter other than the bend range (0, 0) and none (127, 127).
bool selectsOtherParameter(const Message& message) {
    const bool registered =
        message.controls(control::kParameterLow) || message.controls(control::kParameterHigh);
    if (registered)
        return message.second != 0 && message.second != 127;
    return isParameterMessage(message) && message.first >= control::kDataUp;
}

/// Finds the needless messages of one channel.
class ChannelSieve {
public:
    /// Every message is surveyed before any is sifted.
    void survey(const Message& message) {
        m_hasNotes |= message.startsNote();
        m_needsParameters |= message.bendsPitch() || selectsOtherParameter(message);
        if (const auto change = changeOf(message); change && change->value != change->initial)
            m_settings[change->setting].everMoves = true;
    }

    /// A system message may change anything.
    void forget() {
        for (auto& [setting, state] : m_settings)
            state = {state.everMoves};
    }

    void sift(const Event& event, std::size_t index, std::vector<bool>& needless) {
        const Message& message = *event.message();
        if (const auto change = changeOf(message); change && m_hasNotes)
            siftChange(*change, event.tick, index, needless);
        else
            needless[index] = !m_hasNotes || !isNeeded(message);
    }

private:
    struct State {
        bool everMoves = false;
        std::optional<int> value;
        std::optional<std::pair<Tick, std::size_t>>
            unheard;  ///< The message that set it, if no note followed.
    };

    void siftChange(const Change& change, Tick tick, std::size_t index, std::vector<bool>& needless) {
        State& state = m_settings[change.setting];
        needless[index] = !state.everMoves || state.value == change.value;
        if (needless[index])
            return;
        // A pedal that is lifted and pressed within one tick still ends notes.
        if (state.unheard && state.unheard->first == tick && change.setting != kDamperSetting)
            needless[state.unheard->second] = true;
        state.value = change.value;
        state.unheard = {tick, index};
    }

    bool isNeeded(const Message& message) {
        if (message.startsNote()) {
            ++m_down[message.first];
            for (auto& [setting, state] : m_settings)
                state.unheard.reset();
            return true;
        }
        if (message.endsNote())
            return std::exchange(m_down[message.first], std::max(m_down[message.first] - 1, 0)) > 0;
        if (message.controls(control::kAllNotesOff))
            return std::ranges::max(m_down) > 0;
        if (isParameterMessage(message))
            return m_needsParameters;
        if (message.selectsBank())
            m_settings[kProgramSetting].value.reset();
        if (message.controls(control::kResetControllers))
            forget();
        return message.kind != Message::Kind::Control || message.first < control::kFirstEffect ||
               message.first > control::kLastEffect;
    }

    bool m_hasNotes = false;
    bool m_needsParameters = false;
    std::map<Setting, State> m_settings;
    std::array<int, kKeys> m_down{};
};

Song withoutMeta(Song song) {
    std::erase_if(song.events, [](const Event& event) {
        const auto* meta = std::get_if<Meta>(&event.what);
        return meta && meta->type != Meta::kCopyright;
    });
    return song;
}

void siftTempos(const Song& song, std::vector<bool>& needless) {
    Tempo before;  // In force up to the tick of the last tempo.
    std::optional<std::size_t> last;
    for (std::size_t i = 0; i < song.events.size(); ++i) {
        const auto* tempo = std::get_if<Tempo>(&song.events[i].what);
        if (!tempo)
            continue;
        if (last && song.events[*last].tick == song.events[i].tick)
            needless[*last] = true;
        else if (last)
            before = std::get<Tempo>(song.events[*last].what);
        needless[i] = *tempo == before || song.events[i].tick == song.end;
        last = i;
    }
}

Song withoutNeedlessMessages(Song song) {
    std::array<ChannelSieve, kChannels> sieves;
    for (const Event& event : song.events)
        if (const Message* message = event.message())
            sieves[message->channel].survey(*message);

    std::vector<bool> needless(song.events.size());
    siftTempos(song, needless);
    for (std::size_t i = 0; i < song.events.size(); ++i) {
        const Event& event = song.events[i];
        if (event.message())
            sieves[event.message()->channel].sift(event, i, needless);
        else if (event.sysEx() && !isMip(event))
            std::ranges::for_each(sieves, &ChannelSieve::forget);
    }
    std::size_t kept = 0;
    for (std::size_t i = 0; i < song.events.size(); ++i)
        if (!needless[i] && kept++ != i)
            song.events[kept - 1] = std::move(song.events[i]);
    song.events.resize(kept);
    return song;
}

}  // namespace

Song reduced(Song song) {
    return withoutNeedlessMessages(withoutMeta(std::move(song)));
}

Result<Bytes> reduceFile(ByteSpan file, Problems& notes) {
    const std::size_t notesBefore = notes.size();
    auto smf = readSmf(file, notes);
    if (!smf)
        return fail(smf.error());
    Bytes smallest = writeSmf(reduced(smf->song));
    if (smallest.size() >= file.size())
        return notes.size() == notesBefore ? toBytes(file) : smallest;

    // Mending a file can cost an octet, which must not show as a negative saving.
    const std::size_t rewritten = std::clamp(writeSmf(smf->song).size(), smallest.size(), file.size());
    const std::size_t stripped =
        std::clamp(writeSmf(withoutMeta(std::move(smf->song))).size(), smallest.size(), rewritten);
    notes.push_back(kSaved(file.size(), smallest.size(), rewritten - stripped, stripped - smallest.size(),
                           file.size() - rewritten));
    return smallest;
}

}  // namespace ems::midi
