#pragma once

#include "core/document/model/rich_text.h"
#include "widgets/panes/editor/editor_marks.h"

#include <QTextEdit>

namespace ems::ui {

class MessageDocument;

/// Shows and edits the content of a MessageDocument: styled text with objects inline.
class MessageEditor : public QTextEdit {
    Q_OBJECT

public:
    /// `messageDocument` must outlive the editor.
    explicit MessageEditor(MessageDocument& messageDocument, QWidget* parent = nullptr);

    Content content() const { return contentOf(*document()); }

    /// Each of these is one step of undo.
    void insert(const Content& content);
    void insertText(QString text);
    void replaceText(ContentRange range, const QString& text);
    void moveObject(int steps);
    void setParagraphAlignment(TextAlignment alignment);
    /// Applies `change` to the selection, or to what is typed next. It must not touch the alignment.
    void restyle(const std::function<void(TextStyle&)>& change);

    TextStyle currentStyle() const;
    ContentRange selectedRange() const;
    void select(ContentRange range);

    /// The position of the selected object, or else of an object next to the caret.
    std::optional<int> currentObjectPosition() const;

    /// Scales text and objects; 1 is the normal size.
    void setMagnification(double factor);

    /// Breaks lines as a screen of that many pixels does. None: at the editor's width.
    void setHandsetWidth(std::optional<int> pixels);
    void setMarksShown(bool shown);
    void pastePlainText();

    void setSnapshot(SnapshotPtr snapshot);
    const EditorMarks& marks() const { return m_marks; }

Q_SIGNALS:
    void objectActivated();
    void filesInserted(const QStringList& paths);
    void imageInserted(const QImage& image);
    /// The text was not inserted.
    void pdusPasted(const QString& text);

protected:
    bool canInsertFromMimeData(const QMimeData* source) const override;
    void insertFromMimeData(const QMimeData* source) override;
    QMimeData* createMimeDataFromSelection() const override;
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    /// Returns false if the HTML has no text.
    bool insertRichText(const QString& html);
    void applyTextSize();
    void placeGutter();
    QPoint scrollOffset() const;
    int positionUnder(QPoint point) const;
    bool selectObjectUnder(QPoint point);

    MessageDocument& m_messageDocument;
    EditorMarks m_marks;
    QWidget* m_gutter;
    std::optional<int> m_handsetWidth;
    double m_magnification = 1;
    bool m_pressedObject = false;
};

}  // namespace ems::ui
