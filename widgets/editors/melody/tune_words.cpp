#include "widgets/editors/melody/tune_words.h"

#include "core/base/bytes/overloaded.h"

namespace ems::ui {

QString TuneWords::pitch(int key) {
    //: The names of the keys of an octave, with the one below it and the one above it.
    const QStringList names = tr("C♭ C C♯ D D♯ E F F♯ G G♯ A A♯ B B♯").split(u' ');
    const int octave = std::clamp(key / 12 - 2, 0, melody::kHighestOctave);
    return names.value(key - melody::keyOf(octave, -1)) + QString::number(octave);
}

QString TuneWords::duration(int duration) {
    return QStringLiteral("1/%1").arg(1 << duration);
}

QString TuneWords::length(melody::Length length) {
    QString plain = duration(length.duration);
    switch (length.specifier) {
    case melody::Specifier::Dotted: return tr("%1 dotted").arg(plain);
    case melody::Specifier::DoubleDotted: return tr("%1 double dotted").arg(plain);
    case melody::Specifier::TwoThirds: return tr("%1 triplet").arg(plain);
    case melody::Specifier::None: break;
    }
    return plain;
}

QString TuneWords::command(const melody::Command& command) {
    using namespace melody;
    return std::visit(
        Overloaded{[](Note note) { return tr("%1, %2").arg(pitch(note.key), length(note.length)); },
                   [](Rest rest) { return tr("Rest, %1").arg(length(rest.length)); },
                   [](Volume volume) { return tr("Volume %1").arg(volume.level); },
                   [](VolumeStep step) { return step == VolumeStep::Up ? tr("Louder") : tr("Softer"); },
                   [](Switch each) { return change(each); }},
        command);
}

QString TuneWords::repeat(const melody::Repeat& repeat) {
    QString passes =
        repeat.count == melody::Repeat::kForEver ? tr("Endless") : tr("%n time(s)", nullptr, repeat.count);
    if (!repeat.step)
        return passes;
    return (repeat.step == melody::VolumeStep::Up ? tr("%1, ever louder") : tr("%1, ever softer"))
        .arg(passes);
}

QString TuneWords::change(melody::Switch change) {
    switch (change.device) {
    case melody::Device::Led: return change.on ? tr("LED on") : tr("LED off");
    case melody::Device::Vibrator: return change.on ? tr("Vibration on") : tr("Vibration off");
    case melody::Device::Backlight: break;
    }
    return change.on ? tr("Backlight on") : tr("Backlight off");
}

}  // namespace ems::ui
