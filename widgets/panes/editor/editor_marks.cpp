#include "widgets/panes/editor/editor_marks.h"

#include "core/base/text/unicode.h"
#include "core/document/model/rich_text.h"
#include "core/media/render/scripts.h"
#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"

#include <QAbstractTextDocumentLayout>
#include <QPainter>
#include <QTextBlock>
#include <QTextDocument>

#include <array>

namespace ems::ui {

namespace {

constexpr double kMaxMarkHeight = 26;
constexpr double kMinMarkWidth = 3;
constexpr QRgb kBoundaryColor = 0x2563EB;
constexpr QRgb kOutsideGsmColor = 0xC026D3;
constexpr std::array<QRgb, 2> kSegmentTints{0xE6EFFF, 0xE6F7E9};

/// What the cost of a character depends on.
struct CharacterCoding {
    Alphabet alphabet;
    ShiftTables tables;
    bool operator==(const CharacterCoding&) const = default;
};

TextCodec codecOf(const MessageSnapshot& snapshot) {
    const DecodedMessage& decoded = *snapshot.decoded;
    if (snapshot.plan)
        return snapshot.plan->codec;
    return decoded.readable() ? decoded.parts.front().pdu->userData.codec(decoded.alphabet) : TextCodec();
}

/// Returns nullopt if all characters cost the same.
std::optional<CharacterCoding> characterCodingOf(const MessageSnapshot& snapshot) {
    const TextCodec used = codecOf(snapshot);
    const Message& message = snapshot.sourceMessage ? *snapshot.sourceMessage : snapshot.decoded->message;
    if (used.alphabet() == Alphabet::EightBit || message.options.alphabet == AlphabetChoice::Ucs2)
        return std::nullopt;
    return CharacterCoding{used.alphabet(), used.tables()};
}

/// The positions of errors.
std::vector<int> errorPositionsOf(const MessageSnapshot& snapshot) {
    std::vector<int> positions;
    for (const Problem& problem : snapshot.problems)
        if (problem.severity == Severity::Error && problem.place.position)
            positions.push_back(static_cast<int>(*problem.place.position));
    return positions;
}

}  // namespace

int EditorMarks::Line::indexOf(int position) const {
    const int index = position - blockStart;
    return index < preeditPosition ? index : index + preeditLength;
}

int EditorMarks::Line::positionOf(int index) const {
    return blockStart + (index < preeditPosition ? index : std::max(index - preeditLength, preeditPosition));
}

std::vector<QRectF> EditorMarks::Line::boxesOf(int from, int to) const {
    std::vector<QRectF> boxes;
    for (const auto [left, right] : spansOf(text, layoutText, indexOf(from), indexOf(to - 1) + 1))
        boxes.emplace_back(origin.x() + left, origin.y() + text.y(), right - left, text.height());
    return boxes;
}

QRectF EditorMarks::Line::boxOf(int from, int to) const {
    return QRectF(QPointF(xAt(from), origin.y() + text.y()),
                  QPointF(xAt(to), origin.y() + text.y() + text.height()))
        .normalized();
}

/// Uses the character's own two edges, since at a change of text direction the next character starts
/// elsewhere. A zero-width character still gets a box. Qt reports no trailing edge for an object.
QRectF EditorMarks::Line::boxOfCharacter(int position, bool isObject) const {
    const auto [left, right] = std::minmax(
        {xAt(position),
         isObject ? xAt(position + 1) : origin.x() + text.cursorToX(indexOf(position), QTextLine::Trailing)});
    return {left, origin.y() + text.y(), std::max(right - left, kMinMarkWidth), text.height()};
}

std::vector<EditorMarks::Line> EditorMarks::linesIn(const QRectF& area) const {
    std::vector<Line> lines;
    const QAbstractTextDocumentLayout* layout = m_document.documentLayout();
    // Start a little above the area, since marks reach just below their lines.
    const double top = area.top() - 3;
    for (QTextBlock block = m_document.findBlock(std::max(0, layout->hitTest({0, top}, Qt::FuzzyHit)));
         block.isValid(); block = block.next()) {
        if (layout->blockBoundingRect(block).top() > area.bottom())
            break;
        const QTextLayout& text = *block.layout();
        const QString preedit = text.preeditAreaText();
        const int preeditPosition = preedit.isEmpty() ? 0 : text.preeditAreaPosition();
        const QString layoutText = block.text().insert(preeditPosition, preedit);
        for (int index = 0; index < text.lineCount(); ++index) {
            const QRectF box = text.lineAt(index).rect().translated(text.position());
            if (box.bottom() >= top && box.top() <= area.bottom())
                lines.push_back({text.lineAt(index), text.position(), block.position(),
                                 index + 1 == text.lineCount(), layoutText, preeditPosition,
                                 static_cast<int>(preedit.size())});
        }
    }
    return lines;
}

void EditorMarks::paintUnderText(QPainter& painter, const QRectF& area) const {
    const std::vector<std::size_t>& starts = m_starts;
    if (!m_enabled || starts.size() < 2)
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
        paintErrors(painter, line);
        if (m_enabled) {
            paintCosts(painter, line);
            paintSegmentBoundaries(painter, line);
        }
    }
}

