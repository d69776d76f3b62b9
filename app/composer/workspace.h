#pragma once

#include "app/composer/composition.h"
#include "core/audio/player.h"

#include <QSplitter>

class QLabel;
class QLineEdit;
class QSpinBox;
class QTabWidget;

namespace ems::ui {

class FieldsPanel;
class Findings;
class NoticeBar;
class PreviewPanel;
class SegmentsPanel;
struct Selection;

/// The four panes, kept in step: each shows the latest presentation, and all share one selection.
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

    /// Offers a choice among the messages of a file of PDUs; with fewer than two there is none.
    void offerMessages(int count, int current);
    void editOptions();
    void showProblems();
    void focusNextPane();

Q_SIGNALS:
    void messageChosen(int number);

private:
    QWidget* makeWritingPane();
    QWidget* makeAddressRow();
    QWidget* makeInspector();
    void connectSelection();
    void fitPreview();
    void showSettings();
    void showPresentation();
    void showSelection(const Selection& selection);
    void selectFromEditor();
    void pickBits(const PartBits& place);
    void pickPlace(const Place& place);

    audio::Player m_player;
    MessageEditor* m_editor;
    Composition m_composition;
    NoticeBar* m_notices;
    PreviewPanel* m_preview;
    SegmentsPanel* m_segments;
    FieldsPanel* m_fields;
    Findings* m_findings;
    QSplitter* m_top = nullptr;
    QTabWidget* m_inspector = nullptr;
    QLabel* m_addressLabel = nullptr;
    QLineEdit* m_address = nullptr;
    QSpinBox* m_messageNumber = nullptr;
    bool m_picking = false;
    bool m_blocked = false;  ///< The message cannot be sent.
};

}  // namespace ems::ui
