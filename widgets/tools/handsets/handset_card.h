#pragma once

#include "core/media/render/screen_layout.h"

#include <QFrame>

class QLabel;

namespace ems::ui {

/// What one handset makes of the message. Worked out off the UI thread.
struct HandsetShowing {
    const Profile* profile = nullptr;
    ScreenLayout screen;
    Problems losses;
    bool arrives = false;
};

HandsetShowing showingOn(const Profile& profile, const Received& received);

/// One handset: its screen, what it loses, and what is known of it.
class HandsetCard : public QFrame {
    Q_OBJECT

public:
    explicit HandsetCard(const Profile& profile, QWidget* parent = nullptr);

    void present(const HandsetShowing& showing);

private:
    class Screen;

    Screen* m_screen;
    QLabel* m_mark;
    QLabel* m_losses;
};

}  // namespace ems::ui
