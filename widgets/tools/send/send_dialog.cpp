#include "widgets/tools/send/send_dialog.h"

#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"
#include "widgets/common/dialog_helpers.h"

#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QProgressBar>
#include <QTreeWidget>

namespace ems::ui {

namespace {

using modem::JobSegment;
using modem::SendStatus;

constexpr int kStatusColumn = 2;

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

int countOf(const modem::SendJob& job, SendStatus status) {
    return static_cast<int>(std::ranges::count(job.segments, status, &JobSegment::status));
}

}  // namespace

SendDialog::SendDialog(modem::SendJob job, std::span<const DecodedPdu> pdus, modem::ModemSettings settings,
                       QWidget* parent)
    : QDialog(parent), m_sender(std::move(job)), m_settings(std::move(settings)), m_device(new QComboBox),
      m_speed(new QComboBox), m_segments(new QTreeWidget), m_progress(new QProgressBar), m_icon(new QLabel),
      m_statusLabel(plainLabel()), m_send(new QPushButton), m_close(new QPushButton) {
    setWindowTitle(tr("Send"));
    m_segments->setAccessibleName(tr("Segments"));
    m_segments->setHeaderLabels({tr("Segment"), tr("To"), tr("State")});
    m_segments->setRootIsDecorated(false);
    m_segments->setUniformRowHeights(true);
    QStringList addresses;
    for (const DecodedPdu& pdu : pdus) {
        addresses << QString::fromStdString(toString(pdu.pdu->head.address));
        const int number = m_segments->topLevelItemCount() + 1;
        const bool inPlace = std::cmp_equal(pdu.sequence(), number);
        m_segments->addTopLevelItem(new QTreeWidgetItem(
            {inPlace ? QString::number(number) : tr("%1 (part %2)").arg(number).arg(pdu.sequence()),
             addresses.back()}));
    }
    m_segments->setColumnWidth(1, fontMetrics().horizontalAdvance(u'0') * 18);
    addresses.removeDuplicates();
    const int count = static_cast<int>(pdus.size());
    QLabel* question = heading(tr("%n segment(s) to %1. The network may charge for each.", nullptr, count)
                                   .arg(addresses.join(u", ")));
    question->setWordWrap(true);
    m_progress->setAccessibleName(tr("Segments sent"));
    m_progress->setRange(0, count);
    m_progress->setFormat(tr("%v of %m sent"));
    m_statusLabel->setObjectName("outcome");
    m_statusLabel->setTextInteractionFlags(Qt::TextSelectableByMouse);

    // Enter in the device's box must not send.
    auto* buttons = new QDialogButtonBox;
    buttons->addButton(m_send, QDialogButtonBox::ActionRole);
    buttons->addButton(m_close, QDialogButtonBox::RejectRole);
    m_send->setAutoDefault(false);
    m_close->setAutoDefault(false);
    auto* statusRow = new QHBoxLayout;
    statusRow->addWidget(m_icon, 0, Qt::AlignTop);
    statusRow->addWidget(m_statusLabel, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(question);
    layout->addLayout(makeDeviceRow());
    layout->addWidget(m_segments, 1);
    layout->addWidget(m_progress);
    layout->addLayout(statusRow);
    layout->addWidget(buttons);

    connect(m_send, &QPushButton::clicked, this, &SendDialog::start);
    connect(m_close, &QPushButton::clicked, this, &SendDialog::reject);
    connect(m_device, &QComboBox::currentTextChanged, this, &SendDialog::showState);
    connect(&m_sender, &modem::ModemSender::segmentSent, this, &SendDialog::showState);
    connect(&m_sender, &modem::ModemSender::finished, this, &SendDialog::showState);
    showState();
    m_device->setFocus();
    resize(600, 400);
}

QLayout* SendDialog::makeDeviceRow() {
    m_device->setObjectName("device");
    m_device->setEditable(true);
    m_device->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_device->addItems(candidateModemDevices());
    m_device->lineEdit()->setPlaceholderText(tr("Such as /dev/ttyUSB0"));
    m_device->setCurrentText(m_settings.device);
    for (const int baud : {9600, 19200, 38400, 57600, 115200, 230400, 460800, 921600})
        m_speed->addItem(QString::number(baud));
    m_speed->setCurrentText(QString::number(m_settings.baud));
    auto* row = new QHBoxLayout;
    row->addWidget(labelFor(tr("&Device"), m_device));
    row->addWidget(m_device, 1);
    row->addWidget(labelFor(tr("&Baud"), m_speed));
    row->addWidget(m_speed);
    return row;
}

modem::ModemSettings SendDialog::settings() const {
    modem::ModemSettings chosen = m_settings;
    chosen.device = m_device->currentText().trimmed();
    chosen.baud = m_speed->currentText().toInt();
    return chosen;
}

bool SendDialog::canResume(const modem::SendJob& job) const {
    const modem::SendJob& currentJob = m_sender.job();
    const auto hexOf = [](const JobSegment& segment) { return std::string_view(segment.submission.hex); };
    return !currentJob.remaining().empty() &&
           countOf(currentJob, SendStatus::Waiting) < std::ssize(currentJob.segments) &&
           std::ranges::equal(currentJob.segments, job.segments, {}, hexOf, hexOf);
}

void SendDialog::start() {
    m_attempted = true;
    m_cancelling = false;
    m_sender.start(settings());
    m_close->setFocus();
    showState();
}

void SendDialog::reject() {
    if (!m_sender.running()) {
        QDialog::reject();
        return;
    }
    m_cancelling = true;
    m_sender.cancel();
    showState();
}

void SendDialog::showState() {
    const bool running = m_sender.running();
    const int left = static_cast<int>(m_sender.job().remaining().size());
    const int sent = countOf(m_sender.job(), SendStatus::Sent);
    m_device->setEnabled(!running && left > 0);
    m_speed->setEnabled(m_device->isEnabled());
    m_send->setText(sent == 0 ? tr("&Send %n Segment(s)", nullptr, left)
                              : tr("&Send the %n Segment(s) Left", nullptr, left));
    m_send->setEnabled(!running && !settings().device.isEmpty());
    m_send->setVisible(left > 0);
    m_close->setText(!running ? tr("&Close") : m_cancelling ? tr("S&top Now") : tr("&Cancel"));
    m_progress->setValue(sent);
    m_icon->setPixmap(severityIcon(Severity::Error, 18, devicePixelRatioF()));
    m_icon->setVisible(!running && m_sender.failure());
    m_statusLabel->setText(statusText());
    showSegments();
}

void SendDialog::showSegments() {
    const modem::SendJob& job = m_sender.job();
    const std::vector<std::size_t> left = job.remaining();
    for (std::size_t index = 0; index < job.segments.size(); ++index) {
        const JobSegment& segment = job.segments[index];
        QTreeWidgetItem* row = m_segments->topLevelItem(static_cast<int>(index));
        const bool next = m_sender.running() && !left.empty() && left.front() == index;
        QString stateText = m_attempted && !m_sender.running() ? tr("Not sent") : tr("Waiting");
        if (segment.status == SendStatus::Sent)
            stateText =
                segment.reference ? tr("Sent, with reference %1").arg(*segment.reference) : tr("Sent");
        else if (next)
            stateText = tr("Sending…");
        else if (segment.status == SendStatus::Unknown)
            stateText = tr("Perhaps sent: the modem did not say");
        row->setText(kStatusColumn, stateText);
        if (next)
            m_segments->scrollToItem(row);
    }
}

QString SendDialog::statusText() const {
    if (m_sender.running())
        return m_cancelling ? tr("Waiting to hear whether the segment under way went.") : tr("Sending…");
    if (const auto& failure = m_sender.failure()) {
        const auto segment = failure->place.segment;
        return segment ? tr("Segment %1: %2").arg(*segment).arg(translated(failure->cause))
                       : translated(failure->cause);
    }
    if (m_attempted)
        return tr("The modem has sent every segment.");
    return settings().device.isEmpty() ? tr("Choose the modem’s serial port.")
                                       : tr("Nothing has been sent yet.");
}

}  // namespace ems::ui
