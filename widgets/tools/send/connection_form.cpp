#include "widgets/tools/send/connection_form.h"

#include "core/io/pdu_export/export_formats.h"
#include "core/platform/translation/language.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/elided_label.h"

#include <QComboBox>
#include <QDir>
#include <QGridLayout>
#include <QLineEdit>
#include <QMenu>
#include <QSpinBox>
#include <QTabWidget>

namespace ems::ui {

namespace {

constexpr int kModemTab = 0;

/// The dialog stays open and has a button that ends the wait, so it can wait longer than a script would.
constexpr std::chrono::minutes kReceiptWaitInDialog{10};

struct LastUsedConnection {
    int tab = kModemTab;
    modem::ModemSettings modem;
    smpp::ClientSettings smpp{.server = {.port = smpp::kDefaultPort}};
};

LastUsedConnection& lastUsedConnection() {
    static LastUsedConnection last;
    return last;
}

/// Finds devices by name only, since QSerialPortInfo would open ports to check that they are real.
QStringList candidateModemDevices() {
    QStringList paths;
    const auto add = [&paths](const QDir& folder, const QStringList& patterns) {
        for (const QString& name : folder.entryList(patterns, QDir::System | QDir::Files))
            paths << folder.filePath(name);
    };
    add(QStringLiteral("/dev/serial/by-id"), {});
    add(QStringLiteral("/dev"), {"ttyUSB*", "ttyACM*", "rfcomm*"});
    return paths;
}

}  // namespace

ConnectionForm::ConnectionForm(QWidget* parent)
    : QWidget(parent), m_tabs(new QTabWidget), m_device(new QComboBox), m_speed(new QComboBox),
      m_host(new QLineEdit), m_port(new QSpinBox), m_systemId(new QLineEdit), m_password(new QLineEdit),
      m_systemType(new QLineEdit), m_source(new QLineEdit) {
    m_tabs->setAccessibleName(tr("Connection"));
    m_tabs->addTab(makeModemPage(), tr("&Modem"));
    m_tabs->addTab(makeSmppPage(), tr("SMPP &Gateway"));
    addRowTo(this, {m_tabs});
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);

    const LastUsedConnection last = lastUsedConnection();
    showSettings(last.modem);
    showSettings(last.smpp);
    m_tabs->setCurrentIndex(last.tab);
    (last.tab == kModemTab ? static_cast<QWidget*>(m_device) : m_host)->setFocus();
    connect(m_tabs, &QTabWidget::currentChanged, this, &ConnectionForm::handleEdit);
    connect(m_port, &QSpinBox::valueChanged, this, &ConnectionForm::handleEdit);
    for (const QComboBox* box : {m_device, m_speed})
        connect(box, &QComboBox::currentTextChanged, this, &ConnectionForm::handleEdit);
    for (const QLineEdit* field : {m_host, m_systemId, m_password, m_systemType, m_source})
        connect(field, &QLineEdit::textChanged, this, &ConnectionForm::handleEdit);
    for (const auto& [action, flag] : m_styleActions)
        connect(action, &QAction::toggled, this, &ConnectionForm::handleEdit);
}

QWidget* ConnectionForm::makeModemPage() {
    m_device->setObjectName("device");
    m_device->setEditable(true);
    m_device->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_device->addItems(candidateModemDevices());
    m_device->lineEdit()->setPlaceholderText(tr("Such as /dev/ttyUSB0"));
    for (const int baud : {9600, 19200, 38400, 57600, 115200, 230400, 460800, 921600})
        m_speed->addItem(QString::number(baud));
    auto* page = new QWidget;
    auto* grid = new QGridLayout(page);
    grid->addWidget(labelFor(tr("&Device"), m_device), 0, 0);
    grid->addWidget(m_device, 0, 1);
    grid->addWidget(labelFor(tr("&Baud"), m_speed), 1, 0);
    grid->addWidget(m_speed, 1, 1, Qt::AlignLeft);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(2, 1);
    return page;
}

QWidget* ConnectionForm::makeSmppPage() {
    m_port->setRange(1, 65535);
    m_password->setEchoMode(QLineEdit::Password);
    m_password->setPlaceholderText(tr("Never saved"));
    m_source->setPlaceholderText(tr("Number or name"));
    m_systemType->setPlaceholderText(tr("Usually empty"));
    auto* page = new QWidget;
    auto* grid = new QGridLayout(page);
    int cell = 0;
    const auto add = [&](const QString& label, const char* name, QWidget* field) {
        field->setObjectName(name);
        grid->addWidget(labelFor(label, field), cell / 2, cell % 2 * 2);
        grid->addWidget(field, cell / 2, cell % 2 * 2 + 1);
        ++cell;
    };
    add(tr("&Host"), "host", m_host);
    add(tr("&Port"), "port", m_port);
    add(tr("System &ID"), "systemId", m_systemId);
    add(tr("Pass&word"), "password", m_password);
    add(tr("&From"), "source", m_source);
    add(tr("S&ystem type"), "systemType", m_systemType);
    grid->addWidget(makeStyleRow(), cell / 2, 1, 1, 3);
    grid->setColumnStretch(1, 3);
    grid->setColumnStretch(3, 2);
    return page;
}

