#include "widgets/editors/melody/roll_painter.h"

#include "widgets/editors/melody/tune_labels.h"

#include <QPainter>

namespace ems::ui {
namespace {

QColor withAlpha(QColor color, float alpha) {
    color.setAlphaF(alpha);
    return color;
}

bool isBlackKey(int key) {
    constexpr std::string_view kOctave = "wbwbwwbwbwbw";
    return kOctave[key % 12] == 'b';
}

class RollPainter {
    Q_DECLARE_TR_FUNCTIONS(ems::ui::PianoRoll)

public:
    RollPainter(QPainter& painter, const RollScene& scene)
        : m_painter(painter), m_scene(scene), m_geometry(scene.geometry), m_grid(m_geometry.grid()),
          m_scrollingArea(m_geometry.bars() | m_geometry.rests()), m_textColor(scene.palette.text().color()),
          m_accent(scene.palette.highlight().color()), m_dark(m_textColor.lightness() > 128) {}

    void paint() {
        const QFont plain = m_painter.font();
        QFont small = plain;
        small.setPixelSize(RollGeometry::kRowHeight - 3);
        m_painter.setFont(small);
        m_painter.fillRect(m_scrollingArea | m_geometry.keys(), m_scene.palette.window());
        paintKeys();
        paintRows();
        paintBeats();
        paintRepeats();
        paintItems();
        paintCursors();
        m_painter.setFont(plain);
        paintMessage();
    }

private:
    int topKey() const { return m_geometry.keyAt(m_grid.top()); }
    int bottomKey() const { return m_geometry.keyAt(m_grid.bottom()); }

    /// The visible part of `lane` that `items` cover.
    QRect column(melody::ItemRange items, const QRect& lane) const {
        const int left = std::max(m_geometry.xOf(items.begin), lane.left() - RollGeometry::kMargin);
        const int right = std::min(m_geometry.xOf(items.end), lane.right() + RollGeometry::kMargin);
        return {left, lane.top(), std::max(right - left, 0), lane.height()};
    }

    std::optional<int> highlightedKey() const {
        const melody::Note* note = nullptr;
        if (m_scene.playing)
            note = m_scene.timeline.noteAt(m_scene.timeline.itemAt(*m_scene.playing));
        else if (m_scene.insertPreview)
            note = std::get_if<melody::Note>(&m_scene.insertPreview->command);
        return note ? std::optional(note->key) : std::nullopt;
    }

    void paintKeys() {
        const QRect keys = m_geometry.keys();
        m_painter.setPen(m_scene.palette.windowText().color());
        m_painter.drawText(QRect(0, m_geometry.rests().top(), keys.width() - 4, RollGeometry::kStripHeight),
                           Qt::AlignRight | Qt::AlignVCenter, tr("Rests"));
        m_painter.setClipRect(keys);
        m_painter.fillRect(keys, m_dark ? QColor(205, 207, 211) : QColor(Qt::white));
        const QColor edge(150, 152, 156);
        const QColor blackKeyColor(44, 46, 50);
        for (int key = bottomKey(); key <= topKey(); ++key) {
            const QRect row(0, m_geometry.yOf(key), keys.width(), RollGeometry::kRowHeight);
            if (isBlackKey(key)) {
                m_painter.fillRect(0, row.center().y(), row.width(), 1, edge);
                m_painter.fillRect(row.adjusted(0, 1, -row.width() * 2 / 5, -1), blackKeyColor);
            } else if (!isBlackKey(key - 1)) {
                m_painter.fillRect(0, row.bottom(), row.width(), 1, edge);
            }
            const bool highlighted = key == highlightedKey();
            if (highlighted)
                m_painter.fillRect(row, m_accent);
            m_painter.setPen(highlighted ? m_scene.palette.highlightedText().color() : blackKeyColor);
            if (highlighted || key % 12 == 0)
                m_painter.drawText(row.adjusted(0, 0, -4, 0), Qt::AlignRight | Qt::AlignVCenter,
                                   TuneLabels::pitch(key));
        }
        m_painter.fillRect(keys.right(), keys.top(), 1, keys.height(), edge);
    }

