#include "core/media/render/nokia_scene.h"

#include "core/base/fields/secret.h"
#include "core/content/melody/imelody.h"
#include "core/content/vcard/text.h"
#include "core/media/render/icons.h"
#include "core/media/render/object_painter.h"
#include "core/media/render/scene_art.h"
#include "core/media/render/text_look.h"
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
constexpr QSize kGlassSize(96, 60);
/// That of the first phones with logos, for a screen that has no room for more.
constexpr QSize kSmallGlassSize(84, 48);

/// How a line of the phone's own words looks.
struct SceneLettering {
    int pixels = kScreenFontPixels;
    bool bold = false;
    QRgb ink = kSceneInk;
    Qt::Alignment align = Qt::AlignLeft;

    int lineHeight() const { return pixels + 2; }
    QFont font() const {
        QFont result = screenFont();
        result.setPixelSize(pixels);
        result.setBold(bold);
        return result;
    }
};

constexpr SceneLettering kSceneHeading{.bold = true};
constexpr SceneLettering kSceneCaption{.pixels = 8, .ink = kSceneQuietInk};
constexpr SceneLettering kSceneValue{.pixels = 8};
constexpr SceneLettering kGlassWords{.pixels = 8, .align = Qt::AlignHCenter};
constexpr SceneLettering kSoftKey{.pixels = 8, .bold = true, .align = Qt::AlignHCenter};

std::vector<ContourNote> contourOf(const melody::Tune& tune) {
    constexpr std::size_t kMostContourNotes = 64;
    std::vector<ContourNote> notes;
    for (const melody::Block& block : tune.blocks)
        for (const melody::Item& item : block.items) {
            const auto* note = std::get_if<melody::Note>(&item.command);
            if (const int ticks = melody::ticksOf(item.command);
                ticks > 0 && notes.size() < kMostContourNotes)
                notes.push_back({note ? note->key : 0, ticks});
        }
    return notes;
}

/// In minutes and seconds.
QString playingTimeOf(const melody::Tune& tune) {
    if (std::ranges::any_of(tune.blocks, &melody::Block::endless))
        return QCoreApplication::translate("Screen", "Repeats for ever");
    double ticks = 0;
    for (const melody::Block& block : tune.blocks)
        for (const melody::Item& item : block.items)
            ticks += 1.0 * melody::ticksOf(item.command) * block.passes();
    const int seconds = std::max(1, qRound(ticks / melody::kTicksPerBeat * 60 / tune.beat));
    return QStringLiteral("%1:%2").arg(seconds / 60).arg(seconds % 60, 2, 10, QLatin1Char('0'));
}

QString shownValueOf(const smart::FormField* field, const std::string& value) {
    if (value.empty())
        return QStringLiteral("—");
    if (!field)
        return QString::fromStdString(value);
    if (field->secret())
        return QString::fromUtf8(kPasswordMask);
    for (const smart::FormOption& option : field->options)
        if (card::upper(option.value) == card::upper(value))
            return translated(option.title);
    return QString::fromStdString(value);
}

/// Sets the parts of a scene one below the other.
class SceneBuilder {
public:
    SceneBuilder(const Message& message, int width, const TextFlow& flow)
        : m_smart(*message.envelope.smart), m_objects(objectsOf(message.content)), m_width(width),
          m_flow(flow) {}

    NokiaScene run() && {
        switch (m_smart.kind) {
        case SmartKind::OperatorLogo:
            addPhone(QStringLiteral("12:00"), QCoreApplication::translate("Screen", "Menu"));
            break;
        case SmartKind::CliIcon:
            addPhone(QCoreApplication::translate("Screen", "Incoming call"),
                     QCoreApplication::translate("Screen", "Answer"));
            break;
        case SmartKind::Ringtone: addTone(true); break;
        case SmartKind::Profile: addProfile(); break;
        case SmartKind::PictureMessage: addPicture(); break;
        case SmartKind::EmailNotification: addNotification(); break;
        default: break;
        }
        m_top = m_flow(m_top);
        if (m_smart.kind == SmartKind::InternetSettings)
            addSettings();
        // The glass of a small screen is all of that screen.
        m_scene.height = m_fillsScreen && m_top == m_scene.height ? m_top : m_top + kSceneMargin;
        return std::move(m_scene);
    }

private:
    int room() const { return m_width - 2 * kSceneMargin; }

    const PlacedObject* objectThat(bool sounds) const {
        const auto found = std::ranges::find(
            m_objects, sounds, [](const PlacedObject& placed) { return isSound(placed.object->media); });
        return found == m_objects.end() ? nullptr : &*found;
    }

    /// Shrunk if it is wider than `most`.
    static QSize sizeWithin(const PlacedObject& picture, int most) {
        const QSize size = naturalSize(picture.object->media);
        return size.width() <= most ? size : QSize(most, std::max(1, size.height() * most / size.width()));
    }

