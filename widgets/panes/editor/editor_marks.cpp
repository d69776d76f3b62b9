#include "widgets/panes/editor/editor_marks.h"

#include "core/base/text/unicode.h"
#include "core/media/render/scripts.h"
#include "core/platform/translation/language.h"
#include "widgets/common/shades.h"
#include "widgets/panes/editor/rich_text.h"

#include <QAbstractTextDocumentLayout>
#include <QPainter>
#include <QTextBlock>
#include <QTextDocument>

#include <array>

namespace ems::ui {

namespace {

constexpr double kTallestMark = 26;
constexpr double kNarrowestMark = 3;
constexpr QRgb kCutInk = 0x2563EB;
constexpr QRgb kOutsideGsmInk = 0xC026D3;
constexpr std::array<QRgb, 2> kSegmentTints{0xE6EFFF, 0xE6F7E9};

/// Gives the right end of the flag.
double paintFlag(QPainter& painter, QPointF corner, const QString& words, const QColor& colour) {
    QFont font = painter.font();
    font.setPixelSize(9);
    font.setBold(true);
    const QRectF flag(corner, QSizeF(QFontMetricsF(font).horizontalAdvance(words) + 6, 10));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawRoundedRect(flag, 2, 2);
    painter.setFont(font);
    painter.setPen(Qt::white);
    painter.drawText(flag, Qt::AlignCenter, words);
    return flag.right();
}

/// What the cost of a character depends on.
struct Pricing {
    Alphabet alphabet;
    ShiftTables tables;
    bool operator==(const Pricing&) const = default;
};

TextCodec codecOf(const Presentation& presentation) {
    const Received& received = *presentation.received;
    if (presentation.plan)
        return presentation.plan->codec;
    return received.readable() ? received.parts.front().pdu->userData.codec(received.alphabet) : TextCodec();
}

/// None where all characters cost the same.
std::optional<Pricing> pricingOf(const Presentation& presentation) {
    const TextCodec used = codecOf(presentation);
    const Message& message = presentation.planned ? *presentation.planned : presentation.received->message;
    if (used.alphabet() == Alphabet::EightBit || message.options.alphabet == AlphabetChoice::Ucs2)
        return std::nullopt;
    return Pricing{used.alphabet(), used.tables()};
}

/// The positions of errors.
std::vector<int> faultsOf(const Presentation& presentation) {
    std::vector<int> positions;
    for (const Problem& problem : presentation.problems)
        if (problem.severity == Severity::Error && problem.place.position)
            positions.push_back(static_cast<int>(*problem.place.position));
    return positions;
}

}  // namespace

int EditorMarks::Line::indexOf(int position) const {
    const int index = position - blockStart;
    return index < composingAt ? index : index + composingLength;
}

int EditorMarks::Line::positionOf(int index) const {
    return blockStart + (index < composingAt ? index : std::max(index - composingLength, composingAt));
}

std::vector<QRectF> EditorMarks::Line::boxesOf(int from, int to) const {
    std::vector<QRectF> boxes;
    for (const auto [left, right] : spansOf(text, laidOut, indexOf(from), indexOf(to - 1) + 1))
        boxes.emplace_back(origin.x() + left, origin.y() + text.y(), right - left, text.height());
    return boxes;
}

QRectF EditorMarks::Line::boxOf(int from, int to) const {
    return QRectF(QPointF(xAt(from), origin.y() + text.y()),
                  QPointF(xAt(to), origin.y() + text.y() + text.height()))
        .normalized();
}

/// By its own two edges, since at a change of direction the next character starts elsewhere. One without a
/// width still gets a box. Qt knows no trailing edge of an object.
QRectF EditorMarks::Line::boxOfCharacter(int position, bool isObject) const {
    const auto [left, right] = std::minmax(
        {xAt(position),
         isObject ? xAt(position + 1) : origin.x() + text.cursorToX(indexOf(position), QTextLine::Trailing)});
    return {left, origin.y() + text.y(), std::max(right - left, kNarrowestMark), text.height()};
}

std::vector<EditorMarks::Line> EditorMarks::linesIn(const QRectF& area) const {
    std::vector<Line> lines;
    const QAbstractTextDocumentLayout* layout = m_document.documentLayout();
    // From a little above, since flags hang below their lines.
    const double top = area.top() - 12;
    for (QTextBlock block = m_document.findBlock(std::max(0, layout->hitTest({0, top}, Qt::FuzzyHit)));
         block.isValid(); block = block.next()) {
        if (layout->blockBoundingRect(block).top() > area.bottom())
            break;
        const QTextLayout& text = *block.layout();
        const QString composing = text.preeditAreaText();
        const int composingAt = composing.isEmpty() ? 0 : text.preeditAreaPosition();
        const QString laidOut = block.text().insert(composingAt, composing);
        for (int index = 0; index < text.lineCount(); ++index) {
            const QRectF box = text.lineAt(index).rect().translated(text.position());
            if (box.bottom() >= top && box.top() <= area.bottom())
                lines.push_back({text.lineAt(index), text.position(), block.position(),
                                 index + 1 == text.lineCount(), laidOut, composingAt,
                                 static_cast<int>(composing.size())});
        }
    }
    return lines;
}

void EditorMarks::paintUnderText(QPainter& painter, const QRectF& area) const {
    const std::vector<std::size_t>& starts = m_presentation->received->starts;
    if (starts.size() < 2)
        return;
    for (const Line& line : linesIn(area)) {
        for (int from = line.begin(); from < line.end();) {
            const auto next = std::ranges::upper_bound(starts, static_cast<std::size_t>(from));
            const int to = next == starts.end() ? line.end() : std::min(static_cast<int>(*next), line.end());
            for (const QRectF& box : line.boxesOf(from, to))
                painter.fillRect(box, QColor::fromRgb(kSegmentTints[(next - starts.begin() + 1) % 2]));
            from = to;
        }
    }
}

void EditorMarks::paintOverText(QPainter& painter, const QRectF& area) const {
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Line& line : linesIn(area)) {
        paintCosts(painter, line);
        paintFaults(painter, line);
        paintCuts(painter, line);
    }
}

