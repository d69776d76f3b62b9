#include "core/media/render/nokia_scene.h"

#include "core/base/fields/secret.h"
#include "core/base/text/strings.h"
#include "core/content/melody/imelody.h"
#include "core/content/melody/timeline.h"
#include "core/media/render/icons.h"
#include "core/media/render/object_painter.h"
#include "core/media/render/scene_art.h"
#include "core/media/render/text_format.h"
#include "core/platform/translation/language.h"
#include "core/sms/nokia/forms.h"

#include <QCoreApplication>
#include <QPainter>
#include <QTextLayout>

#include <algorithm>

namespace ems {

namespace {

constexpr int kSceneMargin = 4;
constexpr int kSceneSpacing = 3;
constexpr int kPlayButtonSide = 22;
constexpr QSize kLcdSize(96, 60);
/// The display size of the first phones with logos, used when the screen is too narrow for kLcdSize.
constexpr QSize kSmallLcdSize(84, 48);

/// The font, colour and alignment of a line of interface text.
struct SceneFont {
    int pixels = kScreenFontPixels;
    bool bold = false;
    QRgb color = kSceneColor;
    Qt::Alignment align = Qt::AlignLeft;

    int lineHeight() const { return pixels + 2; }
    QFont font() const {
        QFont result = screenFont();
        result.setPixelSize(pixels);
        result.setBold(bold);
        return result;
    }
};

constexpr SceneFont kSceneHeading{.bold = true};
constexpr SceneFont kSceneCaption{.pixels = 8, .color = kSceneDimColor};
constexpr SceneFont kSceneValue{.pixels = 8};
constexpr SceneFont kLcdText{.pixels = 8, .align = Qt::AlignHCenter};
constexpr SceneFont kSoftKey{.pixels = 8, .bold = true, .align = Qt::AlignHCenter};

std::vector<PianoRollNote> pianoRollNotesOf(const melody::Tune& tune) {
    constexpr std::size_t kMaxPianoRollNotes = 64;
    std::vector<PianoRollNote> notes;
    for (const melody::MelodyBlock& block : tune.blocks)
        for (const melody::MelodyItem& item : block.items) {
            const auto* note = std::get_if<melody::Note>(&item.command);
            if (const int ticks = melody::ticksOf(item.command);
                ticks > 0 && notes.size() < kMaxPianoRollNotes)
                notes.push_back({note ? note->key : 0, ticks});
        }
    return notes;
}

/// In minutes and seconds.
QString playingTimeOf(const melody::Tune& tune) {
    const auto ticks = melody::Timeline(tune).playedLength();
    if (!ticks)
        return QCoreApplication::translate("Screen", "Repeats for ever");
    const int seconds =
        std::max(1, qRound(static_cast<double>(*ticks) / melody::kTicksPerBeat * 60 / tune.beat));
    return QStringLiteral("%1:%2").arg(seconds / 60).arg(seconds % 60, 2, 10, QLatin1Char('0'));
}

QString shownValueOf(const nokia::FormField* field, const std::string& value) {
    if (value.empty())
        return QStringLiteral("—");
    if (!field)
        return QString::fromStdString(value);
    if (field->secret())
        return QString::fromUtf8(kPasswordMask);
    for (const nokia::FormOption& option : field->options)
        if (equalsIgnoringCase(option.value, value))
            return translated(option.title);
    return QString::fromStdString(value);
}

/// Stacks the parts of a scene vertically.
class SceneBuilder {
public:
    SceneBuilder(const Message& message, int width, const LayOutText& layOutText)
        : m_nokia(*message.envelope.nokia), m_objects(objectsOf(message.content)), m_width(width),
          m_layOutText(layOutText) {}

