#pragma once

#include <QWidget>

class QLabel;
class QPushButton;

namespace ems::ui {

class MessageDocument;

/// A bar that says that the PDUs were edited manually, with a button to revert. It also says when an edit of
/// the message has superseded those edits.
class ManualEditBar : public QWidget {
    Q_OBJECT

public:
    explicit ManualEditBar(MessageDocument& document, QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    enum class State : std::uint8_t { Hidden, Edited, Superseded };

    void updateState();

    MessageDocument& m_document;
    QLabel* m_text;
    QPushButton* m_button;
    State m_state = State::Hidden;
};

}  // namespace ems::ui