/// Neighbours outside the GSM alphabet share one box, or text in another script would be all boxes; nor have
/// the letters of an Indic syllable edges of their own.
void EditorMarks::paintCosts(QPainter& painter, const Line& line) const {
    painter.setBrush(Qt::NoBrush);
    for (int from = line.begin(), to = from + 1; from < line.end(); from = to++) {
        const Cost cost = costAt(from);
        if (cost == Cost::TwoSeptets) {
            const QRectF box = line.boxOfCharacter(from);
            painter.setPen(QPen(colourOf(Severity::Warning), 1.2));
            for (const double below : {0.0, 2.5})
                painter.drawLine(QLineF(box.left(), box.bottom() + below, box.right(), box.bottom() + below));
        } else if (cost == Cost::OutsideGsm) {
            while (to < line.end() && costAt(to) == cost)
                ++to;
            painter.setPen(QPen(QColor::fromRgb(kOutsideGsmInk), 1));
            for (QRectF box : line.boxesOf(from, to)) {
                box.setTop(std::max(box.top(), box.bottom() - kTallestMark));
                box.setWidth(std::max(box.width(), kNarrowestMark));
                painter.drawRoundedRect(box, 2, 2);
            }
        }
    }
}

void EditorMarks::paintFaults(QPainter& painter, const Line& line) const {
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(colourOf(Severity::Error), 2, Qt::DotLine));
    for (const int position : faultsOf(*m_presentation)) {
        if (position >= line.begin() && position < line.end())
            painter.drawRect(line.boxOfCharacter(position, m_document.characterAt(position) ==
                                                               QChar::ObjectReplacementCharacter));
    }
}

