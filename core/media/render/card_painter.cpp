#include "core/media/render/card_painter.h"

#include "core/content/vcard/summary.h"
#include "core/media/render/icons.h"
#include "core/media/render/text_format.h"
#include "core/platform/translation/language.h"

#include <QCache>
#include <QDateTime>
#include <QPainter>
#include <QPainterPath>

#include <array>
#include <mutex>

namespace ems {

namespace {

constexpr int kCardWidth = 150;
constexpr int kCardHeader = 18;
constexpr int kCardRow = 12;
constexpr int kCardPadding = 3;
constexpr int kCardMargin = 5;
constexpr int kCardIcon = 12;

/// A handset shows a UTC time in local time. Other times are treated as UTC, so that they are shown
/// unchanged.
QDateTime toDisplayTime(const card::CalendarTime& moment) {
    const QDateTime time =
        QDateTime::fromSecsSinceEpoch(moment.wallClock.time_since_epoch().count(), Qt::UTC);
    return moment.kind == card::CalendarTime::Kind::Utc ? time.toLocalTime() : time;
}

QStringList dateLines(const card::CardSummary& summary) {
    if (!summary.start)
        return {};
    const QLocale locale;
    const auto date = [&](const QDateTime& time) {
        return locale.toString(time.date(), translated(say("Card", "ddd d MMM yyyy")));
    };
    const auto clock = [&](const QDateTime& time) { return locale.toString(time.time(), u"HH:mm"); };
    const auto words = [](SourceText sourceText, const QString& text) {
        return translated(sourceText(text.toStdString()));
    };
    const QDateTime start = toDisplayTime(*summary.start);
    const QDateTime end = summary.end ? std::max(toDisplayTime(*summary.end), start) : start;
    const bool todo = summary.kind == card::CardSummary::Kind::Todo;
    const bool timed =
        summary.start->kind != card::CalendarTime::Kind::Date && !(todo && start.time() == QTime(0, 0));
    const QString zone = summary.start->kind == card::CalendarTime::Kind::Utc
                             ? u' ' + start.timeZoneAbbreviation()
                             : QString();

    if (end.date() != start.date())
        return {timed ? date(start) + u' ' + clock(start) : date(start),
                words(say("Card", "to %1"), timed ? date(end) + u' ' + clock(end) : date(end))};
    QStringList lines{todo ? words(say("Card", "Due %1"), date(start)) : date(start)};
    if (timed)
        lines += (end == start ? clock(start) : clock(start) + u'–' + clock(end)) + zone;
    return lines;
}

CardText cachedCardText(const Media& media) {
    constexpr int kCacheOctets = 1 << 20;
    static std::mutex mutex;
    static QCache<std::pair<QByteArray, bool>, CardText> cache(kCacheOctets);
    const QByteArrayView text(octetsOf(media));
    if (text.size() >= kCacheOctets)
        return cardTextOf(media);

    const std::pair key(text.toByteArray(), std::holds_alternative<VCard>(media));
    const std::scoped_lock lock(mutex);
    if (const CardText* known = cache.object(key))
        return *known;
    CardText cardText = cardTextOf(media);
    cache.insert(key, new CardText(cardText), key.first.size() + 1);
    return cardText;
}

QSize sizeOfCard(const CardText& cardText) {
    const auto rows = static_cast<int>(cardText.details.size());
    return {kCardWidth, kCardHeader + (rows > 0 ? rows * kCardRow + 2 * kCardPadding : 0)};
}

/// In the order of CardText::Kind.
constexpr std::array<QRgb, 5> kCardAccents{0x1B7F79, 0x2A5CC4, 0xA8550C, 0xA8550C, 0x667085};

void paintCardSymbol(QPainter& painter, CardText::Kind kind) {
    const QRectF area(kCardMargin - 1, (kCardHeader - kCardIcon) / 2.0, kCardIcon, kCardIcon);
    if (kind != CardText::Kind::Todo && kind != CardText::Kind::Done) {
        const char* name = kind == CardText::Kind::Contact ? "card"
                           : kind == CardText::Kind::Event ? "calendar"
                                                           : "warning";
        paintIcon(painter, QLatin1String(name), area, Qt::white);
        return;
    }
    painter.setPen(QPen(Qt::white, 1, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawRoundedRect(area.adjusted(1.5, 1.5, -1.5, -1.5), 1.5, 1.5);
    if (kind == CardText::Kind::Done)
        painter.drawPolyline(QPolygonF({{3.8, 6.2}, {5.4, 7.8}, {8.2, 4.4}}).translated(area.topLeft()));
}

void paintCardLine(QPainter& painter, const QRectF& area, const QString& text) {
    painter.drawText(area, Qt::AlignLeft | Qt::AlignVCenter | Qt::TextSingleLine,
                     QFontMetricsF(painter.font()).elidedText(text, Qt::ElideRight, area.width()));
}

}  // namespace

CardText cardTextOf(const Media& media) {
    const std::string_view text = asText(octetsOf(media));
    const bool contact = std::holds_alternative<VCard>(media);
    const auto summary = card::summarize(text);
    if (!summary)
        return {CardText::Kind::Unreadable,
                translated(contact ? say("Card", "Contact card") : say("Card", "Calendar entry")),
                {translated(sayN("Card", "Unreadable, %n octet(s)")(text.size()))}};

    CardText cardText{CardText::Kind::Contact, QString::fromStdString(summary->title), dateLines(*summary)};
    SourceText untitled = say("Card", "No name");
    if (summary->kind == card::CardSummary::Kind::Event) {
        cardText.kind = CardText::Kind::Event;
        untitled = say("Card", "Event");
    } else if (summary->kind == card::CardSummary::Kind::Todo) {
        cardText.kind = summary->done ? CardText::Kind::Done : CardText::Kind::Todo;
        untitled = say("Card", "To-do");
    }
    if (cardText.title.isEmpty())
        cardText.title = translated(untitled);
    for (const std::string& line :
         {summary->organization, summary->number, summary->email, summary->location})
        if (!line.empty())
            cardText.details += QString::fromStdString(line);
    if (!summary->repeat.empty())
        cardText.details += translated(summary->repeat);
    return cardText;
}

QSize cardSize(const Media& media) {
    return sizeOfCard(cachedCardText(media));
}

void paintCard(QPainter& painter, const Media& media, const QRectF& box) {
    const CardText cardText = cachedCardText(media);
    const QSizeF size = sizeOfCard(cardText);
    const QColor accent(kCardAccents[static_cast<std::size_t>(cardText.kind)]);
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
    paintCardSymbol(painter, cardText.kind);

    // The screen font is unhinted, so that a line is cut at the same letter at every zoom.
    QFont font = screenFont();
    painter.setFont(font);
    painter.setPen(QColor(0x1D, 0x29, 0x39));
    QRectF row(kCardMargin, kCardHeader + kCardPadding, kCardWidth - 2 * kCardMargin, kCardRow);
    for (const QString& line : cardText.details) {
        paintCardLine(painter, row, line);
        row.translate(0, kCardRow);
    }
    font.setBold(true);
    painter.setFont(font);
    painter.setPen(Qt::white);
    paintCardLine(painter, QRectF(QPointF(kCardMargin + kCardIcon + 2, 0), QPointF(row.right(), kCardHeader)),
                  cardText.title);
    painter.restore();
}

}  // namespace ems
