#pragma once

#include <QPlainTextEdit>

namespace ems::ui {

/// The multi-line text field. Use it in place of QPlainTextEdit, whose paste can crash or freeze.
class TextField : public QPlainTextEdit {
    Q_OBJECT

public:
    /// A paste or a drop that would make the text longer is refused. 255 segments hold about 39,000.
    static constexpr int kMaxCharacters = 100'000;

    explicit TextField(QWidget* parent = nullptr);

    /// With line feeds. toPlainText() would turn no-break spaces into plain ones.
    QString text() const;
    /// Replaces only what differs, so that the view stays, and puts the cursor after it. Returns whether
    /// anything differed.
    bool setText(const QString& newText);

Q_SIGNALS:
    /// Emitted for edits by the user, never by setText().
    void textEdited(const QString& text);

protected:
    void insertFromMimeData(const QMimeData* source) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void insert(QTextCursor cursor, const QString& inserted);

    bool m_setting = false;
};

}  // namespace ems::ui