QWidget* ConnectionForm::makeStyleRow() {
    QPushButton* button = pushButton(tr("The Gateway &Expects"));
    auto* menu = new QMenu(button);
    for (const auto& [text, flag] : {std::pair{tr("&Packed Septets"), &SmppStyle::packed},
                                     {tr("Part Numbers in &sar_* Options"), &SmppStyle::sar},
                                     {tr("The Text in &message_payload"), &SmppStyle::payload},
                                     {tr("&data_sm in Place of submit_sm"), &SmppStyle::dataSm}}) {
        QAction* action = menu->addAction(text);
        action->setCheckable(true);
        m_styleActions.emplace_back(action, flag);
    }
    button->setMenu(menu);
    auto* chosen = new ElidedLabel;
    const auto showChosen = [menu, chosen] {
        QStringList texts;
        for (const QAction* action : menu->actions())
            if (action->isChecked())
                texts << action->text().remove(u'&');
        chosen->setText(texts.isEmpty() ? tr("Nothing unusual") : texts.join(u", "));
    };
    for (const QAction* action : menu->actions())
        connect(action, &QAction::toggled, chosen, showChosen);
    showChosen();
    auto* row = new QWidget;
    addRowTo(row, {button, chosen})->setStretchFactor(chosen, 1);
    return row;
}

void ConnectionForm::showSettings(const modem::ModemSettings& settings) {
    m_device->setCurrentText(settings.device);
    m_speed->setCurrentText(QString::number(settings.baud));
}

void ConnectionForm::showSettings(const smpp::ClientSettings& settings) {
    m_host->setText(settings.server.host);
    m_port->setValue(settings.server.port);
    m_systemId->setText(QString::fromStdString(settings.credentials.systemId));
    m_password->setText(QString::fromStdString(settings.credentials.password));
    m_systemType->setText(QString::fromStdString(settings.credentials.systemType));
    m_source->setText(QString::fromStdString(toString(settings.source)));
    for (const auto& [action, flag] : m_styleActions)
        action->setChecked(settings.style.*flag);
}

modem::ModemSettings ConnectionForm::modemSettings() const {
    return {.device = m_device->currentText().trimmed(), .baud = m_speed->currentText().toInt()};
}

smpp::ClientSettings ConnectionForm::smppSettings() const {
    smpp::ClientSettings settings{
        .server = {m_host->text().trimmed(), static_cast<std::uint16_t>(m_port->value())},
        .credentials = {m_systemId->text().trimmed().toStdString(), m_password->text().toStdString(),
                        m_systemType->text().trimmed().toStdString()},
        .source = parseSender(m_source->text().trimmed().toStdString()).value_or(Address{}),
        .receiptWait = kReceiptWaitInDialog};
    for (const auto& [action, flag] : m_styleActions)
        settings.style.*flag = action->isChecked();
    return settings;
}

std::expected<Connection, QString> ConnectionForm::connection() const {
    if (m_tabs->currentIndex() == kModemTab) {
        if (modemSettings().device.isEmpty())
            return std::unexpected(tr("Choose the modem’s serial port."));
        return modemSettings();
    }
    smpp::ClientSettings settings = smppSettings();
    if (settings.server.host.isEmpty())
        return std::unexpected(tr("Enter the gateway’s host name or IP address."));
    if (settings.server.host.count(u':') == 1 || !smpp::parseEndpoint(toString(settings.server)))
        return std::unexpected(
            tr("Enter only a name or an IP address as the host; the port has its own field."));
    if (settings.credentials.systemId.empty())
        return std::unexpected(tr("Enter the system ID of your account."));
    const QString source = m_source->text().trimmed();
    if (const auto sender = parseSender(source.toStdString()); !sender && !source.isEmpty())
        return std::unexpected(translated(sender.error().cause));
    return settings;
}

void ConnectionForm::forgetLastUsed() {
    lastUsedConnection() = {};
}

void ConnectionForm::handleEdit() {
    lastUsedConnection() = {m_tabs->currentIndex(), modemSettings(), smppSettings()};
    Q_EMIT changed();
}

}  // namespace ems::ui
