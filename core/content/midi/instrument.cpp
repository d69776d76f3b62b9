#include "core/content/midi/instrument.h"

namespace ems::midi {
namespace {

constexpr std::array<SourceText, 128> kProgramNames{
    say("Instrument", "Acoustic Grand Piano"),
    say("Instrument", "Bright Acoustic Piano"),
    say("Instrument", "Electric Grand Piano"),
    say("Instrument", "Honky-tonk Piano"),
    say("Instrument", "Electric Piano 1"),
    say("Instrument", "Electric Piano 2"),
    say("Instrument", "Harpsichord"),
    say("Instrument", "Clavi"),
    say("Instrument", "Celesta"),
    say("Instrument", "Glockenspiel"),
    say("Instrument", "Music Box"),
    say("Instrument", "Vibraphone"),
    say("Instrument", "Marimba"),
    say("Instrument", "Xylophone"),
    say("Instrument", "Tubular Bells"),
    say("Instrument", "Dulcimer"),
    say("Instrument", "Drawbar Organ"),
    say("Instrument", "Percussive Organ"),
    say("Instrument", "Rock Organ"),
    say("Instrument", "Church Organ"),
    say("Instrument", "Reed Organ"),
    say("Instrument", "Accordion"),
    say("Instrument", "Harmonica"),
    say("Instrument", "Tango Accordion"),
    say("Instrument", "Acoustic Guitar (nylon)"),
    say("Instrument", "Acoustic Guitar (steel)"),
    say("Instrument", "Electric Guitar (jazz)"),
    say("Instrument", "Electric Guitar (clean)"),
    say("Instrument", "Electric Guitar (muted)"),
    say("Instrument", "Overdriven Guitar"),
    say("Instrument", "Distortion Guitar"),
    say("Instrument", "Guitar Harmonics"),
    say("Instrument", "Acoustic Bass"),
    say("Instrument", "Electric Bass (finger)"),
    say("Instrument", "Electric Bass (pick)"),
    say("Instrument", "Fretless Bass"),
    say("Instrument", "Slap Bass 1"),
    say("Instrument", "Slap Bass 2"),
    say("Instrument", "Synth Bass 1"),
    say("Instrument", "Synth Bass 2"),
    say("Instrument", "Violin"),
    say("Instrument", "Viola"),
    say("Instrument", "Cello"),
    say("Instrument", "Contrabass"),
    say("Instrument", "Tremolo Strings"),
    say("Instrument", "Pizzicato Strings"),
    say("Instrument", "Orchestral Harp"),
    say("Instrument", "Timpani"),
    say("Instrument", "String Ensemble 1"),
    say("Instrument", "String Ensemble 2"),
    say("Instrument", "Synth Strings 1"),
    say("Instrument", "Synth Strings 2"),
    say("Instrument", "Choir Aahs"),
    say("Instrument", "Voice Oohs"),
    say("Instrument", "Synth Voice"),
    say("Instrument", "Orchestra Hit"),
    say("Instrument", "Trumpet"),
    say("Instrument", "Trombone"),
    say("Instrument", "Tuba"),
    say("Instrument", "Muted Trumpet"),
    say("Instrument", "French Horn"),
    say("Instrument", "Brass Section"),
    say("Instrument", "Synth Brass 1"),
    say("Instrument", "Synth Brass 2"),
    say("Instrument", "Soprano Sax"),
    say("Instrument", "Alto Sax"),
    say("Instrument", "Tenor Sax"),
    say("Instrument", "Baritone Sax"),
    say("Instrument", "Oboe"),
    say("Instrument", "English Horn"),
    say("Instrument", "Bassoon"),
    say("Instrument", "Clarinet"),
    say("Instrument", "Piccolo"),
    say("Instrument", "Flute"),
    say("Instrument", "Recorder"),
    say("Instrument", "Pan Flute"),
    say("Instrument", "Blown Bottle"),
    say("Instrument", "Shakuhachi"),
    say("Instrument", "Whistle"),
    say("Instrument", "Ocarina"),
    say("Instrument", "Lead 1 (square)"),
    say("Instrument", "Lead 2 (sawtooth)"),
    say("Instrument", "Lead 3 (calliope)"),
    say("Instrument", "Lead 4 (chiff)"),
    say("Instrument", "Lead 5 (charang)"),
    say("Instrument", "Lead 6 (voice)"),
    say("Instrument", "Lead 7 (fifths)"),
    say("Instrument", "Lead 8 (bass + lead)"),
    say("Instrument", "Pad 1 (new age)"),
    say("Instrument", "Pad 2 (warm)"),
    say("Instrument", "Pad 3 (polysynth)"),
    say("Instrument", "Pad 4 (choir)"),
    say("Instrument", "Pad 5 (bowed)"),
    say("Instrument", "Pad 6 (metallic)"),
    say("Instrument", "Pad 7 (halo)"),
    say("Instrument", "Pad 8 (sweep)"),
    say("Instrument", "FX 1 (rain)"),
    say("Instrument", "FX 2 (soundtrack)"),
    say("Instrument", "FX 3 (crystal)"),
    say("Instrument", "FX 4 (atmosphere)"),
    say("Instrument", "FX 5 (brightness)"),
    say("Instrument", "FX 6 (goblins)"),
    say("Instrument", "FX 7 (echoes)"),
    say("Instrument", "FX 8 (sci-fi)"),
    say("Instrument", "Sitar"),
    say("Instrument", "Banjo"),
    say("Instrument", "Shamisen"),
    say("Instrument", "Koto"),
    say("Instrument", "Kalimba"),
    say("Instrument", "Bagpipe"),
    say("Instrument", "Fiddle"),
    say("Instrument", "Shanai"),
    say("Instrument", "Tinkle Bell"),
    say("Instrument", "Agogo"),
    say("Instrument", "Steel Drums"),
    say("Instrument", "Woodblock"),
    say("Instrument", "Taiko Drum"),
    say("Instrument", "Melodic Tom"),
    say("Instrument", "Synth Drum"),
    say("Instrument", "Reverse Cymbal"),
    say("Instrument", "Guitar Fret Noise"),
    say("Instrument", "Breath Noise"),
    say("Instrument", "Seashore"),
    say("Instrument", "Bird Tweet"),
    say("Instrument", "Telephone Ring"),
    say("Instrument", "Helicopter"),
    say("Instrument", "Applause"),
    say("Instrument", "Gunshot"),
};

}  // namespace

SourceText nameOf(Instrument instrument) {
    switch (instrument.role) {
    case InstrumentRole::Rhythm: return say("Instrument", "Drums");
    case InstrumentRole::Vibrator: return say("Instrument", "Vibrator");
    case InstrumentRole::Melodic: break;
    }
    return kProgramNames[instrument.program];
}

void InstrumentTracker::process(const MidiEvent& event) {
    if (event.isReset())
        *this = {};
    const ChannelMessage* message = event.message();
    if (!message)
        return;
    ChannelState& state = m_channels[message->channel];
    if (message->isController(control::kBankSelectMsb))
        state.bankMsb = message->data2;
    if (message->isController(control::kBankSelectLsb))
        state.bankLsb = message->data2;
    if (message->kind != ChannelMessage::Kind::Program)
        return;
    state.instrument = {InstrumentRole::Melodic, message->data1};
    if (message->channel == kDrumChannel || state.bankMsb == kRhythmBank)
        state.instrument.role = InstrumentRole::Rhythm;
    else if (state.bankMsb == kMelodyBank && state.bankLsb == kVibratorBankLsb &&
             message->data1 == kVibratorProgram)
        state.instrument.role = InstrumentRole::Vibrator;
}

}  // namespace ems::midi
