#include "core/media/render/card_painter.h"

#include "core/content/vcard/glance.h"
#include "core/media/render/icons.h"
#include "core/platform/translation/language.h"

#include <QCache>
#include <QDateTime>
#include <QPainter>
#include <QPainterPath>

#include <mutex>

namespace ems {

namespace {

constexpr int kCardWidth = 150;
constexpr int kCardHeader = 18;
constexpr int kCardRow = 12;
constexpr int kCardPadding = 3;
constexpr int kCardMargin = 5;
constexpr int kCardIcon = 12;

/// A handset shows UTC on its own clock. Other times are read as they stand, which UTC never adjusts.
QDateTime onTheClock(const card::Moment& moment) {
    const QDateTime time = QDateTime::fromSecsSinceEpoch(moment.clock.time_since_epoch().count(), Qt::UTC);
    return moment.kind == card::Moment::Kind::Utc ? time.toLocalTime() : time;
}

QStringList whenLines(const card::Glance& glance) {
    if (!glance.start)
        return {};
    const QLocale locale;
    const auto date = [&](const QDateTime& time) {
        return locale.toString(time.date(), translated(say("Card", "ddd d MMM yyyy")));
    };
    const auto clock = [&](const QDateTime& time) { return locale.toString(time.time(), u"HH:mm"); };
    const auto words = [](Wording wording, const QString& text) {
        return translated(wording(text.toStdString()));
    };
    const QDateTime start = onTheClock(*glance.start);
    const QDateTime end = glance.end ? std::max(onTheClock(*glance.end), start) : start;
    const bool todo = glance.kind == card::Glance::Kind::Todo;
    const bool timed =
        glance.start->kind != card::Moment::Kind::Date && !(todo && start.time() == QTime(0, 0));
    const QString zone =
        glance.start->kind == card::Moment::Kind::Utc ? u' ' + start.timeZoneAbbreviation() : QString();

    if (end.date() != start.date())
        return {timed ? date(start) + u' ' + clock(start) : date(start),
                words(say("Card", "to %1"), timed ? date(end) + u' ' + clock(end) : date(end))};
    QStringList lines{todo ? words(say("Card", "Due %1"), date(start)) : date(start)};
    if (timed)
        lines += (end == start ? clock(start) : clock(start) + u'–' + clock(end)) + zone;
    return lines;
}

CardFace faceFor(const std::string& text, bool contact) {
    const auto glance = card::glanceAt(text);
    if (!glance)
        return {CardFace::Kind::Unreadable,
                translated(contact ? say("Card", "Contact card") : say("Card", "Calendar entry")),
                {translated(sayN("Card", "Unreadable, %n octet(s)")(text.size()))}};

    CardFace face{CardFace::Kind::Contact, QString::fromStdString(glance->title), whenLines(*glance)};
    Wording untitled = say("Card", "No name");
    if (glance->kind == card::Glance::Kind::Event) {
        face.kind = CardFace::Kind::Event;
        untitled = say("Card", "Event");
    } else if (glance->kind == card::Glance::Kind::Todo) {
        face.kind = glance->done ? CardFace::Kind::Done : CardFace::Kind::Todo;
        untitled = say("Card", "To-do");
    }
    if (face.title.isEmpty())
        face.title = translated(untitled);
    for (const std::string& line : {glance->organisation, glance->number, glance->email, glance->place})
        if (!line.empty())
            face.details += QString::fromStdString(line);
    if (!glance->repeat.empty())
        face.details += translated(glance->repeat);
    return face;
}

CardFace rememberedFace(const Media& media) {
    constexpr int kRememberedOctets = 1 << 20;
    static std::mutex mutex;
    static QCache<std::pair<QByteArray, bool>, CardFace> faces(kRememberedOctets);
    const auto* contact = std::get_if<VCard>(&media);
    const std::string& text = contact ? contact->text : std::get<VCalendar>(media).text;
    if (text.size() >= kRememberedOctets)
        return cardFaceOf(media);

    const std::pair key(QByteArray::fromStdString(text), contact != nullptr);
    const std::scoped_lock lock(mutex);
    if (const CardFace* known = faces.object(key))
        return *known;
    CardFace face = cardFaceOf(media);
    faces.insert(key, new CardFace(face), key.first.size() + 1);
    return face;
}

QSize sizeOfFace(const CardFace& face) {
    const auto rows = static_cast<int>(face.details.size());
    return {kCardWidth, kCardHeader + (rows > 0 ? rows * kCardRow + 2 * kCardPadding : 0)};
}

QColor accentOf(CardFace::Kind kind) {
    switch (kind) {
    case CardFace::Kind::Contact: return {0x1B, 0x7F, 0x79};
    case CardFace::Kind::Event: return {0x2A, 0x5C, 0xC4};
    case CardFace::Kind::Todo:
    case CardFace::Kind::Done: return {0xA8, 0x55, 0x0C};
    case CardFace::Kind::Unreadable: break;
    }
    return {0x66, 0x70, 0x85};
}

void paintCardSymbol(QPainter& painter, CardFace::Kind kind) {
    const QRectF area(kCardMargin - 1, (kCardHeader - kCardIcon) / 2.0, kCardIcon, kCardIcon);
    if (kind != CardFace::Kind::Todo && kind != CardFace::Kind::Done) {
        const char* name = kind == CardFace::Kind::Contact ? "card"
                           : kind == CardFace::Kind::Event ? "calendar"
                                                           : "warning";
        paintIcon(painter, QLatin1String(name), area, Qt::white);
        return;
    }
    painter.setPen(QPen(Qt::white, 1, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawRoundedRect(area.adjusted(1.5, 1.5, -1.5, -1.5), 1.5, 1.5);
    if (kind == CardFace::Kind::Done)
        painter.drawPolyline(QPolygonF({{3.8, 6.2}, {5.4, 7.8}, {8.2, 4.4}}).translated(area.topLeft()));
}

void paintCardLine(QPainter& painter, const QRectF& area, const QString& text) {
    painter.drawText(area, Qt::AlignLeft | Qt::AlignVCenter | Qt::TextSingleLine,
                     QFontMetricsF(painter.font()).elidedText(text, Qt::ElideRight, area.width()));
}

}  // namespace

CardFace cardFaceOf(const Media& media) {
    const auto* contact = std::get_if<VCard>(&media);
    return faceFor(contact ? contact->text : std::get<VCalendar>(media).text, contact != nullptr);
}

QSize cardSize(const Media& media) {
    return sizeOfFace(rememberedFace(media));
}

void paintCard(QPainter& painter, const Media& media, const QRectF& box) {
    const CardFace face = rememberedFace(media);
    const QSizeF size = sizeOfFace(face);
    const QColor accent = accentOf(face.kind);
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.translate(box.topLeft());
    painter.scale(box.width() / size.width(), box.height() / size.height());

    QPainterPath outline;
    outline.addRoundedRect(QRectF({}, size).adjusted(0.5, 0.5, -0.5, -0.5), 3.5, 3.5);
    painter.fillPath(outline, Qt::white);
    painter.save();
    painter.setClipRect(QRectF(0, 0, kCardWidth, kCardHeader), Qt::IntersectClip);
    painter.fillPath(outline, accent);
    painter.restore();
    painter.strokePath(outline, QPen(accent, 1));
    painter.setBrush(Qt::NoBrush);
    paintCardSymbol(painter, face.kind);

    // Unhinted, so that a line is cut at the same letter at every zoom.
    QFont font(QStringLiteral("DejaVu Sans"));
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    font.setPixelSize(9);
    painter.setFont(font);
    painter.setPen(QColor(0x1D, 0x29, 0x39));
    QRectF row(kCardMargin, kCardHeader + kCardPadding, kCardWidth - 2 * kCardMargin, kCardRow);
    for (const QString& line : face.details) {
        paintCardLine(painter, row, line);
        row.translate(0, kCardRow);
    }
    font.setBold(true);
    painter.setFont(font);
    painter.setPen(Qt::white);
    paintCardLine(painter, QRectF(QPointF(kCardMargin + kCardIcon + 2, 0), QPointF(row.right(), kCardHeader)),
                  face.title);
    painter.restore();
}

}  // namespace ems
