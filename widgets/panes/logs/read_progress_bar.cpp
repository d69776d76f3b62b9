#include "widgets/panes/logs/read_progress_bar.h"

#include "widgets/common/dialog_helpers.h"

#include <QProgressBar>

namespace ems::ui {

namespace {

constexpr int kProgressMaximum = 1000;
constexpr int kPollIntervalMs = 150;
constexpr int kMaxNameWidth = 160;

}  // namespace

ReadProgressBar::ReadProgressBar(QWidget* parent)
    : QWidget(parent), m_name(new QLabel), m_bar(new QProgressBar) {
    m_name->setTextFormat(Qt::PlainText);
    m_bar->setAccessibleName(tr("Reading"));
    auto* cancel = new QPushButton(tr("&Cancel"));
    connect(cancel, &QPushButton::clicked, this, [this] { m_shared->cancelled = true; });
    connect(&m_timer, &QTimer::timeout, this, &ReadProgressBar::showProgress);

    addRowTo(this, {m_name, m_bar, cancel})->setStretchFactor(m_bar, 1);
    hide();
}

ReadProgressBar::~ReadProgressBar() {
    m_shared->cancelled = true;
}

ReadProgress ReadProgressBar::start(const QString& name) {
    stop();
    m_shared = std::make_shared<SharedState>();
    m_name->setText(tr("Reading %1").arg(fontMetrics().elidedText(name, Qt::ElideMiddle, kMaxNameWidth)));
    m_timer.start(kPollIntervalMs);
    return {[shared = m_shared](std::size_t done, std::size_t total) {
                shared->perMille = total == 0 ? -1 : static_cast<int>(done * kProgressMaximum / total);
            },
            [shared = m_shared] { return shared->cancelled.load(); }};
}

void ReadProgressBar::stop() {
    m_shared->cancelled = true;
    m_timer.stop();
    hide();
}

void ReadProgressBar::showProgress() {
    const int perMille = m_shared->perMille;
    m_bar->setMaximum(perMille < 0 ? 0 : kProgressMaximum);
    m_bar->setValue(std::max(perMille, 0));
    show();
}

}  // namespace ems::ui
