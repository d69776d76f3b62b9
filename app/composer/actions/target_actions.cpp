#include "app/composer/actions/target_actions.h"

#include "app/composer/workspace.h"
#include "core/io/files/nokia_files.h"
#include "core/platform/translation/language.h"
#include "core/sms/nokia/conversion.h"
#include "widgets/common/actions.h"
#include "widgets/editors/envelope/nokia_dialog.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QActionGroup>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QToolBar>

namespace ems::ui {

namespace {

std::pair<Message, Problems> convertForTarget(Message message, const TargetProfile& profile,
                                              const std::optional<NokiaMessageInfo>& nokia) {
    message.options.profile = &profile;
    nokia::NokiaConversion converted = profile.nokiaMessaging
                                           ? nokia::toNokia(message.content, nokia, nokiaSubstitute)
                                           : nokia::toEms(message.content, nokia);
    message.content = std::move(converted.content);
    message.envelope.nokia = std::move(converted.nokia);
    // The ports belonged to the previous format.
    message.envelope.ports.reset();
    return {std::move(message), std::move(converted.changes)};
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
        QAction* action = targets->addAction(translated(profile.title), this, [this, &profile, &document] {
            changeTarget(profile, document.envelope().nokia);
        });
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
    if (dialog.exec() == QDialog::Accepted)
        changeTarget(message.options.profile->nokiaMessaging ? *message.options.profile
                                                             : *findProfile("nokia"),
                     dialog.nokia());
}

void TargetActions::changeTarget(const TargetProfile& profile, std::optional<NokiaMessageInfo> nokia) {
    MessageDocument& document = m_workspace.document();
    Message before = document.message();
    const auto kindOf = [](const std::optional<NokiaMessageInfo>& each) {
        return each.transform([](const NokiaMessageInfo& given) { return given.kind; });
    };
    if (profile.nokiaMessaging == before.options.profile->nokiaMessaging &&
        kindOf(nokia) == kindOf(before.envelope.nokia)) {
        before.options.profile = &profile;
        before.envelope.nokia = std::move(nokia);
        document.changeSettings(before.envelope, before.options);
        return;
    }
    document.editInBackground(
        [before, &profile, nokia] { return convertForTarget(before, profile, nokia); },
        [this, &document, before, &profile, nokia](std::pair<Message, Problems> converted) {
            // An edit made meanwhile is converted too.
            if (document.message() != before)
                return changeTarget(profile, nokia);
            document.changeMessage(converted.first);
            m_workspace.notices().showProblems(std::move(converted.second));
        });
}

}  // namespace ems::ui
