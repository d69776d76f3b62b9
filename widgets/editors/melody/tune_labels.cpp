#include "widgets/editors/melody/tune_labels.h"

#include "core/base/bytes/overloaded.h"

namespace ems::ui {

QString TuneLabels::pitch(int key) {
    //: The names of the keys of an octave, with the one below it and the one above it.
    const QStringList names = tr("C♭ C C♯ D D♯ E F F♯ G G♯ A A♯ B B♯").split(u' ');
    const int octave = std::clamp(key / 12 - 2, 0, melody::kHighestOctave);
    return names.value(key - melody::keyOf(octave, -1)) + QString::number(octave);
}

QString TuneLabels::duration(int duration) {
    return QStringLiteral("1/%1").arg(1 << duration);
}

QString TuneLabels::length(melody::NoteLength length) {
    QString plain = duration(length.duration);
    switch (length.specifier) {
    case melody::DurationSpecifier::Dotted: return tr("%1 dotted").arg(plain);
    case melody::DurationSpecifier::DoubleDotted: return tr("%1 double dotted").arg(plain);
    case melody::DurationSpecifier::TwoThirds: return tr("%1 triplet").arg(plain);
    case melody::DurationSpecifier::None: break;
    }
    return plain;
}

QString TuneLabels::command(const melody::MelodyCommand& command) {
    using namespace melody;
    return std::visit(
        Overloaded{[](Note note) { return tr("%1, %2").arg(pitch(note.key), length(note.length)); },
                   [](Rest rest) { return tr("Rest, %1").arg(length(rest.length)); },
                   [](Volume volume) { return tr("Volume %1").arg(volume.level); },
                   [](VolumeStep step) { return step == VolumeStep::Up ? tr("Louder") : tr("Softer"); },
                   [](DeviceSwitch each) { return change(each); }},
        command);
}

QString TuneLabels::repeat(const melody::Repeat& repeat) {
    QString passes =
        repeat.count == melody::Repeat::kForever ? tr("Endless") : tr("%n time(s)", nullptr, repeat.count);
    if (!repeat.step)
        return passes;
    return (repeat.step == melody::VolumeStep::Up ? tr("%1, ever louder") : tr("%1, ever softer"))
        .arg(passes);
}

QString TuneLabels::change(melody::DeviceSwitch change) {
    switch (change.device) {
    case melody::SwitchedDevice::Led: return change.on ? tr("LED on") : tr("LED off");
    case melody::SwitchedDevice::Vibrator: return change.on ? tr("Vibration on") : tr("Vibration off");
    case melody::SwitchedDevice::Backlight: break;
    }
    return change.on ? tr("Backlight on") : tr("Backlight off");
}

}  // namespace ems::ui
