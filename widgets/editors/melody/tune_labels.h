#pragma once

#include "core/content/melody/tune.h"

#include <QCoreApplication>

namespace ems::ui {

/// The parts of a tune in the user's language.
class TuneLabels {
    Q_DECLARE_TR_FUNCTIONS(ems::ui::TuneLabels)

public:
    /// With the octave as iMelody counts it, such as "F♯4".
    static QString pitch(int key);

    /// Such as "1/8".
    static QString duration(int duration);
    static QString length(melody::NoteLength length);
    static QString command(const melody::MelodyCommand& command);
    static QString repeat(const melody::Repeat& repeat);

private:
    static QString change(melody::DeviceSwitch change);
};

}  // namespace ems::ui