    void paintRows() {
        m_painter.setClipRect(m_grid);
        m_painter.fillRect(m_grid, m_scene.palette.base());
        for (int key = bottomKey(); key <= topKey(); ++key) {
            const QRect row(m_grid.left(), m_geometry.yOf(key), m_grid.width(), RollGeometry::kRowHeight);
            if (isBlackKey(key))
                m_painter.fillRect(row, withAlpha(Qt::black, m_dark ? 0.2F : 0.045F));
            else if (!isBlackKey(key - 1))
                m_painter.fillRect(row.left(), row.bottom(), row.width(), 1,
                                   withAlpha(m_textColor, key % 12 == 0 ? 0.2F : 0.07F));
        }
        m_painter.setClipping(false);
        for (const int y : {m_grid.top() - 1, m_grid.bottom() + 1})
            m_painter.fillRect(0, y, m_grid.right() + 1, 1, withAlpha(m_textColor, 0.3F));
    }

    void paintBeats() {
        using namespace melody;
        m_painter.setClipRect(m_scrollingArea);
        m_painter.setPen(withAlpha(m_textColor, 0.75F));
        const Ticks ticksPerBar = Ticks{m_scene.beatsPerBar} * kTicksPerBeat;
        const Ticks first = m_scene.timeline.startOf(m_geometry.itemAt(m_grid.left()));
        for (Ticks tick = first - first % ticksPerBar; m_geometry.xOfTick(tick) <= m_grid.right();
             tick += kTicksPerBeat) {
            const int x = m_geometry.xOfTick(tick);
            const bool bar = tick % ticksPerBar == 0;
            m_painter.fillRect(x, m_grid.top(), 1, m_grid.height(),
                               withAlpha(m_textColor, bar ? 0.28F : 0.08F));
            m_painter.fillRect(x, bar ? 4 : 14, 1, bar ? 16 : 6, withAlpha(m_textColor, 0.35F));
            if (bar)
                m_painter.drawText(x + 4, 14, QString::number(tick / ticksPerBar + 1));
        }
    }

    void paintRepeats() {
        const QColor tint = m_dark ? QColor(110, 200, 140) : QColor(30, 130, 70);
        for (const melody::RepeatRange& passage : m_scene.timeline.repeatRanges()) {
            const QRect band = column(passage.items, m_geometry.repeats()).adjusted(0, 1, 0, -2);
            if (band.isEmpty())
                continue;
            m_painter.fillRect(column(passage.items, m_grid), withAlpha(tint, 0.06F));
            paintBlock(band, withAlpha(tint, 0.25F), tint);
            paintLabel(band & m_scrollingArea, TuneLabels::repeat(passage.repeat), m_textColor);
        }
    }

    void paintItems() {
        const melody::Timeline& timeline = m_scene.timeline;
        m_painter.fillRect(column(m_scene.selection, m_scrollingArea), withAlpha(m_accent, 0.16F));
        const std::size_t unheard = timeline.firstUnreachable();
        const std::size_t end = std::min(m_geometry.itemAt(m_grid.right()) + 1, timeline.size());
        for (std::size_t i = m_geometry.itemAt(m_grid.left()); i < end; ++i) {
            m_painter.setOpacity(i < unheard ? 1 : 0.4);
            paintItem(timeline[i].command, m_geometry.rectOf(i), m_scene.selection.contains(i));
        }
        if (const auto& insertPreview = m_scene.insertPreview) {
            m_painter.setOpacity(0.4);
            paintItem(insertPreview->command,
                      m_geometry.rectOf(insertPreview->command, m_geometry.xOf(insertPreview->place)), false);
        }
        m_painter.setOpacity(1);
    }

