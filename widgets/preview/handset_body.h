#pragma once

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

    /// The width of a body whose screen is `screenWidth` wide.
    static int widthFor(int screenWidth);

    /// Where the message goes.
    QRect screen() const;
    void paint(QPainter& painter) const;
};

}  // namespace ems::ui
