#include "app/composer/object_commands.h"

#include "app/composer/file_dialogs.h"
#include "app/composer/workspace.h"
#include "core/exchange/exporter.h"
#include "core/exchange/importer.h"
#include "core/qt/language.h"
#include "widgets/common/actions.h"
#include "widgets/common/background.h"
#include "widgets/editor/message_editor.h"
#include "widgets/pickers/predefined_picker.h"
#include "widgets/picture_import/picture_import_dialog.h"
#include "widgets/pixel/pixel_editor.h"
#include "widgets/preview/preview_panel.h"
#include "widgets/problems/notice_bar.h"

#include <QMenu>
#include <QToolBar>

namespace ems::ui {

namespace {

bool hasPixels(const Object& object) {
    return !framesOf(object.media).empty();
}

bool isExportable(const Object& object) {
    return !exportSuffixes(object.media).isEmpty();
}

bool isEditable(const Object& object) {
    return !std::holds_alternative<Data>(object.media) && !std::holds_alternative<OpaqueObject>(object.media);
}

bool hasFlags(const Object& object) {
    return !std::holds_alternative<Data>(object.media);
}

bool isToOpen(const QString& path) {
    return std::ranges::any_of(QStringList{".json", ".pdu", ".hex", ".log"},
                               [&](const QString& end) { return path.endsWith(end, Qt::CaseInsensitive); });
}

}  // namespace

ObjectCommands::ObjectCommands(Workspace& workspace) : QObject(&workspace), m_workspace(workspace) {
    // Queued, so that no dialog opens while a drop or a click is still being handled.
    const MessageEditor* editor = &workspace.editor();
    connect(editor, &MessageEditor::objectActivated, this, &ObjectCommands::editCurrent,
            Qt::QueuedConnection);
    connect(editor, &MessageEditor::filesGiven, this, &ObjectCommands::importFiles, Qt::QueuedConnection);
    connect(editor, &MessageEditor::imageGiven, this, [this](const QImage& image) {
        inBackground(
            this, [image] { return imaging::sourceFrom(image); },
            [this](imaging::Source source) { importPicture(std::move(source)); });
    });
}

void ObjectCommands::addInsertActions(QMenu& menu, QToolBar& bar) {
    const auto creating = [this](const QString& text, const char* iconName, const QKeySequence& keys,
                                 const Media& start) {
        return makeAction(this, text, iconName, keys, [this, start] { create(start); });
    };
    const Bitmap small(16, 16, Depth::Mono);
    const QList<QAction*> pictures{
        makeAction(this, tr("&Picture from File…"), "picture", tr("Ctrl+Shift+P"),
                   [this] {
                       chooseAndImport(tr("Insert Picture"),
                                       filterFor(tr("Pictures and animations"), imaging::readableSuffixes()));
                   }),
        creating(tr("&Draw a Picture…"), "pencil", tr("Ctrl+Shift+D"), Picture{Bitmap(32, 32, Depth::Mono)}),
        creating(tr("Draw an A&nimation…"), "animation", tr("Ctrl+Shift+N"),
                 Animation{.frames = {kBasicAnimationFrames, small}}),
        creating(tr("Predefined &Animation…"), "smiley", tr("Ctrl+Shift+A"), PredefinedAnimation{1})};
    const QList<QAction*> sounds{
        creating(tr("Predefined &Sound…"), "sound", tr("Ctrl+Shift+O"), PredefinedSound{})};
    for (const QList<QAction*>& group : {pictures, sounds}) {
        menu.addActions(group);
        menu.addSeparator();
        bar.addActions(group);
    }
}

void ObjectCommands::addObjectActions(QMenu& menu) {
    const auto any = [](const Object&) { return true; };
    MessageEditor& editor = m_workspace.editor();
    menu.addAction(
        track(makeAction(this, tr("&Edit…"), "pencil", Qt::Key_F2, [this] { editCurrent(); }), isEditable));
    menu.addAction(
        track(makeAction(this, tr("C&rop, Resize or Reduce…"), "resize", {}, [this] { convertCurrent(); }),
              hasPixels));
    menu.addAction(
        track(makeAction(this, tr("E&xport…"), "export", {}, [this] { exportCurrent(); }), isExportable));
    menu.addSeparator();
    menu.addAction(track(makeAction(this, tr("Move &Back"), "move-left", Qt::ALT | Qt::Key_Left,
                                    [&editor] { editor.moveObject(-1); }),
                         any));
    menu.addAction(track(makeAction(this, tr("Move &On"), "move-right", Qt::ALT | Qt::Key_Right,
                                    [&editor] { editor.moveObject(1); }),
                         any));
    menu.addSeparator();
    const auto setting = [this](const QString& text, std::function<void(Object&)> change,
                                std::function<bool(const Object&)> isOn) {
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

QAction* ObjectCommands::track(QAction* action, std::function<bool(const Object&)> applies,
                               std::function<bool(const Object&)> isOn) {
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

std::unique_ptr<ObjectDialog> ObjectCommands::editorFor(const Media& media, const Object& flags) {
    if (!framesOf(media).empty())
        return std::make_unique<PixelEditor>(media, costFunction(flags), &m_workspace);
    return std::make_unique<PredefinedPicker>(media, m_workspace.player(), &m_workspace);
}

std::optional<Media> ObjectCommands::run(std::unique_ptr<ObjectDialog> dialog) {
    m_workspace.preview().stop();
    return dialog->exec() == QDialog::Accepted ? std::optional(dialog->media()) : std::nullopt;
}

CostFunction ObjectCommands::costFunction(const Object& flags) const {
    return [options = m_workspace.composition().options(), prompt = flags.prompt, forward = flags.forward,
            coding = flags.coding](const Media& media) {
        return costOf({media, prompt, forward, coding}, options);
    };
}

void ObjectCommands::create(const Media& start) {
    if (auto media = run(editorFor(start, {})))
        insert({std::move(*media)});
}

void ObjectCommands::chooseAndImport(const QString& title, const QString& filter) {
    if (const QString path = askFileToOpen(&m_workspace, title, filter); !path.isEmpty())
        importFiles({path});
}

/// One after another, since each may ask something.
void ObjectCommands::importFiles(QStringList paths) {
    if (paths.isEmpty())
        return;
    const QString path = paths.takeFirst();
    if (isToOpen(path)) {
        Q_EMIT openRequested(path);
        return;
    }
    inBackground(
        this, [path] { return readPictureFile(path); },
        [this, paths](Result<imaging::Source> source) {
            if (source)
                importPicture(std::move(*source));
            else
                m_workspace.notices().tell({source.error()});
            importFiles(paths);
        });
}

void ObjectCommands::importPicture(imaging::Source source) {
    if (auto media = run(std::make_unique<PictureImportDialog>(std::move(source), imaging::Settings{},
                                                               costFunction({}), &m_workspace)))
        insert({std::move(*media)});
}

void ObjectCommands::insert(std::vector<Media> all) {
    Content content;
    for (Media& media : all)
        content.emplace_back(Object{std::move(media)});
    m_workspace.editor().insert(content);
    m_workspace.editor().setFocus();
}

bool ObjectCommands::hasCurrentObject() const {
    return current() != nullptr;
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
    if (auto media = object && isEditable(*object) ? run(editorFor(object->media, *object)) : std::nullopt)
        changeCurrent([&](Object& edited) { edited.media = std::move(*media); });
}

void ObjectCommands::convertCurrent() {
    const auto object = current();
    if (auto media = run(std::make_unique<PictureImportDialog>(
            imaging::sourceFrom(object->media), imaging::Settings{}, costFunction(*object), &m_workspace)))
        changeCurrent([&](Object& edited) { edited.media = std::move(*media); });
}

void ObjectCommands::exportCurrent() {
    const auto object = current();
    const QString path = askFileToSave(&m_workspace, tr("Export Object"), translated(kindOf(object->media)),
                                       exportSuffixes(object->media));
    if (path.isEmpty())
        return;
    const auto write = [object, path] {
        Problems notes;
        if (auto written = exportFile(object->media, path, notes); !written)
            notes.push_back(std::move(written.error()));
        return notes;
    };
    inBackground(this, write, [this](Problems notes) { m_workspace.notices().tell(std::move(notes)); });
}

}  // namespace ems::ui
