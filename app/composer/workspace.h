#pragma once

#include "app/composer/composition.h"
#include "core/media/audio/playback/player.h"

#include <QSplitter>

class QBoxLayout;
class QLabel;
class QLineEdit;
class QTabWidget;

namespace ems::ui {

class FieldsPanel;
class Findings;
class MessageList;
class NoticeBar;
class PreviewPanel;
class ReadingBar;
class SegmentsPanel;
class SharedSelection;

/// The panes, kept in step: each shows the latest presentation, and all share one selection.
class Workspace : public QSplitter {
    Q_OBJECT

public:
    explicit Workspace(QWidget* parent = nullptr);
    ~Workspace() override;

    Composition& composition() { return m_composition; }
    MessageEditor& editor() { return *m_editor; }
    PreviewPanel& preview() { return *m_preview; }
    NoticeBar& notices() { return *m_notices; }
    audio::Player& player() { return m_player; }
    SegmentsPanel& segments() { return *m_segments; }
    FieldsPanel& fields() { return *m_fields; }
    MessageList& messages() { return *m_messages; }
    ReadingBar& reading() { return *m_reading; }
    SharedSelection& selection() { return *m_selection; }
    QTabWidget& inspector() { return *m_inspector; }

    /// Up to date; null, after saying so, when the message has no PDUs.
    PresentationPtr sendable();

    void addBelowEditor(QWidget* bar);
    /// One more for focusNextPane(), while it is visible.
    void addPane(QWidget* pane) { m_morePanes << pane; }
    void fitTopPanes();
    void editOptions();
    void showFields();
    void showProblems();
    void focusNextPane();

Q_SIGNALS:
    /// For the status line.
    void told(const QString& news);

private:
    QWidget* makeWritingPane();
    QWidget* makeAddressRow();
    QWidget* makeInspector();
    void showSettings();
    void showPresentation();

    audio::Player m_player;
    MessageEditor* m_editor;
    Composition m_composition;
    NoticeBar* m_notices;
    PreviewPanel* m_preview;
    SegmentsPanel* m_segments;
    FieldsPanel* m_fields;
    Findings* m_findings;
    MessageList* m_messages;
    ReadingBar* m_reading;
    SharedSelection* m_selection = nullptr;
    QBoxLayout* m_writing = nullptr;
    QSplitter* m_top = nullptr;
    QTabWidget* m_inspector = nullptr;
    QLabel* m_addressLabel = nullptr;
    QLineEdit* m_address = nullptr;
    QWidgetList m_morePanes;
    bool m_blocked = false;  ///< The message cannot be sent.
};

}  // namespace ems::ui
