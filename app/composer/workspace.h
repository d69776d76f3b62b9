#pragma once

#include "app/composer/layout/pane_area.h"
#include "core/document/model/message_document.h"
#include "core/document/snapshot/view_name.h"
#include "core/media/audio/playback/player.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QLineEdit;
class QTabWidget;

namespace ems::ui {

class FieldsPanel;
class OverviewPanel;
class MessageEditor;
class ProblemController;
class MessageList;
class NoticeBar;
class PreviewPanel;
class ReadProgressBar;
class SegmentsPanel;
class SharedSelection;
class StepsView;

/// Holds the panes. Each shows the latest snapshot, and all share one selection.
class Workspace : public QWidget {
    Q_OBJECT

public:
    explicit Workspace(QWidget* parent = nullptr);
    ~Workspace() override;

    MessageDocument& document() { return m_document; }
    MessageEditor& editor() { return *m_editor; }
    PreviewPanel& preview() { return *m_preview; }
    NoticeBar& notices() { return *m_notices; }
    audio::AudioPlayer& player() { return m_player; }
    PaneArea& panes() { return *m_panes; }
    OverviewPanel& overview() { return *m_overview; }
    SegmentsPanel& segments() { return *m_segments; }
    FieldsPanel& fields() { return *m_fields; }
    MessageList& messages() { return *m_messages; }
    ReadProgressBar& readProgressBar() { return *m_readProgressBar; }
    SharedSelection& selection() { return *m_selection; }
    QTabWidget& inspector() { return *m_inspector; }
    /// Made on first use.
    StepsView& steps();

    /// Returns the up-to-date snapshot. If the message has no PDUs, shows an error and returns null.
    SnapshotPtr sendableSnapshot();

    /// Shows a notice, and also a message box if a dialog may be hiding that.
    void showFailure(const Problem& problem);

    void addAbovePanes(QWidget* bar);
    void addBelowEditor(QWidget* bar);

    void editOptions();
    /// These bring up the inspector, if it is hidden.
    void showInInspector(QWidget* page);
    void showFields();
    void showProblems();
    void showAdvice();
    void showChanges();
    /// Brings up the steps of what is selected, and gives them the focus.
    void focusSteps();
    /// A view with steps shows what is selected. Given a `step`, counted from 1, it selects that instead.
    void showView(ViewName view, std::optional<std::size_t> step = {});

    /// What the inspector shows, if it has a name, and the step from 1 if it has steps.
    std::optional<ViewName> currentView() const;
    std::optional<std::size_t> currentStep() const;

Q_SIGNALS:
    /// For the status line.
    void statusMessage(const QString& text);
    /// Notes do not count.
    void problemCountChanged(int count);
    void adviceCountChanged(int count);
    void changeCountChanged(int count);
    void budgetRequested();

private:
    void fillPanes();
    void placeNotices();
    QWidget* makeEditorPane();
    QWidget* makeAddressRow();
    QWidget* makeInspector();
    void connectDocument();
    void showLog();
    void showSettings();
    void showSnapshot();
    void countChanges(const MessageSnapshot& snapshot);

    audio::AudioPlayer m_player;
    MessageDocument m_document;
    PaneArea* m_panes;
    MessageEditor* m_editor;
    NoticeBar* m_notices;
    PreviewPanel* m_preview;
    OverviewPanel* m_overview;
    SegmentsPanel* m_segments;
    FieldsPanel* m_fields;
    ProblemController* m_problemController;
    MessageList* m_messages;
    ReadProgressBar* m_readProgressBar;
    SharedSelection* m_selection = nullptr;
    StepsView* m_steps = nullptr;
    QBoxLayout* m_editorLayout = nullptr;
    QWidget* m_advice = nullptr;
    QWidget* m_changes = nullptr;
    QTabWidget* m_inspector = nullptr;
    QLabel* m_addressLabel = nullptr;
    QLineEdit* m_address = nullptr;

    bool m_unsendable = false;  ///< The message cannot be sent.
    bool m_hasChanges = false;  ///< What is sent differs from the master.
};

}  // namespace ems::ui
