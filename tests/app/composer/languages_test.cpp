#include "app/composer/main_window.h"
#include "app/composer/object_dialogs.h"
#include "app/composer/workspace.h"
#include "core/platform/translation/language.h"
#include "tests/app/composer/window_audit.h"
#include "widgets/editors/card/card_entry_dialog.h"
#include "widgets/editors/envelope/envelope_dialog.h"
#include "widgets/editors/envelope/nokia_dialog.h"
#include "widgets/editors/pixel/resize_dialog.h"
#include "widgets/learn/gallery/examples.h"
#include "widgets/learn/lessons/lesson_panel.h"

#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QPushButton>
#include <QTabWidget>
#include <QTimer>

#include <gmock/gmock.h>

#include <algorithm>
#include <set>

namespace ems::ui {
namespace {

/// Opens windows in one language, and collects what is wrong with each.
class EveryLanguage : public testing::TestWithParam<const char*> {
protected:
    void SetUp() override {
        ASSERT_TRUE(installLanguage(QLocale(GetParam())));
        window = std::make_unique<MainWindow>();
        window->setWindowState(Qt::WindowNoState);
        window->resize(1280, 720);
        window->show();
        QObject::connect(&watch, &QTimer::timeout, &watch, [this] { visitDialog(); });
        watch.start(1);
    }

    void TearDown() override {
        window.reset();
        installLanguage(QLocale::c());
        for (const std::string& fault : faults)
            ADD_FAILURE() << fault;
    }

    static Message example(std::string_view name) {
        return readExample(*std::ranges::find(examples(), name, &Example::name)).message;
    }

    void show(std::string_view name) {
        window->workspace().document().text().setModified(false);
        window->workspace().document().load(example(name));
        window->workspace().document().upToDateSnapshot();
    }

    void trigger(const QKeySequence& keys) {
        const auto actions = window->findChildren<QAction*>();
        (*std::ranges::find(actions, keys, &QAction::shortcut))->trigger();
    }

    void look(QWidget& top) {
        // A change of size climbs one layout with each round.
        for (int round = 0; round < 4; ++round)
            QApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        for (const QString& fault : auditWindow(top))
            faults.insert(std::string(top.metaObject()->className()) + ": " + fault.toStdString());
    }

    void lookAtEachTab(QWidget& top) {
        look(top);
        for (QTabWidget* tabs : top.findChildren<QTabWidget*>())
            for (int tab = tabs->count() - 1; tab >= 0; --tab) {
                tabs->setCurrentIndex(tab);
                look(top);
            }
    }

    /// The first box of these dialogs chooses their form.
    void lookAtEachForm(QDialog& dialog) {
        auto* kinds = dialog.findChild<QComboBox*>();
        for (int kind = 0; kind < kinds->count(); ++kind) {
            kinds->setCurrentIndex(kind);
            Q_EMIT kinds->activated(kind);
            lookAtEachTab(dialog);
        }
    }

    void visitDialog() {
        for (QWidget* top : QApplication::topLevelWidgets()) {
            auto* dialog = qobject_cast<QDialog*>(top);
            if (!dialog || !dialog->isVisible())
                continue;
            if (!qobject_cast<QFileDialog*>(dialog))
                lookAtEachTab(*dialog);
            if (qobject_cast<EnvelopeDialog*>(dialog) || qobject_cast<NokiaDialog*>(dialog))
                lookAtEachForm(*dialog);
            visited << QString(dialog->metaObject()->className()).section(u':', -1);
            return dialog->done(QDialog::Rejected);
        }
    }

    std::unique_ptr<MainWindow> window;
    QTimer watch;
    QStringList visited;
    std::set<std::string> faults;
};

TEST_P(EveryLanguage, TheMainWindowIsWhole) {
    lookAtEachTab(*window);
    show("birthday");
    trigger(Qt::Key_F4);
    lookAtEachTab(*window);
    trigger(Qt::Key_F12);
    lookAtEachTab(*window);
    for (std::size_t lesson = 0; lesson < window->findChild<LessonPanel*>()->lessons().size(); ++lesson) {
        Q_EMIT window->findChild<LessonPanel*>()->stepRequested({lesson, 0});
        look(*window);
    }
    Q_EMIT window->findChild<LessonPanel*>()->editRequested();
    lookAtEachTab(*window);
    EXPECT_EQ(window->size(), QSize(1280, 720));
}

TEST_P(EveryLanguage, TheDialogsOfTheMenusAreWhole) {
    show("styles");
    trigger(Qt::SHIFT | Qt::Key_F9);
    trigger(Qt::Key_F9);
    visitDialog();
    for (const QAction* title : window->menuBar()->actions())
        for (QAction* action : title->menu()->actions())
            if (action->text().endsWith(u'…') && action->isEnabled()) {
                action->trigger();
                visitDialog();
            }
    EXPECT_THAT(visited, testing::IsSupersetOf(QStringList{
                             "CardEditor", "CompareDialog", "DrawingEditor", "EnvelopeDialog",
                             "GalleryDialog", "GlyphPad", "HandsetGallery", "JourneyDialog", "LinkDialog",
                             "HeaderAndBodyDialog", "MelodyEditor", "PixelEditor", "PredefinedPicker",
                             "ReadAsDialog", "SendDialog", "ListenDialog", "NokiaDialog"}));
}

TEST_P(EveryLanguage, TheEditorsOfObjectsAreWhole) {
    for (const char* name : {"waltz", "windmill", "aquarium"}) {
        const Message message = example(name);
        for (const PlacedObject& each : objectsOf(message.content))
            runEditor(window->workspace(), *each.object);
    }
    QImage photo(200, 120, QImage::Format_ARGB32);
    photo.fill(Qt::darkCyan);
    runPictureImport(window->workspace(), imaging::sourceFrom(photo));
    pixel::ResizeDialog({32, 32}, window.get()).exec();
    const VCard card{"BEGIN:VCARD\r\nVERSION:2.1\r\nN:A\r\nEND:VCARD\r\n"};
    chooseEntries({card, card}, window.get());
    EXPECT_THAT(visited, testing::IsSupersetOf(QStringList{"MidiPanel", "DrawingEditor", "PixelEditor",
                                                           "PictureImportDialog", "ResizeDialog"}));
}

INSTANTIATE_TEST_SUITE_P(Of, EveryLanguage, testing::Values("en", "de", "fr", "es"),
                         [](const auto& each) { return std::string(each.param); });

TEST(WindowAudit, FindsEachKindOfFault) {
    QWidget window;
    window.setMinimumSize(1300, 100);
    (new QPushButton("&Altogether too long", &window))->resize(30, 20);
    new QPushButton("&Again", &window);
    new QLineEdit(&window);
    window.show();
    EXPECT_THAT(auditWindow(window).join(u'\n').toStdString(),
                testing::AllOf(testing::HasSubstr("needs 1300x"), testing::HasSubstr("has 30 of"),
                               testing::HasSubstr("no accessible name"), testing::HasSubstr("share Alt+A")));
}

}  // namespace
}  // namespace ems::ui
