#include "app/composer/actions/object_commands.h"

#include "app/composer/file_dialogs.h"
#include "app/composer/object_dialogs.h"
#include "app/composer/workspace.h"
#include "core/io/files/drawing_files.h"
#include "core/io/files/exporter.h"
#include "core/platform/jobs/background.h"
#include "core/platform/translation/language.h"
#include "widgets/common/actions.h"
#include "widgets/editors/pickers/link_dialog.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/preview/preview_panel.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QMenu>

namespace ems::ui {

namespace {

bool canBePixels(const Object& object) {
    return !framesOf(object.media).empty() || std::holds_alternative<Drawing>(object.media);
}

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
    return !std::holds_alternative<Data>(object.media) && !isLink(object);
}

}  // namespace

ObjectCommands::ObjectCommands(Workspace& workspace) : QObject(&workspace), m_workspace(workspace) {
    // Queued, so that no dialog opens while a click is still being handled.
    const MessageEditor* editor = &workspace.editor();
    connect(editor, &MessageEditor::objectActivated, this, &ObjectCommands::editCurrent,
            Qt::QueuedConnection);
    connect(&workspace.preview().handset(), &HandsetView::activated, this, &ObjectCommands::openCurrentLink,
            Qt::QueuedConnection);
}

void ObjectCommands::addTo(QMenu& menu) {
    const auto any = [](const Object&) { return true; };
    MessageEditor& editor = m_workspace.editor();
    menu.addAction(
        track(makeAction(this, tr("&Edit…"), "pencil", Qt::Key_F2, [this] { editCurrent(); }), isEditable));
    menu.addAction(
        track(makeAction(this, tr("C&rop, Resize or Reduce…"), "resize", {}, [this] { convertCurrent(); }),
              canBePixels));
    menu.addAction(
        track(makeAction(this, tr("E&xport…"), "export", {}, [this] { exportCurrent(); }), isExportable));
    menu.addAction(
        track(makeAction(this, tr("Open &Link…"), "link", {}, [this] { openCurrentLink(); }), isLink));
    menu.addSeparator();
    menu.addAction(track(makeAction(this, tr("Move &Back"), "move-left", Qt::ALT | Qt::Key_Left,
                                    [&editor] { editor.moveObject(-1); }),
                         any));
    menu.addAction(track(makeAction(this, tr("Move &On"), "move-right", Qt::ALT | Qt::Key_Right,
                                    [&editor] { editor.moveObject(1); }),
                         any));
    menu.addSeparator();
    const auto setting = [this](const QString& text, std::function<void(Object&)> change, Test isOn) {
        return track(
            makeAction(this, text, "", {}, [this, change = std::move(change)] { changeCurrent(change); }),
            hasFlags, std::move(isOn));
    };
    menu.addAction(setting(
        tr("&Prompt the Receiver"), [](Object& object) { object.prompt = !object.prompt; },
        [](const Object& object) { return object.prompt; }));
    menu.addAction(setting(
        tr("May Be &Forwarded"), [](Object& object) { object.forward = !object.forward; },
        [](const Object& object) { return object.forward; }));
    QMenu* codings = menu.addMenu(tr("&Coding"));
    for (const auto& [text, each] :
         {std::pair(tr("&Automatic"), Coding::Auto), std::pair(tr("&Basic EMS"), Coding::Basic),
          std::pair(tr("&Extended Object"), Coding::Extended)})
        codings->addAction(setting(
            text, [coding = each](Object& object) { object.coding = coding; },
            [coding = each](const Object& object) { return object.coding == coding; }));
}

QAction* ObjectCommands::track(QAction* action, Test applies, Test isOn) {
    action->setCheckable(static_cast<bool>(isOn));
    const auto follow = [this, action, applies = std::move(applies), isOn = std::move(isOn)] {
        const auto object = current();
        action->setEnabled(object && applies(*object));
        action->setChecked(object && isOn && isOn(*object));
    };
    for (const auto changed :
         {&QTextEdit::cursorPositionChanged, &QTextEdit::selectionChanged, &QTextEdit::textChanged})
        connect(&m_workspace.editor(), changed, action, follow);
    connect(action, &QAction::triggered, action, follow);
    follow();
    return action;
}

std::shared_ptr<const Object> ObjectCommands::current() const {
    const auto position = m_workspace.editor().currentObjectPosition();
    return position ? objectAt(*m_workspace.editor().document(), *position) : nullptr;
}

void ObjectCommands::changeCurrent(const std::function<void(Object&)>& change) {
    const auto before = current();
    if (!before)
        return;
    Object after = *before;
    change(after);
    if (after == *before)
        return;
    // What the user has reworked is no longer a damaged copy of something else.
    after.damaged = after.damaged && after.media == before->media;
    MessageEditor& editor = m_workspace.editor();
    const auto position = static_cast<std::size_t>(*editor.currentObjectPosition());
    editor.replace({position, position + 1}, {std::move(after)});
    editor.select({position, position + 1});
}

void ObjectCommands::editCurrent() {
    const auto object = current();
    if (auto media = object && isEditable(*object)
                         ? runEditor(m_workspace, *object, Placing::OverCurrentObject)
                         : std::nullopt)
        changeCurrent([&](Object& edited) { edited.media = std::move(*media); });
}

void ObjectCommands::openCurrentLink() {
    if (const auto object = current(); object && isLink(*object))
        offerToOpen(std::get<Link>(object->media), &m_workspace);
}

void ObjectCommands::convertCurrent() {
    const auto object = current();
    const auto pixels = [object]() -> Result<imaging::Source> {
        const auto* drawing = std::get_if<Drawing>(&object->media);
        return drawing ? sourceOfDrawing(*drawing) : imaging::sourceFrom(object->media);
    };
    inBackground(this, pixels, [this, object](Result<imaging::Source> source) {
        if (!source)
            m_workspace.notices().tell({source.error()});
        else if (auto media = current() == object ? runPictureImport(m_workspace, std::move(*source), *object,
                                                                     Placing::OverCurrentObject)
                                                  : std::nullopt)
            changeCurrent([&](Object& edited) { edited.media = std::move(*media); });
    });
}

void ObjectCommands::exportCurrent() {
    const auto object = current();
    const QString path = askFileToSave(&m_workspace, tr("Export Object"), translated(kindOf(object->media)),
                                       exportSuffixes(object->media));
    if (path.isEmpty())
        return;
    const auto write = [object, path, smart = m_workspace.composition().envelope().smart] {
        Problems notes;
        if (auto written = exportAll({&object->media, 1}, path, notes, {}, {}, smart); !written)
            notes.push_back(std::move(written.error()));
        return notes;
    };
    inBackground(this, write, [this](Problems notes) { m_workspace.notices().tell(std::move(notes)); });
}

}  // namespace ems::ui
