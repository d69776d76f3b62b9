#include "widgets/panes/logs/reading_bar.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace ems::ui {

namespace {

constexpr int kWholeRead = 1000;
constexpr int kLookEveryMs = 150;
constexpr int kWidestName = 160;

}  // namespace

ReadingBar::ReadingBar(QWidget* parent) : QWidget(parent), m_name(new QLabel), m_bar(new QProgressBar) {
    m_name->setTextFormat(Qt::PlainText);
    m_bar->setAccessibleName(tr("Reading"));
    auto* cancel = new QPushButton(tr("&Cancel"));
    connect(cancel, &QPushButton::clicked, this, [this] { m_shared->cancelled = true; });
    connect(&m_timer, &QTimer::timeout, this, &ReadingBar::showProgress);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(m_name);
    layout->addWidget(m_bar, 1);
    layout->addWidget(cancel);
    hide();
}

ReadingBar::~ReadingBar() {
    m_shared->cancelled = true;
}

ReadProgress ReadingBar::start(const QString& name) {
    stop();
    m_shared = std::make_shared<Shared>();
    m_name->setText(tr("Reading %1").arg(fontMetrics().elidedText(name, Qt::ElideMiddle, kWidestName)));
    m_timer.start(kLookEveryMs);
    return {[shared = m_shared](std::size_t done, std::size_t total) {
                shared->perMille = total == 0 ? -1 : static_cast<int>(done * kWholeRead / total);
            },
            [shared = m_shared] { return shared->cancelled.load(); }};
}

void ReadingBar::stop() {
    m_shared->cancelled = true;
    m_timer.stop();
    hide();
}

void ReadingBar::showProgress() {
    const int perMille = m_shared->perMille;
    m_bar->setMaximum(perMille < 0 ? 0 : kWholeRead);
    m_bar->setValue(std::max(perMille, 0));
    show();
}

}  // namespace ems::ui
