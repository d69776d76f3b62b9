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

/// Identifies a channel value that persists until the next message: the message kind and the controller
/// number.
using ChannelParameter = std::pair<ChannelMessage::Kind, int>;

constexpr ChannelParameter kProgramParameter{ChannelMessage::Kind::Program, 0};
constexpr ChannelParameter kBendParameter{ChannelMessage::Kind::PitchBend, 0};
constexpr ChannelParameter kDamperParameter{ChannelMessage::Kind::Control, control::kDamper};

struct ParameterChange {
    ChannelParameter parameter;
    int value = 0;
    std::optional<int> initial;  ///< The General MIDI initial value, if all devices agree on it.
};

std::optional<ParameterChange> changeOf(const ChannelMessage& message) {
    using enum ChannelMessage::Kind;
    if (message.kind == Program)
        return ParameterChange{kProgramParameter, message.data1};
    if (message.kind == PitchBend)
        return ParameterChange{kBendParameter, message.data2 << 7 | message.data1, kCenter << 7};
    if (message.kind == ChannelPressure)
        return ParameterChange{{ChannelPressure, 0}, message.data1, 0};
    for (const auto& [controller, initial] : {std::pair{control::kModulation, 0},
                                              {control::kVolume, 100},
                                              {control::kPan, kCenter},
                                              {control::kExpression, 127},
                                              {control::kDamper, 0}})
        if (message.isController(controller))
            return ParameterChange{{Control, controller}, message.data2, initial};
    return std::nullopt;
}

bool isParameterMessage(const ChannelMessage& message) {
    return message.isController(control::kDataEntryMsb) || message.isController(control::kDataEntryLsb) ||
           (message.kind == ChannelMessage::Kind::Control && message.data1 >= control::kDataIncrement &&
            message.data1 <= control::kRpnMsb);
}

/// Selects a parameter other than the bend range (0, 0) and none (127, 127).
bool selectsOtherParameter(const ChannelMessage& message) {
    const bool registered = message.isController(control::kRpnLsb) || message.isController(control::kRpnMsb);
    if (registered)
        return message.data2 != 0 && message.data2 != 127;
    return isParameterMessage(message) && message.data1 >= control::kDataIncrement;
}

/// Finds the redundant messages of one channel.
class RedundancyFilter {
public:
    /// Must be called for every message before the first call of markRedundant().
    void scan(const ChannelMessage& message) {
        m_hasNotes |= message.startsNote();
        m_needsParameters |= message.bendsPitch() || selectsOtherParameter(message);
        if (const auto change = changeOf(message); change && change->value != change->initial)
            m_parameters[change->parameter].leavesInitialValue = true;
    }

    /// A system message may change anything.
    void invalidateValues() {
        for (auto& [parameter, state] : m_parameters)
            state = {state.leavesInitialValue};
    }

    void markRedundant(const MidiEvent& event, std::size_t index, std::vector<bool>& redundant) {
        const ChannelMessage& message = *event.message();
        if (const auto change = changeOf(message); change && m_hasNotes)
            markRedundantChange(*change, event.tick, index, redundant);
        else
            redundant[index] = !m_hasNotes || !isNeeded(message);
    }

private:
    struct State {
        bool leavesInitialValue = false;
        std::optional<int> value;
        std::optional<std::pair<Tick, std::size_t>>
            pendingMessage;  ///< The message that set the value, if no note has followed.
    };

    void markRedundantChange(const ParameterChange& change, Tick tick, std::size_t index,
                             std::vector<bool>& redundant) {
        State& state = m_parameters[change.parameter];
        redundant[index] = !state.leavesInitialValue || state.value == change.value;
        if (redundant[index])
            return;
        // A pedal that is lifted and pressed within one tick still ends notes.
        if (state.pendingMessage && state.pendingMessage->first == tick &&
            change.parameter != kDamperParameter)
            redundant[state.pendingMessage->second] = true;
        state.value = change.value;
        state.pendingMessage = {tick, index};
    }

