#pragma once

#include "core/media/render/screen_layout.h"

#include <QFrame>

class QLabel;

namespace ems::ui {

/// How one handset would show the message. It is computed off the UI thread.
struct HandsetPreview {
    const TargetProfile* profile = nullptr;
    ScreenLayout screen;
    Problems losses;
    bool readable = false;
};

HandsetPreview previewOn(const TargetProfile& profile, const DecodedMessage& decoded);

/// Shows one handset: its screen, what it loses of the message, and its specifications.
class HandsetCard : public QFrame {
    Q_OBJECT

public:
    explicit HandsetCard(const TargetProfile& profile, QWidget* parent = nullptr);

    void setPreview(const HandsetPreview& preview);

private:
    class Screen;

    Screen* m_screen;
    QLabel* m_icon;
    QLabel* m_losses;
};

}  // namespace ems::ui
