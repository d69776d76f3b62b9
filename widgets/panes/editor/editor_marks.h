#pragma once

#include "core/document/snapshot/message_snapshot.h"

#include <QCoreApplication>
#include <QTextLayout>

class QTextDocument;

namespace ems::ui {

/// Paints what the editor shows about the PDUs: a tint for each segment, the segment boundaries, and the
/// characters that cost extra. Areas and painters use the document's coordinates, and only the lines in the
/// area are processed.
class EditorMarks {
    Q_DECLARE_TR_FUNCTIONS(EditorMarks)

public:
    enum class CharacterCost : std::uint8_t { Normal, TwoSeptets, OutsideGsm };

    explicit EditorMarks(const QTextDocument& document) : m_document(document) {}

    void setSnapshot(SnapshotPtr snapshot);
    /// What cannot be sent is marked in any case.
    void setEnabled(bool enabled) { m_enabled = enabled; }
    bool isEnabled() const { return m_enabled; }
    /// Whether the same text would have the same marks with another snapshot.
    bool hasSameMarks(const MessageSnapshot& other) const;

    void paintUnderText(QPainter& painter, const QRectF& area) const;
    void paintOverText(QPainter& painter, const QRectF& area) const;

    /// The numbers of the segments that start on each line, for a gutter beside the text. They end at
    /// `right`.
    void paintNumbers(QPainter& painter, const QRectF& area, double right) const;

    CharacterCost costAt(int position) const;

    /// Plain text that describes the character or object at a position and its cost. Empty for an ordinary
    /// character.
    QString toolTipAt(int position) const;

private:
    struct Line {
        QTextLine text;
        QPointF origin;
        int blockStart = 0;
        bool endsBlock = false;
        /// The block's text as laid out, including the input method's pre-edit text, which has no document
        /// position yet.
        QString layoutText;
        int preeditPosition = 0;
        int preeditLength = 0;

        int indexOf(int position) const;
        int positionOf(int index) const;
        int begin() const { return positionOf(text.textStart()); }
        int end() const { return positionOf(text.textStart() + text.textLength()); }
        double xAt(int position) const { return origin.x() + text.cursorToX(indexOf(position)); }
        QRectF boxOf(int from, int to) const;
        std::vector<QRectF> boxesOf(int from, int to) const;
        QRectF boxOfCharacter(int position, bool isObject = false) const;
    };

    /// The start of a part, or of parts that are missing, at a position of the editor.
    struct Boundary {
        std::size_t position = 0;
        std::size_t first = 1;
        std::size_t last = 1;
        bool missing = false;
    };

    std::span<const Boundary> boundariesOn(const Line& line) const;
    std::vector<Line> linesIn(const QRectF& area) const;
    void paintCosts(QPainter& painter, const Line& line) const;
    void paintSegmentBoundaries(QPainter& painter, const Line& line) const;
    void paintErrors(QPainter& painter, const Line& line) const;

    const QTextDocument& m_document;
    bool m_enabled = true;
    std::vector<std::size_t> m_starts;  ///< Of the parts that arrived.
    std::vector<Boundary> m_boundaries;
    SnapshotPtr m_snapshot = std::make_shared<const MessageSnapshot>();
};

}  // namespace ems::ui