/// Adjacent characters outside the GSM alphabet share one box. Otherwise text in another script would be full
/// of boxes, and the letters of an Indic syllable have no edges of their own.
void EditorMarks::paintCosts(QPainter& painter, const Line& line) const {
    painter.setBrush(Qt::NoBrush);
    for (int from = line.begin(), to = from + 1; from < line.end(); from = to++) {
        const CharacterCost cost = costAt(from);
        if (cost == CharacterCost::TwoSeptets) {
            const QRectF box = line.boxOfCharacter(from);
            painter.setPen(QPen(colorOf(Severity::Warning), 1));
            for (const double below : {-0.5, 1.5})
                painter.drawLine(QLineF(box.left(), box.bottom() + below, box.right(), box.bottom() + below));
        } else if (cost == CharacterCost::OutsideGsm) {
            while (to < line.end() && costAt(to) == cost)
                ++to;
            painter.setPen(QPen(QColor::fromRgb(kOutsideGsmColor), 1));
            for (QRectF box : line.boxesOf(from, to)) {
                box.setTop(std::max(box.top(), box.bottom() - kMaxMarkHeight));
                box.setWidth(std::max(box.width(), kMinMarkWidth));
                painter.drawRoundedRect(box, 2, 2);
            }
        }
    }
}

void EditorMarks::paintErrors(QPainter& painter, const Line& line) const {
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(colorOf(Severity::Error), 2, Qt::DotLine));
    for (const int position : errorPositionsOf(*m_snapshot)) {
        if (position >= line.begin() && position < line.end())
            painter.drawRect(line.boxOfCharacter(position, m_document.characterAt(position) ==
                                                               QChar::ObjectReplacementCharacter));
    }
}

void EditorMarks::setSnapshot(SnapshotPtr snapshot) {
    m_snapshot = std::move(snapshot);
    const DecodedMessage& decoded = *m_snapshot->decoded;
    m_starts.clear();
    m_boundaries.clear();
    for (std::size_t part = 0; part < decoded.partStarts.size(); ++part) {
        m_starts.push_back(
            part == 0
                ? 0
                : m_snapshot->decodedToMaster({decoded.partStarts[part], decoded.partStarts[part]}).begin);
        if (const std::size_t number = decoded.parts[part].sequence(); decoded.totalParts > 1)
            m_boundaries.push_back({m_starts.back(), number, number});
    }
    for (const MissingParts& gap : decoded.gaps)
        m_boundaries.push_back({gap.position, gap.first, gap.last, true});
    std::ranges::sort(m_boundaries, {},
                      [](const Boundary& each) { return std::pair(each.position, each.first); });
}

std::span<const EditorMarks::Boundary> EditorMarks::boundariesOn(const Line& line) const {
    const auto from = [this](int position) {
        return std::ranges::lower_bound(m_boundaries, static_cast<std::size_t>(position), {},
                                        &Boundary::position);
    };
    return {from(line.begin()), from(line.end() + (line.endsBlock ? 1 : 0))};
}

void EditorMarks::paintSegmentBoundaries(QPainter& painter, const Line& line) const {
    for (const bool missing : {false, true}) {
        painter.setPen(QPen(missing ? colorOf(Severity::Error) : QColor::fromRgb(kBoundaryColor), 1.5));
        for (const Boundary& each : boundariesOn(line))
            if (const QRectF box =
                    line.boxOf(static_cast<int>(each.position), static_cast<int>(each.position));
                each.missing == missing && (each.position > 0 || missing))
                painter.drawLine(box.topLeft(), box.bottomLeft());
    }
}

