#include "app/composer/actions/help_actions.h"

#include "widgets/common/actions.h"
#include "widgets/learn/help/help_window.h"

#include <QApplication>
#include <QMenu>

#include <array>

namespace ems::ui {

namespace {

struct DialogPage {
    const char* className = "";
    const char* page = "";
};

constexpr auto kDialogPages = std::to_array<DialogPage>({
    {"ems::ui::CardEditor", "cards.md"},
    {"ems::ui::CompareDialog", "bench.md#comparing"},
    {"ems::ui::DrawingEditor", "drawing-editor.md"},
    {"ems::ui::EnvelopeDialog", "composer.md#addresses-and-options"},
    {"ems::ui::GalleryDialog", "composer.md#examples"},
    {"ems::ui::GlyphPad", "drawing-editor.md#handwriting"},
    {"ems::ui::JourneyDialog", "journey.md"},
    {"ems::ui::ListenDialog", "smpp.md"},
    {"ems::ui::MelodyEditor", "melody-editor.md"},
    {"ems::ui::MidiPanel", "midi.md"},
    {"ems::ui::NokiaDialog", "nokia.md"},
    {"ems::ui::PictureImportDialog", "picture-import.md"},
    {"ems::ui::PixelEditor", "pixel-editor.md"},
    {"ems::ui::ReadAsDialog", "captures.md"},
    {"ems::ui::RecipientsDialog", "recipients.md"},
    {"ems::ui::SendDialog", "sending.md"},
});

QString pageAbout(const QWidget& dialog) {
    for (const auto& [className, page] : kDialogPages)
        if (dialog.inherits(className))
            return QString::fromLatin1(page);
    return {};
}

}  // namespace

HelpActions::HelpActions(QWidget& window) : QObject(&window), m_window(window) {
    window.installEventFilter(this);
}

QList<QAction*> HelpActions::actionsFor(QWidget& window, const QString& page) {
    return {makeAction(&window, tr("&Manual"), "", Qt::Key_F1,
                       [&window, page] { HelpWindow::of(window).showPage(page); }),
            makeAction(&window, tr("&Keys"), "", Qt::SHIFT | Qt::Key_F1,
                       [&window] { HelpWindow::of(window).showKeys(); })};
}

void HelpActions::addTo(QMenu& menu) {
    menu.addActions(actionsFor(m_window, QStringLiteral("README.md")));
    menu.addAction(makeAction(this, tr("&Glossary"), "", {},
                              [this] { HelpWindow::of(m_window).showPage(QStringLiteral("glossary.md")); }));
    menu.addSeparator();
}

bool HelpActions::eventFilter(QObject*, QEvent* event) {
    // All windows are told when a modal dialog opens, and a dialog can be opened more than once.
    constexpr const char* kHasHelp = "hasHelpActions";
    QWidget* dialog = event->type() == QEvent::WindowBlocked ? QApplication::activeModalWidget() : nullptr;
    if (!dialog || dialog->property(kHasHelp).toBool())
        return false;
    dialog->setProperty(kHasHelp, true);
    if (const QString page = pageAbout(*dialog); !page.isEmpty())
        dialog->addActions(actionsFor(*dialog, page));
    return false;
}

}  // namespace ems::ui
