#include "app/composer/actions/insert_actions.h"

#include "app/composer/file_dialogs.h"
#include "app/composer/object_dialogs.h"
#include "app/composer/workspace.h"
#include "core/io/files/drawing_files.h"
#include "core/io/files/importer.h"
#include "core/io/files/nokia_files.h"
#include "core/platform/files/files.h"
#include "core/platform/jobs/background.h"
#include "core/sms/nokia/kinds.h"
#include "widgets/common/actions.h"
#include "widgets/editors/card/card_editor.h"
#include "widgets/editors/card/card_entry_dialog.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QFileInfo>
#include <QMenu>
#include <QToolBar>

namespace ems::ui {

namespace {

constexpr ProblemKind kBecameLogo{"nokia-file-kind", Severity::Note, "",
                                  say("Problem", "The message is now what the file is for: %1.")};

}  // namespace

struct InsertActions::ImportResult {
    /// A picture or a drawing still to be fitted, finished objects, or the path of a file to open.
    std::variant<std::vector<Media>, imaging::SourceImage, svg::FittedDrawing, QString> contents;
    Problems problems;
    std::optional<NokiaMessageInfo> nokia;  ///< The message settings from a Nokia file.
};

InsertActions::InsertActions(Workspace& workspace) : QObject(&workspace), m_workspace(workspace) {
    // Both run in the background, so that no dialog opens while a drop is still being handled.
    const MessageEditor* editor = &workspace.editor();
    connect(editor, &MessageEditor::filesInserted, this, [this](const QStringList& paths) {
        importFiles(paths, !m_workspace.document().options().profile->extendedObjects);
    });
    connect(editor, &MessageEditor::imageInserted, this, [this](const QImage& image) {
        runInBackground(
            this, [image] { return ImportResult{imaging::sourceFrom(image), {}}; },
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
            QStringList suffixes;
            for (const FileKind kind : kinds)
                suffixes << importSuffixes(kind);
            chooseAndImport(tr("Insert from File"), filterFor(what, suffixes),
                            kinds.front() == FileKind::Picture);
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
}

InsertActions::ImportResult InsertActions::readImport(const QString& path, bool rasterize) {
    const auto contents = readFile(path);
    if (!contents)
        return {.problems = {contents.error()}};
    ImportResult imported;
    const auto storeResult = [&](auto result) {
        if (result)
            imported.contents = std::move(*result);
        else
            imported.problems.push_back(inFile(std::move(result.error()), path));
    };
    const FileKind kind = detectFileKind(*contents, path);
    if (kind == FileKind::Picture &&
        messageSuffixes().contains(QFileInfo(path).suffix(), Qt::CaseInsensitive))
        imported.contents = path;
    else if (kind == FileKind::Picture || (kind == FileKind::Drawing && rasterize))
        storeResult(readPictureContents(*contents, path));
    else if (isSvgFile(*contents, path))
        storeResult(svg::importSvg(*contents, svg::kMaxDetail));
    else
        storeResult(importContents(*contents, path, {}, imported.problems, {}, {.asPicture = false}));
    imported.nokia = nokiaInfoFromFile(*contents, path);
    return imported;
}

void InsertActions::chooseAndImport(const QString& title, const QString& filter, bool rasterize) {
    if (const QString path = askFileToOpen(&m_workspace, title, filter); !path.isEmpty())
        importFiles({path}, rasterize);
}

/// Imports one file at a time, since each may open a dialog. Their notices accumulate until the last is done.
void InsertActions::importFiles(QStringList paths, bool rasterize) {
    m_importProblems.clear();
    m_rasterize = rasterize;
    importNext(std::move(paths));
}

void InsertActions::importNext(QStringList paths) {
    if (paths.isEmpty())
        return;
    const QString path = paths.takeFirst();
    runInBackground(
        this, [path, rasterize = m_rasterize] { return readImport(path, rasterize); },
        [this, paths](ImportResult imported) {
            append(m_importProblems, imported.problems);
            m_workspace.notices().showProblems(m_importProblems);
            insertImported(std::move(imported));
            importNext(paths);
        });
}

void InsertActions::insertImported(ImportResult imported) {
    if (const auto* path = std::get_if<QString>(&imported.contents)) {
        Q_EMIT openRequested(*path);
    } else if (auto* source = std::get_if<imaging::SourceImage>(&imported.contents)) {
        insert(runPictureImport(m_workspace, std::move(*source)));
    } else if (auto* drawing = std::get_if<svg::FittedDrawing>(&imported.contents)) {
        insert(runDrawingImport(m_workspace, std::move(*drawing)));
    } else if (isLogo(imported.nokia)) {
        insertLogo(std::move(std::get<std::vector<Media>>(imported.contents).front()), *imported.nokia);
    } else {
        auto& all = std::get<std::vector<Media>>(imported.contents);
        // MIDI is often too long to send, and its panel has the ways to shorten it.
        if (all.size() == 1 && std::holds_alternative<Midi>(all.front()))
            insert(runEditor(m_workspace, {std::move(all.front())}));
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

/// The selected text becomes the link's title.
void InsertActions::insertLink() {
    const MessageEditor& editor = m_workspace.editor();
    const Content selected = contentOf(*editor.document(), editor.selectedRange());
    insert(runEditor(m_workspace, {Link{plainText(selected), {}}}));
}

void InsertActions::insert(std::optional<Media> media) {
    if (media)
        insert(std::vector{std::move(*media)});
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
