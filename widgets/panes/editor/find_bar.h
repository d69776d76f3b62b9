#pragma once

#include <QWidget>

#include <span>
#include <vector>

class QLineEdit;
class QMenu;
class QToolButton;

namespace ems::ui {

class ElidedLabel;
class MessageEditor;

/// Finds and replaces text in the editor. It shows only when it is asked for.
class FindBar : public QWidget {
    Q_OBJECT

public:
    explicit FindBar(MessageEditor& editor, QWidget* parent = nullptr);

    void addActionsTo(QMenu& menu);

Q_SIGNALS:
    void opened();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// The controls are made on first use, which keeps them out of the program's start.
    void makeControls();
    void open(bool withReplacing);
    /// The positions of all matches, which do not overlap.
    std::vector<std::size_t> matches() const;
    std::size_t matchLength() const;
    void find(bool forwards, bool includeCurrent = false);
    void replace(std::span<const std::size_t> positions);
    void replaceCurrent();
    void replaceAll();

    MessageEditor& m_editor;
    QLineEdit* m_wanted = nullptr;
    QLineEdit* m_replacement = nullptr;
    QToolButton* m_matchCase = nullptr;
    ElidedLabel* m_result = nullptr;
    QWidgetList m_replaceRow;
};

}  // namespace ems::ui
