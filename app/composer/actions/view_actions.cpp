#include "app/composer/actions/view_actions.h"

#include "app/composer/file_dialogs.h"
#include "app/composer/theme.h"
#include "app/composer/workspace.h"
#include "widgets/common/actions.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/preview/preview_panel.h"
#include "widgets/tools/handsets/handset_gallery.h"

#include <QActionGroup>
#include <QMenu>

namespace ems::ui {

ViewActions::ViewActions(Workspace& workspace) : QObject(&workspace), m_workspace(workspace) {}

void ViewActions::addTo(QMenu& menu) {
    addEditorActions(menu);
    menu.addSeparator();
    m_workspace.preview().addActionsTo(menu);
    menu.addAction(makeAction(this, tr("Preview on &Handsets…"), "", Qt::Key_F7, [this] { showHandsets(); }));
    menu.addSeparator();
    addSoundFontActions(*menu.addMenu(tr("Sound&Font")));
    addThemeActions(*menu.addMenu(tr("&Theme")));
}

void ViewActions::addEditorActions(QMenu& menu) {
    MessageEditor* editor = &m_workspace.editor();
    QAction* marks = menu.addAction(tr("&Marks in the Editor"));
    marks->setCheckable(true);
    marks->setChecked(!preferences::kHideMarks.value());
    editor->setMarksShown(marks->isChecked());
    connect(marks, &QAction::toggled, editor, [editor](bool shown) {
        preferences::kHideMarks.set(!shown);
        editor->setMarksShown(shown);
    });

    QAction* wrap = menu.addAction(tr("&Wrap Lines as the Handset Does"));
    wrap->setCheckable(true);
    wrap->setChecked(preferences::kWrapAsHandset.value());
    const auto applyWidth = [this, editor, wrap] {
        const int width = m_workspace.document().snapshot()->screen.width();
        editor->setHandsetWidth(wrap->isChecked() ? std::optional(width) : std::nullopt);
    };
    connect(wrap, &QAction::toggled, editor, [applyWidth](bool wrapped) {
        preferences::kWrapAsHandset.set(wrapped);
        applyWidth();
    });
    connect(&m_workspace.document(), &MessageDocument::snapshotChanged, editor, applyWidth);
}

void ViewActions::addThemeActions(QMenu& menu) {
    auto* group = new QActionGroup(this);
    for (const QString& name : {tr("&System"), tr("&Light"), tr("&Dark")}) {
        const auto theme = static_cast<preferences::Theme>(group->actions().size());
        QAction* action = group->addAction(menu.addAction(name, this, [theme] {
            preferences::kTheme.set(static_cast<int>(theme));
            applyTheme(theme);
        }));
        action->setCheckable(true);
        action->setChecked(theme == preferences::theme());
    }
}

void ViewActions::showHandsets() {
    MessageDocument& document = m_workspace.document();
    if (!m_handsets) {
        m_handsets = new HandsetGallery(&m_workspace);
        connect(&document, &MessageDocument::snapshotChanged, m_handsets, [this, &document] {
            if (m_handsets->isVisible())
                m_handsets->setMessage(document.snapshot()->decoded);
        });
    }
    m_handsets->setMessage(document.snapshot()->decoded);
    m_handsets->show();
    m_handsets->activateWindow();
}

void ViewActions::addSoundFontActions(QMenu& menu) {
    const auto use = [this](const QString& path) {
        preferences::kSoundFont.set(path);
        m_workspace.player().setSoundFont(path);
    };
    QAction* packaged = menu.addAction(tr("&Packaged"), this, [use] { use({}); });
    QAction* customAction = menu.addAction(tr("&Another…"), this, [this, use] {
        if (const QString path = askFileToOpen(&m_workspace, tr("Choose a SoundFont"),
                                               filterFor(tr("SoundFonts"), {"sf2", "sf3"}));
            !path.isEmpty())
            use(path);
    });
    packaged->setCheckable(true);
    customAction->setCheckable(true);
    connect(&menu, &QMenu::aboutToShow, this, [packaged, customAction] {
        packaged->setChecked(preferences::kSoundFont.value().isEmpty());
        customAction->setChecked(!packaged->isChecked());
    });
    m_workspace.player().setSoundFont(preferences::kSoundFont.value());
}

}  // namespace ems::ui
