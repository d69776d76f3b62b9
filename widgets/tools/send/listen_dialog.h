#pragma once

#include "core/io/smpp/listener.h"

#include <QDialog>

#include <functional>

class QLabel;
class QLineEdit;
class QSpinBox;

namespace ems::ui {

/// Asks where to listen for SMPP. It stays open, with the reason, until `listen` succeeds.
class ListenDialog : public QDialog {
    Q_OBJECT

public:
    using ListenFunction = std::function<Result<void>(const smpp::ListenerSettings&)>;

    ListenDialog(const smpp::ListenerSettings& settings, ListenFunction listen, QWidget* parent = nullptr);

    void accept() override;

private:
    smpp::ListenerSettings settings() const;
    void showHint();
    void showProblem(const Problem& problem);

    ListenFunction m_listen;
    QLineEdit* m_address;
    QSpinBox* m_port;
    QLineEdit* m_password;
    QLabel* m_icon;
    QLabel* m_hint;
};

}  // namespace ems::ui
