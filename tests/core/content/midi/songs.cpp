#include "tests/core/content/midi/songs.h"

#include "core/content/midi/notes.h"
#include "core/content/midi/smf.h"
#include "tests/support/files.h"

#include <sstream>

namespace ems::test {

using namespace midi;

Bytes smfOf(std::initializer_list<std::string_view> tracks) {
    Bytes file = hex("4D546864 00000006");
    append16(file, tracks.size() > 1 ? 1 : 0);
    append16(file, tracks.size());
    append16(file, 96);
    for (const std::string_view track : tracks) {
        const Bytes events = hex(std::string(track) + "00 FF2F00");
        append(file, hex("4D54726B 0000"));
        append16(file, events.size());
        append(file, events);
    }
    return file;
}

Song songOf(std::string_view track) {
    return readSong(smfOf({track})).value();
}

Bytes corpusMidi(std::string_view name) {
    return toBytes(asBytes(contentsOf(sharedPath("corpus/files/midi") / name)));
}

Song randomSong(std::mt19937& random) {
    using enum ChannelMessage::Kind;
    const auto pick = [&](std::initializer_list<int> values) {
        return values.begin()[random() % values.size()];
    };
    Song song;
    for (int i = 0; i < 120; ++i) {
        song.end += pick({0, 0, 0, 24, 200});
        const int channel = pick({0, 1, 9});
        const int key = pick({60, 62, 64});
        const std::array<decltype(MidiEvent::content), 10> choices{
            ChannelMessage{NoteOn, channel, key, pick({40, 100})},
            ChannelMessage{NoteOn, channel, key, 90},
            ChannelMessage{NoteOn, channel, key, 0},
            ChannelMessage{NoteOff, channel, key, 64},
            ChannelMessage{Control, channel, pick({7, 10, 11, 64}), pick({0, 64, 100, 127})},
            ChannelMessage{Control, channel, pick({0, 91, 121, 123}), pick({0, 0x78})},
            ChannelMessage{Program, channel, pick({0, 5})},
            ChannelMessage{PitchBend, channel, 0, pick({64, 64, 70})},
            Tempo{pick({500'000, 400'000})},
            MetaEvent{0x01, {'x'}}};
        song.events.push_back({song.end, choices[random() % choices.size()]});
    }
    return song;
}

namespace {

/// Volume, pan, expression and bend, before the event `end`.
std::string stateOf(const Song& song, int channel, std::size_t end) {
    std::map<int, int> values{{7, 100}, {10, 64}, {11, 127}, {-1, 64}};
    for (const MidiEvent& event : std::span(song.events).first(end)) {
        const ChannelMessage* message = event.message();
        if (!message || message->channel != channel)
            continue;
        if (message->kind == ChannelMessage::Kind::PitchBend)
            values[-1] = message->data2;
        else if (message->isController(121))
            values[11] = 127, values[-1] = 64;
        else if (message->kind == ChannelMessage::Kind::Control && values.contains(message->data1))
            values[message->data1] = message->data2;
    }
    return testing::PrintToString(values);
}

}  // namespace

std::vector<std::string> audibleNotesOf(const Song& song) {
    const TempoMap clock(song);
    std::vector<std::string> lines;
    for (const MidiNote& note : extractNotes(song)) {
        const auto end = std::ranges::upper_bound(song.events, note.end, {}, &MidiEvent::tick);
        std::ostringstream line;
        line << clock.timeOf(note.start).count() << '-' << clock.timeOf(note.end).count() << ' '
             << note.channel << ' ' << note.key << ' ' << note.velocity << ' '
             << nameOf(note.instrument).source << stateOf(song, note.channel, note.onEvent)
             << stateOf(song, note.channel, end - song.events.begin());
        lines.push_back(line.str());
    }
    std::ranges::sort(lines);
    return lines;
}

std::vector<std::string_view> idsOf(const Problems& problems) {
    std::vector<std::string_view> ids;
    ids.reserve(problems.size());
    for (const Problem& problem : problems)
        ids.push_back(problem.id);
    return ids;
}

}  // namespace ems::test
