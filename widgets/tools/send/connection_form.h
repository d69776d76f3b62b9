#pragma once

#include "core/io/send/sender.h"

#include <QWidget>

#include <expected>

class QComboBox;
class QLineEdit;
class QSpinBox;
class QTabWidget;

namespace ems::ui {

/// Chooses between a modem and SMPP, with the fields of each. It starts as the user last left such a form in
/// this run of the program; nothing is saved.
class ConnectionForm : public QWidget {
    Q_OBJECT

public:
    explicit ConnectionForm(QWidget* parent = nullptr);

    /// The error is a sentence that says what is still to fill in or to correct.
    std::expected<Connection, QString> connection() const;

    /// Makes later forms start empty, as the first does.
    static void forgetLastUsed();

Q_SIGNALS:
    void changed();

private:
    QWidget* makeModemPage();
    QWidget* makeSmppPage();
    QWidget* makeStyleRow();
    void showSettings(const modem::ModemSettings& settings);
    void showSettings(const smpp::ClientSettings& settings);
    modem::ModemSettings modemSettings() const;
    smpp::ClientSettings smppSettings() const;
    void handleEdit();

    QTabWidget* m_tabs;
    QComboBox* m_device;
    QComboBox* m_speed;
    QLineEdit* m_host;
    QSpinBox* m_port;
    QLineEdit* m_systemId;
    QLineEdit* m_password;
    QLineEdit* m_systemType;
    QLineEdit* m_source;
    std::vector<std::pair<QAction*, bool SmppStyle::*>> m_styleActions;
};

}  // namespace ems::ui