    bool isNeeded(const ChannelMessage& message) {
        if (message.startsNote()) {
            ++m_down[message.data1];
            for (auto& [parameter, state] : m_parameters)
                state.pendingMessage.reset();
            return true;
        }
        if (message.endsNote())
            return std::exchange(m_down[message.data1], std::max(m_down[message.data1] - 1, 0)) > 0;
        if (message.isController(control::kAllNotesOff))
            return std::ranges::max(m_down) > 0;
        if (isParameterMessage(message))
            return m_needsParameters;
        if (message.selectsBank())
            m_parameters[kProgramParameter].value.reset();
        if (message.isController(control::kResetControllers))
            invalidateValues();
        return message.kind != ChannelMessage::Kind::Control || message.data1 < control::kFirstEffect ||
               message.data1 > control::kLastEffect;
    }

    bool m_hasNotes = false;
    bool m_needsParameters = false;
    std::map<ChannelParameter, State> m_parameters;
    std::array<int, kKeyCount> m_down{};
};

Song withoutMeta(Song song) {
    std::erase_if(song.events, [](const MidiEvent& event) {
        const auto* meta = std::get_if<MetaEvent>(&event.content);
        return meta && meta->type != MetaEvent::kCopyright;
    });
    return song;
}

void markRedundantTempos(const Song& song, std::vector<bool>& redundant) {
    Tempo before;  // In force up to the tick of the last tempo.
    std::optional<std::size_t> last;
    for (std::size_t i = 0; i < song.events.size(); ++i) {
        const auto* tempo = std::get_if<Tempo>(&song.events[i].content);
        if (!tempo)
            continue;
        if (last && song.events[*last].tick == song.events[i].tick)
            redundant[*last] = true;
        else if (last)
            before = std::get<Tempo>(song.events[*last].content);
        redundant[i] = *tempo == before || song.events[i].tick == song.end;
        last = i;
    }
}

Song withoutRedundantMessages(Song song) {
    std::array<RedundancyFilter, kChannelCount> filters;
    for (const MidiEvent& event : song.events)
        if (const ChannelMessage* message = event.message())
            filters[message->channel].scan(*message);

    std::vector<bool> redundant(song.events.size());
    markRedundantTempos(song, redundant);
    for (std::size_t i = 0; i < song.events.size(); ++i) {
        const MidiEvent& event = song.events[i];
        if (event.message())
            filters[event.message()->channel].markRedundant(event, i, redundant);
        else if (event.sysEx() && !isMip(event))
            std::ranges::for_each(filters, &RedundancyFilter::invalidateValues);
    }
    std::size_t kept = 0;
    for (std::size_t i = 0; i < song.events.size(); ++i)
        if (!redundant[i] && kept++ != i)
            song.events[kept - 1] = std::move(song.events[i]);
    song.events.resize(kept);
    return song;
}

}  // namespace

Song reduced(Song song) {
    return withoutRedundantMessages(withoutMeta(std::move(song)));
}

Result<Bytes> reduceFile(ByteSpan file, Problems& problems) {
    const std::size_t problemsBefore = problems.size();
    auto smf = readSmf(file, problems, OnFault::Skip);
    if (!smf)
        return fail(smf.error());
    Bytes smallest = writeSmf(reduced(smf->song));
    if (smallest.size() >= file.size())
        return problems.size() == problemsBefore ? toBytes(file) : smallest;

    // Repairing a file can add an octet, which must not show as a negative saving.
    const std::size_t rewritten = std::clamp(writeSmf(smf->song).size(), smallest.size(), file.size());
    const std::size_t stripped =
        std::clamp(writeSmf(withoutMeta(std::move(smf->song))).size(), smallest.size(), rewritten);
    problems.push_back(kSaved(file.size(), smallest.size(), rewritten - stripped, stripped - smallest.size(),
                              file.size() - rewritten));
    return smallest;
}

}  // namespace ems::midi