/// Segments that start on one line share a label. It is red if any of them is missing.
void EditorMarks::paintNumbers(QPainter& painter, const QRectF& area, double right) const {
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Line& line : linesIn(area)) {
        const std::span<const Boundary> starts = boundariesOn(line);
        if (starts.empty())
            continue;
        const QString label = starts.front().first == starts.back().last
                                  ? QString::number(starts.front().first)
                                  : QStringLiteral("%1–%2").arg(starts.front().first).arg(starts.back().last);
        const QSizeF size = painter.fontMetrics().size(0, label) + QSize(6, 1);
        const double middle = line.origin.y() + line.text.y() + line.text.height() -
                              std::min(line.text.height(), kMaxMarkHeight) / 2;
        const QRectF flag(QPointF(right - size.width(), middle - size.height() / 2), size);
        painter.setPen(Qt::NoPen);
        painter.setBrush(std::ranges::any_of(starts, &Boundary::missing) ? colorOf(Severity::Error)
                                                                         : QColor::fromRgb(kBoundaryColor));
        painter.drawRoundedRect(flag, 3, 3);
        painter.setPen(Qt::white);
        painter.drawText(flag, Qt::AlignCenter, label);
    }
}

bool EditorMarks::hasSameMarks(const MessageSnapshot& other) const {
    const DecodedMessage& one = *m_snapshot->decoded;
    const DecodedMessage& two = *other.decoded;
    const auto positionsOf = [](const MessageSnapshot& snapshot) {
        return snapshot.adaptation ? snapshot.adaptation->positions : AdaptedPositions{};
    };
    return m_snapshot->cuts == other.cuts && positionsOf(*m_snapshot) == positionsOf(other) &&
           one.partStarts == two.partStarts && one.gaps == two.gaps && one.totalParts == two.totalParts &&
           std::ranges::equal(one.parts, two.parts, {}, &DecodedPdu::sequence, &DecodedPdu::sequence) &&
           errorPositionsOf(*m_snapshot) == errorPositionsOf(other) &&
           characterCodingOf(*m_snapshot) == characterCodingOf(other);
}

EditorMarks::CharacterCost EditorMarks::costAt(int position) const {
    const char16_t character = m_document.characterAt(position).unicode();
    if (character == QChar::ObjectReplacementCharacter || character == QChar::ParagraphSeparator ||
        character == u'␍')
        return CharacterCost::Normal;
    const auto characterCoding = characterCodingOf(*m_snapshot);
    if (!characterCoding)
        return CharacterCost::Normal;
    const std::size_t septets = Gsm7Alphabet(characterCoding->tables).septetsFor(character);
    if (septets == 0)
        return CharacterCost::OutsideGsm;
    return septets == 2 && characterCoding->alphabet == Alphabet::Gsm7 ? CharacterCost::TwoSeptets
                                                                       : CharacterCost::Normal;
}

QString EditorMarks::toolTipAt(int position) const {
    if (const ObjectPtr object = objectAt(m_document, position)) {
        QString text = translated(describe(object->media));
        if (m_snapshot->adaptation)
            for (const Problem& change : m_snapshot->adaptation->changes())
                if (change.place.position == static_cast<std::size_t>(position))
                    return translated(change.cause);
        if (m_snapshot->plan)
            for (const CodingChoice& choice : m_snapshot->plan->choices)
                if (std::cmp_equal(m_snapshot->sourceToMaster({choice.position, choice.position}).begin,
                                   position))
                    text += u'\n' + translated(choice.description);
        return text;
    }
    const CharacterCost cost = costAt(position);
    if (cost == CharacterCost::Normal)
        return {};
    const int first = m_document.characterAt(position).isLowSurrogate() ? position - 1 : position;
    const std::u16string units{m_document.characterAt(first).unicode(),
                               m_document.characterAt(first + 1).unicode()};
    QString character = QString::fromStdU16String(units.substr(0, unitsAt(units, 0)));
    // As the first letter of the sentence, it would make the whole sentence right-to-left.
    if (character.isRightToLeft())
        character = QChar(0x200E) + character + QChar(0x200E);
    const QString code = QString::fromStdString(codePointName(codePointAt(units, 0)));
    if (cost == CharacterCost::TwoSeptets)
        return tr("“%1” (%2) costs two septets: an escape and its own.").arg(character, code);
    if (const auto& parts = m_snapshot->decoded->parts;
        !parts.empty() && (parts.front().type == PduType::Broadcast || parts.front().type == PduType::Ussd))
        return tr("“%1” (%2) is not in the GSM alphabet. It forces UCS-2, where each character takes 16 "
                  "bits, not 7.")
            .arg(character, code);
    return tr("“%1” (%2) is not in the GSM alphabet. It forces UCS-2, where a segment holds 70 characters, "
              "not 160.")
        .arg(character, code);
}

}  // namespace ems::ui
