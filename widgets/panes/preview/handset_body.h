#pragma once

#include "core/sms/reassembly/reaction.h"

#include <QRect>
#include <QString>

class QPainter;

namespace ems::ui {

/// The phone around the preview's screen.
struct HandsetBody {
    QRect outline;
    QString title;  ///< In the screen's status line.
    bool led = false;
    bool backlight = false;
    QString notice;  ///< What the handset does with the message, in a band above it.
    Reaction::Fate fate = Reaction::Fate::Stored;
    std::span<const WaitingIndicator> indicators;

    /// The width of a body whose screen is `screenWidth` wide.
    static int widthFor(int screenWidth);

    /// Where the message goes.
    QRect screen() const;
    void paint(QPainter& painter) const;
    /// Frames a flash message, and veils one that the user would never see.
    void paintOverMessage(QPainter& painter) const;

private:
    QRect glass() const;
    QRect noticeBand() const;
    void paintShell(QPainter& painter) const;
};

}  // namespace ems::ui
