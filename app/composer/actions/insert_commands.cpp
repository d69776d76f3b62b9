#include "app/composer/actions/insert_commands.h"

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
#include "widgets/editors/card/entry_chooser.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QFileInfo>
#include <QMenu>
#include <QToolBar>

namespace ems::ui {

namespace {

constexpr ProblemKind kNowALogo{"nokia-file-kind", Severity::Note, "",
                                say("Problem", "The message is now what the file is for: %1.")};

}  // namespace

struct InsertCommands::Imported {
    /// A picture or a drawing still to be fitted, finished objects, or the path of a file to open.
    std::variant<std::vector<Media>, imaging::Source, svg::Fitted, QString> contents;
    Problems problems;
    std::optional<Smart> smart;  ///< What a Nokia file is for.
};

InsertCommands::InsertCommands(Workspace& workspace) : QObject(&workspace), m_workspace(workspace) {
    // Both go through the background, so no dialog opens while a drop is still being handled.
    const MessageEditor* editor = &workspace.editor();
    connect(editor, &MessageEditor::filesGiven, this, [this](const QStringList& paths) {
        importFiles(paths, !m_workspace.composition().options().profile->extendedObjects);
    });
    connect(editor, &MessageEditor::imageGiven, this, [this](const QImage& image) {
        inBackground(
            this, [image] { return Imported{imaging::sourceFrom(image), {}}; },
            [this](Imported imported) { take(std::move(imported)); });
    });
}

void InsertCommands::addTo(QMenu& menu, QToolBar& bar) {
    const auto creating = [this](const QString& text, const char* iconName, const QKeySequence& keys,
                                 std::function<Media()> start) {
        return makeAction(this, text, iconName, keys,
                          [this, start = std::move(start)] { insert(runEditor(m_workspace, {start()})); });
    };
    const auto importing = [this](const QString& text, const char* iconName, const QKeySequence& keys,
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
    addGroup(
        {importing(tr("&Picture from File…"), "picture", tr("Ctrl+Shift+P"), tr("Pictures and animations"),
                   {FileKind::Picture, FileKind::Nokia}),
         creating(tr("&Draw a Picture…"), "pencil", tr("Ctrl+Shift+D"),
                  [] { return Picture{Bitmap(32, 32, Depth::Mono)}; }),
         creating(tr("Draw an A&nimation…"), "animation", tr("Ctrl+Shift+N"),
                  [] { return Animation{.frames = {kBasicAnimationFrames, Bitmap(16, 16, Depth::Mono)}}; }),
         creating(tr("Predefined &Animation…"), "smiley", tr("Ctrl+Shift+A"),
                  [] { return PredefinedAnimation{1}; })});
    addGroup({creating(tr("&Vector Drawing…"), "drawing", tr("Ctrl+Shift+G"), [] { return Drawing{}; }),
              makeAction(this, tr("&Handwriting…"), "handwriting", tr("Ctrl+Shift+W"),
                         [this] { insert(runGlyphPad(m_workspace)); }),
              importing(tr("Dra&wing from File…"), "", {}, tr("SVG and WVG drawings"), {FileKind::Drawing})});
    addGroup(
        {creating(tr("Predefined &Sound…"), "sound", tr("Ctrl+Shift+O"), [] { return PredefinedSound{}; }),
         creating(tr("Write a &Melody…"), "melody", tr("Ctrl+Shift+M"), [] { return Melody{}; }),
         importing(tr("Melody or MIDI from &File…"), "midi", tr("Ctrl+Shift+F"), tr("Melodies and MIDI"),
                   {FileKind::Melody, FileKind::Midi, FileKind::Nokia})});
    addGroup({makeAction(this, tr("&Link…"), "link", tr("Ctrl+K"), [this] { insertLink(); }),
              creating(tr("&Contact…"), "card", {}, newContact),
              creating(tr("&Event…"), "calendar", {}, newEvent), creating(tr("&To-Do…"), "", {}, newTodo),
              importing(tr("Contact or Calenda&r from File…"), "", {}, tr("Contacts and calendars"),
                        {FileKind::Card})});
}

InsertCommands::Imported InsertCommands::read(const QString& path, bool inPixels) {
    const auto contents = readFile(path);
    if (!contents)
        return {.problems = {contents.error()}};
    Imported imported;
    const auto keep = [&](auto result) {
        if (result)
            imported.contents = std::move(*result);
        else
            imported.problems.push_back(inFile(std::move(result.error()), path));
    };
    const FileKind kind = kindOfFile(*contents, path);
    if (kind == FileKind::Picture &&
        messageSuffixes().contains(QFileInfo(path).suffix(), Qt::CaseInsensitive))
        imported.contents = path;
    else if (kind == FileKind::Picture || (kind == FileKind::Drawing && inPixels))
        keep(readPictureContents(*contents, path));
    else if (isSvgFile(*contents, path))
        keep(svg::importSvg(*contents, svg::kMostDetail));
    else
        keep(importContents(*contents, path, {}, imported.problems, {}, {.asPicture = false}));
    imported.smart = smartOfFile(*contents, path);
    return imported;
}

void InsertCommands::chooseAndImport(const QString& title, const QString& filter, bool inPixels) {
    if (const QString path = askFileToOpen(&m_workspace, title, filter); !path.isEmpty())
        importFiles({path}, inPixels);
}

/// One after another, since each may ask something; what is said of one stays until the last is in.
void InsertCommands::importFiles(QStringList paths, bool inPixels) {
    m_told.clear();
    m_inPixels = inPixels;
    importNext(std::move(paths));
}

void InsertCommands::importNext(QStringList paths) {
    if (paths.isEmpty())
        return;
    const QString path = paths.takeFirst();
    inBackground(
        this, [path, inPixels = m_inPixels] { return read(path, inPixels); },
        [this, paths](Imported imported) {
            append(m_told, imported.problems);
            m_workspace.notices().tell(m_told);
            take(std::move(imported));
            importNext(paths);
        });
}

void InsertCommands::take(Imported imported) {
    if (const auto* path = std::get_if<QString>(&imported.contents)) {
        Q_EMIT openRequested(*path);
    } else if (auto* source = std::get_if<imaging::Source>(&imported.contents)) {
        insert(runPictureImport(m_workspace, std::move(*source)));
    } else if (auto* drawing = std::get_if<svg::Fitted>(&imported.contents)) {
        insert(runDrawingImport(m_workspace, std::move(*drawing)));
    } else if (isLogo(imported.smart)) {
        insertLogo(std::move(std::get<std::vector<Media>>(imported.contents).front()), *imported.smart);
    } else {
        auto& all = std::get<std::vector<Media>>(imported.contents);
        // MIDI is often too long to send, and its panel has the ways to shorten it.
        if (all.size() == 1 && std::holds_alternative<Midi>(all.front()))
            insert(runEditor(m_workspace, {std::move(all.front())}));
        else
            insert(all.size() > 1 ? chooseEntries(std::move(all), &m_workspace) : std::move(all));
    }
}

/// A message with nothing else becomes that logo or icon, in one step of undo. Any other only gets the
/// picture.
void InsertCommands::insertLogo(Media picture, const Smart& logo) {
    Message message = m_workspace.composition().message();
    const ContentRange selected = m_workspace.editor().selectedRange();
    std::optional<Smart>& smart = message.envelope.smart;
    if (selected.end - selected.begin < lengthOf(message.content) || (smart && !isLogo(smart))) {
        insert(std::optional(std::move(picture)));
        m_told.push_back(kindNotKept(logo));
    } else {
        if (!smart || smart->kind != logo.kind) {
            smart = logo;
            message.envelope.ports.reset();
        } else if (!logo.mcc.empty()) {
            smart->mcc = logo.mcc;
            smart->mnc = logo.mnc;
        }
        if (!message.options.profile->smartMessaging)
            message.options.profile = findProfile("nokia");
        message.content = {Object{std::move(picture)}};
        m_workspace.composition().change(message);
        m_workspace.editor().setFocus();
        m_told.push_back(kNowALogo(smart::describe(*smart)));
    }
    m_workspace.notices().tell(m_told);
}

/// Selected words become its title.
void InsertCommands::insertLink() {
    const MessageEditor& editor = m_workspace.editor();
    const Content selected = contentOf(*editor.document(), editor.selectedRange());
    insert(runEditor(m_workspace, {Link{plainText(selected), {}}}));
}

void InsertCommands::insert(std::optional<Media> media) {
    if (media)
        insert(std::vector{std::move(*media)});
}

void InsertCommands::insert(std::vector<Media> all) {
    if (all.empty())
        return;
    Content content;
    for (Media& media : all)
        content.emplace_back(Object{std::move(media)});
    m_workspace.editor().insert(content);
    m_workspace.editor().setFocus();
}

}  // namespace ems::ui
