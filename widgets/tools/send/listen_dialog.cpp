#include "widgets/tools/send/listen_dialog.h"

#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"
#include "widgets/common/dialog_helpers.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace ems::ui {

ListenDialog::ListenDialog(const smpp::ListenerSettings& settings, ListenFunction listen, QWidget* parent)
    : QDialog(parent), m_listen(std::move(listen)), m_address(new QLineEdit(settings.endpoint.host)),
      m_port(new QSpinBox), m_password(new QLineEdit(QString::fromStdString(settings.password))),
      m_icon(new QLabel), m_hint(plainLabel()) {
    setWindowTitle(tr("Listen for SMPP"));
    m_address->setObjectName("listenAddress");
    m_address->setPlaceholderText(QStringLiteral("127.0.0.1"));
    m_port->setObjectName("port");
    m_port->setRange(0, 65535);
    m_port->setSpecialValueText(tr("Any that is free"));
    m_port->setValue(settings.endpoint.port);
    m_password->setEchoMode(QLineEdit::Password);
    m_password->setPlaceholderText(tr("Never saved"));
    m_icon->setPixmap(severityIcon(Severity::Error, 18, devicePixelRatioF()));
    m_hint->setObjectName("outcome");
    m_hint->setAlignment(Qt::AlignTop);
    m_hint->setMinimumSize(60 * fontMetrics().averageCharWidth(), 3 * fontMetrics().lineSpacing());
    QDialogButtonBox* buttons = makeOkCancelButtons(*this);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("&Listen"));

    auto* form = new QFormLayout;
    form->addRow(tr("&Port"), m_port);
    form->addRow(tr("&Address"), m_address);
    form->addRow(tr("Pass&word"), m_password);
    auto* hintRow = new QHBoxLayout;
    hintRow->addWidget(m_icon, 0, Qt::AlignTop);
    hintRow->addWidget(m_hint, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        plainLabel(tr("The program acts as a service centre. Point a gateway at it, and each "
                      "message is listed, checked and drawn as it arrives. None is passed on.")));
    layout->addLayout(form);
    layout->addLayout(hintRow, 1);
    layout->addWidget(buttons);

    connect(m_address, &QLineEdit::textChanged, this, &ListenDialog::showHint);
    connect(m_password, &QLineEdit::textChanged, this, &ListenDialog::showHint);
    connect(m_port, &QSpinBox::valueChanged, this, &ListenDialog::showHint);
    showHint();
    m_port->setFocus();
    m_port->selectAll();
}

smpp::ListenerSettings ListenDialog::settings() const {
    return {.endpoint = {m_address->text().trimmed(), static_cast<std::uint16_t>(m_port->value())},
            .password = m_password->text().toStdString()};
}

void ListenDialog::showHint() {
    m_icon->hide();
    if (const auto valid = validate(settings()); !valid)
        m_hint->setText(translated(valid.error().cause));
    else if (m_password->text().isEmpty())
        m_hint->setText(tr("Only programs on this computer can connect, with any system ID and password."));
    else
        m_hint->setText(
            tr("A gateway must give this password, with any system ID. SMPP does not encrypt it."));
}

void ListenDialog::showProblem(const Problem& problem) {
    m_icon->show();
    m_hint->setText(translated(problem.cause));
}

void ListenDialog::accept() {
    if (const auto listening = m_listen(settings()))
        QDialog::accept();
    else
        showProblem(listening.error());
}

}  // namespace ems::ui
