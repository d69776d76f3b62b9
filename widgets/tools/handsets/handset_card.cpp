#include "widgets/tools/handsets/handset_card.h"

#include "core/analysis/handsets/data_sheet.h"
#include "core/analysis/handsets/handset_simulation.h"
#include "core/media/render/display.h"
#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"
#include "widgets/common/dialog_helpers.h"

#include <QAbstractScrollArea>
#include <QElapsedTimer>
#include <QGridLayout>
#include <QPainter>
#include <QScrollBar>
#include <QTimer>

namespace ems::ui {

namespace {

constexpr int kCardWidth = 240;
constexpr int kMaxScreenHeight = 330;
constexpr qsizetype kMaxLossLines = 8;

/// Equal losses share a line.
QStringList lossLines(const Problems& losses) {
    QStringList all;
    for (const Problem& loss : losses)
        all << translated(loss.cause);
    QStringList lines;
    while (!all.isEmpty() && lines.size() < kMaxLossLines) {
        const QString line = all.front();
        const auto count = static_cast<int>(all.removeAll(line));
        lines << (count == 1 ? line : HandsetCard::tr("%1 (%n time(s))", nullptr, count).arg(line));
    }
    if (!all.isEmpty())
        lines << HandsetCard::tr("And %n more.", nullptr, static_cast<int>(all.size()));
    return lines;
}

}  // namespace

HandsetPreview previewOn(const TargetProfile& profile, const DecodedMessage& decoded) {
    HandsetSimulation simulation = simulateHandset(*profile.handset, decoded);
    return {&profile,
            {std::make_shared<const DecodedMessage>(std::move(simulation.shown)),
             profile.handset->screen.value.width},
            std::move(simulation.losses),
            decoded.readable()};
}

/// A screen with the handset's resolution and colours. The message scrolls within it.
class HandsetCard::Screen : public QAbstractScrollArea {
public:
    explicit Screen(const Handset& handset)
        : m_display(handset.display.value), m_size(handset.screen.value.width, handset.screen.value.height),
          m_zoom(m_size.height() * 2 <= kMaxScreenHeight ? 2 : 1) {
        setFrameStyle(QFrame::Box | QFrame::Plain);
        setLineWidth(2);
        setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setFixedSize(m_size * m_zoom + QSize(4, 4));
        m_nextFrame.setSingleShot(true);
        connect(&m_nextFrame, &QTimer::timeout, viewport(), qOverload<>(&QWidget::update));
    }

    void show(ScreenLayout layout) {
        m_layout = std::move(layout);
        m_clock.start();
        verticalScrollBar()->setRange(0, std::max(0, m_layout.height() - m_size.height()));
        verticalScrollBar()->setPageStep(m_size.height());
        verticalScrollBar()->setSingleStep(12);
        viewport()->update();
    }

protected:
    void paintEvent(QPaintEvent*) override {

        const QRectF area(QPointF(0, verticalScrollBar()->value()), m_size);
        const qint64 now = m_clock.isValid() ? m_clock.elapsed() : 0;
        QPainter painter(viewport());
        painter.setTransform(QTransform::fromScale(m_zoom, m_zoom).translate(0, -area.top()));
        paintOnDisplay(painter, m_layout, area, {now}, m_display);
        painter.resetTransform();
        paintScrollIndicator(painter, viewport()->rect(), m_layout, area);
        if (const auto next = m_layout.nextChange(area, now))
            m_nextFrame.start(static_cast<int>(*next - now));
    }

private:
    DisplayColorDepth m_display;
    QSize m_size;
    int m_zoom;
    ScreenLayout m_layout;
    QElapsedTimer m_clock;
    QTimer m_nextFrame;
};

HandsetCard::HandsetCard(const TargetProfile& profile, QWidget* parent)
    : QFrame(parent), m_screen(new Screen(*profile.handset)), m_icon(new QLabel), m_losses(plainLabel()) {
    const QString title = translated(profile.title);
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setAccessibleName(title);
    m_screen->setAccessibleName(tr("Screen of %1").arg(title));
    m_losses->setObjectName("losses");
    QStringList facts;
    for (const Phrase& line : dataSheetOf(*profile.handset))
        facts << translated(line);
    QLabel* dataSheet = plainLabel(facts.join(u'\n'));
    dataSheet->setForegroundRole(QPalette::PlaceholderText);

    auto* grid = new QGridLayout(this);
    grid->addWidget(heading(title), 0, 0, 1, 2);
    grid->addWidget(m_screen, 1, 0, 1, 2, Qt::AlignHCenter);
    grid->addWidget(m_icon, 2, 0, Qt::AlignTop);
    grid->addWidget(m_losses, 2, 1, Qt::AlignTop);
    grid->addWidget(dataSheet, 4, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(3, 1);
    setFixedWidth(std::max(kCardWidth, m_screen->width() + 24));
}

void HandsetCard::setPreview(const HandsetPreview& preview) {
    m_screen->show(preview.screen);
    m_icon->setPixmap(
        severityIcon(preview.losses.empty() ? Severity::Note : Severity::Warning, 16, devicePixelRatioF()));
    m_losses->setText(!preview.readable        ? tr("Nothing arrives.")
                      : preview.losses.empty() ? tr("Nothing is lost.")
                                               : lossLines(preview.losses).join(u'\n'));
}

}  // namespace ems::ui
