#include "widgets/tools/send/send_dialog.h"

#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/tools/send/connection_form.h"
#include "widgets/tools/send/send_job_model.h"

#include <QHeaderView>
#include <QProgressBar>
#include <QTableView>

#include <algorithm>

namespace ems::ui {

namespace {

constexpr std::size_t kMaxProblemsShown = 3;

QString causeWithSegment(const Problem& problem) {
    const auto segment = problem.place.segment;
    return segment && problem.severity == Severity::Error
               ? SendDialog::tr("Segment %1: %2").arg(*segment).arg(translated(problem.cause))
               : translated(problem.cause);
}

/// The last few, since the last failure is what ended an attempt.
QString linesOf(std::span<const Problem> problems) {
    QStringList lines;
    for (const Problem& problem : problems.last(std::min(problems.size(), kMaxProblemsShown)))
        lines << causeWithSegment(problem);
    return lines.join(u'\n');
}

}  // namespace

SendDialog::SendDialog(SendJob job, QWidget* parent)
    : QDialog(parent), m_givenJob(std::make_shared<const SendJob>(job)), m_sender(std::move(job)),
      m_form(new ConnectionForm(this)), m_segments(new QTableView), m_progress(new QProgressBar),
      m_icon(new QLabel), m_statusLabel(plainLabel()), m_send(pushButton({})), m_close(pushButton({})),
      m_check([this](Problems problems) {
          m_checkResult = std::move(problems);
          showState();
      }) {
    setWindowTitle(tr("Send"));
    setUpTable();
    addWidgets();
    m_refresh.setSingleShot(true);
    m_refresh.setInterval(std::chrono::milliseconds(50));
    const auto refreshSoon = [this] {
        if (!m_refresh.isActive())
            m_refresh.start();
    };
    connect(&m_refresh, &QTimer::timeout, this, &SendDialog::showState);
    connect(&m_sender, &Sender::activityChanged, this, refreshSoon);
    connect(&m_sender, &Sender::segmentSent, this, refreshSoon);
    connect(&m_sender, &Sender::receiptArrived, this, refreshSoon);
    connect(&m_sender, &Sender::finished, this, &SendDialog::showState);
    connect(m_send, &QPushButton::clicked, this, &SendDialog::start);
    connect(m_close, &QPushButton::clicked, this, &SendDialog::reject);
    connect(m_form, &ConnectionForm::changed, this, &SendDialog::checkConnection);
    checkConnection();
    resize(720, 520);
}

void SendDialog::setUpTable() {
    m_segments->setObjectName("segments");
    m_segments->setAccessibleName(tr("Segments"));
    m_segments->setModel(new SendJobModel(m_sender, this));
    m_segments->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_segments->setShowGrid(false);
    m_segments->setWordWrap(false);
    m_segments->setTabKeyNavigation(false);
    m_segments->verticalHeader()->hide();
    m_segments->verticalHeader()->setMinimumSectionSize(0);
    m_segments->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    QHeaderView& header = *m_segments->horizontalHeader();
    header.setHighlightSections(false);
    header.setSectionsClickable(false);
    header.setDefaultAlignment(Qt::AlignLeft);
    header.setSectionResizeMode(QHeaderView::Stretch);
    for (const int column : {SendJobModel::NumberColumn, SendJobModel::AddressColumn}) {
        header.setSectionResizeMode(column, QHeaderView::Interactive);
        header.resizeSection(column, fontMetrics().horizontalAdvance(u'0') * 16);
    }
}

void SendDialog::addWidgets() {
    const SendJob& job = m_sender.job();
    const int count = static_cast<int>(job.remaining().size());
    QLabel* question = heading(tr("%n segment(s) to %1. The network may charge for each.", nullptr, count)
                                   .arg(translated(job.recipients())));
    question->setTextFormat(Qt::PlainText);
    question->setWordWrap(true);
    m_progress->setAccessibleName(tr("Segments sent"));
    m_progress->setRange(0, std::max(1, count + static_cast<int>(job.count(SendStatus::Sent))));
    m_progress->setFormat(tr("%v of %m sent"));
    m_statusLabel->setObjectName("outcome");
    m_statusLabel->setTextInteractionFlags(Qt::TextSelectableByMouse);

    // Neither is a default button: Enter in a field must not send.
    auto* buttons = new QDialogButtonBox;
    buttons->addButton(m_send, QDialogButtonBox::ActionRole);
    buttons->addButton(m_close, QDialogButtonBox::RejectRole);
    auto* statusRow = new QHBoxLayout;
    statusRow->addWidget(m_icon, 0, Qt::AlignTop);
    statusRow->addWidget(m_statusLabel, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(question);
    layout->addWidget(m_form);
    layout->addWidget(m_segments, 1);
    layout->addWidget(m_progress);
    layout->addLayout(statusRow);
    layout->addWidget(buttons);
}

bool SendDialog::canResume(const SendJob& job) const {
    const SendJob& currentJob = m_sender.job();
    const auto octetsOf = [](const JobSegment& segment) -> const Bytes& { return segment.pdu.octets; };
    return !currentJob.remaining().empty() &&
           currentJob.count(SendStatus::Sent) + currentJob.count(SendStatus::Unknown) > 0 &&
           std::ranges::equal(currentJob.segments, job.segments, {}, octetsOf, octetsOf);
}

void SendDialog::checkConnection() {
    m_showsOutcome = false;
    m_check.run([job = m_givenJob, connection = m_form->connection()] {
        return connection ? checkSendable(*job, *connection) : Problems();
    });
    showState();
}

void SendDialog::start() {
    m_check.finish();
    const auto connection = m_form->connection();
    if (!connection || hasError(m_checkResult))
        return;
    m_showsOutcome = true;
    m_overSmpp = std::holds_alternative<smpp::ClientSettings>(*connection);
    m_cancelling = false;
    m_sender.start(*connection);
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
    const SendJob& job = m_sender.job();
    const bool running = m_sender.running();
    const int left = static_cast<int>(job.remaining().size());
    const int sent = static_cast<int>(job.count(SendStatus::Sent));
    m_form->setEnabled(!running && left > 0);
    m_send->setText(sent == 0 ? tr("&Send %n Segment(s)", nullptr, left)
                              : tr("&Send the %n Segment(s) Left", nullptr, left));
    m_send->setEnabled(!running && m_form->connection() && !hasError(m_checkResult));
    m_send->setVisible(left > 0);
    if (m_sender.activity() == SendActivity::AwaitingReceipts)
        m_close->setText(tr("S&top Waiting"));
    else
        m_close->setText(!running ? tr("&Close") : m_cancelling ? tr("S&top Now") : tr("&Cancel"));
    m_progress->setValue(sent);
    showStatus();

    const bool receipts = m_overSmpp && std::ranges::any_of(job.segments, &JobSegment::asksForReceipt);
    m_segments->setColumnHidden(SendJobModel::ReceiptColumn, !receipts);
    if (const auto current = m_sender.current())
        m_segments->scrollTo(m_segments->model()->index(static_cast<int>(*current), 0));
    m_segments->viewport()->update();
}

void SendDialog::showStatus() {
    std::span<const Problem> problems;
    QString text;
    if (m_sender.running()) {
        text = statusWhileRunning();
    } else if (m_showsOutcome) {
        problems = m_sender.failures();
        text = statusAfterSuccess();
    } else if (const auto connection = m_form->connection()) {
        problems = m_checkResult;
        text = m_sender.job().count(SendStatus::Sent) == 0 ? tr("Nothing has been sent yet.") : QString();
    } else {
        text = connection.error();
    }
    m_statusLabel->setText(problems.empty() ? text : linesOf(problems));
    m_icon->setVisible(!problems.empty());
    if (!problems.empty())
        m_icon->setPixmap(severityIcon(std::ranges::max(problems, {}, &Problem::severity).severity, 18,
                                       devicePixelRatioF()));
}

QString SendDialog::statusWhileRunning() const {
    const SendActivity activity = m_sender.activity();
    if (activity == SendActivity::AwaitingReceipts)
        return tr("Waiting for the receipts…");
    if (activity == SendActivity::Connecting)
        return tr("Connecting…");
    if (m_cancelling)
        return tr("Waiting to hear whether the current segment was sent.");
    return activity == SendActivity::Throttled ? tr("The gateway asks for a lower rate. Slowing down…")
                                               : tr("Sending…");
}

QString SendDialog::statusAfterSuccess() const {
    const auto failed = std::ranges::count_if(m_sender.job().segments, [](const JobSegment& segment) {
        return segment.receipt && segment.receipt->isFinal && !segment.receipt->delivered;
    });
    return failed == 0 ? tr("Every segment was sent.")
                       : tr("Every segment was sent, but %n receipt(s) did not confirm delivery.", nullptr,
                            static_cast<int>(failed));
}

}  // namespace ems::ui
