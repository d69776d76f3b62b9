#include "app/composer/actions/target_commands.h"

#include "app/composer/workspace.h"
#include "core/io/files/nokia_files.h"
#include "core/platform/jobs/background.h"
#include "core/platform/translation/language.h"
#include "core/sms/nokia/conversion.h"
#include "widgets/common/actions.h"
#include "widgets/editors/envelope/smart_dialog.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QActionGroup>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QToolBar>

namespace ems::ui {

namespace {

std::pair<Message, Problems> retargeted(Message message, const Profile& profile,
                                        const std::optional<Smart>& smart) {
    message.options.profile = &profile;
    smart::Conversion converted = profile.smartMessaging
                                      ? smart::toNokia(message.content, smart, nokiaStandIn)
                                      : smart::toEms(message.content, smart);
    message.content = std::move(converted.content);
    message.envelope.smart = std::move(converted.smart);
    // The ports were those of the format that it has left.
    message.envelope.ports.reset();
    return {std::move(message), std::move(converted.changes)};
}

}  // namespace

TargetCommands::TargetCommands(Workspace& workspace) : QObject(&workspace), m_workspace(workspace) {}

void TargetCommands::addTo(QMenu& menu, QToolBar& bar) {
    Composition& composition = m_workspace.composition();
    auto* box = new QComboBox;
    box->setObjectName("target");
    box->setAccessibleName(tr("Target"));
    box->setToolTip(tr("What the receiving handset understands"));
    box->setMaxVisibleItems(static_cast<int>(profiles().size()) + 1);
    QMenu* targets = menu.addMenu(tr("&Target"));
    auto* group = new QActionGroup(this);
    for (const Profile& profile : profiles()) {
        if (&profile == handsetProfiles().data()) {
            targets->addSeparator();
            box->insertSeparator(box->count());
        }
        QAction* action = targets->addAction(translated(profile.title), this, [this, &profile, &composition] {
            retarget(profile, composition.envelope().smart);
        });
        action->setCheckable(true);
        box->addItem(action->text(), group->actions().size());
        group->addAction(action);
    }
    const auto follow = [&composition, box, group] {
        const auto index = composition.options().profile - profiles().data();
        box->setCurrentIndex(box->findData(qsizetype{index}));
        group->actions().at(index)->setChecked(true);
    };
    connect(box, &QComboBox::activated, this,
            [box, group] { group->actions().at(box->currentData().toInt())->trigger(); });
    connect(&composition, &Composition::settingsChanged, box, follow);
    follow();
    menu.addAction(makeAction(this, tr("&Nokia Message…"), "", {}, [this] { editSmart(); }));

    bar.addSeparator();
    auto* label = new QLabel(tr("Target"));
    label->setContentsMargins(6, 0, 6, 0);
    bar.addWidget(label);
    bar.addWidget(box);
}

void TargetCommands::editSmart() {
    const Message message = m_workspace.composition().message();
    const Smart likely{smart::kindFor(message.content).value_or(SmartKind::PictureMessage)};
    SmartDialog dialog(message.envelope.smart.value_or(likely), &m_workspace);
    if (dialog.exec() == QDialog::Accepted)
        retarget(message.options.profile->smartMessaging ? *message.options.profile : *findProfile("nokia"),
                 dialog.smart());
}

void TargetCommands::retarget(const Profile& profile, std::optional<Smart> smart) {
    Composition& composition = m_workspace.composition();
    Message before = composition.message();
    const auto kindOf = [](const std::optional<Smart>& each) {
        return each.transform([](const Smart& given) { return given.kind; });
    };
    if (profile.smartMessaging == before.options.profile->smartMessaging &&
        kindOf(smart) == kindOf(before.envelope.smart)) {
        before.options.profile = &profile;
        before.envelope.smart = std::move(smart);
        composition.changeSettings(before.envelope, before.options);
        return;
    }
    inBackground(
        this, [before, &profile, smart] { return retargeted(before, profile, smart); },
        [this, &composition, before, &profile, smart](std::pair<Message, Problems> converted) {
            // An edit made meanwhile is converted too.
            if (composition.message() != before)
                return retarget(profile, smart);
            composition.change(converted.first);
            m_workspace.notices().tell(std::move(converted.second));
        });
}

}  // namespace ems::ui
