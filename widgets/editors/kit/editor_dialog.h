#pragma once

#include "widgets/editors/kit/cost.h"
#include "widgets/editors/kit/edit_history.h"
#include "widgets/editors/kit/object_dialog.h"

class QBoxLayout;
class QPushButton;
class QSpinBox;

namespace ems::ui {

/// What all editors share: one history with its keys, the question before discarding, and a footer with the
/// cost, the Fit control, OK and Cancel.
class EditorDialog : public ObjectDialog {
    Q_OBJECT

public:
    ~EditorDialog() override;

    EditHistory& history() const { return *m_history; }

    /// Rejecting asks first if there are edits. Accepting waits for the result of the last edit.
    void done(int result) override;
    void showRoom(const QString& text, std::optional<int> segmentsLeft) override;

protected:
    /// The window title must hold "[*]".
    EditorDialog(CostFunction cost, QWidget* parent);

    virtual bool isEdited() const = 0;
    /// Whether media() lags behind the edits, because a background job is running.
    virtual bool isBusy() const { return false; }
    /// The last check before the dialog is accepted.
    virtual bool confirmAccept() { return true; }
    virtual void undo() { m_history->undo(); }
    /// Starts a job that fits the object to that many segments.
    virtual void fitTo(int /*segments*/) {}

    /// Undo and Redo.
    const QList<QAction*>& historyActions() const { return m_historyActions; }
    CostLabel& costLabel() const { return *m_costLabel; }

    /// Call it once, after the other widgets are added. `extra` goes after the cost.
    void addFooter(QBoxLayout* column, QWidget* extra = nullptr);
    /// Call it before addFooter(). A fit gives the focus to `view`. Returns the control.
    QWidget* addFitControl(const QString& toolTip, QWidget* view);
    /// Resizes the dialog, but not beyond the size of the screen.
    void resizeTo(int width, int height);

    /// Shows the cost of a new result and calls resultChanged(). Without one, OK is disabled.
    void showResult(std::optional<Media> result);
    /// Enables OK or not, reports the draft, and completes an accept() that was waiting.
    void resultChanged(bool acceptable);

    /// Asks before something is lost. The default button is Keep Editing.
    bool confirm(const QString& question, const QString& proceedText);

    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void stopWaiting();
    void showHistory();
    void startFit();

    EditHistory* m_history;
    QList<QAction*> m_historyActions;
    CostLabel* m_costLabel;
    QPushButton* m_ok = nullptr;
    QWidget* m_fitControl = nullptr;
    QSpinBox* m_budget = nullptr;
    QWidget* m_view = nullptr;
    bool m_fitting = false;
    bool m_acceptPending = false;
};

}  // namespace ems::ui
