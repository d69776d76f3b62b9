#include "app/composer/listener_bar.h"

#include "app/composer/file_dialogs.h"
#include "app/composer/workspace.h"
#include "core/platform/files/files.h"
#include "core/platform/translation/language.h"
#include "widgets/common/actions.h"
#include "widgets/common/colors.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/elided_label.h"
#include "widgets/panes/problems/notice_bar.h"
#include "widgets/tools/send/listen_dialog.h"

#include <QMenu>
#include <QPainter>

namespace ems::ui {

namespace {

constexpr ProblemKind kListFull{
    "smpp-list-full", Severity::Warning, "",
    say("Problem",
        "Listening has stopped: the list holds at most %1 PDUs and %2 MB. “emsc listen” has no limit.")};

}  // namespace

ListenerBar::ListenerBar(Workspace& workspace)
    : QWidget(&workspace), m_workspace(workspace),
      m_listenAction(makeAction(this, tr("Lis&ten for SMPP Messages…"), "", {}, [this] { askAndListen(); })),
      m_state(new ElidedLabel), m_lastNotice(new ElidedLabel), m_show(pushButton(tr("Show Messages"))),
      m_save(pushButton(tr("Save PDUs…"))), m_stop(pushButton({})),
      m_indexJob([this](IndexResult result) { showLog(std::move(result)); }) {
    m_state->setObjectName("listenerState");
    m_lastNotice->setObjectName("listenerNotice");
    m_lastNotice->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    QBoxLayout* row = addRowTo(this, {m_state, m_lastNotice, m_show, m_save, m_stop});
    row->setContentsMargins(10, 3, 4, 3);
    row->setStretchFactor(m_state, 1);
    row->setStretchFactor(m_lastNotice, 1);
    m_indexTimer.setSingleShot(true);
    connect(&m_indexTimer, &QTimer::timeout, this, [this] {
        m_indexJob.run([pdus = m_pdus, notices = m_notices, closings = m_closings] {
            return IndexResult{closings, std::make_shared<const LogIndex>(pdus, notices)};
        });
    });
    connect(m_show, &QPushButton::clicked, this, &ListenerBar::attachLog);
    connect(m_save, &QPushButton::clicked, this, &ListenerBar::save);
    connect(m_stop, &QPushButton::clicked, this, &ListenerBar::stopOrClose);
    connect(&workspace.document(), &MessageDocument::sourceChanged, this, &ListenerBar::showState);
    workspace.addAbovePanes(this);
    hide();
}

void ListenerBar::addTo(QMenu& fileMenu) {
    fileMenu.addAction(m_listenAction);
}

void ListenerBar::askAndListen() {
    ListenDialog dialog(m_settings, std::bind_front(&ListenerBar::listen, this), &m_workspace);
    if (dialog.exec() != QDialog::Accepted)
        return;
    if (!m_log)
        m_log = std::make_shared<const LogIndex>(m_pdus, m_notices);
    show();
    attachLog();
}

Result<void> ListenerBar::listen(const smpp::ListenerSettings& settings) {
    if (isFull())
        return fail(kListFull(kMaxPdus, kMaxOctets >> 20));
    auto listener = std::make_unique<smpp::Listener>(this);
    if (auto listening = listener->listen(settings); !listening)
        return listening;
    m_settings = settings;
    delete std::exchange(m_listener, listener.release());
    connect(m_listener, &smpp::Listener::received, this, &ListenerBar::addPdu);
    connect(m_listener, &smpp::Listener::notice, this, &ListenerBar::addNotice);
    return {};
}

void ListenerBar::addPdu(const RawPdu& pdu) {
    auto numbered = std::make_shared<RawPdu>(pdu);
    // The list goes on where an earlier listener stopped.
    numbered->line = m_pdus.size() + 1;
    m_pdus.push_back(std::move(numbered));
    m_octets += pdu.octets.size();
    if (isFull()) {
        m_listener->stop();
        addNotice(kListFull(kMaxPdus, kMaxOctets >> 20));
        showState();
    }
    indexSoon();
}

void ListenerBar::addNotice(const Problem& notice) {
    if (isHidden())
        return;
    if (m_notices.size() == LogIndex::kMaxProblems)
        m_notices.erase(m_notices.begin());
    m_notices.push_back(notice);
    indexSoon();
}

/// A long list is indexed less often, so that a steady stream does not keep a processor busy.
void ListenerBar::indexSoon() {
    constexpr std::size_t kPdusPerMillisecond = 50;
    if (!m_indexTimer.isActive())
        m_indexTimer.start(std::chrono::milliseconds(100 + m_pdus.size() / kPdusPerMillisecond));
}

bool ListenerBar::isAttached() const {
    return m_log && m_workspace.document().log() == m_log;
}

void ListenerBar::showLog(IndexResult result) {
    if (result.closings != m_closings)
        return;
    const bool attached = isAttached();
    m_log = std::move(result.log);
    if (attached)
        m_workspace.document().updateLiveLog(m_log);
    showState();
}

void ListenerBar::attachLog() {
    if (!isAttached())
        m_workspace.document().attachLiveLog(m_log, tr("Received over SMPP"));
    showState();
}

void ListenerBar::save() {
    const QString path =
        askFileToSave(&m_workspace, tr("Save the Received PDUs"), tr("received"), {QStringLiteral("txt")});
    if (path.isEmpty())
        return;
    const auto write = [pdus = m_pdus, path] {
        std::string lines;
        for (const auto& pdu : pdus)
            lines += toHex(pdu->octets) + '\n';
        return writeFile(path, asBytes(lines));
    };
    const auto report = [this, count = static_cast<int>(m_pdus.size())](const Result<void>& written) {
        if (written)
            Q_EMIT m_workspace.statusMessage(tr("Saved %n PDU(s).", nullptr, count));
        else
            m_workspace.notices().showProblems({written.error()});
    };
    runInBackground(this, write, report, writerPool());
}

void ListenerBar::stopOrClose() {
    if (isListening()) {
        m_listener->stop();
    } else {
        m_indexTimer.stop();
        ++m_closings;
        m_pdus.clear();
        m_notices.clear();
        m_octets = 0;
        m_log.reset();
        hide();
    }
    showState();
}

void ListenerBar::showState() {
    m_listenAction->setEnabled(!isListening());
    if (!m_log)
        return;
    QStringList state{isFull() ? tr("Stopped, since the list is full") : tr("Not listening")};
    if (isListening())
        state = {tr("Listening on %1").arg(toString(m_listener->endpoint())),
                 tr("%n peer(s) bound", nullptr, static_cast<int>(m_listener->boundPeers()))};
    state << tr("%n message(s)", nullptr, static_cast<int>(m_log->messageCount()));
    m_state->setText(state.join(u" · "));
    m_lastNotice->setText(m_notices.empty() ? QString() : translated(m_notices.back().cause));
    m_show->setVisible(!isAttached());
    m_save->setEnabled(!m_pdus.empty());
    m_stop->setText(isListening() ? tr("Stop") : tr("Close"));
    update();
}

void ListenerBar::paintEvent(QPaintEvent*) {
    const QColor color = isListening() ? colorOf(Severity::Note) : secondaryTextColor(palette());
    QPainter painter(this);
    painter.fillRect(rect(), blend(palette().base().color(), color, 0.16));
    painter.fillRect(QRect(0, 0, 4, height()), color);
}

}  // namespace ems::ui