    QRect centred(QSize size, int top) const { return {{(m_width - size.width()) / 2, top}, size}; }

    void place(const PlacedObject& placed, const QRect& box) {
        m_scene.props.push_back({placed.position, placed.object, box});
    }

    void addLine(const QString& words, const SceneLettering& lettering, int left, int top, int width) {
        const QString fitting =
            QFontMetricsF(lettering.font()).elidedText(words, Qt::ElideRight, width + 0.5);
        m_scene.marks.push_back({QRectF(left, top, width, lettering.lineHeight()),
                                 [fitting, lettering](QPainter& painter, const QRectF& box) {
                                     painter.setFont(lettering.font());
                                     painter.setPen(QColor(lettering.ink));
                                     painter.drawText(
                                         box,
                                         static_cast<int>((lettering.align | Qt::AlignVCenter).toInt()) |
                                             Qt::TextSingleLine | Qt::TextDontClip,
                                         fitting);
                                 }});
    }

    /// Gives where the lines end.
    int addLines(QString words, const SceneLettering& lettering, int left, int top, int width) {
        words.remove(u'\r').replace(u'\n', QChar::LineSeparator);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        option.setUseDesignMetrics(true);
        QTextLayout layout(words, lettering.font());
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width);
            addLine(words.mid(line.textStart(), line.textLength()).trimmed(), lettering, left, top, width);
            top += lettering.lineHeight();
        }
        layout.endLayout();
        return top;
    }

    void addHeading(const char* iconName, const QString& words) {
        const int side = kSceneHeading.lineHeight();
        m_scene.marks.push_back(
            {QRectF(kSceneMargin, m_top, side, side), [iconName](QPainter& painter, const QRectF& box) {
                 paintIcon(painter, QLatin1String(iconName), box, QColor(kSceneInk));
             }});
        const int indent = side + kSceneSpacing;
        m_top = addLines(words, kSceneHeading, kSceneMargin + indent, m_top, room() - indent) + 2;
    }

    /// The picture over a line of words and the name of the soft key.
    void addPhone(const QString& words, const QString& softKey) {
        const PlacedObject* picture = objectThat(false);
        const QSize size = picture ? sizeWithin(*picture, m_width - 2 * kMeterWidth) : QSize(0, 0);
        m_fillsScreen = room() < kGlassSize.width();
        const QSize usual = m_fillsScreen ? QSize(m_width, kSmallGlassSize.height()) : kGlassSize;
        const int line = kGlassWords.lineHeight();
        const QRect glass = centred(usual.expandedTo(size + QSize(2 * kMeterWidth, 2 * line + 10)),
                                    m_fillsScreen ? 0 : m_top);
        m_scene.marks.push_back({glass, paintGlass});
        m_scene.marks.push_back({glass, paintMeters});
        const int keyTop = glass.top() + glass.height() - line - 1;
        const int top = (glass.top() + keyTop - size.height() - line) / 2;
        if (picture)
            place(*picture, centred(size, top));
        const int left = glass.left() + kMeterWidth;
        addLine(words, kGlassWords, left, top + size.height() + 2, glass.width() - 2 * kMeterWidth);
        addLine(softKey, kSoftKey, left, keyTop, glass.width() - 2 * kMeterWidth);
        m_top = m_scene.height = glass.top() + glass.height();
    }

    void addTone(bool withContour) {
        const PlacedObject* tone = objectThat(true);
        const auto* sound = tone ? std::get_if<Melody>(&tone->object->media) : nullptr;
        if (!sound)
            return;
        const melody::Tune tune = melody::readIMelody(sound->imelody).value_or(melody::Tune{});
        const QRect row(kSceneMargin, m_top, room(), kPlayButtonSide);
        place(*tone, row);
        m_scene.playButton = QRectF(row.topLeft(), QSizeF(kPlayButtonSide, kPlayButtonSide));
        m_scene.marks.push_back({*m_scene.playButton, [](QPainter& painter, const QRectF& box) {
                                     paintPlayButton(painter, box, false);
                                 }});
        const int indent = kPlayButtonSide + kSceneMargin;
        addLine(tune.name.empty() ? QCoreApplication::translate("Screen", "No title")
                                  : QString::fromStdString(tune.name),
                kSceneHeading, row.left() + indent, m_top, room() - indent);
        addLine(tone->object->damaged ? QCoreApplication::translate("Screen", "Incomplete")
                                      : playingTimeOf(tune),
                kSceneCaption, row.left() + indent, m_top + kSceneHeading.lineHeight(), room() - indent);
        m_top += row.height() + kSceneSpacing;
        if (!withContour)
            return;
        constexpr int kContourHeight = 28;
        m_scene.marks.push_back({QRectF(kSceneMargin, m_top + 1, room(), kContourHeight),
                                 [notes = contourOf(tune)](QPainter& painter, const QRectF& box) {
                                     paintContour(painter, box, notes);
                                 }});
        m_top += kContourHeight + 2;
    }

    void addProfile() {
        if (!m_smart.name.empty())
            addHeading("options", QString::fromStdString(m_smart.name));
        addTone(false);
        const PlacedObject* saver = objectThat(false);
        if (!saver)
            return;
        const QSize size = sizeWithin(*saver, room());
        const QRect glass = centred(size.grownBy({kSceneMargin, 2, kSceneMargin, 2}), m_top);
        m_scene.marks.push_back({glass, paintGlass});
        place(*saver, centred(size, m_top + 2));
        m_top += glass.height();
        SceneLettering caption = kSceneCaption;
        caption.align = Qt::AlignHCenter;
        addLine(QCoreApplication::translate("Screen", "Screen saver"), caption, kSceneMargin, m_top, room());
        m_top += caption.lineHeight();
    }

    /// The text goes below it, whichever of the two was sent first.
    void addPicture() {
        if (const PlacedObject* picture = objectThat(false)) {
            const QSize size = sizeWithin(*picture, room());
            place(*picture, centred(size, m_top));
            m_top += size.height() + kSceneSpacing;
        }
    }

    /// The value stands beside its title, or on a narrow screen below it.
    void addField(const SmartField& each) {
        constexpr int kLeastForColumns = 120;
        const smart::FormField* field = smart::findField(m_smart.kind, each.key);
        const QString title = field ? translated(field->title) : QString::fromStdString(each.key);
        const bool beside = room() >= kLeastForColumns;
        const int share = m_smart.kind == SmartKind::EmailNotification ? 40 : 45;
        const int indent = beside ? room() * share / 100 : kSceneMargin;
        const int below =
            addLines(title, kSceneCaption, kSceneMargin, m_top, beside ? indent - kSceneSpacing : room());
        m_top = std::max(below, addLines(shownValueOf(field, each.value), kSceneValue, kSceneMargin + indent,
                                         beside ? m_top : below, room() - indent)) +
                1;
    }

    void addSettings() {
        for (const smart::FormEntry& entry : smart::entriesOf(m_smart.kind, m_smart.fields)) {
            m_top += m_top > kSceneMargin ? kSceneSpacing : 0;
            addHeading("options", entry.section ? translated(entry.section->title)
                                                : QCoreApplication::translate("Screen", "Other fields"));
            for (const std::size_t index : entry.fields)
                addField(m_smart.fields[index]);
        }
    }

    /// The reader gives the number first, and then the sender's words for it if there are any.
    void addNotification() {
        std::span<const SmartField> fields = m_smart.fields;
        if (fields.empty())
            return;
        const bool worded = fields.size() > 1 && fields[1].key == smart::kCommentKey;
        const auto count = card::numberOf(fields[0].value);
        if (worded)
            addHeading("letter", QString::fromStdString(fields[0].value + ' ' + fields[1].value));
        else
            addHeading("letter", count ? translated(sayN("Screen", "%n new e-mail(s)")(*count))
                                       : QString::fromStdString(fields[0].value));
        for (const SmartField& each : fields.subspan(worded ? 2 : 1))
            addField(each);
    }

    const Smart& m_smart;
    std::vector<PlacedObject> m_objects;
    int m_width;
    const TextFlow& m_flow;
    int m_top = kSceneMargin;
    bool m_fillsScreen = false;
    NokiaScene m_scene;
};

}  // namespace

const NokiaScene::Prop* NokiaScene::propAt(std::size_t position) const {
    const auto found = std::ranges::find(props, position, &Prop::position);
    return found == props.end() ? nullptr : &*found;
}

void NokiaScene::paint(QPainter& painter, const QRectF& area, qint64 timeMs) const {
    for (const Mark& mark : marks) {
        if (!mark.box.intersects(area))
            continue;
        painter.save();
        mark.paint(painter, mark.box);
        painter.restore();
    }
    painter.save();
    for (const Prop& prop : props) {
        // A white pixel lets the glass show, but the mark of damage must not be tinted.
        painter.setCompositionMode(prop.object->damaged ? QPainter::CompositionMode_SourceOver
                                                        : QPainter::CompositionMode_Multiply);
        if (!isSound(prop.object->media))
            paintObject(painter, *prop.object, prop.box, timeMs);
    }
    painter.restore();
}

bool hasScene(const Message& message) {
    const std::optional<Smart>& smart = message.envelope.smart;
    return smart && smart->kind != SmartKind::VCard && smart->kind != SmartKind::VCalendar;
}

NokiaScene sceneOf(const Message& message, int width, const TextFlow& flow) {
    return SceneBuilder(message, width, flow).run();
}

}  // namespace ems
