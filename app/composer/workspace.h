#pragma once

#include "core/document/model/message_document.h"
#include "core/media/audio/playback/player.h"

#include <QSplitter>

class QBoxLayout;
class QLabel;
class QLineEdit;
class QTabWidget;

namespace ems::ui {

class FieldsPanel;
class MessageEditor;
class ProblemController;
class MessageList;
class NoticeBar;
class PreviewPanel;
class ReadProgressBar;
class SegmentsPanel;
class SharedSelection;

/// Holds the panes. Each shows the latest snapshot, and all share one selection.
class Workspace : public QSplitter {
    Q_OBJECT

public:
    explicit Workspace(QWidget* parent = nullptr);
    ~Workspace() override;

    MessageDocument& document() { return m_document; }
    MessageEditor& editor() { return *m_editor; }
    PreviewPanel& preview() { return *m_preview; }
    NoticeBar& notices() { return *m_notices; }
    audio::AudioPlayer& player() { return m_player; }
    SegmentsPanel& segments() { return *m_segments; }
    FieldsPanel& fields() { return *m_fields; }
    MessageList& messages() { return *m_messages; }
    ReadProgressBar& readProgressBar() { return *m_readProgressBar; }
    SharedSelection& selection() { return *m_selection; }
    QTabWidget& inspector() { return *m_inspector; }

    /// Returns the up-to-date snapshot. If the message has no PDUs, shows an error and returns null.
    SnapshotPtr sendableSnapshot();

    /// Shows a notice, and also a message box if a dialog may be hiding that.
    void showFailure(const Problem& problem);

    void addBelowEditor(QWidget* bar);
    /// Adds a pane that focusNextPane() visits while it is visible.
    void addPane(QWidget* pane) { m_extraPanes << pane; }
    void fitTopPanes();
    void editOptions();
    void showFields();
    void showProblems();
    void focusNextPane();

Q_SIGNALS:
    /// For the status line.
    void statusMessage(const QString& text);

private:
    QWidget* makeEditorPane();
    QWidget* makeAddressRow();
    QWidget* makeInspector();
    void connectDocument();
    void showLog();
    void showSettings();
    void showSnapshot();

    audio::AudioPlayer m_player;
    MessageDocument m_document;
    MessageEditor* m_editor;
    NoticeBar* m_notices;
    PreviewPanel* m_preview;
    SegmentsPanel* m_segments;
    FieldsPanel* m_fields;
    ProblemController* m_problemController;
    MessageList* m_messages;
    ReadProgressBar* m_readProgressBar;
    SharedSelection* m_selection = nullptr;
    QBoxLayout* m_editorLayout = nullptr;
    QSplitter* m_top = nullptr;
    QTabWidget* m_inspector = nullptr;
    QLabel* m_addressLabel = nullptr;
    QLineEdit* m_address = nullptr;
    QWidgetList m_extraPanes;
    bool m_unsendable = false;  ///< The message cannot be sent.
};

}  // namespace ems::ui
