#pragma once

#include "core/document/snapshot/presentation.h"

#include <QCoreApplication>
#include <QTextLayout>

class QTextDocument;

namespace ems::ui {

/// What the editor shows of the PDUs: a tint for each segment, the cuts, and the characters that cost extra.
/// Areas and painters are in the document's coordinates, and only the lines in the area are looked at.
class EditorMarks {
    Q_DECLARE_TR_FUNCTIONS(EditorMarks)

public:
    enum class Cost : std::uint8_t { Usual, TwoSeptets, OutsideGsm };

    explicit EditorMarks(const QTextDocument& document) : m_document(document) {}

    void setPresentation(PresentationPtr presentation) { m_presentation = std::move(presentation); }
    /// Whether the same text would have the same marks under another presentation.
    bool looksSameWith(const Presentation& other) const;

    void paintUnderText(QPainter& painter, const QRectF& area) const;
    void paintOverText(QPainter& painter, const QRectF& area) const;

    Cost costAt(int position) const;

    /// In plain text: what the character or object at a position is and costs; empty if nothing is special.
    QString explain(int position) const;

private:
    struct Line {
        QTextLine text;
        QPointF origin;
        int blockStart = 0;
        bool endsBlock = false;
        /// The block as it is laid out: with what an input method is composing, which has no position yet.
        QString laidOut;
        int composingAt = 0;
        int composingLength = 0;

        int indexOf(int position) const;
        int positionOf(int index) const;
        int begin() const { return positionOf(text.textStart()); }
        int end() const { return positionOf(text.textStart() + text.textLength()); }
        double xAt(int position) const { return origin.x() + text.cursorToX(indexOf(position)); }
        QRectF boxOf(int from, int to) const;
        std::vector<QRectF> boxesOf(int from, int to) const;
        QRectF boxOfCharacter(int position, bool isObject = false) const;
    };

    std::vector<Line> linesIn(const QRectF& area) const;
    void paintCosts(QPainter& painter, const Line& line) const;
    void paintCuts(QPainter& painter, const Line& line) const;
    void paintFaults(QPainter& painter, const Line& line) const;

    const QTextDocument& m_document;
    PresentationPtr m_presentation = std::make_shared<const Presentation>();
};

}  // namespace ems::ui