    void paintItem(const melody::MelodyCommand& command, const QRect& rect, bool selected) {
        const QColor amber(255, 184, 56);
        const QColor outline = selected ? amber.darker(190) : withAlpha(m_textColor, 0.45F);
        const QColor label = selected ? QColor(Qt::black) : m_textColor;
        const bool isRest = std::holds_alternative<melody::Rest>(command);
        m_painter.setClipRect(isRest ? m_geometry.rests() : m_grid);
        if (const auto* note = std::get_if<melody::Note>(&command)) {
            // A note above or below the view leaves a sliver at that edge.
            QRect shown = rect;
            shown.moveTop(std::clamp(rect.top(), m_grid.top() - rect.height() + 3, m_grid.bottom() - 2));
            paintBlock(shown, selected ? amber : m_accent, selected ? outline : m_accent.darker(140));
            if (shown == rect)
                paintLabel(rect, TuneLabels::pitch(note->key),
                           selected ? label : m_scene.palette.highlightedText().color());
        } else if (isRest) {
            paintBlock(rect.adjusted(0, 3, 0, -2), selected ? amber : withAlpha(m_textColor, 0.25F), outline);
        } else {
            const QColor violet(150, 100, 220);
            paintBlock(rect.adjusted(1, 2, -1, -2), selected ? amber : withAlpha(violet, 0.22F),
                       selected ? outline : withAlpha(violet, 0.7F));
            m_painter.save();
            m_painter.translate(rect.left(), rect.bottom() - 4);
            m_painter.rotate(-90);
            paintLabel({0, 0, rect.height(), rect.width()}, TuneLabels::command(command), label);
            m_painter.restore();
        }
    }

    void paintBlock(const QRect& rect, const QColor& fill, const QColor& outline) {
        m_painter.setRenderHint(QPainter::Antialiasing);
        m_painter.setPen(outline);
        m_painter.setBrush(fill);
        m_painter.drawRoundedRect(QRectF(rect).adjusted(0.5, 0.5, -0.5, -0.5), 2.5, 2.5);
        m_painter.setRenderHint(QPainter::Antialiasing, false);
    }

    /// Paints nothing unless the whole text fits.
    void paintLabel(const QRect& rect, const QString& text, const QColor& color) {
        if (m_painter.fontMetrics().horizontalAdvance(text) + 5 > rect.width())
            return;
        m_painter.setPen(color);
        m_painter.drawText(rect.adjusted(3, 0, 0, 0), Qt::AlignLeft | Qt::AlignVCenter, text);
    }

    void paintCursors() {
        m_painter.setClipRect(m_scrollingArea);
        m_painter.fillRect(m_geometry.xOf(m_scene.selection.end) - 1, 0, 2, m_scrollingArea.height(),
                           withAlpha(m_textColor, m_scene.focused ? 0.8F : 0.3F));
        if (m_scene.playing)
            m_painter.fillRect(m_geometry.xOfTick(*m_scene.playing) - 1, 0, 2, m_scrollingArea.height(),
                               QColor(235, 65, 55));
    }

    void paintMessage() {
        m_painter.setClipping(false);
        if (m_scene.dimmed)
            m_painter.fillRect(m_scrollingArea | m_geometry.keys(),
                               withAlpha(m_scene.palette.window().color(), 0.55F));
        if (m_scene.message.isEmpty())
            return;
        constexpr int kFlags = Qt::AlignCenter | Qt::TextWordWrap;
        const QRect text = m_painter.boundingRect(m_grid.adjusted(40, 0, -40, 0), kFlags, m_scene.message);
        paintBlock(text.adjusted(-14, -8, 14, 8), m_scene.palette.window().color(),
                   withAlpha(m_textColor, 0.3F));
        m_painter.setPen(m_scene.palette.windowText().color());
        m_painter.drawText(text, kFlags, m_scene.message);
    }

    QPainter& m_painter;
    const RollScene& m_scene;
    const RollGeometry& m_geometry;
    QRect m_grid;
    QRect m_scrollingArea;  ///< All that scrolls sideways.
    QColor m_textColor;
    QColor m_accent;
    bool m_dark;
};

}  // namespace

void paintRoll(QPainter& painter, const RollScene& scene) {
    RollPainter(painter, scene).paint();
}

}  // namespace ems::ui
