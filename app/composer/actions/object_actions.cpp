#include "app/composer/actions/object_actions.h"

#include "app/composer/actions/original_actions.h"
#include "app/composer/file_dialogs.h"
#include "app/composer/object_dialogs.h"
#include "app/composer/workspace.h"
#include "core/io/files/file_formats.h"
#include "core/platform/jobs/background.h"
#include "core/platform/translation/language.h"
#include "widgets/common/actions.h"
#include "widgets/editors/pickers/link_dialog.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/preview/preview_panel.h"
#include "widgets/panes/problems/notice_bar.h"
#include "widgets/panes/segments/overview_panel.h"

#include <QMenu>

namespace ems::ui {

namespace {

bool isExportable(const Object& object) {
    return !exportSuffixes(object.media).isEmpty();
}

bool isEditable(const Object& object) {
    return hasEditor(object.media);
}

bool isLink(const Object& object) {
    return std::holds_alternative<Link>(object.media);
}

bool hasFlags(const Object& object) {
    return traitsOf(object.media).transport != MediaTransport::Body;
}

}  // namespace

ObjectActions::ObjectActions(Workspace& workspace) : QObject(&workspace), m_workspace(workspace) {
    // Queued, so that no dialog opens while a click is still being handled.
    const MessageEditor* editor = &workspace.editor();
    connect(editor, &MessageEditor::objectActivated, this, &ObjectActions::editCurrent, Qt::QueuedConnection);
    connect(&workspace.overview().view(), &OverviewView::activated, this, &ObjectActions::editCurrent,
            Qt::QueuedConnection);
    connect(&workspace.preview().handset(), &HandsetView::activated, this, &ObjectActions::openCurrentLink,
            Qt::QueuedConnection);
}

void ObjectActions::addTo(QMenu& menu) {
    const auto any = [](const Object&) { return true; };
    MessageEditor& editor = m_workspace.editor();
    menu.addAction(bindActionState(
        makeAction(this, tr("&Edit…"), "pencil", Qt::Key_F2, [this] { editCurrent(); }), isEditable));
    (new OriginalActions(m_workspace, *this))->addTo(menu);
    menu.addAction(bindActionState(
        makeAction(this, tr("E&xport…"), "export", {}, [this] { exportCurrent(); }), isExportable));
    menu.addAction(bindActionState(
        makeAction(this, tr("Open &Link…"), "link", {}, [this] { openCurrentLink(); }), isLink));
    menu.addSeparator();
    menu.addAction(bindActionState(makeAction(this, tr("Move &Back"), "move-left", Qt::ALT | Qt::Key_Left,
                                              [&editor] { editor.moveObject(-1); }),
                                   any));
    menu.addAction(bindActionState(makeAction(this, tr("Move &On"), "move-right", Qt::ALT | Qt::Key_Right,
                                              [&editor] { editor.moveObject(1); }),
                                   any));
    menu.addSeparator();
    const auto makeToggleAction = [this](const QString& text, std::function<void(Object&)> change,
                                         ObjectPredicate isChecked) {
        return bindActionState(
            makeAction(this, text, "", {}, [this, change = std::move(change)] { changeCurrent(change); }),
            hasFlags, std::move(isChecked));
    };
    menu.addAction(makeToggleAction(
        tr("&Prompt the Receiver"), [](Object& object) { object.prompt = !object.prompt; },
        [](const Object& object) { return object.prompt; }));
    menu.addAction(makeToggleAction(
        tr("May Be &Forwarded"), [](Object& object) { object.forward = !object.forward; },
        [](const Object& object) { return object.forward; }));
    QMenu* codings = menu.addMenu(tr("&Coding"));
    for (const auto& [text, each] : {std::pair(tr("&Automatic"), CodingPreference::Auto),
                                     std::pair(tr("&Basic EMS"), CodingPreference::Basic),
                                     std::pair(tr("&Extended Object"), CodingPreference::Extended)})
        codings->addAction(makeToggleAction(
            text, [coding = each](Object& object) { object.coding = coding; },
            [coding = each](const Object& object) { return object.coding == coding; }));
}

QAction* ObjectActions::bindActionState(QAction* action, ObjectPredicate applies, ObjectPredicate isChecked) {
    action->setCheckable(static_cast<bool>(isChecked));
    const auto updateAction = [this, action, applies = std::move(applies), isChecked = std::move(isChecked)] {
        const auto object = currentObject();
        action->setEnabled(object && applies(*object));
        action->setChecked(object && isChecked && isChecked(*object));
    };
    for (const auto changed :
         {&QTextEdit::cursorPositionChanged, &QTextEdit::selectionChanged, &QTextEdit::textChanged})
        connect(&m_workspace.editor(), changed, action, updateAction);
    connect(action, &QAction::triggered, action, updateAction);
    updateAction();
    return action;
}

std::shared_ptr<const Object> ObjectActions::currentObject() const {
    const auto position = m_workspace.editor().currentObjectPosition();
    return position ? objectAt(*m_workspace.editor().document(), *position) : nullptr;
}

void ObjectActions::changeCurrent(const std::function<void(Object&)>& change) {
    const auto before = currentObject();
    if (!before)
        return;
    Object after = *before;
    change(after);
    if (after == *before)
        return;
    // An object no longer counts as damaged once the user has changed its media.
    after.damaged = after.damaged && after.media == before->media;
    MessageEditor& editor = m_workspace.editor();
    const auto position = static_cast<std::size_t>(*editor.currentObjectPosition());
    m_workspace.document().replaceObject(position, after);
    editor.select({position, position + 1});
}

void ObjectActions::editCurrent() {
    const auto object = currentObject();
    if (auto media = object && isEditable(*object)
                         ? runEditor(m_workspace, *object, InsertPosition::OverCurrentObject)
                         : std::nullopt)
        changeCurrent([&](Object& edited) { edited.media = std::move(*media); });
}

void ObjectActions::openCurrentLink() {
    if (const auto object = currentObject(); object && isLink(*object))
        confirmAndOpenLink(std::get<Link>(object->media), &m_workspace);
}

void ObjectActions::exportCurrent() {
    const auto object = currentObject();
    const QString path = askFileToSave(&m_workspace, tr("Export Object"), translated(kindOf(object->media)),
                                       exportSuffixes(object->media));
    if (path.isEmpty())
        return;
    const auto write = [object, path, nokia = m_workspace.document().envelope().nokia] {
        Problems notes;
        if (auto written = exportFile({{&object->media, 1}, path, nokia}, notes); !written)
            notes.push_back(std::move(written.error()));
        return notes;
    };
    runInBackground(
        this, write, [this](Problems notes) { m_workspace.notices().showProblems(std::move(notes)); },
        writerPool());
}

}  // namespace ems::ui
