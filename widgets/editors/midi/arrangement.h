#pragma once

#include "core/content/midi/edit.h"
#include "widgets/editors/kit/cost.h"

/// The MIDI panel's computations, which all run off the UI thread.
namespace ems::ui {

/// The file as it was given.
struct MidiSource {
    struct Part {
        std::vector<midi::MidiNote> notes;
        std::vector<midi::Instrument> instruments;  ///< In the order in which they are first heard.
    };

    midi::Song song;
    midi::TempoMap clock;
    midi::ChannelPriority priority;
    std::array<Part, midi::kChannelCount> parts;

    midi::MidiTime length() const { return clock.timeOf(song.end); }
};

/// All that the user has chosen. The default leaves the file as it is.
struct MidiChoices {
    midi::MidiEdit edit;
    std::optional<int> melodyChannel;
    bool operator==(const MidiChoices&) const = default;
};

struct MidiRequest {
    std::shared_ptr<const Midi> original;
    std::shared_ptr<const MidiSource> source;  ///< Read from `original` when null.
    MidiChoices choices;
    int voices = midi::kMaxVoices;  ///< The polyphony of the simulated handset.
};

struct MidiArrangement {
    std::shared_ptr<const MidiSource> source;  ///< Null when the file cannot be read.
    MidiChoices choices;
    std::optional<Media> media;        ///< None when the choices leave nothing; `problems` says why.
    std::optional<Media> playedMedia;  ///< What the handset plays of it.
    midi::MidiTime start{};            ///< Its start time in the source.
    std::optional<midi::Mip> mip;
    midi::Channels channelsWithNotes;
    std::array<int, midi::kChannelCount> peaks{};
    Problems problems;
};

MidiArrangement arrangeMidi(MidiRequest request);

/// With the choices changed so that the result fits `segments`.
MidiArrangement arrangeMidiToFit(MidiRequest request, int segments, const CostFunction& cost);

}  // namespace ems::ui