    NokiaScene run() && {
        switch (m_nokia.kind) {
        case NokiaKind::OperatorLogo:
            addPhone(QStringLiteral("12:00"), QCoreApplication::translate("Screen", "Menu"));
            break;
        case NokiaKind::CliIcon:
            addPhone(QCoreApplication::translate("Screen", "Incoming call"),
                     QCoreApplication::translate("Screen", "Answer"));
            break;
        case NokiaKind::Ringtone: addTone(true); break;
        case NokiaKind::Profile: addProfile(); break;
        case NokiaKind::PictureMessage: addPicture(); break;
        case NokiaKind::EmailNotification: addNotification(); break;
        default: break;
        }
        m_top = m_layOutText(m_top);
        if (m_nokia.kind == NokiaKind::InternetSettings)
            addSettings();
        // On a small screen the LCD fills the whole screen, so there is no margin.
        m_scene.height = m_fillsScreen && m_top == m_scene.height ? m_top : m_top + kSceneMargin;
        return std::move(m_scene);
    }

private:
    int availableWidth() const { return m_width - 2 * kSceneMargin; }

    const PlacedObject* findObject(bool wantSound) const {
        const auto found = std::ranges::find(
            m_objects, wantSound, [](const PlacedObject& placed) { return isSound(placed.object->media); });
        return found == m_objects.end() ? nullptr : &*found;
    }

    /// The picture's size, scaled down if it is wider than `maxWidth`.
    static QSize sizeWithin(const PlacedObject& picture, int maxWidth) {
        const QSize size = naturalSize(picture.object->media);
        return size.width() <= maxWidth
                   ? size
                   : QSize(maxWidth, std::max(1, size.height() * maxWidth / size.width()));
    }

    QRect centered(QSize size, int top) const { return {{(m_width - size.width()) / 2, top}, size}; }

    void place(const PlacedObject& placed, const QRect& box) {
        m_scene.sceneObjects.push_back({placed.position, placed.object, box});
    }

    void addLine(const QString& words, const SceneFont& sceneFont, int left, int top, int width) {
        const QString fitting =
            QFontMetricsF(sceneFont.font()).elidedText(words, Qt::ElideRight, width + 0.5);
        m_scene.decorations.push_back(
            {QRectF(left, top, width, sceneFont.lineHeight()),
             [fitting, sceneFont](QPainter& painter, const QRectF& box) {
                 painter.setFont(sceneFont.font());
                 painter.setPen(QColor(sceneFont.color));
                 painter.drawText(box,
                                  static_cast<int>((sceneFont.align | Qt::AlignVCenter).toInt()) |
                                      Qt::TextSingleLine | Qt::TextDontClip,
                                  fitting);
             }});
    }

    /// Returns the bottom of the last line.
    int addLines(QString words, const SceneFont& sceneFont, int left, int top, int width) {
        words.remove(u'\r').replace(u'\n', QChar::LineSeparator);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        option.setUseDesignMetrics(true);
        QTextLayout layout(words, sceneFont.font());
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width);
            addLine(words.mid(line.textStart(), line.textLength()).trimmed(), sceneFont, left, top, width);
            top += sceneFont.lineHeight();
        }
        layout.endLayout();
        return top;
    }

    void addHeading(const char* iconName, const QString& words) {
        const int side = kSceneHeading.lineHeight();
        m_scene.decorations.push_back(
            {QRectF(kSceneMargin, m_top, side, side), [iconName](QPainter& painter, const QRectF& box) {
                 paintIcon(painter, QLatin1String(iconName), box, QColor(kSceneColor));
             }});
        const int indent = side + kSceneSpacing;
        m_top = addLines(words, kSceneHeading, kSceneMargin + indent, m_top, availableWidth() - indent) + 2;
    }

