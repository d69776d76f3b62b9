#pragma once

#include "core/sms/message/object.h"

#include <QSize>
#include <QStringList>

class QPainter;
class QRectF;

/// Contacts and calendar entries as small cards. All of this is safe in any thread.
namespace ems {

/// The text of a card, as plain text in the user's language and time zone.
struct CardText {
    enum class Kind : std::uint8_t { Contact, Event, Todo, Done, Unreadable };

    Kind kind = Kind::Unreadable;
    QString title;
    QStringList details;
};

/// `media` is a VCard or a VCalendar, here and below.
CardText cardTextOf(const Media& media);

/// In pixels of a handset's screen.
QSize cardSize(const Media& media);

void paintCard(QPainter& painter, const Media& media, const QRectF& box);

}  // namespace ems
