#pragma once

#include <QWidget>

class QLabel;
class QPushButton;

namespace ems::ui {

class Composition;

/// Says that the PDUs are hand-made, with a button back; and says so when an edit of the message overrules
/// them.
class HandBar : public QWidget {
    Q_OBJECT

public:
    explicit HandBar(Composition& composition, QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    enum class State : std::uint8_t { Hidden, HandMade, Overruled };

    void follow();

    Composition& m_composition;
    QLabel* m_text;
    QPushButton* m_button;
    State m_state = State::Hidden;
};

}  // namespace ems::ui
