#pragma once

#include "widgets/editors/kit/object_dialog.h"

class QListWidget;

namespace ems::audio {
class AudioPlayer;
}

namespace ems::ui {

/// Picks one of the predefined animations, which move, or of the predefined sounds, which play when chosen.
class PredefinedPicker : public ObjectDialog {
    Q_OBJECT

public:
    /// `current` is a PredefinedAnimation or a PredefinedSound, and settles which are offered.
    PredefinedPicker(const Media& current, audio::AudioPlayer& player, QWidget* parent = nullptr);

    Media media() const override;

private:
    void setUpAnimations();
    void setUpSounds(audio::AudioPlayer& player, QLayout& layout);
    void arrangeInRows(int iconSide);

    QListWidget* m_list;
    bool m_sounds;
    int m_frame = 0;
};

}  // namespace ems::ui
