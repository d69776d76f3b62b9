#pragma once

#include "core/sms/reassembly/handset_behavior.h"
#include "widgets/panes/preview/soft_keys.h"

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
    HandsetBehavior::Disposition disposition = HandsetBehavior::Disposition::Stored;
    std::span<const WaitingIndicator> indicators;

    std::optional<SoftKeys::Offer> offer;  ///< Shown in a band below the message.

    /// The width of a body whose screen is `screenWidth` wide.
    static int widthFor(int screenWidth);

    /// The area in which the message is painted.
    QRect screen() const;
    QRect keyRect(SoftKeys::Key key) const;

    void paint(QPainter& painter) const;
    /// Frames a flash message, and dims a message that the user would never see.
    void paintOverMessage(QPainter& painter) const;

private:
    QRect displayRect() const;
    QRect noticeRect() const;
    QRect offerRect() const;
    void paintOffer(QPainter& painter, const SoftKeys::Offer& shown) const;
    void paintCase(QPainter& painter) const;
};

}  // namespace ems::ui