    /// Adds an LCD with the picture, a line of text and the soft key's label.
    void addPhone(const QString& words, const QString& softKey) {
        const PlacedObject* picture = findObject(false);
        const QSize size = picture ? sizeWithin(*picture, m_width - 2 * kMeterWidth) : QSize(0, 0);
        m_fillsScreen = availableWidth() < kLcdSize.width();
        const QSize defaultSize = m_fillsScreen ? QSize(m_width, kSmallLcdSize.height()) : kLcdSize;
        const int line = kLcdText.lineHeight();
        const QRect lcd = centered(defaultSize.expandedTo(size + QSize(2 * kMeterWidth, 2 * line + 10)),
                                   m_fillsScreen ? 0 : m_top);
        m_scene.decorations.push_back({lcd, paintLcd});
        m_scene.decorations.push_back({lcd, paintMeters});
        const int keyTop = lcd.top() + lcd.height() - line - 1;
        const int top = (lcd.top() + keyTop - size.height() - line) / 2;
        if (picture)
            place(*picture, centered(size, top));
        const int left = lcd.left() + kMeterWidth;
        addLine(words, kLcdText, left, top + size.height() + 2, lcd.width() - 2 * kMeterWidth);
        addLine(softKey, kSoftKey, left, keyTop, lcd.width() - 2 * kMeterWidth);
        m_top = m_scene.height = lcd.top() + lcd.height();
    }

    void addTone(bool withPianoRoll) {
        const PlacedObject* tone = findObject(true);
        const auto* sound = tone ? std::get_if<Melody>(&tone->object->media) : nullptr;
        if (!sound)
            return;
        const melody::Tune tune = melody::readIMelody(sound->imelody).value_or(melody::Tune{});
        const QRect row(kSceneMargin, m_top, availableWidth(), kPlayButtonSide);
        place(*tone, row);
        m_scene.playButton = QRectF(row.topLeft(), QSizeF(kPlayButtonSide, kPlayButtonSide));
        m_scene.decorations.push_back({*m_scene.playButton, [](QPainter& painter, const QRectF& box) {
                                           paintPlayButton(painter, box, false);
                                       }});
        const int indent = kPlayButtonSide + kSceneMargin;
        addLine(tune.name.empty() ? QCoreApplication::translate("Screen", "No title")
                                  : QString::fromStdString(tune.name),
                kSceneHeading, row.left() + indent, m_top, availableWidth() - indent);
        addLine(tone->object->damaged ? QCoreApplication::translate("Screen", "Incomplete")
                                      : playingTimeOf(tune),
                kSceneCaption, row.left() + indent, m_top + kSceneHeading.lineHeight(),
                availableWidth() - indent);
        m_top += row.height() + kSceneSpacing;
        if (!withPianoRoll)
            return;
        constexpr int kPianoRollHeight = 28;
        m_scene.decorations.push_back(
            {QRectF(kSceneMargin, m_top + 1, availableWidth(), kPianoRollHeight),
             [notes = pianoRollNotesOf(tune)](QPainter& painter, const QRectF& box) {
                 paintPianoRoll(painter, box, notes);
             }});
        m_top += kPianoRollHeight + 2;
    }

    void addProfile() {
        if (!m_nokia.name.empty())
            addHeading("options", QString::fromStdString(m_nokia.name));
        addTone(false);
        const PlacedObject* saver = findObject(false);
        if (!saver)
            return;
        const QSize size = sizeWithin(*saver, availableWidth());
        const QRect lcd = centered(size.grownBy({kSceneMargin, 2, kSceneMargin, 2}), m_top);
        m_scene.decorations.push_back({lcd, paintLcd});
        place(*saver, centered(size, m_top + 2));
        m_top += lcd.height();
        SceneFont caption = kSceneCaption;
        caption.align = Qt::AlignHCenter;
        addLine(QCoreApplication::translate("Screen", "Screen saver"), caption, kSceneMargin, m_top,
                availableWidth());
        m_top += caption.lineHeight();
    }

    /// The text goes below it, whichever of the two was sent first.
    void addPicture() {
        if (const PlacedObject* picture = findObject(false)) {
            const QSize size = sizeWithin(*picture, availableWidth());
            place(*picture, centered(size, m_top));
            m_top += size.height() + kSceneSpacing;
        }
    }

