#include "app/composer/actions/insert_actions.h"

#include "app/composer/file_dialogs.h"
#include "app/composer/object_dialogs.h"
#include "app/composer/workspace.h"
#include "core/io/files/file_formats.h"
#include "core/io/files/image_files.h"
#include "core/io/files/nokia_files.h"
#include "core/media/adapt/original.h"
#include "core/platform/files/files.h"
#include "core/sms/message/link.h"
#include "core/sms/nokia/kinds.h"
#include "widgets/common/actions.h"
#include "widgets/editors/card/card_editor.h"
#include "widgets/editors/card/card_entry_dialog.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QMenu>
#include <QToolBar>

namespace ems::ui {

namespace {

constexpr ProblemKind kNotForTitle{
    "link-title", Severity::Error, "9.2.3.24.12",
    say("Problem", "A link's title holds text, pictures and animations, but no %1.")};
constexpr ProblemKind kBecameLogo{"nokia-file-kind", Severity::Note, "",
                                  say("Problem", "The message is now what the file is for: %1.")};

}  // namespace

struct InsertActions::ImportResult {
    ImportedFile file;
    Problems problems;
    std::optional<OriginalSource> original;  ///< Of a drawing.
    QString pathToOpen;                      ///< Set for a document or a log, which is no object.
};

InsertActions::InsertActions(Workspace& workspace) : QObject(&workspace), m_workspace(workspace) {
    // Both run in the background, so that no dialog opens while a drop is still being handled.
    const MessageEditor* editor = &workspace.editor();
    connect(editor, &MessageEditor::filesInserted, this, [this](const QStringList& paths) {
        importFiles(paths, !optionsForMaster(m_workspace.document().options()).profile->extendedObjects);
    });
    connect(editor, &MessageEditor::imageInserted, this, [this](const QImage& image) {
        importInBackground([image] { return ImportResult{{imaging::sourceFrom(image)}}; },
                           [this](ImportResult imported) { insertImported(std::move(imported)); });
    });
}

void InsertActions::addTo(QMenu& menu, QToolBar& bar) {
    const auto makeCreateAction = [this](const QString& text, const char* iconName, const QKeySequence& keys,
                                         std::function<Media()> makeInitialMedia) {
        return makeAction(this, text, iconName, keys, [this, makeInitialMedia = std::move(makeInitialMedia)] {
            insert(runEditor(m_workspace, {makeInitialMedia()}));
        });
    };
    const auto makeImportAction = [this](const QString& text, const char* iconName, const QKeySequence& keys,
                                         const QString& what, std::vector<FileKind> kinds) {
        return makeAction(this, text, iconName, keys, [this, what, kinds = std::move(kinds)] {
            const QString filter = filterFor(what, importSuffixes(kinds));
            if (const QString path = askFileToOpen(&m_workspace, tr("Insert from File"), filter);
                !path.isEmpty())
                importFiles({path}, kinds.front() == FileKind::Picture);
        });
    };
    const auto addGroup = [&](const QList<QAction*>& actions) {
        menu.addActions(actions);
        menu.addSeparator();
        for (QAction* action : actions)
            if (!action->icon().isNull())
                bar.addAction(action);
    };
    addGroup({makeImportAction(tr("&Picture from File…"), "picture", tr("Ctrl+Shift+P"),
                               tr("Pictures and animations"), {FileKind::Picture, FileKind::Nokia}),
              makeCreateAction(tr("&Draw a Picture…"), "pencil", tr("Ctrl+Shift+D"),
                               [] { return Picture{Bitmap(32, 32, Depth::Mono)}; }),
              makeCreateAction(
                  tr("Draw an A&nimation…"), "animation", tr("Ctrl+Shift+N"),
                  [] { return Animation{.frames = {kBasicAnimationFrames, Bitmap(16, 16, Depth::Mono)}}; }),
              makeCreateAction(tr("Predefined &Animation…"), "smiley", tr("Ctrl+Shift+A"),
                               [] { return PredefinedAnimation{1}; })});
    addGroup(
        {makeCreateAction(tr("&Vector Drawing…"), "drawing", tr("Ctrl+Shift+G"), [] { return Drawing{}; }),
         makeAction(this, tr("&Handwriting…"), "handwriting", tr("Ctrl+Shift+W"),
                    [this] { insert(runGlyphPad(m_workspace)); }),
         makeImportAction(tr("Dra&wing from File…"), "", {}, tr("SVG and WVG drawings"),
                          {FileKind::Drawing})});
    addGroup(
        {makeCreateAction(tr("Predefined &Sound…"), "sound", tr("Ctrl+Shift+O"),
                          [] { return PredefinedSound{}; }),
         makeCreateAction(tr("Write a &Melody…"), "melody", tr("Ctrl+Shift+M"), [] { return Melody{}; }),
         makeImportAction(tr("Melody or MIDI from &File…"), "midi", tr("Ctrl+Shift+F"),
                          tr("Melodies and MIDI"), {FileKind::Melody, FileKind::Midi, FileKind::Nokia})});
    addGroup({makeAction(this, tr("&Link…"), "link", tr("Ctrl+K"), [this] { insertLink(); }),
              makeCreateAction(tr("&Contact…"), "card", {}, newContact),
              makeCreateAction(tr("&Event…"), "calendar", {}, newEvent),
              makeCreateAction(tr("&To-Do…"), "", {}, newTodo),
              makeImportAction(tr("Contact or Calenda&r from File…"), "", {}, tr("Contacts and calendars"),
                               {FileKind::Card})});
    addGroup({makeCreateAction(tr("&Binary Data…"), "", {}, [] { return BinaryData{}; })});
}

InsertActions::ImportResult InsertActions::readImport(const QString& path, bool rasterize) {
    const auto contents = readFile(path);
    if (!contents)
        return {.problems = {contents.error()}};
    const InputFile file{*contents, path};
    const FileFormat& format = detectFileFormat(file);
    if (format.kind == FileKind::Picture && messageSuffixes().contains(suffixOf(path)))
        return {.pathToOpen = path};
    ImportResult imported;
    auto read = withFileName(path, imported.problems, [&](Problems& notes) {
        return format.reading.read(file, {.rasterize = rasterize, .defaultDetail = svg::kMaxDetail}, notes);
    });
    if (read)
        imported.file = std::move(*read);
    else
        imported.problems.push_back(std::move(read.error()));
    if (!rasterize && looksLikeSvg(file))
        imported.original = originalFromSvg(file.contents);
    return imported;
}

/// Imports one file at a time, since each may open a dialog. Their notices accumulate until the last is done.
void InsertActions::importFiles(QStringList paths, bool rasterize) {
    m_importProblems.clear();
    m_rasterize = rasterize;
    importNext(std::move(paths));
}

/// An import replaces only what was selected when it began, and not an object that was edited meanwhile.
void InsertActions::importInBackground(std::function<ImportResult()> read,
                                       const std::function<void(ImportResult)>& done) {
    MessageDocument& document = m_workspace.document();
    MessageEditor& editor = m_workspace.editor();
    document.editInBackground(std::move(read), [&document, &editor, done, revision = document.revision(),
                                                selected = editor.selectedRange()](ImportResult imported) {
        if (const ContentRange now = editor.selectedRange();
            now != selected || document.revision() != revision)
            editor.select({now.end, now.end});
        done(std::move(imported));
    });
}

void InsertActions::importNext(QStringList paths) {
    if (paths.isEmpty())
        return;
    const QString path = paths.takeFirst();
    importInBackground([path, rasterize = m_rasterize] { return readImport(path, rasterize); },
                       [this, paths](ImportResult imported) {
                           append(m_importProblems, imported.problems);
                           m_workspace.notices().showProblems(m_importProblems);
                           insertImported(std::move(imported));
                           importNext(paths);
                       });
}

void InsertActions::insertImported(ImportResult imported) {
    auto& [contents, logo] = imported.file;
    if (!imported.pathToOpen.isEmpty()) {
        m_workspace.document().open(fileSource(imported.pathToOpen));
    } else if (auto* source = std::get_if<imaging::SourceImage>(&contents)) {
        insert(runPictureImport(m_workspace, *source));
    } else if (auto* drawing = std::get_if<svg::FittedDrawing>(&contents)) {
        insert(runDrawingImport(m_workspace, std::move(*drawing), std::move(imported.original)));
    } else if (isLogo(logo)) {
        insertLogo(std::move(std::get<std::vector<Media>>(contents).front()), *logo);
    } else {
        auto& all = std::get<std::vector<Media>>(contents);
        // MIDI is often too long to send, and its panel has the ways to shorten it.
        if (all.size() == 1 && std::holds_alternative<Midi>(all.front()))
            insert(runMidiImport(m_workspace, std::get<Midi>(all.front())));
        else
            insert(all.size() > 1 ? chooseEntries(std::move(all), &m_workspace) : std::move(all));
    }
}

/// An otherwise empty message becomes that logo or icon, in one undo step. In any other message only the
/// picture is inserted.
void InsertActions::insertLogo(Media picture, const NokiaMessageInfo& logo) {
    Message message = m_workspace.document().message();
    const ContentRange selected = m_workspace.editor().selectedRange();
    std::optional<NokiaMessageInfo>& nokia = message.envelope.nokia;
    if (selected.end - selected.begin < lengthOf(message.content) || (nokia && !isLogo(nokia))) {
        insert(std::optional(std::move(picture)));
        m_importProblems.push_back(nokiaKindLostNote(logo));
    } else {
        if (!nokia || nokia->kind != logo.kind) {
            nokia = logo;
            message.envelope.ports.reset();
        } else if (!logo.mcc.empty()) {
            nokia->mcc = logo.mcc;
            nokia->mnc = logo.mnc;
        }
        if (!message.options.profile->nokiaMessaging)
            message.options.profile = findProfile("nokia");
        message.content = {Object{std::move(picture)}};
        m_workspace.document().changeMessage(message);
        m_workspace.editor().setFocus();
        m_importProblems.push_back(kBecameLogo(nokia::describe(*nokia)));
    }
    m_workspace.notices().showProblems(m_importProblems);
}

/// The selection becomes the link's title, with its styles, pictures and animations.
void InsertActions::insertLink() {
    const MessageEditor& editor = m_workspace.editor();
    Link link({}, {}, editor.currentStyle());
    Content selected = contentOf(*editor.document(), editor.selectedRange());
    for (const PlacedObject& placed : objectsOf(selected)) {
        if (!fitsInLinkTitle(placed.object->media)) {
            m_workspace.notices().showProblems({kNotForTitle(kindOf(placed.object->media))});
            return;
        }
    }
    link.title = std::move(selected);
    insert(runEditor(m_workspace, {std::move(link)}));
}

void InsertActions::insert(std::optional<Media> media) {
    if (media)
        insert(std::vector{std::move(*media)});
}

void InsertActions::insert(const std::optional<Object>& object) {
    if (!object)
        return;
    m_workspace.editor().insert({*object});
    m_workspace.editor().setFocus();
}

void InsertActions::insert(std::vector<Media> all) {
    if (all.empty())
        return;
    Content content;
    for (Media& media : all)
        content.emplace_back(Object{std::move(media)});
    m_workspace.editor().insert(content);
    m_workspace.editor().setFocus();
}

}  // namespace ems::ui
