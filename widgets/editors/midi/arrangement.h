#pragma once

#include "core/content/midi/edit.h"
#include "widgets/editors/kit/cost.h"

/// What the MIDI panel works out, all of it off the UI thread.
namespace ems::ui {

/// The file as it was given.
struct MidiSource {
    struct Part {
        std::vector<midi::Note> notes;
        std::vector<midi::Instrument> instruments;  ///< In the order in which they are first heard.
    };

    midi::Song song;
    midi::Clock clock;
    midi::Priority priority;
    std::array<Part, midi::kChannels> parts;

    midi::Time length() const { return clock.timeOf(song.end); }
};

/// All that the user has chosen. The default leaves the file as it is.
struct MidiChoices {
    midi::Edit edit;
    std::optional<int> melodyChannel;
    bool operator==(const MidiChoices&) const = default;
};

struct MidiRequest {
    std::shared_ptr<const Midi> given;
    std::shared_ptr<const MidiSource> source;  ///< Read from `given` when null.
    MidiChoices choices;
    int voices = midi::kMostVoices;  ///< Of the handset to listen as.
};

struct MidiArrangement {
    std::shared_ptr<const MidiSource> source;  ///< Null when the file cannot be read.
    MidiChoices choices;
    std::optional<Media> media;  ///< None when the choices leave nothing; `problems` says why.
    std::optional<Media> heard;  ///< What the handset plays of it.
    midi::Time start{};          ///< Where in the source that begins.
    std::optional<midi::Mip> mip;
    midi::Channels withNotes;
    std::array<int, midi::kChannels> peaks{};
    Problems problems;
};

MidiArrangement arrangeMidi(MidiRequest request);

/// With the choices changed so that the result fits `segments`.
MidiArrangement arrangeMidiToFit(MidiRequest request, int segments, const CostFunction& cost);

}  // namespace ems::ui
