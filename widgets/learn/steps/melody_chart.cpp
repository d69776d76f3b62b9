#include "widgets/learn/steps/melody_chart.h"

#include "core/media/render/field_roles.h"
#include "widgets/common/colors.h"
#include "widgets/common/fonts.h"
#include "widgets/editors/melody/tune_labels.h"

#include <QPainter>

#include <algorithm>

namespace ems::ui {

namespace {

constexpr double kMelodyTextShare = 0.42;
/// The roll shows this much at a time, or all of a tune that is shorter.
constexpr int kRollTicks = 16 * melody::kTicksPerBeat;
constexpr int kLeastRollKeys = 8;

const melody::Note* noteOfStep(const MelodyStep& step) {
    return step.command ? std::get_if<melody::Note>(&*step.command) : nullptr;
}

int ticksOfStep(const MelodyStep& step) {
    return step.command ? melody::ticksOf(*step.command) : 0;
}

}  // namespace

void MelodyChart::makeSteps(const MessageSnapshot* snapshot, std::size_t subject) {
    m_steps = snapshot ? std::make_unique<MelodySteps>(*snapshot, subject) : nullptr;
}

QFont MelodyChart::textFont() const {
    return fixedWidthFont(
        fontOfSize(std::max(fontInfo().pixelSize() * 1.15, std::min(width() / 48.0, height() / 20.0))));
}

QRectF MelodyChart::rollArea() const {
    const QRectF area = bodyArea().united(titleArea());
    return area.adjusted(0, kMelodyTextShare * area.height() + 4, 0, 0);
}

MelodyChart::TextLines MelodyChart::textLines() const {
    const QRectF area = bodyArea().united(titleArea());
    const QFontMetricsF metrics(textFont());
    TextLines layout{.origin = area.topLeft(), .cell = {metrics.horizontalAdvance(u'0'), metrics.height()}};
    const std::size_t columns = std::max(1, static_cast<int>(area.width() / layout.cell.width()));
    const std::size_t room =
        std::max(1, static_cast<int>(kMelodyTextShare * area.height() / layout.cell.height()));
    const std::string& text = m_steps->text();
    std::size_t currentLine = 0;
    for (std::size_t begin = 0; begin < text.size();) {
        const std::size_t end = std::min({text.find_first_of("\r\n", begin), begin + columns, text.size()});
        if (begin <= step().source.begin)
            currentLine = layout.lines.size();
        layout.lines.push_back({begin, end});
        begin = text.find_first_not_of("\r\n", end);
    }
    if (layout.lines.size() > room) {
        const std::size_t first =
            std::min(currentLine - std::min(currentLine, room / 2), layout.lines.size() - room);
        const auto inView = std::span(layout.lines).subspan(first, room);
        layout.lines = std::vector(inView.begin(), inView.end());
    }
    return layout;
}

std::vector<std::pair<std::size_t, QRectF>> MelodyChart::noteBars() const {
    const std::span<const MelodyStep> steps = m_steps->steps();
    int lowest = melody::kHighestKey;
    int highest = melody::kLowestKey;
    for (const MelodyStep& each : steps) {
        if (const melody::Note* note = noteOfStep(each)) {
            lowest = std::min(lowest, note->key);
            highest = std::max(highest, note->key);
        }
    }
    const int keys = std::max(kLeastRollKeys, highest - lowest + 1);
    const int top = (highest + lowest + keys) / 2;
    const int length = steps.back().startTicks + ticksOfStep(steps.back());
    const int span = std::clamp(length, 1, kRollTicks);
    const int from = std::clamp((step().startTicks - span / 4) / (kRollTicks / 2) * (kRollTicks / 2), 0,
                                std::max(0, length - span));
    const QRectF area = rollArea().adjusted(4, lineHeight() * 1.5, -4, -4);
    const double tick = area.width() / span;
    const double thickness = std::max(area.height() / keys, 0.4 * lineHeight());
    std::vector<std::pair<std::size_t, QRectF>> bars;
    for (std::size_t index = 0; index < steps.size(); ++index) {
        const int begin = std::max(steps[index].startTicks, from);
        const int end = std::min(steps[index].startTicks + ticksOfStep(steps[index]), from + span);
        if (begin >= end)
            continue;
        QRectF bar(area.left() + (begin - from) * tick, area.top(), (end - begin) * tick, area.height());
        if (const melody::Note* note = noteOfStep(steps[index])) {
            bar.setTop(area.top() + (area.height() - thickness) * (top - note->key) / keys);
            bar.setHeight(thickness);
        }
        bars.emplace_back(index, bar);
    }
    return bars;
}

void MelodyChart::paintStep(QPainter& painter) const {
    paintText(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    paintRoll(painter);
}

void MelodyChart::paintText(QPainter& painter) const {
    const TextLines layout = textLines();
    const melody::SourceRange& source = step().source;
    painter.setFont(textFont());
    QRectF cell(layout.origin, layout.cell);
    for (const melody::SourceRange& line : layout.lines) {
        for (std::size_t at = line.begin; at < line.end; ++at, cell.translate(cell.width(), 0)) {
            const bool lit = at >= source.begin && at < source.end;
            if (lit)
                painter.fillRect(cell.adjusted(0, 0, 0.5, 0), currentColor());
            painter.setPen(lit                 ? currentTextColor()
                           : at < source.begin ? palette().text().color()
                                               : secondaryTextColor(palette()));
            painter.drawText(cell, Qt::AlignCenter | Qt::TextDontClip,
                             printableCharacter(octet(m_steps->text()[at])));
        }
        cell.moveTo(layout.origin.x(), cell.bottom());
    }
}

/// Notes that are still to come are only outlined. The current note or rest has a band behind it.
void MelodyChart::paintRoll(QPainter& painter) const {
    const QRectF area = rollArea();
    painter.setPen(Qt::NoPen);
    painter.setBrush(faint(palette().text().color(), 0.05));
    painter.drawRoundedRect(area, 4, 4);
    double labelAt = area.center().x();
    for (const auto& [index, bar] : noteBars()) {
        if (index == current()) {
            painter.fillRect(QRectF(bar.left(), area.top(), bar.width(), area.height()),
                             faint(currentColor(), 0.2));
            labelAt = bar.center().x();
        }
        if (!noteOfStep(m_steps->steps()[index]))
            continue;
        const QColor color = index == current() ? currentColor() : colorOf(FieldRole::Object);
        painter.setPen(index <= current() ? color : faint(palette().text().color(), 0.4));
        painter.setBrush(index <= current() ? QBrush(color) : QBrush());
        painter.drawRoundedRect(bar.adjusted(0.5, 0, -1.5, 0), 2, 2);
    }
    const std::optional<melody::MelodyCommand>& command = step().command;
    if (!command)
        return;
    painter.setFont(fontOfSize(fontInfo().pixelSize() * 1.25, true));
    painter.setPen(palette().text().color());
    const QString name = TuneLabels::command(*command);
    QRectF label(0, area.top(), painter.fontMetrics().horizontalAdvance(name) + 12, lineHeight() * 1.5);
    label.moveLeft(
        std::max(area.left(), std::min(labelAt - label.width() / 2, area.right() - label.width())));
    painter.drawText(label, Qt::AlignCenter, name);
}

std::optional<std::size_t> MelodyChart::stepAt(QPointF point) const {
    if (rollArea().contains(point)) {
        for (const auto& [index, bar] : noteBars())
            if (point.x() >= bar.left() && point.x() < bar.right())
                return index;
        return std::nullopt;
    }
    const TextLines layout = textLines();
    const QPointF within = point - layout.origin;
    const auto row = static_cast<std::size_t>(std::max(0.0, within.y() / layout.cell.height()));
    if (row >= layout.lines.size())
        return std::nullopt;
    const std::size_t at =
        layout.lines[row].begin + static_cast<std::size_t>(std::max(0.0, within.x() / layout.cell.width()));
    // The shortest, since a repeat holds its notes.
    std::optional<std::size_t> found;
    std::size_t shortest = m_steps->text().size() + 1;
    for (std::size_t index = 0; index < count() && at < layout.lines[row].end; ++index) {
        const melody::SourceRange& source = m_steps->steps()[index].source;
        if (at >= source.begin && at < source.end && source.end - source.begin < shortest) {
            shortest = source.end - source.begin;
            found = index;
        }
    }
    return found;
}

}  // namespace ems::ui