/// Parts that start at one place, as those of a long object do, share a flag.
void EditorMarks::paintCuts(QPainter& painter, const Line& line) const {
    const Received& received = *m_presentation->received;
    const ContentRange span{static_cast<std::size_t>(line.begin()),
                            static_cast<std::size_t>(line.end() + (line.endsBlock ? 1 : 0))};
    double free = 0;
    const auto mark = [&](std::size_t position, const QString& words, const QColor& colour) {
        const QRectF box = line.boxOf(static_cast<int>(position), static_cast<int>(position));
        painter.setPen(QPen(colour, 1.5));
        painter.drawLine(QLineF(box.left(), box.top(), box.left(), box.bottom()));
        free = paintFlag(painter, {std::max(box.left() - 0.75, free), box.bottom() - 2}, words, colour) + 1;
    };
    const auto numbers = [](std::size_t first, std::size_t last) {
        return first == last ? QString::number(first) : QStringLiteral("%1–%2").arg(first).arg(last);
    };
    std::span<const Gap> gaps = received.gaps;
    const auto markGapsBefore = [&](std::size_t number) {
        for (; !gaps.empty() && gaps.front().first < number; gaps = gaps.subspan(1))
            if (span.contains(gaps.front().position))
                mark(gaps.front().position,
                     tr("%1 missing").arg(numbers(gaps.front().first, gaps.front().last)),
                     colourOf(Severity::Error));
    };
    for (std::size_t part = 1, last = 1; part < received.starts.size(); part = ++last) {
        while (last + 1 < received.starts.size() && received.starts[last + 1] == received.starts[part])
            ++last;
        markGapsBefore(received.parts[last].sequence());
        if (span.contains(received.starts[part]))
            mark(received.starts[part],
                 numbers(received.parts[part].sequence(), received.parts[last].sequence()),
                 QColor::fromRgb(kCutInk));
    }
    markGapsBefore(received.announced + 1);
}

bool EditorMarks::looksSameWith(const Presentation& other) const {
    const Received& one = *m_presentation->received;
    const Received& two = *other.received;
    return one.starts == two.starts && one.gaps == two.gaps && one.announced == two.announced &&
           std::ranges::equal(one.parts, two.parts, {}, &DecodedPdu::sequence, &DecodedPdu::sequence) &&
           faultsOf(*m_presentation) == faultsOf(other) && pricingOf(*m_presentation) == pricingOf(other);
}

EditorMarks::Cost EditorMarks::costAt(int position) const {
    const char16_t character = m_document.characterAt(position).unicode();
    if (character == QChar::ObjectReplacementCharacter || character == QChar::ParagraphSeparator ||
        character == u'␍')
        return Cost::Usual;
    const auto pricing = pricingOf(*m_presentation);
    if (!pricing)
        return Cost::Usual;
    const std::size_t septets = Gsm7Alphabet(pricing->tables).septetsFor(character);
    if (septets == 0)
        return Cost::OutsideGsm;
    return septets == 2 && pricing->alphabet == Alphabet::Gsm7 ? Cost::TwoSeptets : Cost::Usual;
}

QString EditorMarks::explain(int position) const {
    if (const ObjectPtr object = objectAt(m_document, position)) {
        QString text = translated(describe(object->media));
        if (m_presentation->plan)
            for (const CodingChoice& choice : m_presentation->plan->choices)
                if (std::cmp_equal(choice.position, position))
                    text += u'\n' + translated(choice.how);
        return text;
    }
    const Cost cost = costAt(position);
    if (cost == Cost::Usual)
        return {};
    const int first = m_document.characterAt(position).isLowSurrogate() ? position - 1 : position;
    const std::u16string units{m_document.characterAt(first).unicode(),
                               m_document.characterAt(first + 1).unicode()};
    QString character = QString::fromStdU16String(units.substr(0, unitsAt(units, 0)));
    // As the first letter of the sentence it would turn all of it round.
    if (character.isRightToLeft())
        character = QChar(0x200E) + character + QChar(0x200E);
    const QString code = QString::fromStdString(codePointName(codePointAt(units, 0)));
    if (cost == Cost::TwoSeptets)
        return tr("“%1” (%2) costs two septets: an escape and its own.").arg(character, code);
    if (const auto& parts = m_presentation->received->parts;
        !parts.empty() && (parts.front().type == PduType::Broadcast || parts.front().type == PduType::Ussd))
        return tr("“%1” (%2) is not in the GSM alphabet. It forces UCS-2, where each character takes 16 "
                  "bits, not 7.")
            .arg(character, code);
    return tr("“%1” (%2) is not in the GSM alphabet. It forces UCS-2, where a segment holds 70 characters, "
              "not 160.")
        .arg(character, code);
}

}  // namespace ems::ui
