#include "app/composer/actions/target_actions.h"

#include "app/composer/workspace.h"
#include "core/platform/translation/language.h"
#include "core/sms/nokia/kinds.h"
#include "widgets/common/actions.h"
#include "widgets/editors/envelope/nokia_dialog.h"

#include <QActionGroup>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QTabWidget>
#include <QToolBar>

namespace ems::ui {

namespace {

bool hasVariantsFor(const Content& content, const TargetProfile& profile) {
    return std::ranges::any_of(objectsOf(content), [&profile](const PlacedObject& each) {
        return variantOf(*each.object, profile) != nullptr;
    });
}

}  // namespace

TargetActions::TargetActions(Workspace& workspace) : QObject(&workspace), m_workspace(workspace) {}

void TargetActions::addTo(QMenu& menu, QToolBar& bar) {
    MessageDocument& document = m_workspace.document();
    auto* box = new QComboBox;
    box->setObjectName("target");
    box->setAccessibleName(tr("Target"));
    box->setToolTip(tr("What the receiving handset understands"));
    box->setMaxVisibleItems(static_cast<int>(profiles().size()) + 1);
    QMenu* targets = menu.addMenu(tr("&Target"));
    auto* group = new QActionGroup(this);
    for (const TargetProfile& profile : profiles()) {
        if (&profile == handsetProfiles().data()) {
            targets->addSeparator();
            box->insertSeparator(box->count());
        }
        QAction* action =
            targets->addAction(translated(profile.title), this, [this, &profile] { changeTarget(profile); });
        action->setCheckable(true);
        box->addItem(action->text(), group->actions().size());
        group->addAction(action);
    }
    const auto syncTarget = [&document, box, group] {
        const auto index = document.options().profile - profiles().data();
        box->setCurrentIndex(box->findData(qsizetype{index}));
        group->actions().at(index)->setChecked(true);
    };
    connect(box, &QComboBox::activated, this,
            [box, group] { group->actions().at(box->currentData().toInt())->trigger(); });
    connect(&document, &MessageDocument::settingsChanged, box, syncTarget);
    syncTarget();
    addAdaptActions(menu);
    menu.addAction(makeAction(this, tr("&Nokia Message…"), "", {}, [this] { editNokia(); }));

    bar.addSeparator();
    auto* label = new QLabel(tr("Target"));
    label->setContentsMargins(6, 0, 6, 0);
    bar.addWidget(label);
    bar.addWidget(box);
}

void TargetActions::editNokia() {
    const Message message = m_workspace.document().message();
    const NokiaMessageInfo suggested{
        nokia::kindForContent(message.content).value_or(NokiaKind::PictureMessage)};
    NokiaDialog dialog(message.envelope.nokia.value_or(suggested), &m_workspace);
    if (dialog.exec() != QDialog::Accepted)
        return;
    Envelope envelope = message.envelope;
    // The ports belonged to the previous format.
    if (!envelope.nokia || envelope.nokia->kind != dialog.nokia().kind)
        envelope.ports.reset();
    envelope.nokia = dialog.nokia();
    adaptTo(message.options.profile->nokiaMessaging ? *message.options.profile : *findProfile("nokia"),
            std::move(envelope));
}

void TargetActions::changeTarget(const TargetProfile& profile) {
    if (&profile != m_workspace.document().options().profile)
        adaptTo(profile, m_workspace.document().envelope());
}

void TargetActions::adaptTo(const TargetProfile& profile, Envelope envelope) {
    EncodingOptions options = m_workspace.document().options();
    options.profile = &profile;
    // Extended EMS takes any master as it is, so a document that returns to it is as it was.
    options.adapt = &profile != EncodingOptions{}.profile || options.budget || envelope.nokia ||
                    hasVariantsFor(m_workspace.document().message().content, profile);
    m_workspace.document().changeSettings(std::move(envelope), options);
}

void TargetActions::addAdaptActions(QMenu& menu) {
    MessageDocument& document = m_workspace.document();
    QAction* adapt = makeAction(this, tr("&Adapt to the Target"), "", {}, [&document] {
        EncodingOptions options = document.options();
        options.adapt = !options.adapt;
        document.changeSettings(document.envelope(), options);
    });
    adapt->setCheckable(true);
    connect(&document, &MessageDocument::settingsChanged, adapt,
            [&document, adapt] { adapt->setChecked(document.options().adapt); });
    menu.addAction(adapt);
    menu.addAction(makeAction(this, tr("&Budget"), "", tr("Ctrl+Alt+B"),
                              [this] { Q_EMIT m_workspace.budgetRequested(); }));
    menu.addAction(makeAction(this, tr("Show Chan&ges"), "", tr("Ctrl+Alt+G"), [this] {
        m_workspace.showChanges();
        m_workspace.inspector().currentWidget()->setFocus();
    }));
}

}  // namespace ems::ui
