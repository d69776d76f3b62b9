#include "widgets/panes/problems/notice_bar.h"

#include "core/platform/translation/language.h"
#include "widgets/common/actions.h"
#include "widgets/common/colors.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"

#include <QFileInfo>
#include <QPainter>

namespace ems::ui {

namespace {

constexpr int kLinesInBar = 3;
constexpr int kLinesInToolTip = 30;

QString linesOf(std::span<const Problem> problems, int maxLines) {
    QStringList lines;
    for (const Problem& problem : problems.first(std::min<std::size_t>(problems.size(), maxLines))) {
        Place place = problem.place;
        place.file = QFileInfo(QString::fromStdString(place.file)).fileName().toStdString();
        const QString where = translated(describe(place));
        lines << (where.isEmpty() ? QString() : where + QStringLiteral(": ")) + translated(problem.cause);
    }
    if (std::cmp_greater(problems.size(), maxLines))
        lines.last() +=
            u' ' + NoticeBar::tr("And %n more.", nullptr, static_cast<int>(problems.size()) - maxLines);
    return lines.size() < 2 ? lines.value(0) : QStringLiteral("• ") + lines.join(QStringLiteral("\n• "));
}

}  // namespace

NoticeBar::NoticeBar(QWidget* parent) : QFrame(parent), m_icon(new QLabel), m_text(plainLabel()) {
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QAction* dismiss = makeAction(this, tr("Dismiss"), "close", Qt::Key_Escape, [this] { hide(); });

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 3, 3, 3);
    layout->addWidget(m_icon);
    layout->addWidget(m_text, 1);
    layout->addWidget(toolButton(dismiss, 16), 0, Qt::AlignTop);
    hide();
}

void NoticeBar::showProblems(Problems problems) {
    std::ranges::stable_sort(problems, std::greater(), &Problem::severity);
    m_severity = problems.empty() ? Severity::Note : problems.front().severity;
    m_icon->setPixmap(severityIcon(m_severity, 18, devicePixelRatioF()));
    m_text->setText(linesOf(problems, kLinesInBar));
    m_text->setToolTip(problems.size() > kLinesInBar ? plainToolTip(linesOf(problems, kLinesInToolTip))
                                                     : QString());
    setVisible(!problems.empty());
    m_problems = std::move(problems);
    update();
}

void NoticeBar::removeProblems(bool (*isOutdated)(const Problem&)) {
    if (std::erase_if(m_problems, isOutdated) > 0 && !isHidden())
        showProblems(m_problems);
}

QString NoticeBar::text() const {
    return isHidden() ? QString() : m_text->text();
}

void NoticeBar::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colorOf(m_severity));
    painter.setBrush(blend(palette().base().color(), colorOf(m_severity), 0.14));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
}

}  // namespace ems::ui
