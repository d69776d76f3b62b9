#pragma once

#include <QDialog>

namespace ems::ui {

class TextField;

/// Edits the text that is sent in place of a card or a link.
class TextDialog : public QDialog {
    Q_OBJECT

public:
    explicit TextDialog(const QString& initial, QWidget* parent = nullptr);

    QString text() const;

private:
    TextField* m_field;
};

}  // namespace ems::ui
