#include "widgets/panes/changes/changes_panel.h"

#include "core/platform/translation/language.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/panes/changes/change_row.h"

namespace ems::ui {

ChangesPanel::ChangesPanel(QWidget* parent)
    : QScrollArea(parent), m_summary(plainLabel()), m_otherChanges(plainLabel()),
      m_adapt(pushButton(tr("Adapt to the Target"))), m_rowLayout(new QVBoxLayout) {
    setAccessibleName(tr("Changes"));
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setBackgroundRole(QPalette::Base);
    m_otherChanges->setForegroundRole(QPalette::Text);
    connect(m_adapt, &QPushButton::clicked, this, [this] {
        setFocus();
        Q_EMIT adaptClicked();
    });

    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    m_rowLayout->setSpacing(10);
    column->addWidget(m_summary);
    column->addWidget(m_adapt, 0, Qt::AlignLeft);
    column->addWidget(m_otherChanges);
    column->addLayout(m_rowLayout);
    column->addStretch();
    setWidget(page);
}

void ChangesPanel::setSnapshot(SnapshotPtr snapshot) {
    m_snapshot = std::move(snapshot);
    if (isVisible())
        showSnapshot();
}

void ChangesPanel::showEvent(QShowEvent* event) {
    showSnapshot();
    QScrollArea::showEvent(event);
}

QString ChangesPanel::summary() const {
    const Adaptation* adapted = m_snapshot->adaptation.get();
    if (!adapted)
        return tr("The message is sent as you wrote it. Adapting derives the best message for the target and "
                  "the budget, and leaves yours, the master, as it is.");
    if (adapted->failure)
        return translated(adapted->failure->cause);
    const QString target = translated(adapted->message.options.profile->title);
    if (adapted->changes().empty())
        return tr("The master suits the target “%1” as it is.").arg(target);
    return adapted->isFinal ? QString() : tr("Looking for a better picture…");
}

void ChangesPanel::showSnapshot() {
    static const Adaptation kNone;
    const Adaptation& adapted = m_snapshot->adaptation ? *m_snapshot->adaptation : kNone;
    m_summary->setText(summary());
    m_summary->setForegroundRole(adapted.failure ? QPalette::Text : QPalette::PlaceholderText);
    m_summary->setHidden(m_summary->text().isEmpty());
    m_adapt->setVisible(!m_snapshot->adaptation);
    QStringList lines;
    for (const Problem& change : adapted.otherChanges)
        lines << translated(change.cause);
    m_otherChanges->setText(lines.join(u'\n'));
    m_otherChanges->setHidden(lines.empty());

    setRowCount(adapted.objects.size());
    for (std::size_t index = 0; index < m_rows.size(); ++index) {
        const AdaptedObject& object = adapted.objects[index];
        const bool listed = object.methods.size() > 1 || !object.changes.empty();
        if (listed)
            m_rows[index]->setObject(object, *adapted.message.options.profile);
        m_rows[index]->setVisible(listed);
    }
}

/// Rows are kept, so that the one in use keeps the focus.
void ChangesPanel::setRowCount(std::size_t count) {
    for (; m_rows.size() > count; m_rows.pop_back()) {
        if (m_rows.back()->isAncestorOf(window()->focusWidget()))
            setFocus();
        m_rows.back()->hide();
        m_rows.back()->deleteLater();
    }
    while (m_rows.size() < count) {
        auto* row = new ChangeRow;
        const std::size_t index = m_rows.size();
        connect(row, &ChangeRow::variantChosen, this,
                [this, index](const std::optional<ObjectVariant>& variant) {
                    Q_EMIT variantChosen(index, variant);
                });
        connect(row, &ChangeRow::touchUpClicked, this, [this, index] { Q_EMIT touchUpClicked(index); });
        m_rowLayout->addWidget(row);
        m_rows.push_back(row);
    }
}

}  // namespace ems::ui