    /// The value stands beside its title, or on a narrow screen below it.
    void addField(const NokiaField& each) {
        constexpr int kMinWidthForColumns = 120;
        const nokia::FormField* field = nokia::findField(m_nokia.kind, each.key);
        const QString title = field ? translated(field->title) : QString::fromStdString(each.key);
        const bool beside = availableWidth() >= kMinWidthForColumns;
        const int share = m_nokia.kind == NokiaKind::EmailNotification ? 40 : 45;
        const int indent = beside ? availableWidth() * share / 100 : kSceneMargin;
        const int below = addLines(title, kSceneCaption, kSceneMargin, m_top,
                                   beside ? indent - kSceneSpacing : availableWidth());
        m_top = std::max(below, addLines(shownValueOf(field, each.value), kSceneValue, kSceneMargin + indent,
                                         beside ? m_top : below, availableWidth() - indent)) +
                1;
    }

    void addSettings() {
        for (const nokia::FormEntry& entry : nokia::entriesOf(m_nokia.kind, m_nokia.fields)) {
            m_top += m_top > kSceneMargin ? kSceneSpacing : 0;
            addHeading("options", entry.section ? translated(entry.section->title)
                                                : QCoreApplication::translate("Screen", "Other fields"));
            for (const std::size_t index : entry.fields)
                addField(m_nokia.fields[index]);
        }
    }

    /// The decoder gives the e-mail count first, followed by the sender's comment if there is one.
    void addNotification() {
        std::span<const NokiaField> fields = m_nokia.fields;
        if (fields.empty())
            return;
        const bool hasComment = fields.size() > 1 && fields[1].key == nokia::kCommentKey;
        const auto count = parseDecimal(fields[0].value);
        if (hasComment)
            addHeading("letter", QString::fromStdString(fields[0].value + ' ' + fields[1].value));
        else
            addHeading("letter", count ? translated(sayN("Screen", "%n new e-mail(s)")(*count))
                                       : QString::fromStdString(fields[0].value));
        for (const NokiaField& each : fields.subspan(hasComment ? 2 : 1))
            addField(each);
    }

    const NokiaMessageInfo& m_nokia;
    std::vector<PlacedObject> m_objects;
    int m_width;
    const LayOutText& m_layOutText;
    int m_top = kSceneMargin;
    bool m_fillsScreen = false;
    NokiaScene m_scene;
};

}  // namespace

const NokiaScene::SceneObject* NokiaScene::objectAt(std::size_t position) const {
    const auto found = std::ranges::find(sceneObjects, position, &SceneObject::position);
    return found == sceneObjects.end() ? nullptr : &*found;
}

void NokiaScene::paint(QPainter& painter, const QRectF& area, qint64 timeMs) const {
    for (const Decoration& decoration : decorations) {
        if (!decoration.box.intersects(area))
            continue;
        painter.save();
        decoration.paint(painter, decoration.box);
        painter.restore();
    }
    painter.save();
    for (const SceneObject& sceneObject : sceneObjects) {
        // White pixels let the LCD show through, but the damage marker must not be tinted.
        painter.setCompositionMode(sceneObject.object->damaged ? QPainter::CompositionMode_SourceOver
                                                               : QPainter::CompositionMode_Multiply);
        if (!isSound(sceneObject.object->media))
            paintObject(painter, *sceneObject.object, sceneObject.box, {timeMs});
    }
    painter.restore();
}

bool hasScene(const Message& message) {
    const std::optional<NokiaMessageInfo>& nokia = message.envelope.nokia;
    return nokia && nokia->kind != NokiaKind::VCard && nokia->kind != NokiaKind::VCalendar;
}

NokiaScene sceneOf(const Message& message, int width, const LayOutText& layOutText) {
    return SceneBuilder(message, width, layOutText).run();
}

}  // namespace ems
